package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/branching"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/synthetic"
)

// target is a set of coefficients to fit.
type target struct {
	start  []float64
	steps  []float64 // the standard deviation of a trial's step in each
	format func(x []float64) string
	// problem returns the cost of a beam on a generated problem, as a function of the
	// coefficients. The problem follows from the seed; mean is where the fit stands.
	problem func(seed, width int, mean []float64) func(x []float64) float64
}

// generator makes a problem from a seed, and from random numbers for its size.
type generator func(seed int, r *rand.Rand) engine.Spec

func (g generator) instance(seed int) *engine.Instance {
	// Tests and the figures in the documents use seeds near zero.
	const apart = 1 << 20
	in, err := engine.New(g(apart+seed, rand.New(rand.NewPCG(uint64(seed), 0))))
	if err != nil {
		panic(err) // The generators make only valid problems.
	}
	return in
}

func targets() map[string]target {
	return map[string]target{
		"buffered": makespanTarget(engine.Permutation),
		"blocking": makespanTarget(engine.Blocking),
		"flowtime": sequenceTarget(func(seed int, r *rand.Rand) engine.Spec {
			spec := anyTimes(seed, r, 40+r.IntN(200), 5+r.IntN(20))
			spec.Objective = engine.Flowtime
			return spec
		}),
		"tardiness": sequenceTarget(func(seed int, r *rand.Rand) engine.Spec {
			spec := anyTimes(seed, r, 40+r.IntN(160), 5+r.IntN(40))
			return synthetic.WithDueDates(spec, seed, 0.2+0.5*r.Float64(), 0.2+0.8*r.Float64())
		}),
		"backlog": sequenceTarget(func(seed int, r *rand.Rand) engine.Spec {
			return synthetic.Backlog(seed, 60+r.IntN(200), 4+r.IntN(7))
		}),
	}
}

// anyTimes has independent times in two of three problems, and else a structure.
func anyTimes(seed int, r *rand.Rand, jobs, machines int) engine.Spec {
	switch r.IntN(6) {
	case 0:
		return synthetic.JobCorrelated(seed, jobs, machines)
	case 1:
		return synthetic.Lots(seed, jobs, machines)
	default:
		return synthetic.Uniform(seed, jobs, machines)
	}
}

func makespanTarget(shop engine.Shop) target {
	generate := generator(func(seed int, r *rand.Rand) engine.Spec {
		spec := synthetic.Uniform(seed, 50+r.IntN(251), 8+r.IntN(53))
		spec.Shop = shop
		return spec
	})
	fitting := branching.NewFitting(shop == engine.Blocking)
	problem := func(seed, width int, _ []float64) func([]float64) float64 {
		in := generate.instance(seed)
		return func(x []float64) float64 {
			p := matrix.New(in)
			best, ctx := p.Incumbent(context.Background(), in, engine.Run{})
			defer best.Outcome()
			branching.NewBeam(p, best, 1<<28).PassBetween(ctx, fitting.Guide(x), width, nil, nil, p.Total+1)
			return float64(best.Value())
		}
	}
	return target{fitting.Start, fitting.Steps, fitting.Format, problem}
}

func sequenceTarget(generate generator) target {
	start := sequence.NewProblem(generate.instance(0)).Coefficients()
	format := func(x []float64) string {
		var text strings.Builder
		for k, name := range sequence.CoefficientNames {
			fmt.Fprintf(&text, "%s: %.3g,%c", name, x[k], " \n"[(k%6)/5])
		}
		return text.String()
	}
	problem := func(seed, width int, mean []float64) func([]float64) float64 {
		p := sequence.NewProblem(generate.instance(seed))
		// As in a run, the guide learns from the order of a narrower pass.
		like := p.Free(nil)
		for _, narrower := range []int{1, 1 + width/8, 1 + width/2} {
			like, _ = p.TrialPass(context.Background(), sequence.Coefficients(mean), like, narrower)
		}
		return func(x []float64) float64 {
			_, cost := p.TrialPass(context.Background(), sequence.Coefficients(x), like, width)
			return float64(cost)
		}
	}
	return target{start[:], sequence.CoefficientSteps[:], format, problem}
}
