// Package line searches for plans under any rule of a real line: parallel
// machines, overtaking, own hours, waits, batches, work under way and ranked goals.
//
// Calendars and the choice of a machine break the shortcuts of the searches over
// sequences, so plans are priced by the timetable's own step. The search is simulated
// annealing (Kirkpatrick, Gelatt and Vecchi 1983): a move that raises the energy by d
// is taken with the chance exp(-d / temperature). It works first on one order for the
// whole line, which is one of priority where jobs may overtake, and then on an order
// for each stage. The makespan without calendars goes to the faster package hybrid.
package line

import (
	"slices"
	"sync"

	"flowshop/engine"
	"flowshop/engine/internal/line/dispatch"
	"flowshop/engine/internal/timing"
)

// problem is an instance with what the searches derive from it. It never changes.
type problem struct {
	*timing.Line
	in      *engine.Instance
	quick   *timing.Quick
	needs   [][]int                // by job: the stages at which it has work to plan
	horizon func() int64           // see findHorizon
	model   func() *dispatch.Model // It is made when first needed, and is nil if the line is beyond it.
	pace    float64                // elapsed time for a tick of working time
	classes []int                  // by job; nil if no changeover tells jobs apart
	frozen  []int
	isFree  []bool // by job: it has work to plan and is not frozen
	free    []int
	due     []int64 // timing.Never without a due date
	weight  []int64 // in thousandths
	// By job, on a line with breaks: the working time and the moment from which it has an evenLateness.
	evenDue, evenFrom []int64
	near              [][]link
	rank              []goal
	asked             int     // how many goals of rank the planner named
	unit              weights // by goal: about what one mean operation changes
}

// link is an operation's machine and the job before it there.
type link struct{ machine, before int }

func newProblem(in *engine.Instance, near *engine.Schedule) *problem {
	p := &problem{Line: timing.Of(in), in: in, frozen: in.Frozen(), isFree: make([]bool, in.NumJobs())}
	var weights int64
	for j := range p.Jobs {
		job := in.Job(j)
		p.due, p.weight = append(p.due, timing.Never), append(p.weight, int64(job.Weight*1000+0.5))
		if job.HasDue {
			p.due[j] = int64(job.Due)
		}
		weights += p.weight[j]
		p.needs = append(p.needs, nil)
		for stage := range p.Stages {
			if p.Needs(j, stage) {
				p.needs[j] = append(p.needs[j], stage)
			}
		}
		p.isFree[j] = len(p.needs[j]) > 0
	}
	for _, j := range p.frozen {
		p.isFree[j] = false
	}
	for j, free := range p.isFree {
		if free {
			p.free = append(p.free, j)
		}
	}
	if p.Change != nil {
		p.classes = p.Class
	}
	p.horizon = sync.OnceValue(p.findHorizon)
	p.measureHours()
	work := p.meanWork()
	p.model = sync.OnceValue(func() *dispatch.Model { return dispatch.New(p.Line, p.horizon(), work) })
	p.unit = [goals]float64{
		makespan: work, flowtime: work, changeover: work, nearlyOnTime: work, lateJobs: 1, distance: 1,
		tardiness: work * max(1, float64(weights)/float64(len(p.Jobs))),
	}
	for _, objective := range in.Ranking() {
		p.rank = append(p.rank, goalOf[objective])
	}
	p.asked = len(in.Goals())
	if near != nil {
		// Staying near goes before the ties that nobody asked for: a minute's gain
		// is not worth new work lists.
		p.rank = slices.Insert(p.rank, p.asked, distance)
		p.near = p.links(near)
	}
	return p
}

// findHorizon returns a moment by which any plan worth a look has ended: twice as late as the listed order.
func (p *problem) findHorizon() int64 {
	state := p.Start()
	var ops []timing.Op
	for _, j := range slices.Concat(p.frozen, p.free) {
		ops = state.Append(j, ops[:0])
	}
	return 1 + 2*slices.Max(state.Free)
}

