package sequence

import (
	"context"
	"math"
	"slices"

	"flowshop/engine/internal/solving/shortlist"
)

const (
	// dispatchCells limits the jobs times pool times machines of a dispatch, to about
	// a tenth of a second.
	dispatchCells = 3e7
	// Short jobs are the easiest to fit in at the end, so long ones get a bonus. Its
	// weight was found by trial.
	lengthBonus = 0.1
)

// dispatch offers an order for the makespan by profile fitting (McCormick, Pinedo,
// Shenker and Wolf 1989). The job that runs next is the one with the least
//
//	lost / m − lengthBonus * p * ln(its time)
//
// where lost is the time that it leaves the m machines idle or changing over, and p
// is the mean time of an operation. Among many jobs it looks only at a pool of the
// longest that are released, which it draws afresh when a quarter is gone.
func (s *Searcher) dispatch(ctx context.Context) {
	m := float64(s.m)
	size := int(max(dispatchCells/(float64(len(s.free))*m), 16))
	bonus := make([]float64, len(s.jobs))
	for _, j := range s.free {
		bonus[j] = lengthBonus * m * s.meanTime * math.Log(float64(s.jobs[j].total)+s.meanTime)
	}
	order, left, placed := make([]int, 0, len(s.free)), slices.Clone(s.free), make([]bool, len(s.jobs))
	line := slices.Clone(s.start)
	var list shortlist.List[int]
	for len(left) > 0 && ctx.Err() == nil {
		list.Reset(size)
		for _, j := range left {
			wait := float64(max(s.jobs[j].release-line[0], 0))
			list.Add(float32(float64(m*wait)-bonus[j]), j)
		}
		pool := list.Sorted()
		for range min(len(pool), size/4) {
			k := s.bestFit(line, pool, bonus)
			j := pool[k].Item
			s.step(line, line, j)
			order, placed[j], pool = append(order, j), true, slices.Delete(pool, k, k+1)
		}
		left = slices.DeleteFunc(left, func(j int) bool { return placed[j] })
	}
	order = append(order, left...)
	s.Offer(order, s.Cost(order))
}

// bestFit returns the index in pool of the job to run after line.
func (s *Searcher) bestFit(line state, pool []shortlist.Entry[int], bonus []float64) (chosen int) {
	least := math.Inf(1)
	for k, entry := range pool {
		j := entry.Item
		if -bonus[j] >= least {
			continue
		}
		s.step(s.now, line, j)
		lost := -s.jobs[j].total
		for i, free := range line[:s.m] {
			lost += s.now[i] - free
		}
		if rating := float64(lost) - bonus[j]; rating < least {
			chosen, least = k, rating
		}
	}
	return chosen
}
