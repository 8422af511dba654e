package nodebound

// Scale says how children are rated; smaller is better. With Busy the sum over
// the machines of work / elapsed time on the child's side,
//
//	Rating = bound - Base + (Idle - Busy) * Weight * bound
//
// Ratings only steer a search, so single precision serves for times of any size.
type Scale struct {
	Base, Idle, Weight float32
	Cutoff             float32 // only smaller ratings are kept
}

// step is one machine as the job being placed meets it.
type step struct {
	wait float32 // until when it waits to start there or, with blocking, to leave
	done float32 // the work before it on its side
	rest float32 // the least time from its start to the other end
}

// sweep begins the arguments of the rating kernels, which rely on its layout.
type sweep struct {
	times            *float32 // on the first machine that the job meets
	columns, kept    *uint32
	rating           *float32
	machines, blocks int
	stride           int // bytes from one machine to the next
	start, cutoff    float32
}

// aim points the sweep at some columns of t, in the direction of a side.
func (s *sweep) aim(t *Table, columns Set, side Side) {
	s.columns, s.blocks = &columns[0], len(columns)<<5>>t.real.log
	s.times, s.stride = &t.real.cells[0], t.kernels.bytes
	if side == Back {
		s.times, s.stride = &t.real.cells[(s.machines-1)<<t.real.log], -s.stride
	}
}

// rateCall is the argument of an idle-time kernel, which relies on its layout.
type rateCall struct {
	sweep
	steps              *step
	busy               *float32
	base, idle, weight float32
}

// A job never starts before this, so that no ratio is zero by zero.
const instant = 1.0 / 1024

// Rate sets Kept, Rating and Busy for the children on one side that the last
// call of Bound, on the same node, left alive.
func (e *Expander) Rate(node Node, side Side, scale Scale) {
	t, c := e.table, &e.rate
	e.trace(node, side)
	c.start, c.cutoff = max(e.steps[0].wait, instant), scale.Cutoff
	c.base, c.idle, c.weight = scale.Base, scale.Idle, scale.Weight
	if t.p.Blocking {
		last := len(e.steps) - 1
		for i := range last {
			e.steps[i].wait = e.steps[i+1].wait
		}
		e.steps[last].wait = 0
	}
	e.Kept = e.Kept[:len(e.Alive[side])]
	if t.kernels.rate == nil {
		e.ratePortably(side, scale)
		return
	}
	c.aim(t, e.Alive[side], side)
	t.kernels.rate(c)
}

func (e *Expander) trace(node Node, side Side) {
	steps, load := e.steps[:len(node)], e.table.load[:len(node)]
	if side == Front {
		for i := range node {
			s, to := &node[i], &steps[i]
			to.wait, to.done, to.rest = float32(s.Front), float32(s.Done), float32(s.Rest+s.Back)
		}
		return
	}
	for i := range node {
		s, to := &node[i], &steps[len(node)-1-i]
		to.wait, to.done, to.rest = float32(s.Back), float32(load[i].Rest-s.Rest-s.Done), float32(s.Rest+s.Front)
	}
}

func (e *Expander) ratePortably(side Side, scale Scale) {
	clear(e.Kept)
	p := e.table.p
	for column := range e.Alive[side].All() {
		times := p.Job(e.table.jobs[column])
		i, next := 0, 1
		if side == Back {
			i, next = len(times)-1, -1
		}
		var bound, busy float32
		t := e.rate.start
		for _, s := range e.steps {
			time := float32(times[i])
			if p.Blocking {
				t = larger(t+time, s.wait)
				bound = larger(bound, t+(s.rest-time))
			} else {
				t = larger(t, s.wait)
				bound = larger(bound, t+s.rest)
				t += time
			}
			busy += (s.done + time) / t
			i += next
		}
		// The conversion forbids a fused multiply-add, which rounds differently.
		rating := bound - scale.Base + float32((scale.Idle-busy)*scale.Weight*bound)
		if rating < scale.Cutoff {
			e.Kept.Add(column)
			e.Rating[column], e.Busy[column] = rating, busy
		}
	}
}
