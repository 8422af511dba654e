package heuristic

import "flowshop/engine"

// Gupta orders by the index ±1/g, without the division; g is the job's least
// time on two neighbouring machines.
var Gupta = define(engine.Method{
	ID: "gupta", Name: "Gupta", Citation: "Gupta (1971)",
	Summary: "Extends Johnson's rule by ranking each job on its quickest two neighbouring machines.",
}, func(p *problem) sequence {
	g := p.each(func(times []ticks) ticks {
		least := never
		for k := 1; k < p.m; k++ {
			least = min(least, times[k-1]+times[k])
		}
		return least
	})
	return p.twoGroups(func(j int) bool { return p.times[j][0] < p.times[j][p.m-1] }, g, g)
})
