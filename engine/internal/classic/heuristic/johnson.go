package heuristic

import "flowshop/engine"

// Johnson applies the two-machine rule to the first and last machines.
var Johnson = define(engine.Method{
	ID: "johnson", Name: "Johnson", Citation: "Johnson (1954)",
	Summary: "Puts jobs that are quick on the first machine early and those quick on the last late; " +
		"optimal for two machines.",
}, func(p *problem) sequence {
	return p.johnson(func(k int) int { return max(0, 1-k) })
})

// johnson folds the line into two machines, with the weights counted from its
// start for the first and from its end for the second, and orders them optimally.
func (p *problem) johnson(weight func(k int) int) sequence {
	a := p.weighted(weight)
	b := p.weighted(func(k int) int { return weight(p.m - 1 - k) })
	return p.twoGroups(func(j int) bool { return a[j] <= b[j] }, a, b)
}

// bestStage returns the best of Johnson's orders for the stages 1 to m-1.
func (p *problem) bestStage(weight func(stage, k int) int) sequence {
	var best incumbent
	for stage := 1; stage < p.m && (stage == 1 || !p.stopped()); stage++ {
		seq := p.johnson(func(k int) int { return weight(stage, k) })
		best.offer(seq, p.makespan(seq))
	}
	return best.seq
}
