package benchtab

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/paramform"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/experiment"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

func open(t *testing.T) (*Tab, *hosttest.Host) {
	h := hosttest.New(t)
	tab := newTab(h.Host, t.TempDir())
	h.Window.SetContent(tab.Content())
	return tab, h
}

func runToEnd(tab *Tab, h *hosttest.Host) {
	test.Tap(tab.run)
	h.Until(func() bool { return !tab.Running() })
}

func press(h *hosttest.Host, keys ...fyne.KeyName) {
	for _, key := range keys {
		h.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
	}
}

func TestRunReadAndExport(t *testing.T) {
	tab, h := open(t)
	if !tab.stop.Disabled() || !tab.exports[0].Disabled() {
		t.Error("Stop and Export are on offer before a run")
	}
	tab.setup.instances.choose("taillard:20x5")
	tab.setup.methods.choose("palmer", "neh", "neh-it")
	runToEnd(tab, h)
	v := tab.views
	if second := v.ranking.rows.Text()[2]; v.page().name != rankingPage || second[0] != "NEH" || second[1] != "3.30" {
		t.Errorf("on %s, the second of the ranking is %q", v.page().name, second)
	}
	for v.page().name != runsPage {
		press(h, fyne.KeyRight)
		if tab.exportPage.Disabled() || (tab.exportPage.Text == "Copy table") != (v.page().chart == nil) {
			t.Errorf("%s offers %q, disabled: %v", v.page().name, tab.exportPage.Text, tab.exportPage.Disabled())
		}
	}
	v.runs.openFirst("neh")
	rows := v.runs.table.rows.Text()
	if len(rows) != 11 || rows[1][5] != "1286" || !v.runs.gantt.Visible() || v.runs.key != v.outcome.Runs[1].Key {
		t.Errorf("runs: %q; chart shown: %v", rows, v.runs.gantt.Visible())
	}
	v.runs.table.rows.OnSort(5)
	if v.runs.table.rows.Text()[1][0] != "ta010" {
		t.Errorf("sorted by makespan: %q", v.runs.table.rows.Text())
	}

	test.Tap(tab.exportPage)
	if !strings.Contains(h.App.Clipboard().Content(), "ta010\t20\t5\tNEH\t") {
		t.Errorf("copied %q", h.App.Clipboard().Content())
	}

	path := filepath.Join(t.TempDir(), "out.xlsx")
	tab.Export()
	test.Type(h.Window.Canvas().Focused(), path)
	press(h, fyne.KeyReturn)
	h.Until(func() bool { return slices.Contains(h.Notices, "Exported out.xlsx") })
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
}

