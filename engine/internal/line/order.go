package line

import (
	"math"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/timing"
)

// oneOrder is a plan as one order of the jobs, which are dispatched in turn. A
// pin overrides the choice of the machine on which an operation ends first.
// It keeps the machines' state before each place, so that a move is priced from
// the first job that it changes.
type oneOrder struct {
	*problem
	order []int
	pins  [][]int // by job and stage
	state timing.Stepper
	steps []timing.Step

	// By place, and for one place more.
	freeAt [][]int64
	lastAt [][]int
	sums   []values
	routes [][]int // by job: its machines

	move    orderMove
	changed span // the places that the last move changed
	saved   []int
	pin     pinChange
}

// span is the places from first to last.
type span struct{ first, last int }

// pinChange is what it takes to undo the change of a pin.
type pinChange struct {
	at  *int
	was int
}

func (c *pinChange) set(at *int, to int) { *c, *at = pinChange{at, *at}, to }

func (c *pinChange) undo() {
	if c.at != nil {
		*c.at = c.was
	}
}

func (p *problem) newOneOrder(from plan) *oneOrder {
	n, m := len(p.free), len(p.Machines)
	o := &oneOrder{
		problem: p, order: slices.Clone(from.order), pins: p.noPins(), state: p.quick.Start(),
		steps:  make([]timing.Step, len(p.Stages)),
		freeAt: slices.Collect(slices.Chunk(make([]int64, (n+1)*m), m)),
		lastAt: slices.Collect(slices.Chunk(make([]int, (n+1)*m), m)),
		sums:   make([]values, n+1), routes: make([][]int, len(p.Jobs)),
	}
	for _, j := range p.frozen {
		o.dispatch(j, &o.sums[0])
		o.noteRoute(j)
	}
	for j := range p.Jobs {
		if !p.isFree[j] && !slices.Contains(p.frozen, j) {
			p.addFinish(&o.sums[0], j, p.Passage(j).Finish)
		}
	}
	copy(o.freeAt[0], o.state.Free)
	copy(o.lastAt[0], o.state.Last)
	o.keep()
	return o
}

// dispatch appends job j and adds its figures to v.
func (o *oneOrder) dispatch(j int, v *values) {
	o.addFinish(v, j, o.state.AppendWhole(j, o.needs[j], o.pins[j], o.steps))
	for _, step := range o.steps[:len(o.needs[j])] {
		v[changeover] += step.Changeover
		v[distance] += o.strays(j, step.Machine, step.Before)
	}
}

func (o *oneOrder) noteRoute(j int) {
	o.routes[j] = o.routes[j][:0]
	for _, step := range o.steps[:len(o.needs[j])] {
		o.routes[j] = append(o.routes[j], step.Machine)
	}
}

func (o *oneOrder) rewind(place int) values {
	copy(o.state.Free, o.freeAt[place])
	copy(o.state.Last, o.lastAt[place])
	return o.sums[place]
}

func (o *oneOrder) keep() {
	v := o.rewind(o.changed.first)
	for k := o.changed.first; k < len(o.order); k++ {
		o.dispatch(o.order[k], &v)
		o.noteRoute(o.order[k])
		copy(o.freeAt[k+1], o.state.Free)
		copy(o.lastAt[k+1], o.state.Last)
		o.sums[k+1] = v
	}
}

func (o *oneOrder) current() *values { return &o.sums[len(o.order)] }

// price looks ahead at every few jobs past the changed places, and gives up if the
// plan is then likely to pass the limit. Most moves do, and so cost only a window.
func (o *oneOrder) price(e *energy, limit float64) (float64, bool) {
	v, look := o.rewind(o.changed.first), o.changed.last+2
	for k := o.changed.first; k < len(o.order); k++ {
		o.dispatch(o.order[k], &v)
		if k == look {
			if likely := o.forecast(v, k+1); e.of(&likely) > limit {
				return 0, false
			}
			look += 1 + (k-o.changed.last)/2
		}
	}
	cost := e.of(&v)
	return cost, cost <= limit
}

// forecast adds to v what the jobs from a place on cost before the move, as if they
// all gained a part of the time that the stage which gained most has gained.
func (o *oneOrder) forecast(v values, place int) values {
	gain := math.Inf(-1)
	for _, stage := range o.Stages {
		var sooner int64
		for i := stage.First; i < stage.End; i++ {
			sooner += o.freeAt[place][i] - o.state.Free[i]
		}
		gain = max(gain, float64(sooner)/float64(stage.End-stage.First))
	}
	const lasting = 0.25 // the part of that gain that later jobs see; found by trial
	gain *= lasting * o.pace
	whole, upTo := o.current(), &o.sums[place]
	latest, late := v[makespan], float64(whole[lateJobs]-upTo[lateJobs])
	for g := range v {
		v[g] += whole[g] - upTo[g]
	}
	v[makespan] = latest
	if whole[makespan] > upTo[makespan] {
		v[makespan] = max(latest, whole[makespan]-int64(gain))
	}
	v[flowtime] -= int64(gain * float64(len(o.order)-place))
	v[tardiness] -= int64(gain * late * o.unit[tardiness] / o.unit[flowtime])
	v[evenLateness] -= int64(gain / o.pace * late * o.unit[tardiness] / o.unit[flowtime])
	v[nearlyOnTime] -= int64(gain * late)
	return v
}

// propose makes a random move. It pins only where no later phase chooses the machines.
func (o *oneOrder) propose(r *rand.Rand) {
	o.pin = pinChange{}
	if len(o.order) == 1 || o.choosesMachines() && !o.ordersStages() && r.Float64() < pinShare {
		at := r.IntN(len(o.order))
		o.change(at, at)
		o.repin(r, o.order[at])
		return
	}
	o.move.draw(r, o.order, o.classes)
	o.change(o.move.first, o.move.first+len(o.move.jobs)-1)
	copy(o.order[o.move.first:], o.move.jobs)
}

func (o *oneOrder) change(first, last int) {
	o.changed, o.saved = span{first, last}, append(o.saved[:0], o.order[first:last+1]...)
}

// repin sends job j to a random machine at a random stage, or lifts its pin there.
func (o *oneOrder) repin(r *rand.Rand, j int) {
	for range len(o.Stages) {
		i := o.routes[j][r.IntN(len(o.routes[j]))]
		stage := o.Machines[i].Stage
		if to, ok := o.otherMachine(r, j, i, o.pins[j][stage]); ok {
			o.pin.set(&o.pins[j][stage], to)
			return
		}
	}
}

func (o *oneOrder) undo() {
	copy(o.order[o.changed.first:], o.saved)
	o.pin.undo()
}

func (o *oneOrder) plan() plan {
	result := plan{values: *o.current(), order: slices.Clone(o.order), lists: make([][]int, len(o.Machines))}
	for _, j := range slices.Concat(o.frozen, o.order) {
		for _, i := range o.routes[j] {
			result.lists[i] = append(result.lists[i], j)
		}
	}
	return result
}
