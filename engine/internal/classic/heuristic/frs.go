package heuristic

import "flowshop/engine"

// FRS locks one position a round. The busiest position is the lowest among
// equals, and the swap the highest among equals.
var FRS = define(engine.Method{
	ID: "frs", Name: "FRS", Citation: "Farahmand Rad (2022)", Heeds: timed,
	Summary: "Starts from the listed order and keeps swapping the job that weighs most on the critical path.",
}, func(p *problem) sequence {
	s := p.improve(p.listed())
	buffered := s // the path is defined for a line with buffers only
	if p.blocking {
		buffered = p.withBlocking(false).plan(s.seq)
	}
	locked := make([]bool, p.n)
	for range p.n {
		busiest, loads := -1, buffered.criticalLoads()
		for i, load := range loads {
			if !locked[i] && (busiest < 0 || load > loads[busiest]) {
				busiest = i
			}
		}
		target, least := busiest, never
		for t := range p.n {
			if p.stopped() {
				return s.seq
			}
			if locked[t] {
				continue
			}
			span := s.swapped(busiest, t)
			if span <= least {
				target, least = t, span
			}
		}
		s.swap(busiest, target)
		if p.blocking {
			buffered.swap(busiest, target)
		}
		locked[target] = true
	}
	return s.seq
})

// criticalLoads returns each position's work on one critical path. The very
// first operation is left out: the paper does not say so, but its figures need it.
func (s *plan) criticalLoads() []ticks {
	loads := make([]ticks, s.n)
	for i, k := s.n-1, s.m-1; i > 0 || k > 0; {
		loads[i] += s.times[s.seq[i]][k]
		if k == 0 || (i > 0 && s.heads[i][k] >= s.heads[i+1][k-1]) {
			i--
		} else {
			k--
		}
	}
	return loads
}
