package sequence

import (
	"cmp"
	"context"
	"math"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/incumbent"
)

const (
	// Up to sureJobs free jobs a proof takes milliseconds, whatever the rules;
	// up to likelyJobs it is worth a good part of the time, and up to
	// possibleJobs a try.
	sureJobs, likelyJobs, possibleJobs = 9, 20, 64

	// From sharedJobs up, threads gain more by improving different parts of one
	// order than by each trying its luck.
	sharedJobs = 150

	beamMemory = 256 << 20
)

// Best divides the run between the searches that suit the rules and the size. With
// few jobs it tries a proof first. Flow time and tardiness then go to [rounds] of
// beams and annealing, and the makespan to iterated greedy or to a tour.
//
// For the makespan an iteration is a step of each thread's search. Otherwise it is
// a fixed amount of work; see iterationTime.
func Best(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	return Solve(ctx, in, run, func(ctx context.Context, first *Searcher) {
		first.begin(ctx)
		var cities *salesman
		if first.isTour() {
			// Past this share of the run, the assignment is finished greedily.
			cities = first.newSalesman(budget.New(ctx, 0).Share(0.6, 0))
		}
		if cities != nil {
			first.best.Raise(cities.least)
		}
		first.onThreads(ctx, run, func(s *Searcher, thread int) {
			whole := budget.New(ctx, run.Iterations)
			improve := func(b *budget.Budget) {
				if cities != nil {
					s.improveTour(cities, b)
				} else {
					s.iterate(b, defaultRemove, defaultTemperature)
				}
			}
			if thread == run.Threads-1 && len(s.free) <= possibleJobs && (!s.summed || len(s.free) <= likelyJobs) {
				improve(s.warmUp(whole))
				s.prove(s.proofBudget(whole, run.Threads))
			}
			if !s.summed {
				improve(whole.Share(1, run.Iterations))
			} else if ctx.Err() == nil {
				s.searchInRounds(budget.NewPaced(ctx, run.Iterations, iterationTime), thread, run.Threads)
			}
		})
	})
}

// begin builds the orders that the searches start from.
func (s *Searcher) begin(ctx context.Context) {
	s.Construct(ctx)
	if !s.summed && len(s.free) > possibleJobs && !s.isTour() && ctx.Err() == nil {
		s.dispatch(ctx)
	}
}

// warmUp is for finding a good order to prune with, before a proof.
func (s *Searcher) warmUp(b *budget.Budget) *budget.Budget {
	steps := int64(len(s.free) * len(s.free))
	return b.Share(0.1, min(steps, cmp.Or(b.Steps(), steps)))
}

func (s *Searcher) proofBudget(b *budget.Budget, threads int) *budget.Budget {
	const nodesPerStep = 20
	nodes := min(b.Steps(), math.MaxInt64/nodesPerStep) * nodesPerStep
	switch n := len(s.free); {
	case n <= sureJobs:
		return b.Share(1, 0)
	case n <= likelyJobs && threads > 1:
		return b.Share(1, nodes)
	case n <= likelyJobs:
		return b.Share(0.5, nodes)
	default:
		return b.Share(0.03, (nodes+nodesPerStep-1)/nodesPerStep)
	}
}

// IteratedGreedy runs that search on each thread. It heeds the parameters
// remove and temperature (in tenths of the mean time) unless they are zero.
func IteratedGreedy(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	remove := cmp.Or(run.Values.Integer("remove"), defaultRemove)
	temperature := cmp.Or(run.Values.Number("temperature")/10, defaultTemperature)
	return Solve(ctx, in, run, func(ctx context.Context, first *Searcher) {
		first.begin(ctx)
		first.onThreads(ctx, run, func(s *Searcher, _ int) {
			s.iterate(budget.New(ctx, run.Iterations), remove, temperature)
		})
	})
}

// Exact is branch and bound from a quickly improved start. An iteration is a
// node. If it is stopped, it returns its best order and a true bound.
func Exact(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	proven := true
	out := Solve(ctx, in, run, func(ctx context.Context, s *Searcher) {
		s.Construct(ctx)
		whole := budget.New(ctx, run.Iterations)
		s.iterate(s.warmUp(whole), defaultRemove, defaultTemperature)
		proven = s.prove(whole)
	})
	out.CutShort = !proven
	return out
}

// Solve starts search from the bound and the starting order, unless those
// leave nothing to do.
func Solve(
	ctx context.Context, in *engine.Instance, run engine.Run, search func(context.Context, *Searcher),
) engine.Outcome {
	best, ctx := incumbent.New(ctx, in, run)
	s := NewProblem(in).newSearcher(best, run.Seed, 0)
	best.Raise(s.Objective(s.least()))
	s.Offer(s.Incumbent())
	if len(s.free) < 2 {
		best.Prove()
	}
	if !best.Proven() {
		search(ctx, s)
	}
	return best.Outcome()
}

// onThreads runs work on s and on a new searcher for each further thread.
func (s *Searcher) onThreads(ctx context.Context, run engine.Run, work func(s *Searcher, thread int)) {
	if run.Threads > 1 && len(s.free) >= sharedJobs {
		s.shared = &sharedOrder{threads: run.Threads}
	}
	for thread := 1; thread < run.Threads && ctx.Err() == nil; thread++ {
		s.best.Go(func() {
			other := s.newSearcher(s.best, run.Seed, thread)
			other.shared = s.shared
			work(other, thread)
		})
	}
	s.best.Go(func() { work(s, 0) })
	s.best.Wait()
}
