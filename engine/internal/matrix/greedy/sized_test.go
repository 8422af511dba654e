package greedy

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/synthetic"
	"flowshop/internal/test/testshop"
)

func TestCorrelationTellsTheKindsOfTimesApart(t *testing.T) {
	for seed := range 20 {
		for _, c := range []struct {
			spec        engine.Spec
			least, most float64
		}{
			{synthetic.Uniform(seed, 50, 10), -0.15, 0.15},
			{synthetic.Lots(seed, 50, 10), 0.4, 0.85},
			{synthetic.JobCorrelated(seed, 50, 10), 0.85, 1},
			{synthetic.JobCorrelated(seed, 50, 1), 0, 0},
		} {
			if got := Correlation(matrix.New(testshop.Build(t, c.spec))); got < c.least || got > c.most {
				t.Errorf("seed %d: %.2f, want %g to %g", seed, got, c.least, c.most)
			}
		}
	}
}

func TestLongRangeKeepsTrueMakespans(t *testing.T) {
	for _, jobs := range []int{2, 30, 100, mostLongSpan + 30} {
		in := testshop.Build(t, synthetic.Lots(1, jobs, 4))
		p := matrix.New(in)
		best, _ := p.Incumbent(t.Context(), in, engine.Run{})
		s := NewLongRange(p, best, testshop.Rand(jobs))
		s.Construct(t.Context(), 100_000)
		for range 30 {
			s.Iterate(t.Context(), 20)
			seq, makespan := s.Current()
			if makespan != p.Makespan(seq) || !slices.Equal(slices.Sorted(slices.Values(seq)), []int(in.Listed())) {
				t.Fatalf("%d jobs: %v is taken to end at %d, want %d", jobs, seq, makespan, p.Makespan(seq))
			}
		}
	}
}
