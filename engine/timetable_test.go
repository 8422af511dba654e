package engine_test

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

// jobs names the rows A, B, C and so on.
func jobs(rows ...[]engine.Time) []engine.Job {
	var list []engine.Job
	for j, times := range rows {
		list = append(list, engine.Job{Name: string(rune('A' + j)), Times: times})
	}
	return list
}

func row(times ...engine.Time) []engine.Time { return times }

func listed(t *testing.T, spec engine.Spec) *engine.Schedule {
	t.Helper()
	in := testshop.Build(t, spec)
	return testshop.Time(t, in, in.Listed())
}

func TestMakespanUnderEachRule(t *testing.T) {
	zeros, three := jobs(row(1, 10, 0), row(1, 0, 10)), jobs(row(1, 5), row(1, 1), row(5, 1))
	anyChange := []engine.Changeover{{From: engine.AnyJob, To: engine.AnyJob, Time: 3}}
	for name, c := range map[string]struct {
		spec engine.Spec
		want engine.Time
	}{
		"queue":       {engine.Spec{Jobs: zeros}, 21},
		"bypass":      {engine.Spec{Jobs: zeros, Zero: engine.Bypass}, 12},
		"buffers":     {engine.Spec{Jobs: three}, 8},
		"blocking":    {engine.Spec{Jobs: three, Shop: engine.Blocking}, 12},
		"no-wait":     {engine.Spec{Jobs: three, Shop: engine.NoWait}, 12},
		"one job":     {engine.Spec{Jobs: jobs(row(3, 2, 4))}, 9},
		"one machine": {engine.Spec{Jobs: jobs(row(3), row(2))}, 5},
		"all zeros":   {engine.Spec{Jobs: jobs(row(0, 0), row(0, 0))}, 0},
		"no visits":   {engine.Spec{Jobs: jobs(row(0, 0), row(0, 0)), Zero: engine.Bypass, Changeovers: anyChange}, 0},
		"release":     {engine.Spec{Jobs: []engine.Job{{Times: row(3, 2), Release: 10}}}, 15},
		"ready":       {engine.Spec{Jobs: jobs(row(3, 2)), Machines: []engine.Machine{{}, {Ready: 10}}}, 12},

		"a changeover runs ahead of the job": {engine.Spec{Jobs: jobs(row(1, 1), row(4, 1)), Changeovers: []engine.Changeover{
			{Machine: "M2", From: "A", To: "B", Time: 3},
		}}, 6},
	} {
		if got := listed(t, c.spec).Makespan; got != c.want {
			t.Errorf("%s: makespan %d, want %d", name, got, c.want)
		}
	}
}

func TestTardiness(t *testing.T) {
	for name, c := range map[string]struct {
		job       engine.Job
		tardiness engine.Time
		late      int
	}{
		"overdue":      {engine.Job{Due: -4, HasDue: true}, 9, 1},
		"just in time": {engine.Job{Due: 5, HasDue: true}, 0, 0},
		"no due date":  {engine.Job{}, 0, 0},
		"weighted":     {engine.Job{Due: 1, HasDue: true, Weight: 2.5, HasWeight: true}, 10, 1},
		"weightless":   {engine.Job{Due: 1, HasDue: true, HasWeight: true}, 0, 1},
	} {
		c.job.Times = row(3, 2)
		if s := listed(t, engine.Spec{Jobs: []engine.Job{c.job}}); s.Tardiness != c.tardiness || s.LateJobs != c.late {
			t.Errorf("%s: tardiness %d of %d jobs, want %d of %d", name, s.Tardiness, s.LateJobs, c.tardiness, c.late)
		}
	}
}

func randomSchedule(t *testing.T, seed int) *engine.Schedule {
	r := testshop.Rand(seed)
	in := testshop.Build(t, testshop.Mixed(r, 1+r.IntN(10), 1+r.IntN(5)))
	return testshop.Time(t, in, in.Complete(r.Perm(in.NumJobs())))
}

func TestCheckerAcceptsEverySchedule(t *testing.T) {
	var seen engine.Rules
	for seed := range 5000 {
		s := randomSchedule(t, seed)
		if err := testshop.Check(s); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if bound := s.Instance.LowerBound(); bound > s.Objective() {
			t.Fatalf("seed %d: the bound %d is above %d", seed, bound, s.Objective())
		}
		seen |= s.Instance.Rules()
	}
	if !slices.Equal(seen.Names(), (engine.RuleStages - 1).Names()) {
		t.Errorf("only these rules came up: %q", seen.Names())
	}
}

func TestTimetableRefusesWrongOrders(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Jobs: jobs(row(1), row(2), row(3)), Frozen: []string{"B"}})
	for want, seq := range map[string]engine.Sequence{
		"leaves out A, C":           {1},
		`"B" is in the order twice`: {1, 1, 0},
		"no job with index 3":       {1, 0, 3},
		"the frozen jobs: B":        {0, 1, 2},
	} {
		_, err := engine.Timetable(in, seq)
		wantError(t, err, want)
	}
}

// Lengthening an operation on the path must lengthen the plan by as much,
// except without waiting, where a longer job may also start sooner.
func TestCriticalPathFixesTheMakespan(t *testing.T) {
	for seed := range 1500 {
		s := randomSchedule(t, seed)
		path := s.CriticalPath()
		if len(path) == 0 {
			if !slices.ContainsFunc(s.Jobs, func(job engine.JobTiming) bool { return job.Start == s.Makespan }) {
				t.Fatalf("seed %d: no path", seed)
			}
			continue
		}
		if end := path[len(path)-1].End; end != s.Makespan {
			t.Fatalf("seed %d: the path ends at %d, the plan at %d", seed, end, s.Makespan)
		}
		if s.Instance.Shop() == engine.NoWait {
			continue
		}
		spec := s.Instance.Spec()
		for _, op := range path {
			spec.Jobs[op.Job].Times[op.Machine]++
		}
		if got := testshop.Time(t, testshop.Build(t, spec), s.Sequence).Makespan; got != s.Makespan+engine.Time(len(path)) {
			t.Fatalf("seed %d: a tick more for each of %+v turns %d into %d", seed, path, s.Makespan, got)
		}
	}
}

func TestBottleneckCountsChangeovers(t *testing.T) {
	s := listed(
		t,
		engine.Spec{
			Jobs:        jobs(row(3, 2), row(3, 2)),
			Changeovers: []engine.Changeover{{Machine: "M2", From: "A", To: "B", Time: 3}},
		},
	)
	if s.Bottleneck() != 1 || s.Utilisation(0) != 0.6 {
		t.Errorf("the bottleneck is machine %d, and the first works %g of the time", s.Bottleneck(), s.Utilisation(0))
	}
}

func BenchmarkTimetable(b *testing.B) {
	in := testshop.Build(b, testshop.Matrix(testshop.Rand(1), 500, 20, 99))
	seq := in.Listed()
	for b.Loop() {
		testshop.Time(b, in, seq)
	}
}
