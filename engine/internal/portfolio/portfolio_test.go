package portfolio

import (
	"context"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

func solve(tb testing.TB, m engine.Method, in *engine.Instance, run engine.Run) engine.Result {
	tb.Helper()
	return testshop.Must[engine.Result](tb)(m.Solve(tb.Context(), in, run))
}

func shop(tb testing.TB, seed, jobs, machines int, most int64) *engine.Instance {
	spec := testshop.Matrix(testshop.Rand(seed), jobs, machines, most)
	if seed%2 == 1 {
		spec.Shop = engine.Blocking
	}
	return testshop.Build(tb, spec)
}

func TestBestProvesTheOptimum(t *testing.T) {
	for seed := range 120 {
		r := testshop.Rand(seed)
		spec := testshop.Matrix(r, 3+r.IntN(4), 1+r.IntN(6), 1+r.Int64N(200))
		spec.Shop = []engine.Shop{engine.Permutation, engine.Blocking}[seed%2]
		if seed%3 == 0 {
			spec.Frozen = []string{"J3", "J1"}[:1+r.IntN(2)]
		}
		if seed%5 == 0 {
			spec.Machines[r.IntN(len(spec.Machines))].Ready = engine.Time(r.IntN(300))
		}
		in := testshop.Build(t, spec)
		// Only a proof ends this run.
		result := solve(t, Best, in, engine.Run{Time: time.Hour, Threads: 1 + r.IntN(3)})
		if want := testshop.BruteForce(t, in).Makespan; result.Schedule.Makespan != want || !result.Optimal {
			t.Errorf("seed %d: %d with bound %d, want %d", seed, result.Schedule.Makespan, result.Bound, want)
		}
	}
}

func TestBestProvesTaillardsFirst(t *testing.T) {
	in := testshop.Must[*engine.Instance](t)(bench.Taillard(1))
	result := solve(t, Best, in, engine.Run{Iterations: 1000})
	if result.Schedule.Makespan != 1278 || !result.Optimal {
		t.Errorf("%d with bound %d, want a proof of 1278", result.Schedule.Makespan, result.Bound)
	}
}

// The searches for any rules need far more nodes and passes for this instance.
func TestFrozenJobsAndReadyTimesKeepTheFastSearches(t *testing.T) {
	for name, change := range map[string]func(*engine.Spec){
		"frozen": func(s *engine.Spec) { s.Frozen = []string{s.Jobs[0].Name} },
		"ready":  func(s *engine.Spec) { s.Machines[2].Ready = 200 },
	} {
		spec := testshop.Must[*engine.Instance](t)(bench.Taillard(11)).Spec()
		change(&spec)
		in := testshop.Build(t, spec)
		exact := solve(t, Exact, in, engine.Run{Iterations: 400_000})
		beam := solve(t, Beam, in, engine.Run{Iterations: 10})
		if !exact.Optimal || exact.CutShort || beam.Schedule.Makespan > exact.Bound+exact.Bound/200 {
			t.Errorf("%s: exact gives %d with bound %d, and beam %d",
				name, exact.Schedule.Makespan, exact.Bound, beam.Schedule.Makespan)
		}
		if stopped := solve(t, Exact, in, engine.Run{Iterations: 5}); !stopped.CutShort || stopped.Optimal {
			t.Errorf("%s: five nodes pass for a whole proof", name)
		}
	}
}

func TestEveryKernelTakesTheSameCourse(t *testing.T) {
	for seed, size := range []struct {
		jobs, machines int
		most           int64
	}{{36, 12, 99}, {33, 6, 99}, {24, 14, 50_000}, {20, 7, 1 << 31}} {
		in := shop(t, seed, size.jobs, size.machines, size.most)
		for m, iterations := range map[*engine.Method]int64{&Best: 200, &IteratedGreedy: 20} {
			var want engine.Result
			for _, level := range simd.Supported() {
				t.Setenv("FLOWSHOP_KERNEL", string(level))
				got := solve(t, *m, in, engine.Run{Iterations: iterations, Seed: 5})
				if level == simd.Portable {
					want = got
				}
				if !slices.Equal(got.Schedule.Sequence, want.Schedule.Sequence) || got.Bound != want.Bound {
					t.Errorf("%s on %+v: %s differs from the portable code", m.ID, size, level)
				}
			}
		}
	}
}

func TestKeepSearchingLosesNothing(t *testing.T) {
	for seed := range 4 {
		spec := testshop.Matrix(testshop.Rand(seed), 40, 25, 99)
		spec.Frozen = []string{"J7", "J2"}[:seed%3]
		in := testshop.Build(t, spec)
		good := solve(t, Best, in, engine.Run{Iterations: 600}).Schedule
		for _, m := range []engine.Method{Best, IteratedGreedy} {
			if afresh := solve(t, m, in, engine.Run{Iterations: 1}).Schedule; afresh.Makespan <= good.Makespan {
				t.Fatalf("%s, seed %d: the start is no better than one iteration", m.ID, seed)
			}
			next := solve(t, m, in, engine.Run{Iterations: 1, Start: good.Sequence}).Schedule
			if next.Makespan > good.Makespan {
				t.Errorf("%s, seed %d: %d from a start of %d", m.ID, seed, next.Makespan, good.Makespan)
			}
		}
	}
}

func TestProgressClosesInOnTheResult(t *testing.T) {
	var seen []engine.Progress
	run := engine.Run{Iterations: 300, Threads: 2, Progress: func(p engine.Progress) { seen = append(seen, p) }}
	result := solve(t, Best, shop(t, 2, 40, 15, 99), run)
	for k, p := range seen[1:] {
		if before := seen[k]; p == before || p.Best > before.Best || p.Bound < before.Bound {
			t.Errorf("%+v follows %+v", p, before)
		}
	}
	first, last := seen[0], seen[len(seen)-1]
	want := engine.Progress{Best: result.Schedule.Makespan, Bound: result.Bound}
	if last != want || last.Best == first.Best || last.Bound == first.Bound {
		t.Errorf("from %+v to %+v, for a result of %+v", first, last, want)
	}
}

func TestStopReturnsTheBestSoFar(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var last engine.Progress
	reports := 0
	run := engine.Run{Time: time.Hour, Threads: 2, Progress: func(p engine.Progress) {
		last, reports = p, reports+1
		if reports == 10 {
			stop()
		}
	}}
	result := testshop.Must[engine.Result](t)(Best.Solve(ctx, shop(t, 2, 100, 30, 99), run))
	if !result.CutShort || result.Schedule.Makespan != last.Best {
		t.Errorf("%d, cut short %v, after progress %+v", result.Schedule.Makespan, result.CutShort, last)
	}
}

func TestDefaultTime(t *testing.T) {
	for _, c := range []struct{ jobs, machines, seconds int }{
		{1, 1, 1}, {50, 10, 1}, {100, 20, 3}, {500, 20, 10}, {2000, 20, 10},
	} {
		got := Best.Limit(shop(t, 0, c.jobs, c.machines, 9), engine.Run{})
		if got != time.Duration(c.seconds)*time.Second {
			t.Errorf("%d x %d: %v, want %d s", c.jobs, c.machines, got, c.seconds)
		}
	}
}
