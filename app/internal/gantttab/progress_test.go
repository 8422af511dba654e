package gantttab

import (
	"image/color"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/test/snapshot"
)

// replanned shows the paint shop on Tuesday at 10:00, when all has run as listed.
func replanned(t *testing.T) (*Tab, *hosttest.Host) {
	tab, h := openDraft(t, hosttest.PaintShop())
	err := h.Session.Replan(session.Floor{Now: "2027-01-05 10:00", Followed: -1})
	if err != nil {
		t.Fatal(err)
	}
	return tab, h
}

func choose(t *testing.T, items []*fyne.MenuItem, label string) {
	t.Helper()
	for _, item := range items {
		if item.Label == label {
			item.Action()
			return
		}
	}
	t.Fatalf("the menu has no %q", label)
}

func answer(h *hosttest.Host, text string) {
	test.Type(h.Window.Canvas().Focused(), text)
	press(h, fyne.KeyReturn)
}

func TestCorrectingProgressOnTheChart(t *testing.T) {
	tab, h := replanned(t)
	const laser = 0
	job := tab.schedule.Lists[laser][gantt.Begun(tab.schedule, laser)-1]
	grab(tab, barAt(tab, job, laser))
	expectStatus := func(want engine.Status) engine.Operation {
		t.Helper()
		op := tab.schedule.Operation(job, laser)
		if op.Status != want || h.InDialog() {
			t.Fatalf("the operation is %q, want %q:\n%s", op.Status, want, hosttest.Shown(h.Window))
		}
		return op
	}
	expectStatus(engine.Running)
	choose(t, tab.progressItems(), "Done on Laser")
	expectStatus(engine.Done)
	choose(t, tab.progressItems(), "Not started on Laser")
	expectStatus(engine.Planned)

	choose(t, tab.progressItems(), "Running on Laser…")
	answer(h, "soon")
	if !h.InDialog() {
		t.Fatal("a time that cannot be read closed the form")
	}
	h.Window.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	answer(h, "45 min")
	if end := tab.schedule.Instance.EndAt(expectStatus(engine.Running).End); end.Format("15:04") != "10:45" {
		t.Errorf("with 45 minutes left it ends at %v", end)
	}

	tab.askDown(laser)
	answer(h, "14:00")
	if end := tab.schedule.Instance.EndAt(expectStatus(engine.Running).End); end.Format("Mon 15:04") != "Tue 14:45" {
		t.Errorf("with the machine down until 14:00 it ends at %v", end)
	}
}

func TestWorkThatHasBegunCannotBeMoved(t *testing.T) {
	tab, h := replanned(t)
	before := tab.schedule
	last := gantt.Begun(before, 0) - 1
	for place, want := range map[int]string{3: "This work is done", last: "This work is running"} {
		grab(tab, barAt(tab, before.Lists[0][place], 0))
		pull(tab, barAt(tab, before.Lists[0][last+3], 0))
		tab.chart.DragEnd()
		press(h, fyne.KeySpace)
		if tab.schedule != before || tab.carry != nil || !strings.HasPrefix(lastNotice(h), want) {
			t.Errorf("the plan has changed, or the notice is %q", lastNotice(h))
		}
	}
	job := before.Lists[0][last+3]
	grab(tab, barAt(tab, job, 0))
	pull(tab, barAt(tab, before.Lists[0][0], 0))
	tab.chart.DragEnd()
	if got := tab.schedule.Lists[0][last+1]; got != job {
		t.Errorf("dragged into the past, job %d is not the next to start: %v", job, tab.schedule.Lists[0])
	}
}

func TestSnapshots(t *testing.T) {
	tab, h := openDraft(t, hosttest.PaintShop())
	h.Window.Resize(fyne.NewSize(1100, 520))
	test.ApplyTheme(t, lightTheme{theme.DefaultTheme()})
	list := tab.schedule.Lists[1]
	grab(tab, barAt(tab, list[4], 1))
	pull(tab, barAt(tab, tab.schedule.Lists[2][2], 2))
	snapshot.Match(t, "dragging", h.Window.Canvas().Capture())

	tab, h = replanned(t)
	h.Window.Resize(fyne.NewSize(1100, 520))
	tab.askDown(3)
	answer(h, "14:00")
	choose(t, tab.bar.ColourItems(), "Customer")
	choose(t, tab.bar.ShowItems(), "Family")
	tab.onKey(fyne.KeyN)
	snapshot.Match(t, "one-day", h.Window.Canvas().Capture())
}

type lightTheme struct{ fyne.Theme }

func (l lightTheme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	return l.Theme.Color(name, theme.VariantLight)
}
