package hybrid

import (
	"cmp"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/line/hybrid/precedence"
)

// exactSearch finds the best lists of a small line, or proves that there are none
// better than the incumbent. It puts the line to a precedence.Solver as a
// disjunctive graph: a variable for each pair of jobs at a stage says that one
// ends before the other starts.
//
// On m interchangeable machines, some pair of any m+1 jobs must be in order. That
// is enough, since intervals of which no m+1 overlap fit on m machines, and it
// spares the search the symmetry of the machines. Elsewhere a variable gives a job
// its machine, and two jobs on one machine must be in order.
type exactSearch struct {
	p          *problem
	solver     *precedence.Solver
	zero       precedence.Node
	operations [][]operation // They are indexed by stage, and then like its jobs.
	orders     map[order]precedence.Literal
}

// operation is a job at a stage. It ends length after the node last.
type operation struct {
	job         int
	start, last precedence.Node
	length      int64
	machines    []precedence.Literal // It is nil where the machines are interchangeable.
}

// order is an arc between two operations.
type order struct {
	from, to precedence.Node
	length   int64
}

// Beyond these sizes a proof is hopeless, and the graph would only take memory.
const (
	mostExactJobs       = 20
	mostExactOperations = 400
	mostSubsets         = 5000 // A stage with more sets of m+1 jobs has its machines chosen instead.
)

// fitsExactSearch reports whether the line is small, and arcs between all pairs
// on a machine say the same as changeovers between neighbours.
func (p *problem) fitsExactSearch() bool {
	if p.jobs > mostExactJobs || p.operations > mostExactOperations {
		return false
	}
	return !slices.ContainsFunc(p.machines, func(m machine) bool { return m.changes && !p.changesFitArcs(&m) })
}

func (p *problem) changesFitArcs(m *machine) bool {
	var jobs []int
	for j, time := range m.times {
		if time == 0 {
			return false // Jobs that take no time could each come before the other.
		}
		if time != cannot {
			jobs = append(jobs, j)
		}
	}
	for _, to := range jobs {
		for _, between := range jobs {
			detour := m.times[between] + m.changeover(between, to)
			for _, from := range append([]int{-1}, jobs...) {
				direct := m.changeover(from, to)
				shorter := from != between && m.changeover(from, between)+detour < direct
				// After the arrival, a job's start depends on its very neighbour.
				depends := p.onArrival && direct != m.changeover(-1, to)
				if from != to && (between != to && shorter || depends) {
					return false
				}
			}
		}
	}
	return true
}

func newExactSearch(p *problem) *exactSearch {
	x := &exactSearch{p: p, solver: precedence.New(), orders: map[order]precedence.Literal{}}
	x.zero = x.solver.NewNode()
	arrivals := make([]precedence.Node, p.jobs)
	for j := range arrivals {
		arrivals[j] = x.after(x.zero, p.releases[j])
	}
	for k := range p.stages {
		s := &p.stages[k]
		pooled := p.interchangeable(s) && subsets(len(s.jobs), s.width()+1) <= mostSubsets
		var operations []operation
		for place, j := range s.jobs {
			o := operation{job: j, start: arrivals[j], last: arrivals[j]}
			if pooled {
				m := &p.machines[s.first]
				o.length, arrivals[j] = m.times[j], x.after(o.start, m.times[j]+m.waits[j])
			} else {
				arrivals[j] = x.chooseMachine(s, place, &o)
			}
			operations = append(operations, o)
		}
		if pooled {
			x.limitOverlap(operations, nil, s.width()+1)
		} else {
			x.separate(s, operations)
		}
		x.operations = append(x.operations, operations)
	}
	return x
}

// after returns a new node that lies at least length after another.
func (x *exactSearch) after(from precedence.Node, length int64) precedence.Node {
	node := x.solver.NewNode()
	x.solver.AddArc(precedence.True, from, node, length)
	return node
}

// subsets returns the binomial coefficient.
func subsets(n, k int) int {
	count := 1
	for i := range k {
		count = count * (n - i) / (i + 1)
	}
	return count
}

