package editor

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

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

func (j *Jobs) jobs() run {
	s := j.grid.Selection()
	if j.grid.WholeColumns() {
		return run{}
	}
	return run{max(s.First.Row-1, 0), min(s.Last.Row, len(j.table.draft.Jobs))}
}

func (j *Jobs) machines() run {
	s := j.grid.Selection()
	return run{max(s.First.Col-1, 0), min(s.Last.Col, len(j.table.draft.Machines))}
}

func (j *Jobs) jobCommands() []command {
	some := func() bool { return j.jobs().count() > 0 }
	room := func() bool { return some() && len(j.table.draft.Jobs)+j.jobs().count() <= engine.MaxJobs }
	shift := func(step int) func() {
		return func() { j.reshapeJobs("Move job", step, func(d *draft.Draft, r run) { move(d.Jobs, r, step) }) }
	}
	return []command{
		{"Insert job above", host.Ctrl(fyne.KeyI), room, func() {
			j.reshapeJobs("Insert job", 0, func(d *draft.Draft, r run) { insertJobs(d, r.from, r.count()) })
		}},
		{"Duplicate job", nil, room, func() { j.reshapeJobs("Duplicate job", j.jobs().count(), duplicateJobs) }},
		{"Rename job", nil, some, func() { j.rename(grid.Cell{Row: j.jobs().from + 1}) }},
		{"Move job up", alt(fyne.KeyUp), func() bool { return some() && j.jobs().from > 0 }, shift(-1)},
		{"Move job down", alt(fyne.KeyDown), func() bool { return some() && j.jobs().to < len(j.table.draft.Jobs) }, shift(1)},
		{"Sort jobs by this column", nil, func() bool { return len(j.table.draft.Jobs) > 1 }, j.sortJobs},
		{"Freeze job (it has started)", nil, func() bool { return len(j.selectedJobs(false)) > 0 }, j.freeze},
		{"Unfreeze job", nil, func() bool { return len(j.selectedJobs(true)) > 0 }, j.unfreeze},
		{"Remove job", host.Ctrl(fyne.KeyMinus), some, func() { j.remove("Remove job", j.jobs(), removeJobs) }},
	}
}

func (j *Jobs) machineCommands() []command {
	count := func() int { return len(j.table.draft.Machines) }
	some := func() bool { return j.machines().count() > 0 }
	room := func() bool { return some() && count()+j.machines().count() <= engine.MaxMachines }
	shift := func(step int) func() {
		return func() {
			j.reshapeMachines("Move machine", step, func(d *draft.Draft, r run) { moveMachines(d, r, step) })
		}
	}
	return []command{
		{"Insert machine before", host.CtrlShift(fyne.KeyI), room, func() {
			j.reshapeMachines("Insert machine", 0, func(d *draft.Draft, r run) { insertMachines(d, r.from, r.count()) })
		}},
		{"Duplicate machine", nil, room, func() { j.reshapeMachines("Duplicate machine", j.machines().count(), duplicateMachines) }},
		{"Rename machine", nil, some, func() { j.rename(grid.Cell{Col: j.machines().from + 1}) }},
		{"Move machine left", alt(fyne.KeyLeft), func() bool { return some() && j.machines().from > 0 }, shift(-1)},
		{"Move machine right", alt(fyne.KeyRight), func() bool { return some() && j.machines().to < count() }, shift(1)},
		{"Remove machine", host.CtrlShift(fyne.KeyMinus), func() bool { return some() && j.machines().count() < count() }, func() {
			j.remove("Remove machine", j.machines(), removeMachines)
		}},
	}
}

// MenuItems returns the tab's part of the Edit menu.
func (j *Jobs) MenuItems() []*fyne.MenuItem {
	sub := func(label string, commands []command) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", j.items(commands, false)...)}
	}
	return append(j.items(j.addCommands(), false), sub("Selected job", j.jobCommands()), sub("Selected machine", j.machineCommands()))
}

