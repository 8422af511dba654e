package sequence

import (
	"math"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

// rounds divides one thread's time among the searches for flow time and tardiness.
//
// Each round ends roundGrowth times as late as the one before, and the last with the
// run, so a run that is stopped early has a good plan too. In a round a beam builds
// an order and annealing improves it. The beam gets most of the time while widening
// it promises to beat what annealing has reached. Where jobs come in families it gets
// little: it does not see how a batch pays for its changeover.
type rounds struct {
	s        *Searcher
	budget   *budget.Budget // It is paced.
	beam     *beam
	annealer *annealer
	widest   int
	gauge    budget.Gauge // of the beam's work

	beamCosts [2]Time // of the last two passes, the later first; 0 before them
	varied    bool    // whether the guide is to vary from the fitted one
	cycles    int     // of annealing
}

// What work takes on one core with AVX2. A run that is limited by iterations counts
// its work at these paces, and never reads the clock.
const (
	iterationTime = 200 * time.Microsecond
	annealPace    = 1.5 // nanoseconds for an operation timed
	beamPace      = 1.0 // nanoseconds for a unit of beam.work
	boundPace     = 6.0 // nanoseconds for a job in a period
)

// These were found by trial on generated problems.
const (
	roundGrowth = 8
	firstRound  = 10 * time.Millisecond

	// The beam's share of a round.
	beamLeads, beamFollows, beamWithFamilies = 0.85, 0.3, 0.1
	// The share of a round for the makespan that breaks ties in tardiness, and
	// of the run for the bound and for a try at a proof.
	tieShare, boundShare, proofShare = 0.02, 0.04, 0.02

	// For n jobs, a beam wider than fullWidth * n² or annealing for longer than
	// fullCycle * n² gains less than starting again does.
	fullWidth = 4
	fullCycle = 40 * time.Microsecond
	// Families freeze into batches that only melting rearranges, so their cycles
	// last at most familyCycle * n³, and begin so many times as hot.
	familyCycle, familyHeat = 45 * time.Nanosecond, 1.5
)

func (s *Searcher) searchInRounds(run *budget.Budget, thread, threads int) {
	r := &rounds{s: s, budget: run, annealer: s.newAnnealer(), gauge: budget.NewGauge(beamPace)}
	r.beam, r.varied = s.newBeam(run, s.Coefficients()), thread > 0
	r.widest = min(r.beam.widest(beamMemory/int64(threads)), fullWidth*len(s.free)*len(s.free))
	r.cycles = thread
	for bounded := thread < threads-1; r.goesOn(run.End()); {
		end := run.End()
		for end/roundGrowth > max(2*run.Now(), firstRound) {
			end /= roundGrowth
		}
		r.round(run.Part(1-tieShare, end))
		s.iterate(run.Until(end, s.greedyPace()), defaultRemove, 0)
		if !bounded {
			// The planner sees a plan first.
			s.raiseBound(run.Until(run.Part(boundShare, run.End()), boundPace))
			if len(s.free) > likelyJobs && len(s.free) <= possibleJobs {
				s.prove(run.Until(run.Part(proofShare, run.End()), s.proofPace()))
			}
			bounded = true
		}
	}
	if s.in.Objective() == engine.Tardiness {
		s.iterate(run.Until(run.End(), s.greedyPace()), defaultRemove, defaultTemperature)
	}
}

// greedyPace returns about the nanoseconds of an iteration of iterated greedy.
func (p *Problem) greedyPace() float64 { return 10_000 * float64(p.m+stepWork) }

// proofPace returns about the nanoseconds of a node of branch and bound.
func (p *Problem) proofPace() float64 { return 3 * float64(len(p.free)*len(p.free)*p.m) }

// goesOn reports whether there is time until end, and a smaller sum to look for.
func (r *rounds) goesOn(end time.Duration) bool {
	return !r.budget.Cancelled() && r.budget.Now() < end && r.s.best.Value() > r.s.best.Bound()
}

// round runs pairs of a beam and annealing until end: one, unless the jobs are few.
func (r *rounds) round(end time.Duration) {
	n := time.Duration(len(r.s.free))
	for r.goesOn(end) {
		began, share, until := r.budget.Now(), r.beamShare(), end
		cycle := fullCycle * n * n
		if r.s.hasFamilies() {
			cycle = min(cycle, familyCycle*n*n*n)
		}
		full := time.Duration(float64(cycle) / (1 - share))
		if share == beamLeads {
			full = time.Duration(float64(r.beam.work(r.widest)) * beamPace / share)
		}
		if pairs := (end - began) / full; pairs > 1 {
			until = began + (end-began)/pairs
		}
		if _, timed := r.budget.TimeLeft(); timed {
			// The beam may take half of annealing's time.
			r.beam.finishBy = time.Now().Add(r.budget.Part((1+share)/2, until) - began)
		}
		order, cost := r.build(r.budget.Part(share, until))
		best, least := r.s.Incumbent()
		// A new order is worth polishing even if it is a little worse.
		if order == nil || share != beamLeads && least.Less(cost) {
			order = best
		}
		r.annealer.anneal(r.budget.Until(until, annealPace), order, r.temperature(share))
	}
}

func (r *rounds) beamShare() float64 {
	// A round's widening gains about this part of what the one before did.
	const diminishing = 0.6
	last, before := float64(r.beamCosts[0]), float64(r.beamCosts[1])
	expected := last - float64(diminishing*max(before-last, 0))
	switch {
	case r.s.hasFamilies():
		return beamWithFamilies
	case before == 0 || expected <= 1.005*float64(r.s.best.Value()):
		return beamLeads
	default:
		return beamFollows
	}
}

// temperature returns the first of a cycle of annealing. Some orders are found only
// by melting the whole and some only by staying near it, so the cycles differ.
func (r *rounds) temperature(beamShare float64) float64 {
	if beamShare == beamLeads {
		return 0.3
	}
	cycle := [...]float64{0.8, 0.5, 1.4, 0.35, 0.7, 1}
	r.cycles++
	first := cycle[(r.cycles-1)%len(cycle)]
	if r.s.hasFamilies() {
		return familyHeat * first
	}
	return first
}

// build runs the widest beam that ends by a time. It returns nil if there is none.
func (r *rounds) build(until time.Duration) ([]int, Cost) {
	b, began := r.beam, r.budget.Now()
	if r.beamCosts[0] == 0 {
		// A first order from the beam is so much better than others that it may take half the run.
		if r.gauge.Within((r.budget.End()-began)/2) < b.work(1) {
			return nil, Worst
		}
		r.pass(1)
	}
	// The work is linear in the width.
	spare := r.gauge.Within(until-r.budget.Now()) - b.work(0)
	width := min(spare/(b.work(1)-b.work(0)), int64(r.widest))
	if width < 2 {
		return nil, Worst
	}
	return r.pass(int(min(width, math.MaxInt32)))
}

func (r *rounds) pass(width int) ([]int, Cost) {
	if r.varied {
		r.beam.guide.c = r.s.Coefficients().vary(r.s.Rand)
	}
	began := r.budget.Now()
	like, _ := r.s.Incumbent()
	order, cost := r.beam.pass(width, like)
	r.gauge.Record(r.budget, r.beam.work(width), began)
	if order != nil {
		r.beamCosts = [2]Time{cost.Sum, r.beamCosts[0]}
	}
	r.varied = r.varied || 2*width > r.widest
	return order, cost
}
