package line

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/timing"
)

// stageOrders is a plan as an order of the jobs at each stage. A stage takes its
// jobs in turn, each on the machine that its pin names or where it ends first.
// Every plan with buffers can be written so.
//
// A move is priced stage by stage. Each is timed again from the first place at
// which its order or an arrival has changed, and only until its machines stand as
// they did before.
type stageOrders struct {
	*problem
	stages []stageOrder
	pins   [][]int // by job and stage
	state  timing.Stepper
	values values

	finished []timing.Passage // by job, after the last stage
	moved    []timing.Passage // by job, where it differs from what the stages hold
	isMoved  []bool
	movers   []int // the jobs of moved; some may have come back
	pin      pinChange
}

type stageOrder struct {
	timing.Stage
	order    []int
	fixed    int              // so many places at the front hold frozen jobs
	place    []int            // by job; -1 if it does not come here
	arriving []timing.Passage // by job
	machine  []int            // by place

	// By place, and for one place more; freeAt and lastAt then by machine.
	freeAt            []int64
	lastAt            []int
	changeover, moves []int64

	changed span // empty if first is above last
	saved   []int
}

var unchanged = span{first: 1 << 30, last: -1}

func (p *problem) newStageOrders(from plan) *stageOrders {
	n := len(p.Jobs)
	s := &stageOrders{
		problem: p, pins: p.noPins(), state: p.quick.Start(), isMoved: make([]bool, n),
		finished: make([]timing.Passage, n), moved: make([]timing.Passage, n),
	}
	for j := range n {
		s.finished[j] = p.Passage(j)
	}
	ops, _ := p.Time(from.lists) // with buffers any lists can be carried out
	starts := make([]int64, n)
	for k, stage := range p.Stages {
		order := slices.Concat(from.lists[stage.First:stage.End]...)
		for _, j := range order {
			starts[j], s.pins[j][k], ops[j] = ops[j][0].Start, ops[j][0].Machine, ops[j][1:]
			if !p.isFree[j] {
				starts[j] = int64(slices.Index(p.frozen, j) - n)
			}
		}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(starts[a], starts[b]) })
		s.addStage(k, order)
	}
	s.values = s.total(values{changeover: s.values[changeover], distance: s.values[distance]})
	return s
}

// addStage times the next stage, and lifts the pins that change nothing.
func (s *stageOrders) addStage(k int, order []int) {
	n, width := len(order), s.Stages[k].End-s.Stages[k].First
	st := stageOrder{
		Stage: s.Stages[k], order: order, changed: unchanged, arriving: slices.Clone(s.finished),
		place: slices.Repeat([]int{-1}, len(s.Jobs)), machine: make([]int, n),
		freeAt: make([]int64, (n+1)*width), lastAt: make([]int, (n+1)*width),
		changeover: make([]int64, n+1), moves: make([]int64, n+1),
	}
	st.note(s.state, 0)
	for at, j := range order {
		trial := s.finished[j]
		if s.state.Advance(&trial, k, -1).Machine == s.pins[j][k] {
			s.pins[j][k] = -1
		}
		st.rewind(s.state, at)
		step := s.state.Advance(&s.finished[j], k, s.pins[j][k])
		st.changeover[at+1] = st.changeover[at] + step.Changeover
		st.moves[at+1] = st.moves[at] + s.strays(j, step.Machine, step.Before)
		st.place[j], st.machine[at] = at, step.Machine
		st.note(s.state, at+1)
		if !s.isFree[j] {
			st.fixed++
		}
	}
	s.values[changeover] += st.changeover[n]
	s.values[distance] += st.moves[n]
	s.stages = append(s.stages, st)
}

// note keeps how the stage's machines stand before a place.
func (st *stageOrder) note(state timing.Stepper, place int) {
	at := place * (st.End - st.First)
	copy(st.freeAt[at:], state.Free[st.First:st.End])
	copy(st.lastAt[at:], state.Last[st.First:st.End])
}

func (st *stageOrder) rewind(state timing.Stepper, place int) {
	at := place * (st.End - st.First)
	copy(state.Free[st.First:st.End], st.freeAt[at:])
	copy(state.Last[st.First:st.End], st.lastAt[at:])
}

