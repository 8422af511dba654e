package app

import (
	"math"
	"runtime"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/rowtable"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// fixture is the window on Fyne's test driver.
type fixture struct {
	*window
	loop *hosttest.Loop
	t    *testing.T
}

func start(t *testing.T) fixture { return startIn(t, test.NewTempApp(t), t.TempDir()) }

func startIn(t *testing.T, a fyne.App, dir string) fixture {
	loop := hosttest.NewLoop(t)
	f := fixture{newWindow(a, dir, loop.Post), loop, t}
	t.Cleanup(f.end)
	return f
}

func startExample(t *testing.T) fixture {
	f := start(t)
	f.tap("Furniture workshop")
	return f
}

func (f fixture) tap(label string) {
	f.t.Helper()
	hosttest.Tap(f.t, f.Window, label)
}

// await waits until text is on show.
func (f fixture) await(text string) {
	f.t.Helper()
	f.loop.Until(func() bool { return strings.Contains(hosttest.Shown(f.Window), text) })
}

func (f fixture) want(text string) {
	f.t.Helper()
	if shown := hosttest.Shown(f.Window); !strings.Contains(shown, text) {
		f.t.Fatalf("want %q on show, got:\n%s", text, shown)
	}
}

func (f fixture) item(label string) *fyne.MenuItem {
	f.t.Helper()
	for _, menu := range f.Window.MainMenu().Items {
		for _, item := range menu.Items {
			if strings.HasPrefix(item.Label, label) {
				return item
			}
		}
	}
	f.t.Fatalf("no menu has %q", label)
	return nil
}

func (f fixture) setTime(text string) {
	f.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = text })
}

func (f fixture) firstTime() string { return f.Session.Draft().Jobs[0].Times[0] }

func (f fixture) solve(methods ...string) {
	f.Session.Configure(func(s *project.Settings) { s.Methods = methods })
	f.tap("Solve")
	f.loop.Until(func() bool { return !f.Session.Status().Running })
}

func TestControlsFollowTheDocument(t *testing.T) {
	f := start(t)
	check := func(when string, solve, export, undo bool) {
		t.Helper()
		bar := f.toolbar
		exportWrong := bar.export.Disabled() == export || f.item("Export").Disabled == export
		if bar.solve.Disabled() == solve || exportWrong || bar.undo.Disabled() == undo || !bar.stop.Disabled() {
			t.Errorf("%s: want solve %v, export %v, undo %v and no stop", when, solve, export, undo)
		}
	}
	f.tap("Type into an empty grid")
	check("on an empty grid", false, false, false)
	f.setTime("5")
	check("with a time", true, false, true)
	f.solve("neh")
	check("solved", true, true, true)
	if f.tabs.current != ganttTab {
		t.Errorf("solving shows tab %d", f.tabs.current)
	}
	f.setTime("6")
	check("edited after solving", true, false, true)
	f.want("out of date")
}

func TestLateJobsPointToTheGoalThatHeedsThem(t *testing.T) {
	f := startExample(t)
	f.Session.Edit("Due", func(d *draft.Draft) { d.Jobs[0].Due = "1" })
	f.solve("neh")
	f.want("1 job late. To put due dates first")
	f.Session.Edit("Goal", func(d *draft.Draft) { d.Objective = engine.Tardiness })
	f.solve("neh")
	f.want("1 job late, by ")
	if hint := f.status.message.Text; hint != "" {
		t.Errorf("with that goal the status bar says %q", hint)
	}
}

func TestALateJobAfterAReplanPointsToOvertaking(t *testing.T) {
	f := startExample(t)
	f.Session.Edit("Now", func(d *draft.Draft) { d.Jobs[0].Due, d.Now, d.Objective = "1", "5", engine.Tardiness })
	f.solve("neh")
	f.want(`tick "Jobs may overtake"`)
}

func TestTheStatusBarCountsOnlyTheOrdersThatArePlanned(t *testing.T) {
	f := startExample(t)
	f.Session.Edit("Articles", func(d *draft.Draft) {
		d.Articles = []draft.Article{{Name: "Stool", Times: d.Jobs[0].Times}}
		d.Jobs[0].Article, d.Jobs[0].Times = "Sofa", make([]string, len(d.Machines))
	})
	f.want("11 jobs x 5 machines, minutes; 1 order left out")
}

func TestManyPlansGetRoomExceptBesideStackedCharts(t *testing.T) {
	f := startExample(t)
	f.solve("neh", "cds", "palmer", "gupta", "ra")
	check := func(tab tabID, want float64) {
		t.Helper()
		f.showTab(tab)
		if math.Abs(f.panes.split.Offset-want) > 0.001 {
			t.Errorf("on tab %d the divider is at %v, want %v", tab, f.panes.split.Offset, want)
		}
	}
	check(compareTab, usualSplit)
	check(ganttTab, 0.68)
	f.solve("neh")
	check(ganttTab, usualSplit)
	f.panes.split.SetOffset(0.4)
	check(compareTab, 0.4)
}

func TestSolveLeadsToTheBadCell(t *testing.T) {
	f := startExample(t)
	f.setTime("soon")
	f.showTab(lineTab)
	f.tap("Solve")
	f.want("Wardrobe")
	if f.tabs.current != jobsTab || f.Session.Status().Running || f.firstTime() != "soon" {
		t.Errorf("on tab %d, with %q in the cell", f.tabs.current, f.firstTime())
	}
}

