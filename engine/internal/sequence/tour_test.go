package sequence

import (
	"context"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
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
		ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
		share := []float64{0, 1, 1}[seed%3] // A third have no time for the assignment.
		salesman := p.newSalesman(budget.New(ctx, 0).Share(share, 0))
		cancel()
		optimum := testshop.BruteForce(t, p.in).Makespan
		if salesman.least > optimum || slices.Min(salesman.distances) < 0 {
			t.Fatalf("seed %d: bound %d, optimum %d", seed, salesman.least, optimum)
		}
		tour, n := salesman.newTour(salesman.patched), salesman.cities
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
