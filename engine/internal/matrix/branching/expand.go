package branching

import (
	"context"
	"math"

	"flowshop/engine/internal/matrix/nodebound"
)

// expand shortlists the children of the level, and reports whether it got to
// the end. It times each node only now, while the node stays in the cache.
func (b *Beam) expand(ctx context.Context, depth int, guide Guide, ceiling int64) bool {
	placed := b.fixed + depth
	var side nodebound.Side
	if guide.idle == 0 {
		side = b.chooseSide(depth, ceiling)
	}
	between := int(1 + sliceWork/b.work(b.p.Jobs))
	for k, poll := 0, 0; k < len(b.level.carried); k++ {
		if k == poll {
			poll += between
			if ctx.Err() != nil {
				return false
			}
		}
		node, last := b.timed(depth, k)
		if guide.idle == 0 {
			b.listByPaths(k, node, side)
		} else {
			b.listByIdleTime(k, node, last, placed, guide, ceiling)
		}
		b.list.TrimIfFull()
	}
	return true
}

// timed fills in node k of the level, and returns it with the side of its last move.
func (b *Beam) timed(depth, k int) (nodebound.Node, nodebound.Side) {
	node := b.node(&b.level, k)
	if depth == 0 {
		return node, nodebound.Back
	}
	from := b.trail[depth-1][k]
	node.Place(b.node(&b.next, int(from.parent)), b.p, from.side, int(from.job))
	return node, from.side
}

// chooseSide fits the rating of paths to the level's best node, and chooses one
// side for the whole level: that whose children are worse, unless it is far ahead.
func (b *Beam) chooseSide(depth int, ceiling int64) nodebound.Side {
	const evenness = 0.1 // It weighs the handicap of the side that is ahead; found by trial.
	node, last := b.timed(depth, b.leader)
	e, free, jobs := b.expander, b.free(&b.level, b.leader), b.p.Jobs-b.fixed-depth
	model, side := b.estimator.at(node, jobs), 1-last
	if b.fixed+depth >= 2 {
		e.Aim(node, model, math.MaxInt64)
		var sums [2]float64
		for side := range sums {
			e.RatePaths(node, free, nodebound.Side(side), 0, math.MaxFloat32)
			for column := range e.Kept.All() {
				sums[side] += float64(e.Rating[column])
			}
		}
		handicap := evenness * b.estimator.times.deviation * float64(jobs*b.lead) / math.Sqrt(float64(b.p.Jobs))
		side = nodebound.Side(count(sums[nodebound.Back] > sums[nodebound.Front]-handicap))
	}
	b.lead += 1 - 2*int(side)
	e.Aim(node, model, ceiling)
	return side
}

func (b *Beam) listByPaths(k int, node nodebound.Node, side nodebound.Side) {
	e, list, carried, biases := b.expander, &b.list, b.level.carried[k], b.estimator.paths.Biases[side]
	e.RatePaths(node, b.free(&b.level, k), side, carried[0]+carried[1], list.Cutoff)
	for column := range e.Kept.All() {
		bias := carried[side] + biases[column]
		list.Add(e.Rating[column], candidate{bias, int32(k), uint16(column), side})
	}
}

func (b *Beam) listByIdleTime(k int, node nodebound.Node, last nodebound.Side, placed int, guide Guide, ceiling int64) {
	e, list := b.expander, &b.list
	e.Bound(node, b.free(&b.level, k), ceiling)
	side, alive := narrowerSide(e, placed, last)
	if alive == 0 {
		return
	}
	e.Rate(node, side, nodebound.Scale{
		Base: float32(b.rootBound), Weight: guide.idleWeight(placed+1, b.p.Jobs),
		Idle: float32(2*b.p.Machines) - b.level.carried[k][1-side], Cutoff: list.Cutoff,
	})
	for column := range e.Kept.All() {
		list.Add(e.Rating[column], candidate{e.Busy[column], int32(k), uint16(column), side})
	}
}

// narrowerSide returns the side to branch on and its number of children: the side
// with fewer, then that with higher bounds, then the one not taken last. The
// first two moves open both ends, so that idle shares can be compared.
func narrowerSide(e *nodebound.Expander, placed int, last nodebound.Side) (nodebound.Side, int) {
	alive := [2]int{e.Alive[nodebound.Front].Len(), e.Alive[nodebound.Back].Len()}
	side, other := 1-last, last
	if alive[other] == 0 {
		return other, 0
	}
	if placed >= 2 && (alive[other] < alive[side] || alive[other] == alive[side] && e.Slack[other] < e.Slack[side]) {
		side = other
	}
	return side, alive[side]
}
