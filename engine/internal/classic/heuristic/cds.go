package heuristic

import "flowshop/engine"

// CDS sets the first r machines against the last r, for every r.
var CDS = define(engine.Method{
	ID: "cds", Name: "CDS", Citation: "Campbell, Dudek and Smith (1970)", Heeds: timed,
	Summary: "Treats the line as two machines in several ways and keeps the best of Johnson's orders.",
}, cds)

func cds(p *problem) sequence {
	return p.bestStage(func(stage, k int) int { return min(1, max(0, stage-k)) })
}
