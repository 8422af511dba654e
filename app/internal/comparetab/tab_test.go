package comparetab

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// open takes plans as "name order". The listed order, ABC, finishes at 13;
// BCA at 9, BAC at 10, CBA at 9 and ACB at 14.
func open(t *testing.T, plans ...string) (*Tab, *hosttest.Host) {
	h := hosttest.New(t)
	tab := New(h.Host)
	h.Window.SetContent(tab.Content())
	tab.Show()
	doc := project.Document{Draft: draft.FromMatrix(testshop.Build(t, engine.Spec{Jobs: []engine.Job{
		{Name: "A", Times: []engine.Time{5, 1}},
		{Name: "B", Times: []engine.Time{1, 5}},
		{Name: "C", Times: []engine.Time{2, 2}},
	}}))}
	for _, p := range plans {
		name, order, _ := strings.Cut(p, " ")
		doc.Plans = append(doc.Plans, project.Plan{Name: name, Order: strings.Split(order, "")})
	}
	h.Session.Open(doc, false)
	return tab, h
}

func expect(t *testing.T, tab *Tab, want string) {
	t.Helper()
	var names []string
	for _, p := range tab.plans {
		names = append(names, p.Name)
	}
	if got := strings.Join(names, ", "); got != want {
		t.Fatalf("showing %q, want %q", got, want)
	}
}

func TestTheTabChoosesUntilThePlannerDoes(t *testing.T) {
	tab, h := open(t, "poor ACB", "fair BAC", "good BCA")
	expect(t, tab, "As listed, good, fair")
	h.Session.Select(0)
	expect(t, tab, "As listed, good, poor")
	tab.pickers[3].SetSelected("fair")
	tab.pickers[1].SetSelected(noPlan)
	h.Session.Select(2)
	expect(t, tab, "As listed, poor, fair")
	h.Session.Delete(0)
	expect(t, tab, "As listed, fair")
	h.Window.Canvas().Capture()
}

func TestPlansOutOfDateAreNotCompared(t *testing.T) {
	tab, h := open(t, "twin BCA", "twin CBA")
	expect(t, tab, "As listed, twin, twin (2)")
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "6" })
	expect(t, tab, "As listed")
	if !tab.hint.Visible() {
		t.Error("nothing says how to get a plan")
	}
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "x" })
	expect(t, tab, "")
}

func TestCopyingTheDifferences(t *testing.T) {
	tab, h := open(t, "good BCA")
	tab.onCopy()
	got := strings.ReplaceAll(h.App.Clipboard().Content(), "\r", "")
	want := "\tAs listed\tgood\tDifference\nFinish\t13\t9\t−4\nWaiting\t3\t3\tsame\nIdle\t10\t2\t−8\n"
	if !strings.HasPrefix(got, want) {
		t.Errorf("copied %q, want %q", got, want)
	}
}

func TestTheKeyboardFollowsAJobThroughThePlans(t *testing.T) {
	tab, h := open(t, "good BCA")
	tab.chart.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	want := "A in each plan: place 1, ends 6 · place 3, ends 9"
	if got := h.Notices[len(h.Notices)-1]; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
