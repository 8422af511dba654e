package heuristic

import (
	"cmp"

	"flowshop/engine"
)

// Koulamas is the first phase of HFC. The second lets jobs overtake each other
// between machines, which a sequence cannot express.
var Koulamas = define(engine.Method{
	ID: "koulamas", Name: "Koulamas", Citation: "Koulamas (1998)",
	Summary: "Lets every pair of machines vote, by Johnson's rule, on which of two jobs goes first.",
}, func(p *problem) sequence {
	scores := make(key, p.n)
	for u := range p.n {
		for v := u + 1; v < p.n && !p.stopped(); v++ {
			votes := votesAgainst(p.times[u], p.times[v])
			scores[u] += votes
			scores[v] -= votes
		}
	}
	return p.sorted(scores)
})

// votesAgainst counts the pairs of machines that would run v before u, less those that would not.
func votesAgainst(u, v []ticks) (votes ticks) {
	for k := range u {
		for l := k + 1; l < len(u); l++ {
			votes += ticks(cmp.Compare(min(u[k], v[l]), min(u[l], v[k])))
		}
	}
	return votes
}
