package sequence

import (
	"math/bits"
	"slices"

	"flowshop/engine"
)

// guide rates the children of a beam's nodes: what the prefix has cost, plus a
// price on each machine's idle time, which every later job will pay for.
type guide struct {
	*Problem
	scratch state

	// For the present depth.
	prices  []float64 // of a tick, by machine
	credits []float64 // by free job: the price of its own work, which is not idle time
	open    []int32   // the free jobs that some node has yet to place
	base    float64   // of the first node; ratings count from it, to fit 32 bits
	weight  float64
	rebate  float64 // the part of the price that work is let off; the rest favours short jobs

	// By jobs left and machine, as running totals: how much a delay there cost
	// the orders of the passes so far.
	critical []float64
	trust    float64 // the part of the prices that comes from there

	lanes *lanes // nil unless the line is plain and the goal is flow time
}

func (p *Problem) newGuide() *guide {
	g := &guide{
		Problem: p, trust: 0.7, scratch: slices.Clone(p.start), weight: p.meanWeight() * float64(p.weightUnit),
		prices: make([]float64, p.m), credits: make([]float64, len(p.free)),
	}
	if p.in.Objective() == engine.Flowtime && p.shop == engine.Permutation && !p.bypass && !p.changeovers {
		g.lanes = newLanes(p.m)
	}
	return g
}

// setPrices starts from the guide of Libralesso et al., in which a tick of idle
// time costs each job that is left a machine's share of a tick. The corrections
// were fitted on generated problems from 50 x 5 to 500 x 20: idle time costs
// more early in the order, on the first machines and at both ends of the line.
// Later passes lean towards the machines that were critical in earlier ones.
func (g *guide) setPrices(left int) {
	m, part := float64(g.m), float64(left)/float64(len(g.free))
	if !g.summed {
		for i := range g.prices {
			g.prices[i] = part / m
		}
		g.prices[g.m-1] += 1 - part // in the end only the last machine counts
		g.rebate = 1
		return
	}
	mean := g.weight * float64(left) / m * (0.9 + 0.5*part)
	for i := range g.prices {
		forward := 1 - float64(2*i+1)/m // from 1 at the first machine to -1 at the last
		g.prices[i] = mean * (1 + (0.35+0.38*part)*forward + 0.18*(3*forward*forward-1))
	}
	g.rebate = 0.88 - 0.08*part
	if g.critical == nil {
		return
	}
	reach := 2 + len(g.free)/4
	from, to := g.critical[max(left-reach, 0)*g.m:][:g.m], g.critical[min(left+reach, len(g.free))*g.m:][:g.m]
	var total float64
	for i := range from {
		total += to[i] - from[i]
	}
	for i := 0; i < g.m && total > 0; i++ {
		g.prices[i] = float64((1-g.trust)*g.prices[i]) + float64(g.trust*mean*m*(to[i]-from[i])/total)
	}
}

// learn notes on which machines a delay would hold up the order that e has
// loaded. On a line with a bottleneck, idle time elsewhere costs little.
func (g *guide) learn(e *Evaluator) {
	if g.critical == nil {
		g.critical = make([]float64, (len(g.free)+1)*g.m)
	}
	running := make([]float64, g.m)
	for left := 1; left <= len(g.free); left++ {
		for i, slope := range e.suffixes[left].slopes {
			running[i] += float64(slope) / float64(left)
			g.critical[left*g.m+i] += running[i]
		}
	}
}

// prepare sets the prices for the children of level, which has depth jobs placed.
func (g *guide) prepare(depth int, level *layer) {
	g.setPrices(len(g.free) - depth - 1)
	g.open = g.open[:0]
	for w := range level.words {
		everywhere := ^uint64(0)
		for k := w; k < len(level.placed); k += level.words {
			everywhere &= level.placed[k]
		}
		for rest := ^everywhere; rest != 0; rest &= rest - 1 {
			if k := 64*w + bits.TrailingZeros64(rest); k < len(g.free) {
				g.open, g.credits[k] = append(g.open, int32(k)), g.credit(g.jobs[g.free[k]].times)
			}
		}
	}
	g.base = 0
	g.base = g.standing(level, 0)
	if g.lanes != nil {
		g.lanes.fill(g, level.states.at(0)[0])
	}
}

func (g *guide) price(times []Time) float64 {
	var total float64
	for i, price := range g.prices {
		total += float64(price * float64(times[i])) // the conversion forbids a fused, differently rounded, sum
	}
	return total
}

func (g *guide) credit(work []Time) float64 { return g.rebate * g.price(work) }

// standing is the part of a rating that all children of node k share.
func (g *guide) standing(level *layer, k int) float64 {
	return float64(level.nodes[k].sum) + level.nodes[k].early - g.credit(level.work.at(k)) - g.base
}

// earliness is charged to a job that runs long before it is due, in a place
// that a more urgent one could use.
func (g *guide) earliness(j int, finish Time) float64 {
	if g.weightUnit != thousand {
		return 0
	}
	const share = 0.1
	due := g.jobs[j].due
	if g.jobs[j].weight == 0 {
		due = g.least().Span
	}
	return share * g.weight * float64(max(due-finish, 0))
}

// rate offers the children of node k to list.
func (g *guide) rate(level *layer, k int, list *shortlist) {
	from, standing := level.states.at(k), g.standing(level, k)
	if g.lanes != nil {
		g.lanes.rate(g, level, k, float32(standing), list)
		return
	}
	for _, c := range g.open {
		if level.holds(k, c) {
			continue
		}
		j := g.free[c]
		finish := g.step(g.scratch, from, j)
		own := float64(g.add(tally{}, j, finish).sum) + g.earliness(j, finish)
		if rating := float32(standing + own + g.price(g.scratch) - g.credits[c]); rating < list.cutoff {
			list.add(candidate{link{int32(k), c}, rating})
		}
	}
}