func (st *stageOrder) standsAsBefore(state timing.Stepper, place int) bool {
	at := place*(st.End-st.First) - st.First
	for i := st.First; i < st.End; i++ {
		if state.Free[i] != st.freeAt[at+i] || state.Last[i] != st.lastAt[at+i] {
			return false
		}
	}
	return true
}

func (s *stageOrders) current() *values { return &s.values }

func (s *stageOrders) price(e *energy, limit float64) (float64, bool) {
	v := s.retime(false)
	cost := e.of(&v)
	return cost, cost <= limit
}

func (s *stageOrders) keep() {
	s.values = s.retime(true)
	for k := range s.stages {
		s.stages[k].changed = unchanged
	}
}

// retime returns the figures after the last move, and keeps its times if asked to.
func (s *stageOrders) retime(keep bool) values {
	v := values{changeover: s.values[changeover], distance: s.values[distance]}
	for k := range s.stages {
		st := &s.stages[k]
		places := st.changed
		still := s.movers[:0]
		for _, j := range s.movers {
			if !s.isMoved[j] {
				continue
			}
			still = append(still, j)
			if keep {
				st.arriving[j] = s.moved[j]
			}
			if at := st.place[j]; at >= 0 {
				places = span{min(places.first, at), max(places.last, at)}
			}
		}
		s.movers = still
		if places.first <= places.last {
			s.retimeStage(k, places, keep, &v)
		}
	}
	v = s.total(v)
	for _, j := range s.movers {
		if keep && s.isMoved[j] {
			s.finished[j] = s.moved[j]
		}
		s.isMoved[j] = false
	}
	s.movers = s.movers[:0]
	return v
}

func (s *stageOrders) retimeStage(k int, places span, keep bool, v *values) {
	st, after := &s.stages[k], s.finished
	if k+1 < len(s.stages) {
		after = s.stages[k+1].arriving
	}
	st.rewind(s.state, places.first)
	changes, moves := st.changeover[places.first], st.moves[places.first]
	oldChanges, oldMoves := st.changeover[len(st.order)], st.moves[len(st.order)]
	at := places.first
	for ; at < len(st.order) && (keep || at <= places.last || !st.standsAsBefore(s.state, at)); at++ {
		j := st.order[at]
		job, wasMoved := &s.moved[j], s.isMoved[j]
		if !wasMoved {
			*job = st.arriving[j]
		}
		step := s.state.Advance(job, k, s.pins[j][k])
		changes, moves = changes+step.Changeover, moves+s.strays(j, step.Machine, step.Before)
		s.isMoved[j] = !job.ArrivesLike(&after[j])
		if s.isMoved[j] && !wasMoved {
			s.movers = append(s.movers, j)
		}
		if keep {
			st.place[j], st.machine[at], st.changeover[at+1], st.moves[at+1] = at, step.Machine, changes, moves
			st.note(s.state, at+1)
		}
	}
	if !keep {
		oldChanges, oldMoves = st.changeover[at], st.moves[at]
	}
	v[changeover] += changes - oldChanges
	v[distance] += moves - oldMoves
}

// total adds the jobs' finishes to v.
func (s *stageOrders) total(v values) values {
	for j := range s.finished {
		finish := s.finished[j].Finish
		if s.isMoved[j] {
			finish = s.moved[j].Finish
		}
		s.addFinish(&v, j, finish)
	}
	return v
}

func (s *stageOrders) plan() plan {
	result := plan{values: s.values, order: slices.Clone(s.free), lists: make([][]int, len(s.Machines))}
	progress := make([]float64, len(s.Jobs)) // how far back a job stands, on average
	visits := make([]float64, len(s.Jobs))
	for k := range s.stages {
		st := &s.stages[k]
		for at, j := range st.order {
			result.lists[st.machine[at]] = append(result.lists[st.machine[at]], j)
			progress[j] += (float64(at) + 0.5) / float64(len(st.order))
			visits[j]++
		}
	}
	slices.SortStableFunc(result.order, func(a, b int) int {
		return cmp.Compare(progress[a]/visits[a], progress[b]/visits[b])
	})
	return result
}
