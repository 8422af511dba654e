package sequence

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"flowshop/engine"
)

// Time is the engine's.
type Time = engine.Time

// never is the length of a path that does not exist. Adding any total to it
// leaves it negative.
const never Time = -1 << 62

// Cost ranks sequences: by Sum, then by Span.
type Cost struct {
	Sum  Time // flow time or weighted tardiness; 0 if the goal is the makespan
	Span Time // makespan
}

// Worst is beaten by every sequence.
var Worst = Cost{1 << 62, 1 << 62}

// Less reports whether c is strictly better than other.
func (c Cost) Less(other Cost) bool {
	return c.Sum < other.Sum || c.Sum == other.Sum && c.Span < other.Span
}

func (c Cost) compare(other Cost) int {
	return cmp.Or(cmp.Compare(c.Sum, other.Sum), cmp.Compare(c.Span, other.Span))
}

// tally is a Cost in the making: its sum is still in the weights' own unit.
type tally struct{ sum, span Time }

// Problem is an instance laid out for searching. The frozen jobs are run once
// and for all, so its sequences hold only the free ones. It never changes.
type Problem struct {
	in   *engine.Instance
	m    int
	shop engine.Shop
	jobs []job
	free []int

	summed      bool    // the goal is flow time or tardiness
	weightUnit  Time    // the weight that stands for 1
	weightScale float64 // the mean weight of the jobs that have one, in that unit
	bypass      bool
	changeovers bool
	// If jobs bypass a machine with changeovers, each machine has its own last job.
	lastPerMachine bool
	noSetups       []Time

	start state // after the frozen jobs
	spent tally // by the frozen jobs

	classes *setupClasses
	relaxed func() *relaxation
	least   func() Cost // no order costs less in either figure
}

// job states flow time as lateness against the release, so that one sum serves
// both goals.
type job struct {
	times                []Time
	route                []int // the machines it visits
	index                int   // its place among the free jobs, if it is free
	total                Time
	release, due, weight Time
}

// NewProblem prepares in for searching.
func NewProblem(in *engine.Instance) *Problem {
	p := &Problem{
		in: in, m: in.NumMachines(), shop: in.Shop(), free: in.Listed()[len(in.Frozen()):],
		summed: in.Objective() != engine.Makespan, weightUnit: 1,
		bypass: in.Rules()&engine.RuleBypass != 0, changeovers: in.Rules()&engine.RuleChangeover != 0,
		noSetups: make([]Time, in.NumMachines()),
	}
	p.readJobs()
	p.weightScale = p.meanWeight() * float64(p.weightUnit)
	p.classes = p.classifySetups()
	p.lastPerMachine = p.bypass && slices.ContainsFunc(p.jobs, p.skipsAChangeover)
	p.start = p.newStates(1).at(0)
	for i := range p.start {
		p.start[i] = -1 // There is no last job yet.
		if i < p.m {
			p.start[i] = in.Machine(i).Ready
		}
	}
	p.spent = p.run(p.start, p.start, tally{}, in.Frozen())
	p.relaxed = sync.OnceValue(p.relax)
	p.least = sync.OnceValue(p.rootBound)
	return p
}

func (p *Problem) readJobs() {
	everyMachine := make([]int, p.m)
	for i := range everyMachine {
		everyMachine[i] = i
	}
	for j := range p.in.NumJobs() {
		given := p.in.Job(j)
		one := job{times: given.Times, route: everyMachine, release: given.Release}
		for _, t := range one.times {
			one.total += t
		}
		if p.bypass {
			skipped := func(i int) bool { return one.times[i] == 0 }
			one.route = slices.DeleteFunc(slices.Clone(everyMachine), skipped)
		}
		switch goal := p.in.Objective(); {
		case goal == engine.Flowtime:
			one.due, one.weight = given.Release, 1
		case goal == engine.Tardiness && given.HasDue:
			one.due, one.weight = given.Due, Time(math.Round(given.Weight*thousand))
			p.weightUnit = thousand
		}
		p.jobs = append(p.jobs, one)
	}
	for k, j := range p.free {
		p.jobs[j].index = k
	}
}

// thousand is the unit of tardiness weights, which have three decimals.
const thousand = 1000

// cost rounds as the timetable does.
func (p *Problem) cost(t tally) Cost {
	if p.weightUnit == thousand {
		t.sum /= thousand
	}
	return Cost{t.sum, t.span}
}

// Objective returns the figure of c that the goal names.
func (p *Problem) Objective(c Cost) Time {
	if p.summed {
		return c.Sum
	}
	return c.Span
}

// Free returns the jobs of seq that are not frozen, in its order, followed by
// those it lacks.
func (p *Problem) Free(seq engine.Sequence) []int {
	return p.in.Complete(seq)[len(p.jobs)-len(p.free):]
}

// Whole puts the frozen jobs before order.
func (p *Problem) Whole(order []int) engine.Sequence { return p.in.Complete(order) }

// Cost runs the jobs of order after the frozen ones.
func (p *Problem) Cost(order []int) Cost {
	return p.cost(p.run(slices.Clone(p.start), p.start, p.spent, order))
}

// meanOperation is the mean time of an operation, the scale of a search's temperature.
func (p *Problem) meanOperation() float64 {
	var total float64
	for _, j := range p.free {
		total += float64(p.jobs[j].total)
	}
	return max(total/float64(max(len(p.free), 1)*p.m), 1)
}

// meanWeight is what a tick of lateness costs a job that has a weight, on average.
func (p *Problem) meanWeight() float64 {
	var total, count float64
	for _, j := range p.free {
		if w := p.jobs[j].weight; w > 0 {
			total, count = total+float64(w), count+1
		}
	}
	if count == 0 {
		return 1
	}
	return total / count / float64(p.weightUnit)
}

// Reduce turns frozen jobs into ready times, for solvers that know only those.
// Job k of rest is jobs[k] of in, and their sequences have equal makespans. It
// fails under any other rule than blocking, or if every job is frozen.
func Reduce(in *engine.Instance) (rest *engine.Instance, jobs []int, ok bool) {
	if in.Rules()&^(engine.RuleBlocking|engine.RuleReady) != 0 {
		return nil, nil, false
	}
	p := NewProblem(in)
	spec := engine.Spec{Scale: in.Scale(), Shop: in.Shop()}
	for _, free := range p.start[:p.m] {
		spec.Machines = append(spec.Machines, engine.Machine{Ready: free})
	}
	for _, j := range p.free {
		spec.Jobs = append(spec.Jobs, engine.Job{Times: p.jobs[j].times})
	}
	rest, err := engine.New(spec)
	return rest, p.free, err == nil
}
