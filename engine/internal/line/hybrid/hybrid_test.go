package hybrid

import (
	"context"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/portfolio"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

var method = engine.Method{ID: "hybrid", Heeds: knownRules, Find: Find}

func solve(tb testing.TB, in *engine.Instance, run engine.Run) engine.Result {
	tb.Helper()
	result := testshop.Must[engine.Result](tb)(method.Solve(tb.Context(), in, run))
	if err := testshop.Check(result.Schedule); err != nil {
		tb.Fatal(err)
	}
	return result
}

// identical returns a line with so many identical machines at each stage.
func identical(r *rand.Rand, jobs int, widths ...int) engine.Spec {
	spec := engine.Spec{Overtaking: true, Jobs: make([]engine.Job, jobs)}
	for k, width := range widths {
		for i := range width {
			spec.Machines = append(spec.Machines, engine.Machine{Name: fmt.Sprint(k, "-", i), Stage: fmt.Sprint("S", k)})
		}
		for j := range spec.Jobs {
			job, time := &spec.Jobs[j], 1+engine.Time(r.IntN(40*width))
			job.Name = fmt.Sprint("J", j)
			for range width {
				job.Times = append(job.Times, time)
			}
		}
	}
	return spec
}

// mixed returns a line with a random mix of the rules that Suits takes.
func mixed(r *rand.Rand, jobs, stages, widest int) engine.Spec {
	widths := make([]int, stages)
	for k := range widths {
		widths[k] = 1 + r.IntN(widest)
	}
	spec := identical(r, jobs, widths...)
	sometimes := func() bool { return r.IntN(4) == 0 }
	draw := func(wanted bool) engine.Time {
		if !wanted {
			return 0
		}
		return engine.Time(r.IntN(40))
	}
	unrelated, skips, releases := sometimes(), sometimes(), sometimes()
	waits, ready, setups := sometimes(), sometimes(), sometimes()
	wait := draw(waits)
	for i := range spec.Machines {
		m := &spec.Machines[i]
		m.Wait, m.Ready, m.Setup = wait+draw(waits && unrelated), draw(ready), draw(setups)
	}
	for j := range spec.Jobs {
		job, skipped := &spec.Jobs[j], fmt.Sprint("S", r.IntN(2*stages))
		job.Release, job.Family = draw(releases), fmt.Sprint("F", r.IntN(3))
		for i, m := range spec.Machines {
			job.Times[i] += draw(unrelated)
			if i > 0 && (skips && m.Stage == skipped || unrelated && sometimes()) {
				job.Times[i] = 0
			}
		}
	}
	if sometimes() {
		for _, job := range spec.Jobs {
			change := engine.Changeover{From: spec.Jobs[r.IntN(jobs)].Family, To: job.Name, Time: draw(true)}
			spec.Changeovers = append(spec.Changeovers, change)
		}
	}
	if r.IntN(2) == 0 {
		spec.ChangeoverStart = engine.Arrival
	}
	return spec
}

func seeds(n int) int {
	if testshop.Brief() {
		return n / 10
	}
	return n
}

func small(t *testing.T, seed int) *engine.Instance {
	r := testshop.Rand(seed)
	shape := [][3]int{{1, 3, 2}, {2, 4, 3}, {3, 3, 2}, {3, 4, 1}, {4, 2, 2}, {3, 2, 3}, {5, 1, 3}}[seed%7]
	return testshop.Build(t, mixed(r, shape[0], shape[1], shape[2]))
}

func TestBoundAndExactSearchAgreeWithBruteForce(t *testing.T) {
	exact, stronger := 0, 0
	for seed := range seeds(400) {
		in := small(t, seed)
		p, want := newProblem(in), int64(testshop.BruteForceLists(t, in).Makespan)
		bound := p.bound(t.Context())
		if !Suits(in) || bound > want {
			t.Fatalf("seed %d: suits %t, bound %d, optimum %d", seed, Suits(in), bound, want)
		}
		if bound > int64(in.LowerBound()) {
			stronger++
		}
		if !p.fitsExactSearch() {
			continue
		}
		exact++
		x, got := newExactSearch(p), int64(1e6)
		for {
			lists, impossible := x.search(got-1, 1e9)
			if impossible {
				break
			}
			s := testshop.Must[*engine.Schedule](t)(engine.TimetableLists(in, lists))
			if int64(s.Makespan) >= got {
				t.Fatalf("seed %d: a plan of %d for a limit under %d", seed, s.Makespan, got)
			}
			got = int64(s.Makespan)
		}
		if got != want {
			t.Fatalf("seed %d: proved %d, want %d", seed, got, want)
		}
	}
	if exact < seeds(400)/2 || stronger < seeds(400)/10 {
		t.Errorf("%d lines fit the exact search, and %d have a stronger bound than the engine's", exact, stronger)
	}
}

func TestSmallLinesAreSolved(t *testing.T) {
	for seed := range seeds(150) {
		in := small(t, seed)
		result, want := solve(t, in, engine.Run{Iterations: 400}), testshop.BruteForceLists(t, in).Makespan
		if result.Schedule.Makespan != want || result.Bound > want || newProblem(in).fitsExactSearch() && !result.Optimal {
			t.Errorf("seed %d: %d with the bound %d, want %d", seed, result.Schedule.Makespan, result.Bound, want)
		}
	}
}

// Brute force does not reach lines on which the solver restarts and forgets.
func TestNoAnnealingBeatsAProofOrABound(t *testing.T) {
	for seed := range seeds(40) {
		in := testshop.Build(t, mixed(testshop.Rand(seed), 7, 5, 2))
		p := newProblem(in)
		best, ctx := newRecord(t.Context(), in, p, engine.Run{})
		w := &worker{p: p, best: best, rand: testshop.Rand(seed), planner: newPlanner(p)}
		w.budget = newBudget(ctx, engine.Run{Iterations: 400})
		w.listRound(ctx, in.Listed(), 0, w.budget.End())
		limit := best.makespan()
		if p.bound(t.Context()) > limit {
			t.Fatalf("seed %d: the bound is over a plan of %d", seed, limit)
		}
		if p.fitsExactSearch() {
			lists, _ := newExactSearch(p).search(limit, 1e9)
			if lists == nil || w.planner.time(lists, nil) > limit {
				t.Fatalf("seed %d: the exact search misses a plan of %d", seed, limit)
			}
		}
	}
}

func TestProgressTellsTheTimetablesFigures(t *testing.T) {
	for seed := range seeds(200) {
		r := testshop.Rand(seed)
		in := testshop.Build(t, mixed(r, 1+r.IntN(40), 1+r.IntN(6), 1+r.IntN(5)))
		var last engine.Progress
		run := engine.Run{Iterations: 100, Threads: 1 + seed%3, Progress: func(p engine.Progress) { last = p }}
		result := solve(t, in, run)
		if want := (engine.Progress{Best: result.Schedule.Makespan, Bound: result.Bound}); last != want {
			t.Fatalf("seed %d: %+v, want %+v", seed, last, want)
		}
	}
}

func TestIterationsRepeatOnEveryKernel(t *testing.T) {
	for _, spec := range []engine.Spec{
		identical(testshop.Rand(1), 25, 3, 2, 4, 1), identical(testshop.Rand(2), 22, 1, 1, 1, 1, 1, 1),
		mixed(testshop.Rand(3), 25, 4, 3),
	} {
		in := testshop.Build(t, spec)
		want := solve(t, in, engine.Run{Iterations: 200}).Schedule.Lists
		for _, level := range simd.Supported() {
			t.Setenv("FLOWSHOP_KERNEL", string(level))
			if got := solve(t, in, engine.Run{Iterations: 200}).Schedule.Lists; !reflect.DeepEqual(got, want) {
				t.Errorf("%s: got %v, want %v", level, got, want)
			}
		}
	}
}

func TestAStartIsNeverLost(t *testing.T) {
	for seed := range 6 {
		in := testshop.Build(t, mixed(testshop.Rand(seed), 24, 5, 3))
		start := solve(t, in, engine.Run{Iterations: 300}).Schedule
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		stopped := testshop.Must[engine.Result](t)(method.Solve(ctx, in, engine.Run{StartLists: start.Lists}))
		short := solve(t, in, engine.Run{Iterations: 1, StartLists: start.Lists})
		if stopped.Schedule.Makespan != start.Makespan || short.Schedule.Makespan > start.Makespan {
			t.Errorf("seed %d: %d and %d from %d", seed, stopped.Schedule.Makespan, short.Schedule.Makespan, start.Makespan)
		}
	}
}

func TestItBeatsTheBestSingleOrder(t *testing.T) {
	for _, c := range []struct {
		spec    engine.Spec
		percent engine.Time
	}{
		{identical(testshop.Rand(1), 30, 3, 3, 2, 3, 3, 3, 3, 3), 5},
		{identical(testshop.Rand(1), 13, slices.Repeat([]int{1}, 35)...), 1},
	} {
		in, run := testshop.Build(t, c.spec), engine.Run{Iterations: 800}
		single := testshop.Must[engine.Result](t)(portfolio.Best.Solve(t.Context(), in, run)).Schedule.Makespan
		if got := solve(t, in, run).Schedule.Makespan; got*100 > single*(100-c.percent) {
			t.Errorf("%d is not %d%% under the single order's %d", got, c.percent, single)
		}
	}
}

func TestSuitsRefusesWhatItDoesNotKnow(t *testing.T) {
	for name, change := range map[string]func(*engine.Spec){
		"flow time": func(s *engine.Spec) { s.Objective = engine.Flowtime },
		"blocking":  func(s *engine.Spec) { s.Shop = engine.Blocking },
		"frozen":    func(s *engine.Spec) { s.Frozen = []string{"J1"} },
		"downtime":  func(s *engine.Spec) { s.Downtime = []engine.Downtime{{From: 1, To: 2}} },
		"now":       func(s *engine.Spec) { s.Now, s.HasNow = 5, true },
		"one order": func(s *engine.Spec) { s.Overtaking = false },
	} {
		spec := identical(testshop.Rand(1), 3, 1, 1)
		change(&spec)
		if Suits(testshop.Build(t, spec)) {
			t.Errorf("it takes a line with %s", name)
		}
	}
}
