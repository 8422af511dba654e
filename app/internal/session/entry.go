package session

import (
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// entry is a plan with the data it was made for and its schedule on that data.
// It is out of date whenever the data differs, so undoing an edit brings it back.
type entry struct {
	project.Plan // its Order and Lists follow renames, even while it is out of date

	id       int
	version  int              // changes with the schedule, while a plan that is replaced keeps its id
	fitted   int              // the revision of the document at the last edit of data that it fitted
	data     *draft.Draft     // nil if the plan was out of date in its file, and not kept
	schedule *engine.Schedule // nil with data

	alternative bool // the next alternatives replace it
}

func (s *Session) newEntry(p project.Plan, data *draft.Draft, schedule *engine.Schedule) entry {
	s.lastID++
	p.Record(schedule)
	return entry{Plan: p, id: s.lastID, version: s.lastID, data: data, schedule: schedule}
}

// add appends the result of a run on data, which edits may have overtaken.
func (s *Session) add(p project.Plan, data *draft.Draft, schedule *engine.Schedule) {
	e := s.newEntry(p, data, schedule)
	e.Plan = findRenames(data, s.draft).apply(e.Plan)
	s.follow(&e)
	s.plans = append(s.plans, e)
}

func (s *Session) restore(p project.Plan, schedule *engine.Schedule) entry {
	s.lastID++
	e := entry{Plan: p, id: s.lastID, version: s.lastID, data: p.Draft, schedule: schedule}
	if p.Draft != nil && schedule != nil {
		e.Plan = findRenames(p.Draft, s.draft).apply(p)
	}
	s.follow(&e)
	return e
}

// follow brings e up to date with the data. A plan that has been timed is not
// timed again: data that it fits gives the same figures.
func (s *Session) follow(e *entry) {
	wasOutOfDate := e.OutOfDate
	e.Plan = e.Follow(e.data, *s.draft, s.instance)
	if e.OutOfDate {
		return
	}
	if e.schedule == nil {
		schedule, err := e.Schedule(s.instance)
		if err != nil {
			e.OutOfDate = true
			return
		}
		e.schedule = schedule
	}
	renamed := !sameNames(e.schedule.Instance, s.instance)
	e.data, e.schedule = s.draft, rebound(e.schedule, s.instance)
	if renamed || wasOutOfDate {
		e.Record(e.schedule)
	}
}

// saved returns the plan for the document, with the names of the data that it
// is saved with.
func (e entry) saved() project.Plan {
	p := e.Plan
	if p.Draft != nil && e.schedule != nil {
		p.Record(e.schedule)
		p.OutOfDate = true
	}
	return p
}

// rebound returns the schedule as one of in, which has the same fingerprint as
// its own instance and so differs only in names, notes and dates.
func rebound(schedule *engine.Schedule, in *engine.Instance) *engine.Schedule {
	if schedule.Instance == in {
		return schedule
	}
	twin := *schedule
	twin.Instance = in
	return &twin
}

// sameNames compares two instances of one size.
func sameNames(a, b *engine.Instance) bool {
	if a == b {
		return true
	}
	for j := range a.NumJobs() {
		if a.Job(j).Name != b.Job(j).Name {
			return false
		}
	}
	for i := range a.NumMachines() {
		if a.Machine(i).Name != b.Machine(i).Name {
			return false
		}
	}
	return true
}
