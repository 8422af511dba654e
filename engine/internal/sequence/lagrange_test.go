package sequence

import (
	"fmt"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/internal/test/testshop"
)

// summedProblem has few jobs, any mix of rules, and for every third seed dear
// changeovers between families.
func summedProblem(t *testing.T, seed int) *engine.Instance {
	r := testshop.Rand(seed)
	spec := mixed(t, r, 4+r.IntN(3)).Spec()
	spec.Objective = []engine.Objective{engine.Tardiness, engine.Flowtime}[seed%2]
	if seed%3 == 0 {
		spec.Changeovers = []engine.Changeover{{From: engine.AnyJob, To: engine.AnyJob, Time: engine.Time(r.IntN(40))}}
		for j := range spec.Jobs {
			spec.Jobs[j].Family = fmt.Sprint("F", r.IntN(3))
		}
	}
	return testshop.Build(t, spec)
}

// The incumbent would hide a bound that is too high, so this asks the relaxation itself.
func TestLagrangianBoundIsNeverAboveTheOptimum(t *testing.T) {
	tighter, withBatches := 0, 0
	for seed := range seeds(1500) {
		in := summedProblem(t, seed)
		p, optimum := NewProblem(in), testshop.BruteForce(t, in).Objective()
		var highest Time
		for i := range p.m {
			p.relaxed().ascend(i, budget.New(t.Context(), 0), func(bound Time) { highest = max(highest, bound) })
			if l := p.relaxed().newLagrangian(i); l != nil && len(p.relaxed().families(i, l.tasks)) > 1 {
				withBatches++
			}
		}
		if highest > optimum {
			t.Fatalf("seed %d: the bound is %d, but the optimum %d", seed, highest, optimum)
		}
		if highest > p.least().Sum {
			tighter++
		}
	}
	if tighter < seeds(500) || withBatches < seeds(250) {
		t.Errorf("only %d bounds beat the simple one, and %d had batches", tighter, withBatches)
	}
}

// On one machine with all jobs late, the order by time for weight is the best,
// and the relaxation loses only by its periods.
func TestLagrangianBoundIsTightOnOneMachine(t *testing.T) {
	spec := testshop.Matrix(testshop.Rand(1), 8, 1, 50)
	spec.Objective = engine.Tardiness
	for j := range spec.Jobs {
		spec.Jobs[j].HasDue, spec.Jobs[j].HasWeight, spec.Jobs[j].Weight = true, true, float64(1+j%3)
	}
	in := testshop.Build(t, spec)
	var bound Time
	NewProblem(in).relaxed().ascend(0, budget.New(t.Context(), 0), func(b Time) { bound = max(bound, b) })
	if optimum := testshop.BruteForce(t, in).Tardiness; bound > optimum || bound < optimum*97/100 {
		t.Errorf("the bound is %d, and the optimum %d", bound, optimum)
	}
}