func TestStopKeepsFinishedRuns(t *testing.T) {
	tab, h := open(t)
	tab.setup.instances.choose("taillard:20x20")
	tab.setup.methods.choose("neh", "annealing")
	tab.setup.factor.SetText("100000")
	for _, wantNotices := range []int{0, 1} { // the second time it resumes
		test.Tap(tab.run)
		h.Until(func() bool { return tab.progress.Done > 0 })
		test.Tap(tab.stop)
		h.Until(func() bool { return !tab.Running() })
		text := tab.progressText()
		if !strings.HasPrefix(text, "Stopped after") || !tab.CanExport() || len(h.Notices) != wantNotices {
			t.Errorf("%q, notices %q", text, h.Notices)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	tab, h := open(t)
	tab.setup.methods.choose()
	tab.setup.instances.kind.SetSelected(fromFiles)
	tab.setup.repeats.SetText("two")
	_, err := tab.setup.request()
	for _, want := range []string{"add a file", "tick at least one", "Repeats must be"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	tab.setup.paper.SetSelectedIndex(1)
	tab.setup.instances.kind.SetSelected(fromFiles)
	tab.setup.instances.add(filepath.Join(t.TempDir(), "gone.txt"))
	runToEnd(tab, h)
	h.Until(func() bool { return h.Window.Canvas().Overlays().Top() != nil })
	if tab.run.Disabled() || tab.CanExport() || tab.views.page().name != setupPage {
		t.Error("a missing file left the buttons wrong")
	}
}

func TestAPaperIsSetUpAndShown(t *testing.T) {
	tab, h := open(t)
	for _, p := range experiment.Papers {
		tab.setup.paper.SetSelected(p.Name)
		r, err := tab.setup.request()
		sameRules := r.loader.Shop == p.Shop && r.design.List == p.List
		if err != nil || len(r.design.Methods) != len(p.Methods) || !sameRules || !slices.Equal(r.inputs, p.Inputs) {
			t.Errorf("%s: %v, %+v", p.Name, err, r)
		}
	}
	tab.setup.paper.SetSelected("Gupta and Chauhan (2015)")
	tab.setup.instances.choose("taillard:20x5")
	runToEnd(tab, h)
	rows := tab.views.papers.table.rows.Text()
	const want = "[[Palmer ours 10.81 10.81 ] [ published 10.81 10.81 ]]"
	if tab.views.page().name != papersPage || fmt.Sprint(rows[1:3]) != want {
		t.Errorf("on %s: %q", tab.views.page().name, rows)
	}
	tab.setup.shop.SetSelectedIndex(1)
	if tab.setup.paper.SelectedIndex() != 0 {
		t.Error("another shop still passes for the paper's experiment")
	}
	tab.setup.paper.SetSelectedIndex(1)
	tab.setup.instances.kind.SetSelected(generated)
	if tab.setup.paper.SelectedIndex() != 0 {
		t.Error("generated instances still pass for the paper's")
	}
}

func TestTicksVariantsAndMemory(t *testing.T) {
	tab, h := open(t)
	l := tab.setup.methods
	l.choose()
	h.Window.Canvas().Focus(l.grid)
	press(h, fyne.KeyRight, fyne.KeyRight, fyne.KeySpace, fyne.KeyDown, fyne.KeySpace)
	test.Tap(l.vary)
	l.form.Objects[0].(*paramform.Form).OnChanged(engine.Values{"start": "cds"})
	want := strings.Fields("raes raes:start=cds ho-chang suliman spirit frs")
	if !slices.Equal(l.words(), want) || !strings.HasPrefix(l.about.Text, "RACS") {
		t.Errorf("got %q and %q, want %q", l.words(), l.about.Text, want)
	}
	tab.setup.instances.choose("ta002")
	tab.setup.seed.SetText("9")
	runToEnd(tab, h)
	next := newTab(h.Host, tab.journal.Folder)
	h.Until(next.CanExport)
	next.views.turnTo(runsPage)
	next.views.runs.openFirst("frs")
	if len(next.views.outcome.Runs) != len(want) || !next.views.runs.gantt.Visible() {
		t.Errorf("the next start has the runs %+v", next.views.outcome.Runs)
	}
	r, err := next.setup.request()
	if err != nil || len(r.design.Methods) != len(want) {
		t.Fatalf("the next start has %+v, %v", r, err)
	}
	if r.design.Methods[1].Word() != want[1] || r.design.Seed != 9 || r.inputs[0] != "ta002-ta002" {
		t.Errorf("the next start has %+v, %v", r, err)
	}
}

func TestTheOpenPlan(t *testing.T) {
	tab, h := open(t)
	tab.setup.instances.kind.SetSelected(openPlan)
	if _, err := tab.setup.request(); err == nil {
		t.Error("an empty plan can be run")
	}
	d := draft.FromMatrix(testshop.Must[*engine.Instance](t)(bench.Taillard(1)))
	d.Shop = engine.Blocking
	h.Session.Open(project.Document{Draft: d}, false)
	tab.setup.instances.kind.SetSelected(openPlan)
	runToEnd(tab, h)
	if first := tab.views.outcome.Runs[0]; tab.views.outcome.Shop != engine.Blocking || *first.BestKnown != 1374 {
		t.Errorf("got %+v", first)
	}
}

func TestTaillardRanges(t *testing.T) {
	for text, want := range map[string]string{
		"51": "ta051-ta051", "1 - 30, 120": "ta001-ta030 ta120-ta120", "TA001 to ta010": "ta001-ta010",
		"": "", "0": "", "121": "", "9-2": "", "1-": "", "many": "",
	} {
		if got, err := taillardRanges(text); strings.Join(got, " ") != want || (err == nil) != (want != "") {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestTheCursorIsScrolledIntoView(t *testing.T) {
	tab, h := open(t)
	h.Window.Resize(fyne.NewSize(960, 300))
	h.Window.Canvas().Focus(tab.setup.methods.grid)
	press(h, fyne.KeyRight)
	press(h, slices.Repeat([]fyne.KeyName{fyne.KeyDown}, 13)...)
	if offset := tab.setup.content.(*container.Scroll).Offset; offset.Y <= 0 {
		t.Errorf("the page is scrolled to %v", offset)
	}
}
