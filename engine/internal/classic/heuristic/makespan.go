package heuristic

import (
	"math"
	"slices"

	"flowshop/engine/internal/matrix"
)

const never = ticks(math.MaxInt64)

// A row has a time for each machine. A head row says when the last job of a
// prefix leaves it. A tail row says how long a suffix takes once it is free.
type row = []ticks

func (p *problem) rows(count int) []row {
	return slices.Collect(slices.Chunk(make(row, count*p.m), p.m))
}

// advance sets next to the head row of a job that follows head. They may be the same slice.
func (p *problem) advance(next, head row, times []ticks) {
	matrix.Advance(next, head, times, p.blocking)
}

// retreat sets next to the tail row of a job that precedes tail.
func (p *problem) retreat(next, tail row, times []ticks) {
	matrix.Retreat(next, tail, times, p.blocking)
}

// join returns the makespan of a prefix followed by a suffix.
func join(head, tail row) ticks {
	var span ticks
	for k, t := range tail[:len(head)] {
		span = max(span, head[k]+t)
	}
	return span
}

// through returns the makespan of a prefix, one job and a suffix. It gives up
// with some larger value as soon as that is sure to exceed limit.
func (p *problem) through(head row, times []ticks, tail row, limit ticks) ticks {
	head, tail = head[:len(times)], tail[:len(times)]
	t, span := head[0], ticks(0)
	if !p.blocking {
		for k := 0; k < len(times) && span <= limit; k++ {
			t = max(t, head[k]) + times[k]
			span = max(span, t+tail[k])
		}
		return span
	}
	for k := 1; k < len(times) && span <= limit; k++ {
		t = max(t+times[k-1], head[k])
		span = max(span, t+tail[k-1])
	}
	return max(span, t+times[len(times)-1]+tail[len(times)-1])
}

// run advances head, in place, past the jobs.
func (p *problem) run(head row, jobs sequence) {
	for _, j := range jobs {
		p.advance(head, head, p.times[j])
	}
}

func (p *problem) makespan(seq sequence) ticks {
	head := slices.Clone(p.front)
	p.run(head, seq)
	return join(head, p.back)
}

// incumbent keeps the first of the best sequences offered to it.
type incumbent struct {
	seq  sequence
	span ticks
}

func (c *incumbent) offer(seq sequence, span ticks) (improved bool) {
	if c.seq != nil && span >= c.span {
		return false
	}
	c.seq, c.span = slices.Clone(seq), span
	return true
}

func (p *problem) bestOf(candidates ...sequence) sequence {
	var best incumbent
	for _, seq := range candidates {
		best.offer(seq, p.makespan(seq))
	}
	return best.seq
}
