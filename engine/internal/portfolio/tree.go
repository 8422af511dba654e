package portfolio

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/branching"
	"flowshop/engine/internal/sequence"
)

// Beam is iterative beam search. An iteration is one doubling of the width.
var Beam = engine.Method{
	ID:   "beam",
	Name: "Beam search",
	Summary: "Builds many orders side by side from both ends, keeps the most promising, " +
		"and starts again with twice as many.",
	Citation: "Libralesso, Focke, Secardin and Jost (2022), Iterative beam search algorithms for the " +
		"permutation flowshop, European Journal of Operational Research 301",
	Parameters: []engine.Parameter{
		{
			Name: "guide", Label: "Guide", Kind: engine.Choice, Default: "auto", Choices: []string{"auto", "g4", "gap"},
			Help: "How partial orders are ranked for the makespan: auto weighs their likely critical paths and " +
				"adapts to the times; g4 and gap are the published guides, for many machines and for many jobs.",
		},
		{
			Name: "memory", Label: "Memory (MB)", Kind: engine.Integer, Default: "1024", Min: 1, Max: 1 << 20,
			Help: "The search ends when a wider beam would need more.",
		},
	},
	Heeds:       engine.AllRules,
	DefaultTime: func(*engine.Instance) time.Duration { return 3 * time.Second },
	Find:        findByBeam,
}

// Exact is branch and bound. An iteration is about one node.
var Exact = engine.Method{
	ID:   "exact",
	Name: "Branch and bound",
	Summary: "Rules out every better order and so proves its plan optimal; " +
		"if time runs out, it says how far from optimal the plan can be.",
	Citation: "Gmys, Mezmaz, Melab and Tuyttens (2020), A computationally efficient branch-and-bound algorithm " +
		"for the permutation flow-shop scheduling problem, European Journal of Operational Research 284",
	Heeds:       engine.AllRules,
	DefaultTime: func(*engine.Instance) time.Duration { return 10 * time.Second },
	Find:        findExactly,
}

func findByBeam(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	const megabyte = 1 << 20
	memory := int64(run.Values.Integer("memory")) * megabyte
	if !matrix.Suits(in) {
		return sequence.Beam(ctx, in, run, memory)
	}
	p := matrix.New(in)
	best, ctx := p.Incumbent(ctx, in, run)
	branching.IterateBeams(ctx, p, best, run, run.Values["guide"], memory)
	return best.Outcome()
}

func findExactly(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	if !matrix.Suits(in) {
		return sequence.Exact(ctx, in, run)
	}
	p := matrix.New(in)
	best, ctx := p.Incumbent(ctx, in, run)
	branching.BranchAndBound(ctx, p, best, run)
	out := best.Outcome()
	out.CutShort = !best.Proven()
	return out
}
