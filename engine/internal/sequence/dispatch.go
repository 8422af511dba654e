package sequence

import (
	"context"
	"math"
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// priority is a dispatching rule after the apparent tardiness cost of
// Vepsalainen and Morton (1987). The job that runs next is the one with the least
//
//	lost / m + work * p * ln(its time / its weight) + slack * max(due - now, 0)
//
// where lost is the time that it leaves the m machines idle or changing over,
// and p is the mean time of an operation.
type priority struct {
	work, slack float64
	// pool is how many of the most pressing jobs are looked at. Too many, and
	// those that fit badly are put off until they are late.
	pool float64
}

// dispatchCells limits the jobs times pool times machines of one dispatch, to
// about a tenth of a second.
const dispatchCells = 3e7

// fitDispatch offers orders built by dispatching, one for each step of the
// budget and at least one. With due dates the best priority differs widely from
// problem to problem, so it doubles and halves the figures while that helps.
// The figures that it starts from were found by trial.
func (s *Searcher) fitDispatch(b *budget.Budget) {
	n := float64(len(s.free))
	widest := max(dispatchCells/(n*float64(s.m)), 16)
	if !s.summed {
		// Short jobs are the easiest to fit in at the end.
		s.dispatch(b.Context(), priority{work: -0.1, pool: widest})
		return
	}
	best := priority{work: 0.25, slack: 0.15 / math.Sqrt(n), pool: min(96, widest)}
	least, tried := s.dispatch(b.Context(), best), map[priority]bool{best: true}
	moves := []priority{{1, 0.5, 1}, {0.5, 1, 1}, {1, 1, 0.5}, {1, 2, 1}, {2, 1, 1}, {1, 1, 2}}
	for k, failed := 0, 0; failed < len(moves) && s.hasDueDates(); {
		pool := min(max(best.pool*moves[k].pool, 8), widest)
		next := priority{best.work * moves[k].work, best.slack * moves[k].slack, pool}
		if !tried[next] && b.Take(1) {
			tried[next] = true
			cost := s.dispatch(b.Context(), next)
			if cost.Less(least) {
				best, least, failed = next, cost, 0
				continue
			}
		}
		k, failed = (k+1)%len(moves), failed+1
	}
}

// dispatcher builds an order from the front, from a pool of the most pressing
// jobs that it draws afresh now and then.
type dispatcher struct {
	*Searcher
	slack   float64   // the price, in ticks of idle time on all machines together
	charges []float64 // by job: the charge for its work, in the same ticks
	line    state
	pool    shortlist
}

// dispatch offers the order that p gives, and returns its cost.
func (s *Searcher) dispatch(ctx context.Context, p priority) Cost {
	m := float64(s.m)
	d := dispatcher{Searcher: s, slack: p.slack * m, charges: make([]float64, len(s.jobs)), line: slices.Clone(s.start)}
	for _, j := range s.free {
		work := float64(s.jobs[j].total) + s.meanTime // never zero
		if s.summed {
			work /= float64(s.jobs[j].weight) + 1e-9
		}
		d.charges[j] = p.work * m * s.meanTime * math.Log(work)
	}
	order, left, placed := make([]int, 0, len(s.free)), slices.Clone(s.free), make([]bool, len(s.jobs))
	for len(left) > 0 && ctx.Err() == nil {
		d.pool.reset(int(p.pool))
		latest := slices.Max(d.line[:s.m])
		for _, j := range left {
			rating := float32(d.charge(j, latest) + m*float64(max(s.jobs[j].release-d.line[0], 0)))
			if rating < d.pool.cutoff {
				d.pool.add(candidate{link{job: int32(j)}, rating})
			}
		}
		pool := d.pool.sorted()
		for range min(len(pool), int(p.pool)/4) {
			k := d.choose(pool)
			j := int(pool[k].job)
			s.step(d.line, d.line, j)
			order, placed[j], pool = append(order, j), true, slices.Delete(pool, k, k+1)
		}
		left = slices.DeleteFunc(left, func(j int) bool { return placed[j] })
	}
	order = append(order, left...)
	cost := s.Cost(order)
	s.Offer(order, cost)
	return cost
}

// charge is the rating of job j, but for idle time, when the line is busy until latest.
func (d *dispatcher) charge(j int, latest Time) float64 {
	if !d.hasDueDates() {
		return d.charges[j]
	}
	return d.charges[j] + float64(d.slack*float64(max(d.jobs[j].due-latest, 0)))
}

func (d *dispatcher) choose(pool []candidate) (chosen int) {
	least, latest := math.Inf(1), slices.Max(d.line[:d.m])
	for k, c := range pool {
		rating := d.charge(int(c.job), latest)
		if rating >= least {
			continue
		}
		d.step(d.now, d.line, int(c.job))
		lost := -d.jobs[c.job].total
		for i, free := range d.line[:d.m] {
			lost += d.now[i] - free
		}
		rating += float64(lost)
		if rating < least {
			chosen, least = k, rating
		}
	}
	return chosen
}
