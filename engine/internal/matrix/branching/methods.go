package branching

import (
	"context"
	"math"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/incumbent"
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
			Help: "How partial orders are ranked for the makespan: auto weighs their likely critical paths and adapts to the times; g4 and gap are the published guides, for many machines and for many jobs.",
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
	if !matrix.Suits(in) {
		return sequence.Beam(ctx, in, run, memory)
	}
	p := matrix.New(in)
	best, ctx := incumbent.ForMatrix(ctx, in, p, run)
	best.Raise(p.Ticks(Bound(p)))
	guides := Guides(p)
	workers := run.Threads
	if guide, named := map[string]Guide{"g4": G4, "gap": Gap}[run.Values["guide"]]; named {
		guides, workers = []Guide{guide}, 1
	}
	for worker := range workers {
		guide := guides[worker%len(guides)]
		guide.shift[blur] += float64(worker/len(guides)) / 10 // so that no two tune alike
		best.Go(func() { widen(ctx, NewBeam(p, best, memory/int64(workers)), guide, run.Iterations) })
	}
	return best.Outcome()
}

// widen doubles the beam so many times, or without end if that is 0, and tunes
// the guide on the way. As a pass that is cut off yields nothing, the last
// before a deadline is made to fit.
func widen(ctx context.Context, beam *Beam, guide Guide, rounds int64) {
	deadline, timed := ctx.Deadline()
	for width, round, tuning := 1, int64(1), true; ctx.Err() == nil; round++ {
		if tuning {
			guide, _ = beam.Tune(ctx, guide, beam.Cost(width))
		}
		began := time.Now()
		pass := beam.Pass(ctx, guide, width)
		if width >= beam.MaxWidth() || round == rounds {
			return
		}
		// A pass that dies out early says little about the pace of the next.
		whole := time.Since(began).Seconds() * float64(beam.Cost(width)) / float64(max(pass.Work, 1))
		room := 0.85 * time.Until(deadline).Seconds() / (whole + 1e-9) * float64(width)
		if width *= 2; timed && pass.Work > 8*sliceWork && room < 4*float64(width) {
			width, tuning = int(min(max(room, 1), float64(beam.MaxWidth()))), false
		}
	}
}

func findExactly(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
	if !matrix.Suits(in) {
		return sequence.Exact(ctx, in, run)
	}
	p := matrix.New(in)
	best, ctx := incumbent.ForMatrix(ctx, in, p, run)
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
