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
	"flowshop/engine/internal/solving/budget"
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

	// Above this correlation between the machines, jobs are long or short as a whole.
	// The makespan then hangs on the few longest, which the beam's guide does not see,
	// and iterated greedy gets all the time. Independent times are within 0.15 of zero,
	// and lots of different sizes near 0.6.
	sizedJobs = 0.3

	beamMemory = 1 << 30 // for all threads together

	// The shares of a round, before rewards are counted, as found by trial.
	// Annealing suits few jobs: its share is annealJobs / n, or leastAnneal.
	restartShare = 0.25
	windowShare  = 0.65
	annealJobs   = 10.0
	leastAnneal  = 0.05
	// A reward runs from 1/mostReward to mostReward, so that no search is starved.
	mostReward = 2.0
)

// What work takes on one fast core with AVX-512. A run that is limited by
// iterations counts its work at these paces, and never reads the clock.
const (
	iterationTime = 25 * time.Microsecond
	greedyPace    = 1.6  // nanoseconds for a unit of greedy.Search.Work
	beamPace      = 0.11 // nanoseconds for a unit of a beam's work
	proofPace     = 0.05 // nanoseconds for a unit of a proof's work
)

// findBest is an algorithm portfolio (Gomes and Selman 2001) for the makespan of
// a bare matrix. Its searches share one incumbent: a good order sharpens the
// pruning of the beam and the proof, and a beam's result restarts iterated greedy.
//
// Each thread works in rounds. A round first works on the proof. It divides the
// rest between a wide beam from scratch, beams over windows of the best order, and
// iterated greedy, in proportion to a fixed share times a reward for recent success.
func findBest(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
	if ctx.Err() != nil {
		return
	}
	best.Raise(p.Ticks(branching.Bound(p)))
	proof, guides, spread := branching.NewProof(p, best), branching.Guides(p), greedy.Spread(p)
	sized := !p.Blocking && greedy.Correlation(p) > sizedJobs
	for thread := range run.Threads {
		best.Go(func() {
			if ctx.Err() != nil {
				return
			}
			r := random(run, thread)
			w := &worker{
				p: p, best: best, threads: run.Threads, spread: spread, rand: r, proof: proof,
				budget:      budget.NewPaced(ctx, run.Iterations, iterationTime),
				chain:       greedy.New(p, best, 0, r),
				beam:        branching.NewBeam(p, best, beamMemory/int64(run.Threads)),
				guide:       guides[thread%len(guides)],
				beamGauge:   budget.NewGauge(beamPace),
				windowGauge: budget.NewGauge(beamPace),
				proofGauge:  budget.NewGauge(proofPace),
			}
			if sized {
				w.chain, w.sized = greedy.NewLongRange(p, best, r), true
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
	sized   bool    // see sizedJobs
	rand    *rand.Rand
	budget  *budget.Budget

	chain *greedy.Search
	proof *branching.Proof
	beam  *branching.Beam
	guide branching.Guide

	beamGauge, windowGauge, proofGauge budget.Gauge

	before    int64 // the incumbent's makespan when the last round began
	found     int64 // the least makespan of the present phase
	restarted bool  // whether a beam has been through all the jobs
}

// phase is the part of a round that goes to one search.
type phase struct {
	// search works until the first time that it is given. The second is the end of the round.
	search func(ctx context.Context, until, end time.Duration)
	share  float64
	reward float64 // It rises when the search betters the incumbent, and otherwise falls.
}

func (t *phase) weight() float64 { return float64(t.share * t.reward) }

func (w *worker) run(ctx context.Context) {
	w.chain.Construct(ctx, quickStart)
	w.budget.Spend(w.chain.Work(), greedyPace)
	if w.p.Jobs <= sureJobs {
		w.proof.Step(ctx, math.MaxInt64)
	}
	phases := []phase{
		{w.restart, restartShare, 1},
		{w.searchWindows, windowShare, 1},
		{w.anneal, max(annealJobs/float64(w.p.Jobs), leastAnneal), 1},
	}
	if w.sized {
		phases = []phase{{w.annealFar, 1, 1}}
	} else {
		w.sweep(ctx)
	}
	for ctx.Err() == nil && w.budget.Now() < w.budget.End() {
		end := w.budget.End()
		for end/growth > max(2*w.budget.Now(), firstRound) {
			end /= growth
		}
		w.prove(ctx, end)
		for k := range phases {
			w.try(ctx, phases[k:], end)
		}
	}
}

// try gives the first of the phases its part of the time until end.
func (w *worker) try(ctx context.Context, phases []phase, end time.Duration) {
	if ctx.Err() != nil {
		return
	}
	var total float64
	for k := range phases {
		total += phases[k].weight()
	}
	t, before := &phases[0], w.upper()
	w.found = before
	t.search(ctx, w.budget.Part(t.weight()/total, end), end)
	goal := 1 / mostReward
	if w.found < before {
		goal = mostReward
	}
	t.reward = (t.reward + goal) / 2
}

// upper returns the incumbent's makespan in the matrix's unit.
func (w *worker) upper() int64 { return w.p.Units(w.best.Value()) }
