package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
)

// The share of the height that the tabs have, above the table of plans.
const usualSplit, roomySplit = 0.76, 0.56

// folds says which panels are folded away.
type folds struct{ Side, Plans bool }

// Compare stacks charts and needs all the room, so it has folds of its own.
const (
	foldsKey        prefs.Key[folds] = "folds"
	compareFoldsKey prefs.Key[folds] = "compare_folds"
)

// panes shares the window between the tabs, the side panel and the table of plans.
type panes struct {
	window     *window
	split      *container.Split
	side, main *fyne.Container
	strip      fyne.CanvasObject // what is left of the side panel when it is folded
	showPlans  *hint.Button      // on the strip, where nothing is left of the table of plans
	usual      folds             // until the planner folds or unfolds a panel
	fitted     float64           // the split as fitPlans left it
	above      *fyne.Container   // the tabs over the folded table of plans
	content    *fyne.Container
}

func newPanes(w *window) *panes {
	p := &panes{window: w, main: container.NewStack()}
	p.split = container.NewVSplit(w.tabs.bar, w.results.Content())
	p.above = host.Stacked(nil, w.tabs.bar, w.results.Content())
	unfold := hint.NewButton("", theme.SettingsIcon(), "Show the goal, the methods and their parameters.", p.toggleSide)
	unfold.Importance = widget.LowImportance
	p.showPlans = hint.NewButton("", theme.ListIcon(), "Show the table of plans.", p.togglePlans)
	p.showPlans.Importance = widget.LowImportance
	p.strip = container.NewBorder(unfold, p.showPlans, nil, nil)
	p.side = container.NewStack(w.picker.Content(), p.strip)
	p.content = newSidebar(p.side, p.main)
	w.picker.OnFold, w.results.OnFold = p.toggleSide, p.togglePlans
	w.Session.Subscribe(session.Plans, p.fitPlans)
	p.arrange()
	return p
}

func (p *panes) key() (prefs.Key[folds], folds) {
	if p.window.tabs.current == compareTab {
		return compareFoldsKey, folds{Side: true, Plans: true}
	}
	return foldsKey, p.usual
}

// fitScreen has the panels start folded where the screen leaves the tabs too little beside them.
func (p *panes) fitScreen(room fyne.Size) {
	const leastWidth, leastHeight = 1000, 560
	p.usual = folds{Side: room.Width < leastWidth, Plans: room.Height < leastHeight}
	p.arrange()
}

func (p *panes) folds() folds {
	key, usual := p.key()
	return key.Get(p.window.Prefs, usual)
}

func (p *panes) fold(change func(*folds)) {
	key, _ := p.key()
	f := p.folds()
	change(&f)
	key.Set(p.window.Prefs, f)
	p.window.Window.Canvas().Unfocus() // or keys would go to a control that is out of sight
	p.arrange()
	p.window.tabs.built[p.window.tabs.current].Show() // which takes the keyboard
	p.window.menus.refresh()
}

func (p *panes) toggleSide()  { p.fold(func(f *folds) { f.Side = !f.Side }) }
func (p *panes) togglePlans() { p.fold(func(f *folds) { f.Plans = !f.Plans }) }

func (p *panes) focusSide() {
	p.fold(func(f *folds) { f.Side = false })
	p.window.picker.Focus()
}

func (p *panes) focusPlans() {
	p.fold(func(f *folds) { f.Plans = false })
	p.window.results.Focus()
}

// arrange lays the panes out for the tab on show. The benchmark has its own
// methods and results, and gets the whole window.
func (p *panes) arrange() {
	w, f := p.window, p.folds()
	benchmark := w.tabs.current == benchmarkTab
	main := fyne.CanvasObject(p.split)
	if f.Plans || benchmark {
		main = p.above
	}
	// Each plan in Compare has its own headline, so even that of the table gives way.
	bare := w.tabs.current == compareTab && f.Side && f.Plans
	defer p.fitPlans()
	if holds(p.main, main) && p.strip.Visible() == f.Side && p.side.Hidden == benchmark && p.showPlans.Visible() == bare {
		return
	}
	host.ShowIf(f.Side, p.strip)
	host.ShowIf(!f.Side, w.picker.Content())
	host.ShowIf(bare, p.showPlans)
	host.ShowIf(!benchmark && !bare, w.results.Content())
	w.results.SetFolded(f.Plans)
	p.side.Hidden, p.main.Objects = benchmark, []fyne.CanvasObject{main}
	p.content.Refresh()
}

func holds(c *fyne.Container, o fyne.CanvasObject) bool {
	return len(c.Objects) == 1 && c.Objects[0] == o
}

// fitPlans gives the table of plans more height while many are compared, unless
// the planner has moved the divider or the tab shows those plans itself.
func (p *panes) fitPlans() {
	const usualPlans, row = 3, 0.04
	if p.chosenSplit() != usualSplit {
		return
	}
	s, offset := p.window.Session, usualSplit
	more := max(len(s.Document().Plans), s.Status().Total) - usualPlans
	if tab := p.window.tabs.current; more > 0 && tab != compareTab && tab != whatIfTab {
		offset = max(usualSplit-row*float64(more), roomySplit)
	}
	// A split that is out of sight must not lay out the tabs, which another container has.
	if offset != p.split.Offset && holds(p.main, p.split) {
		p.split.SetOffset(offset)
	}
	p.split.Offset, p.fitted = offset, offset
}

// chosenSplit returns where the planner has put the divider, or its usual place.
func (p *panes) chosenSplit() float64 {
	if p.split.Offset == p.fitted || p.split.Offset == roomySplit {
		return usualSplit
	}
	return p.split.Offset
}
