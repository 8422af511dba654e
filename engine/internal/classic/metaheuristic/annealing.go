package metaheuristic

import (
	"context"
	"math"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/sequence"
)

// Annealing moves one random job at a time.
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
	const movesPerLook = 16 // at the clock
	order, cost := s.Incumbent()
	s.Load(order)
	heat := 0.0
	first, cooling := run.Values.Number("temperature"), run.Values.Number("cooling")
	budget := sequence.NewBudget(ctx, run.Iterations)
	for move := int64(0); run.Iterations == 0 || move < run.Iterations; move++ {
		if move%movesPerLook == 0 {
			if heat = first * math.Pow(cooling, budget.Used()); !budget.Take(movesPerLook) {
				return
			}
		}
		from := s.Rand.IntN(len(order))
		to := (from + 1 + s.Rand.IntN(len(order)-1)) % len(order)
		if _, ok := s.Shift(from, to, s.Limit(cost, heat)); ok {
			matrix.Move(order, from, to)
			cost = s.Load(order)
			s.Offer(order, cost)
		}
	}
}
