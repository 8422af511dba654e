package workbook

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/report"
)

// compare adds a table of the plans, notes on it, and a chart that reads it.
func (p *summaryPage) compare() {
	plans := p.report.WithBaseline()
	rows, top := p.comparison(plans), len(p.rows)+2
	p.rows = append(p.rows, rows...)
	p.add(xlsx.Text(p.gapNote()).As(xlsx.Remark).Wide())
	p.remarks(plans)
	p.chart(plans, rows, top)
}

// remarks names together the plans that have the same.
func (p *summaryPage) remarks(plans []report.Plan) {
	names := map[string][]string{}
	for _, q := range plans {
		names[q.Remarks()] = append(names[q.Remarks()], q.Name)
	}
	for _, q := range plans {
		if remarks := q.Remarks(); remarks != "" && names[remarks] != nil {
			p.add(xlsx.Text(strings.Join(names[remarks], ", ") + ": " + remarks + ".").As(xlsx.Remark).Wide())
			delete(names, remarks)
		}
	}
}

// chart draws the goal from the comparison, whose first plan is on the sheet's row top.
func (p *summaryPage) chart(plans []report.Plan, rows [][]cell, top int) {
	goal := slices.IndexFunc(rows[0], func(c cell) bool { return c.Text == goalTitles[p.in.Objective()] })
	cells := func(column int) string { return xlsx.Column(string(Summary), column+1, top, len(plans)) }
	bars := xlsx.Series{
		Name:   xlsx.Texts{Cells: xlsx.Column(string(Summary), goal+1, top-1, 1), Values: []string{rows[0][goal].Text}},
		Values: xlsx.Numbers{Cells: cells(goal)}, Color: xlsx.PaleColor,
	}
	chart := &xlsx.Chart{Kind: xlsx.BarChart, Categories: xlsx.Texts{Cells: cells(0)}, Axis: xlsx.Axis{Hidden: true, Min: new(0.0)}}
	for k, q := range plans {
		chart.Categories.Values = append(chart.Categories.Values, q.Name)
		bars.Values.Values = append(bars.Values.Values, rows[k+1][goal].Number)
		bars.Labels = append(bars.Labels, xlsx.Label{Bar: k, Text: p.durationText(q.Schedule.Objective()), Place: xlsx.AfterBar})
		if q.Index == p.plan.Index {
			bars.Accents = []int{k}
		}
	}
	if longest := slices.Max(bars.Values.Values); longest > 0 {
		chart.Axis.Max = new(1.2 * longest) // leaves room for its label
	}
	chart.Series = []xlsx.Series{bars}
	title := rows[0][goal].Text + " of each plan: shorter is better"
	p.section(title)
	p.rows = append(p.rows, xlsx.Figure{About: title, Width: 92, Height: 2 + len(plans), Chart: chart}.Rows()...)
}

var goalTitles = map[engine.Objective]string{engine.Makespan: "Makespan", engine.Flowtime: "Flow time", engine.Tardiness: "Lateness"}

func (p *summaryPage) comparison(plans []report.Plan) [][]cell {
	in := p.in
	rows := collect(table(plans, []column[report.Plan]{
		{"Plan", true, func(q report.Plan) cell { return xlsx.Name(q.Name).Wrapped() }},
		{"Finish", in.Calendar() != nil, func(q report.Plan) cell { return p.end(q.Schedule.Makespan) }},
		{goalTitles[engine.Makespan], true, func(q report.Plan) cell { return p.duration(q.Schedule.Makespan) }},
		{goalTitles[engine.Flowtime], true, func(q report.Plan) cell { return p.duration(q.Schedule.Flowtime) }},
		{goalTitles[engine.Tardiness], in.HasDueDates() || in.Objective() == engine.Tardiness, func(q report.Plan) cell { return p.duration(q.Schedule.Tardiness) }},
		{"Late jobs", in.HasDueDates(), func(q report.Plan) cell { return xlsx.Count(q.Schedule.LateJobs) }},
		{"Changeovers", p.has(engine.RuleChangeover), func(q report.Plan) cell { return p.duration(q.Schedule.Changeover) }},
		{"Blocked", p.has(engine.RuleBlocking), func(q report.Plan) cell { return p.duration(q.Schedule.Blocked) }},
		{"Saves", true, func(q report.Plan) cell {
			if q.Index < 0 {
				return xlsx.Blank()
			}
			return xlsx.Percent(q.SavedPercent, 1)
		}},
		{"Gap", p.report.Target > 0, func(q report.Plan) cell { return xlsx.Percent(q.Gap, 2) }},
		{"Run time", slices.ContainsFunc(plans, func(q report.Plan) bool { return q.Seconds > 0 }), func(q report.Plan) cell {
			if q.Seconds == 0 {
				return xlsx.Blank()
			}
			return xlsx.Number(q.Seconds, `[<0.001]"< 1 ms";#,##0.000" s"`, 9)
		}},
	}))
	if k := slices.IndexFunc(plans, func(q report.Plan) bool { return q.Index == p.plan.Index }); k >= 0 {
		for at, c := range rows[k+1] {
			rows[k+1][at] = c.As(xlsx.Strong).Filled(xlsx.TintColor)
		}
	}
	return rows
}

func (p *summaryPage) gapNote() string {
	note := fmt.Sprintf("Saves compares the %s with that of the jobs as listed.", p.goalName())
	if r := p.report; r.Target > 0 {
		note += fmt.Sprintf(" Gap compares it with the %s, %s.", r.Reference, p.durationText(r.Target))
	}
	return note
}
