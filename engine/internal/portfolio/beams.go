package portfolio

import (
	"context"
	"math"
	"time"

	"flowshop/engine/internal/matrix/branching"
)

const (
	// The parts of a restart that go to tuning the guide, in the last round and
	// before, and the part of the rest that goes to the beam.
	lateTuning  = 0.15
	earlyTuning = 0.6
	beamPart    = 0.85
	// A narrow beam gains so much by widening that it may take narrowPart of the
	// round, and the first of all that much of the run.
	narrow, narrowPart = 16, 0.7

	sweepPart = 0.1 // of the run

	// A window holds from leastWindow to mostWindow of the jobs.
	leastWindow = 0.4
	mostWindow  = 0.97
	// overhang makes windows at either end of the sequence more likely.
	overhang = 0.3
	// A spell that could afford a beam of width D makes passRate * sqrt(D) passes.
	passRate = 1.3
	// A window is cut down until it allows a beam of leastWidth.
	leastWidth = 8.0
	variety    = 0.7 // see branching.Guide.Vary
	// After a pass, iterated greedy has polishJobs over the number of jobs of its time.
	polishJobs = 30.0
	// In multiples of the spread: how much worse than its start a pass may end,
	// and the temperature at which its polished result is kept.
	slack = 0.5
	drift = 0.05
)

// restart fits the guide to the instance, and builds a sequence afresh with the
// widest beam that there is time for.
func (w *worker) restart(ctx context.Context, until, end time.Duration) {
	part := earlyTuning
	if end == w.clock.length {
		part = lateTuning
	}
	began := w.clock.now()
	guide, tuned := w.beam.Tune(ctx, w.guide, w.affordable(w.clock.part(part, until)))
	if w.guide = guide; tuned.Work > 0 {
		w.note(&w.beamGauge, tuned, began)
	}

	cost := w.beam.Cost(1)
	width := max(w.affordable(w.clock.part(beamPart, until))/cost, min(narrow, w.affordable(w.clock.part(narrowPart, end))/cost))
	if !w.restarted && w.affordable(w.clock.part(narrowPart, w.clock.length)) >= cost {
		width, w.restarted = max(width, 1), true
	}
	if width < 1 {
		return
	}
	// A sequence a little worse than the incumbent is still worth polishing.
	if pass := w.pass(ctx, w.guide, width, nil, nil, w.upper()+w.upper()/100); pass.Sequence != nil {
		w.chain.Resume(pass.Sequence, pass.Makespan)
		w.iterate(ctx, mild, until)
	}
}

// sweep stands in for a beam over all jobs where that would take much of the run
// or more: it takes a beam of width 1 through one window after another.
func (w *worker) sweep(ctx context.Context) {
	const fewest = 32
	n, work := w.p.Jobs, w.affordable(w.clock.part(sweepPart, w.clock.length))
	size := n
	for size > fewest && w.windowCost(size)*int64(n/size) > work {
		size /= 2
	}
	for lo := 0; size < n && lo < n && ctx.Err() == nil && w.clock.now() < w.clock.length; lo += size {
		seq, value := w.best.Best()
		w.pass(ctx, w.guide, 1, seq[:lo], seq[min(lo+size, n):], w.p.Units(value))
	}
}

// rework is a large neighbourhood search: it lets a beam reorder one window of
// the sequence after another, each time under a slightly different guide,
// which it keeps if it gains. The first and last jobs decide much of the
// makespan, and this finds better ones than one wide beam does in the same time.
func (w *worker) rework(ctx context.Context, until, _ time.Duration) {
	if !w.restarted {
		return // iterated greedy mends a rough sequence faster
	}
	whole := float64(w.beam.Cost(1))
	total := float64(w.windowGauge.within(until - w.clock.now()))
	each := int64(total / (1 + float64(passRate*math.Sqrt(total/whole))))
	var seq []int
	var makespan, seen int64
	for began := w.clock.now(); began < until && ctx.Err() == nil; began = w.clock.now() {
		if seen != w.upper() {
			best, value := w.best.Best()
			seq, makespan, seen = best, w.p.Units(value), w.p.Units(value)
		}
		lo, hi, width := w.window(min(each, w.windowGauge.within(until-began)))
		if width < 1 {
			return
		}
		guide := w.guide.Vary(w.rand, variety)
		pass := w.pass(ctx, guide, width, seq[:lo], seq[hi:], makespan+1+int64(slack*w.spread))
		if pass.Sequence == nil {
			continue
		}
		if pass.Makespan < makespan {
			w.guide = guide
		}
		w.chain.Resume(pass.Sequence, pass.Makespan)
		now := w.clock.now()
		w.iterate(ctx, mild, min(until, now+time.Duration(polishJobs*float64(now-began)/float64(w.p.Jobs))))
		if polished, value := w.chain.Current(); float64(value-makespan) <= drift*w.spread*w.rand.ExpFloat64() {
			seq, makespan = append(seq[:0], polished...), value
		}
	}
}

// window chooses positions lo to hi, and the width at which a pass over them
// takes the given work.
func (w *worker) window(work int64) (lo, hi int, width int64) {
	const fewest = 8
	n := w.p.Jobs
	least := int(leastWindow * float64(n))
	size := 1 + least + w.rand.IntN(int(mostWindow*float64(n))-least+1)
	for size > fewest && work < int64(leastWidth)*w.windowCost(size) {
		size -= size / 4
	}
	beyond := int(overhang * float64(n-size))
	lo = min(max(w.rand.IntN(n-size+1+2*beyond)-beyond, 0), n-size)
	return lo, lo + size, work / w.windowCost(size)
}

// windowCost returns about the work of a pass of width 1 over so many jobs.
func (w *worker) windowCost(jobs int) int64 {
	n, k := float64(w.p.Jobs), float64(jobs)
	return 1 + int64(float64(w.beam.Cost(1))*(k/n)*((k+128)/(n+128)))
}

// affordable returns the work that a beam over all jobs can do until a time.
func (w *worker) affordable(until time.Duration) int64 {
	return w.beamGauge.within(until - w.clock.now())
}

// pass is branching.Beam.PassBetween on the worker's clock.
func (w *worker) pass(ctx context.Context, guide branching.Guide, width int64, prefix, suffix []int, ceiling int64) branching.Pass {
	began := w.clock.now()
	pass := w.beam.PassBetween(ctx, guide, int(min(width, math.MaxInt32)), prefix, suffix, ceiling)
	if len(prefix)+len(suffix) == 0 {
		w.note(&w.beamGauge, pass, began)
	} else {
		w.note(&w.windowGauge, pass, began)
	}
	return pass
}

func (w *worker) note(g *gauge, pass branching.Pass, began time.Duration) {
	const setUp = 16 // units of work for each operation
	g.record(&w.clock, pass.Work+setUp*int64(len(w.p.Times)), began)
	if pass.Sequence != nil {
		w.found = min(w.found, pass.Makespan)
	}
}
