package gantt

import (
	"slices"
	"sort"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// Fixed returns how many jobs at the front of the order cannot move: those that
// are frozen, and those that have begun.
func Fixed(s *engine.Schedule) int {
	count := len(s.Instance.Frozen())
	for i := range s.Lists {
		for _, job := range s.Lists[i][:Begun(s, i)] {
			count = max(count, s.Position(job)+1)
		}
	}
	return count
}

// Begun returns how many operations at the front of a machine's list are done or running.
func Begun(s *engine.Schedule, machine int) int {
	list := s.Lists[machine]
	return sort.Search(len(list), func(n int) bool { return s.Operation(list[n], machine).Status == engine.Planned })
}

// Frozen reports whether the planner has fixed the place of a job that has not begun.
func Frozen(s *engine.Schedule, job int) bool {
	return slices.Contains(s.Instance.Frozen(), job) && !begun(s, job)
}

func begun(s *engine.Schedule, job int) bool {
	started := func(op engine.Operation) bool { return op.Status != engine.Planned }
	return slices.ContainsFunc(s.Operations[s.Position(job)], started)
}

// Immovable returns a heading and a line on why a job's operation cannot be
// moved, or with None for the machine, why the whole job cannot. It is nil if it can.
func Immovable(s *engine.Schedule, job, machine int) []string {
	status := engine.Planned
	if machine != None {
		status = s.Operation(job, machine).Status
	}
	alone := machine != None && s.Instance.Overtaking()
	switch {
	case status == engine.Done:
		return []string{"This work is done", "If it is not, correct it with a right click."}
	case status == engine.Running:
		return []string{"This work is running", "If it is not, correct it with a right click."}
	case Frozen(s, job):
		return []string{"This job is frozen", "Unfreeze it to move it."}
	case alone || s.Position(job) >= Fixed(s):
		return nil
	case s.Instance.Overtaking():
		return []string{"This job is under way", "Move its remaining operations on the lanes of their machines."}
	default:
		return []string{"This job is under way", "It keeps its place, as no job can pass it on this line."}
	}
}

// Drop returns the position in the order that the grabbed job takes if it is
// let go at a point. No job goes ahead of those that are fixed.
func (s *Scene) Drop(grabbed Hit, at paint.Point) (position int) {
	l, p := s.layout(), s.panels[grabbed.Plan]
	switch {
	case s.ByJob:
		position = l.laneAt(p, at.Y)
	case grabbed.Machine == None:
		position = p.Schedule.Position(grabbed.Job)
	default:
		q := p.queue(grabbed.Machine)
		position = p.Schedule.Position(q.jobs[min(q.from(p.time(l.place(at.X))), q.len()-1)])
	}
	return min(max(position, Fixed(p.Schedule)), len(p.Schedule.Sequence)-1)
}

// DropOperation returns the machine, and the place in its list, that the
// grabbed operation takes if it is let go at a point. The machine may be one
// that cannot do the work.
func (s *Scene) DropOperation(grabbed Hit, at paint.Point) (machine, place int) {
	const slip = 12 // points by which the pointer may stray from the stage
	l, p := s.layout(), s.panels[grabbed.Plan]
	in := p.Schedule.Instance
	machineAt := func(y float64) int { return p.lanes[max(0, min(l.laneAt(p, y), len(p.lanes)-1))].machine }
	machine = machineAt(at.Y)
	for _, y := range []float64{at.Y - slip, at.Y + slip} {
		stage := in.StageOf(grabbed.Machine)
		if in.StageOf(machine) != stage && in.StageOf(machineAt(y)) == stage {
			machine = machineAt(y)
		}
	}
	t := p.time(l.place(at.X))
	if machine != grabbed.Machine {
		return machine, PlaceAt(p.Schedule, machine, t)
	}
	q := p.queue(machine)
	return machine, min(max(q.from(t), Begun(p.Schedule, machine)), q.len()-1)
}

// PlaceAt returns the place in a machine's list for an operation that comes
// from another machine and is wanted at t.
func PlaceAt(s *engine.Schedule, machine int, t float64) int {
	list := s.Lists[machine]
	place := sort.Search(len(list), func(n int) bool {
		op := s.Operation(list[n], machine)
		return float64(op.Start+op.End)/2 >= t
	})
	return max(place, Begun(s, machine))
}
