package greedy

import (
	"cmp"
	"context"
	"slices"

	"flowshop/engine/internal/matrix/insertion"
	"flowshop/engine/internal/solving/simd"
)

// Construct builds a sequence by inserting the jobs longest first (Nawaz,
// Enscore and Ham 1983) and offers it, then goes on from the incumbent. If that
// would take more than about the given work, the jobs are dealt into like lots
// that are built one after the other. It reports whether one lot was enough.
func (s *Search) Construct(ctx context.Context, work int64) (whole bool) {
	lot := int(min(max(2*work/int64(len(s.p.Times)), 16), int64(s.p.Jobs)))
	if lot > max(s.span, s.longSpan) {
		defer func(usual *insertion.Inserter) { s.inserter = usual }(s.inserter)
		s.inserter = insertion.NewInserter(s.p, lot, simd.Chosen())
	}
	order, totals := make([]int, s.p.Jobs), make([]int64, s.p.Jobs)
	for j := range order {
		order[j], totals[j] = j, length(s.p, j)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(totals[b], totals[a]) })

	copy(s.head, s.p.Ready)
	clear(s.tail)
	seq, lots := make([]int, 0, s.p.Jobs), (s.p.Jobs+lot-1)/lot
	for first := range lots {
		s.inserter.SetEnds(s.head, s.tail)
		lo, makespan := len(seq), slices.Max(s.head)
		for k := first; k < len(order); k += lots {
			seq = append(seq, order[k])
			if ctx.Err() == nil {
				makespan = s.insertLast(seq[lo:], makespan)
			}
		}
		for _, j := range seq[lo:] {
			s.p.Append(s.head, j)
		}
	}
	s.best.Offer(seq, s.p.Ticks(s.p.Makespan(seq)))
	s.Adopt()
	return lots == 1
}
