package editor

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// textColumn is the field of a column that the planner named.
const textColumn draft.Field = "Text"

// column is a column of the table of jobs. The zero value is that of the totals.
type column struct {
	field draft.Field
	index int // of the machine, or of the text
}

// optionalFields are the columns that a job may have once, in the order they are shown.
var optionalFields = slices.Insert(draft.Optional(), 0, draft.JobArticle)

var fieldWords = map[draft.Field]struct{ heading, menu string }{
	draft.JobName:    {"Job", ""},
	draft.JobArticle: {"Article", "Article (for times by article)"},
	draft.Quantity:   {"Quantity", "Quantity (times are then per piece)"},
	draft.Release:    {"Release", "Release (earliest start)"},
	draft.Due:        {"Due", "Due date"},
	draft.Weight:     {"Weight", "Weight (priority when late)"},
	draft.Family:     {"Family", "Family (for changeovers)"},
	draft.Note:       {"Note", "Note"},
}

// allColumns lists every column that the jobs of d can have, shown or not.
func allColumns(d draft.Draft) []column {
	all := []column{{field: draft.JobName}}
	add := func(f draft.Field, count int) {
		for k := range count {
			all = append(all, column{f, k})
		}
	}
	add(draft.JobTime, len(d.Machines))
	for _, f := range optionalFields {
		add(f, 1)
	}
	add(draft.JobSetup, len(d.Machines))
	add(draft.JobWait, len(d.Machines))
	add(textColumn, len(d.Columns))
	return all
}

func (c column) heading(d draft.Draft) string {
	switch c.field {
	case "":
		return "Total"
	case draft.JobTime:
		return reshape.ColumnName(d, c.index)
	case draft.JobSetup:
		return fmt.Sprintf("%s set-up", reshape.ColumnName(d, c.index))
	case draft.JobWait:
		return fmt.Sprintf("%s wait", reshape.ColumnName(d, c.index))
	case textColumn:
		return d.Columns[c.index]
	}
	return fieldWords[c.field].heading
}

// list returns the job's list that holds the column, or nil if a single field does.
func (c column) list(job *draft.Job) *[]string {
	switch c.field {
	case draft.JobTime:
		return &job.Times
	case draft.JobSetup:
		return &job.Setups
	case draft.JobWait:
		return &job.Waits
	case textColumn:
		return &job.Texts
	}
	return nil
}

func (c column) text(job *draft.Job) string {
	if list := c.list(job); list != nil {
		return cellOr(*list, c.index)
	}
	return *job.Text(c.field)
}

// cellOr returns one of a list of cells that may be nil.
func cellOr(cells []string, k int) string {
	if k < len(cells) {
		return cells[k]
	}
	return ""
}

// cell returns the text of job j in the column, to set.
func (c column) cell(d *draft.Draft, j int) *string {
	list := c.list(&d.Jobs[j])
	switch {
	case list == nil:
		return d.Jobs[j].Text(c.field)
	case c.field == textColumn:
		return reshape.Cell(list, c.index, len(d.Columns))
	}
	return reshape.Cell(list, c.index, len(d.Machines))
}

func (c column) used(d draft.Draft) bool {
	for j := range d.Jobs {
		if c.text(&d.Jobs[j]) != "" {
			return true
		}
	}
	return false
}

// always reports whether the column is shown even when it is empty.
func (c column) always() bool {
	return c.field == draft.JobName || c.field == draft.JobTime || c.field == textColumn
}

func (c column) kind() kind {
	switch c.field {
	case draft.JobName, draft.JobArticle, draft.Family, draft.Note, textColumn:
		return freeText
	case draft.Release, draft.Due:
		return moment
	}
	return number
}

func (j *Jobs) columnItems() []*fyne.MenuItem {
	t := &j.table
	item := func(label string, c column) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Checked: t.shows(c), Action: func() { j.toggleColumn(c) }}
	}
	var items []*fyne.MenuItem
	for _, f := range optionalFields {
		items = append(items, item(fieldWords[f].menu, column{field: f}))
	}
	setups, waits := fyne.NewMenu(""), fyne.NewMenu("")
	// A long line has more machines than a menu has room for: those from the cursor on are offered.
	first := max(min(j.machines().From, len(t.draft.Machines)-mostChoices), 0)
	for i := first; i < min(first+mostChoices, len(t.draft.Machines)); i++ {
		setups.Items = append(setups.Items, item(reshape.ColumnName(t.draft, i), column{draft.JobSetup, i}))
		waits.Items = append(waits.Items, item(reshape.ColumnName(t.draft, i), column{draft.JobWait, i}))
	}
	items = append(items,
		&fyne.MenuItem{Label: "Each job's own set-up", ChildMenu: setups},
		&fyne.MenuItem{Label: "Each job's own wait", ChildMenu: waits},
		fyne.NewMenuItemSeparator())
	for k, heading := range t.draft.Columns {
		items = append(items, item(heading, column{textColumn, k}))
	}
	return append(items, fyne.NewMenuItem("Add a text column (customer, drawing)", j.addText))
}

func (j *Jobs) addText() {
	j.edit("Add column", reshape.AddText)
	j.rename(grid.Cell{Col: j.table.width() - 1})
}

// toggleColumn shows an optional column, or removes it. A column is never just
// hidden: what it holds would still steer the plan.
func (j *Jobs) toggleColumn(c column) {
	j.grid.Commit()
	t := &j.table
	if !t.shows(c) {
		t.keep(c)
		j.load()
		cell := grid.Cell{Row: 1, Col: slices.Index(t.columns, c)}
		j.goTo(cell, cell)
		return
	}
	heading := c.heading(t.draft)
	if c.used(t.draft) {
		j.host.Notify(fmt.Sprintf("The column %s was removed with what it held. Undo brings it back.", heading))
	}
	j.edit("Remove column", func(d *draft.Draft) {
		if c.field == textColumn {
			reshape.RemoveText(d, c.index)
			return
		}
		for k := range d.Jobs {
			*c.cell(d, k) = ""
		}
	})
	delete(t.kept, heading)
	j.load()
	j.grid.Focus()
}

// columnsHeaded finds the column under each heading, shown or not. It returns
// nil unless all are known and none is there twice.
func columnsHeaded(d draft.Draft, headings []string) (found []column) {
	all := allColumns(d)
	for _, heading := range headings {
		k := slices.IndexFunc(all, func(c column) bool { return strings.EqualFold(c.heading(d), heading) })
		if k < 0 || slices.Contains(found, all[k]) {
			return nil
		}
		found = append(found, all[k])
	}
	return found
}
