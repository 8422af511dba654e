package ordersdialog

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/internal/planning/orders"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
	"flowshop/widgets/grid"
)

const header = "Order no\tCustomer\tQty\tDue date\tColour\tSaw\tPaint\n"

type fixture struct {
	*hosttest.Host
	t    *testing.T
	path string
	next string // what followed the update
}

// monday has a line whose orders came from a file with the month first in its dates.
func monday(t *testing.T) *fixture {
	f := &fixture{Host: hosttest.New(t), t: t, path: filepath.Join(t.TempDir(), "orders.tsv")}
	f.Window.SetContent(widget.NewLabel(""))
	f.Solve, f.Replan = func() { f.next = "solve" }, func() { f.next = "replan" }
	order := func(name, quantity, due, family string) draft.Job {
		return draft.Job{
			Name: name, Quantity: quantity, Due: due, Family: family, Times: []string{"1", "2"}, Texts: []string{"North"},
		}
	}
	f.Session.Open(project.Document{
		Source: &project.Source{Path: f.path, Options: sheet.Options{Dates: sheet.MonthFirst}},
		Draft: draft.Draft{
			Unit: engine.Minutes, Start: "2027-01-04 07:00", Shifts: "Mon-Fri 7-16", Objective: engine.Tardiness,
			Machines: []draft.Machine{{Name: "Saw", Count: "2"}, {Name: "Paint"}}, Columns: []string{"Customer"},
			Changeovers: []draft.Changeover{{From: "Red", To: "White", Time: "30"}},
			Jobs: []draft.Job{
				order("A", "10", "2027-01-05", "Red"), order("B", "20", "2027-01-06", "White"),
				order("C", "30", "2027-01-07", "White"),
			},
		},
	}, false)
	return f
}

// update exports rows to the remembered file, and presses Update orders.
func (f *fixture) update(rows string) {
	if err := os.WriteFile(f.path, []byte(header+rows), 0o600); err != nil {
		f.t.Fatal(err)
	}
	Update(f.Host.Host)
	f.Until(func() bool { return f.InDialog() && !strings.Contains(hosttest.Shown(f.Window), "Reading…") })
}

func (f *fixture) jobs() (names string) {
	for _, job := range f.Session.Draft().Jobs {
		names += job.Name
	}
	return names
}

const wednesday = "B\tNorth\t25\t01/06/2027\tWhite\t1\t2\nC\tNorth\t30\t01/07/2027\tWhite\t1\t2\n" +
	"R\tSouth\t5\t01/08/2027\tWhite\t1\t2\n"

func TestShowsWhatChangesBeforeOneStep(t *testing.T) {
	f := monday(t)
	before := f.Session.Draft()
	f.update(wednesday)
	shown := hosttest.Shown(f.Window)
	if !strings.Contains(shown, "1 new, 1 changed, 1 gone, 1 the same") || !strings.Contains(shown, `"Red" at present`) {
		t.Errorf("the dialog says %q", shown)
	}
	if f.Session.Unsaved() {
		t.Error("the document changed before the answer")
	}
	hosttest.Tap(t, f.Window, "Update and")
	d := f.Session.Draft()
	if f.jobs() != "BCR" || d.Jobs[2].Due != "2027-01-08" || d.Start != before.Start || d.Machines[0].Count != "2" {
		t.Errorf("the draft is %+v", d)
	}
	f.Session.Undo()
	if !reflect.DeepEqual(f.Session.Draft(), before) {
		t.Errorf("undo leaves %+v", f.Session.Draft())
	}
}

func TestListsEachChange(t *testing.T) {
	before := monday(t).Session.Draft()
	fresh := before.Clone()
	fresh.Jobs[0].Name, fresh.Jobs[1].Due = "R", "2027-01-08"
	var table changeTable
	table.load(before, testshop.Must[orders.Update](t)(orders.Merge(before, fresh)))
	const want = "[[Change Order Quantity Due What changed] [New R 10 Tue 5 Jan ] " +
		"[Changed B 20 Fri 8 Jan Due: Fri 8 Jan, was Wed 6 Jan] [Gone A 10 Tue 5 Jan ]]"
	if got := fmt.Sprint(table.rows); got != want {
		t.Errorf("got %s", got)
	}
}

func TestOrdersThatAreNotListedCanBeKept(t *testing.T) {
	f := monday(t)
	f.update(wednesday)
	test.Tap(hosttest.Find[*widget.Check](hosttest.Front(f.Window))[0])
	f.Window.Canvas().Focus(hosttest.Find[*grid.Grid](hosttest.Front(f.Window))[0])
	f.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if f.jobs() != "ABCR" {
		t.Errorf("the jobs are %s", f.jobs())
	}
}

func TestNextWeekMovesTheStartAndSolves(t *testing.T) {
	f := monday(t)
	f.update("X\tNorth\t5\t01/12/2027\tBlue\t1\t2\nY\tNorth\t5\t01/11/2027\tWhite\t1\t2\n")
	hosttest.Tap(t, f.Window, "Update and solve")
	d := f.Session.Draft()
	if f.jobs() != "XY" || d.Start != "2027-01-11 07:00" || f.next != "solve" || d.Changeovers[0].From != "Red" {
		t.Errorf("after %q the draft is %+v", f.next, d)
	}
	if source := f.Session.Source(); source.Path != f.path || source.Options.Dates != sheet.MonthFirst {
		t.Errorf("the source is now %+v", source)
	}
}

func TestWhatCannotBeReadChangesNothing(t *testing.T) {
	for want, try := range map[string]func(*fixture){
		"cannot be read any more": func(f *fixture) { Update(f.Host.Host) },
		"copy the orders":         func(f *fixture) { Clipboard(f.Host.Host) },
		"machine of the line":     func(f *fixture) { Text(f.Host.Host, "Job\tCut\tBend\nA\t1\t2\nB\t3\t4") },
	} {
		f := monday(t)
		try(f)
		f.Until(func() bool { return strings.Contains(hosttest.Shown(f.Window), want) })
		if f.Session.Unsaved() {
			t.Errorf("%s: the document changed", want)
		}
	}
}

func TestAnUnchangedFileOffersAnother(t *testing.T) {
	f := monday(t)
	f.update(wednesday)
	hosttest.Tap(t, f.Window, "Update")
	f.update(wednesday)
	if shown := hosttest.Shown(f.Window); !strings.Contains(shown, "orders.tsv holds the orders as they are here") {
		t.Errorf("the dialog says %q", shown)
	}
}

func TestChangeoversJoinThoseOfTheLine(t *testing.T) {
	f := monday(t)
	ChangeoversFromText(f.Host.Host, "machine,from,to,time\nPaint,*,*,15\n,red,White,40\n")
	f.Until(func() bool { return f.Session.Unsaved() || f.InDialog() })
	in := f.Session.Instance()
	if in == nil || in.Changeovers(0, 1)[0] != 40 || in.Changeovers(1, 0)[2] != 15 {
		t.Errorf("the changeovers are %v", f.Session.Draft().Changeovers)
	}
}
