// Package hybrid searches for the least makespan on a line where jobs may
// overtake: one with several machines at a stage, or with an order for each
// machine. It knows no calendars, and so can price a move from heads and tails.
//
// A run starts from the best single order for the line with each stage folded
// into one machine, which balances the loads over the whole plan. It then works
// in rounds, each an annealing of the soft makespan (see package soft): by
// package sweep where the machines of each stage are interchangeable, and by
// listSearch elsewhere. Small lines are also given to exactSearch.
package hybrid

import (
	"context"
	"math/rand/v2"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/line/hybrid/sweep"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/incumbent"
)

const knownRules = engine.RuleStages | engine.RuleOvertaking | engine.RuleBypass | engine.RuleRelease |
	engine.RuleReady | engine.RuleChangeover | engine.RuleSetup | engine.RuleArrival | engine.RuleWait |
	engine.RuleLaterGoals

// Suits reports whether Find knows all that bears on the instance's first goal.
func Suits(in *engine.Instance) bool {
	return in.Overtaking() && in.Rules()&^knownRules == 0 && len(in.Frozen()) == 0
}

// A run that is limited by iterations goes by the work that it has counted. These
// are the nanoseconds that a unit of work takes on one core with AVX2.
const (
	iterationTime = 25 * time.Microsecond // It is the same as on a matrix.
	sweepPace     = 70                    // The unit is an operation, there and back in all lanes.
	dispatchPace  = 20                    // The unit is an operation.
	rampPace      = 8                     // The unit is an operation.
	listPace      = 25                    // The unit is one of listSearch.work.
	seriesPace    = 1.5                   // The unit is one of passing.Search.Work.
	exactPace     = 11                    // The unit is one of precedence.Solver.Work.
)

// threadMemory is what all threads together may hold. It leaves room for the
// instance and its timetables within 500 MB.
const threadMemory = 120 << 20

// Find searches an instance that Suits, for its first goal alone. The result is
// never worse than the run's start.
func Find(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	p := newProblem(in)
	best, ctx := newRecord(ctx, in, p, run)
	best.figures.Raise(engine.Time(p.bound(ctx)))
	threads := max(min(run.Threads, threadMemory/sweep.Bytes(p.jobs, len(p.stages))), 1)
	workers := make([]*worker, threads)
	for thread := range workers {
		workers[thread] = &worker{
			in: in, p: p, best: best, thread: thread, improves: run.StartLists != nil,
			rand:   rand.New(rand.NewPCG(uint64(run.Seed), uint64(thread))),
			budget: newBudget(ctx, run),
		}
	}
	seq := workers[0].firstOrder(ctx, run)
	for _, w := range workers {
		best.figures.Go(func() { w.run(ctx, seq) })
	}
	bound := best.figures.Outcome().Bound
	return engine.Outcome{Lists: best.best(), Bound: bound}
}

// newRecord starts from the run's lists, or else from its sequence.
func newRecord(ctx context.Context, in *engine.Instance, p *problem, run engine.Run) (*record, context.Context) {
	r := &record{lists: copyLists(nil, run.StartLists)}
	x := newPlanner(p)
	if run.StartLists == nil {
		x.inOrder(in.Complete(run.Start))
		x.dispatch()
		r.lists = copyLists(nil, x.lists)
	}
	makespan := engine.Time(x.time(r.lists, nil))
	r.figures, ctx = incumbent.ForMakespan(ctx, in, run, func([]int) engine.Time { return makespan })
	return r, ctx
}

func newBudget(ctx context.Context, run engine.Run) *budget.Budget {
	return budget.NewPaced(ctx, run.Iterations, iterationTime)
}
