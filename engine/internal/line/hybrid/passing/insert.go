package passing

import (
	"math"
	"math/rand/v2"
)

// The ways to put a block beside the one after a cut.
const (
	straight = iota // It goes before the other on all its machines.
	passes          // It goes after the other up to a machine, and before it from there on.
	yields          // It goes before the other up to a machine, and after it from there on.
)

type placement struct{ cut, way, machine int }

// rows times a block at one cut. Each is indexed by a machine i, and speaks of the moment between i-1 and i.
type rows struct {
	end, left   []int64 // The block is there at end, and left is the longest path that leaves it before.
	rest, right []int64 // It needs rest from there, and right is the longest path that joins it later.
}

// inserter finds the best placement of a block.
type inserter struct {
	rand       *rand.Rand
	rows       []rows  // They are indexed by cut.
	ends, left []int64 // They are the like for the other block, where this one yields to it.

	best  placement
	least int64 // It is twice the length of the best placement, and one more if that splits a block.
	ties  int
}

// consider keeps the shortest placement. Of equals it prefers a straight one, and else takes any.
func (x *inserter) consider(length int64, p placement) {
	cost := 2*length + int64(min(p.way, 1))
	if cost > x.least {
		return
	}
	if cost < x.least {
		x.least, x.ties = cost, 0
	}
	x.ties++
	if x.ties == 1 || x.rand.IntN(x.ties) == 0 {
		x.best = p
	}
}

// insert puts a block where the longest path through it is shortest. It looks at
// most reach cuts away from one at which the block may stand.
//
// Paths elsewhere are left out on purpose. Where they set the makespan, the block
// still goes where it leaves most slack.
func (x *inserter) insert(w *window, b block, near, reach int) {
	first, arrival := w.arrival(b, near)
	last, departure := w.departure(b, near)
	first, last = max(first, near-reach), min(last, near+reach)
	x.least = math.MaxInt64
	for len(x.rows) <= last {
		row := func() []int64 { return make([]int64, w.shop.Machines+1) }
		x.rows = append(x.rows, rows{row(), row(), row(), row()})
	}
	for cut := first; cut <= last; cut++ {
		r := &x.rows[cut]
		r.time(w.shop.Times[b.job], w.head(cut), w.tail(cut), b, arrival, departure)
		x.consider(max(r.left[b.to], r.end[b.to]+departure), placement{cut: cut})
	}
	for cut := first; cut < last; cut++ {
		other := w.blocks[cut]
		from, to := max(b.from, other.from), min(b.to, other.to)
		if to-from >= 2 {
			x.tryPassing(cut, from, to)
			x.tryYielding(w, cut, from, to)
		}
	}
	w.work += 3 * int64(last-first+1)

	cut, machine := x.best.cut, x.best.machine
	switch x.best.way {
	case straight:
		w.replace(cut, cut, b)
	case passes:
		other := w.blocks[cut]
		w.replace(cut, cut+1, block{other.job, other.from, machine}, b, block{other.job, machine, other.to})
	case yields:
		w.replace(cut, cut+1, block{b.job, b.from, machine}, w.blocks[cut], block{b.job, machine, b.to})
	}
}

// time fills in the rows.
func (r *rows) time(times, head, tail []int64, b block, arrival, departure int64) {
	n := b.to - b.from
	times, head, tail = times[b.from:][:n], head[b.from:][:n], tail[b.from:][:n]
	r.end[b.from], r.left[b.from], r.rest[b.to], r.right[b.to] = arrival, 0, departure, 0
	ends, lefts := r.end[b.from+1:][:n], r.left[b.from+1:][:n]
	end, left := arrival, int64(0)
	for i, time := range times {
		end = max(end, head[i]) + time
		left = max(left, end+tail[i])
		ends[i], lefts[i] = end, left
	}
	rests, rights := r.rest[b.from:][:n], r.right[b.from:][:n]
	rest, right := departure, int64(0)
	for i := n - 1; i >= 0; i-- {
		rest = max(rest, tail[i]) + times[i]
		right = max(right, rest+head[i])
		rests[i], rights[i] = rest, right
	}
}

// tryPassing joins the start of the block at the next cut with its end at this one.
// The two blocks share the machines from one up to another.
func (x *inserter) tryPassing(cut, from, to int) {
	after, before := &x.rows[cut+1], &x.rows[cut]
	for i := from + 1; i < to && after.left[i] <= x.least/2; i++ {
		x.consider(max(after.left[i], before.right[i], after.end[i]+before.rest[i]), placement{cut, passes, i})
	}
}

// tryYielding is the converse of tryPassing. The other block is then held up on both sides, and is timed too.
func (x *inserter) tryYielding(w *window, cut, from, to int) {
	before, after := &x.rows[cut], &x.rows[cut+1]
	// The paths through the block alone rule out most machines, and at most cuts all.
	highest := from
	for highest+1 < to && before.left[highest+1] <= x.least/2 {
		highest++
	}
	if highest == from || after.right[highest] > x.least/2 {
		return
	}
	other := w.blocks[cut]
	times, head, tail := w.shop.Times[other.job], w.head(cut), w.tail(cut+1)
	_, end := w.arrival(other, cut)
	if from > other.from {
		end = w.head(cut + 1)[from-1]
	}
	left := before.left[from]
	for i := from; i < highest; i++ {
		end = max(end, before.end[i+1]) + times[i]
		left = max(left, end+tail[i])
		x.ends[i+1], x.left[i+1] = end, left
	}
	_, rest := w.departure(other, cut+1)
	if to < other.to {
		rest = w.tail(cut)[to]
	}
	right := after.right[to]
	for i := to - 1; i > from && right <= x.least/2; i-- {
		rest = max(rest, after.rest[i]) + times[i]
		right = max(right, rest+head[i])
		if i <= highest {
			x.consider(max(right, x.left[i], x.ends[i]+rest, before.end[i]+after.rest[i]), placement{cut, yields, i})
		}
	}
}
