package session_test

import (
	"bytes"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// move puts the job at one position of the selected plan at another.
func (f fixture) move(from, to int) {
	f.t.Helper()
	plan, _ := f.Selected()
	if err := f.Adjust("Move", testshop.Time(f.t, f.Instance(), plan.Schedule.Sequence.Move(from, to))); err != nil {
		f.t.Fatal(err)
	}
}

// reopen saves the document and opens it again.
func (f fixture) reopen() {
	f.t.Helper()
	var file bytes.Buffer
	if err := project.Write(&file, f.Document()); err != nil {
		f.t.Fatal(err)
	}
	f.Open(testshop.Must[project.Document](f.t)(project.Read(file.Bytes())), false)
}

func (f fixture) order() []string {
	plan, _ := f.Selected()
	return plan.Order
}

func TestASearchThatEndsLeavesWhatThePlannerDidMeanwhile(t *testing.T) {
	for name, meanwhile := range map[string]func(fixture){
		"a drag":        func(f fixture) { f.move(5, 0) },
		"an undo":       func(f fixture) { f.Undo() },
		"a drag undone": func(f fixture) { f.move(5, 0); f.Undo() },
		"a deletion":    func(f fixture) { f.Delete(0); f.Select(-1) },
		"an edit":       func(f fixture) { f.setTime("1") },
		"freezing":      func(f fixture) { _ = f.Freeze(2) },
	} {
		f, started := open(t), make(chan struct{}, 1)
		f.move(1, 2)
		f.move(3, 4)
		err := f.ImproveWith(waiting(started))
		<-started
		meanwhile(f)
		order, plans := f.order(), len(f.Document().Plans)
		undo, redo := f.History()
		f.Stop()
		f.finish(err)
		if u, r := f.History(); !slices.Equal(f.order(), order) || u != undo || r != redo {
			t.Errorf("after %s the order is %v, undo %q and redo %q", name, f.order(), u, r)
		}
		if all := f.Document().Plans; len(all) != plans+1 || all[plans].Name != f.Status().Aside {
			t.Errorf("after %s the result is not beside the plan: %+v", name, all)
		}
	}
}

func TestAnUndisturbedSearchReplacesItsPlanInOneStep(t *testing.T) {
	f, started := open(t), make(chan struct{}, 1)
	f.move(1, 2)
	before := f.order()
	err := f.ImproveWith(waiting(started))
	<-started
	f.Rename(0, "Monday")
	f.Stop()
	f.finish(err)
	if plans := f.Document().Plans; len(plans) != 1 || plans[0].Name != "Monday" || plans[0].Order[0] != "J20" {
		t.Fatalf("the plans are %+v", plans)
	}
	f.Undo()
	if !slices.Equal(f.order(), before) {
		t.Errorf("undo gives %v", f.order())
	}
}

func TestAnOrderUsedAgainKnowsRenamedJobs(t *testing.T) {
	rename := func(f fixture) { f.Edit("Rename", func(d *draft.Draft) { d.Jobs[2].Name = "Gate" }) }
	retime := func(f fixture) { f.setTime("55") }
	spoil := func(f fixture) { f.setTime("five") }
	keep := func(f fixture) { f.Keep(0, true) }
	sort := func(f fixture) { f.Edit("Sort", func(d *draft.Draft) { slices.Reverse(d.Jobs) }) }
	for name, steps := range map[string][]func(fixture){
		"renamed first":        {rename, retime},
		"renamed last":         {retime, rename},
		"renamed over a fault": {spoil, rename, retime},
		"renamed and sorted":   {retime, rename, sort},
		"reopened":             {retime, rename, fixture.reopen},
		"kept and reopened":    {keep, retime, rename, fixture.reopen},
	} {
		f := open(t, "neh")
		f.finish(f.Solve())
		want := slices.Clone(f.order())
		want[slices.Index(want, "J3")] = "Gate"
		for _, step := range steps {
			step(f)
		}
		f.finish(f.Retime(0))
		if !slices.Equal(f.order(), want) {
			t.Errorf("%s: got %v, want %v", name, f.order(), want)
		}
	}
}

func TestOtherOrdersPastedOverTheOldAreNoRenames(t *testing.T) {
	f := open(t, "neh")
	f.finish(f.Solve())
	f.Edit("Paste", func(d *draft.Draft) {
		for j := range d.Jobs {
			d.Jobs[j].Name, d.Jobs[j].Times[0] = "New "+d.Jobs[j].Name, "100"
		}
	})
	if order := f.Document().Plans[0].Order; order[0] != "J3" {
		t.Errorf("the old plan now names %v", order)
	}
}

func TestPlansSavedBesideAFaultComeBackOnceItIsMended(t *testing.T) {
	for _, kept := range []bool{false, true} {
		f := open(t, "exact")
		f.finish(f.Solve())
		f.Keep(0, kept)
		was := f.Draft().Jobs[0].Times[0]
		f.setTime("five")
		f.Edit("Rename", func(d *draft.Draft) { d.Jobs[2].Name = "Gate" })
		f.reopen()
		f.setTime("1")
		f.wantPlans("")
		f.setTime(was)
		f.wantPlans("exact=1278")
		if !f.Report().Plans[0].Proven() {
			t.Errorf("kept %v: the proof was lost", kept)
		}
	}
}

func TestEditsThatChangeNoFigureTimeNothing(t *testing.T) {
	f := open(t, "neh")
	f.finish(f.Solve())
	storage := func() [2]*engine.Operation {
		r := f.Report()
		return [2]*engine.Operation{&r.Plans[0].Schedule.Operations[0][0], &r.Listed.Schedule.Operations[0][0]}
	}
	before := storage()
	f.Edit("Rename", func(d *draft.Draft) { d.Jobs[2].Name = "Gate" })
	f.Rename(0, "Monday")
	if storage() != before || f.Report().Plans[0].Schedule.Instance != f.Instance() {
		t.Error("a plan was timed again, or still has the old names")
	}
	f.setTime("1")
	f.Report()
	f.Undo()
	if storage()[0] != before[0] {
		t.Error("a plan that came back was timed again")
	}
}

func TestAKeptPlanKeepsItsDataAndCanBeGoneBackTo(t *testing.T) {
	for name, change := range map[string]func(*draft.Draft){
		"a time":     func(d *draft.Draft) { d.Jobs[0].Times[0] = "1" },
		"a Saturday": func(d *draft.Draft) { d.Shifts = "Mon-Sat 08:00-16:00" },
	} {
		f := open(t, "neh")
		f.Edit("Calendar", func(d *draft.Draft) {
			d.Unit, d.Start, d.Shifts = engine.Minutes, "2027-01-08 08:00", "Mon-Fri 08:00-16:00"
		})
		f.finish(f.Solve())
		f.Keep(0, true)
		finish := f.Instance().EndAt(1286)
		f.Edit("What if", change)
		f.finish(f.Solve())
		f.reopen()
		others := f.Report().Others
		if len(others) != 1 || !others[0].Schedule.Instance.EndAt(others[0].Schedule.Makespan).Equal(finish) {
			t.Fatalf("after %s the plans for other data are %+v", name, others)
		}
		f.GoBack(others[0].Index)
		f.wantPlans("neh=1286")
		if !f.Instance().EndAt(1286).Equal(finish) || len(f.Report().Others) != 1 {
			t.Errorf("back from %s, the other plans are %+v", name, f.Report().Others)
		}
	}
}