// measureHours prepares the step for plans up to the horizon.
func (p *problem) measureHours() {
	horizon := int64(1)
	if p.in.Rules()&(engine.RuleHours|engine.RuleDowntime) != 0 {
		horizon = p.horizon()
	}
	p.quick = p.Quick(horizon)
	p.pace = float64(horizon) / float64(max(1, p.Machines[len(p.Machines)-1].Open.Between(0, horizon)))
	if p.in.Rules()&engine.RuleHours == 0 {
		return
	}
	// The even lateness starts some hours early, so that it passes through the steps and not below them.
	const hoursEarly = 5
	hours, scale := p.Machines[len(p.Machines)-1].Open, p.in.Scale()
	early := int64(hoursEarly * 3600 * float64(scale.TicksPerUnit) / float64(scale.Unit.Seconds()) / p.pace)
	for _, due := range p.due {
		worked, from := int64(timing.Never), int64(timing.Never)
		if due <= horizon {
			worked = hours.Between(0, due) - early
			from = max(0, hours.Begin(hours.Worked(0)+worked))
		}
		p.evenDue, p.evenFrom = append(p.evenDue, worked), append(p.evenFrom, from)
	}
}

func (p *problem) meanWork() float64 {
	var work, operations float64
	for _, job := range p.Jobs {
		for _, t := range job.Times {
			if t > 0 {
				work, operations = work+float64(t), operations+1
			}
		}
	}
	return max(1, work/max(1, operations))
}

// links returns the place of each planned operation of s, by job and stage.
func (p *problem) links(s *engine.Schedule) [][]link {
	links := make([][]link, len(p.Jobs))
	for j := range links {
		links[j] = make([]link, len(p.Stages))
	}
	last := p.Start().Last
	for i, list := range s.Lists {
		for _, j := range list {
			if s.Operation(j, i).Status == engine.Planned {
				links[j][p.Machines[i].Stage], last[i] = link{i, last[i]}, j
			}
		}
	}
	return links
}

// strays returns 1 if job j on machine i after another job is not as in the near plan.
func (p *problem) strays(j, i, before int) int64 {
	if p.near == nil || p.near[j][p.Machines[i].Stage] == (link{i, before}) {
		return 0
	}
	return 1
}

// choosesMachines reports whether any stage has several.
func (p *problem) choosesMachines() bool { return len(p.Stages) < len(p.Machines) }

// ordersStages reports whether each stage can be given any order of its own.
// Without buffers most such plans could not be carried out.
func (p *problem) ordersStages() bool { return p.Overtaking && !p.Blocking && !p.NoWait }

// noPins returns for each job and stage the choice of the machine that ends it first.
func (p *problem) noPins() [][]int {
	return slices.Collect(slices.Chunk(slices.Repeat([]int{-1}, len(p.Jobs)*len(p.Stages)), len(p.Stages)))
}

// plan is a result of a search. It never changes.
type plan struct {
	values values
	order  []int   // of the free jobs: that in which they were dispatched, or else in which they start
	lists  [][]int // of the planned operations
}

// planOf takes over a schedule.
func (p *problem) planOf(s *engine.Schedule) plan {
	result := plan{lists: make([][]int, len(p.Machines))}
	for k, j := range s.Sequence {
		if p.isFree[j] {
			result.order = append(result.order, j)
		}
		p.addFinish(&result.values, j, int64(s.Jobs[k].Finish))
	}
	result.values[changeover] = int64(s.Changeover)
	last := p.Start().Last
	for i, list := range s.Lists {
		for _, j := range list {
			if s.Operation(j, i).Status == engine.Planned {
				result.values[distance] += p.strays(j, i, last[i])
				result.lists[i], last[i] = append(result.lists[i], j), j
			}
		}
	}
	return result
}

// outcome returns a plan as a method does.
func (p *problem) outcome(best plan) engine.Outcome {
	out := engine.Outcome{Sequence: p.in.Complete(best.order)}
	if p.Overtaking {
		for _, list := range best.lists {
			out.Lists = append(out.Lists, list)
		}
	}
	return out
}
