package search_test

import (
	"testing"

	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/internal/test/testshop"
)

func TestNoAlternativeBeatsAnother(t *testing.T) {
	for seed := range 12 {
		r := testshop.Rand(seed)
		spec := testshop.Line(r, 6, 3, 2)
		if seed == 0 {
			spec = testshop.Week(r, 25, 5)
		}
		results := search.Alternatives(t.Context(), testshop.Build(t, spec), 4, engine.Run{Iterations: 16})
		if len(results) == 0 || len(results) > 4 || seed == 0 && len(results) < 4 {
			t.Fatalf("seed %d: %d plans", seed, len(results))
		}
		for k, result := range results {
			a := result.Schedule
			if err := testshop.Check(a); err != nil || a.Compare(results[0].Schedule) < 0 {
				t.Fatalf("seed %d: plan %d is wrong or better than the first: %v", seed, k, err)
			}
			for other := range results {
				b := results[other].Schedule
				if other != k && a.Tardiness <= b.Tardiness && a.Makespan <= b.Makespan && a.Changeover <= b.Changeover {
					t.Errorf("seed %d: plan %d is at least as good as plan %d in everything", seed, k, other)
				}
			}
		}
	}
}

func TestBestPlaceOnALineMatchesTryingEveryPlace(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		spec := testshop.Line(r, 6, 3, 1)
		spec.Overtaking = false
		in := testshop.Build(t, spec)
		s, from := testshop.Time(t, in, in.Listed()), r.IntN(6)
		got := testshop.Time(t, in, s.Sequence.Move(from, search.BestPlace(s, from)))
		for to := range s.Sequence {
			if other, err := engine.Timetable(in, s.Sequence.Move(from, to)); err == nil && other.Objective() < got.Objective() {
				t.Fatalf("seed %d: place %d gives %d, not %d", seed, to, other.Objective(), got.Objective())
			}
		}
	}
}
