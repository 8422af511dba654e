package session_test

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

type fixture struct {
	*session.Session
	*hosttest.Loop
	t *testing.T
}

func open(t *testing.T, methods ...string) fixture {
	loop := hosttest.NewLoop(t)
	f := fixture{session.New(loop.Post), loop, t}
	in := testshop.Must[*engine.Instance](t)(bench.Taillard(1))
	f.Open(project.Document{Draft: draft.FromMatrix(in), Settings: project.Settings{Methods: methods}}, false)
	return f
}

// finish waits for the run that err came from starting.
func (f fixture) finish(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
	f.Until(func() bool { return !f.Status().Running })
}

func (f fixture) wantPlans(want string) {
	f.t.Helper()
	var got []string
	for _, p := range f.Report().Plans {
		got = append(got, fmt.Sprint(p.Method, "=", p.Schedule.Makespan))
	}
	slices.Sort(got)
	if strings.Join(got, " ") != want {
		f.t.Fatalf("plans are %q, want %q", got, want)
	}
}

func (f fixture) setTime(text string) {
	f.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = text })
}

// waiting is a search that reverses the jobs once it is stopped.
func waiting(started chan<- struct{}) engine.Method {
	return engine.Method{
		ID: "waiting", Name: "Waiting", DefaultTime: func(*engine.Instance) time.Duration { return time.Hour },
		Find: func(ctx context.Context, in *engine.Instance, _ engine.Run) engine.Outcome {
			started <- struct{}{}
			<-ctx.Done()
			seq := in.Listed()
			slices.Reverse(seq)
			return engine.Outcome{Sequence: seq}
		},
	}
}

func TestSolveSelectsTheBestAndReplacesWhatIsNotKept(t *testing.T) {
	f := open(t, "palmer", "neh", "cds")
	f.finish(f.Solve())
	f.wantPlans("cds=1390 neh=1286 palmer=1384")
	if p, _ := f.Selected(); p.Method != "neh" || !f.Unsaved() {
		t.Errorf("selected %s, unsaved %v; want neh, true", p.Method, f.Unsaved())
	}
	f.Keep(0, true)
	f.Configure(func(s *project.Settings) { s.Methods = []string{"cds"} })
	f.finish(f.Solve())
	f.wantPlans("cds=1390 palmer=1384")
}

func TestEditsPutPlansOutOfDateAndUndoBringsThemBack(t *testing.T) {
	f := open(t, "neh")
	f.finish(f.Solve())
	f.setTime("55")
	f.wantPlans("")
	if !f.Document().Plans[0].OutOfDate {
		t.Error("the document does not mark the plan out of date")
	}
	f.setTime("five")
	if f.Report() != nil || len(f.Faults()) != 1 || f.Solve() == nil {
		t.Errorf("a bad cell left a report or gave faults %v", f.Faults())
	}
	f.Undo()
	f.Undo()
	f.wantPlans("neh=1286")
	f.Edit("Rename", func(d *draft.Draft) { d.Jobs[2].Name = "Gate" })
	f.wantPlans("neh=1286")
	if f.Document().Plans[0].Order[0] != "Gate" {
		t.Errorf("the order %v lacks the new name", f.Document().Plans[0].Order)
	}
}

func TestAResultOvertakenByAnEditArrivesOutOfDate(t *testing.T) {
	f, started := open(t), make(chan struct{}, 1)
	err := f.SolveWith(waiting(started))
	<-started
	f.setTime("1")
	f.Stop()
	f.finish(err)
	if plans := f.Document().Plans; len(plans) != 1 || !plans[0].OutOfDate || !plans[0].CutShort {
		t.Errorf("got %+v, want one plan, cut short and out of date", plans)
	}
}

func TestStopKeepsTheRunningMethodAndSkipsTheRest(t *testing.T) {
	f, started := open(t), make(chan struct{}, 2)
	err := f.SolveWith(waiting(started), waiting(started))
	<-started
	if f.SolveWith(waiting(started)) == nil {
		t.Error("a second run started during the first")
	}
	f.Stop()
	f.finish(err)
	if s := f.Status(); s.Done != 1 || s.Total != 2 || len(f.Report().Plans) != 1 {
		t.Errorf("status %+v with %d plans, want 1 of 2 done", s, len(f.Report().Plans))
	}
}

