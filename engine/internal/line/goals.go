package line

import (
	"cmp"

	"flowshop/engine"
)

// goal is a figure that a search can make small.
type goal int

const (
	makespan goal = iota
	flowtime
	tardiness // in thousandths of a tick
	lateJobs
	changeover
	distance     // the operations that have another machine or predecessor than in the near plan
	nearlyOnTime // lateness up to a few operations for each job; it gives the count of late jobs a slope
	evenLateness // tardiness as if the nights were spread evenly over the working time
	goals
)

var goalOf = map[engine.Objective]goal{
	engine.Makespan: makespan, engine.Flowtime: flowtime, engine.Tardiness: tardiness,
	engine.LateJobs: lateJobs, engine.LeastChangeover: changeover,
}

// values holds a plan's figure for each goal.
type values [goals]int64

// of returns a figure as a schedule gives it.
func (v *values) of(g goal) int64 {
	if g == tardiness {
		return v[g] / 1000
	}
	return v[g]
}

// nearly is the lateness, in mean operations, from which one job is as late as any other.
const nearly = 10

func (p *problem) addFinish(v *values, j int, finish int64) {
	v[makespan] = max(v[makespan], finish)
	v[flowtime] += max(0, finish-p.Jobs[j].Release)
	if p.evenDue != nil && finish > p.evenFrom[j] {
		v[evenLateness] += p.weight[j] * (p.quick.Worked(len(p.Machines)-1, finish) - p.evenDue[j])
	}
	if late := finish - p.due[j]; late > 0 {
		v[tardiness] += p.weight[j] * late
		v[lateJobs]++
		v[nearlyOnTime] += min(late, nearly*int64(p.unit[nearlyOnTime]))
	}
}

// compare orders two plans' figures by the ranked goals. It is negative if a is better.
func (p *problem) compare(a, b *values) int {
	for _, g := range p.rank {
		if order := cmp.Compare(a.of(g), b.of(g)); order != 0 {
			return order
		}
	}
	return 0
}

type weights [goals]float64

// energy is the one number that annealing makes small, in mean operations:
//
//	sum over the goals of  weight * value + strictness * penalty * max(0, value - limit)
//
// The limits keep what earlier goals have reached. A search may break them for a
// while, which lets it cross to other plans that keep them.
type energy struct {
	weight, penalty weights
	limit           values
	strictness      float64
	blend           float64 // the weight that tardiness and evenLateness share
}

func (e *energy) of(v *values) (sum float64) {
	for g, value := range v {
		sum += e.weight[g] * float64(value)
	}
	if e.strictness > 0 {
		sum += e.strictness * e.excess(v)
	}
	return sum
}

func (e *energy) excess(v *values) (sum float64) {
	for g, value := range v {
		sum += e.penalty[g] * float64(max(0, value-e.limit[g]))
	}
	return sum
}

// heedsDistance reports whether staying near a plan is a limit or the main goal.
func (e *energy) heedsDistance() bool { return e.penalty[distance] > 0 || e.weight[distance] >= 1 }

// energyFor returns the energy for the goal at a rank, among the plans that are
// as good as reached on the goals before it.
func (p *problem) energyFor(rank int, reached values) energy {
	const nextGoal = 0.01 // enough to steer on a plateau, and too little to cost the goal itself
	e := energy{limit: reached}
	for _, g := range p.rank[:rank] {
		e.penalty[g], e.strictness = 1/p.unit[g], 1
	}
	p.weigh(&e, p.rank[rank], 1)
	if rank+1 < len(p.rank) {
		p.weigh(&e, p.rank[rank+1], nextGoal)
	}
	return e
}

// weigh adds a goal to an energy. The makespan and the count of late jobs stay the
// same under most moves, so each brings a figure that leans its way, with a weight
// that was found by trial.
func (p *problem) weigh(e *energy, g goal, weight float64) {
	e.weight[g] += weight / p.unit[g]
	switch g {
	case makespan:
		e.weight[flowtime] += weight * 0.3 / float64(len(p.Jobs)) / p.unit[flowtime]
	case tardiness:
		if p.evenDue != nil {
			e.blend = weight / p.unit[g]
		}
	case lateJobs:
		e.weight[nearlyOnTime] += weight * 0.5 / nearly / p.unit[nearlyOnTime]
	}
}

// even gives a part of the weight of tardiness to its even form. On the clock a job's
// lateness climbs in steps of a night, between which a search finds no way down.
func (p *problem) even(e *energy, part float64) {
	if e.blend > 0 {
		e.weight[tardiness], e.weight[evenLateness] = e.blend*(1-part), e.blend*part*p.pace
	}
}
