package greedy

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/internal/test/testshop"
)

func start(t *testing.T, seed, jobs, machines, remove int) (*engine.Instance, *Search) {
	t.Helper()
	r := testshop.Rand(seed)
	spec := testshop.Matrix(r, jobs, machines, []int64{9, 99, 99_999}[seed%3])
	if seed%2 == 1 {
		spec.Shop = engine.Blocking
	}
	if seed%5 == 0 {
		spec.Machines[r.IntN(machines)].Ready = 150
	}
	in := testshop.Build(t, spec)
	best, _ := incumbent.New(t.Context(), in, engine.Run{})
	return in, New(matrix.New(in), best, remove, r)
}

func TestTheChainKnowsItsMakespan(t *testing.T) {
	for seed := range 30 {
		jobs := []int{1, 2, 3, 33, 70, longest + 40, 600}[seed%7]
		in, s := start(t, seed, jobs, 1+seed%6, seed%4*3)
		s.Construct(t.Context(), int64(seed)*5000)
		for range 2*stay + 1 {
			s.Iterate(t.Context(), 3)
			if got, want := s.p.Ticks(s.makespan), testshop.Time(t, in, s.current).Makespan; got != want {
				t.Fatalf("seed %d: makespan %d, but the timetable says %d", seed, got, want)
			}
		}
		if seq, value := s.best.Best(); value != testshop.Time(t, in, seq).Makespan || value != s.p.Ticks(s.Record()) {
			t.Errorf("seed %d: the incumbent %v has value %d, and the record is %d", seed, seq, value, s.Record())
		}
	}
}

func TestFindsSmallOptima(t *testing.T) {
	for seed := range 24 {
		in, s := start(t, seed, 6, 2+seed%5, 0)
		for range 200 {
			s.Iterate(t.Context(), 3)
		}
		if got, want := s.best.Value(), testshop.BruteForce(t, in).Makespan; got != want {
			t.Errorf("seed %d: %d, but the optimum is %d", seed, got, want)
		}
	}
}

func TestConstructIsNEH(t *testing.T) {
	// Long, distinct times leave no ties to break by chance.
	in := testshop.Build(t, engine.Spec{Machines: make([]engine.Machine, 3), Jobs: []engine.Job{
		{Times: []engine.Time{901, 203, 107}}, {Times: []engine.Time{511, 613, 719}},
		{Times: []engine.Time{127, 431, 839}}, {Times: []engine.Time{743, 547, 353}},
	}})
	best, _ := incumbent.New(t.Context(), in, engine.Run{})
	s := New(matrix.New(in), best, 0, testshop.Rand(1))
	s.Construct(t.Context(), 1000)
	if want := []int{2, 1, 3, 0}; !slices.Equal(s.current, want) {
		t.Errorf("%v, want %v", s.current, want)
	}
}

func TestIteratingDoesNotAllocate(t *testing.T) {
	_, s := start(t, 1, 60, 8, 0)
	if n := testing.AllocsPerRun(20, func() { s.Iterate(t.Context(), 3) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
