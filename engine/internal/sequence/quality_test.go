package sequence

import (
	"fmt"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

func taillard(tb testing.TB, number int, shop engine.Shop, goal engine.Objective) *engine.Instance {
	spec := testshop.Must[*engine.Instance](tb)(bench.Taillard(number)).Spec()
	spec.Shop, spec.Objective = shop, goal
	return testshop.Build(tb, spec)
}

// The limits are iterations, so that the results do not depend on the processor.
func TestQualityOnTaillard(t *testing.T) {
	testshop.SkipIfBrief(t)
	for _, c := range []struct {
		number  int
		shop    engine.Shop
		goal    engine.Objective
		percent float64
	}{
		{41, engine.Permutation, engine.Flowtime, 0.5},
		{81, engine.NoWait, engine.Makespan, 0.5},
		{21, engine.Blocking, engine.Makespan, 0.5},
		{21, engine.Permutation, engine.Makespan, 0.5},
	} {
		in := taillard(t, c.number, c.shop, c.goal)
		best, _ := bench.BestKnown(in, bench.Today)
		r := solved(t, Best, in, engine.Run{Iterations: 2000})
		if got := r.Schedule.Objective(); float64(got) > float64(best)*(1+c.percent/100) || r.Bound > best {
			t.Errorf("%+v: %d with bound %d, against the best known %d", c, got, r.Bound, best)
		}
	}
}

// BenchmarkStop reports how long after its limit Best returns on large problems.
func BenchmarkStop(b *testing.B) {
	const limit = 500 * time.Millisecond
	for _, c := range []struct {
		name           string
		jobs, machines int
		shop           engine.Shop
		goal           engine.Objective
	}{
		{"flowtime", 5000, 20, engine.Permutation, engine.Flowtime},
		{"blocking-flowtime", 5000, 200, engine.Blocking, engine.Flowtime},
		{"tardiness", 5000, 20, engine.Permutation, engine.Tardiness},
		{"tardiness-largest", 5000, 200, engine.Blocking, engine.Tardiness},
		{"no-wait", 2000, 5, engine.NoWait, engine.Makespan},
		{"no-wait-largest", 5000, 200, engine.NoWait, engine.Makespan},
	} {
		b.Run(c.name, func(b *testing.B) {
			spec := testshop.Matrix(testshop.Rand(1), c.jobs, c.machines, 99)
			spec.Shop, spec.Objective = c.shop, c.goal
			for j := range spec.Jobs {
				job := &spec.Jobs[j]
				job.Due, job.HasDue, job.Family = engine.Time(j*37%c.jobs*45), true, fmt.Sprint("F", j%8)
			}
			if c.goal == engine.Tardiness {
				spec.Zero = engine.Bypass
				spec.Changeovers = []engine.Changeover{{From: engine.AnyJob, To: engine.AnyJob, Time: 30}}
			}
			in, late := testshop.Build(b, spec), time.Duration(0)
			for b.Loop() {
				late = max(late, solved(b, Best, in, engine.Run{Time: limit}).Elapsed-limit)
			}
			b.ReportMetric(late.Seconds()*1000, "ms-late")
		})
	}
}
