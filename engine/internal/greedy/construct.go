package greedy

import (
	"cmp"
	"context"
	"slices"
)

// lot is the most jobs that Construct inserts among each other.
const lot = 512

// Construct builds a sequence by inserting the jobs longest first (Nawaz,
// Enscore and Ham 1983) and goes on from it if it beats the incumbent. Many
// jobs are dealt into like lots that are built one after the other, so that the
// time grows only in proportion.
func (s *Search) Construct(ctx context.Context) {
	s.done = ctx.Done()
	order, totals := make([]int, s.p.Jobs), make([]int64, s.p.Jobs)
	for j := range order {
		order[j] = j
		for _, t := range s.p.Job(j) {
			totals[j] += t
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(totals[b], totals[a]) })

	copy(s.head, s.p.Ready)
	clear(s.tail)
	seq, lots := make([]int, 0, s.p.Jobs), (s.p.Jobs+lot-1)/lot
	for first := range lots {
		s.inserter.SetEnds(s.head, s.tail)
		lo, makespan := len(seq), slices.Max(s.head)
		for k := first; k < len(order); k += lots {
			if seq = append(seq, order[k]); !s.stopped() {
				makespan = s.insertLast(seq[lo:], makespan)
			}
		}
		for _, j := range seq[lo:] {
			s.p.Append(s.head, j)
		}
	}
	s.best.Offer(seq, s.p.Ticks(s.p.Makespan(seq)))
	s.Adopt()
}
