package hybrid

import (
	"context"
	"math"
	"slices"
	"time"

	"flowshop/engine/internal/line/hybrid/passing"
)

// seriesTemperature is in mean times, on a line of 20 jobs. It was found by trial,
// as was that it should fall with the square root of the number of jobs.
var seriesTemperature = fall{0.14, 0.06}

// inSeries reports whether every job goes through the same machines, with nothing between its operations.
func (p *problem) inSeries() bool {
	waits := slices.ContainsFunc(p.machines, func(m machine) bool { return slices.Max(m.waits) > 0 })
	return p.operations == p.jobs*len(p.machines) && p.allInterchangeable() && !waits
}

func (w *worker) newSeriesSearch() *passing.Search {
	shop := &passing.Shop{Machines: len(w.p.machines), Times: table(w.p.jobs, len(w.p.machines)), Releases: w.p.releases}
	for i, m := range w.p.machines {
		for j, time := range m.times {
			shop.Times[j][i] = time
		}
	}
	return passing.New(shop, w.rand)
}

// seriesRound cools iterated greedy from the best plan until a moment.
func (w *worker) seriesRound(ctx context.Context, until time.Duration) {
	if w.series == nil {
		w.series = w.newSeriesSearch()
	}
	x, began := w.series, w.budget.Now()
	x.Load(w.best.best())
	scale := w.p.meanTime * min(1, math.Sqrt(20/float64(w.p.jobs)))
	for now := began; now < until && ctx.Err() == nil; now = w.budget.Now() {
		before, temperature := x.Work(), scale*seriesTemperature.at(float64(now-began)/float64(until-began))
		for range 8 {
			x.Iterate(temperature)
			if x.Makespan() < w.best.makespan() && ctx.Err() == nil {
				x.Lists(w.planner.lists)
				w.best.offer(w.planner.lists, x.Makespan())
			}
		}
		w.budget.Spend(x.Work()-before, seriesPace)
	}
}
