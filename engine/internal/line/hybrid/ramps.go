package hybrid

import (
	"context"
	"slices"
	"time"

	"flowshop/engine/internal/line/hybrid/soft"
)

// ramps chooses the jobs with which the line fills and drains. A stage cannot
// finish before
//
//	(idle time while the line fills + its work + idle time while it drains) / machines
//
// The first idle time depends only on the first few jobs, and the second, in the
// mirrored line, on the last few. Annealing them against the largest of these
// figures is much quicker than timing whole plans, and tries jobs from anywhere
// in the order, which the sweeps would never carry that far.
type ramps struct {
	p      *problem
	seq    []int // Its first and its last length jobs are the ramps.
	length int
	loads  []int64
	idle   [2][]int64 // It is indexed by side, then by stage.
	trial  []int64
	queue  []arrival
	free   []int64
	orders [2][][]int
}

// These are in mean times, and were found by trial.
var (
	rampSoftness    = 0.1
	rampTemperature = fall{0.1, 0.01}
)

// noLimit is above every makespan, and can still be multiplied by the machines of a stage.
const noLimit = 1 << 55

type arrival struct {
	time int64
	job  int
}

// The sides of a plan.
const (
	filling = iota
	draining
)

func newRamps(p *problem, seq []int, length int) *ramps {
	rows := table(4, len(p.stages))
	r := &ramps{
		p: p, seq: slices.Clone(seq), length: length,
		loads: rows[0], idle: [2][]int64{rows[1], rows[2]}, trial: rows[3],
		queue: make([]arrival, length), free: make([]int64, len(p.machines)),
	}
	for k, s := range p.stages {
		for _, j := range s.jobs {
			r.loads[k] += p.machines[s.first].times[j]
		}
	}
	return r
}

// place returns the index in seq of the k-th job from a side.
func (r *ramps) place(side, k int) int {
	if side == draining {
		return len(r.seq) - 1 - k
	}
	return k
}

// run serves the jobs of one ramp as they come, and notes each stage's idle time
// in trial. It gives up, and reports false, once a stage's figure exceeds limit.
// Unless orders is nil, it notes there the order of each stage.
func (r *ramps) run(side int, limit int64, orders [][]int) bool {
	p := r.p
	for k := range r.queue {
		j := r.seq[r.place(side, k)]
		r.queue[k] = arrival{job: j}
		if side == filling {
			r.queue[k].time = p.releases[j]
		}
	}
	for step := range p.stages {
		k := step
		if side == draining {
			k = len(p.stages) - 1 - step
		}
		s := &p.stages[k]
		if orders != nil {
			for _, a := range r.queue {
				if p.visits(s, a.job) {
					orders[k] = append(orders[k], a.job)
				}
			}
		}
		r.trial[k] = r.serve(side, s)
		if r.trial[k]+r.loads[k]+r.idle[1-side][k] > limit*int64(s.width()) {
			return false
		}
	}
	return true
}

// serve takes the queue through a stage, sorts it anew, and returns the idle time.
func (r *ramps) serve(side int, s *stage) (idle int64) {
	m, free, queue := &r.p.machines[s.first], r.free[s.first:s.end], r.queue
	clear(free)
	for k, a := range queue {
		if time := m.times[a.job]; time != cannot {
			wait := m.waits[a.job]
			if side == draining {
				a.time, wait = a.time+wait, 0
			}
			start := max(a.time, free[0])
			idle += start - free[0]
			end := start + time
			a.time = end + wait
			for i, other := range free[1:] {
				free[i], end = min(end, other), max(end, other)
			}
			free[len(free)-1] = end
		}
		for ; k > 0 && queue[k-1].time > a.time; k-- {
			queue[k] = queue[k-1]
		}
		queue[k] = a
	}
	return idle
}

// energy returns the soft maximum of the stages' figures, given the idle times of both sides.
func (r *ramps) energy(a, b []int64) float64 {
	scale := soft.Octave / (rampSoftness * r.p.meanTime)
	top := int64(-soft.Reach)
	for k, s := range r.p.stages {
		top = soft.Max(top, int64(float64(a[k]+b[k]+r.loads[k])*scale)/int64(s.width()))
	}
	return float64(top) / scale
}

// try exchanges the jobs at two places from a side, unless that takes the energy
// over limit. It returns the new energy, and whether it did.
func (r *ramps) try(side, a, b int, limit float64) (energy float64, made bool) {
	a, b = r.place(side, a), r.place(side, b)
	r.seq[a], r.seq[b] = r.seq[b], r.seq[a]
	within := r.run(side, int64(limit), nil)
	if within {
		energy = r.energy(r.trial, r.idle[1-side])
	}
	if !within || energy > limit {
		r.seq[a], r.seq[b] = r.seq[b], r.seq[a]
		return 0, false
	}
	copy(r.idle[side], r.trial)
	return energy, true
}

// annealRamps returns ramps of so many jobs, annealed until a moment. Between them the jobs keep the order of seq.
func (w *worker) annealRamps(ctx context.Context, seq []int, length int, until time.Duration) *ramps {
	const movesPerLook = 32 // Reading the clock costs as much as a move.
	r := newRamps(w.p, seq, length)
	for side := range r.idle {
		r.run(side, noLimit, nil)
		copy(r.idle[side], r.trial)
	}
	energy := r.energy(r.idle[filling], r.idle[draining])
	began := w.budget.Now()
	for now := began; now < until && ctx.Err() == nil; now = w.budget.Now() {
		temperature := rampTemperature.at(float64(now-began)/float64(until-began)) * w.p.meanTime
		for move := range movesPerLook {
			// A quarter of the moves stay within the ramp.
			among := len(seq) - length
			if move%8 < 2 {
				among = length
			}
			limit := energy + float64(temperature*w.rand.ExpFloat64())
			after, made := r.try(move%2, w.rand.IntN(length), w.rand.IntN(among), limit)
			if made {
				energy = after
			}
		}
		w.budget.Spend(int64(movesPerLook*length*len(w.p.stages)), rampPace)
	}
	for side := range r.orders {
		r.orders[side] = make([][]int, len(w.p.stages))
		r.run(side, noLimit, r.orders[side])
	}
	inRamp := r.members()
	copy(r.seq[length:], slices.DeleteFunc(slices.Clone(seq), func(j int) bool { return inRamp[j] }))
	return r
}

// members returns for each job whether it is in a ramp.
func (r *ramps) members() []bool {
	inRamp := make([]bool, len(r.seq))
	for k := range r.length {
		inRamp[r.seq[r.place(filling, k)]], inRamp[r.seq[r.place(draining, k)]] = true, true
	}
	return inRamp
}

// graft moves the jobs of the ramps to the ends of each stage's order.
func (r *ramps) graft(orders [][]int) {
	inRamp := r.members()
	for k, order := range orders {
		order = slices.DeleteFunc(order, func(j int) bool { return inRamp[j] })
		order = slices.Insert(order, 0, r.orders[filling][k]...)
		for _, j := range slices.Backward(r.orders[draining][k]) {
			order = append(order, j)
		}
		orders[k] = order
	}
}
