package greedy

import (
	"context"
	"slices"

	"flowshop/engine/internal/matrix"
)

// rebuild takes some jobs out of seq, improves the rest (Dubois-Lacoste,
// Pagnozzi and Stützle 2017), puts the jobs back and improves the whole. It
// turns the makespan of seq into the new one. If ctx ends, seq may be spoilt.
func (s *Search) rebuild(ctx context.Context, seq []int, makespan int64) int64 {
	left := len(seq)
	for range s.remove {
		matrix.Move(seq, s.rand.IntN(left), left-1)
		left--
	}
	makespan = s.descend(ctx, seq[:left], makespan)
	for ; left < len(seq) && ctx.Err() == nil; left++ {
		makespan = s.insertLast(seq[:left+1], makespan)
	}
	return s.descend(ctx, seq, makespan)
}

// insertLast moves the last job of seq to one of its best places, given the
// makespan without it, and returns the makespan with it.
func (s *Search) insertLast(seq []int, without int64) int64 {
	last := len(seq) - 1
	s.charge(len(seq))
	makespan, places := s.inserter.Insert(seq, without)
	matrix.Move(seq, last, places[s.rand.IntN(len(places))])
	return makespan
}

// descend makes the best move of one batch of jobs after another, until enough
// jobs have been tried without a gain, and returns the makespan, given a limit on it.
// It makes moves that gain nothing too, since the makespan has wide plateaus.
func (s *Search) descend(ctx context.Context, seq []int, makespan int64) int64 {
	queue := append(s.queue[:0], seq...)
	s.queue = queue
	s.rand.Shuffle(len(queue), func(a, b int) { queue[a], queue[b] = queue[b], queue[a] })
	from := s.from[:min(len(s.from), len(seq))]
	for tried, next := 0, 0; tried < min(len(seq), s.patience) && ctx.Err() == nil; {
		for k, j := range seq {
			s.place[j] = k
		}
		for c := range from {
			from[c] = s.place[queue[next]]
			next++
			if next == len(queue) {
				next = 0
			}
		}
		s.charge(len(seq))
		costs := s.inserter.Price(seq, from, makespan)
		makespan = min(makespan, s.inserter.Present())
		tried += len(from)
		least := slices.Min(costs)
		if least > makespan {
			continue
		}
		if least < makespan {
			tried = 0
		}
		makespan = least
		c := s.rand.IntN(len(costs))
		for costs[c] != least {
			c++
			if c == len(costs) {
				c = 0
			}
		}
		places := s.inserter.Places(c)
		matrix.Move(seq, from[c], places[s.rand.IntN(len(places))])
	}
	return makespan
}
