package metaheuristic

import (
	"context"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/budget"
)

// Tabu always makes the best move it sees, and does not undo it for a while
// (Taillard 1990). Like Reeves (1993) it looks at a few random jobs only. A job
// that is tabu may still move if that beats the best order so far.
var Tabu = improver(engine.Method{
	ID: "tabu", Name: "Tabu search", Citation: "After Taillard (1990) and Reeves (1993)",
	Summary: "Makes the best move of a job even if that is worse, and leaves the job alone for the next few moves.",
	Parameters: []engine.Parameter{{
		Name: "tenure", Label: "Tenure", Kind: engine.Integer, Default: "7", Min: 0, Max: engine.MaxJobs,
		Help: "For how many moves a moved job stays put, unless moving it gives the best order yet. At most half the jobs.",
	}, {
		Name: "candidates", Label: "Jobs tried", Kind: engine.Integer, Default: "6", Min: 1, Max: engine.MaxJobs,
		Help: "How many random jobs are tried in every place before each move.",
	}},
}, tabu)

// tabu counts an iteration for each choice of a move.
func tabu(ctx context.Context, s *sequence.Searcher, run engine.Run) {
	order, record := s.Incumbent()
	n := len(order)
	tenure, candidates := min(run.Values.Integer("tenure"), n/2), min(run.Values.Integer("candidates"), n)
	freeFrom := make([]int, slices.Max(order)+1) // by job: the first move in which it is not tabu
	jobs, rest := slices.Clone(order), make([]int, 0, n)
	steps := budget.New(ctx, run.Iterations)
	for move := 0; steps.Take(1); move++ {
		from, to, cost := -1, -1, sequence.Worst
		for k := 0; k < candidates && ctx.Err() == nil; k++ {
			drawn := k + s.Rand.IntN(n-k)
			jobs[k], jobs[drawn] = jobs[drawn], jobs[k]
			limit := cost
			if move < freeFrom[jobs[k]] && record.Less(limit) {
				limit = record
			}
			at := slices.Index(order, jobs[k])
			s.Load(append(append(rest, order[:at]...), order[at+1:]...))
			s.VaryTies()
			place, c := s.Insertion(jobs[k:k+1], at, limit)
			if place >= 0 {
				from, to, cost = at, place, c
			}
		}
		if from < 0 {
			continue
		}
		freeFrom[order[from]] = move + 1 + tenure
		matrix.Move(order, from, to)
		if cost.Less(record) {
			record = cost
			s.Offer(order, cost)
		}
	}
}
