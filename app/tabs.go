package app

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"flowshop/app/internal/benchtab"
	"flowshop/app/internal/comparetab"
	"flowshop/app/internal/editor"
	"flowshop/app/internal/gantttab"
)

const (
	jobsTab      = "Jobs"
	lineTab      = "Line"
	ganttTab     = "Gantt"
	compareTab   = "Compare"
	benchmarkTab = "Benchmark"
)

var tabNames = []string{jobsTab, lineTab, ganttTab, compareTab, benchmarkTab}

// tab is a view of the document. It does its drawing only between Show and Hide.
type tab interface {
	Content() fyne.CanvasObject
	Show()
	Hide()
}

type tabs struct {
	window    *window
	bar       *container.AppTabs
	built     map[string]tab // on first showing, to keep the start quick
	current   string
	benchmark *benchtab.Tab // nil until it is built
}

func newTabs(w *window) *tabs {
	t := &tabs{window: w, bar: container.NewAppTabs(), built: map[string]tab{}}
	for _, name := range tabNames {
		t.bar.Append(container.NewTabItem(name, container.NewStack()))
	}
	t.bar.OnSelected = func(item *container.TabItem) { t.enter(item.Text) }
	return t
}

func (t *tabs) build(name string) tab {
	switch w := t.window; name {
	case jobsTab:
		jobs := editor.NewJobs(w.Host)
		jobs.OnPasteTable = w.pasteTable
		return jobs
	case lineTab:
		return editor.NewLine(w.Host)
	case ganttTab:
		return gantttab.New(w.Host)
	case compareTab:
		return comparetab.New(w.Host)
	default:
		t.benchmark = benchtab.New(w.Host)
		t.benchmark.OnChanged = w.menus.refresh
		return t.benchmark
	}
}

func (t *tabs) show(name string) {
	if k := slices.Index(tabNames, name); k != t.bar.SelectedIndex() {
		t.bar.SelectIndex(k)
	} else {
		t.enter(name)
	}
}

func (t *tabs) enter(name string) {
	t.commit()
	if old := t.built[t.current]; old != nil {
		old.Hide()
	}
	t.current = name
	if t.built[name] == nil {
		t.built[name] = t.build(name)
		t.bar.Selected().Content.(*fyne.Container).Add(t.built[name].Content())
	}
	// The benchmark has its own methods, results and buttons, and needs the room.
	w := t.window
	if aside := name == benchmarkTab; aside == w.picker.Content().Visible() {
		w.picker.Content().(*fyne.Container).Hidden = aside
		w.results.Content().(*fyne.Container).Hidden = aside
		w.toolbar.planning.Hidden = aside
		w.workspace.Refresh()
	}
	w.fitResults()
	t.built[name].Show()
	w.menus.refresh()
}

// commit ends a cell edit, so that what is on screen is what gets solved or saved.
func (t *tabs) commit() {
	if editor, ok := t.built[t.current].(interface{ Commit() }); ok {
		editor.Commit()
	}
}

// refocus gives the keyboard back to the grid, as a click on the menu bar takes it away.
func (t *tabs) refocus() {
	if editor, ok := t.built[t.current].(interface{ Refocus() }); ok {
		editor.Refocus()
	}
}

func (t *tabs) stop() {
	if t.benchmark != nil {
		t.benchmark.Stop()
	}
}

// menuItems returns what the tab on show adds to the Edit menu.
func (t *tabs) menuItems() []*fyne.MenuItem {
	if editor, ok := t.built[t.current].(interface{ MenuItems() []*fyne.MenuItem }); ok {
		return editor.MenuItems()
	}
	return nil
}
