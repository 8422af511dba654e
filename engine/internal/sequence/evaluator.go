package sequence

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/matrix"
)

// Evaluator prices changes to a loaded order of jobs, which may be partial.
//
// It keeps the state of the line after each prefix, and a summary of each
// [suffix]. A change to some positions is run from the state before them. The
// summary of what follows then gives the makespan exactly and the lateness from
// below, which is enough to turn most changes down. It serves one goroutine.
type Evaluator struct {
	*Problem
	order    []int
	tiesFrom int // where Insertion starts to look

	// By the number of jobs that have run.
	heads   states
	tallies []tally
	finish  []Time

	suffixes []suffix // by the number of jobs still to run

	now, trial state
	gathered   []Time
	gaps       []gap
	moved      []int
}

// gap is a place for an insertion, with a cost that it cannot beat.
type gap struct {
	at    int
	least Cost
}

// NewEvaluator returns an evaluator with the empty order loaded.
func (p *Problem) NewEvaluator() *Evaluator {
	n := len(p.free)
	e := &Evaluator{
		Problem:  p,
		heads:    p.newStates(n + 1),
		tallies:  make([]tally, n+1),
		finish:   make([]Time, n+1),
		suffixes: p.newSuffixes(),
		now:      slices.Clone(p.start),
		trial:    slices.Clone(p.start),
		gathered: make([]Time, p.m),
	}
	e.restart(p.start, p.spent)
	return e
}

// Load makes order the one that changes apply to, and returns its cost. What
// it shares at either end with the order before is not worked out again.
func (e *Evaluator) Load(order []int) Cost {
	n, shared := len(order), min(len(order), len(e.order))
	front, back := 0, 0
	for front < shared && order[front] == e.order[front] {
		front++
	}
	for back < shared && order[n-1-back] == e.order[len(e.order)-1-back] {
		back++
	}
	e.order = append(e.order[:0], order...)
	for k := front; k < n; k++ {
		e.finish[k+1] = e.step(e.heads.at(k+1), e.heads.at(k), order[k])
		e.tallies[k+1] = e.add(e.tallies[k], order[k], e.finish[k+1])
	}
	for left := back + 1; left <= n; left++ {
		e.extendTails(&e.suffixes[left], &e.suffixes[left-1], order[n-left])
	}
	t, last, end := e.tallies[n], e.heads.at(n), &e.suffixes[0]
	t.span = e.spanWith(last, t.span, end)
	if e.summed {
		beyond := e.linearBound(last, end)
		for k := n - 1; k >= 0; k-- {
			e.extendSlopes(k, t.sum+beyond)
		}
		t.sum += max(beyond, 0)
	}
	return e.cost(t)
}

// focus makes the orders of e stand in for the jobs that whole has at positions
// from up to to. Makespans stay exact. The lateness of the jobs beyond is only
// a lower bound, but a close one for small changes.
func (e *Evaluator) focus(whole *Evaluator, from, to int) {
	e.restart(whole.heads.at(from), whole.tallies[from])
	e.suffixes[0] = whole.suffixes[len(whole.order)-to]
}

// restart loads the empty order, to run after s and t.
func (e *Evaluator) restart(s state, t tally) {
	copy(e.heads.at(0), s)
	e.order, e.tallies[0] = e.order[:0], t
}

// Replace returns the cost of the loaded order with jobs in place of those at
// positions from up to to. It gives up as soon as that cannot be less than limit.
func (e *Evaluator) Replace(from, to int, jobs []int, limit Cost) (Cost, bool) {
	s, t := e.enter(from, jobs)
	n := len(e.order)
	t.span = e.spanWith(s, t.span, &e.suffixes[n-to])
	for k := to; e.summed && k < n; k += stepsPerCheck {
		if !e.cost(tally{t.sum + e.leastSum(s, &e.suffixes[n-k]), t.span}).Less(limit) {
			return limit, false
		}
		t, s = e.run(e.now, s, t, e.order[k:min(k+stepsPerCheck, n)]), e.now
	}
	if e.summed {
		t.sum += e.leastSum(s, &e.suffixes[0])
	}
	cost := e.cost(t)
	return cost, cost.Less(limit)
}

// stepsPerCheck spaces out the early exits, which cost about a step each.
const stepsPerCheck = 3

// enter runs jobs after the first k of the loaded order.
func (e *Evaluator) enter(k int, jobs []int) (state, tally) {
	if len(jobs) == 0 {
		return e.heads.at(k), e.tallies[k]
	}
	return e.now, e.run(e.now, e.heads.at(k), e.tallies[k], jobs)
}

// Insertion returns the best place for jobs, kept together, in the loaded
// order, other than the place barred (-1 for none). It returns -1 if no place
// costs less than limit.
func (e *Evaluator) Insertion(jobs []int, barred int, limit Cost) (int, Cost) {
	n, best := len(e.order), -1
	e.gaps = e.gaps[:0]
	for turn, k := 0, e.tiesFrom%(n+1); turn <= n; turn, k = turn+1, k+1 {
		if k > n {
			k = 0
		}
		if k == barred {
			continue
		}
		rest := &e.suffixes[n-k]
		if !e.summed {
			span := e.spanThrough(k, jobs, rest, limit.Span)
			if span < limit.Span {
				best, limit = k, Cost{Span: span}
			}
			continue
		}
		s, t := e.enter(k, jobs)
		t.sum += e.leastSum(s, rest)
		if e.cost(t).Less(limit) {
			t.span = e.spanWith(s, t.span, rest)
			e.gaps = append(e.gaps, gap{k, e.cost(t)})
		}
	}
	// The most promising gap goes first, so that its cost rules out the rest.
	if len(e.gaps) > 0 {
		first := slices.MinFunc(e.gaps, func(a, b gap) int { return cmp.Or(a.least.compare(b.least), b.at-a.at) })
		e.gaps = append(slices.DeleteFunc(e.gaps, func(g gap) bool { return g.at == first.at }), first)
	}
	for _, g := range slices.Backward(e.gaps) {
		if !g.least.Less(limit) {
			continue
		}
		cost, ok := e.Replace(g.at, g.at, jobs, limit)
		if ok {
			best, limit = g.at, cost
		}
	}
	return best, limit
}

// Swap is Replace for exchanging the jobs at positions a < b.
func (e *Evaluator) Swap(a, b int, limit Cost) (Cost, bool) {
	e.moved = append(e.moved[:0], e.order[a:b+1]...)
	e.moved[0], e.moved[b-a] = e.moved[b-a], e.moved[0]
	return e.Replace(a, b+1, e.moved, limit)
}

// Shift is Replace for moving the job at position from to position to.
func (e *Evaluator) Shift(from, to int, limit Cost) (Cost, bool) {
	first, last := min(from, to), max(from, to)
	e.moved = append(e.moved[:0], e.order[first:last+1]...)
	matrix.Move(e.moved, from-first, to-first)
	return e.Replace(first, last+1, e.moved, limit)
}
