package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/io/report"
)

// summaryPage builds the first sheet from top to bottom.
type summaryPage struct {
	*book
	rows    [][]cell
	columns int // of the comparison, which is the widest table
	// The rows, counted from 1, of the comparison's header and of its chart.
	comparisonAt, chartAt int
}

func (b *book) summary() sheet {
	p := &summaryPage{book: b}
	// The page lists the other sheets, so it is built only when they are known.
	build := sync.OnceFunc(p.build)
	return sheet{
		name: string(Summary), minWidth: 12, decorate: p.addChart,
		rows: func(yield func([]cell) bool) {
			build()
			slices.Values(p.rows)(yield)
		},
	}
}

func (p *summaryPage) build() {
	in, comparison := p.in, p.comparison()
	p.columns = len(comparison[0])
	p.add(text(p.title()).as(title))
	p.add(text(display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit) + ". Goal: " + display.Goal(in.Objective()) + ".").as(remark))
	p.section("Plan: " + p.plan.Name)
	p.figures()
	p.section("Order of the jobs")
	p.add(text(p.order()).as(prose).wrapped().across(p.columns))
	p.guide()
	p.section("Plans compared")
	p.comparisonAt = len(p.rows) + 1
	p.rows = append(p.rows, comparison...)
	p.add(text(p.gapNote()).as(remark).wrapped().across(p.columns))
	p.chartAt = len(p.rows) + 2
	p.rows = append(p.rows, make([][]cell, p.chartRows()+2)...)
	p.section("Machines")
	p.rows = append(p.rows, p.machines()...)
}

func (p *summaryPage) add(row ...cell) { p.rows = append(p.rows, row) }

func (p *summaryPage) section(name string) {
	p.add()
	p.add(text(name).as(heading))
}

func (p *summaryPage) figures() {
	in, s := p.in, p.plan.Schedule
	figure := func(shown bool, label string, value cell, meaning string) {
		if shown {
			p.add(text(label), value.as(strong), text(meaning).as(remark).wrapped().across(p.columns-2))
		}
	}
	if in.Calendar() != nil {
		const withYear = "ddd d mmm yyyy hh:mm"
		figure(true, "Starts", date(in.StartAt(0), withYear), "All durations are working time.")
		figure(true, "Finishes", date(in.EndAt(s.Makespan), withYear), "When the last job leaves the line.")
	}
	figure(true, "Makespan", p.duration(s.Makespan), "From the start until the last job is finished.")
	figure(true, "Flow time", p.duration(s.Flowtime), "Time in the shop, summed over the jobs.")
	figure(in.HasDueDates(), "Late jobs", count(s.LateJobs), "Of "+display.Count(in.NumJobs(), "job")+".")
	figure(in.HasDueDates(), "Tardiness", p.duration(s.Tardiness), "Lateness times weight, summed over the late jobs.")
	figure(true, "Waiting", p.duration(s.Waiting), "Time between machines, summed over the jobs.")
	figure(p.has(engine.RuleChangeover), "Changeovers", p.duration(s.Changeover), "Summed over the machines.")
	figure(p.has(engine.RuleBlocking), "Blocked", p.duration(s.Blocked), "Finished jobs hold a machine until the next is free.")
	against := fmt.Sprintf("%s of the %s of the jobs as listed.", display.Percent(math.Abs(p.plan.SavedPercent), 1), p.goalName())
	figure(p.plan.Saved > 0, "Saves", p.duration(p.plan.Saved), against)
	figure(p.plan.Saved < 0, "Loses", p.duration(-p.plan.Saved), against)
	figure(true, "Lower bound", p.duration(p.report.Bound), fmt.Sprintf("No order has less %s. This plan is %s.", p.goalName(), p.plan.Verdict()))
}

func (b *book) goalName() string {
	if b.in.Objective() == engine.Flowtime {
		return "flow time"
	}
	return string(b.in.Objective())
}

func (p *summaryPage) order() string {
	const most = 1200 // characters; a row cannot grow much higher
	names, length := p.plan.Order, 0
	for k, name := range names {
		if length += len(name) + 2; length > most && k > 0 {
			return fmt.Sprintf("%s and %s more", strings.Join(names[:k], ", "), display.Number(float64(len(names)-k), 0))
		}
	}
	return strings.Join(names, ", ")
}

func (p *summaryPage) guide() {
	if len(p.sheets) > 1 {
		p.section("In this workbook")
	}
	for _, s := range p.sheets {
		if s.about != "" {
			entry := text(cmp.Or(s.listedAs, s.name)).as(link)
			entry.target = s.name
			p.add(entry, text(s.about).as(remark).wrapped().across(p.columns-1))
		}
	}
}

