package methods

import (
	"context"

	"flowshop/engine"
)

var given = engine.Method{
	ID: "given", Name: "As listed", Heeds: engine.RuleLaterGoals<<1 - 1,
	Summary: "Runs the jobs in the order they are listed, to show what the other methods save.",
	Find: func(_ context.Context, _ *engine.Instance, run engine.Run) engine.Outcome {
		return engine.Outcome{Sequence: run.Start, Lists: run.StartLists} // Solve completes an empty one as listed
	},
}
