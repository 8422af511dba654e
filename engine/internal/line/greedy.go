package line

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

// reach is how far from its old place a job is tried. Beyond it, a large plan
// would spend its whole run on a few jobs.
const reach = 25

// iterateGreedily is the iterated greedy search of Ruiz and Stützle (2007) on one
// order: take some jobs out, put each back at its best place, and keep the result
// if it is better, or by chance if it is a little worse.
func (s *search) iterateGreedily(b *budget.Budget, r *rand.Rand, o *oneOrder, e energy, remove int, heat float64) {
	kept, cost := slices.Clone(o.order), e.of(o.current())
	for b.Take(movesPerIteration) {
		// The jobs come from one window, so that their places bear on each other.
		centre := r.IntN(len(o.order))
		var out []int
		for range min(remove, len(o.order)-1) {
			at := min(max(centre+r.IntN(2*reach)-reach, 0), len(o.order)-1)
			if len(o.order) <= 2*reach {
				at = r.IntN(len(o.order))
			}
			out, o.order = append(out, o.order[at]), slices.Delete(o.order, at, at+1)
		}
		for _, j := range out {
			o.changed.first = 0
			o.keep()
			o.order = slices.Insert(o.order, o.bestPlace(b, &e, j, span{centre - 2*reach, centre + 2*reach}), j)
		}
		o.changed.first = 0
		o.keep()
		s.offer(o.current(), o.plan)
		if next := e.of(o.current()); next <= cost+heat*r.ExpFloat64() {
			copy(kept, o.order)
			cost = next
		}
		copy(o.order, kept)
	}
}

// bestPlace returns where within some places job j costs least. The order lacks
// the job, and has been kept.
func (o *oneOrder) bestPlace(b *budget.Budget, e *energy, j int, within span) int {
	last := min(within.last, len(o.order))
	best, least := last, math.Inf(1)
	for place := max(within.first, 0); place <= last && !b.Cancelled(); place++ {
		v := o.rewind(place)
		o.dispatch(j, &v)
		for k := place; k < len(o.order) && e.of(&v) < least; k++ {
			o.dispatch(o.order[k], &v)
		}
		if cost := e.of(&v); cost < least {
			best, least = place, cost
		}
	}
	return best
}

// BestPlace returns the position in the sequence at which the job now at position
// from meets the first goal best, or from if no other is better.
func BestPlace(s *engine.Schedule, from int) int {
	p, j := newProblem(s.Instance, nil), s.Sequence[from]
	if !p.isFree[j] {
		return from
	}
	now := p.planOf(s)
	rest := slices.DeleteFunc(slices.Clone(now.order), func(other int) bool { return other == j })
	o := p.newOneOrder(plan{order: rest})
	var e energy
	e.weight[p.rank[0]] = 1
	place := o.bestPlace(budget.New(context.Background(), 0), &e, j, span{0, len(rest)})
	o.order, o.changed.first = slices.Insert(o.order, place, j), place
	o.keep()
	if p.compare(o.current(), &now.values) >= 0 {
		return from
	}
	if place == len(rest) {
		return len(s.Sequence) - 1
	}
	to := s.Position(rest[place])
	if to > from {
		to--
	}
	return to
}
