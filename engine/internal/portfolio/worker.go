package portfolio

import (
	"context"
	"math"
	"math/rand/v2"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/branching"
	"flowshop/engine/internal/matrix/greedy"
	"flowshop/engine/internal/solving/incumbent"
)

const (
	// Each round ends growth times as late as the one before, and the last with
	// the run. So a run that is stopped early has still tried everything, and one
	// that is not spends most of its time on its widest beams.
	growth     = 4
	firstRound = time.Millisecond

	// So few jobs are proven at once, however few the iterations.
	sureJobs = 9

	beamMemory = 1 << 30 // for all threads together

	// The shares of a round, before merit is counted. Annealing suits few jobs:
	// its share is annealJobs over their number, or leastAnneal.
	restartShare = 0.25
	reworkShare  = 0.65
	annealJobs   = 10.0
	leastAnneal  = 0.05
	// Merit runs from 1/mostMerit to mostMerit.
	mostMerit = 2.0
)

func findBest(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
	if ctx.Err() != nil {
		return
	}
	best.Raise(p.Ticks(branching.Bound(p)))
	proof, guides, spread := branching.NewProof(p, best), branching.Guides(p), greedy.Spread(p)
	for thread := range run.Threads {
		best.Go(func() {
			if ctx.Err() != nil {
				return
			}
			r := random(run, thread)
			w := &worker{
				p: p, best: best, threads: run.Threads, spread: spread, rand: r, clock: newClock(ctx, run.Iterations),
				chain: greedy.New(p, best, 0, r), proof: proof,
				beam: branching.NewBeam(p, best, beamMemory/int64(run.Threads)), guide: guides[thread%len(guides)],
				beamGauge: newGauge(beamPace), windowGauge: newGauge(beamPace), proofGauge: newGauge(proofPace),
			}
			if thread >= len(guides) {
				w.guide = w.guide.Vary(r, variety)
			}
			w.run(ctx)
		})
	}
}

// worker divides one thread's time between the searches.
type worker struct {
	p       *matrix.Matrix
	best    *incumbent.Incumbent
	threads int
	spread  float64 // see greedy.Spread
	rand    *rand.Rand
	clock   clock

	chain *greedy.Search
	proof *branching.Proof
	beam  *branching.Beam
	guide branching.Guide

	before                             int64 // the incumbent's makespan when the last round began
	found                              int64 // the least makespan of the present spell
	beamGauge, windowGauge, proofGauge gauge
	restarted                          bool // a beam has been through all the jobs
}

// tactic is one way to look for a better sequence.
type tactic struct {
	// spell works until the first time that it is given. The second is the end of the round.
	spell func(ctx context.Context, until, end time.Duration)
	share float64
	merit float64 // rises when a spell betters the incumbent, and otherwise falls
}

func (t *tactic) weight() float64 { return float64(t.share * t.merit) }

func (w *worker) run(ctx context.Context) {
	w.chain.Construct(ctx, quickStart)
	w.clock.count(w.chain.Work(), greedyPace)
	if w.p.Jobs <= sureJobs {
		w.proof.Step(ctx, math.MaxInt64)
	}
	w.sweep(ctx)
	tactics := []tactic{{w.restart, restartShare, 1}, {w.rework, reworkShare, 1}, {w.anneal, max(annealJobs/float64(w.p.Jobs), leastAnneal), 1}}
	for ctx.Err() == nil && w.clock.now() < w.clock.length {
		end := w.clock.length
		for end/growth > max(2*w.clock.now(), firstRound) {
			end /= growth
		}
		w.prove(ctx, end)
		for k := range tactics {
			w.try(ctx, tactics[k:], end)
		}
	}
}

// try gives the first of the tactics its part of the time until end.
func (w *worker) try(ctx context.Context, tactics []tactic, end time.Duration) {
	if ctx.Err() != nil {
		return
	}
	var total float64
	for k := range tactics {
		total += tactics[k].weight()
	}
	t, before := &tactics[0], w.upper()
	w.found = before
	t.spell(ctx, w.clock.part(t.weight()/total, end), end)
	goal := 1 / mostMerit
	if w.found < before {
		goal = mostMerit
	}
	t.merit = (t.merit + goal) / 2
}

// upper returns the incumbent's makespan in the matrix's unit.
func (w *worker) upper() int64 { return w.p.Units(w.best.Value()) }
