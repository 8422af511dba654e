package line

import (
	"math"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/line/dispatch"
	"flowshop/engine/internal/timing"
)

// priorities is a plan as one order of the jobs by priority, from which each stage
// picks as package dispatch says. It tries a move in each vector lane, and goes on
// from one that the limit allows. It does not count the distance from a near plan.
type priorities struct {
	*problem
	batch   *dispatch.Batch
	order   []int  // of indices in free
	classes []int  // by index in free, or nil
	others  values // of the jobs that are not in the order
	values  values

	trials [dispatch.Lanes]trial
	chosen *trial
}

// trial is a move in one lane.
type trial struct {
	orderMove
	values values
	change float64 // in the energy
	again  bool    // It gained, but another was taken that does not touch it.
}

// patience is how long, in mean operations, a stage waits for a job of higher
// priority. In trials on generated weeks, none was 3% worse and a whole one 7%.
const patience = 0.15

func (p *problem) newPriorities(from plan) *priorities {
	b := p.newBuilder()
	f := &priorities{problem: p, others: b.values}
	f.batch = p.model().NewBatch(p.free, b.state, int64(patience*p.unit[makespan]))
	for _, j := range from.order {
		k, _ := slices.BinarySearch(p.free, j)
		f.order = append(f.order, k)
	}
	if p.classes != nil {
		for _, j := range p.free {
			f.classes = append(f.classes, p.classes[j])
		}
	}
	f.batch.Load(0, f.order)
	f.batch.Begin()
	f.batch.Run(nil)
	f.read(0, &f.values)
	return f
}

// read sets v to the figures of a lane.
func (f *priorities) read(lane int, v *values) {
	*v = f.others
	v[changeover] += f.batch.Changeover(lane)
	for place := range f.order {
		k, finish := f.batch.Finish(lane, place)
		f.addFinish(v, f.free[k], finish)
	}
}

func (f *priorities) propose(r *rand.Rand) {
	f.batch.Begin()
	for lane := range f.trials {
		t := &f.trials[lane]
		if !t.again {
			t.draw(r, f.order, f.classes)
		}
		t.again = false
		f.batch.Vary(lane, t.first, t.jobs)
	}
}

// price prefers the greatest gain, and then a loss to a move that changes nothing,
// as there nearly always is one of those.
func (f *priorities) price(e *energy, limit float64) (float64, bool) {
	f.batch.Run(nil)
	now, least := e.of(&f.values), math.Inf(1)
	for lane := range f.trials {
		t := &f.trials[lane]
		f.read(lane, &t.values)
		rating := e.of(&t.values)
		t.change = rating - now
		if t.change == 0 {
			rating = limit
		}
		if lane == 0 || rating < least {
			f.chosen, least = t, rating
		}
	}
	return e.of(&f.chosen.values), least <= limit
}

func (f *priorities) keep() {
	copy(f.order[f.chosen.first:], f.chosen.jobs)
	f.batch.Load(f.chosen.first, f.chosen.jobs)
	f.values = f.chosen.values
	for lane := range f.trials {
		t := &f.trials[lane]
		t.again = t.change < 0 && !t.overlaps(f.chosen.orderMove)
	}
}

// undo has nothing to do, as only keep changes the order.
func (f *priorities) undo() {}

func (f *priorities) current() *values { return &f.values }

// plan has the timetable's figures, which the batch may have rounded.
func (f *priorities) plan() plan {
	b := f.newBuilder()
	f.batch.Begin()
	f.batch.Run(func(k, machine int) { b.add(f.free[k], f.Machines[machine].Stage, machine) })
	order := make([]int, len(f.order))
	for place, k := range f.order {
		order[place] = f.free[k]
	}
	return plan{b.values, order, b.lists}
}

// builder makes a plan one operation at a time.
type builder struct {
	*problem
	state  timing.Stepper
	jobs   []timing.Passage
	lists  [][]int
	values values // of the operations so far, and of the jobs that have no others
}

// newBuilder begins with what every plan has: the frozen jobs.
func (p *problem) newBuilder() *builder {
	b := &builder{problem: p, state: p.quick.Start(), lists: make([][]int, len(p.Machines))}
	for j := range p.Jobs {
		b.jobs = append(b.jobs, p.Passage(j))
		if len(p.needs[j]) == 0 {
			p.addFinish(&b.values, j, b.jobs[j].Finish)
		}
	}
	for _, j := range p.frozen {
		for _, stage := range p.needs[j] {
			b.add(j, stage, -1)
		}
	}
	return b
}

// add appends job j at a stage, to the machine that pin names or where it ends first.
func (b *builder) add(j, stage, pin int) {
	step := b.state.Advance(&b.jobs[j], stage, pin)
	b.lists[step.Machine] = append(b.lists[step.Machine], j)
	b.values[changeover] += step.Changeover
	b.values[distance] += b.strays(j, step.Machine, step.Before)
	if stage == b.needs[j][len(b.needs[j])-1] {
		b.addFinish(&b.values, j, b.jobs[j].Finish)
	}
}
