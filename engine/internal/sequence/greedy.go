package sequence

import (
	"math"
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// These settings were found by trial, on generated problems of 50 to 150 jobs.
const (
	defaultRemove      = 4   // as Ruiz and Stützle have it
	defaultTemperature = 0.2 // at the start, as a part of the mean time of an operation
	finalCooling       = 0.2 // the last temperature as a part of the first

	// A step moves a batch, rebuilds a stretch, or else reinserts scattered jobs.
	batchShare, stretchShare = 0.25, 0.45

	swapReach = 4 // in positions; swaps that reach further seldom gain

	// The least windows, in jobs. A place is far quicker to price for the makespan.
	sumWindow, spanWindow = 24, 96
)

// cooled returns the temperature as a part of the first. It falls geometrically.
func cooled(run *budget.Budget) float64 { return math.Pow(finalCooling, run.Used()) }

// greedy is iterated greedy (Ruiz and Stützle 2007). A step takes some jobs out,
// puts each back in its best place, descends to a local optimum, and keeps the
// result with probability exp(-loss / temperature).
//
// It departs from the paper in three ways. The temperature falls. The descent
// looks only at jobs next to a change (Bentley's don't-look bits). And in a long
// order a step works on a window, so that its cost does not grow with the order.
type greedy struct {
	s      *Searcher // Its evaluator is focused on the window.
	budget *budget.Budget
	chain  *chain

	leastWindow int
	from, to    int   // the window's positions in the whole order
	window      []int // its jobs, as changed so far
	cost        Cost  // of the whole order with that window, from below
	removed     []int
	active      []int  // the jobs to try elsewhere
	isActive    []bool // by job
}

// iterate improves on the incumbent until the budget ends.
func (s *Searcher) iterate(run *budget.Budget, remove int, temperature float64) {
	if len(s.free) < 2 || run.Expired() {
		return
	}
	focused := *s
	focused.Evaluator = s.NewEvaluator()
	g := &greedy{s: &focused, budget: run, chain: s.newChain(), leastWindow: spanWindow}
	g.isActive = make([]bool, len(s.jobs))
	if s.summed {
		g.leastWindow = sumWindow
	}
	g.sweep()
	for run.Take(1) {
		g.openAnywhere()
		g.perturb(remove)
		g.descend()
		g.chain.propose(g.from, g.window, g.cost, temperature*cooled(run))
	}
}

// sweep tries each job of the thread's share elsewhere, in windows that overlap by half.
func (g *greedy) sweep() {
	n, size := len(g.s.free), 4*g.leastWindow
	first, last := g.chain.shared.claimPart(n)
	for from := first; !g.budget.Expired(); from += size / 2 {
		g.open(from, min(from+size, n))
		g.activate(0, len(g.window))
		g.descend()
		g.chain.propose(from, g.window, g.cost, 0)
		if g.to >= last {
			return
		}
	}
}

// openAnywhere draws a window. Each size is twice the one before and is drawn
// half as often, and so gets a like share of the time.
func (g *greedy) openAnywhere() {
	n, size := len(g.s.free), g.leastWindow
	for size < n && g.s.Rand.IntN(2) == 0 {
		size *= 2
	}
	if 2*size > n {
		g.open(0, n)
		return
	}
	from := min(max(g.s.Rand.IntN(n)-size/2, 0), n-size)
	g.open(from, from+size)
}

func (g *greedy) open(from, to int) {
	g.chain.refresh()
	g.s.focus(g.chain.s.Evaluator, from, to)
	g.from, g.to, g.cost = from, to, g.chain.cost
	g.window = append(g.window[:0], g.chain.s.order[from:to]...)
}

func (g *greedy) perturb(remove int) {
	n := len(g.window)
	g.removed = g.removed[:0]
	draw := g.s.Rand.Float64()
	switch {
	case draw < batchShare:
		g.moveBatch()
		return
	case draw < batchShare+stretchShare:
		count := min(2+g.s.Rand.IntN(2*remove), n)
		g.takeOut(g.s.Rand.IntN(n-count+1), count)
		g.s.Rand.Shuffle(count, func(a, b int) { g.removed[a], g.removed[b] = g.removed[b], g.removed[a] })
	default:
		for range min(remove, n) {
			g.takeOut(g.s.Rand.IntN(len(g.window)), 1)
		}
	}
	for k := range g.removed {
		var at int
		g.s.VaryTies()
		g.window, at, g.cost = g.s.insert(g.window, g.removed[k:k+1])
		g.activateAround(at, at+1)
	}
}

func (g *greedy) takeOut(at, count int) {
	g.removed = append(g.removed, g.window[at:at+count]...)
	g.window = slices.Delete(g.window, at, at+count)
	g.activateAround(at, at)
}

// moveBatch moves neighbours together to their best other place. Jobs of a
// family stick to each other, and would never get there one at a time.
func (g *greedy) moveBatch() {
	n := len(g.window)
	count := min(2+g.s.Rand.IntN(8), n-1)
	from := g.s.Rand.IntN(n - count + 1)
	first, last := g.batch(from)
	if last-first > 1 && last-first < n && g.s.Rand.IntN(4) > 0 {
		from, count = first, last-first
	}
	g.takeOut(from, count)
	g.s.Load(g.window)
	var at int
	at, g.cost = g.s.Insertion(g.removed, from, Worst)
	g.window = slices.Insert(g.window, at, g.removed...)
	g.activateAround(at, at)
	g.activateAround(at+count, at+count)
}

// batch returns the run of jobs around position k that needs no changeover.
func (g *greedy) batch(k int) (first, last int) {
	joined := func(k int) bool {
		return g.s.changeovers && slices.Max(g.s.in.Changeovers(g.window[k-1], g.window[k])) == 0
	}
	first, last = k, k+1
	for first > 0 && joined(first) {
		first--
	}
	for last < len(g.window) && joined(last) {
		last++
	}
	return first, last
}

func (g *greedy) activateAround(from, to int) {
	g.activate(from-1, to+1)
}

func (g *greedy) activate(from, to int) {
	for _, j := range g.window[max(from, 0):min(to, len(g.window))] {
		if !g.isActive[j] {
			g.isActive[j], g.active = true, append(g.active, j)
		}
	}
}

// descend moves each active job to its best place. A move that changes nothing
// is made too, to cross plateaus, but activates no other job.
func (g *greedy) descend() {
	for len(g.active) > 0 && !g.budget.Cancelled() {
		k, last := g.s.Rand.IntN(len(g.active)), len(g.active)-1
		job := [1]int{g.active[k]}
		g.active[k], g.active = g.active[last], g.active[:last]
		from := slices.Index(g.window, job[0])
		g.window = slices.Delete(g.window, from, from+1)
		g.s.Load(g.window)
		g.s.VaryTies()
		at, cost := g.s.Insertion(job[:], from, Cost{g.cost.Sum, g.cost.Span + 1})
		if at < 0 {
			at, cost = from, g.cost
		}
		g.window = slices.Insert(g.window, at, job[0])
		if cost.Less(g.cost) {
			g.cost = cost
			g.activateAround(from, from+1)
			g.activateAround(at, at+1)
		} else if g.s.summed {
			g.trySwaps(at)
		}
		g.isActive[job[0]] = false
	}
}

// trySwaps makes the best exchange of the job at position k with one nearby. A
// swap leaves the jobs between about where they were, which sums reward.
func (g *greedy) trySwaps(k int) {
	g.s.Load(g.window)
	best := -1
	for other := max(k-swapReach, 0); other < min(k+swapReach+1, len(g.window)); other++ {
		if a, b := min(k, other), max(k, other); b-a > 1 {
			cost, ok := g.s.Swap(a, b, g.cost)
			if ok {
				best, g.cost = other, cost
			}
		}
	}
	if best >= 0 {
		g.window[k], g.window[best] = g.window[best], g.window[k]
		g.activateAround(k, k+1)
		g.activateAround(best, best+1)
	}
}
