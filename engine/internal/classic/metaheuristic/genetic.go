package metaheuristic

import (
	"context"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/budget"
)

const noStart = "none"

// Genetic returns the genetic algorithm, with a choice of the methods that may
// give it its first member (Semančo and Modrák 2011). A generation keeps its
// best order. Every other child has two parents drawn by roulette, with weights
// of one more than their lead on the worst; it takes a start of one and the rest
// in the other's order, and then swaps a few jobs at random.
func Genetic(starts []engine.Method) engine.Method {
	choices := []string{noStart}
	for _, m := range starts {
		choices = append(choices, m.ID)
	}
	m := genetic(func(v engine.Values) *engine.Method {
		if k := slices.Index(choices, v["start"]); k > 0 {
			return &starts[k-1]
		}
		return nil
	})
	m.ID, m.Name = "ga", "Genetic algorithm"
	m.Summary = "Breeds a population of orders, from random ones or from the order of any method you choose."
	m.Parameters = append(m.Parameters, engine.Parameter{
		Name: "start", Label: "Start from", Kind: engine.Choice, Default: noStart, Choices: choices,
		Help: "The method whose order joins the first population.",
	})
	return m
}

// Hybrid returns the genetic algorithm that starts from the order of one method.
func Hybrid(id, name string, start engine.Method) engine.Method {
	m := genetic(func(engine.Values) *engine.Method { return &start })
	m.ID, m.Name = id, name
	m.Summary = "Improves the order of " + start.Name + " with a genetic algorithm."
	return m
}

func genetic(start func(engine.Values) *engine.Method) engine.Method {
	return engine.Method{
		Citation: "Semančo and Modrák (2011)", Heeds: engine.AllRules,
		Parameters: []engine.Parameter{{
			Name: "population", Label: "Population", Kind: engine.Integer, Default: "20", Min: 2, Max: 2000,
			Help: "How many orders each generation holds.",
		}, {
			Name: "generations", Label: "Generations", Kind: engine.Integer, Default: "500", Min: 0, Max: 1e9,
			Help: "How often the population is bred.",
		}, {
			Name: "crossover", Label: "Crossover", Kind: engine.Number, Default: "0.6", Max: 1,
			Help: "The chance that a child mixes two parents instead of copying one.",
		}, {
			Name: "mutation", Label: "Mutation", Kind: engine.Number, Default: "0.05", Max: 1,
			Help: "The chance, for each job of a child, that it swaps with another.",
		}},
		Find: func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
			var founders []engine.Sequence
			if m := start(run.Values); m != nil {
				limits := engine.Run{Seed: run.Seed}
				if m.DefaultTime != nil { // a search would use up the whole run
					limits.Time, limits.Iterations = run.Time/2, run.Iterations
				}
				first, err := m.Solve(ctx, in, limits)
				if err != nil {
					panic(err) // with default settings, only a fault in that method
				}
				founders = append(founders, first.Schedule.Sequence)
			}
			if run.Start != nil {
				founders = append(founders, run.Start)
			}
			return evolve(ctx, in, run, founders)
		},
	}
}

// evolve counts an iteration for each generation.
func evolve(ctx context.Context, in *engine.Instance, run engine.Run, founders []engine.Sequence) engine.Outcome {
	problem := sequence.NewProblem(in)
	var out engine.Outcome
	if len(founders) > 0 {
		out.From = founders[0]
	}
	if len(problem.Free(nil)) < 2 {
		return out
	}
	p := newPopulation(ctx, problem, run, founders)
	reported, steps := sequence.Worst, budget.New(ctx, run.Iterations)
	for left := run.Values.Integer("generations"); ; left-- {
		best := p.fittest()
		if best.cost.Less(reported) {
			reported = best.cost
			run.Progress(engine.Progress{Best: problem.Objective(reported), Bound: in.LowerBound()})
		}
		more := left > 0 && steps.Take(1)
		if !more {
			out.Sequence, out.CutShort = problem.Whole(p.fittest().order), left > 0 || p.stopped
			return out
		}
		p.breed(ctx)
	}
}
