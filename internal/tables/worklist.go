package tables

import (
	"slices"

	"flowshop/engine"
)

// The other columns of a work list.
const (
	ChangeoverAt ID = "changeover-at"
	Changeover   ID = "changeover"
	Blocked      ID = "blocked"
	GoesTo       ID = "goes-to"
)

// Task is a row of a work list.
type Task struct {
	engine.Operation
	Place int  // in the list, from 1
	Late  bool // the job will finish late
}

// WorkList returns what a machine has to do, in its order. A job that only passes
// it, with no work, changeover or stay, is not listed.
func WorkList(s *engine.Schedule, machine int) []Task {
	tasks := make([]Task, 0, len(s.Lists[machine]))
	for _, job := range s.Lists[machine] {
		op := s.Operation(job, machine)
		if holdsMachine(op) {
			tasks = append(tasks, Task{op, len(tasks) + 1, s.Jobs[s.Position(job)].Lateness > 0})
		}
	}
	return tasks
}

func holdsMachine(op engine.Operation) bool {
	return !op.Skipped && (op.Leave > op.Start || op.Changeover > 0)
}

// WorkListColumns returns the columns for the tasks of one machine.
func WorkListColumns(s *engine.Schedule, tasks []Task) []Column[Task] {
	in := s.Instance
	job := func(t Task) engine.Job { return in.Job(t.Job) }
	some := func(holds func(Task) bool) bool { return slices.ContainsFunc(tasks, holds) }
	var b builder[Task]
	b.figure(true, Place, "No.", "", func(t Task) Cell { return count(t.Place) })
	describeJobs(&b, in, job)
	changeovers := some(func(t Task) bool { return t.Changeover > 0 })
	b.figure(changeovers, ChangeoverAt, "Change over at", "", func(t Task) Cell {
		if t.Changeover == 0 {
			return Cell{}
		}
		return StartCell(in, t.Start-t.Changeover, t.Start)
	})
	b.figure(changeovers, Changeover, "Changeover", "", func(t Task) Cell { return ifAny(in, t.Changeover) })
	b.figure(true, Start, "Start", "", func(t Task) Cell { return StartCell(in, t.Start, t.End) })
	b.figure(true, End, "End", "", func(t Task) Cell { return EndCell(in, t.End) })
	b.figure(true, Work, "Work", "", func(t Task) Cell { return duration(in, t.End-t.Start) })
	b.figure(some(func(t Task) bool { return t.Leave > t.End }), Blocked, "Then blocked", "",
		func(t Task) Cell { return ifAny(in, t.Leave-t.End) })
	_, same := CommonNextStop(s, tasks)
	b.text(!same, GoesTo, "Goes to", "", func(t Task) string {
		next := nextStop(s, t)
		if next < 0 {
			return "(finished)"
		}
		return in.Machine(next).Name
	})
	addNotes(&b, in, job)
	return b
}

// CommonNextStop returns the machine to which all the tasks' jobs go on, or -1 if
// they are all finished. It reports false if their ways part.
func CommonNextStop(s *engine.Schedule, tasks []Task) (machine int, same bool) {
	if len(tasks) == 0 {
		return -1, true
	}
	machine = nextStop(s, tasks[0])
	return machine, !slices.ContainsFunc(tasks, func(t Task) bool { return nextStop(s, t) != machine })
}

func nextStop(s *engine.Schedule, t Task) int {
	for _, op := range s.Operations[s.Position(t.Job)][t.Machine+1:] {
		if holdsMachine(op) {
			return op.Machine
		}
	}
	return -1
}
