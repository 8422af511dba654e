package display

import "flowshop/engine"

// InGoalUnits returns a value of a goal as a bare number: in the unit of in, or in jobs.
func InGoalUnits(in *engine.Instance, goal engine.Objective, t engine.Time) float64 {
	if goal.IsCount() {
		return float64(t)
	}
	return in.Scale().Units(t)
}
