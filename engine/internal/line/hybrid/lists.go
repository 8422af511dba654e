package hybrid

import (
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/line/hybrid/soft"
)

// listSearch anneals the soft makespan over the list of each machine. It serves
// lines whose machines differ or need changeovers.
//
// Like package sweep it works on one stage at a time, between the heads from the
// stage before and the tails from the stage after. Every path through the stage
// runs on one of its machines, so a move is priced exactly by the paths through
// the stretches that it changes,
//
//	Σ over the stretch of Weight(end + tail) + Weight(start of the next job + its rest)
//
// Fernandez-Viagas (2022) prices the move of one operation from heads and tails
// in the same way, for the longest path alone.
type listSearch struct {
	p     *problem
	rand  *rand.Rand
	noise []float32
	lists engine.WorkLists

	scale float64 // A tick is so many soft units, in which all that follows counts.
	heat  soft.Heat
	total int64 // It is the soft makespan after the last sweep.

	tails    [][]int64 // By stage and job, this is the longest path from its arrival at the next stage.
	tail     []int64   // It is the row of the present stage.
	arrivals []int64   // By job, this is its head at the present stage.
	ends     []int64   // It is indexed by job.
	rests    []int64   // By job, this is the longest path from its start.

	// By machine, ends holds for the places before timedTo, and rests for those from timedFrom on.
	timedTo, timedFrom []int
	cursors            []int // By machine, moves are made near this place.
	moved              [2][]int
	work               int64 // It counts the operations that were timed.
}

// These figures were found by trial on generated lines.
var (
	listCooling       = cooling{softness: fall{0.12, 0.03}, local: fall{0.12, 0.01}, global: fall{0.005, 0.0005}}
	movesPerOperation = 4   // A sweep tries so many.
	listSweepCost     = 8.0 // It takes about as long as so many of package sweep.
)

func newListSearch(p *problem, r *rand.Rand) *listSearch {
	rows := table(len(p.stages)+3, p.jobs)
	return &listSearch{
		p: p, rand: r, noise: soft.Noise(r, listNoise),
		arrivals: rows[0], ends: rows[1], rests: rows[2], tails: rows[3:],
		timedTo: make([]int, len(p.machines)), timedFrom: make([]int, len(p.machines)),
		cursors: make([]int, len(p.machines)),
	}
}

func (x *listSearch) units(ticks int64) int64 { return int64(float64(ticks) * x.scale) }

// start is the soft start of job j on a machine that is free of job last at a time.
func (x *listSearch) start(m *machine, free int64, last, j int) int64 {
	changeover := x.units(m.changeover(last, j))
	if x.p.onArrival {
		return soft.Max(free, x.arrivals[j]) + changeover
	}
	return soft.Max(free+changeover, x.arrivals[j])
}

// before returns when machine i is free of the jobs before a place, and the last of them.
func (x *listSearch) before(i, place int) (free int64, last int) {
	m, list := &x.p.machines[i], x.lists[i]
	from := min(x.timedTo[i], place)
	if from == 0 {
		free, last = x.units(m.ready), -1
	} else {
		free, last = x.ends[list[from-1]], list[from-1]
	}
	for _, j := range list[from:place] {
		free, last = x.start(m, free, last, j)+x.units(m.times[j]), j
		x.ends[j] = free
	}
	x.timedTo[i] = max(x.timedTo[i], place)
	x.work += int64(place - from)
	return free, last
}

// after returns the job at a place of machine i, or -1 past the last, and makes its rest hold.
func (x *listSearch) after(i, place int) int {
	m, list := &x.p.machines[i], x.lists[i]
	if place == len(list) {
		return -1
	}
	for k := x.timedFrom[i] - 1; k >= place; k-- {
		j := list[k]
		rest := x.units(m.waits[j]) + x.tail[j]
		if k+1 < len(list) {
			rest = soft.Max(rest, x.units(m.changeover(j, list[k+1]))+x.rests[list[k+1]])
		}
		x.rests[j] = rest + x.units(m.times[j])
		x.work++
	}
	x.timedFrom[i] = min(x.timedFrom[i], place)
	return list[place]
}

