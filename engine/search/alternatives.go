package search

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/line"
	"flowshop/engine/internal/portfolio"
)

// Alternatives returns up to n plans of which none beats another on lateness,
// finish and changeover together, the best by the instance's goals first. The
// run's limits hold for the whole call; without any, it takes four times as long
// as the method "best". If ctx ends first, it returns those found so far. It
// returns none for a run that [engine.Method.Solve] refuses.
func Alternatives(ctx context.Context, in *engine.Instance, n int, run engine.Run) []engine.Result {
	const parts = 4 // the first goes to the goals themselves
	began, best := time.Now(), line.Best(portfolio.Best)
	if run.Time == 0 && run.Iterations == 0 {
		run.Time = parts * best.DefaultTime(in)
	}
	opening := run
	opening.Time, opening.Iterations = (run.Time+parts-1)/parts, (run.Iterations+parts-1)/parts
	first, err := best.Solve(ctx, in, opening)
	if err != nil || n < 1 {
		return nil
	}
	limited := ctx
	if run.Time > 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithDeadline(ctx, began.Add(run.Time))
		defer cancel()
	}
	var results []engine.Result
	for _, s := range line.Alternatives(limited, first.Schedule, n, run) {
		results = append(results, engine.Result{
			Method: best.ID, Schedule: s, Bound: first.Bound, Optimal: s.Objective() == first.Bound,
			CutShort: ctx.Err() != nil, Elapsed: time.Since(began),
		})
	}
	return results
}
