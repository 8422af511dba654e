package sequence

import (
	"math"
	"math/rand/v2"

	"flowshop/engine/internal/solving/budget"
)

// annealer is simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) for flow
// time and tardiness. A move exchanges two blocks of jobs, and is made if it costs
// less than temperature * an exponential draw.
//
// That limit is drawn first, so that most moves can be turned down early: by the
// [screen], or while they are timed, by the slopes of the jobs that are left. Timing
// also ends when the line is back in the state that it had before the move. A move
// that is made has been timed exactly.
type annealer struct {
	s      *Searcher // Its evaluator has the slopes, as of the last refresh.
	screen *screen
	mover  mover
	random *rand.PCG

	order []int
	heads states // by the number of jobs that have run
	sum   Time   // of the free jobs, in the weights' own unit

	best    []int
	bestSum Time

	// A move that is being timed.
	moved      []int
	trialHeads states
	lateness   []Time

	scales []float64 // by position: the unit of the temperature
	margin float64   // see move
	stale  int       // how many positions have changed since the last refresh
	moves  uint
	work   int64 // see annealPace
}

// These were found by trial on generated backlogs of 60 to 600 jobs.
const (
	// Temperatures count in the mean weight times the mean time of an operation,
	// times the fourth root of the number of late jobs that follow. A changeover early in
	// the order delays many jobs, so its moves freeze at a higher temperature.
	lastTemperature = 0.05

	// The slopes are refreshed when each position has changed so often on average.
	staleChanges = 16
	// Of the moves that seem to change nothing, one in so many is tried.
	neutralOdds = 8
	// One move in so many is timed whatever the screen says, and the screen may
	// turn down this part of the gains among those.
	auditOdds, missedGains = 128, 0.04
)

// The work of a move, and that of a step besides its machines, in operations timed.
const moveWork, stepWork = 30, 6

// exponentials are the quantiles of the exponential distribution.
var exponentials = func() (table [1 << 10]float64) {
	for k := range table {
		table[k] = float64(float32(-math.Log((float64(k) + 0.5) / float64(len(table)))))
	}
	return table
}()

func (s *Searcher) newAnnealer() *annealer {
	n := len(s.free)
	return &annealer{
		s:          s,
		mover:      mover{classes: make([]byte, n), families: s.hasFamilies()},
		random:     rand.NewPCG(s.Rand.Uint64(), 0),
		heads:      s.newStates(n + 1),
		trialHeads: s.newStates(n + 1),
		lateness:   make([]Time, n),
		scales:     make([]float64, n+1),
		margin:     0.02,
	}
}

// load makes order the current one and the best.
func (a *annealer) load(order []int) {
	s := a.s
	a.order, a.best = append(a.order[:0], order...), append(a.best[:0], order...)
	a.screen, a.sum = s.newScreen(order), 0
	copy(a.heads.at(0), s.start)
	for k, j := range order {
		finish := s.step(a.heads.at(k+1), a.heads.at(k), j)
		a.put(k)
		a.screen.setTimes(k, a.heads.at(k+1), finish-s.jobs[j].due)
		a.sum += a.screen.entries[k+1].cost
	}
	a.bestSum = a.sum
	a.refresh()
}

func (a *annealer) put(k int) {
	a.screen.put(k, a.order[k])
	a.mover.classes[k] = byte(a.screen.entries[k+1].class)
}

func (a *annealer) refresh() {
	s := a.s
	s.Load(a.order)
	a.screen.refresh()
	for k, weight := range a.screen.lateWeight {
		a.scales[k] = s.weightScale * s.meanTime * math.Sqrt(math.Sqrt(float64(weight)/s.weightScale+2))
	}
	a.stale = 0
	a.work += int64(4 * len(a.order) * (s.m + stepWork))
}

// anneal cools geometrically from a temperature until the budget ends, which counts
// work. It offers its best order on the way.
func (a *annealer) anneal(run *budget.Budget, order []int, first float64) {
	const slice = 50_000 // the work between two looks at the budget, some 100 µs
	a.work = 0
	a.load(order)
	offered := a.bestSum
	for run.Take(a.work) && a.bestSum > 0 {
		temperature := float64(float32(first * math.Pow(lastTemperature/first, run.Used())))
		for a.work = 0; a.work < slice; {
			a.move(temperature)
		}
		if a.bestSum < offered {
			offered = a.bestSum
			a.s.Offer(a.best, a.s.Cost(a.best))
			a.work += int64(len(order) * (a.s.m + stepWork))
		}
	}
}

