package line

import (
	"math"
	"math/rand/v2"
	"slices"
)

// These were chosen by trial on generated weeks.
const (
	swapShare, blockShare = 0.3, 0.25 // of the moves in an order; the rest move one job
	batchShare            = 0.4       // of all moves in an order with changeovers, those that keep to batches
	longestBlock          = 6
	farthest              = 150  // in places
	pinShare              = 0.04 // of all moves, those that choose a machine
	wholeLineShare        = 0.5  // of the moves in a stage's order, those that all stages follow
)

// nearby returns another of n places. Each doubling of the distance is about as
// likely as the one before, so most moves are short and some cross the plan.
func nearby(r *rand.Rand, from, n int) int {
	for {
		far := int(math.Exp(r.Float64() * math.Log(float64(min(n, farthest)))))
		if r.IntN(2) == 0 {
			far = -far
		}
		if to := from + far; to >= 0 && to < n {
			return to
		}
	}
}

// rotate moves the first count jobs of a window to its end, or the last to its start.
func rotate(window []int, count int, toEnd bool) {
	if !toEnd {
		count = len(window) - count
	}
	slices.Reverse(window[:count])
	slices.Reverse(window[count:])
	slices.Reverse(window)
}

// otherMachine returns a new pin for job j, which runs on machine i: none if it
// has one, and otherwise another machine of the stage that can do it.
func (p *problem) otherMachine(r *rand.Rand, j, i, pin int) (int, bool) {
	stage := p.Stages[p.Machines[i].Stage]
	count := stage.End - stage.First
	if pin >= 0 || count == 1 {
		return -1, pin >= 0
	}
	other := stage.First + (i-stage.First+1+r.IntN(count-1))%count
	return other, p.CanRun(j, other)
}

// orderMove is a move in an order: the jobs that then stand from a place on.
type orderMove struct {
	first int
	jobs  []int
}

// draw swaps two jobs, or moves one or a few to another place. The classes are by
// entry of the order, and nil if no changeover tells jobs apart.
func (m *orderMove) draw(r *rand.Rand, order, classes []int) {
	from := r.IntN(len(order))
	to := from
	if len(order) > 1 {
		to = nearby(r, from, len(order))
	}
	if classes != nil && r.Float64() < batchShare && m.drawBatch(r, batches{order, classes}, from, to) {
		return
	}
	m.take(order, span{min(from, to), max(from, to)})
	last := len(m.jobs) - 1
	switch kind := r.Float64(); {
	case kind < swapShare:
		m.jobs[0], m.jobs[last] = m.jobs[last], m.jobs[0]
	case kind < swapShare+blockShare:
		rotate(m.jobs, min(2+r.IntN(longestBlock-1), last), from < to)
	default:
		rotate(m.jobs, 1, from < to)
	}
}

func (m *orderMove) take(order []int, places span) {
	m.first, m.jobs = places.first, append(m.jobs[:0], order[places.first:places.last+1]...)
}

func (m *orderMove) overlaps(other orderMove) bool {
	return m.first < other.first+len(other.jobs) && other.first < m.first+len(m.jobs)
}
