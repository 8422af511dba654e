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

type find = func(context.Context, *engine.Instance, engine.Run) engine.Outcome

func widestBeam(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	return Beam(ctx, in, run, 1<<28)
}

// bareProof leaves all the work to the branch and bound.
func bareProof(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	return Solve(ctx, in, run, func(ctx context.Context, s *Searcher) { s.prove(budget.New(ctx, run.Iterations)) })
}

var finds = map[string]find{"best": Best, "ig": IteratedGreedy, "beam": widestBeam, "exact": Exact}

// solved also holds every reported figure to the timetable.
func solved(tb testing.TB, f find, in *engine.Instance, run engine.Run) engine.Result {
	tb.Helper()
	var last engine.Progress
	run.Progress = func(p engine.Progress) { last = p }
	r := testshop.Must[engine.Result](tb)(engine.Method{ID: "test", Find: f}.Solve(context.Background(), in, run))
	if last.Best != r.Schedule.Objective() {
		tb.Fatalf("the search reported %d, but the timetable gives %d", last.Best, r.Schedule.Objective())
	}
	return r
}

func seeds(n int) int {
	if testshop.Brief() {
		return n / 10
	}
	return n
}

func TestSmallProblemsEqualBruteForce(t *testing.T) {
	for seed := range seeds(500) {
		jobs := 1 + seed%7
		if seed%40 == 0 {
			jobs = 8
		}
		in := mixed(t, testshop.Rand(seed), jobs)
		want := testshop.BruteForce(t, in)
		for name, r := range map[string]engine.Result{
			"best":  solved(t, Best, in, engine.Run{Iterations: 1, Threads: 1 + seed%2}),
			"exact": solved(t, Exact, in, engine.Run{}),
			"proof": solved(t, bareProof, in, engine.Run{}),
			"beam":  solved(t, widestBeam, in, engine.Run{}),
		} {
			if want.Better(r.Schedule) || !r.Optimal || r.CutShort {
				t.Fatalf("seed %d, %s: %d ending at %d with bound %d, want %d ending at %d",
					seed, name, r.Schedule.Objective(), r.Schedule.Makespan, r.Bound, want.Objective(), want.Makespan)
			}
		}
		if r := solved(t, bareProof, in, engine.Run{Iterations: int64(1 + seed%11)}); r.Bound > want.Objective() {
			t.Fatalf("seed %d: a stopped proof claims %d, above the optimum %d", seed, r.Bound, want.Objective())
		}
		if least := NewProblem(in).least(); least.Span > want.Makespan || least.Sum > want.Objective() {
			t.Fatalf("seed %d: the bound %v is above the optimum", seed, least)
		}
	}
}

func TestSameSeedSameOrder(t *testing.T) {
	for seed := range seeds(60) {
		in := mixed(t, testshop.Rand(seed), 25)
		for name, f := range finds {
			run := engine.Run{Iterations: 5, Seed: 3}
			a, b := solved(t, f, in, run), solved(t, f, in, run)
			if !slices.Equal(a.Schedule.Sequence, b.Schedule.Sequence) {
				t.Fatalf("seed %d: %s gave two orders", seed, name)
			}
		}
	}
}

// Long orders bring in dispatching, windows and an order that threads share.
func TestLongOrdersAreImproved(t *testing.T) {
	for seed := range 4 + seeds(8) {
		in := mixed(t, testshop.Rand(seed), sharedJobs+5)
		r := solved(t, Best, in, engine.Run{Iterations: 10, Threads: 1 + seed%3})
		improved := r.Optimal || r.Schedule.Better(testshop.Time(t, in, in.Listed()))
		if err := testshop.Check(r.Schedule); err != nil || !improved {
			t.Errorf("seed %d: %d is no better than the listed order, or %v", seed, r.Schedule.Objective(), err)
		}
	}
}

func TestInsertionWithinReachKeepsEveryJob(t *testing.T) {
	spec := testshop.Matrix(testshop.Rand(1), 400, 40, 99)
	spec.Shop = engine.Blocking
	in := testshop.Build(t, spec)
	r := solved(t, func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		return Solve(ctx, in, run, func(ctx context.Context, s *Searcher) { s.insertAll(ctx, s.free) })
	}, in, engine.Run{})
	if listed := testshop.Time(t, in, in.Listed()).Makespan; r.Schedule.Makespan > listed*9/10 {
		t.Errorf("insertion gives %d, the listed order %d", r.Schedule.Makespan, listed)
	}
}

func TestStoppedSearchKeepsItsStart(t *testing.T) {
	for seed := range 2 + seeds(9) {
		in := mixed(t, testshop.Rand(seed), 300)
		start := solved(t, IteratedGreedy, in, engine.Run{Time: 10 * time.Millisecond}).Schedule
		for name, f := range finds {
			r := solved(t, f, in, engine.Run{Time: time.Millisecond, Start: start.Sequence, Threads: 2})
			if start.Better(r.Schedule) {
				t.Errorf("seed %d: %s ends worse than it started", seed, name)
			}
		}
	}
}
