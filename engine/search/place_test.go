package search_test

import (
	"testing"

	"flowshop/engine/search"
	"flowshop/internal/test/testshop"
)

func TestBestPlaceEqualsTryingEveryPlace(t *testing.T) {
	for seed := range 1500 {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Mixed(r, 1+r.IntN(9), 1+r.IntN(4)))
		s := testshop.Time(t, in, in.Complete(r.Perm(in.NumJobs())))
		from, frozen := r.IntN(in.NumJobs()), len(in.Frozen())
		to := search.BestPlace(s, from)
		got := testshop.Time(t, in, s.Sequence.Move(from, to))
		if s.Better(got) {
			t.Fatalf("seed %d: moving %d to %d is worse than staying", seed, from, to)
		}
		for k := frozen; from >= frozen && k < in.NumJobs(); k++ {
			if testshop.Time(t, in, s.Sequence.Move(from, k)).Better(got) {
				t.Fatalf("seed %d: place %d is better than %d", seed, k, to)
			}
		}
	}
}
