package editor

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/internal/test/snapshot"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/widgets/grid"
)

func (f fixture) set(l *Line, field draft.Field, text string) {
	l.focus(l.sketch)
	l.focus(l.machine.fields[field])
	f.enter(text)
}

func dated(rows string) draft.Draft {
	d := draftOf(rows)
	d.Unit, d.Start, d.Shifts = engine.Hours, "2027-01-04 08:00", "Mon-Fri 08:00-16:00"
	return d
}

func (f fixture) finish(t *testing.T) string {
	t.Helper()
	in := f.Session.Instance()
	if in == nil {
		t.Fatal(f.Session.Faults())
	}
	return in.EndAt(testshop.Time(t, in, in.Listed()).Makespan).Format("Mon 15:04")
}

func TestEachSettingReachesThePlan(t *testing.T) {
	f, l := openLine(t, draft.Draft{})
	for name, c := range map[string]struct {
		rows    string
		machine int
		change  func(fixture, *Line)
		want    string
	}{
		"identical":  {"A 1 6; B 1 6", 1, func(_ fixture, l *Line) { l.sketch.TypedRune('+') }, "Mon 16:00"},
		"own times":  {"A 1 6; B 1 6", 1, func(f fixture, _ *Line) { hosttest.Tap(t, f.Window, "With its") }, "Mon 16:00"},
		"count":      {"A 1 6; B 1 6", 1, func(f fixture, l *Line) { f.set(l, draft.Count, "2") }, "Mon 16:00"},
		"hours":      {"A 4 8", 1, func(f fixture, l *Line) { f.set(l, draft.OwnShifts, "Mon-Fri 2pm-10pm") }, "Mon 22:00"},
		"unattended": {"A 7 10", 1, func(_ fixture, l *Line) { test.Tap(l.machine.unattended) }, "Tue 01:00"},
		"wait":       {"A 8 1", 0, func(f fixture, l *Line) { f.set(l, draft.Wait, "10 h") }, "Tue 09:00"},
		"set-up":     {"A 2 1", 0, func(f fixture, l *Line) { f.set(l, draft.Setup, "30 min") }, "Mon 11:30"},
		"ready":      {"A 2 1", 0, func(f fixture, l *Line) { f.set(l, draft.Ready, "Wed 9am") }, "Wed 12:00"},
		"downtime": {"A 5 1", 0, func(f fixture, l *Line) {
			l.machine.downtime.goTo(grid.Cell{Row: 1, Col: colFrom})
			f.paste("Mon 10:00\t12:00")
		}, "Mon 16:00"},
	} {
		t.Run(name, func(t *testing.T) {
			f.Session.Open(project.Document{Draft: dated(c.rows)}, false)
			l.machine.open(c.machine)
			c.change(f, l)
			if got := f.finish(t); got != c.want {
				t.Errorf("the plan ends %s", got)
			}
			f.Session.Undo()
			if !reflect.DeepEqual(f.Session.Draft(), dated(c.rows)) {
				t.Errorf("one undo leaves %+v", f.Session.Draft())
			}
		})
	}
}

func TestOneMachineOfACountHasItsOwnSettings(t *testing.T) {
	f, l := openLine(t, dated("A 1 1"))
	l.machine.addBeside(1)
	test.Tap(l.machine.unattended)
	l.machine.scope.SetSelected("This one only")
	test.Tap(l.machine.unattended)
	f.set(l, draft.Setup, "2")
	f.set(l, draft.MachineName, "Mill")
	in := f.Session.Instance()
	first, second := in.Machine(1), in.Machine(2)
	if !first.Unattended || first.Setup != 0 || second.Unattended || second.Setup == 0 || second.Name != "Mill 2" {
		t.Errorf("the machines are %+v and %+v", first, second)
	}
}

