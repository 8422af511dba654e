package tables

import (
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// The columns that the lists of jobs and of operations share.
const (
	Place    ID = "place"
	Job      ID = "job"
	OwnText  ID = "text" // any of the planner's own columns
	State    ID = "state"
	Family   ID = "family"
	Quantity ID = "quantity"
	Note     ID = "note"
	Start    ID = "start"
	End      ID = "end"
	Work     ID = "work"
)

// The other columns of the jobs in order.
const (
	Frozen  ID = "frozen"
	Release ID = "release"
	Waiting ID = "waiting"
	Due     ID = "due"
	LateBy  ID = "late-by"
	EarlyBy ID = "early-by"
	Weight  ID = "weight"
)

func someJob(in *engine.Instance, holds func(engine.Job) bool) bool {
	for j := range in.NumJobs() {
		if holds(in.Job(j)) {
			return true
		}
	}
	return false
}

// describeJobs adds the columns that say which job a row is about.
func describeJobs[T any](b *builder[T], in *engine.Instance, job func(T) engine.Job) {
	b.text(true, Job, "Job", "", func(row T) string { return job(row).Name })
	for k, title := range in.Columns() {
		filled := func(j engine.Job) bool { return k < len(j.Texts) && j.Texts[k] != "" }
		b.text(someJob(in, filled), OwnText, title, "", func(row T) string {
			if !filled(job(row)) {
				return ""
			}
			return job(row).Texts[k]
		})
	}
	b.text(someJob(in, func(j engine.Job) bool { return j.Family != "" }), Family, "Family", "",
		func(row T) string { return job(row).Family })
	b.figure(someJob(in, func(j engine.Job) bool { return j.Quantity != 0 }), Quantity, "Quantity", "",
		func(row T) Cell {
			if job(row).Quantity == 0 {
				return Cell{}
			}
			return Cell{Kind: Number, Number: job(row).Quantity}
		})
}

func addNotes[T any](b *builder[T], in *engine.Instance, job func(T) engine.Job) {
	b.text(someJob(in, func(j engine.Job) bool { return j.Note != "" }), Note, "Note", "",
		func(row T) string { return job(row).Note })
}

// Jobs returns the columns of the jobs in order, whose rows are s.Jobs.
func Jobs(s *engine.Schedule) []Column[engine.JobTiming] {
	type row = engine.JobTiming
	in := s.Instance
	job := func(t row) engine.Job { return in.Job(t.Job) }
	frozen, dues := in.Frozen(), in.HasDueDates()
	var b builder[row]
	b.figure(true, Place, "No.", "", func(t row) Cell { return count(s.Position(t.Job) + 1) })
	describeJobs(&b, in, job)
	b.text(len(frozen) > 0, Frozen, "Frozen", "", func(t row) string { return yesOrBlank(slices.Contains(frozen, t.Job)) })
	b.figure(in.Rules()&engine.RuleRelease != 0, Release, "Release", "", func(t row) Cell {
		if job(t).Release <= 0 {
			return Cell{}
		}
		return StartCell(in, job(t).Release, t.Finish)
	})
	_, replanned := in.Now()
	b.text(replanned, State, "State", "", func(t row) string { return StatusName(JobStatus(s, t.Job)) })
	b.figure(true, Start, "Start", "", func(t row) Cell { return StartCell(in, t.Start, t.Finish) })
	b.figure(true, End, "Finish", "", func(t row) Cell { return EndCell(in, t.Finish) })
	b.figure(true, Work, "Work", "", func(t row) Cell { return duration(in, workOf(s, t.Job)) })
	b.figure(true, Waiting, "Waiting", "", func(t row) Cell { return duration(in, t.Waiting) })
	b.figure(dues, Due, "Due", "", func(t row) Cell { return dueCell(in, job(t)) })
	b.figure(dues, LateBy, "Late by", "", func(t row) Cell { return fromDue(in, t, 1) })
	b.figure(dues, EarlyBy, "Early by", "", func(t row) Cell { return fromDue(in, t, -1) })
	weighted := someJob(in, func(j engine.Job) bool { return j.HasDue && j.Weight != 1 })
	b.figure(weighted, Weight, "Weight", "", func(t row) Cell { return Cell{Kind: Number, Number: job(t).Weight} })
	addNotes(&b, in, job)
	return b
}

// JobStatus returns Done for a job that is finished, and Running for one that is under way.
func JobStatus(s *engine.Schedule, job int) engine.Status {
	begun, left := false, false
	for _, op := range s.Operations[s.Position(job)] {
		begun = begun || op.Status != engine.Planned
		left = left || !op.Skipped && op.Status != engine.Done
	}
	switch {
	case !begun:
		return engine.Planned
	case left:
		return engine.Running
	default:
		return engine.Done
	}
}

// StatusName writes a status for a reader. Work that is only planned needs no word.
func StatusName(status engine.Status) string {
	switch status {
	case engine.Done:
		return "done"
	case engine.Running:
		return "running"
	default:
		return ""
	}
}

func workOf(s *engine.Schedule, job int) (work engine.Time) {
	for _, op := range s.Operations[s.Position(job)] {
		if !op.Skipped {
			work += op.Work
		}
	}
	return work
}

func dueCell(in *engine.Instance, job engine.Job) Cell {
	switch {
	case !job.HasDue:
		return Cell{}
	case job.DueAt.IsZero():
		return EndCell(in, job.Due)
	case display.IsMidnight(job.DueAt):
		return Cell{Kind: DayEnd, At: job.DueAt}
	default:
		return Cell{Kind: Moment, At: job.DueAt}
	}
}

// fromDue is how late a job is or, with a sign of -1, how early.
func fromDue(in *engine.Instance, t engine.JobTiming, sign engine.Time) Cell {
	scale, late := display.FromDue(in, t)
	if sign*late <= 0 {
		return Cell{}
	}
	return Cell{Kind: Duration, Time: sign * late, Scale: scale, Alarm: sign > 0}
}

func yesOrBlank(yes bool) string {
	if yes {
		return "yes"
	}
	return ""
}
