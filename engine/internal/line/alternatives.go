package line

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"flowshop/engine"
)

// traded are the figures that alternatives trade against each other.
var traded = [...]goal{tardiness, makespan, changeover}

// mixes weigh the traded figures: each nearly alone, in pairs, and all together.
var mixes = [][len(traded)]float64{
	{1, 0.05, 0.05}, {0.02, 0.02, 1}, {0.01, 1, 0.02}, {1, 0.02, 1}, {1, 1, 0.02}, {0.02, 1, 1}, {1, 1, 1}, {0.2, 0.1, 1},
}

// Alternatives returns up to n plans of which none beats another on lateness,
// finish and changeover together. It anneals from first under several weightings
// of the three, and keeps every plan on the way that no other beats.
func Alternatives(ctx context.Context, first *engine.Schedule, n int, run engine.Run) []*engine.Schedule {
	run.Near, run.Progress = nil, func(engine.Progress) {}
	s := newSearch(first.Instance, run)
	a, cancel := s.allowanceOf(ctx, run)
	defer cancel()
	f := &front{plans: []plan{s.planOf(first)}}
	for k, mix := range mixes {
		if len(s.free) == 0 || n < 2 {
			break
		}
		part, cancel := a.take(1 / float64(len(mixes)-k))
		e := s.mixed(mix, f.spread())
		s.cool(part, e, func() plan { return f.least(&e) }, f)
		cancel()
	}
	slices.SortStableFunc(f.plans, func(a, b plan) int { return s.compare(&a.values, &b.values) })
	var schedules []*engine.Schedule
	for _, chosen := range f.farApart(n) {
		schedules = append(schedules, s.timetable(s.outcome(chosen)))
	}
	slices.SortStableFunc(schedules, (*engine.Schedule).Compare)
	return schedules
}

// mixed returns the energy of a mix. Each figure counts by how far the plans so far
// differ in it, so that none drowns the others.
func (p *problem) mixed(mix [len(traded)]float64, spread weights) (e energy) {
	for k, g := range traded {
		p.weigh(&e, g, mix[k]*10/max(spread[g]/p.unit[g], 1))
	}
	return e
}

// front holds the plans that no other beats on all the traded figures.
type front struct {
	mu    sync.Mutex
	plans []plan
}

// atLeastAsGood reports whether a is no worse than b in any traded figure.
func atLeastAsGood(a, b *values) bool {
	return !slices.ContainsFunc(traded[:], func(g goal) bool { return a.of(g) > b.of(g) })
}

func (f *front) offer(v *values, build func() plan) {
	const room = 10_000_000 // places in all the plans' lists: 80 MB
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.beats(v) {
		return
	}
	next := build()
	if f.beats(&next.values) { // v may have been rounded
		return
	}
	f.plans = slices.DeleteFunc(f.plans, func(old plan) bool { return atLeastAsGood(&next.values, &old.values) })
	f.plans = append(f.plans, next)
	if most := max(room/(1+len(next.order)*len(next.lists)), 2*len(traded)+2); len(f.plans) > min(most, 200) {
		f.plans = f.farApart(len(f.plans) / 2)
	}
}

// beats reports whether a plan of the front is at least as good.
func (f *front) beats(v *values) bool {
	for k := range f.plans {
		if atLeastAsGood(&f.plans[k].values, v) {
			return true
		}
	}
	return false
}

func (f *front) least(e *energy) plan {
	return slices.MinFunc(f.plans, func(a, b plan) int { return cmp.Compare(e.of(&a.values), e.of(&b.values)) })
}

// spread returns for each traded figure the difference between the worst and the best plan.
func (f *front) spread() (spread weights) {
	for _, g := range traded {
		byGoal := func(a, b plan) int { return cmp.Compare(a.values[g], b.values[g]) }
		spread[g] = float64(slices.MaxFunc(f.plans, byGoal).values[g] - slices.MinFunc(f.plans, byGoal).values[g])
	}
	return spread
}

// farApart returns up to n plans: the first, the best in each figure, and then
// each time the one that differs most from those chosen. Differences count by
// their square root from the best value, as a planner cares most for the good end.
func (f *front) farApart(n int) []plan {
	chosen, spread := []plan{f.plans[0]}, f.spread()
	var lowest values
	for _, g := range traded {
		best := slices.MinFunc(f.plans, func(a, b plan) int { return cmp.Compare(a.values[g], b.values[g]) })
		lowest[g] = best.values[g]
		if !slices.ContainsFunc(chosen, func(c plan) bool { return c.values[g] == lowest[g] }) {
			chosen = append(chosen, best)
		}
	}
	scaled := func(p plan, g goal) float64 { return math.Sqrt(float64(p.values[g]-lowest[g]) / max(spread[g], 1)) }
	gap := func(p plan) float64 {
		nearest := math.Inf(1)
		for _, c := range chosen {
			var apart float64
			for _, g := range traded {
				apart += math.Abs(scaled(p, g) - scaled(c, g))
			}
			nearest = min(nearest, apart)
		}
		return nearest
	}
	for len(chosen) < min(n, len(f.plans)) {
		chosen = append(chosen, slices.MaxFunc(f.plans, func(a, b plan) int { return cmp.Compare(gap(a), gap(b)) }))
	}
	return chosen[:min(n, len(chosen))]
}
