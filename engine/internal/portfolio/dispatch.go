package portfolio

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/incumbent"
)

// timetabling is kept back, for each operation, to time the result.
const timetabling = 120 * time.Nanosecond

type (
	finder       = func(context.Context, *engine.Instance, engine.Run) engine.Outcome
	matrixSearch = func(context.Context, *matrix.Matrix, *incumbent.Incumbent, engine.Run)
)

// either uses fast where a matrix can stand for the instance, and other
// elsewhere. Frozen jobs become the matrix's ready times.
func either(fast matrixSearch, other finder) finder {
	solve := func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		p := matrix.New(in)
		if deadline, ok := ctx.Deadline(); ok {
			var cancel context.CancelFunc
			ctx, cancel = context.WithDeadline(ctx, deadline.Add(-timetabling*time.Duration(len(p.Times))))
			defer cancel()
		}
		best, ctx := p.Incumbent(ctx, in, run)
		fast(ctx, p, best, run)
		return best.Outcome()
	}
	return func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		if matrix.Suits(in) {
			return solve(ctx, in, run)
		}
		rest, jobs, ok := sequence.Reduce(in)
		if !ok {
			return other(ctx, in, run)
		}
		run.Start = renumber(run.Start, jobs)
		out := solve(ctx, rest, run)
		for k, j := range out.Sequence {
			out.Sequence[k] = jobs[j]
		}
		out.Sequence = in.Complete(out.Sequence)
		return out
	}
}

// renumber returns the entries of seq that are in jobs, by their index there.
func renumber(seq engine.Sequence, jobs []int) (renumbered engine.Sequence) {
	index := make(map[int]int, len(jobs))
	for k, j := range jobs {
		index[j] = k
	}
	for _, j := range seq {
		if k, ok := index[j]; ok {
			renumbered = append(renumbered, k)
		}
	}
	return renumbered
}
