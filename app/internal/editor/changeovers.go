package editor

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/engine"
	"flowshop/internal/text/words"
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

// tableColumn holds the words of a column: its heading, what an empty cell means and what it is for.
type tableColumn struct{ heading, empty, help string }

var changeoverColumns = []tableColumn{
	colMachine: {"Machine", "all machines",
		"The machine or stage that is changed over; empty for all. Under From and To, * stands for any other change."},
	colFrom: {"From", "first job",
		"The job or family that ran before; * for any change not listed; empty for a set-up before the first job."},
	colTo:   {"To", "", "The job or family that runs next, or * for any change not listed."},
	colTime: {"Time", "0", "How long the change takes. Within a family there is none, unless it is listed."},
}

// changeovers edits the changeover table.
type changeovers struct {
	*table
	dormant map[string]bool // folded names that no order has at present
	wanted  bool            // shown though empty

	on      *widget.Check
	rows    *widget.Button
	content *fyne.Container
}

func newChangeovers(l *Line) *changeovers {
	c := &changeovers{}
	c.table = newTable(l, c)
	c.grid.Numbered, c.grid.Spare = true, true
	c.grid.OnEdited, c.grid.OnPaste, c.grid.Menu = c.onEdited, c.onPaste, c.contextMenu
	c.on = widget.NewCheck("Machines need time between jobs", c.onToggled)
	c.rows = menuButton(l.host, "Rows", c.rowItems)
	c.content = container.NewBorder(container.NewBorder(nil, nil, nil, c.rows, c.on), nil, nil, nil, c.body)
	return c
}

func cellsOf(c *draft.Changeover) []*string { return []*string{&c.Machine, &c.From, &c.To, &c.Time} }

func (c *changeovers) Size() (rows, cols int) {
	return len(c.draft.Changeovers) + 2, len(changeoverColumns)
}

func (c *changeovers) cell(at grid.Cell) grid.Content {
	content := grid.Content{Number: at.Col == colTime}
	switch k := at.Row - 1; {
	case k < 0:
		content.Text, content.ReadOnly = changeoverColumns[at.Col].heading, true
	case k < len(c.draft.Changeovers):
		content.Text, content.Placeholder = *cellsOf(&c.draft.Changeovers[k])[at.Col], changeoverColumns[at.Col].empty
		content.Marked = (at.Col == colFrom || at.Col == colTo) && c.dormant[words.Fold(content.Text)]
	case at.Col == colMachine:
		content.Placeholder = "Type to add a row"
	}
	return content
}

func (c *changeovers) help(at grid.Cell) string { return changeoverColumns[at.Col].help }

// cellOf finds the cell that a row's fault or notice is about.
func (c *changeovers) cellOf(f draft.Fault) (grid.Cell, bool) {
	if f.Field != draft.ChangeoverTime {
		return grid.Cell{}, false
	}
	row, at := c.draft.Changeovers[f.Row], grid.Cell{Row: f.Row + 1, Col: colTime}
	machine := words.Fold(row.Machine)
	known := slices.ContainsFunc(reshape.LineNames(c.draft), func(name string) bool { return words.Fold(name) == machine })
	switch {
	case !known && machine != "" && machine != engine.AnyJob:
		at.Col = colMachine
	case strings.TrimSpace(row.To) == "":
		at.Col = colTo
	case !isTime(row.Time):
	case c.dormant[words.Fold(row.From)]:
		at.Col = colFrom
	case c.dormant[words.Fold(row.To)]:
		at.Col = colTo
	}
	return at, true
}

func (c *changeovers) load(d draft.Draft, faults, notices draft.Faults) {
	c.draft, c.dormant = d, dormantNames(d)
	c.wanted = c.wanted || len(d.Changeovers) > 0
	c.on.Checked, c.body.Hidden, c.rows.Hidden = c.wanted, !c.wanted, !c.wanted
	c.show(faults, notices)
}

// dormantNames returns, folded, the names of changeovers that no job, family or article has.
func dormantNames(d draft.Draft) map[string]bool {
	dormant := map[string]bool{}
	for _, c := range d.Changeovers {
		dormant[words.Fold(c.From)], dormant[words.Fold(c.To)] = true, true
	}
	inUse := slices.Concat([]string{"", engine.AnyJob}, reshape.JobNames(d), reshape.Families(d))
	for _, a := range d.Articles {
		inUse = append(inUse, a.Family)
	}
	for _, name := range inUse {
		delete(dormant, words.Fold(name))
	}
	return dormant
}

func (c *changeovers) onToggled(on bool) {
	if on {
		c.addDefault()
		return
	}
	if len(c.draft.Changeovers) > 0 {
		c.line.host.Notify("The changeovers were removed. Undo brings them back.")
	}
	c.line.edit("Remove changeovers", func(d *draft.Draft) { d.Changeovers = nil })
	c.wanted = false
	c.line.load()
}

func (c *changeovers) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	c.write(how, func(d *draft.Draft, cells *written) {
		d.Changeovers = append(d.Changeovers, make([]draft.Changeover, rowsToAdd(at, block, len(d.Changeovers)))...)
		machines, names := c.choices(colMachine), c.choices(colFrom)
		jobs := reshape.Set(reshape.JobNames(*d))
		eachCell(at, block, len(d.Changeovers), len(changeoverColumns), func(row, col int, text string) {
			cell := cellsOf(&d.Changeovers[row])[col]
			switch {
			case col == colTime:
				cells.set(cell, number, text)
			case col == colMachine:
				*cell = complete(how, text, machines)
			case jobs[text]:
				*cell = text
			default:
				*cell = complete(how, text, names)
			}
		})
	})
}

// choices lists what a column usually holds: machines, or families and the jobs without one.
func (c *changeovers) choices(col int) []string {
	if col == colMachine {
		return reshape.LineNames(c.draft)
	}
	var names []string
	seen, byArticle := map[string]bool{"": true}, map[string]string{}
	add := func(name string) {
		if !seen[name] {
			names, seen[name] = append(names, name), true
		}
	}
	for _, a := range c.draft.Articles {
		byArticle[words.Fold(a.Name)] = strings.TrimSpace(a.Family)
		add(strings.TrimSpace(a.Family))
	}
	for j, family := range reshape.Families(c.draft) {
		if job := c.draft.Jobs[j]; !job.Blank() {
			add(cmp.Or(family, byArticle[words.Fold(job.Article)], reshape.JobName(c.draft, j)))
		}
	}
	return names
}
