package chart_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/chart"
)

type placedText struct {
	X    float64 `xml:"x,attr"`
	Y    float64 `xml:"y,attr"`
	Text string  `xml:",chardata"`
}

// lastTexts returns where each text is last written in a figure.
func lastTexts(t *testing.T, f chart.Figure) map[string]placedText {
	var file bytes.Buffer
	var svg struct {
		Texts []placedText `xml:"text"`
	}
	if err := errors.Join(f.SVG(&file), xml.Unmarshal(file.Bytes(), &svg)); err != nil {
		t.Fatal(err)
	}
	places := map[string]placedText{}
	for _, text := range svg.Texts {
		places[text.Text] = text
	}
	return places
}

func TestAClickOnAnAlternativesNumberFindsIt(t *testing.T) {
	for seed := range 30 {
		random := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(random, 6, 3, 2))
		first, second := testshop.RandomPlan(random, in), testshop.RandomPlan(random, in)
		plot := chart.Alternatives{Plans: []*engine.Schedule{first, second, first}} // The third would hide the first.
		width, height := plot.Figure().Size()
		places := lastTexts(t, plot.Figure())
		for k := range plot.Plans {
			number := places[fmt.Sprint(k+1)]
			if got := plot.At(width, height, number.X+3, number.Y-4); got != k {
				t.Errorf("seed %d: a click on %+v finds %d", seed, number, got)
			}
		}
		if (places["2"].X-places["1"].X)*float64(second.Makespan-first.Makespan) < 0 {
			t.Errorf("seed %d: the plan that finishes later lies further left", seed)
		}
		if plot.At(width, height, 2, 2) != -1 {
			t.Errorf("seed %d: a click in the corner finds a plan", seed)
		}
	}
	if (chart.Alternatives{}).At(600, 400, 9, 9) != -1 {
		t.Error("an empty plot has a point")
	}
}
