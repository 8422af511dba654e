package sequence

import (
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

// prover is a depth-first branch and bound over the prefixes of the order
// (Ignall and Schrage 1965). It drops a prefix if its [relaxation] cannot beat
// the incumbent, or if the [memo] holds one that dominates it.
type prover struct {
	*Searcher
	budget *budget.Budget
	bounds *relaxation
	toBeat Cost

	prefix   []int
	placed   []bool
	states   states
	children [][]child // by depth
	loads    []machineLoad
	seen     *memo
}

type child struct {
	job   int
	least Cost
}

// prove searches until the budget ends, a step for each prefix that it
// extends. It reports whether the incumbent is then known to be the best.
func (s *Searcher) prove(b *budget.Budget) bool {
	if b.Cancelled() {
		return s.best.Proven()
	}
	n := len(s.free)
	p := &prover{
		Searcher: s,
		budget:   b,
		bounds:   s.relaxed(),
		placed:   make([]bool, len(s.jobs)),
		states:   s.newStates(n + 1),
		children: make([][]child, n),
		loads:    make([]machineLoad, s.m),
		seen:     s.newMemo(),
	}
	_, p.toBeat = s.Incumbent()
	copy(p.states.at(0), s.start)
	open := p.extend(s.spent, s.least(), 0)
	if open != Worst {
		s.best.Raise(s.Objective(open))
		return s.best.Proven()
	}
	s.best.Prove()
	return true
}

// extend searches the completions of the prefix, whose jobs are the bits of
// set. It returns a bound on those it had to leave open, or Worst if none.
func (p *prover) extend(t tally, least Cost, set uint64) Cost {
	depth := len(p.prefix)
	if depth == len(p.free) {
		if cost := p.cost(t); cost.Less(p.toBeat) {
			p.toBeat = cost
			p.Offer(p.prefix, cost)
		}
		return Worst
	}
	if !p.budget.Take(1) || !p.branch(t, least, set) {
		return least
	}
	for k, c := range p.children[depth] {
		if !c.least.Less(p.toBeat) {
			break
		}
		j := p.free[c.job]
		after := p.add(t, j, p.step(p.states.at(depth+1), p.states.at(depth), j))
		p.prefix, p.placed[j] = append(p.prefix, j), true
		open := p.extend(after, c.least, set|1<<c.job)
		p.prefix, p.placed[j] = p.prefix[:depth], false
		if open == Worst {
			continue
		}
		if rest := p.children[depth][k+1:]; len(rest) > 0 && rest[0].least.Less(open) {
			return rest[0].least
		}
		return open
	}
	return Worst
}

// branch lists the children worth a visit, most promising first. It returns
// false if the run ended meanwhile.
func (p *prover) branch(t tally, least Cost, set uint64) bool {
	if p.best.Value() < p.Objective(p.toBeat) {
		_, p.toBeat = p.Incumbent()
	}
	depth := len(p.prefix)
	from, to, children := p.states.at(depth), p.states.at(depth+1), p.children[depth][:0]
	for k, j := range p.free {
		if p.placed[j] {
			continue
		}
		if p.budget.Cancelled() {
			return false
		}
		after := p.add(t, j, p.step(to, from, j))
		if !p.cost(after).Less(p.toBeat) || p.seen.dominates(set|1<<k, to, after) {
			continue
		}
		p.placed[j] = true
		bound := p.bounds.bound(to, after, p.placed, p.loads)
		p.placed[j] = false
		bound = Cost{max(bound.Sum, least.Sum), max(bound.Span, least.Span)}
		if p.worthVisit(bound) {
			p.seen.add(set|1<<k, to, after)
			children = append(children, child{k, bound})
		}
	}
	slices.SortStableFunc(children, func(a, b child) int { return a.least.compare(b.least) })
	p.children[depth] = children
	return true
}

// worthVisit leaves out ties in flow time, which the goal does not break.
func (p *prover) worthVisit(bound Cost) bool {
	if p.in.Objective() == engine.Flowtime {
		return bound.Sum < p.toBeat.Sum
	}
	return bound.Less(p.toBeat)
}
