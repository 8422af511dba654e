package engine_test

import (
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func randomLine(t *testing.T, seed int) *engine.Schedule {
	r := testshop.Rand(seed)
	return testshop.RandomPlan(r, testshop.Build(t, testshop.Line(r, 1+r.IntN(7), 1+r.IntN(4), 3)))
}

func seeds(short, long int) int {
	if testing.Short() {
		return short
	}
	return long
}

func TestCheckerAcceptsEveryPlanOnEveryLine(t *testing.T) {
	var seen engine.Rules
	for seed := range seeds(3000, 40000) {
		s := randomLine(t, seed)
		if err := testshop.Check(s); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if bound := s.Instance.LowerBound(); bound > s.Objective() {
			t.Fatalf("seed %d: the bound %d is above %d", seed, bound, s.Objective())
		}
		seen |= s.Instance.Rules()
	}
	if !slices.Equal(seen.Names(), engine.AllRules.Names()) {
		t.Errorf("only these rules came up: %q", seen.Names())
	}
}

func TestListsGiveTheirPlanBack(t *testing.T) {
	for seed := range seeds(1000, 10000) {
		in := randomLine(t, seed).Instance
		s := testshop.Time(t, in, in.Complete(testshop.Rand(seed).Perm(in.NumJobs())))
		if err := testshop.Check(s); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		lists := testshop.Must[engine.WorkLists](t)(in.WorkLists(in.ListNames(s.Lists)))
		timed := testshop.Must[*engine.Schedule](t)(engine.TimetableLists(in, lists))
		for _, again := range []*engine.Schedule{timed, in.Refit(in.Names(s.Sequence), in.ListNames(s.Lists))} {
			for _, op := range slices.Concat(s.Operations...) {
				if got := again.Operation(op.Job, op.Machine); got != op {
					t.Fatalf("seed %d: %+v became %+v", seed, op, got)
				}
			}
		}
	}
}

func TestNoBoundExceedsTheBestLists(t *testing.T) {
	for seed := range seeds(150, 3000) {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 2+r.IntN(2), 1+r.IntN(2), 2))
		if optimum := testshop.BruteForceLists(t, in).Objective(); in.LowerBound() > optimum {
			t.Fatalf("seed %d: the bound %d is above the optimum %d", seed, in.LowerBound(), optimum)
		}
	}
}

// oneOrder is the textbook recurrence for the rules under which a plan is one
// order. It returns each operation's start and leaving time.
func oneOrder(in *engine.Instance, seq engine.Sequence) map[[2]int]engine.Span {
	times := map[[2]int]engine.Span{}
	free, last := make([]engine.Time, in.NumMachines()), slices.Repeat([]int{-1}, in.NumMachines())
	for i := range free {
		free[i] = in.Machine(i).Ready
	}
	for _, j := range seq {
		job := in.Job(j)
		t, ahead := job.Release, engine.Time(0)
		var route []int
		for i, p := range job.Times {
			if p == 0 && in.Zero() == engine.Bypass {
				continue
			}
			if changeovers := in.Changeovers(last[i], j); changeovers != nil {
				free[i] += changeovers[i]
			}
			if in.Shop() == engine.NoWait {
				t = max(t, free[i]-ahead)
			}
			route, last[i], ahead = append(route, i), j, ahead+p
		}
		for k, i := range route {
			start := max(t, free[i])
			t = start + job.Times[i]
			free[i], times[[2]int{j, i}] = t, engine.Span{From: start, To: t}
			if k > 0 && in.Shop() == engine.Blocking {
				held := [2]int{j, route[k-1]}
				free[held[1]], times[held] = start, engine.Span{From: times[held].From, To: start}
			}
		}
	}
	return times
}

func TestOneOrderIsTimedByTheTextbookRecurrence(t *testing.T) {
	for seed := range 3000 {
		s := randomSchedule(t, seed)
		want := oneOrder(s.Instance, s.Sequence)
		for _, op := range slices.Concat(s.Operations...) {
			span, visits := want[[2]int{op.Job, op.Machine}]
			if op.Skipped == visits || visits && span != (engine.Span{From: op.Start, To: op.Leave}) {
				t.Fatalf("seed %d: %+v should hold its machine for %v", seed, op, span)
			}
		}
	}
}

func TestCriticalPathOfALineIsAChainToTheEnd(t *testing.T) {
	for seed := range seeds(1000, 10000) {
		s := randomLine(t, seed)
		path := s.CriticalPath()
		if len(path) > 0 && path[len(path)-1].End != s.Makespan {
			t.Fatalf("seed %d: %+v does not end at %d", seed, path, s.Makespan)
		}
		for k := 1; k < len(path) && s.Instance.Shop() == engine.Permutation; k++ {
			a, b := path[k-1], path[k]
			list := s.Lists[b.Machine]
			follows := a.Machine == b.Machine && slices.Index(list, a.Job)+1 == slices.Index(list, b.Job)
			if !follows && (a.Job != b.Job || a.Machine >= b.Machine) {
				t.Fatalf("seed %d: %+v does not follow from %+v", seed, b, a)
			}
		}
	}
}

func TestDelaysAccountForAJobsTime(t *testing.T) {
	for seed := range 1000 {
		s := randomLine(t, seed)
		if s.Instance.Rules()&(engine.RuleTransfer|engine.RuleProgress) != 0 {
			continue
		}
		for k, timing := range s.Jobs {
			rest := timing.Finish - s.Instance.Job(timing.Job).Release
			for _, op := range s.Operations[k] {
				rest -= op.Work
			}
			for _, delay := range s.Delays(timing.Job) {
				rest -= delay.Time
			}
			if rest != 0 {
				t.Fatalf("seed %d: %d of job %d's time is not explained by %+v", seed, rest, timing.Job, s.Delays(timing.Job))
			}
		}
	}
}

// lineWithHours has three machines at each stage, with two different shifts.
func lineWithHours(b *testing.B, jobs, machines int) *engine.Instance {
	spec := testshop.Matrix(testshop.Rand(1), jobs, machines, 99)
	spec.Scale.Unit, spec.Calendar = engine.Minutes, fiveDays(b, 8*time.Hour, 16*time.Hour)
	for i := range spec.Machines {
		spec.Machines[i].Stage = spec.Machines[i/3*3].Name
		spec.Machines[i].Hours = fiveDays(b, time.Duration(6+i%2*8)*time.Hour, time.Duration(14+i%2*8)*time.Hour)
	}
	return testshop.Build(b, spec)
}

func BenchmarkTimetableOfALine(b *testing.B) {
	for name, jobs := range map[string]int{"500x30": 500, "5000x30": 5000} {
		in := lineWithHours(b, jobs, 30)
		s := testshop.Time(b, in, in.Listed())
		b.Run(name+"/sequence", func(b *testing.B) {
			for b.Loop() {
				testshop.Time(b, in, s.Sequence)
			}
		})
		b.Run(name+"/lists", func(b *testing.B) {
			for b.Loop() {
				testshop.Must[*engine.Schedule](b)(engine.TimetableLists(in, s.Lists))
			}
		})
	}
}
