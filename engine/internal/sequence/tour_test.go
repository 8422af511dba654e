package sequence

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func TestTourLengthIsTheMakespan(t *testing.T) {
	tours := 0
	for seed := range seeds(1000) {
		r := testshop.Rand(seed)
		spec := testshop.Mixed(r, 6, 1+r.IntN(4))
		spec.Shop, spec.Objective = engine.NoWait, engine.Makespan
		p := NewProblem(testshop.Build(t, spec))
		if !p.isTour() {
			continue
		}
		tours++
		budget := NewBudget(t.Context(), 0)
		if seed%3 == 0 {
			budget.length = 1 // no time for the assignment
		}
		roads := p.newRoads(budget)
		if optimum := testshop.BruteForce(t, p.in).Makespan; roads.least > optimum || slices.Min(roads.distances) < 0 {
			t.Fatalf("seed %d: bound %d, optimum %d", seed, roads.least, optimum)
		}
		tour, n := roads.newTour(roads.patched), roads.cities
		for range 10 {
			var order []int
			for k := range n - 1 {
				order = append(order, p.free[tour.at(tour.place[n-1]+1+k)])
			}
			if want := trueCost(t, p, order).Span; tour.length != want {
				t.Fatalf("seed %d: length %d, makespan %d", seed, tour.length, want)
			}
			second := 2 + r.IntN(n-2)
			tour.exchange(r.IntN(n), second, second+1+r.IntN(n-second))
		}
	}
	if tours < seeds(200) {
		t.Errorf("only %d problems were tours", tours)
	}
}
