package main

import (
	"fmt"
	"go/parser"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestFitFindsTheBottomOfABowl(t *testing.T) {
	bowl := target{start: []float64{0, 0}, steps: []float64{0.5, 5}}
	bowl.problem = func(seed, _ int, _ []float64) func([]float64) float64 {
		return func(x []float64) float64 { return float64(seed) * math.Hypot(x[0]-2, (x[1]+30)/10) }
	}
	s := settings{generations: 40, problems: 2, pairs: 6, threads: 1, seed: 1, step: 1}
	got := fit(bowl, s, io.Discard)
	if math.Abs(got[0]-2) > 0.2 || math.Abs(got[1]+30) > 2 {
		t.Errorf("the fit ends at %v, want about [2 -30]", got)
	}
	s.threads = 2
	if again := fit(bowl, s, io.Discard); !slices.Equal(again, got) {
		t.Errorf("two threads end at %v, and one at %v", again, got)
	}
}

func TestEveryTargetHeedsItsCoefficientsAndPrintsGo(t *testing.T) {
	for name, target := range targets() {
		spoilt := slices.Clone(target.start)
		for k, step := range target.steps {
			spoilt[k] -= 8 * step
		}
		cost := target.problem(1, 4, target.start)
		if fitted, other := cost(target.start), cost(spoilt); fitted >= other {
			t.Errorf("%s: the fitted coefficients give %g, and spoilt ones %g", name, fitted, other)
		}
		text := target.format(target.start)
		_, err := parser.ParseExpr("T{" + text + "}")
		if err != nil || !strings.Contains(text, fmt.Sprintf("%.3g,", target.start[len(target.start)-1])) {
			t.Errorf("%s: %v in %s", name, err, text)
		}
	}
}
