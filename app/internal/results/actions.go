package results

import (
	"errors"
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
	saved := r.index >= 0
	return []*fyne.MenuItem{
		{Label: "Hand out this plan", Checked: plan.HandOut, Disabled: !saved || r.state != timed, Action: func() { s.MarkHandOut(r.index) }},
		{Label: "Keep when solving again", Checked: plan.Kept, Disabled: !saved || plan.HandOut, Action: func() { s.Keep(r.index, !plan.Kept) }},
		{Label: "Rename plan…", Disabled: !saved, Action: p.onRename},
		{Label: "Delete plan", Disabled: !saved, Action: func() { s.Delete(r.index) }},
		{Label: "Use its order again", Disabled: r.state != outOfDate || s.Instance() == nil, Action: func() {
			p.host.Fail("Cannot use the order", s.Retime(r.index))
		}},
		fyne.NewMenuItemSeparator(),
		{Label: "Copy the order", Disabled: r.state != timed, Action: p.onCopyOrder},
		{Label: "Copy the table of plans", Disabled: len(p.rows) == 0, Action: func() { p.copy(p.Text(), "the table of plans") }},
	}
}

func (p *Panel) canSearch() bool {
	s := p.host.Session
	plan, ok := s.Selected()
	return ok && p.chosenRow().state == timed && plan.Index >= 0 && !plan.Optimal && !s.Status().Running
}

// SearchItem returns the menu's twin of the Keep searching button.
func (p *Panel) SearchItem() *fyne.MenuItem {
	return &fyne.MenuItem{Label: p.search.Text, Disabled: !p.canSearch(), Action: p.onSearch}
}

func (p *Panel) onSearch() { p.host.Fail("Cannot search on", p.host.Session.Improve()) }

func (p *Panel) onMore() {
	widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", p.MenuItems()...), p.host.Window.Canvas(), fyne.NewPos(0, p.more.Size().Height), p.more)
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
	p.copy(rows, "the order of "+plan.Name)
}

func (p *Panel) copy(rows [][]string, what string) {
	p.host.App.Clipboard().SetContent(tabular.Clipboard(rows))
	p.host.Notify("Copied " + what)
}
