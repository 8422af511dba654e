package portfolio

import (
	"context"
	"time"
)

// The shares of a round that go to the branch and bound.
const (
	boundShare = 0.03 // to raise the bound
	earlyShare = 0.25 // at the start of a longer run, when most proofs are found
	proofShare = 0.75 // for as long as a proof is in reach

	early = 100 * time.Millisecond
	slice = 500 * time.Microsecond // between two looks at the prospects
)

// prove gives the branch and bound its part of the round.
func (w *worker) prove(ctx context.Context, end time.Duration) {
	share := boundShare
	if end <= early && end < w.clock.length {
		share = earlyShare
	}
	sure, most := w.clock.part(share, end), w.clock.part(proofShare, end)
	for now := w.clock.now(); ctx.Err() == nil && (now < sure || now < most && w.inReach()); {
		until := sure
		if now >= sure {
			until = most
		}
		work := 1 + int64(float64(min(slice, until-now))/w.proofPace)
		w.proof.Step(ctx, work)
		w.clock.count(work, proofPace)
		before := now
		now = w.clock.now()
		w.proofPace += (float64(now-before)/float64(work) - w.proofPace) / 8
	}
}

// inReach reports whether all threads together could finish the proof in time.
func (w *worker) inReach() bool {
	return w.proof.Remaining()*w.proofPace < float64(w.threads)*float64(w.clock.length-w.clock.now())
}
