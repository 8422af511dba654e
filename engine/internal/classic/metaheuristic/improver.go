// Package metaheuristic holds the classic searches that newer methods are
// compared with: simulated annealing, tabu search and the genetic algorithm.
// They heed every rule, and use one thread.
package metaheuristic

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/sequence"
)

// improver completes a method that improves on the run's start or, without
// one, on an order built by insertion.
func improver(m engine.Method, improve func(context.Context, *sequence.Searcher, engine.Run)) engine.Method {
	m.Heeds = engine.AllRules
	m.DefaultTime = func(in *engine.Instance) time.Duration {
		return min(time.Second+time.Duration(in.NumJobs()*in.NumMachines())*time.Millisecond/2, 10*time.Second)
	}
	m.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		var from engine.Sequence
		out := sequence.Solve(ctx, in, run, func(ctx context.Context, s *sequence.Searcher) {
			if run.Start == nil {
				s.Construct(ctx)
			}
			order, _ := s.Incumbent()
			from = s.Whole(order)
			improve(ctx, s, run)
		})
		out.From = from
		return out
	}
	return m
}
