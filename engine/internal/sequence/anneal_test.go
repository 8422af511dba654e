package sequence

import (
	"context"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func TestAnnealerKeepsTrueCosts(t *testing.T) {
	changed := 0
	for seed := range seeds(400) {
		r := testshop.Rand(seed)
		spec := mixed(t, r, 5+r.IntN(30)).Spec()
		spec.Objective = []engine.Objective{engine.Tardiness, engine.Flowtime}[seed%2]
		Solve(t.Context(), testshop.Build(t, spec), engine.Run{}, func(_ context.Context, s *Searcher) {
			a := s.newAnnealer()
			a.load(s.free)
			for range 10 {
				for range 200 {
					a.move(1)
				}
				got, want := s.cost(tally{sum: s.spent.sum + a.sum}).Sum, trueCost(t, s.Problem, a.order).Sum
				if got != want || !slices.Equal(slices.Sorted(slices.Values(a.order)), slices.Sorted(slices.Values(s.free))) {
					t.Fatalf("seed %d: %v is taken to cost %d, want %d", seed, a.order, got, want)
				}
			}
			if !slices.Equal(a.order, s.free) {
				changed++
			}
		})
	}
	if changed < seeds(300) {
		t.Errorf("only %d orders were changed", changed)
	}
}

// With one machine and no releases there is nothing that the screen does not see,
// but for jobs beyond the move that turn late or stop being so.
func TestScreenIsExactOnOneMachine(t *testing.T) {
	for seed := range 50 {
		r := testshop.Rand(seed)
		spec := testshop.Matrix(r, 12, 1, 30)
		spec.Objective = engine.Flowtime
		spec.Changeovers = []engine.Changeover{{From: engine.AnyJob, To: engine.AnyJob, Time: 9}}
		for j := range spec.Jobs {
			spec.Jobs[j].Family, spec.Jobs[j].Times[0] = string(rune('A'+r.IntN(3))), 1+spec.Jobs[j].Times[0]
		}
		Solve(t.Context(), testshop.Build(t, spec), engine.Run{}, func(_ context.Context, s *Searcher) {
			a, o := s.newAnnealer(), s.free
			a.load(o)
			for range 100 {
				x, ok := a.mover.draw(dice(r.Uint64()), dice(r.Uint64()))
				if !ok {
					continue
				}
				moved := slices.Concat(o[:x.a], o[x.c:x.d], o[x.b:x.c], o[x.a:x.b], o[x.d:])
				if got, want := a.screen.estimate(x, Worst.Sum), s.Cost(moved).Sum-a.sum; got != want {
					t.Fatalf("seed %d: %v is estimated at %d, want %d", seed, x, got, want)
				}
			}
		})
	}
}
