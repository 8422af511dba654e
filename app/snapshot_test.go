package app

import (
	"image"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
	"flowshop/docs"
	"flowshop/internal/test/snapshot"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// paintShop opens a line with a plan that no search had a hand in, so that a
// better solver changes no picture.
func paintShop(t *testing.T, theme string) fixture {
	dir := t.TempDir()
	store := prefs.Open(filepath.Join(dir, "preferences.json"))
	themeKey.Set(store, theme)
	store.Flush()
	f := startIn(t, test.NewTempApp(t), dir)
	f.Window.Resize(fyne.NewSize(1366, 728))
	d := hosttest.PaintShop()
	plan := project.Plan{Name: "Monday", Kept: true}
	for _, job := range d.Jobs {
		plan.Order = append([]string{job.Name}, plan.Order...)
	}
	f.load(session.Load(project.Document{Draft: d, Plans: []project.Plan{plan}}, ""), file{}, false)
	return f
}

// picture lays the window out afresh, as the real driver does before each frame.
func (f fixture) picture() image.Image {
	size := f.Window.Canvas().Size()
	f.Window.Resize(size.AddWidthHeight(1, 1))
	f.Window.Resize(size)
	return f.Window.Canvas().Capture()
}

// The tabs that draw plans and edit data have pictures in their own packages.
func TestTheMainViewsLookAsTheyDid(t *testing.T) {
	for name, theme := range map[string]string{"light": lightTheme, "dark": darkTheme} {
		f := paintShop(t, theme)
		f.Session.Edit("What if", func(d *draft.Draft) { d.Machines[2].Count = "2" })
		f.showTab(whatIfTab)
		snapshot.Match(t, "workspace-"+name, f.picture())
	}
	f := paintShop(t, lightTheme)
	f.showTab(whatIfTab)
	f.panes.toggleSide()
	f.panes.togglePlans()
	snapshot.Match(t, "folded", f.picture())

	f.onReplan()
	f.Window.Canvas().Focused().(interface{ SetText(string) }).SetText("2027-01-05 10:00")
	f.await("until Tue 5 Jan 10:00")
	f.Window.Canvas().Unfocus()
	snapshot.Match(t, "replan", f.picture())
}

// A screen of 1920 x 1080 at 200% leaves this much, less its task bar and the title.
func TestEveryTabFitsASmallScreen(t *testing.T) {
	room := fyne.NewSize(944, 440)
	f := paintShop(t, lightTheme)
	f.panes.fitScreen(room)
	for id, name := range tabNames {
		f.showTab(tabID(id))
		least, width := f.workspace.MinSize(), f.tabs.built[tabID(id)].Content().MinSize().Width
		if least.Height > room.Height || width > room.Width-foldedWidth {
			t.Errorf("%s needs a width of %v, and the window %v", name, width, least)
		}
	}
	f.showTab(ganttTab)
	f.panes.toggleSide()
	if least := f.workspace.MinSize(); f.panes.folds().Side || least.Width > room.Width {
		t.Errorf("with the side panel unfolded, the window needs %v", least)
	}
}

func TestEachTabHasItsPlaceInTheManual(t *testing.T) {
	f := paintShop(t, lightTheme)
	for id, name := range tabNames {
		page, heading, _ := strings.Cut(manualPages[tabID(id)], "#")
		text, err := fs.ReadFile(docs.Files, page)
		if err != nil || !strings.Contains(strings.ToLower(string(text)), "# "+strings.ReplaceAll(heading, "-", " ")) {
			t.Errorf("F1 on %s leads to %q (%v)", name, manualPages[tabID(id)], err)
		}
	}
	f.showTab(benchmarkTab)
	f.item("Manual").Action()
	if title := f.manual.Window().Title(); !strings.HasPrefix(title, "Benchmark") {
		t.Errorf("on the Benchmark tab the manual opens at %q", title)
	}
}
