package orders

import (
	"fmt"
	"strings"

	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// Change is what differs in a job that remains.
type Change struct {
	Job   string
	Cells []Cell
}

// Cell is one value of a job, before and after.
type Cell struct{ Header, Old, New string }

// String writes "SO-17 (Quantity 20 → 30)".
func (c Change) String() string {
	cells := make([]string, len(c.Cells))
	for k, cell := range c.Cells {
		cells[k] = fmt.Sprintf("%s %s → %s", cell.Header, orDash(cell.Old), orDash(cell.New))
	}
	return fmt.Sprintf("%s (%s)", c.Job, strings.Join(cells, ", "))
}

func orDash(text string) string {
	if text == "" {
		return "–"
	}
	return text
}

func changedCells(line draft.Draft, before, after *draft.Job) (cells []Cell) {
	add := func(header, old, fresh string, numeric bool) {
		if old != fresh && (!numeric || !value.Same(old, fresh, line.Unit)) {
			cells = append(cells, Cell{header, old, fresh})
		}
	}
	for _, f := range jobFields() {
		isText := f == draft.Family || f == draft.Note || f == draft.JobArticle
		add(string(f), *before.Text(f), *after.Text(f), !isText)
	}
	for i, name := range headers(line.Machines) {
		add(name, at(before.Times, i), at(after.Times, i), true)
		add(fmt.Sprintf("Set-up on %s", name), at(before.Setups, i), at(after.Setups, i), true)
		add(fmt.Sprintf("Wait after %s", name), at(before.Waits, i), at(after.Waits, i), true)
	}
	for i, header := range line.Columns {
		add(header, at(before.Texts, i), at(after.Texts, i), false)
	}
	return cells
}
