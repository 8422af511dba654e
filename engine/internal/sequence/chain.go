package sequence

import (
	"slices"
	"sync/atomic"
)

// sharedOrder is the current order of one or more threads, each of which
// changes a window of it at a time.
type sharedOrder struct {
	threads int
	joined  atomic.Int64
	order   atomic.Pointer[[]int] // What it points to never changes.
}

// claimPart gives each caller in turn its own part of n positions.
func (o *sharedOrder) claimPart(n int) (first, last int) {
	k := int(o.joined.Add(1)-1) % o.threads
	return k * n / o.threads, (k + 1) * n / o.threads
}

// chain is one thread's view of a Markov chain of orders. The current order is
// loaded in the searcher's evaluator; other threads may move it on at any time.
type chain struct {
	s      *Searcher
	shared *sharedOrder
	loaded *[]int
	cost   Cost // of the loaded order

	before []int // a window as it was opened
}

// newChain starts from the incumbent.
func (s *Searcher) newChain() *chain {
	c := &chain{s: s, shared: s.shared}
	if c.shared == nil {
		c.shared = &sharedOrder{threads: 1}
	}
	order, _ := s.Incumbent()
	c.shared.order.Store(&order)
	c.refresh()
	return c
}

// refresh loads the current order, if it has changed.
func (c *chain) refresh() {
	latest := c.shared.order.Load()
	if latest != c.loaded {
		c.loaded, c.cost = latest, c.s.Load(*latest)
	}
}

// propose puts jobs in place of as many at position from, if the rule of
// Metropolis allows. Their estimated cost saves most true evaluations.
func (c *chain) propose(from int, jobs []int, estimate Cost, temperature float64) {
	s := c.s
	to, limit := from+len(jobs), s.Limit(c.cost, temperature)
	if !estimate.Less(limit) || slices.Equal(jobs, s.order[from:to]) {
		return
	}
	cost, ok := s.Replace(from, to, jobs, limit)
	if !ok {
		return
	}
	c.before = append(c.before[:0], s.order[from:to]...)
	next := slices.Concat(s.order[:from], jobs, s.order[to:])
	for {
		s.Offer(next, cost)
		stored := c.shared.order.CompareAndSwap(c.loaded, &next)
		if stored {
			return
		}
		// Another thread came first. If it left the window alone, both changes may stand.
		c.refresh()
		if slices.Equal(c.before, s.order[from:to]) {
			both, ok := s.Replace(from, to, jobs, limit)
			if ok {
				next, cost = slices.Concat(s.order[:from], jobs, s.order[to:]), both
			}
		}
		if !cost.Less(c.cost) {
			return
		}
	}
}
