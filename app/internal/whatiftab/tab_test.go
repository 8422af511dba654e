package whatiftab

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// open solves a line whose press is the bottleneck, and on which the due dates
// ask for more changes of colour than the finish would.
func open(t *testing.T) (*Tab, *hosttest.Host) {
	d := draft.Draft{
		Unit: engine.Minutes, Objective: engine.Tardiness,
		Machines:    []draft.Machine{{Name: "Press"}, {Name: "Paint"}},
		Changeovers: []draft.Changeover{{Machine: "Paint", From: "*", To: "*", Time: "4"}},
	}
	for k, due := range []string{"12", "22", "32", "42", "52", "62"} {
		family := []string{"Red", "Blue"}[k%2]
		d.Jobs = append(d.Jobs, draft.Job{Name: due, Times: []string{"10", "3"}, Due: due, Family: family})
	}
	h := hosttest.New(t)
	tab := New(h.Host)
	h.Window.SetContent(tab.Content())
	tab.Show()
	t.Cleanup(tab.Stop)
	settings := project.Settings{Methods: []string{"best"}, Iterations: 50}
	h.Session.Open(project.Document{Draft: d, Settings: settings}, false)
	if err := h.Session.Solve(); err != nil {
		t.Fatal(err)
	}
	h.Until(func() bool { return !h.Session.Status().Running })
	return tab, h
}

func ask(t *testing.T, tab *Tab, h *hosttest.Host, button string) {
	hosttest.Tap(t, h.Window, button)
	h.Until(func() bool { return !tab.Running() })
}

func TestAClickOnAPointOpensItsPlan(t *testing.T) {
	tab, h := open(t)
	ask(t, tab, h, "Show alternatives")
	a, opened := tab.alternatives, 0
	tab.OnOpened = func() { opened++ }
	last := len(a.chart.Plans) - 1
	if last < 1 || len(h.Session.Report().Plans) != last+2 {
		t.Fatalf("there are %d alternatives among %d plans", last+1, len(h.Session.Report().Plans))
	}
	size, at := a.plot.Size(), fyne.Position{}
	for a.chart.At(float64(size.Width), float64(size.Height), float64(at.X), float64(at.Y)) != last {
		at.X += 20
		if at.X > size.Width {
			at = fyne.NewPos(0, at.Y+20)
		}
		if at.Y > size.Height {
			t.Fatal("the last alternative is nowhere on the plot")
		}
	}
	check := func(name string) {
		t.Helper()
		test.TapAt(a.plot, at)
		plan, _ := h.Session.Selected()
		if plan.Name != name || !slices.Equal(plan.Schedule.Sequence, a.chart.Plans[last].Sequence) {
			t.Errorf("the click opened %s, want %s", plan.Name, name)
		}
	}
	check(a.names[last])
	h.Session.Delete(last + 1)
	check("My plan")
	if opened != 2 {
		t.Errorf("it asked for the chart %d times", opened)
	}
}

func TestAChangeThatHelpsIsTriedBesideThePlanBefore(t *testing.T) {
	tab, h := open(t)
	before := h.Session.Draft()
	ask(t, tab, h, "What would help?")
	if first := tab.changes.table.Text()[1]; first[0] != "One more machine at Press" {
		t.Fatalf("the first change is %v", first)
	}
	hosttest.Tap(t, h.Window, "Try this change")
	r := h.Session.Report()
	// The first job is a minute late even on its own.
	if r.Instance.NumMachines() != 3 || len(r.Others) != 1 || r.Plans[0].Schedule.Tardiness > 1 {
		t.Fatalf("with %d machines, the plans are %+v beside %+v", r.Instance.NumMachines(), r.Plans, r.Others)
	}
	h.Session.Undo()
	if !reflect.DeepEqual(h.Session.Draft(), before) || !tab.changes.answer.Visible() {
		t.Error("undo did not lead back to the data, with the list still on show")
	}
}

func TestAnAnswerEndsWithItsData(t *testing.T) {
	tab, h := open(t)
	ask(t, tab, h, "What would help?")
	h.Session.Configure(func(s *project.Settings) { s.Iterations, s.Seconds = 0, 3600 })
	tab.ShowAlternatives()
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "9" })
	if tab.Running() || tab.changes.answer.Visible() {
		t.Error("a search or an answer outlived its data")
	}
}

func TestStopEndsALongStudy(t *testing.T) {
	tab, h := open(t)
	h.Session.Open(project.Document{Draft: hosttest.PaintShop()}, false)
	h.Session.Configure(func(s *project.Settings) { s.Iterations, s.Seconds = 0, 3600 })
	tab.FindHelp()
	ask(t, tab, h, "Stop")
	if shown := hosttest.Shown(h.Window); !strings.Contains(shown, "Stopped after") {
		t.Errorf("it shows:\n%s", shown)
	}
}
