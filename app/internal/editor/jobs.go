// Package editor is the Jobs and Line tabs, in which the planner types the problem.
package editor

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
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
	speller *speller
	table   jobTable
	grid    *grid.Grid
	unit    *host.Select
	frozen  *notice
	unknown *notice // of the orders whose article is unknown
	told    *notice // of what the last edit had to decide
	hint    *notice
	content *fyne.Container
	editing bool // the change being announced is this tab's own
}

// NewJobs returns the tab, which follows the host's session from then on.
func NewJobs(h *host.Host) *Jobs {
	j := &Jobs{host: h, speller: newSpeller(h)}
	j.frozen, j.unknown, j.told, j.hint = newNotice(), newNotice(), newNotice(), newNotice()
	j.grid = grid.New(&j.table)
	j.grid.Totals, j.grid.Numbered, j.grid.Spare = true, true, true
	j.grid.OnEdited, j.grid.OnPaste, j.grid.OnSelected, j.grid.Menu = j.onEdited, j.onPaste, j.explain, j.contextMenu
	j.grid.OnShortcut = j.onShortcut
	j.speller.helpWithMoments(j.grid, &j.table, func(at grid.Cell) (isMoment, ending bool) {
		c := j.table.column(at.Col)
		return c.kind() == moment, c.field == draft.Due
	})
	j.unit = host.NewSelect(nil, func(string) {
		unit := units[j.unit.SelectedIndex()]
		j.edit("Change unit", func(d *draft.Draft) { d.Unit = unit })
	})
	for _, unit := range units {
		j.unit.Options = append(j.unit.Options, display.UnitName(unit))
	}
	bar := container.NewHBox(
		widget.NewButtonWithIcon("Add job", theme.ContentAddIcon(), j.addJob),
		widget.NewButtonWithIcon("Add machine", theme.ContentAddIcon(), j.addMachine),
		menuButton(h, "Job", func() []*fyne.MenuItem { return j.items(j.jobCommands(), true) }),
		menuButton(h, "Machine", func() []*fyne.MenuItem { return j.items(j.machineCommands(), true) }),
		menuButton(h, "Columns", j.columnItems),
		layout.NewSpacer(), widget.NewLabel("Times are in"), j.unit)
	top := container.NewVBox(bar, j.frozen.Container, j.unknown.Container)
	j.content = container.NewBorder(top, container.NewVBox(j.told.Container, j.hint.Container), nil, nil, j.grid)

	h.Session.Subscribe(session.Opened, func() { j.table.kept = nil })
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
	frozen := ""
	if len(d.Frozen) > 0 {
		frozen = fmt.Sprintf("Frozen, and first in every plan: %s", display.List(d.Frozen, 30))
	}
	j.show(j.frozen, frozen, widget.MediumImportance, remedy{"Unfreeze all", j.unfreezeAll})
	j.show(j.unknown, j.table.unknownSentence(), widget.WarningImportance, remedy{"List them…", j.listUnknown})
	j.tell("", remedy{})
	if k := slices.IndexFunc(j.table.notices, ofField(draft.Release, draft.Due)); k >= 0 {
		f := j.table.notices[k]
		j.tell(host.Sentence(f.Error()), remedy{"Show the cell", func() { j.Reveal(f) }})
	}
	j.explain()
}

// show gives a notice its text. One with none takes no room.
func (j *Jobs) show(n *notice, text string, importance widget.Importance, r remedy) {
	n.set(text, importance, r)
	if shown := text != ""; shown != n.Visible() {
		n.Hidden = !shown
		j.content.Refresh()
	}
}

// tell shows a sentence about the last edit, until the next.
func (j *Jobs) tell(text string, r remedy) {
	j.show(j.told, text, widget.WarningImportance, remedy{r.label, func() {
		r.act()
		j.grid.Focus()
	}})
}

// edit is one step of undo.
func (j *Jobs) edit(name string, change func(*draft.Draft)) {
	j.grid.Commit()
	j.editing = true
	defer func() { j.editing = false }()
	j.host.Session.Edit(name, func(d *draft.Draft) {
		change(d)
		reshape.Tidy(d)
		keepMoments(j.host, d)
	})
}