// comparison has bare numbers in the unit, because a chart reads them.
func (p *summaryPage) comparison() [][]cell {
	in, plans := p.in, p.report.WithBaseline()
	rows := collect(table(plans, []column[report.Plan]{
		{"Plan", true, func(q report.Plan) cell { return name(q.Name) }},
		{"Finish", in.Calendar() != nil, func(q report.Plan) cell { return p.end(q.Schedule.Makespan) }},
		{p.inUnit("Makespan"), true, func(q report.Plan) cell { return p.amount(q.Schedule.Makespan) }},
		{p.inUnit("Flow time"), true, func(q report.Plan) cell { return p.amount(q.Schedule.Flowtime) }},
		{p.inUnit("Tardiness"), p.showsTardiness(), func(q report.Plan) cell { return p.amount(q.Schedule.Tardiness) }},
		{"Late jobs", in.HasDueDates(), func(q report.Plan) cell { return count(q.Schedule.LateJobs) }},
		{p.inUnit("Changeovers"), p.has(engine.RuleChangeover), func(q report.Plan) cell { return p.amount(q.Schedule.Changeover) }},
		{"Saves", true, func(q report.Plan) cell { return percent(q.SavedPercent, 1) }},
		{"Gap", p.report.Target > 0, func(q report.Plan) cell { return percent(q.Gap, 2) }},
		{"Run time (s)", true, func(q report.Plan) cell {
			if q.Seconds == 0 {
				return blank()
			}
			return number(q.Seconds, "0.000", 8)
		}},
		{"Remarks", slices.ContainsFunc(plans, func(q report.Plan) bool { return q.Remarks() != "" }), func(q report.Plan) cell {
			return text(q.Remarks()).wrapped()
		}},
	}))
	for at, c := range rows[0] { // units on a second line keep the page narrow
		rows[0][at].text, rows[0][at].wrap = strings.Replace(c.text, " (", "\n(", 1), true
	}
	for k, q := range plans {
		if q.Index != p.plan.Index {
			continue
		}
		for at := range rows[k+1] {
			rows[k+1][at].role, rows[k+1][at].fill = strong, tintColor
		}
	}
	return rows
}

func (b *book) showsTardiness() bool { return b.in.HasDueDates() || b.has(engine.RuleTardiness) }

func (p *summaryPage) gapNote() string {
	note := fmt.Sprintf("Saves compares the %s with that of the jobs as listed.", p.goalName())
	if r := p.report; r.Target > 0 {
		note += fmt.Sprintf(" Gap compares it with the %s, %s.", r.Reference, display.Duration(p.in.Scale(), r.Target))
	}
	return note
}

func (p *summaryPage) machines() [][]cell {
	s := p.plan.Schedule
	bottleneck := s.Bottleneck()
	return collect(table(upTo(len(s.Machines)), []column[int]{
		{"Machine", true, func(i int) cell { return name(p.in.Machine(i).Name) }},
		{"Work", true, func(i int) cell { return p.duration(s.Machines[i].Work) }},
		{"Changeovers", p.has(engine.RuleChangeover), func(i int) cell { return p.duration(s.Machines[i].Changeover) }},
		{"Blocked", p.has(engine.RuleBlocking), func(i int) cell { return p.duration(s.Machines[i].Blocked) }},
		{"Idle", true, func(i int) cell { return p.duration(s.Machines[i].Idle) }},
		{"Utilisation", true, func(i int) cell { return percent(100*s.Utilisation(i), 1) }},
		{"Bottleneck", true, func(i int) cell { return text(yesOrBlank(i == bottleneck)).aligned("center") }},
	}))
}

func (p *summaryPage) chartRows() int { return 5 + len(p.report.WithBaseline())*6/5 }

// addChart draws the goal of each plan from the cells of the comparison.
func (p *summaryPage) addChart(widths []float64) error {
	const name = string(Summary)
	goal := slices.IndexFunc(p.rows[p.comparisonAt-1], func(c cell) bool { return strings.HasPrefix(strings.ToLower(c.text), p.goalName()) })
	top, bottom := p.comparisonAt+1, p.comparisonAt+len(p.report.WithBaseline())
	font := excelize.Font{Color: faintColor, Size: 10}
	numbers := excelize.ChartNumFmt{CustomNumFmt: p.amount(0).format}
	p.charts++
	err := p.file.AddChart(name, cellName(1, p.chartAt), &excelize.Chart{
		Type: excelize.Bar,
		Series: []excelize.ChartSeries{{
			Name: area(name, goal+1, top-1, top-1), Categories: area(name, 1, top, bottom), Values: area(name, goal+1, top, bottom),
			Fill: solid(accentColor), DataLabel: excelize.ChartDataLabel{Font: font},
		}},
		Title: excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{
			Text: strings.ReplaceAll(p.rows[top-2][goal].text, "\n", " ") + " of each plan: shorter is better", Font: &excelize.Font{Size: 11, Bold: true, Color: accentColor},
		}}},
		Dimension:  excelize.ChartDimension{Width: uint(sum(widths)*pixelsPerDigit) - 8, Height: uint(p.chartRows() * pixelsPerRow)},
		Legend:     excelize.ChartLegend{Position: "none"},
		VaryColors: new(false), GapWidth: new(uint(50)),
		XAxis:    excelize.ChartAxis{ReverseOrder: true, Font: font, TickLabelSkip: 1},
		YAxis:    excelize.ChartAxis{None: true, Minimum: new(0.0)},
		PlotArea: excelize.ChartPlotArea{ShowVal: true, NumFmt: numbers},
		Format:   excelize.GraphicOptions{AltText: "The plans compared"},
	})
	// A chart that would straddle two printed pages starts the second.
	if rowsPerPage := int(max(sum(widths), 95) * 0.5); p.chartAt+p.chartRows() > rowsPerPage {
		at := p.comparisonAt - 1
		if p.chartAt+p.chartRows()-at > rowsPerPage {
			at = p.chartAt
		}
		err = errors.Join(err, p.file.InsertPageBreak(name, cellName(1, at)))
	}
	return err
}
