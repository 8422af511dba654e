package heuristic

import (
	"slices"

	"flowshop/engine"
)

// Page pairs strings of jobs from the left; one that is left over stays last.
var Page = define(engine.Method{
	ID: "page", Name: "Page", Citation: "Page (1961)", Heeds: timed,
	Summary: "Pairs the jobs, then pairs the pairs, each time the better way round.",
}, func(p *problem) sequence {
	seq := p.listed()
	for length := 1; length < p.n && !p.stopped(); length *= 2 {
		for pair := range slices.Chunk(seq, 2*length) {
			if len(pair) > length {
				copy(pair, p.bestOf(pair, slices.Concat(pair[length:], pair[:length])))
			}
		}
	}
	return seq
})
