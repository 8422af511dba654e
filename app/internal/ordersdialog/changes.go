package ordersdialog

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/planning/orders"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// changeTable lists the new, changed and gone orders, with a row for each changed cell.
type changeTable struct {
	rows  [][]string // the first holds the headings
	fresh int        // the rows up to this one are new orders
}

var headings = []string{"Change", "Order", "Article", "Quantity", "Due", "What changed"}

const quantityHeading = 3

func (t *changeTable) load(before draft.Draft, u orders.Update) {
	old, now := jobsByName(before), jobsByName(u.Draft)
	t.rows, t.fresh = [][]string{slices.Clone(headings)}, len(u.New)
	add := func(change, name string, job draft.Job, what string) {
		t.rows = append(t.rows, []string{change, name, job.Article, job.Quantity, readable(job.Due), what})
	}
	for _, name := range u.New {
		add("New", name, now[name], "")
	}
	for _, c := range u.Changed {
		for _, cell := range c.Cells {
			add("Changed", c.Job, now[c.Job], describe(cell))
		}
	}
	for _, name := range u.Gone {
		add("Gone", name, old[name], "")
	}
	for col := len(headings) - 1; col > 1; col-- {
		if !slices.ContainsFunc(t.rows[1:], func(row []string) bool { return row[col] != "" }) {
			for r := range t.rows {
				t.rows[r] = slices.Delete(t.rows[r], col, col+1)
			}
		}
	}
}

func jobsByName(d draft.Draft) map[string]draft.Job {
	jobs := make(map[string]draft.Job, len(d.Jobs))
	for _, job := range d.Jobs {
		jobs[strings.TrimSpace(job.Name)] = job
	}
	return jobs
}

func describe(cell orders.Cell) string {
	switch {
	case cell.Old == "":
		return fmt.Sprintf("%s is now %s", cell.Header, readable(cell.New))
	case cell.New == "":
		return fmt.Sprintf("%s was %s", cell.Header, readable(cell.Old))
	}
	return fmt.Sprintf("%s: %s, was %s", cell.Header, readable(cell.New), readable(cell.Old))
}

// readable gives a date its weekday, which shows at once if day and month were swapped.
func readable(text string) string {
	date, timed, err := value.Moment(text)
	switch {
	case err != nil:
		return text
	case timed:
		return display.Moment(date)
	}
	return display.Day(date)
}

func (t *changeTable) Size() (rows, cols int) { return len(t.rows), len(t.rows[0]) }

func (t *changeTable) Cell(at grid.Cell) grid.Content {
	return grid.Content{
		Text: t.rows[at.Row][at.Col], ReadOnly: true, Number: t.rows[0][at.Col] == headings[quantityHeading],
		Marked: at.Col == 0 && at.Row > 0 && at.Row <= t.fresh,
	}
}
