package results

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/rowtable"
	"flowshop/io/report"
)

// row is a line of the table.
type row struct {
	index int // in the document's plans; -1 for the baseline and for failures
	state state
	cells []rowtable.Cell
}

type state int

const (
	timed state = iota
	outOfDate
	failed
)

// sorting is the planner's choice of column; with none, the best plan is first.
type sorting struct {
	title      string
	descending bool
}

func (s sorting) apply(plans []report.Plan, columns []column) {
	k := slices.IndexFunc(columns, func(c column) bool { return c.Title == s.title })
	slices.SortStableFunc(plans, func(a, b report.Plan) int {
		if s.descending {
			a, b = b, a
		}
		switch {
		case k >= 0 && columns[k].value != nil:
			return cmp.Compare(columns[k].value(a), columns[k].value(b))
		case k >= 0:
			return cmp.Compare(columns[k].text(a), columns[k].text(b))
		case a.Schedule.Better(b.Schedule):
			return -1
		case b.Schedule.Better(a.Schedule):
			return 1
		}
		return 0
	})
}

func (s sorting) headers(columns []column) []rowtable.Column {
	headers := make([]rowtable.Column, len(columns))
	for k, c := range columns {
		switch headers[k] = c.Column; {
		case c.Title == s.title && s.descending:
			headers[k].Title += " ↓"
		case c.Title == s.title:
			headers[k].Title += " ↑"
		}
	}
	return headers
}

// listRows puts failures first, where they are seen, then the plans that fit,
// then by name alone those that do not.
func (p *Panel) listRows() ([]column, []row) {
	s := p.host.Session
	columns := []column{{Column: rowtable.Column{Title: planTitle}}, {Column: rowtable.Column{Title: "Finish (makespan)"}}, {Column: rowtable.Column{Title: remarksTitle}}}
	var plans []report.Plan
	if r := s.Report(); r != nil {
		columns, plans = columnsFor(r), r.WithBaseline()
		p.sorting.apply(plans, columns)
	}
	var rows []row
	untimed := func(r row, importance widget.Importance, name, word, remarks string) {
		r.cells = make([]rowtable.Cell, len(columns))
		for k, text := range map[int]string{0: name, 1: word, len(columns) - 1: remarks} {
			r.cells[k] = rowtable.Cell{Text: text, Importance: importance}
		}
		rows = append(rows, r)
	}
	for _, f := range s.Status().Failures {
		untimed(row{index: -1, state: failed}, widget.DangerImportance, f.Name, "failed", f.Err.Error())
	}
	for _, plan := range plans {
		r := row{index: plan.Index}
		for _, c := range columns {
			r.cells = append(r.cells, c.cell(plan))
		}
		rows = append(rows, r)
	}
	for k, plan := range s.Document().Plans {
		if plan.OutOfDate {
			untimed(row{index: k, state: outOfDate}, widget.WarningImportance, plan.Name, "out of date", "")
		}
	}
	if last := len(columns) - 1; !slices.ContainsFunc(rows, func(r row) bool { return r.cells[last].Text != "" }) {
		columns = columns[:last] // no remarks
	}
	return columns, rows
}
