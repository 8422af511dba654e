package session

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/planning/replan"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// Floor is the state of the line at a moment, as the planner reports it.
type Floor struct {
	Now        string
	Followed   int              // the index of the plan that ran until now, or -1 for the listed order
	Exceptions []draft.Progress // time left may be a share of the work: "50%"
	Down       []draft.Downtime // each from now on
}

// Replan records the state of the floor, as one step of undo, ready for Solve.
// If that state has faults it returns them and changes nothing. Those in the
// exceptions have their index in f as their Row.
func (s *Session) Replan(f Floor) error {
	followed := s.ScheduleOf(f.Followed)
	if s.instance == nil {
		return s.faults
	}
	if followed == nil {
		return errors.New("the data that this plan was made for is gone: choose another")
	}
	next, err := replan.AsPlanned(*s.draft, followed, f.Now)
	if err != nil {
		return err
	}
	next = replan.Correct(next, followed, s.withTimesLeft(f.Exceptions)...)
	for _, down := range f.Down {
		next = replan.Down(next, down.Machine, down.To)
	}
	in, faults := build(next, "")
	for k, fault := range faults {
		if InProgress(fault) {
			faults[k].Row -= len(next.Progress) - len(f.Exceptions)
		}
	}
	if in == nil {
		return faults
	}
	var changes []planChange
	// At the same moment the planner only corrects the state, and the floor has not seen the plan.
	if _, replanned := followed.Instance.Now(); !replanned || madeAt(followed.Instance) != madeAt(in) {
		changes = s.handOver(f.Followed)
	}
	s.do(step{name: "Replan from now", draft: &next, plans: changes})
	return nil
}

// InProgress reports whether a fault lies in a row of progress.
func InProgress(f draft.Fault) bool {
	return slices.Contains([]draft.Field{
		draft.ProgressJob, draft.ProgressMachine, draft.ProgressStart, draft.ProgressEnd, draft.ProgressLeft,
	}, f.Field)
}

// ForgetProgress plans from the start again, as one step of undo.
func (s *Session) ForgetProgress() {
	s.Edit("Forget progress", func(d *draft.Draft) { d.Now, d.Progress = "", nil })
}

// withTimesLeft turns each share of the work that is left into a time. What is
// no share, or names nothing known, stays for Build to judge.
func (s *Session) withTimesLeft(exceptions []draft.Progress) []draft.Progress {
	in := s.instance
	exceptions = slices.Clone(exceptions)
	for k, e := range exceptions {
		text, isShare := strings.CutSuffix(strings.TrimSpace(e.Left), "%")
		percent, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if !isShare || err != nil || percent < 0 || percent > 100 {
			continue
		}
		job := slices.Index(in.Names(in.Listed()), e.Job)
		machine := slices.IndexFunc(s.draft.Line(), func(m draft.Physical) bool { return m.Name == e.Machine })
		if job >= 0 && machine >= 0 {
			work := in.Scale().Units(in.Job(in.Listed()[job]).Times[machine])
			exceptions[k].Left = value.FormatTime(work*percent/100, in.Scale().Unit)
		}
	}
	return exceptions
}

// MarkDone records that a job is through a machine. Like the other corrections
// it is one step of undo, after which the selected plan fits again.
func (s *Session) MarkDone(job, machine int) error {
	return s.correct("Mark as done", job, machine, draft.Progress{End: draft.Done})
}

// MarkRunning records that a job is on a machine and needs so much more.
func (s *Session) MarkRunning(job, machine int, left string) error {
	if value.IsBlank(left) {
		return errors.New("say how much is left, such as 20 min or 50%")
	}
	return s.correct("Mark as running", job, machine, draft.Progress{Left: left})
}

// MarkNotStarted takes back what is recorded of a job on a machine, and beyond it.
func (s *Session) MarkNotStarted(job, machine int) error {
	return s.correct("Mark as not started", job, machine, draft.Progress{})
}

// MarkDown records that a machine stands still from now until a moment.
func (s *Session) MarkDown(machine int, until string) error {
	if s.instance == nil {
		return s.faults
	}
	return s.refitTo("Mark as down", replan.Down(*s.draft, s.instance.Machine(machine).Name, until))
}

func (s *Session) correct(name string, job, machine int, exception draft.Progress) error {
	plan, ok := s.Selected()
	if !ok {
		return s.faults
	}
	if _, hasNow := s.instance.Now(); !hasNow {
		return errors.New("the plan has no now yet: choose Replan from now first")
	}
	exception.Job, exception.Machine = s.instance.Job(job).Name, s.instance.Machine(machine).Name
	return s.refitTo(name, replan.Correct(*s.draft, plan.Schedule, s.withTimesLeft([]draft.Progress{exception})...))
}

// refitTo changes the data and takes the selected plan along. One that is kept
// stays with its data, and a copy goes.
func (s *Session) refitTo(name string, next draft.Draft) error {
	in, err := next.Build()
	if err != nil {
		return err
	}
	from, _ := s.Selected()
	e := s.newEntry(project.Plan{Name: s.freeName("Corrected plan")}, &next, in.Refit(from.Order, from.Lists))
	if from.Index >= 0 && !from.Kept && !from.HandOut {
		e.id, e.Name = s.idAt(from.Index), from.Name
	}
	s.do(step{name: name, draft: &next, plans: []planChange{{id: e.id, at: len(s.plans), to: &e}}})
	return nil
}
