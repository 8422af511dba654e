package sequence

import (
	"math"
	"slices"
)

// The settings were tuned on generated problems of 50 to 150 jobs.
const (
	defaultRemove = 4
	defaultHeat   = 0.2 // as a part of the mean time of an operation
	lastHeat      = 0.2 // as a part of the first

	// A step moves a batch, rebuilds a stretch, or else reinserts scattered jobs.
	batchShare, stretchShare = 0.25, 0.45

	swapReach = 4

	// The least windows, in jobs. A place is far quicker to price for the makespan.
	sumWindow, spanWindow = 24, 96
)

func cooled(b *Budget) float64 { return math.Pow(lastHeat, b.Used()) }

// greedy is iterated greedy (Ruiz and Stützle 2007) with a falling temperature.
// It looks for improvements only around the places that a step disturbed, and
// in a long order a step works on a window of it.
type greedy struct {
	*Searcher // its evaluator is focused on the window
	budget    *Budget
	chain     *chain

	least    int // the size of the least window
	from, to int // the window
	order    []int
	cost     Cost
	removed  []int
	waiting  []int  // jobs to try elsewhere
	waits    []bool // by job
}

// iterate improves on the incumbent until the budget ends.
func (s *Searcher) iterate(budget *Budget, remove int, heat float64) {
	if len(s.free) < 2 || budget.stopped() {
		return
	}
	focused := *s
	focused.Evaluator = s.NewEvaluator()
	g := &greedy{Searcher: &focused, budget: budget, chain: s.newChain(), waits: make([]bool, len(s.jobs))}
	if g.least = spanWindow; s.summed {
		g.least = sumWindow
	}
	g.sweep()
	for budget.Take(1) {
		g.openAnywhere()
		g.disturb(remove)
		g.descend()
		g.chain.settle(g.from, g.order, g.cost, heat*cooled(budget))
	}
}

// sweep tries each job of the thread's share elsewhere, in windows that overlap by half.
func (g *greedy) sweep() {
	n, size := len(g.free), 4*g.least
	first, last := g.chain.team.share(n)
	for from := first; !g.budget.stopped(); from += size / 2 {
		g.open(from, min(from+size, n))
		g.wake(0, len(g.order))
		g.descend()
		if g.chain.settle(from, g.order, g.cost, 0); g.to >= last {
			return
		}
	}
}

// openAnywhere draws a window. Each size is twice the one before and is drawn
// half as often, and so gets a like share of the time.
func (g *greedy) openAnywhere() {
	n, size := len(g.free), g.least
	for size < n && g.Rand.IntN(2) == 0 {
		size *= 2
	}
	if 2*size > n {
		g.open(0, n)
		return
	}
	from := min(max(g.Rand.IntN(n)-size/2, 0), n-size)
	g.open(from, from+size)
}

func (g *greedy) open(from, to int) {
	g.chain.catchUp()
	g.focus(g.chain.Evaluator, from, to)
	g.from, g.to, g.order, g.cost = from, to, append(g.order[:0], g.chain.order[from:to]...), g.chain.cost
}

func (g *greedy) disturb(remove int) {
	n := len(g.order)
	g.removed = g.removed[:0]
	switch draw := g.Rand.Float64(); {
	case draw < batchShare:
		g.moveBatch()
		return
	case draw < batchShare+stretchShare:
		count := min(2+g.Rand.IntN(2*remove), n)
		g.takeOut(g.Rand.IntN(n-count+1), count)
		g.Rand.Shuffle(count, func(a, b int) { g.removed[a], g.removed[b] = g.removed[b], g.removed[a] })
	default:
		for range min(remove, n) {
			g.takeOut(g.Rand.IntN(len(g.order)), 1)
		}
	}
	for k := range g.removed {
		var at int
		g.VaryTies()
		g.order, at, g.cost = g.insert(g.order, g.removed[k:k+1])
		g.wakeAround(at, at+1)
	}
}

func (g *greedy) takeOut(at, count int) {
	g.removed = append(g.removed, g.order[at:at+count]...)
	g.order = slices.Delete(g.order, at, at+count)
	g.wakeAround(at, at)
}

// moveBatch moves neighbours together to their best other place. Jobs of a
// family stick to each other, and would never get there one at a time.
func (g *greedy) moveBatch() {
	n := len(g.order)
	count := min(2+g.Rand.IntN(8), n-1)
	from := g.Rand.IntN(n - count + 1)
	if first, last := g.batch(from); last-first > 1 && last-first < n && g.Rand.IntN(4) > 0 {
		from, count = first, last-first
	}
	g.takeOut(from, count)
	g.Load(g.order)
	var at int
	at, g.cost = g.Insertion(g.removed, from, Worst)
	g.order = slices.Insert(g.order, at, g.removed...)
	g.wakeAround(at, at)
	g.wakeAround(at+count, at+count)
}

// batch returns the run of jobs around position k that needs no changeover.
func (g *greedy) batch(k int) (first, last int) {
	joined := func(k int) bool {
		return g.changeovers && slices.Max(g.in.Changeovers(g.order[k-1], g.order[k])) == 0
	}
	first, last = k, k+1
	for first > 0 && joined(first) {
		first--
	}
	for last < len(g.order) && joined(last) {
		last++
	}
	return first, last
}

func (g *greedy) wakeAround(from, to int) {
	g.wake(from-1, to+1)
}

func (g *greedy) wake(from, to int) {
	for _, j := range g.order[max(from, 0):min(to, len(g.order))] {
		if !g.waits[j] {
			g.waits[j], g.waiting = true, append(g.waiting, j)
		}
	}
}

// descend moves each waiting job to its best place. A move that changes nothing
// is made too, to cross plateaus, but wakes no other job.
func (g *greedy) descend() {
	for len(g.waiting) > 0 && g.budget.ctx.Err() == nil {
		k, last := g.Rand.IntN(len(g.waiting)), len(g.waiting)-1
		job := [1]int{g.waiting[k]}
		g.waiting[k], g.waiting = g.waiting[last], g.waiting[:last]
		from := slices.Index(g.order, job[0])
		g.order = slices.Delete(g.order, from, from+1)
		g.Load(g.order)
		g.VaryTies()
		at, cost := g.Insertion(job[:], from, Cost{g.cost.Sum, g.cost.Span + 1})
		if at < 0 {
			at, cost = from, g.cost
		}
		g.order = slices.Insert(g.order, at, job[0])
		if cost.Less(g.cost) {
			g.cost = cost
			g.wakeAround(from, from+1)
			g.wakeAround(at, at+1)
		} else if g.summed {
			g.trySwaps(at)
		}
		g.waits[job[0]] = false
	}
}

// trySwaps makes the best exchange of the job at position k with one nearby. A
// swap leaves the jobs between about where they were, which sums reward.
func (g *greedy) trySwaps(k int) {
	g.Load(g.order)
	best := -1
	for other := max(k-swapReach, 0); other < min(k+swapReach+1, len(g.order)); other++ {
		if a, b := min(k, other), max(k, other); b-a > 1 {
			if cost, ok := g.Swap(a, b, g.cost); ok {
				best, g.cost = other, cost
			}
		}
	}
	if best >= 0 {
		g.order[k], g.order[best] = g.order[best], g.order[k]
		g.wakeAround(k, k+1)
		g.wakeAround(best, best+1)
	}
}
