package editor

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// command is something to do with the selected jobs or machines.
type command struct {
	label string
	key   *desktop.CustomShortcut // it works while the table has the keyboard
	can   func() bool
	do    func()
}

func alt(key fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierAlt}
}

// MenuItems returns the tab's part of the Edit menu.
func (j *Jobs) MenuItems() []*fyne.MenuItem {
	sub := func(label string, commands []command) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", j.items(commands, false)...)}
	}
	return append(j.items(j.addCommands(), false),
		sub("Selected job", j.jobCommands()), sub("Selected machine", j.machineCommands()))
}

// items makes menu items. Only a menu made for the moment can show what is
// possible; and a key in the main menu would act on this table from any tab.
func (j *Jobs) items(commands []command, momentary bool) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, c := range commands {
		item := fyne.NewMenuItem(c.label, func() { j.perform(c) })
		item.Disabled = momentary && !c.can()
		if momentary && c.key != nil {
			item.Shortcut = c.key
		}
		items = append(items, item)
	}
	return items
}

func (j *Jobs) contextMenu() []*fyne.MenuItem {
	possible := func(commands []command) []*fyne.MenuItem {
		return slices.DeleteFunc(j.items(commands, true), func(item *fyne.MenuItem) bool { return item.Disabled })
	}
	items, machine := possible(j.jobCommands()), possible(j.machineCommands())
	if j.jobs().Count() == 0 {
		items = append(machine, items...)
	} else if len(machine) > 0 {
		items = append(items, &fyne.MenuItem{Label: "Machine", ChildMenu: fyne.NewMenu("", machine...)})
	}
	if fix := j.hint.button; fix.Visible() && j.hint.label.Importance == widget.DangerImportance {
		items = slices.Insert(items, 0, fyne.NewMenuItem(fix.Text, fix.OnTapped), fyne.NewMenuItemSeparator())
	}
	return items
}

func (j *Jobs) addCommands() []command {
	return []command{
		{"Add job", host.Ctrl(fyne.KeyJ), func() bool { return len(j.table.draft.Jobs) < engine.MaxJobs }, j.addJob},
		{"Add machine", host.CtrlShift(fyne.KeyJ), func() bool { return reshape.Room(j.table.draft) > 0 }, j.addMachine},
	}
}

func (j *Jobs) onShortcut(s *desktop.CustomShortcut) (taken bool) {
	// As in a spreadsheet, Ctrl and plus inserts, and both keys act on columns when whole ones are selected.
	control := s.Modifier&^fyne.KeyModifierShift == fyne.KeyModifierShortcutDefault
	if control && (s.KeyName == fyne.KeyPlus || s.KeyName == fyne.KeyEqual) {
		s = host.Ctrl(fyne.KeyI)
	}
	if j.grid.WholeColumns() && (*s == *host.Ctrl(fyne.KeyI) || *s == *host.Ctrl(fyne.KeyMinus)) {
		s = host.CtrlShift(s.KeyName)
	}
	for _, c := range slices.Concat(j.addCommands(), j.jobCommands(), j.machineCommands()) {
		if c.key != nil && *c.key == *s {
			j.perform(c)
			return true
		}
	}
	return false
}

func (j *Jobs) perform(c command) {
	j.grid.Commit()
	if !c.can() {
		j.host.Notify(fmt.Sprintf("%q does not apply to the cells selected on the Jobs tab", c.label))
		return
	}
	j.grid.Focus()
	c.do()
}

// reshape changes the rows or columns, and moves the selection by the cells that change returns.
func (j *Jobs) reshape(name string, change func(*draft.Draft) grid.Cell) {
	s := j.grid.Selection()
	var by grid.Cell
	j.edit(name, func(d *draft.Draft) {
		reshape.PinNames(d)
		by = change(d)
	})
	moved := func(c grid.Cell) grid.Cell { return grid.Cell{Row: c.Row + by.Row, Col: c.Col + by.Col} }
	j.goTo(moved(s.First), moved(s.Last))
}

func (j *Jobs) remove(name string, r reshape.Run, remove func(*draft.Draft, reshape.Run)) {
	first, before := j.grid.Selection().First, j.table.draft
	j.reshape(name, func(d *draft.Draft) grid.Cell {
		remove(d, r)
		return grid.Cell{}
	})
	j.grid.Select(first, first)
	tellRemoved(j.host, before)
}

// tellRemoved says how many rules went with the jobs or machines that they named.
func tellRemoved(h *host.Host, before draft.Draft) {
	rows := func(d draft.Draft) int { return len(d.Changeovers) + len(d.Downtime) + len(d.Progress) }
	if gone := rows(before) - rows(h.Session.Draft()); gone > 0 {
		h.Notify(fmt.Sprintf("%s of changeovers, downtime or progress no longer applied, and went too.",
			display.Count(gone, "row")))
	}
}

func (j *Jobs) rename(cell grid.Cell) {
	j.goTo(cell, cell)
	j.grid.Rename()
}
