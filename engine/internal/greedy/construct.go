package greedy

import (
	"cmp"
	"context"
	"slices"

	"flowshop/engine/internal/plain"
)

// lotSize returns the most jobs that Construct inserts among each other: as
// many as leave it done in some hundredths of a second.
func lotSize(p *plain.Matrix) int {
	return min(p.Jobs, max(25_000_000/len(p.Times), 16), 512)
}

// Construct builds a sequence by inserting the jobs longest first (Nawaz,
// Enscore and Ham 1983) and offers it, then goes on from the incumbent. Many
// jobs are dealt into like lots that are built one after the other, so that the
// time grows only in proportion.
func (s *Search) Construct(ctx context.Context) {
	order, totals := make([]int, s.p.Jobs), make([]int64, s.p.Jobs)
	for j := range order {
		order[j], totals[j] = j, length(s.p, j)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(totals[b], totals[a]) })

	copy(s.head, s.p.Ready)
	clear(s.tail)
	lot := lotSize(s.p)
	seq, lots := make([]int, 0, s.p.Jobs), (s.p.Jobs+lot-1)/lot
	for first := range lots {
		s.inserter.SetEnds(s.head, s.tail)
		lo, makespan := len(seq), slices.Max(s.head)
		for k := first; k < len(order); k += lots {
			if seq = append(seq, order[k]); ctx.Err() == nil {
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
