package heuristic

import "slices"

// A tieRule picks one of the equally good positions for a job, given in ascending order.
type tieRule func(s *plan, job int, tied []int) int

// insertAll empties the plan and inserts the jobs in order, each where the
// makespan is smallest. If stopped, it appends those that are left.
func (s *plan) insertAll(order sequence, pick tieRule) sequence {
	s.seq = s.seq[:0]
	tied := make([]int, 0, len(order))
	for i, job := range order {
		if s.stopped() {
			return slices.Concat(s.seq, order[i:])
		}
		tied, _ = s.cheapest(tied[:0], job, never)
		s.insert(job, pick(s, job, tied))
	}
	return s.seq
}

func firstPosition(_ *plan, _ int, tied []int) int { return tied[0] }

func lastPosition(_ *plan, _ int, tied []int) int { return tied[len(tied)-1] }

// bySlope is the rule KK1 of Kalczynski and Kamburowski (2008): a job whose
// times grow along the line goes early.
func (p *problem) bySlope() tieRule {
	slopes := p.slopes()
	return func(_ *plan, job int, tied []int) int {
		if slopes[job] >= 0 {
			return tied[0]
		}
		return tied[len(tied)-1]
	}
}

// byIdleTime keeps the positions with the least idle time on all machines, and
// leaves the rest to bySlope. Idle time counts from time zero, or else from each
// machine's first start.
func (p *problem) byIdleTime(fromZero bool) tieRule {
	then := p.bySlope()
	lead := make(key, p.n) // summed over the machines: how long each waits for this job, if it is first
	if !fromZero {
		lead = p.weighted(func(k int) int { return p.m - 1 - k })
	}
	trial := p.rows(p.n) // trial[i] follows the job and the first i others
	return func(s *plan, job int, tied []int) int {
		if len(tied) == 1 {
			return tied[0]
		}
		kept, least := tied[:0], never
		for t, at := range tied {
			s.advance(trial[at], s.heads[at], s.times[job])
			for i := at; i < len(s.seq); i++ {
				s.advance(s.scratch, trial[i], s.times[s.seq[i]])
				if t > 0 && slices.Equal(s.scratch, trial[i+1]) {
					break // from here on it runs as the previous candidate did
				}
				copy(trial[i+1], s.scratch)
			}
			first := s.seq[0]
			if at == 0 {
				first = job
			}
			idle := sum(trial[len(s.seq)]) - lead[first]
			if idle < least {
				kept, least = kept[:0], idle
			}
			if idle == least {
				kept = append(kept, at)
			}
			if s.stopped() {
				break
			}
		}
		return then(s, job, kept)
	}
}