// move draws a move and makes it if it is good enough.
//
// The screen errs, by how much depends on the line. So it passes a move that is
// over the limit by a margin, which is raised whenever an audit shows that the
// screen missed a gain, and lowered a little when it did not.
func (a *annealer) move(temperature float64) {
	a.work += moveWork
	second := dice(a.random.Uint64())
	draw, neutral := exponentials[second.roll(10)], second.roll(8)%neutralOdds
	x, ok := a.mover.draw(dice(a.random.Uint64()), second)
	if !ok {
		return
	}
	limit := 1 + Time(min(temperature*a.scales[(x.a+x.d)/2]*draw, 1<<60))
	following := float64(a.screen.lateWeight[x.a]) + float64(4*a.s.weightScale)
	allowed := limit + Time(min(a.margin*following*a.s.meanTime, 1<<60))
	estimate := a.screen.estimate(x, allowed)
	if estimate == 0 && neutral != 0 {
		return
	}
	a.moves++
	audit, before := a.moves%auditOdds == 0, a.sum
	if estimate > allowed && !audit {
		return
	}
	a.try(x, limit)
	if audit && a.sum < before {
		const rate, least = 0.1, 1e-4
		if estimate > allowed {
			a.margin *= 1 + rate*(1-missedGains)
		} else {
			a.margin = max(a.margin*(1-rate*missedGains), least)
		}
	}
	if a.stale > staleChanges*len(a.order) {
		a.refresh()
	}
}

// try makes the move if it changes the cost by less than limit.
func (a *annealer) try(x exchange, limit Time) {
	n := len(a.order)
	a.moved = append(a.moved[:0], a.order[x.c:x.d]...)
	a.moved = append(a.moved, a.order[x.b:x.c]...)
	a.moved = append(a.moved, a.order[x.a:x.b]...)
	copy(a.trialHeads.at(x.a), a.heads.at(x.a))
	change, k := a.time(x.a, a.moved), x.d
	// The looks ahead grow rarer, as each costs about a step.
	for stride := 1; k < n; stride += 1 + stride/2 {
		end := min(k+stride, n)
		change += a.time(k, a.order[k:end])
		k = end
		rest, same := a.lookAhead(k)
		if change+rest >= limit {
			return
		}
		if same {
			break
		}
	}
	if change < limit {
		a.commit(x, k, change)
	}
}

// time runs jobs in place of those from position k on, and returns the change in cost.
func (a *annealer) time(k int, jobs []int) (change Time) {
	p, line := a.s.Problem, a.trialHeads.at(k)
	for _, j := range jobs {
		next, job := a.trialHeads.at(k+1), &p.jobs[j]
		a.lateness[k] = p.step(next, line, j) - job.due
		change += job.weight*max(a.lateness[k], 0) - a.screen.entries[k+1].cost
		line = next
		k++
	}
	a.work += int64(len(jobs) * (p.m + stepWork))
	return change
}

// lookAhead estimates the change in cost from position k on, and reports whether
// the line is there as it was before the move.
func (a *annealer) lookAhead(k int) (change Time, same bool) {
	line, old := a.trialHeads.at(k), a.heads.at(k)
	var differs Time
	for i, slope := range a.s.suffixes[len(a.order)-k].slopes {
		change += slope * (line[i] - old[i])
		differs |= line[i] ^ old[i]
	}
	return change, differs == 0 && a.s.sameSetups(line, old)
}

// commit makes the move that has been timed up to position end.
func (a *annealer) commit(x exchange, end int, change Time) {
	copy(a.order[x.a:], a.moved)
	width := a.heads.width
	copy(a.heads.cells[x.a*width:(end+1)*width], a.trialHeads.cells[x.a*width:])
	for k := x.a; k < x.d; k++ {
		a.put(k)
	}
	for k := x.a; k < end; k++ {
		a.screen.setTimes(k, a.heads.at(k+1), a.lateness[k])
	}
	a.sum += change
	a.stale += x.d - x.a
	a.work += int64((end - x.a) * stepWork)
	if a.sum < a.bestSum {
		a.bestSum = a.sum
		copy(a.best, a.order)
	}
}
