package precedence

import "math"

// Node is a moment, such as the start of an operation. None lies before 0 or after the limit.
type Node int32

// The two directions in which longest paths are kept. An arc leaves ends[side] and comes to ends[1-side].
const (
	heads = iota
	tails
)

type arc struct {
	ends    [2]Node
	length  int64
	literal Literal
}

// event is a rise of one head or tail. Events never change, so a reason can be
// read long after it arose.
type event struct {
	value    int64
	node     Node
	side     int8
	arc      int32 // The path comes by this arc, or starts here if it is negative.
	parent   int32 // It is the event at the arc's other end.
	previous int32 // It is the event that this one replaced.
}

// path is a head, a length and a tail that together exceed the limit.
type path struct {
	events [2]int32
	length int64
}

type side struct {
	latest  int32   // It is the event that gives the node's present value.
	value   int64   // It repeats that event's value.
	all, on []int32 // These arcs leave the node in this direction.
}

type graph struct {
	nodes  [][2]side
	arcs   []arc
	events []event
	active []int32 // These arcs are on, in the order in which they came.
	limit  int64
}

// NewNode returns a node without arcs.
func (s *Solver) NewNode() Node {
	g := &s.graph
	node, first := Node(len(g.nodes)), int32(len(g.events))
	g.nodes = append(g.nodes, [2]side{{latest: first}, {latest: first + 1}})
	g.events = append(g.events, event{arc: -1, previous: -1}, event{arc: -1, previous: -1})
	g.limit = math.MaxInt64
	return node
}

// AddArc says that to lies at least length after from, if the positive literal when holds.
// The length must not be negative.
func (s *Solver) AddArc(when Literal, from, to Node, length int64) {
	g, v := &s.graph, &s.variables[when.variable()]
	a := int32(len(g.arcs))
	g.arcs, v.arcs = append(g.arcs, arc{[2]Node{from, to}, length, when}), append(v.arcs, a)
	for way, node := range g.arcs[a].ends {
		g.nodes[node][way].all = append(g.nodes[node][way].all, a)
	}
}

// Earliest returns the head of a node in what Solve has found.
func (s *Solver) Earliest(node Node) int64 { return s.graph.nodes[node][heads].value }

// lower starts again from the root if the limit has fallen.
func (s *Solver) lower(limit int64) {
	g := &s.graph
	if limit >= g.limit {
		return
	}
	g.limit = limit
	s.backtrack(0)
	for _, node := range g.nodes {
		s.impossible = s.impossible || node[heads].value+node[tails].value > limit
	}
	for a := range g.arcs {
		s.checkArc(&g.arcs[a])
	}
}

// through returns the longest path through an arc, and whether it is too long.
func (g *graph) through(a *arc) (p path, tooLong bool) {
	head, tail := &g.nodes[a.ends[heads]][heads], &g.nodes[a.ends[tails]][tails]
	return path{[2]int32{head.latest, tail.latest}, a.length}, head.value+a.length+tail.value > g.limit
}

// checkArc switches an open arc off if it would make a path too long.
func (s *Solver) checkArc(a *arc) {
	if p, tooLong := s.graph.through(a); tooLong && s.open(a.literal) {
		s.assign(a.literal.Not(), nil, p)
	}
}

// switchOn adds the arcs of a literal to the graph, and reports whether all paths stay within the limit.
func (s *Solver) switchOn(l Literal) (consistent bool) {
	g := &s.graph
	for _, index := range s.variables[l.variable()].arcs {
		a := &g.arcs[index]
		if p, tooLong := g.through(a); tooLong {
			s.conflict = g.explain(append(s.conflict[:0], l), p)
			return false
		}
		g.active = append(g.active, index)
		for way, node := range a.ends {
			g.nodes[node][way].on = append(g.nodes[node][way].on, index)
		}
		acyclic := s.spread(heads, index) && s.spread(tails, index)
		if !acyclic {
			return false
		}
	}
	return true
}

// spread passes on what a new arc adds to the heads or the tails. It reports
// false if that comes back to the arc, which then closes a cycle.
func (s *Solver) spread(way int, index int32) (acyclic bool) {
	g := &s.graph
	origin, first := g.arcs[index].ends[way], int32(len(g.events))
	g.relax(way, index, g.nodes[origin][way].latest)
	// The new events are also the queue of the nodes that are still to be passed on.
	for e := first; int(e) < len(g.events); e++ {
		node := g.events[e].node
		at := &g.nodes[node][way]
		if at.latest != e {
			continue
		}
		if node == origin {
			s.conflict = s.conflict[:0]
			for ; e >= first; e = g.events[e].parent {
				s.conflict = append(s.conflict, g.arcs[g.events[e].arc].literal)
			}
			return false
		}
		for _, a := range at.on {
			g.relax(way, a, e)
		}
		s.work += int64(8 + len(at.all))
	}
	// Only now is it sure that no path goes round a cycle.
	for e := first; int(e) < len(g.events); e++ {
		if at := &g.nodes[g.events[e].node][way]; at.latest == e {
			for _, a := range at.all {
				s.checkArc(&g.arcs[a])
			}
		}
	}
	return true
}

// relax goes along an arc from an event, and notes it if that makes a longer path.
func (g *graph) relax(way int, index, from int32) {
	a := &g.arcs[index]
	node, value := a.ends[1-way], g.events[from].value+a.length
	if to := &g.nodes[node][way]; value > to.value {
		g.events = append(g.events, event{value, node, int8(way), index, from, to.latest})
		to.value, to.latest = value, int32(len(g.events)-1)
	}
}

func (g *graph) backtrack(to level) {
	for k := len(g.events) - 1; k >= to.events; k-- {
		e := &g.events[k]
		at := &g.nodes[e.node][e.side]
		at.latest, at.value = e.previous, g.events[e.previous].value
	}
	for _, index := range g.active[to.arcs:] {
		for way, node := range g.arcs[index].ends {
			at := &g.nodes[node][way]
			at.on = at.on[:len(at.on)-1]
		}
	}
	g.events, g.active = g.events[:to.events], g.active[:to.arcs]
}

// explain appends the literals that make a path too long. Where the path is
// longer than it need be, it takes older events, whose reasons hold more widely.
func (g *graph) explain(into []Literal, p path) []Literal {
	excess := g.events[p.events[heads]].value + p.length + g.events[p.events[tails]].value - g.limit - 1
	for _, at := range p.events {
		for {
			e := &g.events[at]
			for e.previous >= 0 && e.value-g.events[e.previous].value <= excess {
				excess -= e.value - g.events[e.previous].value
				e = &g.events[e.previous]
			}
			if e.arc < 0 {
				break
			}
			if l := g.arcs[e.arc].literal; l != True {
				into = append(into, l)
			}
			at = e.parent
		}
	}
	return into
}
