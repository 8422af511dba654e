package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"flowshop/app/internal/benchtab"
	"flowshop/app/internal/comparetab"
	"flowshop/app/internal/editor"
	"flowshop/app/internal/gantttab"
	"flowshop/app/internal/whatiftab"
)

// tabID is a tab's place in the bar.
type tabID int

const (
	jobsTab tabID = iota
	lineTab
	ganttTab
	compareTab
	whatIfTab
	benchmarkTab
)

var tabNames = []string{"Jobs", "Line", "Gantt", "Compare", "What if", "Benchmark"}

// tab is a view of the document. It does its drawing only between Show and Hide.
type tab interface {
	Content() fyne.CanvasObject
	Show()
	Hide()
}

type tabs struct {
	window    *window
	bar       *container.AppTabs
	built     map[tabID]tab // on first showing, to keep the start quick
	current   tabID
	whatIf    *whatiftab.Tab // nil until it is built
	benchmark *benchtab.Tab  // likewise
}

func newTabs(w *window) *tabs {
	t := &tabs{window: w, bar: container.NewAppTabs(), built: map[tabID]tab{}}
	for _, name := range tabNames {
		t.bar.Append(container.NewTabItem(name, container.NewStack()))
	}
	t.bar.OnSelected = func(*container.TabItem) { t.enter(tabID(t.bar.SelectedIndex())) }
	return t
}

func (t *tabs) build(id tabID) tab {
	switch w := t.window; id {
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
	case whatIfTab:
		t.whatIf = whatiftab.New(w.Host)
		t.whatIf.OnOpened = func() { w.showTab(ganttTab) }
		return t.whatIf
	default:
		t.benchmark = benchtab.New(w.Host)
		t.benchmark.OnChanged = w.menus.refresh
		return t.benchmark
	}
}

func (t *tabs) show(id tabID) {
	if int(id) != t.bar.SelectedIndex() {
		t.bar.SelectIndex(int(id))
	} else {
		t.enter(id)
	}
}

func (t *tabs) enter(id tabID) {
	t.commit()
	if old := t.built[t.current]; old != nil {
		old.Hide()
	}
	t.current = id
	if t.built[id] == nil {
		t.built[id] = t.build(id)
		// A tab that is too wide scrolls, or it would push the window beyond a small screen.
		t.bar.Selected().Content.(*fyne.Container).Add(container.NewHScroll(t.built[id].Content()))
	}
	w := t.window
	w.toolbar.showPlanning(id != benchmarkTab)
	w.panes.arrange()
	t.built[id].Show()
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
	if t.whatIf != nil {
		t.whatIf.Stop()
	}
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