func TestAPanicCostsOnlyItsOwnRow(t *testing.T) {
	f := open(t)
	broken := engine.Method{Name: "Broken"}
	broken.Find = func(context.Context, *engine.Instance, engine.Run) engine.Outcome { panic("off by one") }
	listed := engine.Method{ID: "listed"}
	listed.Find = func(context.Context, *engine.Instance, engine.Run) engine.Outcome { return engine.Outcome{} }
	f.finish(f.SolveWith(broken, listed))
	f.wantPlans("listed=1448")
	if failures := f.Status().Failures; len(failures) != 1 || !strings.Contains(failures[0].Err.Error(), "off by one") {
		t.Errorf("failures are %v", failures)
	}
}

func TestAnotherDocumentGetsNothingFromAnAbandonedRun(t *testing.T) {
	f, started := open(t, "neh"), make(chan struct{}, 1)
	if err := f.SolveWith(waiting(started)); err != nil {
		t.Fatal(err)
	}
	<-started
	f.Open(project.Document{Draft: f.Draft()}, false)
	f.finish(f.Solve())
	f.wantPlans("neh=1286")
}

func TestFreezeKeepsThePlanAndARushJobJoinsIt(t *testing.T) {
	f := open(t, "neh")
	f.finish(f.Solve())
	before, _ := f.Selected()
	f.finish(f.Freeze(3))
	f.wantPlans("=1286")
	f.Edit("Add", func(d *draft.Draft) {
		d.Jobs = append(d.Jobs, draft.Job{Name: "Rush", Times: []string{"1", "1", "1", "1", "1"}})
	})
	f.finish(f.Retime(1))
	if own, _ := f.Selected(); !slices.Equal(own.Order, append(before.Order, "Rush")) {
		t.Errorf("the order used again is %v", own.Order)
	}
	f.finish(f.Solve())
	for _, p := range f.Report().Plans {
		if !slices.Equal(p.Order[:3], before.Order[:3]) {
			t.Errorf("%s starts %v, want %v", p.Name, p.Order[:3], before.Order[:3])
		}
	}
}

func TestAProofOutlivesFreezingButNotUnfreezing(t *testing.T) {
	f := open(t, "exact")
	want := func(when string, bound engine.Time) {
		t.Helper()
		if got := f.Report().Bound; got != bound {
			t.Errorf("%s the bound is %d, want %d", when, got, bound)
		}
	}
	unproved := f.Report().Bound
	f.finish(f.Solve())
	f.finish(f.Freeze(3))
	f.Delete(0) // unfreezing would bring it back, with its proof
	want("after freezing", 1278)
	f.move(19, 3)
	want("after a move", 1278)

	f.finish(f.Freeze(19))
	f.finish(f.Solve())
	if f.Report().Bound <= 1278 {
		t.Fatal("the move should have cost time")
	}
	f.finish(f.Freeze(0))
	want("after unfreezing", unproved)
}

func TestUndoAndRedoRetraceAnyRunOfSteps(t *testing.T) {
	for seed := range 20 {
		f, r := open(t, "neh", "cds"), testshop.Rand(seed)
		f.finish(f.Solve())
		history := []project.Document{f.Document()}
		for step := range 25 {
			switch index := r.IntN(len(history[step].Plans)); {
			case r.IntN(4) == 0:
				f.setTime(fmt.Sprint(100 + step))
			case r.IntN(3) == 0:
				f.move(r.IntN(20), r.IntN(20))
			case r.IntN(2) == 0:
				f.MarkHandOut(index)
			case len(history[step].Plans) > 1:
				f.Delete(index)
			default:
				f.Rename(index, fmt.Sprint("Plan ", step))
			}
			history = append(history, f.Document())
		}
		for k := len(history) - 2; k >= 0; k-- {
			f.Undo()
			if !reflect.DeepEqual(f.Document(), history[k]) {
				t.Fatalf("seed %d: undo does not return to step %d", seed, k)
			}
		}
		for k := 1; k < len(history); k++ {
			f.Redo()
			if !reflect.DeepEqual(f.Document(), history[k]) {
				t.Fatalf("seed %d: redo does not return to step %d", seed, k)
			}
		}
	}
}

func TestASaveDoesNotCoverLaterEdits(t *testing.T) {
	f := open(t)
	f.setTime("1")
	revision := f.Revision()
	f.setTime("2")
	f.MarkSaved(revision)
	if !f.Unsaved() {
		t.Error("an edit made during the save counts as saved")
	}
	f.MarkSaved(f.Revision())
	if f.Unsaved() {
		t.Error("still unsaved after a save")
	}
}
