package results

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/rowtable"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

type column = tables.Column[report.Plan]

// row is a line of the table.
type row struct {
	index int // in the document's plans; -1 for the baseline and for failures
	state state
	cells []rowtable.Cell
	note  string // why a method failed, or how a plan's data differs
}

type state int

const (
	timed     state = iota
	otherData       // a kept plan, with the figures of the data it was made for
	outOfDate
	failed
)

// sorting is the planner's choice of column; with none, the best plan is first.
type sorting struct {
	by         tables.ID
	descending bool
}

func (s sorting) apply(plans []report.Plan, columns []column) {
	k := slices.IndexFunc(columns, func(c column) bool { return c.ID == s.by })
	slices.SortStableFunc(plans, func(a, b report.Plan) int {
		if s.descending {
			a, b = b, a
		}
		switch {
		case k >= 0 && columns[k].Numeric:
			return cmp.Compare(columns[k].Cell(a).Value(), columns[k].Cell(b).Value())
		case k >= 0:
			return cmp.Compare(columns[k].Cell(a).String(), columns[k].Cell(b).String())
		default:
			return a.Schedule.Compare(b.Schedule)
		}
	})
}

func (s sorting) headers(columns []column) []rowtable.Column {
	headers := make([]rowtable.Column, len(columns))
	for k, c := range columns {
		headers[k] = rowtable.Column{Title: c.Title, About: c.About}
		if c.Numeric {
			headers[k].Align = fyne.TextAlignTrailing
		}
		switch {
		case s.by == "":
		case c.ID == s.by && s.descending:
			headers[k].Title += " ↓"
		case c.ID == s.by:
			headers[k].Title += " ↑"
		}
	}
	return headers
}

// listRows puts failures first, where they are seen, then the plans that fit,
// then the kept plans for other data, then by name alone those that are left.
func (p *Panel) listRows() ([]column, []row) {
	s := p.host.Session
	columns := []column{{ID: tables.PlanName, Title: "Plan"}, {Title: display.Finish.Name, Numeric: true}}
	var plans, others []report.Plan
	if r := s.Report(); r != nil {
		plans, others = r.WithBaseline(), r.Others
		columns = tables.Without(tables.Plans(r, slices.Concat(plans, others)), tables.Makespan)
		p.sorting.apply(plans, columns)
	}
	var rows []row
	for _, f := range s.Status().Failures {
		r := row{index: -1, state: failed, note: f.Err.Error()}
		r.cells = untimedCells(len(columns), widget.DangerImportance, f.Name, "failed")
		rows = append(rows, r)
	}
	for _, plan := range plans {
		rows = append(rows, row{index: plan.Index, state: timed, cells: planCells(plan, columns)})
	}
	for _, plan := range others {
		rows = append(rows, row{index: plan.Index, state: otherData, cells: planCells(plan, columns), note: plan.Mark()})
	}
	for k, plan := range s.Document().Plans {
		if !slices.ContainsFunc(rows, func(r row) bool { return r.index == k }) {
			cells := untimedCells(len(columns), widget.WarningImportance, plan.Name, "out of date")
			rows = append(rows, row{index: k, state: outOfDate, cells: cells})
		}
	}
	return columns, rows
}

func untimedCells(columns int, importance widget.Importance, name, state string) []rowtable.Cell {
	cells := make([]rowtable.Cell, columns)
	cells[0] = rowtable.Cell{Text: name, Importance: importance}
	cells[1] = rowtable.Cell{Text: state, Importance: importance}
	return cells
}

func planCells(p report.Plan, columns []column) []rowtable.Cell {
	cells := make([]rowtable.Cell, len(columns))
	for k, c := range columns {
		cell := c.Cell(p)
		cells[k].Text = cell.String()
		if cell.Alarm {
			cells[k].Importance = widget.DangerImportance
		}
		if c.ID == tables.PlanName {
			cells[k] = nameCell(p)
		}
	}
	return cells
}

func nameCell(p report.Plan) rowtable.Cell {
	switch {
	case p.OutOfDate:
		return rowtable.Cell{Text: p.Title(), Importance: widget.WarningImportance}
	case p.HandOut:
		return rowtable.Cell{Text: fmt.Sprintf("%s (to hand out)", p.Name), Bold: true}
	case p.Kept && p.Method != "":
		return rowtable.Cell{Text: fmt.Sprintf("%s (kept)", p.Name)}
	default:
		return rowtable.Cell{Text: p.Name}
	}
}
