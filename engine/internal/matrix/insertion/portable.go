package insertion

import "flowshop/engine/internal/matrix"

// portable prices one job at a time in 64 bits.
type portable struct {
	p          *matrix.Matrix
	most       int
	head, tail []int64
	free       []int64
	tails      []int64 // a row of machines for each gap
	costs      []int64 // a row of gaps for each candidate
}

func newPortable(p *matrix.Matrix, most int) *portable {
	m := p.Machines
	return &portable{
		p: p, most: most, head: make([]int64, m), tail: make([]int64, m), free: make([]int64, m+1),
		tails: make([]int64, most*m), costs: make([]int64, Batch*most),
	}
}

func (x *portable) setEnds(head, tail []int64) int64 {
	copy(x.head, head)
	copy(x.tail, tail)
	return unlimited
}

func (x *portable) price(seq, from []int, least []int64) {
	m, last := x.p.Machines, len(seq)-1
	for c, position := range from {
		// The job that follows a gap once the candidate is out.
		after := func(gap int) int {
			if gap >= position {
				gap = min(gap+1, last)
			}
			return seq[gap]
		}
		copy(x.tails[last*m:], x.tail)
		for gap := last - 1; gap >= 0; gap-- {
			x.p.Prepend(x.tails[gap*m:][:m], x.tails[(gap+1)*m:][:m], after(gap))
		}
		copy(x.free, x.head)
		least[c] = unlimited
		own, pass := x.p.Job(seq[position]), passBuffered
		if x.p.Blocking {
			pass = passBlocking
		}
		for gap := range seq {
			cost := pass(x.free, x.tails[gap*m:][:m], own, x.p.Job(after(gap)))
			x.costs[c*x.most+gap] = cost
			if gap != position {
				least[c] = min(least[c], cost)
			}
		}
	}
}

// passBuffered returns the makespan with own between free and tail, and then
// moves free past next.
func passBuffered(free, tail, own, next []int64) int64 {
	var moved, t, cost int64
	free, tail, next = free[:len(own)], tail[:len(own)], next[:len(own)]
	for i, time := range own {
		moved = max(moved, free[i]) + time
		cost = max(cost, moved+tail[i])
		t = max(t, free[i]) + next[i]
		free[i] = t
	}
	return cost
}

// passBlocking is passBuffered with blocking; free ends in an extra zero.
func passBlocking(free, tail, own, next []int64) int64 {
	moved, t, cost := free[0], free[0], int64(0)
	ahead := free[1:][:len(own)]
	free, tail, next = free[:len(own)], tail[:len(own)], next[:len(own)]
	for i, time := range own {
		moved = max(moved+time, ahead[i])
		cost = max(cost, moved+tail[i])
		t = max(t+next[i], ahead[i])
		free[i] = t
	}
	return cost
}

func (x *portable) cost(candidate, gap int) int64 { return x.costs[candidate*x.most+gap] }

func (x *portable) gaps(candidate, jobs int, makespan int64, into []int) []int {
	for gap, cost := range x.costs[candidate*x.most:][:jobs] {
		if cost == makespan {
			into = append(into, gap)
		}
	}
	return into
}
