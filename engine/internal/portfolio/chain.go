package portfolio

import (
	"context"
	"math/rand/v2"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/greedy"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/incumbent"
)

// The work of a first sequence: some milliseconds, or up to half a second.
const quickStart, thoroughStart = 6_000_000, 250_000_000

// cooling is the temperature at the start and the end of a run of iterated
// greedy, as a multiple of greedy.Spread.
type cooling struct{ from, to float64 }

// at returns the temperature when a part of the run is gone. It falls fast at
// first and then slowly.
func (c cooling) at(gone float64) float64 {
	// The conversions forbid fused multiply-adds, which round differently.
	return c.from * c.to / (float64(c.to*(1-gone)) + float64(c.from*gone))
}

// The schedules were found by trial on generated matrices.
var (
	hot  = cooling{1.25, 0.375} // for jobs that differ in size, where the spread is small
	warm = cooling{0.25, 0.075} // leads away from a sequence
	mild = cooling{0.08, 0.025} // stays near it
)

func random(run engine.Run, thread int) *rand.Rand {
	return rand.New(rand.NewPCG(uint64(run.Seed), uint64(thread)))
}

// findGreedily runs a chain on each thread. An iteration is one of each chain.
func findGreedily(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
	schedule, scale := warm, greedy.Spread(p)
	if fixed := run.Values.Number("temperature"); fixed > 0 {
		schedule, scale = cooling{fixed, fixed}, float64(p.Total)/float64(10*len(p.Times))
	}
	for thread := range run.Threads {
		best.Go(func() {
			chain := greedy.New(p, best, run.Values.Integer("remove"), random(run, thread))
			complete := chain.Construct(ctx, quickStart)
			if !complete {
				chain.Construct(ctx, thoroughStart)
			}
			for steps := budget.New(ctx, run.Iterations); steps.Take(1); {
				chain.Iterate(ctx, scale*schedule.at(steps.Used()))
			}
		})
	}
}

// anneal runs iterated greedy from the incumbent. A high temperature pays only
// if there is time to bring every job back to a good place.
func (w *worker) anneal(ctx context.Context, until, _ time.Duration) {
	const settling = 2500 // nanoseconds for each operation and each 25 jobs; found by trial
	schedule := mild
	if until-w.budget.Now() > time.Duration(settling*len(w.p.Times)*max(1, w.p.Jobs/25)) {
		schedule = warm
	}
	w.chain.Adopt()
	w.iterate(ctx, schedule, until)
}

// annealFar is anneal for a chain with long-range moves.
func (w *worker) annealFar(ctx context.Context, until, _ time.Duration) {
	w.chain.Adopt()
	w.iterate(ctx, hot, until)
}

// iterate runs the worker's chain until end.
func (w *worker) iterate(ctx context.Context, schedule cooling, end time.Duration) {
	began := w.budget.Now()
	for now := began; now < end && ctx.Err() == nil; now = w.budget.Now() {
		before := w.chain.Work()
		w.chain.Iterate(ctx, w.spread*schedule.at(float64(now-began)/float64(end-began)))
		w.budget.Spend(w.chain.Work()-before, greedyPace)
	}
	w.found = min(w.found, w.chain.Record())
}
