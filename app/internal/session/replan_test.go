package session_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

const tuesday = "2027-01-05 10:00"

// monday opens a line with two presses and solves it.
func monday(t *testing.T) fixture {
	f := open(t)
	settings := project.Settings{Methods: []string{"best"}, Iterations: 20, Seed: 1}
	f.Open(project.Document{Draft: hosttest.PaintShop(), Settings: settings}, false)
	f.finish(f.Solve())
	return f
}

func (f fixture) schedule() *engine.Schedule {
	plan, _ := f.Selected()
	return plan.Schedule
}

func (f fixture) replan(now string) {
	f.t.Helper()
	f.finish(f.Replan(session.Floor{Now: now, Followed: f.Followed()}))
	f.finish(f.Solve())
}

func (f fixture) planNames() string {
	var names []string
	for _, p := range f.Document().Plans {
		names = append(names, p.Name)
	}
	return strings.Join(names, ", ")
}

// started lists by name and clock the operations of s that start before a moment.
func started(s *engine.Schedule, before string) (all []string) {
	in := s.Instance
	for _, ops := range s.Operations {
		for _, op := range ops {
			if start := draft.FormatDate(in.StartAt(op.Start)); !op.Skipped && start < before {
				all = append(all, fmt.Sprint(in.Job(op.Job).Name, " ", in.Machine(op.Machine).Name, " ", start))
			}
		}
	}
	slices.Sort(all)
	return all
}

func (f fixture) first(status engine.Status) engine.Operation {
	f.t.Helper()
	for _, op := range slices.Concat(f.schedule().Operations...) {
		if !op.Skipped && op.Status == status {
			return op
		}
	}
	f.t.Fatalf("no operation is %q", status)
	return engine.Operation{}
}

func TestAPlanWithListsIsAdjustedImprovedAndReopenedWhole(t *testing.T) {
	f := monday(t)
	const firstPress, secondPress = 1, 2
	job := f.schedule().Lists[firstPress][3]
	moved := testshop.Must[*engine.Schedule](t)(f.schedule().Move(job, firstPress, secondPress, 3))
	f.finish(f.Adjust("Move", moved))
	f.MarkHandOut(1)
	f.reopen()
	if !slices.EqualFunc(f.schedule().Lists, moved.Lists, slices.Equal) {
		t.Fatalf("reopened, the lists are %v", f.schedule().Lists)
	}
	f.finish(f.Improve())
	if f.schedule().Compare(moved) > 0 {
		t.Error("Improve made the plan worse")
	}
}

func TestThePastIsThatOfThePlanHandedOut(t *testing.T) {
	closeFirst := func(f fixture) {
		next, done := f.Draft(), f.order()[0]
		next.Jobs = slices.DeleteFunc(slices.Clone(next.Jobs), func(j draft.Job) bool { return j.Name == done })
		f.UpdateOrders(next)
	}
	for name, before := range map[string]func(fixture){
		"at once":            func(fixture) {},
		"after an edit":      func(f fixture) { f.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Due = "2027-01-09" }) },
		"after fresh orders": closeFirst,
		"after a restart":    func(f fixture) { closeFirst(f); f.reopen() },
	} {
		f := monday(t)
		handedOut := f.schedule()
		before(f)
		f.replan(tuesday)
		want := slices.DeleteFunc(started(handedOut, tuesday), func(op string) bool {
			return !slices.Contains(f.order(), strings.Fields(op)[0])
		})
		if got := started(f.schedule(), tuesday); len(got) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s, the past is\n%v, want\n%v", name, got, want)
		}
		if _, against, ok := f.Changes(); !ok || against != "Plan of Mon 4 Jan" {
			t.Errorf("%s, the changes are against %q", name, against)
		}
	}
}

func TestEachDayIsMeasuredAgainstTheDayBefore(t *testing.T) {
	f := monday(t)
	f.replan(tuesday)
	f.replan(tuesday)
	if got := f.planNames(); got != "Plan of Mon 4 Jan, Best" {
		t.Errorf("after replanning twice on Tuesday the plans are %s", got)
	}
	f.replan("2027-01-06 10:00")
	if got := f.planNames(); got != "Plan of Tue 5 Jan, Best" {
		t.Errorf("on Wednesday the plans are %s", got)
	}
}

func TestAFaultyStateChangesNothingAndNamesItsException(t *testing.T) {
	f := monday(t)
	revision := f.Revision()
	err := f.Replan(session.Floor{Now: tuesday, Followed: 0, Exceptions: []draft.Progress{
		{Job: "SO-24101", Machine: "Laser", End: draft.Done}, {Job: "SO-9", Machine: "Laser", End: draft.Done},
	}})
	faults, _ := errors.AsType[draft.Faults](err)
	if len(faults) != 1 || faults[0].Row != 1 || f.Revision() != revision {
		t.Errorf("the faults are %+v, and the revision went from %d to %d", faults, revision, f.Revision())
	}
}

func TestCorrectionsKeepThePlanOnShow(t *testing.T) {
	f := monday(t)
	if f.MarkDone(0, 0) == nil {
		t.Error("an operation was marked in a plan without a now")
	}
	f.replan(tuesday)
	op := f.first(engine.Running)
	check := func(err error, want engine.Status) engine.Operation {
		t.Helper()
		f.finish(err)
		got := f.schedule().Operation(op.Job, op.Machine)
		if plan, _ := f.Selected(); plan.Name != "Best" || got.Status != want {
			t.Fatalf("%s is selected, and has %+v", plan.Name, got)
		}
		return got
	}
	half := check(f.MarkRunning(op.Job, op.Machine, "50%"), engine.Running)
	in := f.Instance()
	if now, _ := in.Now(); half.End-now != in.Job(op.Job).Times[op.Machine]/2 {
		t.Errorf("half of %d is left, but it ends %d after now", in.Job(op.Job).Times[op.Machine], half.End-now)
	}
	down := check(f.MarkDown(op.Machine, "2027-01-05 14:00"), engine.Running)
	if end := draft.FormatDate(f.Instance().EndAt(down.End)); end < "2027-01-05 14:00" {
		t.Errorf("it ends at %s on a machine that is down", end)
	}
	check(f.MarkDone(op.Job, op.Machine), engine.Done)
	check(f.MarkNotStarted(op.Job, op.Machine), engine.Planned)
}

func TestAPlanWithoutANameHasTheTitleOfItsFile(t *testing.T) {
	f := open(t, "neh")
	f.finish(f.Solve())
	f.SetFileTitle("Week 2")
	if got := f.schedule().Instance.Name(); got != "ta001" {
		t.Errorf("a plan with a name is called %q", got)
	}
	f.Edit("Title", func(d *draft.Draft) { d.Name = "" })
	f.SetFileTitle("Week 3")
	if got := f.schedule().Instance.Name(); got != "Week 3" || f.Document().Draft.Name != "" {
		t.Errorf("it is called %q, and would be saved as %q", got, f.Document().Draft.Name)
	}
}

func TestTheFloorHasThePlanThatWasOnShowUnlessOneIsMarked(t *testing.T) {
	f := open(t, "palmer", "neh", "cds")
	f.finish(f.Solve())
	want := func(when, method string) {
		t.Helper()
		if got := f.Document().Plans[f.Followed()].Method; got != method {
			t.Errorf("%s the floor has the plan of %s, want %s", when, got, method)
		}
	}
	want("after solving", "neh")
	f.Select(0)
	want("after choosing", "palmer")
	f.setTime("1")
	want("after an edit", "palmer")
	f.Undo()
	f.MarkHandOut(2)
	f.Select(0)
	want("after marking", "cds")
}
