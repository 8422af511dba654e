package editor

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

var columnLabels = map[draft.Field]string{
	draft.Quantity: "Quantity (times are then per piece)",
	draft.Release:  "Release (earliest start)",
	draft.Due:      "Due date",
	draft.Weight:   "Weight (priority when late)",
	draft.Family:   "Family (for changeovers)",
	draft.Note:     "Note",
}

func (j *Jobs) columnItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, f := range draft.Optional() {
		items = append(items, &fyne.MenuItem{Label: columnLabels[f], Checked: j.table.shows(f), Action: func() { j.toggleColumn(f) }})
	}
	return items
}

// toggleColumn shows an optional column, or removes it. A column is never just
// hidden: what it holds would still steer the plan.
func (j *Jobs) toggleColumn(f draft.Field) {
	j.grid.Commit()
	t := &j.table
	if !t.shows(f) {
		t.optional = append(t.optional, f)
		j.load()
		cell := grid.Cell{Row: 1, Col: t.column(f)}
		j.goTo(cell, cell)
		return
	}
	if t.draft.Uses(f) {
		j.host.Notify(fmt.Sprintf("The %s column was removed with what it held. Undo brings it back.", strings.ToLower(string(f))))
	}
	j.edit("Remove column", func(d *draft.Draft) {
		for k := range d.Jobs {
			*d.Jobs[k].Text(f) = ""
		}
	})
	t.optional = slices.DeleteFunc(t.optional, func(shown draft.Field) bool { return shown == f })
	j.load()
	j.grid.Focus()
}
