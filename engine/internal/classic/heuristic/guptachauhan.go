package heuristic

import "flowshop/engine"

// GuptaChauhan is CDS with stage r weighting the outer r machines r, r-1, ..., 1.
var GuptaChauhan = define(engine.Method{
	ID: "gupta-chauhan", Name: "Gupta-Chauhan", Citation: "Gupta and Chauhan (2015)", Heeds: timed,
	Summary: "Like CDS, but gives the machines at each end of the line more weight than those further in.",
}, func(p *problem) sequence {
	return p.bestStage(func(stage, k int) int { return max(0, stage-k) })
})
