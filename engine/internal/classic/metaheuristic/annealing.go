package metaheuristic

import (
	"context"
	"math"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
	"flowshop/engine/internal/solving/budget"
)

// Annealing moves one random job at a time (Osman and Potts 1989). It accepts a
// move that loses d with the probability exp(-d / T). When a part u of the run is
// gone, T is temperature * cooling^u mean times. The defaults were found by trial.
var Annealing = improver(engine.Method{
	ID: "annealing", Name: "Simulated annealing", Citation: "After Osman and Potts (1989)",
	Summary: "Moves a random job to a random place, and accepts a worse order less and less often as it cools.",
	Parameters: []engine.Parameter{{
		Name: "temperature", Label: "First temperature", Kind: engine.Number, Default: "0.2", Min: 0.001, Max: 100,
		Help: "As a part of the mean processing time. Higher accepts worse moves.",
	}, {
		Name: "cooling", Label: "Cooling", Kind: engine.Number, Default: "0.1", Min: 0.0001, Max: 1,
		Help: "The last temperature as a part of the first.",
	}},
}, anneal)

// anneal counts an iteration for each move that it tries.
func anneal(ctx context.Context, s *sequence.Searcher, run engine.Run) {
	const movesPerLook = 16 // Reading the clock costs as much as a move on a small instance.
	order, cost := s.Incumbent()
	s.Load(order)
	heat := 0.0
	first, cooling := run.Values.Number("temperature"), run.Values.Number("cooling")
	steps := budget.New(ctx, run.Iterations)
	for move := int64(0); run.Iterations == 0 || move < run.Iterations; move++ {
		if move%movesPerLook == 0 {
			heat = first * math.Pow(cooling, steps.Used())
			more := steps.Take(movesPerLook)
			if !more {
				return
			}
		}
		from := s.Rand.IntN(len(order))
		to := (from + 1 + s.Rand.IntN(len(order)-1)) % len(order)
		_, accepted := s.Shift(from, to, s.Limit(cost, heat))
		if accepted {
			matrix.Move(order, from, to)
			cost = s.Load(order)
			s.Offer(order, cost)
		}
	}
}
