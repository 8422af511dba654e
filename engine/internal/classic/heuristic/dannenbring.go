package heuristic

import "flowshop/engine"

const dannenbring = "Dannenbring (1977)"

// RA is Johnson's rule with the weights m, m-1, ..., 1.
var RA = define(engine.Method{
	ID: "ra", Name: "RA", Citation: dannenbring,
	Summary: "Rapid access: folds all the machines into two, by weight, and applies Johnson's rule once.",
}, rapidAccess)

// RACS makes the best swap of neighbours once, the leftmost among equals.
var RACS = define(engine.Method{
	ID: "racs", Name: "RACS", Citation: dannenbring, Heeds: timed, Parameters: searchStart,
	Summary: "Takes the rapid access order and makes the one best swap of neighbouring jobs.",
}, func(p *problem) sequence {
	s := p.startSearch()
	s.swapBestNeighbours()
	return s.seq
})

// RAES repeats the step of RACS until it no longer improves.
var RAES = define(engine.Method{
	ID: "raes", Name: "RAES", Citation: dannenbring, Heeds: timed, Parameters: searchStart,
	Summary: "Takes the rapid access order and swaps neighbouring jobs for as long as that helps.",
}, func(p *problem) sequence {
	s := p.startSearch()
	for s.swapBestNeighbours() {
		s.report(s.span())
	}
	return s.seq
})

var searchStart = []engine.Parameter{{
	Name: "start", Label: "Start from", Kind: engine.Choice, Default: "ra", Choices: []string{"ra", "cds"},
	Help: "The order to improve: RA as defined, or CDS as in the published comparisons.",
}}

func rapidAccess(p *problem) sequence { return p.johnson(func(k int) int { return p.m - k }) }

func (p *problem) startSearch() *plan {
	if p.Values["start"] == "cds" {
		return p.improve(cds(p))
	}
	return p.improve(rapidAccess(p))
}

func (s *plan) swapBestNeighbours() (improved bool) {
	best, least := -1, s.span()
	for i := range s.n - 1 {
		span := s.swapped(i, i+1)
		if span < least {
			best, least = i, span
		}
	}
	if best < 0 || !s.step() {
		return false
	}
	s.swap(best, best+1)
	return true
}
