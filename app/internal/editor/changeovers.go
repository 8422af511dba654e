package editor

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// The columns of the changeover table.
const (
	colMachine = iota
	colFrom
	colTo
	colTime
)

var changeoverColumns = []struct{ heading, empty, help string }{
	colMachine: {"Machine", "all machines", "The machine that is changed over; empty for all. Under From and To, * stands for any change that is not listed."},
	colFrom:    {"From", "first job", "The job or family that ran before; * for any change not listed; empty for a set-up before the first job."},
	colTo:      {"To", "", "The job or family that runs next, or * for any change not listed."},
	colTime:    {"Time", "0", "How long the change takes. Within a family there is none, unless it is listed."},
}

// changeovers edits the changeover table.
type changeovers struct {
	host   *host.Host
	draft  draft.Draft
	faults map[int]draft.Fault // by row of the draft
	names  map[string]bool     // of jobs and families
	wanted bool                // shown though empty

	on      *widget.Check
	rows    *widget.Button
	grid    *grid.Grid
	message *widget.Label
	body    *fyne.Container
	content *fyne.Container
	// changed has the tab laid out again after a change that is not an edit.
	changed func()
}

func newChangeovers(h *host.Host, changed func()) *changeovers {
	c := &changeovers{host: h, message: &widget.Label{Wrapping: fyne.TextWrapWord}, changed: changed}
	c.grid = grid.New(c)
	c.grid.Numbered, c.grid.Spare = true, true
	c.grid.OnEdited, c.grid.OnPaste, c.grid.Menu = c.onEdited, c.onPaste, c.contextMenu
	c.on = widget.NewCheck("Machines need time between jobs", c.onToggled)
	c.rows = menuButton(h.Window, "Rows", c.rowItems)
	c.body = container.NewBorder(nil, c.message, nil, nil, c.grid)
	c.content = container.NewBorder(labelled(host.Heading("Changeovers"), container.NewBorder(nil, nil, nil, c.rows, c.on)), nil, nil, nil, c.body)
	return c
}

func cellsOf(c *draft.Changeover) []*string { return []*string{&c.Machine, &c.From, &c.To, &c.Time} }

func (c *changeovers) Size() (rows, cols int) {
	return len(c.draft.Changeovers) + 2, len(changeoverColumns)
}

func (c *changeovers) Cell(at grid.Cell) grid.Content {
	content := grid.Content{Number: at.Col == colTime}
	switch k := at.Row - 1; {
	case k < 0:
		content.Text, content.ReadOnly = changeoverColumns[at.Col].heading, true
	case k < len(c.draft.Changeovers):
		content.Text, content.Placeholder = *cellsOf(&c.draft.Changeovers[k])[at.Col], changeoverColumns[at.Col].empty
		content.Faulty = c.faults[k].Cause != nil && c.faultyColumn(k) == at.Col
	case at.Col == colMachine:
		content.Placeholder = "Type to add a row"
	}
	return content
}

// faultyColumn finds the cell that a row's fault is about.
func (c *changeovers) faultyColumn(k int) int {
	row := c.draft.Changeovers[k]
	machine, from, to := strings.TrimSpace(row.Machine), strings.TrimSpace(row.From), strings.TrimSpace(row.To)
	switch {
	case machine != "" && machine != engine.AnyJob && !slices.Contains(machineNames(c.draft), machine):
		return colMachine
	case from != "" && from != engine.AnyJob && !c.names[from]:
		return colFrom
	case to != engine.AnyJob && !c.names[to]:
		return colTo
	default:
		return colTime
	}
}

func (c *changeovers) load(d draft.Draft, faults draft.Faults) {
	c.grid.Cancel()
	c.draft, c.names, c.faults = d, changeoverNames(d), map[int]draft.Fault{}
	for _, f := range faults {
		if f.Field == draft.ChangeoverTime {
			c.faults[f.Row] = f
		}
	}
	c.wanted = c.wanted || len(d.Changeovers) > 0
	c.on.Checked = c.wanted
	c.grid.Refresh()
	host.ShowIf(c.wanted, c.body)
	host.ShowIf(c.wanted, c.rows)
	c.explain()
}

func (c *changeovers) explain() {
	at := c.grid.Current()
	text, importance := changeoverColumns[at.Col].help, widget.MediumImportance
	if len(c.faults) > 0 {
		fault, here := c.faults[at.Row-1]
		if !here {
			fault = c.faults[slices.Min(slices.Collect(maps.Keys(c.faults)))]
		}
		text, importance = fault.Error(), widget.DangerImportance
	}
	if c.message.Text != text {
		c.message.Text, c.message.Importance = text, importance
		c.body.Refresh()
	}
}

func (c *changeovers) reveal(f draft.Fault) {
	c.goTo(grid.Cell{Row: f.Row + 1, Col: c.faultyColumn(f.Row)})
}

func (c *changeovers) goTo(cell grid.Cell) {
	c.grid.Select(cell, cell)
	c.grid.Focus()
}

func (c *changeovers) edit(name string, change func(*draft.Draft)) {
	c.grid.Commit()
	c.host.Session.Edit(name, change)
}

func (c *changeovers) onToggled(on bool) {
	if on {
		c.addDefault()
		return
	}
	if len(c.draft.Changeovers) > 0 {
		c.host.Notify("The changeovers were removed. Undo brings them back.")
	}
	c.edit("Remove changeovers", func(d *draft.Draft) { d.Changeovers = nil })
	c.wanted = false
	c.changed()
}

func (c *changeovers) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	c.edit(string(how), func(d *draft.Draft) {
		if rows, _ := filledSize(block); rows > 0 {
			d.Changeovers = append(d.Changeovers, make([]draft.Changeover, max(0, at.Row+rows-1-len(d.Changeovers)))...)
		}
		for r, texts := range block {
			if k := at.Row + r - 1; k >= 0 && k < len(d.Changeovers) {
				for col, cell := range cellsOf(&d.Changeovers[k])[at.Col:min(at.Col+len(texts), len(changeoverColumns))] {
					*cell = c.spell(how, at.Col+col, texts[col])
				}
			}
		}
		d.Changeovers = slices.DeleteFunc(d.Changeovers, func(row draft.Changeover) bool { return row == draft.Changeover{} })
	})
}

// spell gives a name the capitals that it has on the Jobs tab, and completes one
// whose first letters fit no other.
func (c *changeovers) spell(how grid.Change, col int, text string) string {
	if col == colTime || text == "" || text == engine.AnyJob || col != colMachine && c.names[text] {
		return text
	}
	names := slices.DeleteFunc(c.choices(col), func(name string) bool { return !strings.HasPrefix(strings.ToLower(name), strings.ToLower(text)) })
	same := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, text) })
	switch {
	case slices.Contains(names, text):
	case same >= 0:
		return names[same]
	case len(names) == 1 && how == grid.Typing:
		return names[0]
	}
	return text
}

// choices lists what a column usually holds: machines, or families and the jobs without one.
func (c *changeovers) choices(col int) []string {
	if col == colMachine {
		return machineNames(c.draft)
	}
	var names []string
	seen := map[string]bool{}
	for j, family := range families(c.draft) {
		if name := cmp.Or(family, jobName(c.draft, j)); !seen[name] && !c.draft.Jobs[j].Blank() {
			names, seen[name] = append(names, name), true
		}
	}
	return names
}
