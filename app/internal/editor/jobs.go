// Package editor is the Jobs and Line tabs, in which the planner types the problem.
package editor

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

var units = []engine.Unit{engine.Seconds, engine.Minutes, engine.Hours, engine.Days, engine.NoUnit}

// Jobs is the tab with the table of jobs and their times.
type Jobs struct {
	// OnPasteTable is given pasted text that is a whole table with its headings.
	OnPasteTable func(text string)

	host    *host.Host
	table   jobTable
	grid    *grid.Grid
	unit    *host.Select
	frozen  *notice
	hint    *notice
	content *fyne.Container
	dates   dateOrder
	editing bool // the change being announced is this tab's own
}

// NewJobs returns the tab, which follows the host's session from then on.
func NewJobs(h *host.Host) *Jobs {
	j := &Jobs{host: h, frozen: newNotice(), hint: newNotice()}
	j.grid = grid.New(&j.table)
	j.grid.Totals, j.grid.Numbered, j.grid.Spare = true, true, true
	j.grid.OnEdited, j.grid.OnPaste, j.grid.OnSelected, j.grid.Menu = j.onEdited, j.onPaste, j.explain, j.contextMenu
	j.grid.OnShortcut = j.onShortcut
	j.unit = host.NewSelect(listOf(len(units), func(k int) string { return display.UnitName(units[k]) }), func(string) {
		unit := units[j.unit.SelectedIndex()]
		j.edit("Change unit", func(d *draft.Draft) { d.Unit = unit })
	})
	bar := container.NewHBox(
		widget.NewButtonWithIcon("Add job", theme.ContentAddIcon(), j.addJob),
		widget.NewButtonWithIcon("Add machine", theme.ContentAddIcon(), j.addMachine),
		menuButton(h.Window, "Job", func() []*fyne.MenuItem { return j.items(j.jobCommands(), true) }),
		menuButton(h.Window, "Machine", func() []*fyne.MenuItem { return j.items(j.machineCommands(), true) }),
		menuButton(h.Window, "Columns", j.columnItems),
		layout.NewSpacer(), widget.NewLabel("Times are in"), j.unit)
	j.content = container.NewBorder(container.NewVBox(bar, j.frozen.Container), j.hint.Container, nil, nil, j.grid)

	h.Session.Subscribe(session.Opened, func() { j.table.optional, j.dates = nil, unknownOrder })
	h.Session.Subscribe(session.Data, j.onData)
	h.Session.Subscribe(session.Opened, j.home)
	j.load()
	j.home()
	return j
}

// Content returns what the tab shows.
func (j *Jobs) Content() fyne.CanvasObject { return j.content }

// Show gives the table the keyboard.
func (j *Jobs) Show() { j.grid.Focus() }

// Refocus gives back the keyboard that a click on the menu bar took away.
func (j *Jobs) Refocus() { j.grid.Focus() }

// Hide ends the editing of a cell, and gives up the keyboard: Fyne would go on
// sending keys to a table that is out of sight.
func (j *Jobs) Hide() {
	j.Commit()
	if c := j.host.Window.Canvas(); c.Focused() == j.grid {
		c.Unfocus()
	}
}

// Commit ends the editing of a cell, keeping what was typed.
func (j *Jobs) Commit() { j.grid.Commit() }

// Reveal moves to the cell of a fault, if it has one here.
func (j *Jobs) Reveal(f draft.Fault) {
	if cell, ok := j.table.cellOf(f); ok {
		j.goTo(cell, cell)
	}
}

func (j *Jobs) goTo(from, to grid.Cell) {
	j.grid.Select(from, to)
	j.grid.Focus()
}

func (j *Jobs) home() {
	j.grid.Select(grid.Cell{Row: 1, Col: 1}, grid.Cell{Row: 1, Col: 1})
}

// onData also shows the planner what an undo or a redo changed.
func (j *Jobs) onData() {
	before := j.table
	j.load()
	if j.editing {
		return
	}
	if cell, ok := j.table.firstChange(&before); ok {
		j.grid.Select(cell, cell)
	}
}

func (j *Jobs) load() {
	d := j.host.Session.Draft()
	j.grid.Cancel() // the cell may now be another job's
	j.table.load(d, j.host.Session.Faults())
	j.grid.Refresh()
	if name := display.UnitName(d.Unit); j.unit.Selected != name {
		j.unit.Selected = name
		j.unit.Refresh()
	}
	if frozen := len(d.Frozen) > 0; frozen != j.frozen.Visible() {
		host.ShowIf(frozen, j.frozen.Container)
		j.content.Refresh()
	}
	j.frozen.set("Frozen, and first in every plan: "+strings.Join(d.Frozen[:min(len(d.Frozen), 30)], ", "),
		widget.MediumImportance, remedy{"Unfreeze all", j.unfreezeAll})
	j.explain()
}

// edit is one step of undo.
func (j *Jobs) edit(name string, change func(*draft.Draft)) {
	j.grid.Commit()
	j.editing = true
	defer func() { j.editing = false }()
	j.host.Session.Edit(name, func(d *draft.Draft) {
		squareUp(d)
		change(d)
	})
}

func (j *Jobs) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	j.edit(string(how), func(d *draft.Draft) { j.write(d, at, block) })
}

func (j *Jobs) write(d *draft.Draft, at grid.Cell, block [][]string) {
	if lost := j.table.write(d, at, block); lost > 0 {
		j.host.Ask("Not everything fitted", fmt.Sprintf("%s fell outside the table. It ends at its last column, and holds at most %s and %s.",
			display.Count(lost, "cell"), display.Count(engine.MaxJobs, "job"), display.Count(engine.MaxMachines, "machine")), host.Answer{Label: "OK"})
	}
	j.dates.spellDates(d)
	spellFamilies(j.table.draft, d)
	followRenames(j.table.draft, d)
}
