package branching

import (
	"context"
	"math"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
)

// IterateBeams starts iterative beam search as workers of best. An iteration is
// one doubling of the width. The guides "g4" and "gap" are the published ones,
// which have nothing to vary and so use one thread; any other name means
// Guides. All beams together hold at most about memory bytes.
func IterateBeams(
	ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run, guideName string, memory int64,
) {
	best.Raise(p.Ticks(Bound(p)))
	guides := Guides(p)
	workers := run.Threads
	if guide, named := map[string]Guide{"g4": G4, "gap": Gap}[guideName]; named {
		guides, workers = []Guide{guide}, 1
	}
	for worker := range workers {
		guide := guides[worker%len(guides)]
		// This offset also seeds the tuning, so no two workers tune alike.
		guide.offsets[estimateOffset] += float64(worker/len(guides)) / 10
		best.Go(func() { widen(ctx, NewBeam(p, best, memory/int64(workers)), guide, run.Iterations) })
	}
}

// widen doubles the beam so many times, or without end if that is 0, and tunes
// the guide on the way. As a pass that is cut off yields nothing, the last
// before a deadline is made to fit.
func widen(ctx context.Context, beam *Beam, guide Guide, rounds int64) {
	const (
		margin        = 0.85          // A wider pass misses the cache more often, and is a little slower for each node.
		timeableWork  = 8 * sliceWork // The time of a shorter pass is mostly noise.
		nextTwoPasses = 4             // A doubling, its tuning and a last pass no narrower take about so many widths.
	)
	deadline, timed := ctx.Deadline()
	for width, round, tuning := 1, int64(1), true; ctx.Err() == nil; round++ {
		if tuning {
			guide, _ = beam.Tune(ctx, guide, beam.Cost(width))
		}
		began := time.Now()
		pass := beam.Pass(ctx, guide, width)
		if width >= beam.MaxWidth() || round == rounds {
			return
		}
		// A pass that dies out early says little about the pace of the next.
		whole := time.Since(began).Seconds() * float64(beam.Cost(width)) / float64(max(pass.Work, 1))
		affordable := margin * time.Until(deadline).Seconds() / (whole + 1e-9) * float64(width)
		width *= 2
		if timed && pass.Work > timeableWork && affordable < nextTwoPasses*float64(width) {
			width, tuning = int(min(max(affordable, 1), float64(beam.MaxWidth()))), false
		}
	}
}

// BranchAndBound starts a Proof as workers of best. An iteration is about one node.
func BranchAndBound(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
	best.Raise(p.Ticks(Bound(p)))
	proof := NewProof(p, best)
	work := int64(math.MaxInt64)
	if run.Iterations > 0 {
		node := proof.work(p.Jobs / 2)
		work = max(1, min(run.Iterations, work/node)*node/int64(run.Threads))
	}
	best.Go(func() { proveWithBeams(ctx, proof, work) })
	for range run.Threads - 1 {
		best.Go(func() { proof.Step(ctx, work) })
	}
}

// proveWithBeams takes turns between the proof and ever wider beams, which find
// the good sequences that the proof would only reach at its end.
func proveWithBeams(ctx context.Context, proof *Proof, work int64) {
	const (
		proofShare = 6 // The proof gets so many times the work of the beams; found by trial.
		beamMemory = 256 << 20
	)
	beam, guides := NewBeam(proof.p, proof.best, beamMemory), Guides(proof.p)
	for turn, width := 0, 1; work > 0 && ctx.Err() == nil; turn++ {
		if width > beam.MaxWidth() && turn > 0 {
			proof.Step(ctx, work)
			return
		}
		pass := beam.Pass(ctx, guides[turn%len(guides)], width)
		share := min(work, proofShare*pass.Work+1)
		proof.Step(ctx, share)
		work -= share
		width += 1 + width/2
	}
}
