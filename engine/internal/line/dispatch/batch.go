package dispatch

import (
	"slices"

	"flowshop/engine/internal/solving/simd"
	"flowshop/engine/internal/timing"
)

// Batch times orders of some jobs, which it knows by their index in the list that
// it was given. One goroutine may use it.
type Batch struct {
	*Model
	kernel   func(*stage)
	stages   []stage
	machines []machine
	idle     []machine // as they stand before the first job
	arrivals []int32   // by job: its word
	first    []turn    // as they come to the first stage
	turns    []turn
}

// NewBatch returns a batch for up to MostJobs jobs, from a state of the machines.
// A stage waits for a job of higher priority for as long as the patience.
func (m *Model) NewBatch(jobs []int, state timing.Stepper, patience int64) *Batch {
	b := &Batch{Model: m, kernel: kernelFor(simd.Chosen()), machines: make([]machine, len(m.line.Machines))}
	for k, j := range jobs {
		b.arrivals = append(b.arrivals, m.ticks(m.line.Passage(j).Arrival)<<indexBits|int32(k))
	}
	empty := turn{spread(indexMask), spread((m.horizon + 1) << indexBits)}
	b.first = slices.Repeat([]turn{empty}, len(jobs)+pool)
	b.turns = slices.Clone(b.first)
	chosen := make([]vector, len(jobs))
	for _, machines := range m.line.Stages {
		s := stage{
			turns: b.turns, chosen: chosen, machines: b.machines[machines.First:machines.End],
			worked: m.open[machines.First].worked, horizon: m.horizon, patience: m.ticks(patience), classBits: m.bits,
		}
		if m.line.OnArrival {
			s.onArrival = -1
		}
		for i := machines.First; i < machines.End; i++ {
			b.machines[i] = m.newMachine(i, jobs, state)
		}
		s.share()
		b.stages = append(b.stages, s)
	}
	b.idle = slices.Clone(b.machines)
	return b
}

func spread(value int32) (v vector) {
	for lane := range v {
		v[lane] = value
	}
	return v
}

func (m *Model) newMachine(i int, jobs []int, state timing.Stepper) machine {
	l := m.line
	stage := l.Machines[i].Stage
	hours, stageHours, free := m.open[i], m.open[l.Stages[stage].First], m.ticks(state.FreeAt(i))
	result := machine{
		free: spread(hours.worked[free]), soon: spread(stageHours.worked[free]), class: spread(m.class(state.Last[i])),
		changes: m.changes[i], running: m.running[i], ends: m.ends[i],
	}
	if hours != stageHours {
		result.worked = hours.worked
	}
	for _, j := range jobs {
		var work, wait int32
		if time := l.Jobs[j].Times[i]; time > 0 && l.Passage(j).Stage <= stage {
			work = max(m.ticks(time), 1)
		}
		if l.NextStage(j, stage+1) < len(l.Stages) {
			wait = m.ticks(l.Wait(j, i))
		}
		result.needs = append(result.needs, work<<indexBits|m.class(j))
		result.setups, result.waits = append(result.setups, m.ticks(l.Setup(j, i))), append(result.waits, wait)
	}
	if slices.Max(result.setups) == 0 {
		result.setups = nil
	}
	if slices.Max(result.waits) == 0 {
		result.waits = nil
	}
	return result
}

// share drops the tables that machines have in common, as each costs a gather.
func (s *stage) share() {
	for i := len(s.machines) - 1; i > 0; i-- {
		if slices.Equal(s.machines[i].needs, s.machines[i-1].needs) {
			s.machines[i].needs = nil
		}
	}
	if slices.ContainsFunc(s.machines, func(m machine) bool { return m.worked != nil || m.running != nil }) {
		return
	}
	s.ends = s.machines[0].ends
	for i := range s.machines {
		s.machines[i].ends = nil
	}
}

// Load gives every lane the same jobs from a place on.
func (b *Batch) Load(place int, order []int) {
	for k, j := range order {
		b.first[place+k] = turn{spread(int32(place + k)), spread(b.arrivals[j])}
	}
}

// Begin starts a run from the order that was loaded.
func (b *Batch) Begin() {
	copy(b.turns, b.first)
	for i := range b.machines {
		m, idle := &b.machines[i], &b.idle[i]
		m.free, m.soon, m.class = idle.free, idle.soon, idle.class
	}
}

// Vary gives one lane other jobs from a place on, for this run.
func (b *Batch) Vary(lane, place int, order []int) {
	for k, j := range order {
		b.turns[place+k].arrival[lane] = b.arrivals[j]
	}
}

// Run times the orders. If visit is not nil, it is told of each operation in the
// first lane: stage by stage, in the order served.
func (b *Batch) Run(visit func(job, machine int)) {
	for k := range b.stages {
		s := &b.stages[k]
		s.changeover = vector{}
		b.kernel(s)
		for place := 0; visit != nil && place < len(s.chosen); place++ {
			if i := s.chosen[place][0]; i >= 0 {
				visit(int(s.turns[place].arrival[0]&indexMask), b.line.Stages[k].First+int(i))
			}
		}
	}
}

// Finish returns the job that left the line at a place in a lane, and when.
func (b *Batch) Finish(lane, place int) (job int, finish int64) {
	word := b.turns[place].arrival[lane]
	return int(word & indexMask), int64(word>>indexBits) * b.tick
}

// Changeover returns the sum in a lane.
func (b *Batch) Changeover(lane int) (sum int64) {
	for k := range b.stages {
		sum += int64(b.stages[k].changeover[lane])
	}
	return sum * b.tick
}
