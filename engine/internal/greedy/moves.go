package greedy

import (
	"context"
	"slices"

	"flowshop/engine/internal/kernel"
)

// insertLast moves the last job of seq to one of its best places, given the
// makespan without it, and returns the makespan with it.
func (s *Search) insertLast(seq []int, without int64) int64 {
	s.charge(len(seq))
	makespan, places := s.inserter.Insert(seq, without)
	move(seq, len(seq)-1, places[s.rand.IntN(len(places))])
	return makespan
}

// descend makes the best move of one batch of jobs after another, until every
// job has been tried without a gain. It makes moves that gain nothing too,
// since the makespan has wide plateaus.
func (s *Search) descend(ctx context.Context, seq []int, makespan int64) int64 {
	queue := append(s.queue[:0], seq...)
	s.queue = queue
	s.rand.Shuffle(len(queue), func(a, b int) { queue[a], queue[b] = queue[b], queue[a] })
	for tried, next := 0, 0; tried < len(seq) && ctx.Err() == nil; {
		for k, j := range seq {
			s.place[j] = k
		}
		from := s.from[:0]
		for range min(kernel.Batch, len(seq)) {
			from = append(from, s.place[queue[next]])
			if next++; next == len(queue) {
				next = 0
			}
		}
		s.from = from
		s.charge(len(seq))
		costs := s.inserter.Price(seq, from, makespan)
		least := slices.Min(costs)
		tried += len(from)
		if least > makespan {
			continue
		}
		if least < makespan {
			makespan, tried = least, 0
		}
		c := s.rand.IntN(len(costs))
		for costs[c] != least {
			c = (c + 1) % len(costs)
		}
		places := s.inserter.Places(c)
		move(seq, from[c], places[s.rand.IntN(len(places))])
	}
	return makespan
}

func move(seq []int, from, to int) {
	j := seq[from]
	if from < to {
		copy(seq[from:to], seq[from+1:])
	} else {
		copy(seq[to+1:], seq[to:from])
	}
	seq[to] = j
}
