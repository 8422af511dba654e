package heuristic

import "flowshop/engine"

// HundalRajgopal keeps the best of three sorts: by slope, and by slope plus and minus total time.
var HundalRajgopal = define(engine.Method{
	ID: "hundal-rajgopal", Name: "Hundal-Rajgopal", Citation: "Hundal and Rajgopal (1988)", Heeds: timed,
	Summary: "Tries Palmer's order and two variations of it, and keeps the best.",
}, func(p *problem) sequence {
	slopePlus := func(totals int) sequence {
		return p.sorted(descending(p.weighted(func(k int) int { return 2*k + 1 - p.m + totals })))
	}
	return p.bestOf(slopePlus(0), slopePlus(1), slopePlus(-1))
})
