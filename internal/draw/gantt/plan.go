// Package gantt is the geometry of Gantt charts: where each bar, lane and mark
// of the axis lies, what is under a point, and how it is drawn. The window and
// every export draw through it.
package gantt

import (
	"slices"
	"sort"

	"flowshop/engine"
)

// None stands for no job, lane or position.
const None = -1

// Plan is a schedule, indexed to find what is visible without visiting the rest.
type Plan struct {
	Title    string // shown above the lanes, unless it is empty
	Schedule *engine.Schedule

	only     []int              // the machines that get a lane; nil for all
	dues     []engine.JobTiming // of the jobs that have a due date, earliest first; filled on demand
	path     []engine.Operation
	critical map[[2]int]bool // by job and machine
}

// NewPlan indexes s.
func NewPlan(title string, s *engine.Schedule) *Plan { return &Plan{Title: title, Schedule: s} }

// Only returns the plan with lanes for these machines alone, or with none given, for all.
func (p *Plan) Only(machines []int) *Plan {
	narrowed := *p
	narrowed.only = slices.Compact(slices.Sorted(slices.Values(machines)))
	return &narrowed
}

func (p *Plan) timing(job int) engine.JobTiming { return p.Schedule.Jobs[p.Schedule.Position(job)] }

func (p *Plan) operations(job int) []engine.Operation {
	return p.Schedule.Operations[p.Schedule.Position(job)]
}

// queue is the operations on one machine, in order of time.
type queue struct {
	plan    *Plan
	jobs    engine.Sequence
	machine int
}

func (p *Plan) queue(machine int) queue { return queue{p, p.Schedule.Lists[machine], machine} }

func (q queue) len() int { return len(q.jobs) }

func (q queue) at(n int) *engine.Operation { return &q.plan.operations(q.jobs[n])[q.machine] }

// from returns the first operation that still holds the machine at t.
func (q queue) from(t float64) int {
	return sort.Search(q.len(), func(n int) bool { return float64(q.at(n).Leave) >= t })
}

// taken returns when the machine turns to an operation: its changeover, or else its work.
func taken(op *engine.Operation) engine.Time {
	if op.Changeover > 0 {
		return op.ChangeoverStart
	}
	return op.Start
}

// waitAfter returns the time that must pass between an operation and the job's next.
func (p *Plan) waitAfter(op *engine.Operation) engine.Time {
	if op.Skipped || op.End >= p.timing(op.Job).Finish {
		return 0
	}
	return p.Schedule.Instance.Wait(op.Job, op.Machine)
}

func (p *Plan) criticalPath() []engine.Operation {
	if p.critical == nil {
		p.path, p.critical = p.Schedule.CriticalPath(), map[[2]int]bool{}
		for _, op := range p.path {
			p.critical[[2]int{op.Job, op.Machine}] = true
		}
	}
	return p.path
}

func (p *Plan) isCritical(op *engine.Operation) bool {
	p.criticalPath()
	return p.critical[[2]int{op.Job, op.Machine}]
}
