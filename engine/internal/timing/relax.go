package timing

import (
	"math"
	"slices"
	"sort"
)

// Visit is what a job needs of one stage at the least, whichever machine it uses.
type Visit struct {
	Job         int
	Head        int64 // it does not start earlier
	Work, Setup int64
	Tail        int64 // from its end here to the job's finish
}

// Alone returns the earliest finish of each job if it had the line to itself and
// needed no changeovers, and the visits that each stage still has to take.
func (l *Line) Alone() (finishes []int64, visits [][]Visit) {
	finishes, visits = make([]int64, len(l.Jobs)), make([][]Visit, len(l.Stages))
	for j := range l.Jobs {
		p := l.passages[j]
		at := front{first: p.Arrival, last: p.Arrival, finish: p.Finish}
		if k := len(p.batches); k > 1 {
			at.last, at.sent = p.batches[k-1].arrival, p.batches[k-2].pieces
		}
		var route []*Visit
		for stage := l.NextStage(j, p.Stage); stage < len(l.Stages); stage = l.NextStage(j, stage+1) {
			visit, next, lastWork := l.passAlone(j, stage, at)
			if len(route) > 0 {
				route[len(route)-1].Tail = at.wait + lastWork
			}
			if visits[stage] == nil {
				visits[stage] = make([]Visit, 0, len(l.Jobs)) // never grown: route points into it
			}
			visits[stage] = append(visits[stage], visit)
			route, at = append(route, &visits[stage][len(visits[stage])-1]), next
		}
		for k := len(route) - 2; k >= 0; k-- {
			route[k].Tail += route[k+1].Tail
		}
		finishes[j] = at.finish
	}
	return finishes, visits
}

// front is the best that can be said of a lot between two stages. Each field may
// come from another machine.
type front struct {
	first, last  int64   // when its first and last batch arrive
	sent         float64 // the pieces before the last batch
	finish, wait int64
}

// passAlone also returns the least work that the stage has left once the last batch is there.
func (l *Line) passAlone(j, stage int, at front) (visit Visit, next front, lastWork int64) {
	job := &l.Jobs[j]
	visit = Visit{Job: j, Head: Never, Work: Never, Setup: Never}
	next, lastWork = front{first: Never, last: Never, finish: Never, wait: Never}, Never
	for i := l.Stages[stage].First; i < l.Stages[stage].End; i++ {
		if !l.CanRun(j, i) {
			continue
		}
		machine, work, wait := &l.Machines[i], job.Times[i], l.Wait(j, i)
		start := max(at.first, machine.Open.After(l.initial.Free[i], l.Setup(j, i)))
		if work > 0 {
			start = machine.Open.Next(start)
		}
		rest := work
		if at.sent > 0 {
			rest -= WorkFor(work, at.sent, job.Quantity)
		}
		end := max(machine.Running.After(start, work), machine.Running.After(at.last, rest))
		firstOut := end
		if l.Splits(j, i) {
			firstOut = machine.Running.After(start, WorkFor(work, machine.Transfer, job.Quantity))
			next.sent = max(next.sent, (math.Ceil(job.Quantity/machine.Transfer)-1)*machine.Transfer)
		}
		visit.Head, visit.Work, visit.Setup = min(visit.Head, start), min(visit.Work, work), min(visit.Setup, l.Setup(j, i))
		next.first, next.last = min(next.first, firstOut+wait), min(next.last, end+wait)
		next.finish, next.wait, lastWork = min(next.finish, end), min(next.wait, wait), min(lastWork, rest)
	}
	return visit, next, lastWork
}

// Capacity is the machines of a stage as one, among which work can be shared freely.
type Capacity struct {
	machines []Machine
	from     []int64
}

// Capacity returns that of a stage from a moment on.
func (l *Line) Capacity(stage int, from int64) Capacity {
	s := l.Stages[stage]
	c := Capacity{machines: l.Machines[s.First:s.End], from: slices.Clone(l.initial.Free[s.First:s.End])}
	for k := range c.from {
		c.from[k] = max(c.from[k], from)
	}
	return c
}

// Reach returns the first moment by which the stage can have done so much work.
func (c Capacity) Reach(work int64) int64 {
	low, high := slices.Min(c.from), int64(Never)
	for k, machine := range c.machines {
		high = min(high, machine.Running.After(c.from[k], work))
	}
	if len(c.machines) == 1 {
		return high
	}
	return low + int64(sort.Search(int(high-low), func(d int) bool {
		var done int64
		for k, machine := range c.machines {
			done += max(0, machine.Running.Between(c.from[k], low+int64(d)))
		}
		return done >= work
	}))
}
