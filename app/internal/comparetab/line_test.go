package comparetab

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/internal/test/snapshot"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// whatIf keeps a plan with one press, one with Saturday work and one with fewer
// orders, and then adjusts one for the paint shop as it is.
func whatIf(t *testing.T) (*Tab, *hosttest.Host) {
	tab, h := open(t)
	h.Window.Resize(fyne.NewSize(1330, 590)) // what the window leaves it at 1366 x 768
	h.Session.Open(project.Document{Draft: hosttest.PaintShop()}, false)
	keep := func(name string) {
		in := h.Session.Instance()
		order := in.Listed()
		slices.SortStableFunc(order, func(a, b int) int { return int(in.Job(a).Due - in.Job(b).Due) })
		h.Session.Select(-1)
		err := h.Session.Adjust("Sort", testshop.Must[*engine.Schedule](t)(engine.Timetable(in, order)))
		if err != nil {
			t.Fatal(err)
		}
		plan, _ := h.Session.Selected()
		h.Session.Rename(plan.Index, name)
	}
	for k, change := range []func(*draft.Draft){
		func(d *draft.Draft) { d.Machines[1].Count = "" },
		func(d *draft.Draft) { d.Shifts = "Mon-Fri 07:00-12:00,12:30-18:00" },
		func(d *draft.Draft) { d.Jobs = d.Jobs[1:] },
	} {
		h.Session.Edit("Try", change)
		keep("ABC"[k : k+1])
		h.Session.Edit("Back", func(d *draft.Draft) { *d = hosttest.PaintShop() })
	}
	keep("Today")
	return tab, h
}

func TestPlansKeptForOtherDataStandBesideThePresentOne(t *testing.T) {
	tab, h := whatIf(t)
	if len(tab.plans) != 4 || tab.plans[3].Name != "Today" {
		t.Fatalf("%d plans are shown", len(tab.plans))
	}
	if first := tab.plans[0]; first.Schedule.Instance.NumMachines() != 6 || !strings.Contains(first.Name, "Press") {
		t.Errorf("the baseline is %q, on %d machines", first.Name, first.Schedule.Instance.NumMachines())
	}
	tab.selectJob(0)
	if got := h.Notices[len(h.Notices)-1]; !strings.HasPrefix(got, "SO-24101") || !strings.Contains(got, "not in it") {
		t.Errorf("a job that one plan lacks is described as %q", got)
	}
}

func TestTheStripGivesWayToTheLanes(t *testing.T) {
	tab, _ := whatIf(t)
	if tab.strip.Visible() {
		t.Error("the strip takes the room of four plans")
	}
	tab.showStage("Paint")
	if !tab.strip.Visible() {
		t.Error("the strip does not come back with one lane for each plan")
	}
	tab.chart.TypedKey(&fyne.KeyEvent{Name: fyne.KeyO})
	if tab.strip.Visible() {
		t.Error("the strip stays against the planner's wish")
	}
}

func TestSnapshotOfFourPlans(t *testing.T) {
	tab, h := whatIf(t)
	tab.selectJob(4)
	snapshot.Match(t, "four-plans", h.Window.Canvas().Capture())
}