func TestEachMistakeIsShownAtItsControlAndKept(t *testing.T) {
	f, l := openLine(t, draft.Draft{})
	for field, text := range map[draft.Field]string{
		draft.MachineName: "Saw", draft.Count: "two", draft.Per: "dozen", draft.Setup: "long", draft.Wait: "-1",
		draft.Transfer: "some", draft.OwnShifts: "8-8", draft.Ready: "soon",
	} {
		f.Session.Open(project.Document{Draft: dated("A 3 2")}, false)
		l.machine.open(1)
		f.set(l, field, text)
		l.machine.open(-1)
		faults := f.Session.Faults()
		if len(faults) == 0 || !sketchOf(f.Session.Draft(), faults)[1].Machines[0].Faulty {
			t.Fatalf("%q is not marked in the sketch: %v", text, faults)
		}
		l.Reveal(faults[0])
		control := l.machine.fields[field]
		if f.Window.Canvas().Focused() != control || control.Text != text || !strings.Contains(control.fault.Text, text) {
			t.Errorf("%s holds %q, with the message %q", field, control.Text, control.fault.Text)
		}
	}
}

func TestDowntimeThatEndsBeforeItStarts(t *testing.T) {
	f, l := openLine(t, dated("A 3 2"))
	l.tables.SelectIndex(downtimeTab)
	l.downtime.goTo(grid.Cell{Row: 1})
	f.paste("To\tFrom\tMachine\n5 Jan\tWed 10:00\tdrill")
	l.tables.SelectIndex(changeoverTab)
	l.Reveal(f.Session.Faults()[0])
	at := l.downtime.grid.Current()
	if cell := l.downtime.Cell(at); !cell.Faulty || cell.Text != "2027-01-05" || l.tables.SelectedIndex() != downtimeTab {
		t.Errorf("the cursor is on %+v of %v", cell, f.Session.Draft().Downtime)
	}
}

func TestOvertakingAndChangeoverStart(t *testing.T) {
	d := draftOf("A 3 2")
	d.Machines[1].Setup = "5"
	f, l := openLine(t, d)
	test.Tap(l.rules.overtaking)
	l.rules.changeoverStart.list.SetSelectedIndex(1)
	in := f.Session.Instance()
	if s := testshop.Time(t, in, in.Listed()); !in.Overtaking() || s.Makespan != 10 {
		t.Errorf("the plan takes %d under %v", s.Makespan, in.Rules().Names())
	}
}

func TestDueTimesStayWhereTheyWereWhenTheLineGoesOnTheClock(t *testing.T) {
	d := dated("A 3 2")
	d.Jobs[0].Due = "14:00"
	f, l := openLine(t, d)
	l.machine.open(0)
	f.set(l, draft.Wait, "2")
	if due := f.column(draft.Due); due != "2027-01-05 14:00" {
		t.Errorf("the job is due at %s", due)
	}
}

func TestLineLooksAsItDid(t *testing.T) {
	f, l := openLine(t, hosttest.PaintShop())
	f.Window.Resize(fyne.NewSize(1100, 600))
	snapshot.Match(t, "line", f.Window.Canvas().Capture())
	l.machine.open(5)
	l.machine.fields[draft.Setup].enter("long")
	snapshot.Match(t, "machine", f.Window.Canvas().Capture())
	f.Window.Resize(fyne.NewSize(600, 720))
	snapshot.Match(t, "narrow", f.Window.Canvas().Capture())
}

// BenchmarkLine is one edit on the Line tab, with all that it brings up to date.
func BenchmarkLine(b *testing.B) {
	for _, size := range [][2]int{{500, 20}, {engine.MaxJobs, engine.MaxMachines}} {
		b.Run(fmt.Sprint(size[0], "x", size[1]), func(b *testing.B) {
			matrix := testshop.Matrix(testshop.Rand(1), size[0], size[1], 99)
			_, l := openLine(b, draft.FromMatrix(testshop.Build(b, matrix)))
			l.machine.open(1)
			for n := 1; b.Loop(); n++ {
				l.machine.fields[draft.Setup].enter(strconv.Itoa(n))
			}
		})
	}
}
