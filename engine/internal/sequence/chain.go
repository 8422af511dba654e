package sequence

import (
	"slices"
	"sync/atomic"
)

// team is the threads that work on one order.
type team struct {
	size   int
	joined atomic.Int64
	order  atomic.Pointer[[]int] // what it points to never changes
}

// share gives each caller in turn its own part of n positions.
func (t *team) share(n int) (first, last int) {
	k := int(t.joined.Add(1)-1) % t.size
	return k * n / t.size, (k + 1) * n / t.size
}

// chain is the order that a search stands on, loaded in the searcher's
// evaluator. Other threads of its team may move it on at any time.
type chain struct {
	*Searcher
	team *team
	seen *[]int // the team's order, as loaded
	cost Cost

	before []int // a window as it was opened
}

func (s *Searcher) newChain() *chain {
	c := &chain{Searcher: s, team: s.team}
	if c.team == nil {
		c.team = &team{size: 1}
	}
	order, _ := s.Incumbent()
	c.team.order.Store(&order)
	c.catchUp()
	return c
}

// catchUp loads the team's order.
func (c *chain) catchUp() {
	if latest := c.team.order.Load(); latest != c.seen {
		c.seen, c.cost = latest, c.Load(*latest)
	}
}

// settle puts jobs in place of as many at position from, if the rule of
// Metropolis allows. Their estimated cost saves most true evaluations.
func (c *chain) settle(from int, jobs []int, estimate Cost, heat float64) {
	to, limit := from+len(jobs), c.Limit(c.cost, heat)
	if !estimate.Less(limit) || slices.Equal(jobs, c.order[from:to]) {
		return
	}
	cost, ok := c.Replace(from, to, jobs, limit)
	if !ok {
		return
	}
	c.before = append(c.before[:0], c.order[from:to]...)
	next := slices.Concat(c.order[:from], jobs, c.order[to:])
	for {
		if c.Offer(next, cost); c.team.order.CompareAndSwap(c.seen, &next) {
			return
		}
		// Another thread came first. If it left the window alone, both changes may stand.
		if c.catchUp(); slices.Equal(c.before, c.order[from:to]) {
			if both, ok := c.Replace(from, to, jobs, limit); ok {
				next, cost = slices.Concat(c.order[:from], jobs, c.order[to:]), both
			}
		}
		if !cost.Less(c.cost) {
			return
		}
	}
}
