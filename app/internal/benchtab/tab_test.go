package benchtab

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/internal/experiment"
)

func open(t *testing.T) (*Tab, *hosttest.Host) {
	h := hosttest.New(t)
	tab := New(h.Host)
	tab.journal = experiment.Journal{Folder: t.TempDir()}
	h.Window.SetContent(tab.Content())
	return tab, h
}

func runToEnd(tab *Tab, h *hosttest.Host) {
	test.Tap(tab.run)
	h.Until(func() bool { return !tab.Running() })
}

func TestRunReadAndExport(t *testing.T) {
	tab, h := open(t)
	if !tab.stop.Disabled() || !tab.exports[0].Disabled() {
		t.Error("Stop and Export are on offer before a run")
	}
	tab.setup.instances.choose("Taillard 20x5")
	tab.setup.methods.choose("palmer neh", nil)
	runToEnd(tab, h)
	v := tab.views
	if best := v.ranking.rows.Text()[1]; best[0] != "neh" || best[1] != "3.30" {
		t.Errorf("the ranking begins with %q", best)
	}
	for page := range v.pages.Items {
		v.pages.SelectIndex(page)
	}
	test.Type(v.runs.filter, "ta001")
	v.runs.table.rows.OnSort(5)
	v.runs.table.rows.OnChosen(0)
	if rows := v.runs.table.rows.Text(); len(rows) != 3 || rows[1][5] != "1286" || !v.runs.gantt.Visible() || v.runs.key != v.outcome.Runs[1].Key {
		t.Errorf("runs: %q; chart shown: %v", rows, v.runs.gantt.Visible())
	}

	path := filepath.Join(t.TempDir(), "out.xlsx")
	tab.Export()
	test.Type(h.Window.Canvas().Focused(), path)
	h.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	h.Until(func() bool { return slices.Contains(h.Notices, "Exported out.xlsx") })
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
}

func TestStopKeepsFinishedRuns(t *testing.T) {
	tab, h := open(t)
	tab.setup.instances.choose("Taillard 20x20")
	tab.setup.methods.choose("neh annealing", nil)
	tab.setup.factor.SetText("100000")
	for _, wantNotices := range []int{0, 1} { // the second time it resumes
		test.Tap(tab.run)
		h.Until(func() bool { return tab.progress.Done > 0 })
		test.Tap(tab.stop)
		h.Until(func() bool { return !tab.Running() })
		if text := tab.progressText(); !strings.HasPrefix(text, "Stopped after") || !tab.CanExport() || len(tab.views.outcome.notices) != wantNotices {
			t.Errorf("%q, notices %q", text, tab.views.outcome.notices)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	tab, h := open(t)
	tab.setup.methods.choose("", nil)
	tab.setup.instances.choose(fromFiles)
	tab.setup.repeats.SetText("two")
	_, err := tab.setup.request()
	for _, want := range []string{"add a file", "tick at least one", "Repeats must be"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	tab.setup.apply(presets[0])
	tab.setup.instances.choose(fromFiles)
	tab.setup.instances.add(filepath.Join(t.TempDir(), "gone.txt"))
	runToEnd(tab, h)
	h.Until(func() bool { return h.Window.Canvas().Overlays().Top() != nil })
	if tab.run.Disabled() || tab.CanExport() {
		t.Error("a missing file left the buttons wrong")
	}
}

func TestPresetsNameRealMethods(t *testing.T) {
	tab, _ := open(t)
	for k, p := range presets {
		tab.setup.paper.SetSelectedIndex(k)
		r, err := tab.setup.request()
		if err != nil || len(r.design.Methods) != len(strings.Fields(p.methods)) || r.loader.Shop != p.shop || r.design.List != p.list {
			t.Errorf("%s: %v, %d methods", p.name, err, len(r.design.Methods))
		}
	}
}
