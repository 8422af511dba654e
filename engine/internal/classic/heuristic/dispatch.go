package heuristic

import (
	"cmp"
	"context"
	"slices"

	"flowshop/engine"
)

// SPT sorts by ascending total time.
var SPT = dispatch(engine.Method{
	ID: "spt", Name: "Shortest first", Citation: "Smith (1956)", Heeds: engine.RuleFlowtime,
	Summary: "Runs the jobs with the least total time first (SPT).",
}, func(job engine.Job) ticks { return sum(job.Times) })

// LPT sorts by descending total time.
var LPT = dispatch(engine.Method{
	ID: "lpt", Name: "Longest first", Citation: "Graham (1969)",
	Summary: "Runs the jobs with the most total time first (LPT).",
}, func(job engine.Job) ticks { return -sum(job.Times) })

// EDD sorts by due date, and puts jobs that have none last.
var EDD = dispatch(engine.Method{
	ID: "edd", Name: "Earliest due first", Citation: "Jackson (1955)", Heeds: engine.RuleTardiness,
	Summary: "Runs the jobs in the order of their due dates, and those without one last (EDD).",
}, func(job engine.Job) ticks {
	if !job.HasDue {
		return never
	}
	return job.Due
})

// dispatch defines a method that sorts by ascending rank, on a line of any length.
func dispatch(method engine.Method, rank func(engine.Job) ticks) engine.Method {
	method.Find = func(_ context.Context, in *engine.Instance, _ engine.Run) engine.Outcome {
		seq, ranks := in.Listed(), make(key, in.NumJobs())
		for j := range ranks {
			ranks[j] = rank(in.Job(j))
		}
		slices.SortStableFunc(seq, func(u, v int) int { return cmp.Compare(ranks[u], ranks[v]) })
		return engine.Outcome{Sequence: seq} // Solve puts the frozen jobs back in front
	}
	return method
}
