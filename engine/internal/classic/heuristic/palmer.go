package heuristic

import "flowshop/engine"

// Palmer sorts by descending slope.
var Palmer = define(engine.Method{
	ID: "palmer", Name: "Palmer", Citation: "Palmer (1965)",
	Summary: "Puts first the jobs whose times grow most along the line.",
}, func(p *problem) sequence { return p.sorted(descending(p.slopes())) })