// price returns the weight of the paths through jobs and next, if they follow last on machine m.
func (x *listSearch) price(m *machine, free int64, last int, jobs []int, next int) (weight float32) {
	for _, j := range jobs {
		free, last = x.start(m, free, last, j)+x.units(m.times[j]), j
		weight += soft.Weight(free + x.units(m.waits[j]) + x.tail[j] - x.total)
	}
	if next >= 0 {
		weight += soft.Weight(x.start(m, free, last, next) + x.rests[next] - x.total)
	}
	x.work += int64(len(jobs) + 1)
	return weight
}

// enter makes a stage the present one.
func (x *listSearch) enter(k int) *stage {
	s := &x.p.stages[k]
	x.tail = x.tails[k]
	for i := s.first; i < s.end; i++ {
		x.timedTo[i], x.timedFrom[i], x.cursors[i] = 0, len(x.lists[i]), 0
	}
	return s
}

// findTails goes up the line.
func (x *listSearch) findTails() {
	for k := len(x.p.stages) - 1; k > 0; k-- {
		s, earlier := x.enter(k), x.tails[k-1]
		copy(earlier, x.tail)
		for i := s.first; i < s.end; i++ {
			x.after(i, 0)
			last := -1
			for _, j := range x.lists[i] {
				earlier[j] = x.rests[j]
				if x.p.onArrival {
					earlier[j] += x.units(x.p.machines[i].changeover(last, j))
				}
				last = j
			}
		}
	}
}

// sweep goes down the line, and tries so many moves for each operation.
func (x *listSearch) sweep(ctx context.Context, moves int) {
	if moves > 0 {
		x.findTails()
	}
	for j, release := range x.p.releases {
		x.arrivals[j] = x.units(release)
	}
	for k := 0; k < len(x.p.stages) && ctx.Err() == nil; k++ {
		s := x.enter(k)
		for range len(s.jobs) * min(moves, 1) {
			i := x.earliest(s)
			if i < 0 {
				break
			}
			for range moves {
				x.tryMove(s, i)
			}
			x.cursors[i]++
		}
		for i := s.first; i < s.end; i++ {
			x.before(i, len(x.lists[i]))
			for _, j := range x.lists[i] {
				x.arrivals[j] = x.ends[j] + x.units(x.p.machines[i].waits[j])
			}
		}
	}
	x.total = slices.Max(x.arrivals)
}

// earliest returns the machine whose cursor is furthest back in time, or -1 if all are at the end.
func (x *listSearch) earliest(s *stage) int {
	chosen, least := -1, int64(0)
	for i := s.first; i < s.end; i++ {
		if x.cursors[i] >= len(x.lists[i]) {
			continue
		}
		end, _ := x.before(i, x.cursors[i]+1)
		if chosen < 0 || end < least {
			chosen, least = i, end
		}
	}
	return chosen
}

// listRound anneals one plan until a moment. Every other round warms up the best plan again.
func (w *worker) listRound(ctx context.Context, seq []int, round int, until time.Duration) {
	if w.lists == nil {
		w.lists = newListSearch(w.p, w.rand)
	}
	x, c := w.lists, listCooling
	x.lists = w.best.best()
	if w.reheats(round) {
		c.skip = reheatSkip
	} else if round > 0 && w.rand.IntN(2) == 0 {
		w.planner.dispatchByArrival(seq)
		x.lists = copyLists(x.lists, w.planner.lists)
	}
	// The sweeps between two changes of the softness, each of which costs a sweep without moves.
	sweeps := min(1+1000/w.p.operations, 8)
	began := w.budget.Now()
	for now := began; now < until && ctx.Err() == nil; now = w.budget.Now() {
		softness, heat := c.at(float64(now-began)/float64(until-began), w.p.meanTime, 0)
		x.scale, x.heat = soft.Octave/softness, heat
		x.sweep(ctx, 0)
		for range sweeps {
			x.sweep(ctx, movesPerOperation)
			w.best.offer(x.lists, w.planner.time(x.lists, nil))
		}
		w.budget.Spend(x.work, listPace)
		x.work = 0
	}
}
