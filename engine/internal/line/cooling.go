package line

import (
	"cmp"
	"math"
	"sync"

	"flowshop/engine/internal/line/dispatch"
)

// cooling gives the temperature, in the energy's mean operations, and the even part
// of lateness (see problem.even), when a part of the budget is used and a share of
// the recent moves went uphill.
type cooling func(used, uphill float64) (temperature, even float64)

// fall is a figure at the start of a phase and at its end.
type fall struct{ first, last float64 }

// phase is an annealing on one form of a plan.
type phase struct {
	share   float64 // of the time that is left
	newForm func(plan) form
	uphill  fall    // the share of moves that go uphill
	even    fall    // the even part of lateness
	pace    float64 // the nanoseconds that a move takes on one core with AVX2, for each operation of the plan
}

// cooling steers the temperature so that the share of moves that go uphill falls
// geometrically. Unlike a fixed temperature, that suits every goal and calendar: a
// night makes the steps of lateness many times higher. The idea is that of Lam and
// Delosme (1988).
func (ph phase) cooling() cooling {
	const gain = 0.1 // of each correction; slow enough to average out the chance in one look
	temperature := 0.3
	return func(used, uphill float64) (float64, float64) {
		target := ph.uphill.first * math.Pow(ph.uphill.last/ph.uphill.first, used)
		temperature = min(max(temperature*math.Exp(gain*max(-3, 1-uphill/target)), 1e-9), 1e9)
		return temperature, ph.even.first + used*(ph.even.last-ph.even.first)
	}
}

// phases returns those for an energy: first one order for the whole line and then,
// where they may differ, the stages' orders. Their figures were found by trial on
// generated weeks, where two runs differ by more than nearby values do.
func (p *problem) phases(e energy) []phase {
	// With fewer jobs the order of priority is soon settled, and the rest gains more.
	const manyJobs = 40
	first := phase{
		share: 0.5, newForm: func(start plan) form { return p.newOneOrder(start) },
		uphill: fall{0.04, 0.005}, even: fall{0.8, 0.3}, pace: 10,
	}
	if !p.ordersStages() {
		first.share, first.uphill.last, first.even.last = 1, 0.001, 0.05
		return []phase{first}
	}
	if !e.heedsDistance() && len(p.free) <= dispatch.MostJobs && p.model() != nil {
		first.newForm = func(start plan) form { return p.newPriorities(start) }
		first.uphill, first.pace = fall{0.12, 0.012}, 70
		if len(p.free) >= manyJobs {
			first.share = 0.9
		}
	}
	return []phase{first, {
		share: 1, newForm: func(start plan) form { return p.newStageOrders(start) },
		uphill: fall{0.015, 0.001}, even: fall{0.3, 0.05}, pace: 12,
	}}
}

// cool runs the phases. In each, every thread starts from the same plan.
func (s *search) cool(a *allowance, e energy, from func() plan, k keeper) {
	// A problem of so few operations gains nothing from more moves for each pair of them.
	const fewOperations, mostMoves = 30, 300
	operations := int64(len(s.free) * len(s.Stages))
	for _, ph := range s.phases(e) {
		part, cancel := a.take(ph.share)
		if part.moves > 0 {
			part.moves = 1 + int64(float64(part.moves)*moveTime/max(ph.pace*float64(operations), moveTime))
		}
		if limit := mostMoves * operations * operations; operations <= fewOperations {
			part.moves = min(cmp.Or(part.moves, limit), limit)
		}
		start := from()
		var threads sync.WaitGroup
		for _, r := range s.random {
			threads.Go(func() {
				if part.ctx.Err() == nil {
					s.anneal(part.budget(), r, ph.newForm(start), e, ph.cooling(), k)
				}
			})
		}
		threads.Wait()
		cancel()
	}
}
