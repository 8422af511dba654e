package sequence

import (
	"iter"
	"math/bits"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/shortlist"
)

// guide rates the children of a beam's nodes by an estimate of the whole order's cost:
//
//	cost of the prefix + delay + bend * delay² − Σ over the jobs placed of their credits
//	delay = Σ over machines of price * (when it is free)
//
// A job's credit is the price of its own work, so that only idle time and
// changeovers count against a prefix, as in the guide of Libralesso et al. (2022).
// For flow time and tardiness it also has what the job would cost if it were put
// off. That, the price of a delay and its fall with time (bend) come from the
// [duals] of a relaxation to one machine.
type guide struct {
	p        *Problem
	c        Coefficients
	duals    *duals       // nil for the makespan
	machines *criticality // nil for the makespan
	lanes    *lanes       // nil unless the line has buffers
	scratch  state

	// The rest is for the present level.
	prices  []float64 // of a tick, by machine
	credits []float64 // by free job
	// The square of the delay counts up to that of the knee, where the price would reach zero.
	bend, knee float64
	// Ratings count from the delay and the standing of the best node, to fit 32 bits.
	origin, base float64

	everywhere []uint64 // the jobs that all nodes have placed
	open       []int32  // the free jobs that are rated
	lane       []int32  // by free job: its index in open
	taken      []uint32 // a bit for each of open: the present node has placed it
	untouched  shortlist.List[int32]
}

// freshJobs is about how many of the jobs that no node has placed are rated: those
// that lose most by waiting. More made no better orders in the same time.
const freshJobs = 64

func (p *Problem) newGuide(c Coefficients) *guide {
	n := len(p.free)
	g := &guide{p: p, c: c, scratch: slices.Clone(p.start), prices: make([]float64, p.m)}
	g.credits, g.lane, g.everywhere = make([]float64, n), make([]int32, n), make([]uint64, (n+63)/64)
	if p.summed {
		g.duals, g.machines = p.newDuals(), p.newCriticality()
	}
	if p.shop == engine.Permutation {
		g.lanes = p.newLanes()
	}
	return g
}

// learn fits the guide to a whole order, which it loads in e.
func (g *guide) learn(e *Evaluator, order []int, run *budget.Budget) {
	if g.duals == nil || run.Cancelled() {
		return
	}
	e.Load(order)
	g.machines.learn(e, &g.c)
	g.machines.shares(g.prices, len(order)/2, len(order), &g.c)
	g.duals.measure(e, g.prices, &g.c)
	g.duals.solve(&g.c, run)
}

