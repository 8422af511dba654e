package workbook

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// compare adds a table of the plans, notes on it, and a chart that reads it.
func (p *summaryPage) compare() {
	plans := slices.Concat(p.report.WithBaseline(), p.report.Others)
	shared := tables.Without(tables.Plans(p.report, plans), tables.Remarks)
	rows, top := collect(table(plans, columnsOf(shared, p.stylePlan))), len(p.rows)+2
	p.rows = append(p.rows, rows...)
	for _, c := range tables.Only(shared, tables.Saves, tables.Gap) {
		p.remark(fmt.Sprintf("%s: %s", c.Title, c.About))
	}
	if len(p.report.Others) > 0 {
		p.remark("A plan with a note in brackets was made for other data, which differs as the note says.")
	}
	p.remarks(plans)
	goal := slices.IndexFunc(shared, func(c tables.Column[report.Plan]) bool { return c.ID == tables.GoalColumn(p.in) })
	p.chart(plans, rows, top, goal)
}

func (p *summaryPage) stylePlan(id tables.ID, q report.Plan, c cell) cell {
	if id == tables.PlanName {
		c = wrappedName(q.Title())
	}
	if id == tables.Gap && c.Text == "" {
		c = xlsx.Percent(q.Gap, 2)
	}
	if q.Index == p.plan.Index {
		c = c.As(xlsx.Strong).Filled(xlsx.TintColor)
	}
	return c
}

// remarks names together the plans that have the same.
func (p *summaryPage) remarks(plans []report.Plan) {
	names := map[string][]string{}
	for _, q := range plans {
		names[q.Remarks()] = append(names[q.Remarks()], q.Name)
	}
	for _, q := range plans {
		if remarks := q.Remarks(); remarks != "" && names[remarks] != nil {
			p.remark(fmt.Sprintf("%s: %s.", strings.Join(names[remarks], ", "), remarks))
			delete(names, remarks)
		}
	}
}

// chart draws the goal from a column of the comparison, whose first plan is on the sheet's row top.
func (p *summaryPage) chart(plans []report.Plan, rows [][]cell, top, goal int) {
	cells := func(column int) string { return xlsx.Column(summarySheet, column+1, top, len(plans)) }
	figure, name := display.FigureOf(p.in.Objective()), rows[0][goal].Text
	bars := xlsx.Series{
		Name:   xlsx.Texts{Cells: xlsx.Column(summarySheet, goal+1, top-1, 1), Values: []string{name}},
		Values: xlsx.Numbers{Cells: cells(goal)}, Look: xlsx.Look{Color: xlsx.PaleColor},
	}
	chart := &xlsx.Chart{
		Kind: xlsx.BarChart, Categories: xlsx.Texts{Cells: cells(0)}, Axis: xlsx.Axis{Hidden: true, Min: new(0.0)},
	}
	for k, q := range plans {
		label := shownText(tables.FigureCell(figure, q.Schedule))
		chart.Categories.Values = append(chart.Categories.Values, q.Title())
		bars.Values.Values = append(bars.Values.Values, rows[k+1][goal].Number)
		bars.Labels = append(bars.Labels, xlsx.Label{Bar: k, Text: label, Place: xlsx.AfterBar})
		if q.Index == p.plan.Index {
			bars.Points = []xlsx.Point{{Bar: k, Look: xlsx.Look{Color: xlsx.AccentColor}}}
		}
	}
	if longest := slices.Max(bars.Values.Values); longest > 0 {
		chart.Axis.Max = new(1.2 * longest) // This leaves room for its label.
	}
	chart.Series = []xlsx.Series{bars}
	title := fmt.Sprintf("%s of each plan: shorter is better", name)
	p.section(title)
	p.rows = append(p.rows, xlsx.Figure{About: title, Width: 92, Height: 2 + len(plans), Chart: chart}.Rows()...)
}
