package nodebound

import "unsafe"

// Expander bounds and rates the children of one node after another. It serves
// one goroutine, and allocates nothing once made.
type Expander struct {
	// Alive holds, for each Side, the children whose bound is under the ceiling.
	Alive [2]Set
	// Slack sums how far under it they are, in a unit fixed by the table's limit.
	Slack [2]uint32

	// Kept holds the children that Rate or RatePaths found to be under the cutoff.
	Kept Set
	// Rating and Busy hold, by column, the figures of the children in Kept.
	Rating, Busy []float32

	table *Table
	steps []step
	bound boundCall
	rate  rateCall
	paths pathsLevel
}

// boundCall is the argument of a bound kernel, which relies on its layout.
type boundCall struct {
	times            unsafe.Pointer
	node             *Stage
	free             *uint32
	alive            [2]*uint32
	machines, blocks int
	ceiling          int64
	shift            int
	slack            [2]uint32
}

// NewExpander returns an expander for nodes whose free jobs are in t.
func NewExpander(t *Table) *Expander {
	words := Words(t.Columns())
	// The spare words keep the sets of two goroutines off one cache line.
	sets := make(Set, 3*words+32)
	e := &Expander{
		Alive: [2]Set{sets[:words], sets[words : 2*words]}, Kept: sets[2*words : 3*words],
		Rating: make([]float32, 32*words), Busy: make([]float32, 32*words),
		table: t, steps: make([]step, t.p.Machines),
	}
	e.bound = boundCall{alive: [2]*uint32{&sets[0], &sets[words]}, machines: t.p.Machines, shift: t.shift}
	if t.narrow.cells != nil {
		e.bound.times = unsafe.Pointer(&t.narrow.cells[0])
	} else if t.wide.cells != nil {
		e.bound.times = unsafe.Pointer(&t.wide.cells[0])
	}
	common := sweep{kept: &e.Kept[0], rating: &e.Rating[0], machines: t.p.Machines}
	e.rate = rateCall{sweep: common, steps: &e.steps[0], busy: &e.Busy[0]}
	e.paths = pathsLevel{steps: make([]pathStep, t.p.Machines), offsets: make([][2]float32, t.p.Machines)}
	e.paths.call = pathsCall{sweep: common, steps: &e.paths.steps[0]}
	return e
}

// Bound sets Alive and Slack for the children of node, which place one of the
// columns in free. Neither node.Bound() nor ceiling may exceed the table's limit.
func (e *Expander) Bound(node Node, free Set, ceiling int64) {
	t := e.table
	if t.bound == nil {
		e.boundPortably(node, free, ceiling)
		return
	}
	words := Words(len(t.jobs))
	e.Alive[Front], e.Alive[Back] = e.Alive[Front][:words], e.Alive[Back][:words]
	c := &e.bound
	c.node, c.free, c.ceiling = &node[:c.machines][0], &free[:words][0], ceiling
	c.blocks = words << 5 >> (t.narrow.log + t.wide.log) // one of them is not in use
	t.bound(c)
	e.Slack[Front], e.Slack[Back] = c.slack[Front], c.slack[Back]
}

func (e *Expander) boundPortably(node Node, free Set, ceiling int64) {
	t := e.table
	words := Words(len(t.jobs))
	for side := range e.Alive {
		e.Alive[side], e.Slack[side] = e.Alive[side][:words], 0
		clear(e.Alive[side])
	}
	for column := range free[:words].All() {
		var bounds [2]int64
		times := t.p.Job(t.jobs[column])
		if t.p.Blocking {
			bounds[Front], bounds[Back] = blockingBounds(node, times)
		} else {
			bounds[Front], bounds[Back] = plainBounds(node, times)
		}
		for side, bound := range bounds {
			if bound < ceiling {
				e.Alive[side].Add(column)
				e.Slack[side] += uint32((ceiling - bound) >> t.shift)
			}
		}
	}
}

func plainBounds(node Node, times []int64) (front, back int64) {
	node = node[:len(times)]
	var t int64
	for i, time := range times {
		s := &node[i]
		t = max(t, s.Front)
		front = max(front, t+s.Rest+s.Back)
		t += time
	}
	t = 0
	for i := len(times) - 1; i >= 0; i-- {
		s := &node[i]
		t = max(t, s.Back)
		back = max(back, t+s.Rest+s.Front)
		t += times[i]
	}
	return front, back
}

func blockingBounds(node Node, times []int64) (front, back int64) {
	last := len(times) - 1
	t, u := node[0].Front, node[last].Back
	for i, time := range times {
		k := last - i
		t, u = t+time, u+times[k]
		if i < last {
			t, u = max(t, node[i+1].Front), max(u, node[k-1].Back)
		}
		front = max(front, t+node[i].Rest-time+node[i].Back)
		back = max(back, u+node[k].Rest-times[k]+node[k].Front)
	}
	return front, back
}
