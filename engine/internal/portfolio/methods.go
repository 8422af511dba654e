// Package portfolio puts the fast makespan searches to work on one incumbent,
// and hands every other problem to the searches of package sequence.
package portfolio

import (
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/sequence"
)

// Best is the method behind the Solve button. On a bare matrix an iteration is
// a fixed amount of work, in whichever search it is spent; see iterationTime.
var Best = engine.Method{
	ID:   "best",
	Name: "Best",
	Summary: "Runs the strongest searches together, says how far from optimal its plan can be, " +
		"and stops early if it proves the plan optimal.",
	Citation: "Iterated greedy (Ruiz and Stützle 2007), beam search (Libralesso, Focke, Secardin and " +
		"Jost 2022) and branch and bound (Gmys, Mezmaz, Melab and Tuyttens 2020)",
	Heeds:       engine.AllRules,
	DefaultTime: defaultTime,
	Find:        either(findBest, sequence.Best),
}

// IteratedGreedy runs one chain of iterated greedy on each thread.
var IteratedGreedy = engine.Method{
	ID:      "ig",
	Name:    "Iterated greedy",
	Summary: "Takes a few jobs out, puts them back where they fit best, tidies the order, and repeats.",
	Citation: "Ruiz and Stützle (2007), A simple and effective iterated greedy algorithm for the " +
		"permutation flowshop scheduling problem, European Journal of Operational Research 177; " +
		"with the partial search of Dubois-Lacoste, Pagnozzi and Stützle (2017)",
	Parameters: []engine.Parameter{
		{
			Name: "remove", Label: "Jobs taken out", Kind: engine.Integer, Default: "0", Min: 0, Max: 100,
			Help: "How many jobs each iteration takes out and puts back; 0 chooses for you.",
		},
		{
			Name: "temperature", Label: "Temperature", Kind: engine.Number, Default: "0", Min: 0, Max: 100,
			Help: "How readily a worse order is kept, in tenths of the mean processing time; " +
				"0 starts warm and cools down.",
		},
	},
	Heeds:       engine.AllRules,
	DefaultTime: defaultTime,
	Find:        either(findGreedily, sequence.IteratedGreedy),
}

// defaultTime grows from 1 s up to 500 operations to 10 s at 10,000.
func defaultTime(in *engine.Instance) time.Duration {
	operations := in.NumJobs() * in.NumMachines()
	return time.Duration(min(max((operations+1499)/1000, 1), 10)) * time.Second
}
