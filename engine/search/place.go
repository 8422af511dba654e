// Package search improves on an order that a planner already has.
package search

import (
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/line"
	"flowshop/engine/internal/sequence"
)

// BestPlace returns the position at which the job now at position from meets
// the goal best, if the others keep their order. The job stays where it is if
// it is frozen or no place is strictly better.
func BestPlace(s *engine.Schedule, from int) int {
	frozen := len(s.Instance.Frozen())
	if from < frozen {
		return from
	}
	if line.HasRules(s.Instance) || len(s.Instance.Goals()) > 1 {
		return line.BestPlace(s, from)
	}
	e := sequence.NewProblem(s.Instance).NewEvaluator()
	free := slices.Clone(s.Sequence[frozen:])
	present := e.Cost(free)
	e.Load(slices.Delete(free, from-frozen, from-frozen+1))
	if place, _ := e.Insertion([]int{s.Sequence[from]}, -1, present); place >= 0 {
		return frozen + place
	}
	return from
}
