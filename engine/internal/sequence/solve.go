package sequence

import (
	"cmp"
	"context"
	"math"
	"math/bits"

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

// Best divides the run between the searches that suit the rules and the size.
// An iteration is a step of each thread's main search.
func Best(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	return Solve(ctx, in, run, func(ctx context.Context, first *Searcher) {
		first.begin(ctx, run)
		var cities *salesman
		if first.isTour() {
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
			widen := func() {
				if in.Objective() == engine.Flowtime && ctx.Err() == nil {
					b := s.newBeam(s.beamBudget(whole))
					// Each thread has a guide of its own.
					b.guide.trust += 0.2 * float64(1-2*(thread%2)) * float64(thread) / float64(run.Threads)
					b.widen(beamMemory / int64(run.Threads))
				}
			}
			prove := func() {
				if thread == run.Threads-1 && len(s.free) <= possibleJobs {
					improve(s.warmUp(whole))
					s.prove(s.proofBudget(whole, run.Threads))
				}
			}
			if len(s.free) <= likelyJobs {
				prove()
				widen()
			} else {
				widen()
				prove()
			}
			improve(whole.Share(1, run.Iterations))
		})
	})
}

// begin builds the orders that the searches start from.
func (s *Searcher) begin(ctx context.Context, run engine.Run) {
	const mostDispatches = 30
	s.Construct(ctx)
	if len(s.free) > possibleJobs && !s.isTour() && ctx.Err() == nil {
		dispatches := min(cmp.Or(run.Iterations, mostDispatches), mostDispatches)
		s.fitDispatch(budget.New(ctx, 0).Share(0.15, dispatches))
	}
}

// beamBudget leaves more to the other searches if jobs wait for their release,
// which the guide does not foresee.
func (s *Searcher) beamBudget(b *budget.Budget) *budget.Budget {
	passes := int64(bits.Len64(uint64(b.Steps())))
	if s.in.Rules()&engine.RuleRelease != 0 {
		return b.Share(0.3, passes)
	}
	return b.Share(0.85, passes)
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
		first.begin(ctx, run)
		first.onThreads(ctx, run, func(s *Searcher, _ int) {
			s.iterate(budget.New(ctx, run.Iterations), remove, temperature)
		})
	})
}

// Beam widens a forward beam search as far as memory, in bytes, allows. An
// iteration is a pass, twice as wide as the one before.
func Beam(ctx context.Context, in *engine.Instance, run engine.Run, memory int64) engine.Outcome {
	return Solve(ctx, in, run, func(ctx context.Context, s *Searcher) {
		complete := s.newBeam(budget.New(ctx, run.Iterations)).widen(memory)
		if complete {
			s.best.Prove()
		}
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
