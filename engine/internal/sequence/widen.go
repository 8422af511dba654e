package sequence

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/incumbent"
)

// Beam widens a forward beam search as far as memory, in bytes, allows. An
// iteration is a pass, twice as wide as the one before.
func Beam(ctx context.Context, in *engine.Instance, run engine.Run, memory int64) engine.Outcome {
	return Solve(ctx, in, run, func(ctx context.Context, s *Searcher) {
		s.newBeam(budget.New(ctx, run.Iterations), s.Coefficients()).widen(memory)
	})
}

// widen runs ever wider passes, a step of the budget each. Against the clock
// the last has a width that fills the time.
func (b *beam) widen(memory int64) {
	// A pass that is cut off yields nothing, so some time is kept in hand. If no
	// more than a doubling and a quadrupling fit, one pass takes the place of both.
	const safety, lastGrowth = 0.85, 6
	widest := b.widest(memory)
	order, _ := b.s.Incumbent()
	for width := 1; b.budget.Take(1); {
		began := time.Now()
		order, _ = b.pass(width, order)
		growth := 2.0
		if left, timed := b.budget.TimeLeft(); timed {
			if fits := safety * float64(left) / float64(time.Since(began)+1); fits < lastGrowth {
				growth = fits
			}
		}
		wider := min(int(float64(width)*growth), widest)
		if wider <= width {
			return
		}
		width = wider
	}
}

// TrialPass serves the fitting of coefficients. It returns the order of one pass of
// a beam whose guide has learnt from the order like, and its objective.
func (p *Problem) TrialPass(ctx context.Context, c Coefficients, like []int, width int) ([]int, Time) {
	best, _ := incumbent.New(ctx, p.in, engine.Run{})
	defer best.Outcome()
	order, cost := p.newSearcher(best, 0, 0).newBeam(budget.New(ctx, 0), c).pass(width, like)
	return order, p.Objective(cost)
}
