package results

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/rowtable"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// column says how to show and sort one figure of a plan.
type column struct {
	rowtable.Column
	text  func(report.Plan) string
	value func(report.Plan) float64 // nil sorts by text
	alarm func(report.Plan) bool
}

const (
	planTitle    = "Plan"
	remarksTitle = "Remarks"
)

func figure(title string, text func(report.Plan) string, value func(report.Plan) float64) column {
	return column{Column: rowtable.Column{Title: title, Align: fyne.TextAlignTrailing}, text: text, value: value}
}

// columnsFor leaves out the figures of rules that the instance does not use.
func columnsFor(r *report.Report) []column {
	in := r.Instance
	duration := func(title string, of func(*engine.Schedule) engine.Time) column {
		return figure(title,
			func(p report.Plan) string { return display.Duration(in.Scale(), of(p.Schedule)) },
			func(p report.Plan) float64 { return float64(of(p.Schedule)) })
	}
	finish := duration("Finish (makespan)", func(s *engine.Schedule) engine.Time { return s.Makespan })
	finish.text = func(p report.Plan) string { return display.End(in, p.Schedule.Makespan) }
	columns := []column{
		{Column: rowtable.Column{Title: planTitle}, text: planName},
		finish,
		duration("Flow time", func(s *engine.Schedule) engine.Time { return s.Flowtime }),
	}
	if in.HasDueDates() {
		lateness := duration("Lateness", func(s *engine.Schedule) engine.Time { return s.Tardiness })
		late := figure("Late jobs",
			func(p report.Plan) string { return strconv.Itoa(p.Schedule.LateJobs) },
			func(p report.Plan) float64 { return float64(p.Schedule.LateJobs) })
		late.alarm = func(p report.Plan) bool { return p.Schedule.LateJobs > 0 }
		lateness.alarm = late.alarm
		columns = append(columns, lateness, late)
	}
	if in.Rules()&engine.RuleChangeover != 0 {
		columns = append(columns, duration("Changeovers", func(s *engine.Schedule) engine.Time { return s.Changeover }))
	}
	return append(columns,
		figure("Saves", saving, func(p report.Plan) float64 { return -float64(p.Saved) }),
		figure("Gap to "+string(r.Reference), gap, func(p report.Plan) float64 { return float64(p.Schedule.Objective()) }),
		figure("Run time", runTime, func(p report.Plan) float64 { return p.Seconds }),
		column{Column: rowtable.Column{Title: remarksTitle}, text: report.Plan.Remarks},
	)
}

func (c column) cell(p report.Plan) rowtable.Cell {
	cell := rowtable.Cell{Text: c.text(p), Bold: p.HandOut && c.Title == planTitle}
	if c.alarm != nil && c.alarm(p) {
		cell.Importance = widget.DangerImportance
	}
	return cell
}

func planName(p report.Plan) string {
	switch {
	case p.HandOut:
		return p.Name + " (to hand out)"
	case p.Kept && p.Method != "":
		return p.Name + " (kept)"
	default:
		return p.Name
	}
}

func saving(p report.Plan) string {
	if p.Saved == 0 {
		return "–"
	}
	return display.Duration(p.Schedule.Instance.Scale(), p.Saved) + " (" + display.Percent(p.SavedPercent, 1) + ")"
}

func gap(p report.Plan) string {
	if p.Optimal {
		return "proven optimal"
	}
	return display.Percent(p.Gap, 2)
}

func runTime(p report.Plan) string {
	if p.Index < 0 || (p.Method == "" && p.Seconds == 0) {
		return ""
	}
	return display.RunTime(p.Seconds)
}
