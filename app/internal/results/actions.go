package results

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/text/tabular"
	"flowshop/io/project"
)

// MenuItems returns what can be done with the chosen plan at this moment.
func (p *Panel) MenuItems() []*fyne.MenuItem {
	s, r := p.host.Session, p.chosenRow()
	var plan project.Plan
	if r.index >= 0 {
		plan = s.Document().Plans[r.index]
	}
	saved, stale := r.index >= 0, r.state == outOfDate || r.state == otherData
	item := func(label string, enabled bool, action func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Disabled: !enabled, Action: action}
	}
	handOut := item("Hand out this plan", saved && r.state == timed, func() { s.MarkHandOut(r.index) })
	keep := item("Keep, with its data", saved && !plan.HandOut, func() { s.Keep(r.index, !plan.Kept) })
	handOut.Checked, keep.Checked = plan.HandOut, plan.Kept
	return []*fyne.MenuItem{
		handOut,
		keep,
		item("Rename plan…", saved, p.onRename),
		item("Delete plan", saved, func() { s.Delete(r.index) }),
		item("Go back to its data", plan.Draft != nil, p.onGoBack),
		item("Use its order again", stale && s.Instance() != nil, func() {
			p.host.Fail("Cannot use the order", s.Retime(r.index))
		}),
		fyne.NewMenuItemSeparator(),
		item("Copy the order", r.state == timed, p.onCopyOrder),
		item("Copy the table of plans", len(p.rows) > 0, func() { p.copy(p.Text(), "The table of plans was copied.") }),
	}
}

func (p *Panel) onGoBack() {
	p.host.Session.GoBack(p.chosenRow().index)
	p.host.Notify("The data is again what this plan was made for. Undo takes that back.")
}

func (p *Panel) canSearch() bool {
	s := p.host.Session
	plan, ok := s.Selected()
	return ok && p.chosenRow().state == timed && plan.Index >= 0 && !plan.Proven() && !s.Status().Running
}

// SearchItem returns the menu's twin of the Keep searching button.
func (p *Panel) SearchItem() *fyne.MenuItem {
	return &fyne.MenuItem{Label: p.search.Text, Disabled: !p.canSearch(), Action: p.onSearch}
}

func (p *Panel) onSearch() { p.host.Fail("Cannot search on", p.host.Session.Improve()) }

func (p *Panel) onMore() {
	p.host.DropDown(p.more, p.MenuItems()...)
}

func (p *Panel) onRename() {
	s := p.host.Session
	old := s.Document().Plans[p.chosenRow().index].Name
	name := host.NewEntry(old)
	p.host.Form("Rename plan", "Rename", []*widget.FormItem{{Text: "Name", Widget: name}}, func() error {
		text := strings.TrimSpace(name.Text)
		if text == "" {
			return errors.New("a plan needs a name")
		}
		// Results may have arrived meanwhile and moved the plan.
		for k, plan := range s.Document().Plans {
			if plan.Name == old {
				s.Rename(k, text)
			}
		}
		return nil
	})
}

func (p *Panel) onCopyOrder() {
	plan, _ := p.host.Session.Selected()
	var rows [][]string
	for _, name := range plan.Order {
		rows = append(rows, []string{name})
	}
	p.copy(rows, fmt.Sprintf("The order of %s was copied.", plan.Name))
}

func (p *Panel) copy(rows [][]string, done string) {
	p.host.App.Clipboard().SetContent(tabular.Clipboard(rows))
	p.host.Notify(done)
}