// before returns the literal that b starts at least gap after a ends.
func (x *exactSearch) before(a, b operation, gap int64) precedence.Literal {
	arc := order{a.last, b.start, a.length + gap}
	l, known := x.orders[arc]
	if !known {
		l = x.solver.NewVariable()
		x.solver.AddArc(l, arc.from, arc.to, arc.length)
		x.orders[arc] = l
	}
	return l
}

// limitOverlap requires a pair in order in every set that adds so many more of rest to chosen.
func (x *exactSearch) limitOverlap(rest, chosen []operation, more int) {
	if more > 0 {
		for k, o := range rest {
			x.limitOverlap(rest[k+1:], append(chosen, o), more-1)
		}
		return
	}
	var pairs []precedence.Literal
	for k, a := range chosen {
		for _, b := range chosen[:k] {
			pairs = append(pairs, x.before(a, b, 0), x.before(b, a, 0))
		}
	}
	x.solver.Require(pairs...)
}

// chooseMachine gives the operation at a place of the stage's jobs its choice of
// machines, and returns the job's arrival at its next stage.
func (x *exactSearch) chooseMachine(s *stage, place int, o *operation) precedence.Node {
	p, j := x.p, o.job
	o.last = x.after(o.start, p.least(s, j, func(m *machine) int64 { return m.times[j] }))
	next := x.after(o.last, p.least(s, j, func(m *machine) int64 { return m.waits[j] }))
	machines := p.machines[s.first:s.end]
	symmetric := s.identical && !slices.ContainsFunc(machines, func(m machine) bool { return m.ready > 0 })
	var choices []precedence.Literal
	for i := range machines {
		m, l := &machines[i], precedence.True.Not()
		// Machines that are alike can be numbered by the first listed job that each has.
		if m.times[j] != cannot && (!symmetric || i <= place) {
			l = x.solver.NewVariable()
			choices = append(choices, l)
			ready, time := m.ready, m.times[j]
			if p.onArrival {
				time += m.changeover(-1, j)
			} else {
				ready += m.changeover(-1, j)
			}
			x.solver.AddArc(l, x.zero, o.start, ready)
			x.solver.AddArc(l, o.start, o.last, time)
			x.solver.AddArc(l, o.last, next, m.waits[j])
		}
		o.machines = append(o.machines, l)
	}
	x.solver.Require(choices...)
	return next
}

// separate requires any two operations on one machine to be in order.
func (x *exactSearch) separate(s *stage, operations []operation) {
	never := precedence.True.Not()
	for i := range s.width() {
		gap := x.p.machines[s.first+i].changeover
		if x.p.onArrival {
			gap = func(int, int) int64 { return 0 }
		}
		for k, a := range operations {
			for _, b := range operations[:k] {
				if a.machines[i] != never && b.machines[i] != never {
					first, second := x.before(a, b, gap(a.job, b.job)), x.before(b, a, gap(b.job, a.job))
					x.solver.Require(a.machines[i].Not(), b.machines[i].Not(), first, second)
				}
			}
		}
	}
}

// search goes on for about so much work. It returns a plan with a makespan of at
// most limit, or reports that there is none, or neither. The limit must never rise.
func (x *exactSearch) search(limit, work int64) (found engine.WorkLists, impossible bool) {
	result := x.solver.Solve(limit, work)
	if result == precedence.Found {
		return x.lists(), false
	}
	return nil, result == precedence.Impossible
}

// lists returns the plan that the solver has found.
func (x *exactSearch) lists() engine.WorkLists {
	lists, free := make(engine.WorkLists, len(x.p.machines)), make([]int64, len(x.p.machines))
	start := func(o operation) int64 { return x.solver.Earliest(o.start) }
	end := func(o operation) int64 { return x.solver.Earliest(o.last) + o.length }
	for k, s := range x.p.stages {
		byTime := func(a, b operation) int { return cmp.Or(cmp.Compare(start(a), start(b)), cmp.Compare(end(a), end(b))) }
		for _, o := range slices.SortedStableFunc(slices.Values(x.operations[k]), byTime) {
			i := slices.IndexFunc(o.machines, x.solver.Holds)
			if o.machines == nil {
				i = slices.Index(free[s.first:s.end], slices.Min(free[s.first:s.end]))
			}
			lists[s.first+i], free[s.first+i] = append(lists[s.first+i], o.job), end(o)
		}
	}
	return lists
}
