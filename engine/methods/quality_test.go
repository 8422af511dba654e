package methods_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/synthetic"
	"flowshop/engine/methods"
	"flowshop/internal/test/testshop"
)

func method(id string) engine.Method {
	all := methods.All()
	return all[slices.IndexFunc(all, func(m engine.Method) bool { return m.ID == id })]
}

// checked runs a method, on one thread unless told otherwise, and passes its plan
// through the independent checker.
func checked(tb testing.TB, id string, in *engine.Instance, run engine.Run) engine.Result {
	run.Seed, run.Threads = max(run.Seed, 1), max(run.Threads, 1)
	result := testshop.Must[engine.Result](tb)(method(id).Solve(tb.Context(), in, run))
	if err := testshop.Check(result.Schedule); err != nil {
		tb.Fatal(err)
	}
	return result
}

func percent(part, whole engine.Time) float64 { return 100 * float64(part) / float64(max(whole, 1)) }

// byDispatchingRule returns the least value that any of the rules reaches.
func byDispatchingRule(tb testing.TB, in *engine.Instance) engine.Time {
	least := engine.Time(math.MaxInt64)
	for _, id := range []string{"given", "edd", "spt", "lpt"} {
		least = min(least, checked(tb, id, in, engine.Run{}).Schedule.Objective())
	}
	return least
}

// The limits of the tests are iterations, so that the results do not depend on the processor.

func TestQualityOnWeeks(t *testing.T) {
	testshop.SkipIfBrief(t)
	for _, p := range weeks(t) {
		r := checked(t, "best", p.in, engine.Run{Iterations: 5000})
		value := r.Schedule.Tardiness
		if percent(value-p.best, p.best) > 2 || percent(r.Bound, value) < 70 {
			t.Errorf("%s: %d with bound %d, against %d", p.name, value, r.Bound, p.best)
		}
	}
}

func TestQualityOnLines(t *testing.T) {
	testshop.SkipIfBrief(t)
	for _, p := range weeksOnLines(t) {
		value := checked(t, "best", p.in, engine.Run{Iterations: 300}).Schedule.Tardiness
		if rule := byDispatchingRule(t, p.in); percent(value, rule) > 50 {
			t.Errorf("%s: %d, against %d by a dispatching rule", p.name, value, rule)
		}
	}
}

// Iterated greedy is the yardstick, with about as much time.
func TestQualityOnTardiness(t *testing.T) {
	testshop.SkipIfBrief(t)
	in := testshop.Build(t, synthetic.WithDueDates(synthetic.Uniform(1, 150, 20), 1, 0.4, 0.6))
	best := checked(t, "best", in, engine.Run{Iterations: 2000}).Schedule.Tardiness
	greedy := checked(t, "ig", in, engine.Run{Iterations: 500}).Schedule.Tardiness
	if percent(best, greedy) > 95 {
		t.Errorf("best gives %d, and iterated greedy %d", best, greedy)
	}
}

func TestQualityOnSizedJobs(t *testing.T) {
	testshop.SkipIfBrief(t)
	for _, p := range sizedJobs(t) {
		best := checked(t, "best", p.in, engine.Run{Iterations: 3000}).Schedule.Makespan
		greedy := checked(t, "ig", p.in, engine.Run{Iterations: 1500}).Schedule.Makespan
		if percent(best, greedy) > 100.2 {
			t.Errorf("%s: best gives %d, and iterated greedy %d", p.name, best, greedy)
		}
	}
}

// The benchmarks give the figures in the docs. Run them with -benchtime 1x.

func measure(b *testing.B, name string, p problem, run engine.Run) {
	b.Run(p.name+"/"+name, func(b *testing.B) {
		var r engine.Result
		for b.Loop() {
			r = checked(b, "best", p.in, run)
		}
		value := r.Schedule.Objective()
		b.ReportMetric(float64(value), "value")
		b.ReportMetric(percent(r.Bound, value), "%bound")
		if p.best > 0 {
			b.ReportMetric(percent(value-p.best, p.best), "%gap")
		}
	})
}

// measureAll runs each problem for a second and for ten, and for a second on two threads.
func measureAll(b *testing.B, problems []problem) {
	for _, p := range problems {
		measure(b, "1s", p, engine.Run{Time: time.Second})
		measure(b, "10s", p, engine.Run{Time: 10 * time.Second})
		measure(b, "two", p, engine.Run{Time: time.Second, Threads: 2})
	}
}

func measurePublished(b *testing.B, kind string) {
	measureAll(b, listedProblems(b, testshop.External(b, "lines"), kind))
}

func BenchmarkHybrid(b *testing.B) { measurePublished(b, "hybrid") }

func BenchmarkOvertaking(b *testing.B) { measurePublished(b, "nonpermutation") }

func BenchmarkTardiness(b *testing.B) { measurePublished(b, "permutation-tardiness") }

func BenchmarkWeeks(b *testing.B) { measureAll(b, weeks(b)) }

func BenchmarkSizedJobs(b *testing.B) {
	for _, p := range sizedJobs(b) {
		for _, limit := range []time.Duration{100 * time.Millisecond, time.Second} {
			measure(b, fmt.Sprint(limit), p, engine.Run{Time: limit})
		}
	}
}

// BenchmarkLines gives as the gap how far a plan is below that of the best dispatching rule.
func BenchmarkLines(b *testing.B) {
	for _, p := range weeksOnLines(b) {
		p.best = byDispatchingRule(b, p.in)
		for seed := range int64(3) {
			measure(b, fmt.Sprint("default", seed+1), p, engine.Run{Seed: seed + 1})
			measure(b, fmt.Sprint("two", seed+1), p, engine.Run{Seed: seed + 1, Threads: 2})
		}
		measure(b, "long", p, engine.Run{Time: 60 * method("best").DefaultTime(p.in)})
	}
}

// BenchmarkStopOnLines reports how long after Stop best returns at worst, on 5,000 jobs.
func BenchmarkStopOnLines(b *testing.B) {
	for _, stages := range []int{10, 100} {
		week := synthetic.OnALine(synthetic.Backlog(1, engine.MaxJobs, stages), 1)
		for _, job := range week.Jobs {
			for i := range job.Times {
				job.Times[i] /= 4 // to keep within the years that a calendar holds
			}
		}
		hybrid := week
		hybrid.Objective, hybrid.Calendar, hybrid.Machines = engine.Makespan, nil, slices.Clone(week.Machines)
		for i := range hybrid.Machines {
			hybrid.Machines[i].Hours, hybrid.Machines[i].Unattended = nil, false
		}
		for _, spec := range []engine.Spec{week, hybrid} {
			in := testshop.Build(b, spec)
			b.Run(fmt.Sprintf("%s/%d", spec.Objective, in.NumMachines()), func(b *testing.B) {
				var late time.Duration
				for limit := 300 * time.Millisecond; b.Loop(); limit *= 2 {
					ctx, stop := context.WithCancel(b.Context())
					timer, began := time.AfterFunc(limit, stop), time.Now()
					testshop.Must[engine.Result](b)(method("best").Solve(ctx, in, engine.Run{Time: 10 * time.Second}))
					late = max(late, time.Since(began)-limit)
					timer.Stop()
				}
				b.ReportMetric(late.Seconds()*1000, "ms-to-stop")
			})
		}
	}
}
