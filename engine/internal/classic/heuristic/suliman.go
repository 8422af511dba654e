package heuristic

import (
	"slices"

	"flowshop/engine"
)

// Suliman slides each job of the CDS order once; a job that gains towards the
// end is not tried towards the start.
var Suliman = define(engine.Method{
	ID: "suliman", Name: "Suliman", Citation: "after Suliman (2000)", Heeds: timed,
	Summary: "Improves the CDS order by sliding each job later or earlier while that does no harm.",
}, func(p *problem) sequence {
	s := p.improve(cds(p))
	for _, job := range p.from {
		if p.stopped() {
			break
		}
		at := slices.Index(s.seq, job)
		to := s.slide(at, +1)
		if to == at {
			to = s.slide(at, -1)
		}
		if to != at {
			s.move(at, to)
		}
	}
	return s.seq
})

// slide tries the job at a position one place further at a time until that
// would lengthen the plan, and returns where it last shortened it.
func (s *plan) slide(from, step int) int {
	best, least := from, s.span()
	head, tail := slices.Clone(s.heads[from]), slices.Clone(s.tail(from+1))
	for to := from + step; to >= 0 && to < s.n; to += step {
		if passed := s.times[s.seq[to]]; step > 0 {
			s.advance(head, head, passed)
			tail = s.tail(to + 1)
		} else {
			s.retreat(tail, tail, passed)
			head = s.heads[to]
		}
		span := s.through(head, s.times[s.seq[from]], tail, least)
		if span > least {
			break
		}
		if span < least {
			best, least = to, span
		}
	}
	return best
}