// items makes menu items. Only a menu made for the moment can show what is
// possible; and a key in the main menu would act on this table from any tab.
func (j *Jobs) items(commands []command, momentary bool) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, c := range commands {
		item := fyne.NewMenuItem(c.label, func() { j.perform(c) })
		if item.Disabled = momentary && !c.can(); momentary && c.key != nil {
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
	if j.jobs().count() == 0 {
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
		{"Add machine", host.CtrlShift(fyne.KeyJ), func() bool { return len(j.table.draft.Machines) < engine.MaxMachines }, j.addMachine},
	}
}

func (j *Jobs) onShortcut(s *desktop.CustomShortcut) (taken bool) {
	// As in a spreadsheet, Ctrl and plus inserts, and both keys act on columns when whole ones are selected.
	if s.Modifier&^fyne.KeyModifierShift == fyne.KeyModifierShortcutDefault && (s.KeyName == fyne.KeyPlus || s.KeyName == fyne.KeyEqual) {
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
	if j.grid.Commit(); !c.can() {
		j.host.Notify(fmt.Sprintf("%q does not apply to the cells selected on the Jobs tab", c.label))
		return
	}
	j.grid.Focus()
	c.do()
}

// reshape changes the rows or columns, and moves the selection by so many cells.
func (j *Jobs) reshape(name string, by grid.Cell, change func(*draft.Draft)) {
	s := j.grid.Selection()
	j.edit(name, func(d *draft.Draft) {
		pinNames(d)
		change(d)
	})
	j.goTo(grid.Cell{Row: s.First.Row + by.Row, Col: s.First.Col + by.Col}, grid.Cell{Row: s.Last.Row + by.Row, Col: s.Last.Col + by.Col})
}

func (j *Jobs) reshapeJobs(name string, by int, change func(*draft.Draft, run)) {
	if s := j.grid.Selection(); s.First.Row == 0 { // the headings are no job, and stay behind
		j.grid.Select(grid.Cell{Row: 1, Col: s.First.Col}, s.Last)
	}
	j.reshape(name, grid.Cell{Row: by}, func(d *draft.Draft) { change(d, j.jobs()) })
}

func (j *Jobs) reshapeMachines(name string, by int, change func(*draft.Draft, run)) {
	if s := j.grid.Selection(); s.First.Col == 0 {
		j.grid.Select(grid.Cell{Row: s.First.Row, Col: 1}, s.Last)
	}
	j.reshape(name, grid.Cell{Col: by}, func(d *draft.Draft) { change(d, j.machines()) })
}

func (j *Jobs) remove(name string, r run, remove func(*draft.Draft, run)) {
	first, before := j.grid.Selection().First, len(j.table.draft.Changeovers)
	j.reshape(name, grid.Cell{}, func(d *draft.Draft) { remove(d, r) })
	j.grid.Select(first, first)
	if gone := before - len(j.table.draft.Changeovers); gone > 0 {
		j.host.Notify(display.Count(gone, "changeover") + " that no longer applied went too")
	}
}

func (j *Jobs) rename(cell grid.Cell) {
	j.goTo(cell, cell)
	j.grid.Rename()
}

func (j *Jobs) addJob() {
	j.edit("Add job", func(d *draft.Draft) { insertJobs(d, len(d.Jobs), 1) })
	j.rename(grid.Cell{Row: len(j.table.draft.Jobs)})
}

func (j *Jobs) addMachine() {
	j.edit("Add machine", func(d *draft.Draft) { insertMachines(d, len(d.Machines), 1) })
	j.rename(grid.Cell{Col: len(j.table.draft.Machines)})
}

// selectedJobs names those of the selection that are frozen, or that could be.
func (j *Jobs) selectedJobs(frozen bool) []string {
	var names []string
	for r, d := j.jobs(), j.table.draft; r.from < r.to; r.from++ {
		if name := jobName(d, r.from); j.table.frozen[name] == frozen && (frozen || !d.Jobs[r.from].Blank()) {
			names = append(names, name)
		}
	}
	return names
}

func (j *Jobs) freeze() {
	j.edit("Freeze", func(d *draft.Draft) { d.Frozen = append(d.Frozen, j.selectedJobs(false)...) })
}

func (j *Jobs) unfreeze() {
	freed := setOf(j.selectedJobs(true))
	j.edit("Unfreeze", func(d *draft.Draft) {
		d.Frozen = slices.DeleteFunc(d.Frozen, func(name string) bool { return freed[name] })
	})
}

func (j *Jobs) unfreezeAll() {
	// The session keeps the chosen plan through it, if there is one to keep.
	if j.grid.Commit(); j.host.Session.Instance() == nil || j.host.Session.Freeze(0) != nil {
		j.edit("Unfreeze", func(d *draft.Draft) { d.Frozen = nil })
	}
	j.grid.Focus()
}
