package portfolio

import (
	"context"
	"math"
	"time"

	"flowshop/engine/internal/matrix/branching"
	"flowshop/engine/internal/solving/budget"
)

// The values of these constants were found by trial on generated matrices. The
// comments say what pulls each of them either way.
const (
	// A restart first tunes the guide, which serves every later pass. So tuning
	// gets most of an early restart and little of the last.
	earlyTuning = 0.6
	lateTuning  = 0.15
	// The beam gets this part of the rest, and iterated greedy polishes its result.
	beamPart = 0.85
	// A beam narrower than narrow gains so much by widening that it may take
	// narrowPart of the round, and the first of all that much of the run.
	narrow, narrowPart = 16, 0.7

	// sweepPart of the run is enough to smooth a large first sequence.
	sweepPart = 0.1

	// A window holds from leastWindow to mostWindow of the jobs. A small one has
	// too few jobs to choose from, and the whole order would keep nothing.
	leastWindow = 0.4
	mostWindow  = 0.97
	// Windows are drawn as if the order were longer by this part of the other jobs
	// at each end, because the first and last jobs decide much of the makespan.
	overhang = 0.3
	// More time buys both more passes and wider ones. With time for one pass of
	// width D over all jobs, there are about passRate * √D passes over windows.
	passRate = 1.3
	// A window is cut down until it allows a beam of leastWidth, as a narrower
	// one seldom matches the order that is there.
	leastWidth = 8.0
	// Passes under the same guide would repeat each other; see branching.Guide.Vary.
	variety = 0.7
	// After a pass, iterated greedy gets polishJobs / n of the pass's time, as it
	// does less for long orders.
	polishJobs = 30.0
	// A pass may end worse than its start by slack, as polishing can win that
	// back. The result is kept by the rule of Metropolis at windowTemperature.
	// Both are multiples of greedy.Spread.
	slack             = 0.5
	windowTemperature = 0.05
)

// restart fits the guide to the instance, and builds a sequence afresh with the
// widest beam that there is time for.
func (w *worker) restart(ctx context.Context, until, end time.Duration) {
	part := earlyTuning
	if end == w.budget.End() {
		part = lateTuning
	}
	began := w.budget.Now()
	guide, tuned := w.beam.Tune(ctx, w.guide, w.affordable(w.budget.Part(part, until)))
	w.guide = guide
	if tuned.Work > 0 {
		w.record(&w.beamGauge, tuned, began)
	}

	cost := w.beam.Cost(1)
	width := w.affordable(w.budget.Part(beamPart, until)) / cost
	width = max(width, min(narrow, w.affordable(w.budget.Part(narrowPart, end))/cost))
	if !w.restarted && w.affordable(w.budget.Part(narrowPart, w.budget.End())) >= cost {
		width, w.restarted = max(width, 1), true
	}
	if width < 1 {
		return
	}
	// A sequence a little worse than the incumbent is still worth polishing.
	pass := w.pass(ctx, w.guide, width, ends{}, w.upper()+w.upper()/100)
	if pass.Sequence != nil {
		w.chain.Resume(pass.Sequence, pass.Makespan)
		w.iterate(ctx, mild, until)
	}
}

// sweep stands in for a beam over all jobs where that would take much of the run
// or more: it takes a beam of width 1 through one window after another.
func (w *worker) sweep(ctx context.Context) {
	const fewest = 32
	n, work := w.p.Jobs, w.affordable(w.budget.Part(sweepPart, w.budget.End()))
	size := n
	for size > fewest && w.windowCost(size)*int64(n/size) > work {
		size /= 2
	}
	for lo := 0; size < n && lo < n && ctx.Err() == nil && w.budget.Now() < w.budget.End(); lo += size {
		seq, value := w.best.Best()
		w.pass(ctx, w.guide, 1, ends{seq[:lo], seq[min(lo+size, n):]}, w.p.Units(value))
	}
}

// searchWindows is a large neighbourhood search: it lets a beam reorder one window of
// the sequence after another, each time under a slightly different guide,
// which it keeps if it gains. The first and last jobs decide much of the
// makespan, and this finds better ones than one wide beam does in the same time.
func (w *worker) searchWindows(ctx context.Context, until, _ time.Duration) {
	if !w.restarted {
		return // iterated greedy mends a rough sequence faster
	}
	whole := float64(w.beam.Cost(1))
	total := float64(w.windowGauge.Within(until - w.budget.Now()))
	each := int64(total / (1 + float64(passRate*math.Sqrt(total/whole))))
	var seq []int
	var makespan, seen int64
	for began := w.budget.Now(); began < until && ctx.Err() == nil; began = w.budget.Now() {
		if seen != w.upper() {
			best, value := w.best.Best()
			seq, makespan, seen = best, w.p.Units(value), w.p.Units(value)
		}
		lo, hi, width := w.window(min(each, w.windowGauge.Within(until-began)))
		if width < 1 {
			return
		}
		guide := w.guide.Vary(w.rand, variety)
		pass := w.pass(ctx, guide, width, ends{seq[:lo], seq[hi:]}, makespan+1+int64(slack*w.spread))
		if pass.Sequence == nil {
			continue
		}
		if pass.Makespan < makespan {
			w.guide = guide
		}
		w.chain.Resume(pass.Sequence, pass.Makespan)
		now := w.budget.Now()
		w.iterate(ctx, mild, min(until, now+time.Duration(polishJobs*float64(now-began)/float64(w.p.Jobs))))
		polished, value := w.chain.Current()
		if float64(value-makespan) <= windowTemperature*w.spread*w.rand.ExpFloat64() {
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

// windowCost returns about the work of a pass of width 1 over so many jobs. Each
// of its levels rates that many children, and has a fixed cost besides.
func (w *worker) windowCost(jobs int) int64 {
	const levelCost = 128 // in children; found by trial
	n, k := float64(w.p.Jobs), float64(jobs)
	return 1 + int64(float64(w.beam.Cost(1))*(k/n)*((k+levelCost)/(n+levelCost)))
}

// affordable returns the work that a beam over all jobs can do until a time.
func (w *worker) affordable(until time.Duration) int64 {
	return w.beamGauge.Within(until - w.budget.Now())
}

// ends are the jobs that stay in place before and after a window.
type ends struct{ prefix, suffix []int }

// pass is branching.Beam.PassBetween, charged to the worker's budget.
func (w *worker) pass(ctx context.Context, g branching.Guide, width int64, fixed ends, ceiling int64) branching.Pass {
	began := w.budget.Now()
	pass := w.beam.PassBetween(ctx, g, int(min(width, math.MaxInt32)), fixed.prefix, fixed.suffix, ceiling)
	if len(fixed.prefix)+len(fixed.suffix) == 0 {
		w.record(&w.beamGauge, pass, began)
	} else {
		w.record(&w.windowGauge, pass, began)
	}
	return pass
}

func (w *worker) record(g *budget.Gauge, pass branching.Pass, began time.Duration) {
	const setUp = 16 // the work of laying out a pass, for each operation
	g.Record(w.budget, pass.Work+setUp*int64(len(w.p.Times)), began)
	if pass.Sequence != nil {
		w.found = min(w.found, pass.Makespan)
	}
}
