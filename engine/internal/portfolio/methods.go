// Package portfolio puts the fast makespan searches to work on one incumbent,
// and hands every other problem to the general searches.
package portfolio

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/incumbent"
)

// Best is the method behind the Solve button. On a plain matrix an iteration is
// a fixed amount of work, in whichever search it is spent; see clock.
var Best = engine.Method{
	ID:          "best",
	Name:        "Best",
	Summary:     "Runs the strongest searches together, says how far from optimal its plan can be, and stops early if it proves the plan optimal.",
	Citation:    "Iterated greedy (Ruiz and Stützle 2007), beam search (Libralesso, Focke, Secardin and Jost 2022) and branch and bound (Gmys, Mezmaz, Melab and Tuyttens 2020)",
	Heeds:       engine.AllRules,
	DefaultTime: defaultTime,
	Find:        either(findBest, sequence.Best),
}

// IteratedGreedy runs one chain of iterated greedy on each thread.
var IteratedGreedy = engine.Method{
	ID:       "ig",
	Name:     "Iterated greedy",
	Summary:  "Takes a few jobs out, puts them back where they fit best, tidies the order, and repeats.",
	Citation: "Ruiz and Stützle (2007), A simple and effective iterated greedy algorithm for the permutation flowshop scheduling problem, European Journal of Operational Research 177; with the partial search of Dubois-Lacoste, Pagnozzi and Stützle (2017)",
	Parameters: []engine.Parameter{
		{
			Name: "remove", Label: "Jobs taken out", Kind: engine.Integer, Default: "0", Min: 0, Max: 100,
			Help: "How many jobs each iteration takes out and puts back; 0 chooses for you.",
		},
		{
			Name: "temperature", Label: "Temperature", Kind: engine.Number, Default: "0", Min: 0, Max: 100,
			Help: "How readily a worse order is kept, in tenths of the mean processing time; 0 starts warm and cools down.",
		},
	},
	Heeds:       engine.AllRules,
	DefaultTime: defaultTime,
	Find:        either(findGreedily, sequence.IteratedGreedy),
}

// defaultTime grows from 1 s up to 500 operations to 10 s at 10,000.
func defaultTime(in *engine.Instance) time.Duration {
	operations := in.NumJobs() * in.NumMachines()
	return time.Duration(min(max((operations+1499)/1000, 1), 10)) * time.Second
}

// timetabling is kept back, for each operation, to time the result.
const timetabling = 120 * time.Nanosecond

type (
	finder       = func(context.Context, *engine.Instance, engine.Run) engine.Outcome
	matrixSearch = func(context.Context, *matrix.Matrix, *incumbent.Incumbent, engine.Run)
)

// either uses fast where a matrix can stand for the instance, and other elsewhere.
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
