package chart_test

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/chart"
)

func TestEachAlternativeCanBeClickedWhereItBelongs(t *testing.T) {
	const width, height = 600, 360
	for seed := range 12 {
		random := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(random, 6, 3, 2))
		first := testshop.RandomPlan(random, in)
		plot := chart.Alternatives{Plans: []*engine.Schedule{first, testshop.RandomPlan(random, in), first}}
		leftmost := map[int]float64{}
		for x := 0.0; x < width; x += 12 {
			for y := 0.0; y < height; y += 12 {
				k := plot.At(width, height, x, y)
				if _, met := leftmost[k]; !met {
					leftmost[k] = x
				}
			}
		}
		if len(leftmost) != len(plot.Plans)+1 {
			t.Fatalf("seed %d: clicks find %v", seed, leftmost)
		}
		later := float64(plot.Plans[1].Makespan - first.Makespan)
		if (leftmost[1]-leftmost[0])*later < 0 {
			t.Errorf("seed %d: the plan that finishes later lies further left", seed)
		}
		if texts := svgTexts(t, plot.Figure()); !slices.Contains(texts, "3") || !slices.Contains(texts, "Finish") {
			t.Errorf("seed %d: the plot says %q", seed, texts)
		}
	}
	if (chart.Alternatives{}).At(width, height, 9, 9) != -1 {
		t.Error("an empty plot has a point")
	}
}
