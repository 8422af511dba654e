package heuristic

import "slices"

// plan is a full or partial sequence with the rows of all its prefixes and
// suffixes, so that a move is priced without timing the rest (Taillard 1990).
type plan struct {
	*problem
	seq     sequence
	heads   []row // heads[i] follows the first i jobs
	tails   []row // tails[i] precedes the last i jobs
	scratch row
}

func (p *problem) plan(seq sequence) *plan {
	s := &plan{problem: p, heads: p.rows(p.n + 1), tails: p.rows(p.n + 1), scratch: make(row, p.m)}
	s.seq = append(make(sequence, 0, p.n), seq...)
	copy(s.heads[0], p.front)
	copy(s.tails[0], p.back)
	s.retime(0, len(seq)-1)
	return s
}

// retime updates the rows after a change to positions first to last.
func (s *plan) retime(first, last int) {
	n := len(s.seq)
	for i := first; i < n; i++ {
		s.advance(s.heads[i+1], s.heads[i], s.times[s.seq[i]])
	}
	for i := last; i >= 0; i-- {
		s.retreat(s.tails[n-i], s.tails[n-i-1], s.times[s.seq[i]])
	}
}

// tail returns the row of the suffix that starts at a position.
func (s *plan) tail(at int) row { return s.tails[len(s.seq)-at] }

func (s *plan) span() ticks { return join(s.heads[len(s.seq)], s.back) }

func (s *plan) insert(job, at int) {
	s.seq = slices.Insert(s.seq, at, job)
	s.retime(at, at)
}

// cheapest appends to tied the positions, in ascending order, at which job
// gives the smallest makespan. There are none if that would exceed limit.
func (s *plan) cheapest(tied []int, job int, limit ticks) ([]int, ticks) {
	for at := range len(s.seq) + 1 {
		span := s.through(s.heads[at], s.times[job], s.tail(at), limit)
		if span < limit {
			tied, limit = tied[:0], span
		}
		if span == limit {
			tied = append(tied, at)
		}
	}
	return tied, limit
}

// swapped returns the makespan if the jobs at two positions changed places.
func (s *plan) swapped(a, b int) ticks {
	if a == b {
		return s.span()
	}
	a, b = min(a, b), max(a, b)
	s.advance(s.scratch, s.heads[a], s.times[s.seq[b]])
	s.run(s.scratch, s.seq[a+1:b])
	return s.through(s.scratch, s.times[s.seq[a]], s.tail(b+1), never)
}

func (s *plan) swap(a, b int) {
	s.seq[a], s.seq[b] = s.seq[b], s.seq[a]
	s.retime(min(a, b), max(a, b))
}

func (s *plan) move(from, to int) {
	job := s.seq[from]
	s.seq = slices.Insert(slices.Delete(s.seq, from, from+1), to, job)
	s.retime(min(from, to), max(from, to))
}

// improve returns the plan of a sequence, and notes it as the one to measure the gain against.
func (p *problem) improve(seq sequence) *plan {
	p.from = seq
	return p.plan(seq)
}
