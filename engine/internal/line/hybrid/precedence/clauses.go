package precedence

import (
	"cmp"
	"slices"
)

// firstLearnt is how many learnt clauses are kept at first. The usual figures of
// SAT solvers are a few thousand, growing slowly.
const firstLearnt = 2000

// clause says that one of its literals holds. The first two are watched.
type clause struct {
	literals  []Literal
	glue      int // It spanned so many decisions when it was learnt; fewer is better.
	forgotten bool
}

// watch is a clause to look at when a literal turns false, unless blocker holds.
type watch struct {
	clause  *clause
	blocker Literal
}

func (s *Solver) watch(c *clause) {
	a, b := c.literals[0], c.literals[1]
	s.watches[a], s.watches[b] = append(s.watches[a], watch{c, b}), append(s.watches[b], watch{c, a})
}

// propagateClauses visits the clauses that watch a literal which has turned false.
func (s *Solver) propagateClauses(failed Literal) (consistent bool) {
	watches := s.watches[failed]
	kept := watches[:0]
	s.work += int64(len(watches))
	for k, w := range watches {
		if s.holds[w.blocker] {
			kept = append(kept, w)
			continue
		}
		literals := w.clause.literals
		other := literals[0] ^ literals[1] ^ failed
		literals[0], literals[1], w.blocker = other, failed, other
		moved := !s.holds[other] && s.rewatch(w)
		if moved {
			continue
		}
		kept = append(kept, w)
		if s.holds[other.Not()] {
			s.watches[failed] = append(kept, watches[k+1:]...)
			s.conflict = negations(s.conflict[:0], literals)
			return false
		}
		if !s.holds[other] {
			s.assign(other, w.clause, path{})
		}
	}
	s.watches[failed] = kept
	return true
}

// rewatch replaces a clause's second literal by one that is not false, if there is any.
func (s *Solver) rewatch(w watch) bool {
	literals := w.clause.literals
	s.work += int64(len(literals) / 2)
	for k := 2; k < len(literals); k++ {
		if l := literals[k]; !s.holds[l.Not()] {
			literals[1], literals[k] = l, literals[1]
			s.watches[l] = append(s.watches[l], w)
			return true
		}
	}
	return false
}

func negations(into, literals []Literal) []Literal {
	for _, l := range literals {
		into = append(into, l.Not())
	}
	return into
}

// reason returns literals that hold and imply l, which is no decision. They are valid until the next call.
func (s *Solver) reason(l Literal) []Literal {
	v := &s.variables[l.variable()]
	if v.clause != nil {
		s.because = negations(s.because[:0], v.clause.literals[1:])
	} else {
		s.because = s.graph.explain(s.because[:0], v.path)
	}
	s.work += 4 * int64(len(s.because))
	return s.because
}

// learn turns the conflict into a clause with one literal of the last decision
// (the first unique implication point), and goes back to where that one follows.
func (s *Solver) learn() {
	s.conflicts++
	// A shortened explanation may not need the latest decisions at all.
	deepest := 0
	for _, l := range s.conflict {
		deepest = max(deepest, s.variables[l.variable()].level)
	}
	if deepest == 0 {
		s.impossible = true
		return
	}
	involved := s.resolve(deepest)
	s.minimise()
	slices.SortFunc(involved, func(a, b int) int { return cmp.Compare(s.queue.links[a].stamp, s.queue.links[b].stamp) })
	for _, v := range involved {
		s.variables[v].seen = false
		s.queue.bump(v)
	}

	// A literal that is always false gives a lemma of one literal its second watch.
	c := &clause{literals: slices.Concat(s.lemma, []Literal{True.Not()})}
	levelOf := func(l Literal) int { return s.variables[l.variable()].level }
	slices.SortStableFunc(c.literals[1:], func(a, b Literal) int { return cmp.Compare(levelOf(b), levelOf(a)) })
	for k := 1; k < len(c.literals); k++ {
		if levelOf(c.literals[k]) != levelOf(c.literals[k-1]) {
			c.glue++
		}
	}
	s.backtrack(levelOf(c.literals[1]))
	s.watch(c)
	s.learnt = append(s.learnt, c)
	s.assign(c.literals[0], c, path{})
}

// resolve sets lemma, with the literal of the deepest level first. It returns the variables that it has seen.
func (s *Solver) resolve(deepest int) (involved []int) {
	s.lemma = append(s.lemma[:0], True)
	causes, pending, at := s.conflict, 0, len(s.trail)
	for {
		for _, l := range causes {
			v := &s.variables[l.variable()]
			if v.seen || v.level == 0 {
				continue
			}
			v.seen, involved = true, append(involved, l.variable())
			if v.level == deepest {
				pending++
			} else {
				s.lemma = append(s.lemma, l.Not())
			}
		}
		at--
		for !s.variables[s.trail[at].variable()].seen {
			at--
		}
		pending--
		if pending == 0 {
			s.lemma[0] = s.trail[at].Not()
			return involved
		}
		causes = s.reason(s.trail[at])
	}
}

// minimise drops from the lemma the literals that follow from the others.
func (s *Solver) minimise() {
	needed := func(cause Literal) bool {
		v := &s.variables[cause.variable()]
		return !v.seen && v.level > 0
	}
	rest := slices.DeleteFunc(s.lemma[1:], func(l Literal) bool {
		decided := s.trail[s.levels[s.variables[l.variable()].level-1].trail] == l.Not()
		return !decided && !slices.ContainsFunc(s.reason(l.Not()), needed)
	})
	s.lemma = s.lemma[:1+len(rest)]
}

// forget drops the worse half of the learnt clauses once there are too many. No decision may be in force.
func (s *Solver) forget() {
	if len(s.learnt) < s.mostLearnt {
		return
	}
	s.mostLearnt += firstLearnt / 8
	// Of equal clauses, the later are more to the point.
	slices.SortStableFunc(s.learnt, func(a, b *clause) int { return cmp.Compare(b.glue, a.glue) })
	half := len(s.learnt) / 2
	for _, c := range s.learnt[:half] {
		c.forgotten = true
	}
	s.learnt = slices.Delete(s.learnt, 0, half)
	for l := range s.watches {
		s.watches[l] = slices.DeleteFunc(s.watches[l], func(w watch) bool { return w.clause.forgotten })
	}
}
