package sequence

import (
	"cmp"
	"context"
	"slices"
)

// insertionCells limits the jobs times places times machines that are tried in
// building an order, so that a first plan is there within some tens of milliseconds.
const insertionCells = 5_000_000

// Construct offers the jobs sorted in a few ways: longest first for the
// makespan, and else by due date, by length and by length for weight. It then
// takes them in the best of those orders and inserts each in its best place, as
// NEH does (Nawaz, Enscore and Ham 1983).
func (s *Searcher) Construct(ctx context.Context) {
	keys := []func(*job) Time{func(j *job) Time { return j.release - j.total }}
	if s.summed {
		keys = []func(*job) Time{
			func(j *job) Time {
				if j.weight == 0 {
					return -never
				}
				return max(j.due, j.release+j.total)
			},
			func(j *job) Time { return j.release + j.total },
			func(j *job) Time { return j.release + j.total*s.weightUnit/max(j.weight, 1) },
		}
	}
	var queue []int
	least := Worst
	for _, key := range keys {
		order := slices.Clone(s.free)
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(key(&s.jobs[a]), key(&s.jobs[b])) })
		if cost := s.Cost(order); cost.Less(least) {
			queue, least = order, cost
			s.Offer(order, cost)
		}
		if ctx.Err() != nil {
			return
		}
	}
	s.insertAll(ctx, queue)
}

// insertAll offers the order that comes of putting each job of queue in its best
// place. If there are many, that is among the last places only.
func (s *Searcher) insertAll(ctx context.Context, queue []int) {
	reach := max(insertionCells/(len(queue)*s.m), 8)
	order, fixed := make([]int, 0, len(queue)), 0
	for len(order) < len(queue) && ctx.Err() == nil {
		s.Load(order[fixed:])
		if more := reach / 4; len(order)-fixed > reach {
			s.restart(s.heads.at(more), s.tallies[more])
			fixed += more
			continue
		}
		job := queue[len(order):][:1]
		at, _ := s.Insertion(job, -1, Worst)
		order = slices.Insert(order, fixed+at, job[0])
	}
	s.restart(s.start, s.spent)
	order = append(order, queue[len(order):]...)
	s.Offer(order, s.Cost(order))
}