func TestMenusWaitWhileADialogIsOpen(t *testing.T) {
	f := startExample(t)
	f.setTime("1")
	f.item("Glossary").Action()
	f.item("Solve").Action()
	f.item("Undo").Action()
	if f.Session.Status().Total > 0 || f.firstTime() != "1" {
		t.Error("a shortcut acted behind the dialog")
	}
	f.tap("Close")
	f.item("Undo").Action()
	if f.firstTime() == "1" {
		t.Error("undo did nothing after the dialog")
	}
}

func TestEscapeClosesADialogInWhichNothingHasTheKeyboard(t *testing.T) {
	f := startExample(t)
	for _, command := range []string{"Glossary", "Replan from now", "Open…"} {
		f.item(command).Action()
		f.loop.Until(f.InDialog)
		f.Window.Canvas().Unfocus()
		f.Window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyEscape})
		if f.InDialog() {
			t.Fatalf("the dialog of %s stays open", command)
		}
	}
}

func TestGeneratorsKeepABadEntry(t *testing.T) {
	f := start(t)
	f.tap("A Taillard instance")
	name := hosttest.Find[*host.Entry](hosttest.Front(f.Window))[0]
	name.SetText("121")
	f.tap("Open")
	f.want("not one of ta001 to ta120")
	name.SetText("11")
	f.tap("Open")
	f.await("20 jobs")
	if d := f.Session.Draft(); d.Name != "ta011" || len(d.Machines) != 10 {
		t.Errorf("opened %s with %d machines", d.Name, len(d.Machines))
	}
}

func TestTheNextWindowHasTheSameChoices(t *testing.T) {
	f := startExample(t)
	f.Session.Configure(func(s *project.Settings) { s.Methods = []string{"cds", "neh"} })
	f.item(darkTheme).Action()
	size := fyne.NewSize(1500, 900)
	f.Window.Resize(size)
	f.item("Quit").Action()
	f.end()

	next := startIn(t, f.App, f.dir)
	got := strings.Join(next.Session.Settings().Methods, ",")
	if got != "cds,neh" || !next.item(darkTheme).Checked || next.Window.Canvas().Size() != size {
		t.Errorf("methods %s, dark %v, size %v", got, next.item(darkTheme).Checked, next.Window.Canvas().Size())
	}
}

// round edits, solves and closes a document. Every other run is stopped first.
func (f fixture) round(stop bool) {
	in := testshop.Must[*engine.Instance](f.t)(bench.Generate(30, 15, 1))
	f.load(session.Load(project.Document{Draft: draft.FromMatrix(in)}, ""), file{}, false)
	f.setTime("5")
	f.tap("Solve")
	if stop {
		f.tap("Stop")
		f.loop.Until(func() bool { return !f.Session.Status().Running })
	}
	f.load(session.Load(project.Document{Draft: emptyGrid()}, ""), file{}, false)
}

func (f fixture) untilGoroutines(most int) {
	f.loop.Until(func() bool {
		time.Sleep(time.Millisecond)
		f.Post(func() {}) // to look again
		return runtime.NumGoroutine() <= most
	})
}

func TestRoundsOfWorkLeaveNoGoroutine(t *testing.T) {
	f := start(t)
	before := runtime.NumGoroutine()
	for round := range 4 {
		f.round(round%2 == 0)
	}
	f.untilGoroutines(before)
}

func TestPanelsFoldAwayAndAreRemembered(t *testing.T) {
	f := startExample(t)
	f.solve("neh")
	check := func(f fixture, when string, side, plans bool) {
		t.Helper()
		shown := hosttest.Shown(f.Window)
		hasTable := len(hosttest.Find[*rowtable.Table](f.results.Content())) > 0
		if strings.Contains(shown, "Time limit") != side || hasTable != plans || strings.Contains(shown, "NEH: ") != plans {
			t.Errorf("%s: want the side panel %v and the table %v, got:\n%s", when, side, plans, shown)
		}
	}
	check(f, "at first", true, true)
	room := f.tabs.bar.Size()
	f.showTab(compareTab)
	check(f, "on Compare", false, false)
	if more := f.tabs.bar.Size().Subtract(room); more.Width < 200 || more.Height < 100 {
		t.Errorf("folding gains only %v", more)
	}
	test.Tap(f.panes.showPlans)
	check(f, "after a click on the strip", false, true)
	f.showTab(ganttTab)
	f.item("Table of plans").Action()
	f.want("NEH: ")
	room = f.tabs.bar.Size()
	f.solve("cds", "palmer", "gupta", "ra", "neh")
	if f.tabs.bar.Size() != room {
		t.Errorf("more plans in the folded table shrink the chart from %v to %v", room, f.tabs.bar.Size())
	}
	f.item("Table of plans").Action()
	f.item("Goal and methods").Action()
	f.end()

	next := startIn(t, f.App, f.dir)
	next.tap("Furniture workshop")
	next.solve("neh")
	check(next, "in the next window", false, true)
	next.item("Go to goal").Action()
	check(next, "after going to the goal", true, true)
}
