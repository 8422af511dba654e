package portfolio

import (
	"context"
	"time"
)

// The shares of a round that go to proving. They were found by trial.
const (
	boundShare = 0.04 // to raise the bound
	earlyShare = 0.25 // at the start of a longer run, when most proofs are found
	proofShare = 0.8  // when a proof is in reach, or nothing else is left to gain

	// This part of the share goes to a beam under the incumbent, which is a proof
	// if it has room for every node.
	tightPart = 0.2

	early = 100 * time.Millisecond
	slice = 500 * time.Microsecond // between two looks at the prospects
	// With up to fewJobs, an incumbent that has stood for a round is as a rule optimal.
	fewJobs = 24
)

// prove works on the bound for a part of the round. It goes on for longer while
// the estimated size of the tree that is left fits in the run.
func (w *worker) prove(ctx context.Context, end time.Duration) {
	share := boundShare
	if end <= early && end < w.budget.End() {
		share = earlyShare
	}
	sure, most := w.budget.Part(share, end), w.budget.Part(proofShare, end)
	if width := w.affordable(w.budget.Part(tightPart, sure)) / w.beam.Cost(1); width > 0 {
		w.pass(ctx, w.guide.Vary(w.rand, variety), width, ends{}, w.upper())
	}
	if w.p.Jobs <= fewJobs && w.upper() == w.before {
		sure = most
	}
	w.before = w.upper()
	for ctx.Err() == nil {
		now := w.budget.Now()
		if now >= sure && (now >= most || !w.inReach()) {
			return
		}
		work := 1 + w.proofGauge.Within(min(slice, end/8))
		w.proof.Step(ctx, work)
		w.proofGauge.Record(w.budget, work, now)
	}
}

// inReach reports whether all threads together could finish the proof in time.
func (w *worker) inReach() bool {
	each := w.proofGauge.Within(w.budget.End() - w.budget.Now())
	return w.proof.Remaining() < float64(w.threads)*float64(each)
}