// members returns the indices of the bits that are set in the words.
func members(words []uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range words {
			for ; word != 0; word &= word - 1 {
				if !yield(64*w + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// prepare sets the guide for the children of level, which has depth jobs placed.
// It reports whether every job that is left will be rated.
func (g *guide) prepare(depth int, level *layer) (everyJob bool) {
	p, left := g.p, len(g.p.free)-depth-1
	early, workRebate := float64(left)/float64(len(p.free)), 1.0
	g.findOpen(level)
	if g.duals == nil {
		for i := range g.prices {
			g.prices[i] = early / float64(p.m)
		}
		g.prices[p.m-1] += 1 - early // In the end only the last machine counts.
		clear(g.credits)
	} else {
		g.readDuals(left, level.jobsOf(0))
		workRebate = g.c[rebate] + g.c[rebateEarly]*(early-0.5)
	}
	for _, fresh := range g.untouched.Entries {
		g.open = append(g.open, fresh.Item)
	}
	for lane, k := range g.open {
		g.lane[k] = int32(lane)
		g.credits[k] += workRebate * g.price(p.jobs[p.free[k]].times)
	}
	g.taken = sized(g.taken, (len(g.open)+blockJobs-1)/blockJobs)
	g.origin, g.base = g.price(level.states.at(0)), 0
	g.base = g.standing(level, 0)
	if g.lanes != nil {
		g.lanes.fill(g, level.states.at(0))
	}
	return !g.untouched.Dropped
}

// findOpen sorts the jobs by whether all, some or none of the nodes have placed them.
func (g *guide) findOpen(level *layer) {
	n := len(g.p.free)
	g.open = g.open[:0]
	g.untouched.Reset(n)
	for w := range level.words {
		everywhere, somewhere := ^uint64(0), uint64(0)
		for k := w; k < len(level.nodes)*level.words; k += level.words {
			everywhere, somewhere = everywhere&level.placed[k], somewhere|level.placed[k]
		}
		g.everywhere[w] = everywhere
		for rest := ^everywhere; rest != 0; rest &= rest - 1 {
			k := 64*w + bits.TrailingZeros64(rest)
			if somewhere>>(k%64)&1 != 0 {
				g.open = append(g.open, int32(k))
			} else if k < n {
				g.untouched.Add(0, int32(k))
			}
		}
	}
}

// readDuals sets the prices and the jobs' values at the stage that the placed jobs
// reach, and keeps only the most urgent of the untouched jobs.
func (g *guide) readDuals(left int, placed []uint64) {
	d, c, n := g.duals, &g.c, len(g.p.free)
	var done float64
	for k := range members(placed) {
		done += d.sizes[k]
	}
	next := d.locate(done + d.meanSize)
	// Even with no job late, a little weight keeps the machines busy.
	price := next.in(d.lateWeight) + g.p.weightScale/20
	price *= max(c[priceLevel]+c[priceEarly]*(float64(left)/float64(n)-0.5), 0.1)
	g.machines.shares(g.prices, left, 2+n/4, c)
	for i := range g.prices {
		g.prices[i] *= price
	}
	from, to := max(next.row-1, 0), min(next.row+2, d.slots)
	fall := (d.lateWeight[from] - d.lateWeight[to]) / (d.length * float64(to-from))
	g.bend = min(-c[curvature]*fall/(2*price*price), -1e-18)
	g.knee = -0.5 / g.bend

	// Costs and prices are those of a slot's middle, and values those of its start.
	now, later := d.locate(done+(d.meanSize-d.length)/2), d.locate(done+d.meanSize*c[lookahead])
	rent := now.in(d.prices)
	for _, k := range g.open {
		g.credits[k] = later.of(d.values, int(k)) - d.sizes[k]*rent
	}
	for at, fresh := range g.untouched.Entries {
		k := int(fresh.Item)
		g.credits[k] = later.of(d.values, k) - d.sizes[k]*rent
		g.untouched.Entries[at].Rating = float32(now.of(d.costs, k) - g.credits[k])
	}
	// The last block of lanes is filled up, as that costs nothing.
	g.untouched.Width = (len(g.open)+freshJobs+blockJobs/2)/blockJobs*blockJobs - len(g.open)
	g.untouched.Trim()
}

func (g *guide) price(times []Time) float64 {
	var total float64
	for i, price := range g.prices {
		total += float64(price * float64(times[i])) // The conversion forbids a fused, differently rounded, sum.
	}
	return total
}

// standing returns the part of a rating that all children of node k share, and
// marks the jobs that the node has placed as taken.
func (g *guide) standing(level *layer, k int) float64 {
	standing := float64(level.nodes[k].sum) - g.base
	clear(g.taken)
	for w, word := range level.jobsOf(k) {
		for word &^= g.everywhere[w]; word != 0; word &= word - 1 {
			job := 64*w + bits.TrailingZeros64(word)
			standing -= g.credits[job]
			lane := uint32(g.lane[job])
			g.taken[lane/blockJobs] |= 1 << (lane % blockJobs)
		}
	}
	return standing
}

// rate offers the children of node k to list.
func (g *guide) rate(level *layer, k int, list *shortlist.List[link]) {
	from, standing := level.states.at(k), g.standing(level, k)
	if g.lanes != nil {
		g.lanes.rate(g.open, from, float32(standing), list.Cutoff)
		for block, below := range g.lanes.below {
			for below &^= g.taken[block]; below != 0; below &= below - 1 {
				if lane := block*blockJobs + bits.TrailingZeros32(below); lane < len(g.open) {
					list.Add(g.lanes.ratings[lane], link{int32(k), g.open[lane]})
				}
			}
		}
		return
	}
	for lane, job := range g.open {
		if g.taken[lane/blockJobs]>>(lane%blockJobs)&1 != 0 {
			continue
		}
		if rating := float32(standing + g.rateJob(from, job)); rating < list.Cutoff {
			list.Add(rating, link{int32(k), job})
		}
	}
}

// rateJob is what the kernel adds to a standing, for any shop.
func (g *guide) rateJob(from state, job int32) float64 {
	j := g.p.free[job]
	own := float64(g.p.add(tally{}, j, g.p.step(g.scratch, from, j)).sum)
	delay := g.price(g.scratch) - g.origin
	return own + delay + g.bend*min(delay*delay, g.knee*g.knee) - g.credits[job]
}
