package heuristic

import (
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/classic/lehmer"
)

const ancau = "Ancău (2012)"

// CG makes the best insertion of any job; ties go to the lowest job number,
// then the last position.
var CG = define(engine.Method{
	ID: "cg", Name: "CG", Citation: ancau, Heeds: timed,
	Summary: "Constructive greedy: adds, each time, whichever job and place delay the finish least.",
	Parameters: []engine.Parameter{{
		Name: "start", Label: "Start from", Kind: engine.Choice, Default: "pair", Choices: []string{"pair", "first"},
		Help: "The best pair of jobs, as the paper's text says, or the first job, which is closer to its tables.",
	}},
}, func(p *problem) sequence {
	start := sequence{0}
	if p.Values["start"] == "pair" {
		head := make(row, p.m)
		start = p.bestPair(func(u, v int) ticks {
			p.advance(head, p.front, p.times[u])
			return p.through(head, p.times[v], p.back, never)
		})
	}
	s := p.plan(start)
	var tied []int
	for left := p.without(start); len(left) > 0; {
		pick, where, least := 0, 0, never
		for i, job := range left {
			if p.stopped() {
				return append(s.seq, left...)
			}
			var span ticks
			tied, span = s.cheapest(tied[:0], job, least-1)
			if len(tied) > 0 {
				pick, where, least = i, tied[len(tied)-1], span
			}
		}
		s.insert(left[pick], where)
		left = slices.Delete(left, pick, pick+1)
	}
	return s.seq
})

// SG builds a sequence from each neighbouring pair of a random order, at the
// last of tied positions. Each sequence is one iteration.
var SG = define(engine.Method{
	ID: "sg", Name: "SG", Citation: ancau, Heeds: timed,
	Summary: "Stochastic greedy: slots the jobs in from many random orders and keeps the best result.",
	Parameters: []engine.Parameter{{
		Name: "rounds", Label: "Rounds", Kind: engine.Integer, Default: "10", Min: 1, Max: 1e6,
		Help: "How many random orders to draw. Each gives one sequence for every job but one.",
	}},
}, func(p *problem) sequence {
	random, s := lehmer.New(p.Seed), p.plan(nil)
	var best incumbent
	for range p.Values.Integer("rounds") {
		q := random.Shuffle(p.listed())
		for i := range p.n - 1 {
			if !p.step() && best.seq != nil {
				return best.seq
			}
			seq := s.insertAll(slices.Concat(q[i:i+2], q[:i], q[i+2:]), lastPosition)
			improved := best.offer(seq, p.makespan(seq))
			if improved {
				p.report(best.span)
			}
		}
	}
	return best.seq
})
