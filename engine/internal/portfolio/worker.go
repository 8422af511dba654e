package portfolio

import (
	"cmp"
	"context"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/greedy"
	"flowshop/engine/internal/incumbent"
	"flowshop/engine/internal/plain"
	"flowshop/engine/internal/tree"
)

const (
	// Each round is growth times as long as all before it, and the last ends with
	// the run. So a run that is stopped early has still tried everything, and one
	// that is not spends most of its time on one wide beam and one long chain.
	growth     = 4
	firstRound = time.Millisecond

	beamMemory = 1 << 30 // for all threads together
)

func findBest(ctx context.Context, p *plain.Matrix, best *incumbent.Incumbent, run engine.Run) {
	best.Raise(p.Ticks(tree.Bound(p)))
	proof := tree.NewProof(p, best)
	for thread := range run.Threads {
		best.Go(func() {
			if ctx.Err() != nil {
				return
			}
			w := &worker{
				p: p, best: best, thread: thread, threads: run.Threads, clock: newClock(ctx, run.Iterations),
				chain: greedy.New(p, best, greedy.Settings{}, random(run, thread)),
				proof: proof, beam: tree.NewBeam(p, best, beamMemory/int64(run.Threads)),
				beamShare: 0.5, beamPace: treePace, proofPace: treePace,
			}
			for _, guide := range tree.Guides(p) {
				w.guides = append(w.guides, ratedGuide{Guide: guide})
			}
			w.run(ctx)
		})
	}
}

// worker divides one thread's time between the searches.
type worker struct {
	p               *plain.Matrix
	best            *incumbent.Incumbent
	thread, threads int
	clock           clock

	chain *greedy.Search
	proof *tree.Proof
	beam  *tree.Beam

	guides              []ratedGuide // the most successful first
	beamShare           float64      // of a round, after the proof
	beamPace, proofPace float64      // nanoseconds for a unit of work, as last seen
}

// ratedGuide is a guide with a fading sum of the makespans that it has led to.
type ratedGuide struct {
	tree.Guide
	score int64
}

func (w *worker) run(ctx context.Context) {
	w.chain.Construct(ctx)
	w.clock.count(w.chain.Work(), greedyPace)
	for ctx.Err() == nil && w.clock.now() < w.clock.length {
		end := w.clock.length
		for end/growth > max(2*w.clock.now(), firstRound) {
			end /= growth
		}
		w.prove(ctx, end)
		if start := w.widen(ctx, end); start.Sequence != nil {
			w.polish(ctx, start, end)
		}
		if w.chain.Record() > w.upper() {
			w.chain.Adopt()
		}
		w.iterate(ctx, end)
	}
}

// upper returns the incumbent's makespan in the matrix's unit.
func (w *worker) upper() int64 { return w.p.Units(w.best.Value()) }

// prove gives the branch and bound a small part of the round, to raise the
// bound, and most of it for as long as a proof is in reach.
func (w *worker) prove(ctx context.Context, end time.Duration) {
	const (
		brief     = 100 * time.Millisecond // most proofs take less
		sliceTime = 500 * time.Microsecond
	)
	share := 0.04
	if end <= brief && end < w.clock.length {
		share = 0.25
	}
	sure, most := w.clock.part(share, end), w.clock.part(0.75, end)
	for now := w.clock.now(); ctx.Err() == nil && (now < sure || now < most && w.inReach()); {
		work := 1 + int64(float64(min(sliceTime, most-now))/w.proofPace)
		w.proof.Step(ctx, work)
		w.clock.count(work, treePace)
		before := now
		now = w.clock.now()
		w.proofPace += (float64(now-before)/float64(work) - w.proofPace) / 8
	}
}

func (w *worker) inReach() bool {
	return w.proof.Remaining()*w.proofPace < float64(w.threads)*float64(w.clock.length-w.clock.now())
}

// widen runs beams as wide as their share of the round allows, and returns the
// best pass. Early rounds compare the guides; the last trusts one.
func (w *worker) widen(ctx context.Context, end time.Duration) (best tree.Pass) {
	guides := w.guides
	if end == w.clock.length {
		guides = guides[w.thread%len(guides):][:1]
	}
	allowed := float64(w.clock.part(w.beamShare, end)-w.clock.now()) / w.beamPace
	width := int(min(allowed/float64(len(guides))/float64(w.beam.Cost(1)), float64(w.beam.MaxWidth())))
	if width == 0 {
		if guides, width = guides[:1], 1; allowed < float64(w.beam.Cost(1)) {
			return best
		}
	}
	// A sequence a little worse than the incumbent is still a good new start.
	ceiling := w.upper() + w.upper()/100
	for k := range guides {
		began := w.clock.now()
		pass := w.beam.PassBetween(ctx, guides[k].Guide, width, nil, nil, ceiling)
		w.clock.count(pass.Work, treePace)
		if pass.Sequence != nil {
			w.beamPace = float64(w.clock.now()-began+1) / float64(pass.Work)
			if best.Sequence == nil || pass.Makespan < best.Makespan {
				best = pass
			}
		}
		if len(guides) > 1 {
			guides[k].score = guides[k].score/2 + cmp.Or(pass.Makespan, ceiling)
		}
	}
	slices.SortStableFunc(w.guides, func(a, b ratedGuide) int { return cmp.Compare(a.score, b.score) })
	if best.Sequence == nil {
		w.reward(false)
	}
	return best
}

// polish lets iterated greedy try a beam's sequence for a part of the round.
func (w *worker) polish(ctx context.Context, start tree.Pass, end time.Duration) {
	w.chain.Resume(start.Sequence, start.Makespan)
	w.iterate(ctx, w.clock.part(0.4, end))
	w.reward(w.chain.Record() <= w.upper())
}

// reward moves the beams' share towards its greatest or its least.
func (w *worker) reward(paid bool) {
	goal := 0.1
	if paid {
		goal = 0.75
	}
	w.beamShare = (w.beamShare + goal) / 2
}

func (w *worker) iterate(ctx context.Context, end time.Duration) {
	for ctx.Err() == nil && w.clock.now() < end {
		before := w.chain.Work()
		w.chain.Iterate(ctx)
		w.clock.count(w.chain.Work()-before, greedyPace)
	}
}
