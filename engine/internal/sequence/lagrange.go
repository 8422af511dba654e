package sequence

import (
	"cmp"
	"math"
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// lagrangian bounds flow time or weighted tardiness by a time-indexed Lagrangian
// relaxation of one machine (Fisher 1973; Sousa and Wolsey 1992).
//
// The other machines become delays before and after it. The rule that it runs one
// job at a time is replaced by a price π(t) ≥ 0 on its time, and each job then
// takes the start s that is cheapest for itself. For any such prices
//
//	Σ over jobs of min over s of (weight * lateness(s) + ∫ π from s to s + need) − ∫ π
//
// is at most the cost of every order, because there the jobs do not overlap. The
// prices are constant within each of some periods, and zero after the last.
//
// Subgradient ascent looks for the best prices. It moves the drop in price after
// each period, whose subgradient is the backlog of work there. That takes some
// hundred steps. Changeovers between families add to the bound; see [family].
type lagrangian struct {
	tasks    []task
	constant float64 // the cost of the frozen jobs and of those that skip the machine
	horizon  float64

	// By period.
	drops, prices []float64
	paid          []float64 // the integral of the price up to the period's start
	usage         []float64
	backlog       []float64 // a running mean over the steps, as a part of the horizon
}

// task is a job on the machine. Its times count from the earliest start of any.
type task struct {
	earliest, need float64 // The need includes the least changeover.
	onTime         float64 // the last start at which it is not late
	weight         float64
	job            int // in the instance
}

// newLagrangian relaxes the line to machine i. It returns nil if there is no work for that.
func (r *relaxation) newLagrangian(i int) *lagrangian {
	l := &lagrangian{constant: float64(r.spent.sum)}
	origin := math.Inf(1)
	for _, j := range r.earliest {
		job := &r.jobs[j]
		start, end := Time(-1), job.release
		for _, machine := range job.route {
			setup := min(r.needs[j*r.m+machine]-job.times[machine], r.setup(r.start, machine, j))
			end = max(end, r.start[machine]+setup) + job.times[machine]
			if machine == i {
				need := setup + job.times[i]
				start = end - need
				onTime := job.due - r.tails[j*r.m+i] - need
				t := task{float64(start), float64(need), float64(onTime), float64(job.weight), j}
				l.tasks = append(l.tasks, t)
				origin = min(origin, float64(start))
			}
		}
		if start < 0 {
			l.constant += float64(r.add(tally{}, j, end).sum)
		}
	}
	slices.SortFunc(l.tasks, func(a, b task) int { return cmp.Compare(a.earliest, b.earliest) })
	var work, weight float64
	for k := range l.tasks {
		t := &l.tasks[k]
		t.earliest, t.onTime = t.earliest-origin, t.onTime-origin
		l.horizon, work, weight = max(l.horizon, t.earliest)+t.need, work+t.need, weight+t.weight
	}
	if work == 0 {
		return nil
	}
	// At first a delay is taken to cost a third of the weight that is left.
	l.drops = slices.Repeat([]float64{weight / 3 / firstPeriods}, firstPeriods)
	l.backlog = make([]float64, firstPeriods)
	return l
}

// bottleneck returns the machine that by itself makes the jobs finish latest on average.
func (r *relaxation) bottleneck() (machine int) {
	latest := Time(-1)
	for i, jobs := range r.shortest {
		if len(jobs) == 0 {
			continue
		}
		head, load, tails := -never, Time(0), Time(0)
		for _, j := range jobs {
			job, tail := &r.jobs[j], r.tails[j*r.m+i]
			head = min(head, max(job.release+job.total-tail-job.times[i], r.start[i]))
			load, tails = load+r.needs[j*r.m+i], tails+tail
		}
		if mean := head + load/2 + tails/Time(len(jobs)); mean > latest {
			machine, latest = i, mean
		}
	}
	return machine
}

// The ascent starts on few periods, where steps are cheap, and halves them after
// each stage. Within a period a job can start sooner for nothing, so the bound
// loses about the late jobs' weight times half a period.
const (
	firstPeriods, mostPeriods = 16, 1024
	stepsPerStage             = 48
	// A step moves a drop by at most this part of its size. Both figures were found by trial.
	firstRate, rateDecay = 0.6, 0.993
)

// raiseBound bounds the sum by the bottleneck.
func (s *Searcher) raiseBound(run *budget.Budget) {
	if len(s.jobs)*s.m <= maxRelaxed && !run.Cancelled() {
		s.relaxed().ascend(s.relaxed().bottleneck(), run, s.best.Raise)
	}
}

// ascend improves the prices for a machine until they or the budget end, and reports
// a bound after each stage. A step of the budget is one job priced in one period.
func (r *relaxation) ascend(machine int, run *budget.Budget, report func(Time)) {
	l := r.newLagrangian(machine)
	if l == nil {
		return
	}
	families, rate := r.families(machine, l.tasks), firstRate
	// Periods far shorter than the jobs add nothing.
	for ; len(l.drops) <= min(mostPeriods, 32*len(l.tasks)); l.refine() {
		best, drops := math.Inf(-1), slices.Clone(l.drops)
		for range stepsPerStage {
			if !run.Take(int64(len(l.tasks) * len(l.drops))) {
				report(r.roundDown(best))
				return
			}
			bound := l.evaluate()
			if bound > best {
				best, drops = bound, append(drops[:0], l.drops...)
			}
			l.step(rate)
			rate *= rateDecay
		}
		l.drops = drops
		bound := l.evaluate()
		report(r.roundDown(bound + l.batchCosts(families, run)))
	}
}

// roundDown turns a bound in the weights' own unit into one on the objective.
func (p *Problem) roundDown(bound float64) Time { return p.cost(tally{sum: Time(max(bound, 0))}).Sum }

// refine halves the periods.
func (l *lagrangian) refine() {
	var drops, backlog []float64
	for k, drop := range l.drops {
		drops, backlog = append(drops, drop/2, drop/2), append(backlog, l.backlog[k], l.backlog[k])
	}
	l.drops, l.backlog = drops, backlog
}

// evaluate returns the bound for the present drops, and records the usage.
func (l *lagrangian) evaluate() float64 {
	periods := len(l.drops)
	length := l.horizon / float64(periods)
	// One more period, free and endless, spares the loops a test.
	l.prices, l.paid, l.usage = sized(l.prices, periods+1), sized(l.paid, periods+1), sized(l.usage, periods+1)
	l.prices[periods], l.paid[0] = 0, 0
	for k := periods - 1; k >= 0; k-- {
		l.drops[k] = max(l.drops[k], -l.prices[k+1])
		l.prices[k] = l.prices[k+1] + l.drops[k]
	}
	for k := range periods {
		l.paid[k+1] = l.paid[k] + l.prices[k]*length
	}
	clear(l.usage)
	total := l.constant
	for _, t := range l.tasks {
		start, cost := l.cheapest(t, t.earliest, math.Inf(1))
		total += cost
		for k := int(start / length); k < periods && float64(k)*length < start+t.need; k++ {
			l.usage[k] += min(float64(k+1)*length, start+t.need) - max(float64(k)*length, start)
		}
	}
	// Each job's cost is a difference of integrals, so this covers all rounding many times over.
	rounding := (total + float64(len(l.tasks))*l.paid[periods]) / 1e12
	return total - l.paid[periods] - rounding
}

// cheapest returns the task's best start from one time to another, and its cost,
// which is infinite if there is none. The cost is linear between the starts at
// which the task turns late or one of its ends crosses into another period.
func (l *lagrangian) cheapest(t task, from, to float64) (best, least float64) {
	last := len(l.drops)
	length, perTick := l.horizon/float64(last), float64(last)/l.horizon
	integral := func(until float64) float64 {
		k := min(int(until*perTick), last)
		return l.paid[k] + l.prices[k]*(until-float64(k)*length)
	}
	least = math.Inf(1)
	try := func(start, rent float64) {
		if start > t.onTime {
			rent += t.weight * (start - t.onTime)
		}
		if rent < least && start >= from && start <= to {
			best, least = start, rent
		}
	}
	for _, start := range [...]float64{from, max(t.onTime, from), min(to, l.horizon)} {
		try(start, integral(start+t.need)-integral(start))
	}
	for k := int(from * perTick); k <= last; k++ {
		edge := float64(k) * length
		if edge-t.need > to || t.weight*(edge-t.need-t.onTime) >= least {
			break // From here on lateness alone costs more.
		}
		try(edge, integral(edge+t.need)-l.paid[k])
		if edge >= t.need {
			try(edge-t.need, l.paid[k]-integral(edge-t.need))
		}
	}
	return best, least
}

// step raises the drop after each period that has a backlog, and lowers it after
// the others, by a part of its size. The constants were found by trial.
func (l *lagrangian) step(rate float64) {
	periods := float64(len(l.drops))
	typical := (slices.Max(l.prices)/3 + l.tasks[0].weight/10) / periods
	var backlog float64
	for k, drop := range l.drops {
		backlog += l.usage[k]/l.horizon - 1/periods
		if l.prices[k] == 0 {
			backlog = max(backlog, 0) // Idle time is of no use to later jobs.
		}
		l.backlog[k] = (l.backlog[k] + backlog) / 2
		push := l.backlog[k] / (math.Abs(l.backlog[k]) + 0.05)
		l.drops[k] += rate * push * (math.Abs(drop) + typical)
	}
}
