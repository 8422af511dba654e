// Package precedence decides which arcs of a graph to switch on, so that given
// clauses hold and no path is longer than a limit.
//
// It is conflict-driven clause learning (Marques-Silva and Sakallah 1999) with
// the longest paths as its theory. It keeps each node's head and tail, switches
// an arc off once
//
//	head(from) + length + tail(to) > limit
//
// and gives the arcs of those two paths as the reason. What it learns under one
// limit holds under every lower one.
package precedence

// Literal is a variable or its negation.
type Literal int32

// True always holds. Its arcs are the fixed part of the graph.
const True Literal = 0

// Not returns the opposite literal.
func (l Literal) Not() Literal { return l ^ 1 }

func (l Literal) variable() int { return int(l >> 1) }

// Result is the answer of Solve.
type Result int

// The results.
const (
	Unknown Result = iota // The work ran out first.
	Found
	Impossible
)

// Solver serves one goroutine. Add all nodes, arcs and clauses before calling Solve.
type Solver struct {
	variables []variable
	holds     []bool // It is indexed by literal. An open variable has neither.
	watches   [][]watch
	learnt    []*clause
	queue     queue
	graph     graph

	trail      []Literal
	levels     []level
	propagated int // The consequences of so many literals of the trail are known.
	impossible bool

	conflict, lemma, because []Literal // They are room for the analysis of a conflict.
	conflicts, mostLearnt    int
	work                     int64
}

type variable struct {
	level  int
	phase  Literal // It is the value that the variable last had, and is tried first.
	clause *clause // It is the reason for its value, unless that is a path or a decision.
	path   path
	arcs   []int32
	seen   bool
}

// level is where the trails stood when a decision was made.
type level struct{ trail, events, arcs int }

// New returns a solver without nodes.
func New() *Solver {
	s := &Solver{mostLearnt: firstLearnt, queue: queue{last: -1, cursor: -1}}
	s.assign(s.NewVariable(), nil, path{})
	return s
}

// NewVariable returns the positive literal of a new variable.
func (s *Solver) NewVariable() Literal {
	l := Literal(2 * len(s.variables))
	s.variables = append(s.variables, variable{phase: l.Not()})
	s.holds, s.watches = append(s.holds, false, false), append(s.watches, nil, nil)
	s.queue.add()
	return l
}

// Require adds the clause that at least one of the literals holds. There must be at least one.
func (s *Solver) Require(literals ...Literal) {
	c := &clause{literals: append([]Literal(nil), literals...)}
	if len(literals) == 1 {
		c.literals = append(c.literals, True.Not())
	}
	s.watch(c)
}

// Holds reports whether a literal holds in what Solve has found.
func (s *Solver) Holds(l Literal) bool { return s.holds[l] }

// Work returns the steps taken so far, which are counted alike on every processor.
func (s *Solver) Work() int64 { return s.work }

// Solve goes on searching for about so much work. The limit must never rise from
// one call to the next.
func (s *Solver) Solve(limit, work int64) Result {
	// Restarts keep the search near the variables of the last conflicts.
	const conflictsPerRestart = 100
	s.lower(limit)
	for end := s.work + work; !s.impossible && s.work < end; {
		consistent := s.propagate()
		switch {
		case !consistent:
			s.learn()
		case s.conflicts >= conflictsPerRestart:
			s.conflicts = 0
			s.backtrack(0)
			s.forget()
		case len(s.trail) == len(s.variables):
			return Found
		default:
			s.decide()
		}
	}
	if s.impossible {
		return Impossible
	}
	return Unknown
}

func (s *Solver) open(l Literal) bool { return !s.holds[l] && !s.holds[l.Not()] }

func (s *Solver) decide() {
	q := &s.queue
	for !s.open(Literal(2 * q.cursor)) {
		q.cursor = q.links[q.cursor].earlier
		s.work++
	}
	s.levels = append(s.levels, level{len(s.trail), len(s.graph.events), len(s.graph.active)})
	s.assign(s.variables[q.cursor].phase, nil, path{})
}

func (s *Solver) assign(l Literal, c *clause, p path) {
	v := &s.variables[l.variable()]
	v.level, v.phase, v.clause, v.path = len(s.levels), l, c, p
	s.holds[l], s.trail = true, append(s.trail, l)
}

// backtrack takes back all but so many decisions.
func (s *Solver) backtrack(decisions int) {
	if decisions >= len(s.levels) {
		return
	}
	to := s.levels[decisions]
	for _, l := range s.trail[to.trail:] {
		s.holds[l] = false
		s.queue.reopen(l.variable())
	}
	s.work += int64(len(s.trail) - to.trail)
	s.trail, s.levels, s.propagated = s.trail[:to.trail], s.levels[:decisions], to.trail
	s.graph.backtrack(to)
}

// propagate draws all consequences. If it reports false, the literals of conflict cannot hold together.
func (s *Solver) propagate() bool {
	for s.propagated < len(s.trail) {
		l := s.trail[s.propagated]
		s.propagated++
		consistent := s.propagateClauses(l.Not()) && (l&1 == 1 || s.switchOn(l))
		if !consistent {
			return false
		}
	}
	return true
}

// queue ranks the variables by when they were last in a conflict (Ryan's
// variable move-to-front). Decisions take the latest that is open.
type queue struct {
	links  []link
	last   int
	cursor int // No later variable is open.
	clock  int64
}

type link struct {
	earlier, later int
	stamp          int64
}

func (q *queue) add() {
	q.links = append(q.links, link{})
	q.append(len(q.links) - 1)
	q.cursor = q.last
}

func (q *queue) append(v int) {
	q.clock++
	q.links[v] = link{q.last, -1, q.clock}
	if q.last >= 0 {
		q.links[q.last].later = v
	}
	q.last = v
}

// bump makes a variable that has a value the latest.
func (q *queue) bump(v int) {
	if v == q.last {
		return
	}
	old := q.links[v]
	q.links[old.later].earlier = old.earlier
	if old.earlier >= 0 {
		q.links[old.earlier].later = old.later
	}
	q.append(v)
}

func (q *queue) reopen(v int) {
	if q.links[v].stamp > q.links[q.cursor].stamp {
		q.cursor = v
	}
}
