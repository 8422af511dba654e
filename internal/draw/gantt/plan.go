// Package gantt is the geometry of Gantt charts: where each bar, lane and mark
// of the axis lies, what is under a point, and how it is drawn. The window and
// every export draw through it.
package gantt

import (
	"sort"

	"flowshop/engine"
)

// None stands for no job, lane or position.
const None = -1

// Plan is a schedule, indexed to find what is visible without visiting the rest.
type Plan struct {
	Title    string // shown above the lanes, unless it is empty
	Schedule *engine.Schedule

	position []int              // by job
	dues     []engine.JobTiming // of the jobs that have a due date, earliest first; filled on demand
	path     []engine.Operation
	critical map[[2]int]bool // by job and machine
}

// NewPlan indexes s.
func NewPlan(title string, s *engine.Schedule) *Plan {
	p := &Plan{Title: title, Schedule: s, position: make([]int, len(s.Sequence))}
	for k, j := range s.Sequence {
		p.position[j] = k
	}
	return p
}

// Position returns the place of a job in the order.
func (p *Plan) Position(job int) int { return p.position[job] }

// queue is the operations on one machine, in order of time.
type queue struct {
	schedule *engine.Schedule
	jobs     engine.Sequence
	machine  int
}

func (p *Plan) queue(machine int) queue { return queue{p.Schedule, p.Schedule.Lists[machine], machine} }

func (q queue) len() int { return len(q.jobs) }

func (q queue) at(n int) *engine.Operation {
	return &q.schedule.Operations[q.schedule.Position(q.jobs[n])][q.machine]
}

// from returns the first operation that still holds the machine at t.
func (q queue) from(t float64) int {
	return sort.Search(q.len(), func(n int) bool { return float64(q.at(n).Leave) >= t })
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

func (p *Plan) isLate(job int) bool { return p.Schedule.Jobs[p.position[job]].Lateness > 0 }
