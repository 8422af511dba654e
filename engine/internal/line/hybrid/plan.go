package hybrid

import (
	"cmp"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/timing"
)

// planner times plans, and makes them from orders. It serves one goroutine.
type planner struct {
	p        *problem
	arrivals []int64 // By job, this is when it reaches the next stage, and in the end its finish.
	free     []int64 // It is indexed by machine.
	orders   [][]int // It is room for an order of each stage.
	lists    engine.WorkLists
}

func newPlanner(p *problem) *planner {
	x := &planner{
		p: p, arrivals: make([]int64, p.jobs), free: make([]int64, len(p.machines)),
		lists: make(engine.WorkLists, len(p.machines)),
	}
	for _, s := range p.stages {
		x.orders = append(x.orders, slices.Clone(s.jobs))
	}
	return x
}

// end returns when job j ends on a machine that is free of job last at a time.
func (p *problem) end(m *machine, free int64, last, j int, arrival int64) int64 {
	changeover := m.changeover(last, j)
	if p.onArrival {
		arrival += changeover
	}
	return max(free+changeover, arrival) + m.times[j]
}

// dispatch sets lists to the plan in which each stage takes its jobs in the order
// of orders, and returns its makespan.
func (x *planner) dispatch() int64 {
	copy(x.arrivals, x.p.releases)
	for k := range x.p.stages {
		x.dispatchStage(&x.p.stages[k], x.orders[k])
	}
	return slices.Max(x.arrivals)
}

// dispatchStage gives each job the machine on which it ends first. Of equal
// machines it takes the one that idles least, and so keeps the others for later jobs.
func (x *planner) dispatchStage(s *stage, order []int) {
	p := x.p
	for i := s.first; i < s.end; i++ {
		x.free[i], x.lists[i] = p.machines[i].ready, x.lists[i][:0]
	}
	for _, j := range order {
		chosen, soonest := s.first, int64(timing.Never)
		for i := s.first; i < s.end; i++ {
			m := &p.machines[i]
			if m.times[j] == cannot {
				continue
			}
			end := p.end(m, x.free[i], lastOf(x.lists[i]), j, x.arrivals[j])
			if end < soonest || end == soonest && x.free[i] > x.free[chosen] {
				chosen, soonest = i, end
			}
		}
		x.lists[chosen] = append(x.lists[chosen], j)
		x.free[chosen], x.arrivals[j] = soonest, soonest+p.machines[chosen].waits[j]
	}
}

// lastOf returns the last job of a list, or -1 if there is none.
func lastOf(list []int) int {
	if len(list) == 0 {
		return -1
	}
	return list[len(list)-1]
}

// dispatchByArrival sets orders and lists to the plan in which the jobs enter the
// line in the order of seq, and later stages serve them as they come. It returns the makespan.
func (x *planner) dispatchByArrival(seq []int) int64 {
	copy(x.arrivals, x.p.releases)
	queue := slices.Clone(seq)
	for k := range x.p.stages {
		s := &x.p.stages[k]
		x.orders[k] = x.p.visitors(s, queue, x.orders[k][:0])
		x.dispatchStage(s, x.orders[k])
		slices.SortStableFunc(queue, func(a, b int) int { return cmp.Compare(x.arrivals[a], x.arrivals[b]) })
	}
	return slices.Max(x.arrivals)
}

// inOrder sets every stage's order to that of seq.
func (x *planner) inOrder(seq []int) {
	for k := range x.p.stages {
		x.orders[k] = x.p.visitors(&x.p.stages[k], seq, x.orders[k][:0])
	}
}

// visitors appends to into the jobs of seq that visit a stage.
func (p *problem) visitors(s *stage, seq, into []int) []int {
	if len(s.jobs) == p.jobs {
		return append(into, seq...)
	}
	for _, j := range seq {
		if p.visits(s, j) {
			into = append(into, j)
		}
	}
	return into
}

func (p *problem) visits(s *stage, j int) bool {
	for i := s.first; i < s.end; i++ {
		if p.machines[i].times[j] != cannot {
			return true
		}
	}
	return false
}

// time returns the makespan of lists. Unless starts is nil, it notes there when
// each job starts at each stage.
func (x *planner) time(lists engine.WorkLists, starts [][]int64) int64 {
	p := x.p
	copy(x.arrivals, p.releases)
	for k, s := range p.stages {
		for i := s.first; i < s.end; i++ {
			m := &p.machines[i]
			free, last := m.ready, -1
			for _, j := range lists[i] {
				free, last = p.end(m, free, last, j, x.arrivals[j]), j
				x.arrivals[j] = free + m.waits[j]
				if starts != nil {
					starts[k][j] = free - m.times[j]
				}
			}
		}
	}
	return slices.Max(x.arrivals)
}

// sortByStart sets orders to those in which lists start the jobs.
func (x *planner) sortByStart(lists engine.WorkLists) {
	starts := table(len(x.p.stages), x.p.jobs)
	x.time(lists, starts)
	for k, s := range x.p.stages {
		x.orders[k] = x.orders[k][:0]
		for _, list := range lists[s.first:s.end] {
			x.orders[k] = append(x.orders[k], list...)
		}
		slices.SortStableFunc(x.orders[k], func(a, b int) int { return cmp.Compare(starts[k][a], starts[k][b]) })
	}
}

func table(rows, columns int) [][]int64 {
	return slices.Collect(slices.Chunk(make([]int64, rows*columns), columns))
}

// copyLists makes to, which may be nil, a copy of from, and returns it.
func copyLists(to, from engine.WorkLists) engine.WorkLists {
	if to == nil {
		to = make(engine.WorkLists, len(from))
	}
	for i, list := range from {
		to[i] = append(to[i][:0], list...)
	}
	return to
}
