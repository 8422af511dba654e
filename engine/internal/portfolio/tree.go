package portfolio

import (
	"context"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/branching"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/incumbent"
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
	Find:        either(beamOnMatrix, beamOnSequence),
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

// beamLimit returns the memory that run allows a beam, in bytes.
func beamLimit(run engine.Run) int64 { return int64(run.Values.Integer("memory")) << 20 }

func beamOnMatrix(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
	branching.IterateBeams(ctx, p, best, run, run.Values["guide"], beamLimit(run))
}

func beamOnSequence(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	return sequence.Beam(ctx, in, run, beamLimit(run))
}

// findExactly marks a run that ended without its proof as cut short.
func findExactly(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	unproven := false
	onMatrix := func(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent, run engine.Run) {
		branching.BranchAndBound(ctx, p, best, run)
		best.Wait()
		unproven = !best.Proven()
	}
	out := either(onMatrix, sequence.Exact)(ctx, in, run)
	out.CutShort = out.CutShort || unproven
	return out
}
