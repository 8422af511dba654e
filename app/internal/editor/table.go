package editor

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// tableModel is a list of the line as a grid.
type tableModel interface {
	Size() (rows, cols int)
	cell(grid.Cell) grid.Content
	// cellOf finds the cell of a fault or a notice, if it has one in this table.
	cellOf(draft.Fault) (at grid.Cell, found bool)
	help(grid.Cell) string
}

// table is a grid on the Line tab with its faults marked, and a line beneath it
// that says what is wrong or else what the cell is for.
type table struct {
	line            *Line
	model           tableModel
	draft           draft.Draft
	faults, notices map[grid.Cell]draft.Fault

	grid    *grid.Grid
	message *widget.Label
	body    *fyne.Container
	onHelp  func(string) // If it is set, the message is kept for faults.
}

func newTable(l *Line, model tableModel) *table {
	t := &table{line: l, model: model, message: &widget.Label{Wrapping: fyne.TextWrapWord}}
	t.grid = grid.New(t)
	t.grid.OnSelected = func() {
		l.typedIn = t.grid
		t.explain()
		if t.onHelp != nil {
			t.onHelp(model.help(t.grid.Current()))
		}
	}
	t.body = container.NewBorder(nil, t.message, nil, nil, t.grid)
	return t
}

func (t *table) Size() (rows, cols int) { return t.model.Size() }

func (t *table) Cell(at grid.Cell) grid.Content {
	c := t.model.cell(at)
	_, c.Faulty = t.faults[at]
	_, noticed := t.notices[at]
	c.Marked = c.Marked || noticed
	return c
}

// show is called once the model has taken in the table's draft.
func (t *table) show(faults, notices draft.Faults) {
	byCell := func(all draft.Faults) map[grid.Cell]draft.Fault {
		found := map[grid.Cell]draft.Fault{}
		for _, f := range slices.Backward(all) {
			if at, ok := t.model.cellOf(f); ok {
				found[at] = f
			}
		}
		return found
	}
	t.grid.Cancel()
	t.faults, t.notices = byCell(faults), byCell(notices)
	t.grid.Refresh()
	t.explain()
}

func (t *table) explain() {
	at := t.grid.Current()
	text, importance := t.model.help(at), widget.MediumImportance
	switch {
	case len(t.faults) > 0:
		text, importance = nearest(t.faults, at), widget.DangerImportance
	case len(t.notices) > 0:
		text, importance = nearest(t.notices, at), widget.WarningImportance
	}
	if t.message.Text != text {
		t.message.Text, t.message.Importance = text, importance
		t.message.Hidden = t.onHelp != nil && importance == widget.MediumImportance
		t.body.Refresh()
	}
}

// nearest returns the fault of a cell, or else the first.
func nearest(faults map[grid.Cell]draft.Fault, at grid.Cell) string {
	if _, here := faults[at]; !here {
		at = slices.MinFunc(slices.Collect(maps.Keys(faults)), byRows)
	}
	return host.Sentence(faults[at].Error())
}

// icon marks the tab of a table that needs a look.
func (t *table) icon() fyne.Resource {
	switch {
	case len(t.faults) > 0:
		return theme.NewErrorThemedResource(theme.ErrorIcon())
	case len(t.notices) > 0:
		return theme.NewWarningThemedResource(theme.WarningIcon())
	}
	return nil
}

func (t *table) reveal(f draft.Fault) {
	if at, ok := t.model.cellOf(f); ok {
		t.goTo(at)
	}
}

func (t *table) goTo(cell grid.Cell) {
	t.grid.Select(cell, cell)
	t.grid.Focus()
	t.line.scrollTo(t.body)
}

// write is one step of undo, in which change sets cells.
func (t *table) write(how grid.Change, change func(*draft.Draft, *written)) {
	t.grid.Commit()
	t.line.speller.edit(string(how), how, change)
}

// removeItem offers to remove those of the table's rows that are selected.
func (t *table) removeItem(rows int, remove func(*draft.Draft, reshape.Run)) *fyne.MenuItem {
	s := t.grid.Selection()
	selected := reshape.Run{From: max(s.First.Row-1, 0), To: min(s.Last.Row, rows)}
	return &fyne.MenuItem{Label: "Remove the selected rows", Disabled: selected.Count() == 0, Action: func() {
		t.line.edit("Remove rows", func(d *draft.Draft) { remove(d, selected) })
		t.goTo(s.First)
	}}
}

// mostChoices keeps a menu on the screen, and a list of all pairs short enough to fill in.
const mostChoices = 20

// chooseItem offers names for the current cell.
func (t *table) chooseItem(names []string) *fyne.MenuItem {
	at, menu := t.grid.Current(), fyne.NewMenu("")
	for _, name := range names[:min(len(names), mostChoices)] {
		menu.Items = append(menu.Items, fyne.NewMenuItem(name, func() {
			t.grid.OnEdited(grid.Typing, at, [][]string{{name}})
		}))
	}
	return &fyne.MenuItem{Label: "Choose", ChildMenu: menu}
}

// eachCell visits the cells of a block that fall on the rows and columns of a
// table, whose rows are counted from below the headings.
func eachCell(at grid.Cell, block [][]string, rows, cols int, visit func(row, col int, text string)) {
	for r, texts := range block {
		for c, text := range texts {
			if row, col := at.Row+r-1, at.Col+c; row >= 0 && row < rows && col < cols {
				visit(row, col, text)
			}
		}
	}
}

// rowsToAdd says how many rows a table lacks for the filled part of a block.
func rowsToAdd(at grid.Cell, block [][]string, has int) int {
	rows, _ := filledSize(block)
	if rows == 0 {
		return 0
	}
	return max(at.Row+rows-1-has, 0)
}

// complete gives a name the capitals that it has elsewhere, and completes a typed
// one whose first letters fit no other.
func complete(how grid.Change, text string, known []string) string {
	if text == "" || slices.Contains(known, text) {
		return text
	}
	var starting []string
	for _, name := range known {
		if strings.EqualFold(name, text) {
			return name
		}
		if strings.HasPrefix(strings.ToLower(name), strings.ToLower(text)) {
			starting = append(starting, name)
		}
	}
	if len(starting) == 1 && how == grid.Typing {
		return starting[0]
	}
	return text
}

func byRows(a, b grid.Cell) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) }
