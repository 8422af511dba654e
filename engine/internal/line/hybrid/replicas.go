package hybrid

import (
	"cmp"
	"context"
	"slices"
	"time"

	"flowshop/engine/internal/line/hybrid/soft"
	"flowshop/engine/internal/line/hybrid/sweep"
	"flowshop/engine/internal/solving/simd"
)

// These figures were found by trial on generated lines.
var (
	replicaCooling = cooling{softness: fall{0.12, 0.045}, local: fall{0.12, 0.02}, global: fall{0.01, 0.0007}}
	reheatSkip     = 0.4
	reheatEvery    = 2
	bestLanes      = 2
	mostLevels     = 64

	rampShare               = 0.1
	rampsPerRound           = 3
	shortestRamp, rampRange = 4, 7

	selectFrom, lookFrom               = 0.2, 0.6
	selectEvery, graftEvery, lookEvery = 2, 4, 4
)

func (w *worker) newReplicas() *sweep.Replicas {
	var stages []sweep.Stage
	for _, s := range w.p.stages {
		m := &w.p.machines[s.first]
		stage := sweep.Stage{Machines: s.width(), Jobs: s.jobs, Times: m.times}
		if slices.Max(m.waits) > 0 {
			stage.Waits = m.waits
		}
		stages = append(stages, stage)
	}
	return sweep.New(stages, w.p.releases, simd.Chosen(), w.rand)
}

// reheats reports whether a round goes on from the best plan, and not from afresh.
func (w *worker) reheats(round int) bool {
	return round == 0 && w.improves || round > 0 && round%reheatEvery == 0 && w.long
}

// replicaRound anneals a plan in each lane until a moment.
func (w *worker) replicaRound(ctx context.Context, seq []int, round int, until time.Duration) {
	if w.replicas == nil {
		w.replicas = w.newReplicas()
	}
	var grafts []*ramps
	end := w.budget.Part(rampShare, until)
	for left := rampsPerRound; left > 0 && w.p.jobs >= 3; left-- {
		length := min(shortestRamp+w.rand.IntN(rampRange), w.p.jobs/3)
		grafts = append(grafts, w.annealRamps(ctx, seq, length, w.budget.Part(1/float64(left), end)))
	}
	c, x := replicaCooling, w.planner
	old := bestLanes
	if w.reheats(round) {
		c.skip, old = reheatSkip, sweep.Lanes
	}
	x.sortByStart(w.best.best())
	for lane := 0; lane < sweep.Lanes && ctx.Err() == nil; lane++ {
		if lane >= old {
			x.inOrder(seq)
		}
		if lane > old && len(grafts) > 0 {
			grafts[lane%len(grafts)].graft(x.orders)
		}
		w.replicas.Load(lane, x.orders)
	}
	w.annealReplicas(ctx, c, until, grafts)
}

// annealReplicas is population annealing: it cools the lanes by levels, and between
// levels puts a copy of the best in the place of the worst.
func (w *worker) annealReplicas(ctx context.Context, c cooling, until time.Duration, grafts []*ramps) {
	// A level begins with a sweep without moves, and so needs some more to be worth it.
	const fewestLevels, sweepsPerLevel = 4, 16
	began, least := w.budget.Now(), sweep.LeastSoftness(w.best.makespan())
	affordable := (until - began) / time.Duration(w.p.operations*sweepPace*sweepsPerLevel)
	levels := int(min(max(affordable, fewestLevels), time.Duration(mostLevels)))
	for level := 0; level < levels && ctx.Err() == nil; level++ {
		gone := float64(level) / float64(levels-1)
		softness, heat := c.at(gone, w.p.meanTime, least)
		w.replicas.Soften(ctx, softness)
		w.budget.Spend(int64(w.p.operations), 2*sweepPace)
		ranking := w.sweepLevel(ctx, heat, gone > lookFrom, w.budget.Part(1/float64(levels-level), until))
		if ctx.Err() != nil || gone < selectFrom || level%selectEvery != 0 {
			continue
		}
		w.replicas.Orders(ranking[0], w.planner.orders)
		if len(grafts) > 0 && level%graftEvery == 0 {
			grafts[w.rand.IntN(len(grafts))].graft(w.planner.orders)
			w.offerOrders()
		}
		w.replicas.Load(ranking[sweep.Lanes-1], w.planner.orders)
	}
}

// sweepLevel sweeps until a moment, and returns the lanes by their mean energy, the best first.
// If it is to look, it offers the best lane every few sweeps, and else only at the end.
func (w *worker) sweepLevel(ctx context.Context, heat soft.Heat, look bool, until time.Duration) []int {
	var sums [sweep.Lanes]float64
	for count, over := 1, false; !over && ctx.Err() == nil; count++ {
		w.replicas.Sweep(ctx, heat)
		w.budget.Spend(int64(w.p.operations), sweepPace)
		best := 0
		for lane := range sums {
			sums[lane] += w.replicas.Energy(lane)
			if w.replicas.Energy(lane) < w.replicas.Energy(best) {
				best = lane
			}
		}
		over = w.budget.Now() >= until
		if ctx.Err() == nil && (over || look && count%lookEvery == 0) {
			w.replicas.Orders(best, w.planner.orders)
			w.offerOrders()
		}
	}
	ranking := make([]int, sweep.Lanes)
	for lane := range ranking {
		ranking[lane] = lane
	}
	slices.SortStableFunc(ranking, func(a, b int) int { return cmp.Compare(sums[a], sums[b]) })
	return ranking
}

// offerOrders offers the plan that the planner's orders give.
func (w *worker) offerOrders() {
	makespan := w.planner.dispatch()
	w.best.offer(w.planner.lists, makespan)
	w.budget.Spend(int64(w.p.operations), dispatchPace)
}
