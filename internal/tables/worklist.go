package tables

import (
	"fmt"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// The other columns of a work list.
const (
	Day          ID = "day"
	ChangeoverAt ID = "changeover-at"
	Changeover   ID = "changeover"
	Blocked      ID = "blocked"
	GoesTo       ID = "goes-to"
)

// Task is a row of a work list.
type Task struct {
	engine.Operation
	Place int       // in the list, from 1
	Late  bool      // the job will finish late
	Day   time.Time // under which it is listed; zero without a calendar
}

// Short leaves out of a moment what the task's day already says.
func (t Task) Short(c Cell) Cell {
	if c.Kind != Moment {
		return c
	}
	apart := display.DayOf(c.At).Sub(t.Day).Abs()
	if apart == 0 {
		c.Kind = Clock
	} else if apart < 4*24*time.Hour {
		c.Kind = Weekday
	}
	return c
}

// Left is the work that a running task still needs after now.
func (t Task) Left(s *engine.Schedule) Cell {
	now, _ := s.Instance.Now()
	left := engine.Time(0)
	for _, piece := range s.Pieces(t.Operation) {
		left += max(piece.To-max(piece.From, now), 0)
	}
	return duration(s.Instance, left)
}

// WorkList returns what a machine has to do, in its order. A job that only passes
// it, with no work, changeover or stay, is not listed.
func WorkList(s *engine.Schedule, machine int) []Task {
	tasks := make([]Task, 0, len(s.Lists[machine]))
	for _, job := range s.Lists[machine] {
		op := s.Operation(job, machine)
		if holdsMachine(op) {
			day := display.DayOf(StartCell(s.Instance, op.Start, op.End).At)
			tasks = append(tasks, Task{op, len(tasks) + 1, s.Jobs[s.Position(job)].Lateness > 0, day})
		}
	}
	return tasks
}

// OnDays returns the tasks that are worked on during some days, which are in
// order. Each is listed under the first of them that it touches.
func OnDays(s *engine.Schedule, tasks []Task, days []time.Time) (chosen []Task) {
	for _, t := range tasks {
		k := slices.IndexFunc(days, func(day time.Time) bool { return t.touches(s, day) })
		if k >= 0 {
			t.Day = days[k]
			chosen = append(chosen, t)
		}
	}
	return chosen
}

func (t Task) touches(s *engine.Schedule, day time.Time) bool {
	if t.Day.Equal(day) {
		return true
	}
	in, next := s.Instance, day.AddDate(0, 0, 1)
	hours := in.Calendar()
	if hours.Worked(day) == hours.Worked(next) {
		return false // Working time runs on across a day off, but the work does not.
	}
	return slices.ContainsFunc(slices.Concat(s.ChangeoverPieces(t.Operation), s.Pieces(t.Operation)),
		func(piece engine.Span) bool {
			return in.StartAt(piece.From).Before(next) && in.EndAt(piece.To).After(day)
		})
}

func holdsMachine(op engine.Operation) bool {
	return !op.Skipped && (op.Leave > op.Start || op.Changeover > 0 || op.Status != engine.Planned)
}

// WorkListColumns returns the columns for the tasks of one machine.
func WorkListColumns(s *engine.Schedule, tasks []Task) []Column[Task] {
	in := s.Instance
	job := func(t Task) engine.Job { return in.Job(t.Job) }
	some := func(holds func(Task) bool) bool { return slices.ContainsFunc(tasks, holds) }
	var b builder[Task]
	b.figure(true, Place, "No.", "", func(t Task) Cell { return count(t.Place) })
	b.figure(in.Calendar() != nil, Day, "Day", "", func(t Task) Cell { return Cell{Kind: Date, At: t.Day} })
	describeJobs(&b, in, job)
	b.text(some(func(t Task) bool { return t.Status != engine.Planned }), State, "State", "",
		func(t Task) string { return StatusName(t.Status) })
	changeovers := some(func(t Task) bool { return t.Changeover > 0 })
	b.figure(changeovers, ChangeoverAt, "Change over at", "", func(t Task) Cell {
		if t.Changeover == 0 {
			return Cell{}
		}
		return t.Short(StartCell(in, t.ChangeoverStart, t.Start))
	})
	b.figure(changeovers, Changeover, "Changeover", "", func(t Task) Cell { return ifAny(in, t.Changeover) })
	b.figure(true, Start, "Start", "", func(t Task) Cell { return t.Short(StartCell(in, t.Start, t.End)) })
	b.figure(true, End, "End", "", func(t Task) Cell { return t.Short(EndCell(in, t.End)) })
	b.figure(true, Work, "Work", "", func(t Task) Cell { return duration(in, t.Work) })
	b.figure(some(func(t Task) bool { return t.Leave > t.End }), Blocked, "Then blocked", "",
		func(t Task) Cell { return ifAny(in, t.Leave-t.End) })
	_, same := commonNextStop(s, tasks)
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

// commonNextStop returns the machine to which all the tasks' jobs go on, or -1 if
// they are all finished. It reports false if their ways part.
func commonNextStop(s *engine.Schedule, tasks []Task) (machine int, same bool) {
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

// WorkListNote says how many jobs a list has and, if they all go one way, where to.
func WorkListNote(s *engine.Schedule, tasks []Task) string {
	jobs := display.Count(len(tasks), "job")
	next, same := commonNextStop(s, tasks)
	if !same || next < 0 {
		return jobs + "."
	}
	return fmt.Sprintf("%s, going on to %s.", jobs, s.Instance.Machine(next).Name)
}

// TimesNote says what the times of a list count from.
func TimesNote(in *engine.Instance) string {
	switch {
	case in.OnClock():
		return "Durations go by the clock; work is counted without its pauses."
	case in.Calendar() != nil:
		return "Durations are working time."
	default:
		return "Times count from the start."
	}
}
