package tree

import (
	"context"
	"math"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/general"
	"flowshop/engine/internal/incumbent"
	"flowshop/engine/internal/plain"
)

// BeamMethod is iterative beam search. An iteration is one doubling of the width.
var BeamMethod = engine.Method{
	ID:       "beam",
	Name:     "Beam search",
	Summary:  "Builds many orders side by side from both ends, keeps the most promising, and starts again with twice as many.",
	Citation: "Libralesso, Focke, Secardin and Jost (2022), Iterative beam search algorithms for the permutation flowshop, European Journal of Operational Research 301",
	Parameters: []engine.Parameter{
		{
			Name: "guide", Label: "Guide", Kind: engine.Choice, Default: "auto", Choices: []string{"auto", "g4", "gap"},
			Help: "How partial orders are ranked for the makespan: g4 suits many machines, gap many jobs, and auto tries several blends.",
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

// ExactMethod is branch and bound. An iteration is about one node.
var ExactMethod = engine.Method{
	ID:          "exact",
	Name:        "Branch and bound",
	Summary:     "Rules out every better order and so proves its plan optimal; if time runs out, it says how far from optimal the plan can be.",
	Citation:    "Gmys, Mezmaz, Melab and Tuyttens (2020), A computationally efficient branch-and-bound algorithm for the permutation flow-shop scheduling problem, European Journal of Operational Research 284",
	Heeds:       engine.AllRules,
	DefaultTime: func(*engine.Instance) time.Duration { return 10 * time.Second },
	Find:        findExactly,
}

const megabyte = 1 << 20

func findByBeam(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	memory := int64(run.Values.Integer("memory")) * megabyte
	if !plain.Suits(in) {
		return general.Beam(ctx, in, run, memory)
	}
	best, ctx := incumbent.New(ctx, in, run)
	p := plain.New(in)
	best.Raise(p.Ticks(Bound(p)))
	guides := Guides(p)
	if guide, named := map[string]Guide{"g4": G4, "gap": Gap}[run.Values["guide"]]; named {
		guides = []Guide{guide}
	}
	workers := min(run.Threads, len(guides))
	for worker := range workers {
		best.Go(func() {
			beam := NewBeam(p, best, memory/int64(workers))
			for width, round := 1, int64(1); ctx.Err() == nil; width, round = 2*width, round+1 {
				for k := worker; k < len(guides); k += workers {
					beam.Pass(ctx, guides[k], width)
				}
				if width >= beam.MaxWidth() || round == run.Iterations {
					return
				}
			}
		})
	}
	return best.Outcome()
}

func findExactly(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	if !plain.Suits(in) {
		return general.Exact(ctx, in, run)
	}
	best, ctx := incumbent.New(ctx, in, run)
	p := plain.New(in)
	best.Raise(p.Ticks(Bound(p)))
	proof := NewProof(p, best)
	work := int64(math.MaxInt64)
	if run.Iterations > 0 {
		node := proof.work(p.Jobs / 2)
		work = max(1, min(run.Iterations, work/node)*node/int64(run.Threads))
	}
	best.Go(func() { lead(ctx, proof, work) })
	for range run.Threads - 1 {
		best.Go(func() { proof.Step(ctx, work) })
	}
	out := best.Outcome()
	out.CutShort = !best.Proven()
	return out
}

// lead takes turns between the proof and ever wider beams, which find the good
// sequences that the proof would only reach at its end.
func lead(ctx context.Context, proof *Proof, work int64) {
	const proofShare = 6 // times the work of the beams
	beam, guides := NewBeam(proof.p, proof.best, 256*megabyte), Guides(proof.p)
	for turn, width := 0, 1; work > 0 && ctx.Err() == nil; turn++ {
		if width > beam.MaxWidth() && turn > 0 {
			proof.Step(ctx, work)
			return
		}
		share := min(work, proofShare*beam.Pass(ctx, guides[turn%len(guides)], width).Work+1)
		proof.Step(ctx, share)
		work -= share
		width += 1 + width/2
	}
}
