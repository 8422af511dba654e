package tables

import (
	"fmt"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// The columns of the table of plans. That of a figure has the figure's ID.
const (
	PlanName ID = "plan"
	Makespan ID = "makespan" // beside the finish as a date, so only with a calendar
	Saves    ID = "saves"
	Gap      ID = "gap"
	RunTime  ID = "run-time"
	Remarks  ID = "remarks"
)

// Plans returns the columns that compare plans of r. It leaves out the figures of
// rules that none of them has, and a gap that says nothing.
func Plans(r *report.Report, plans []report.Plan) []Column[report.Plan] {
	some := func(holds func(report.Plan) bool) bool { return slices.ContainsFunc(plans, holds) }
	var b builder[report.Plan]
	b.text(true, PlanName, "Plan", "The plan's name, which is that of its method until it is renamed.",
		func(p report.Plan) string { return p.Name })
	dated := r.Instance.Calendar() != nil
	b.figure(dated, ID(display.Finish.ID), display.Finish.Name, display.Finish.About,
		func(p report.Plan) Cell { return EndCell(p.Schedule.Instance, p.Schedule.Makespan) })
	b.figure(true, makespanID(dated), "Makespan", "The time from the start until the last job is finished.", makespan)
	for _, f := range []display.Figure{
		display.FlowTime, display.Lateness, display.LateJobs, display.Changeovers, display.Blocked,
	} {
		applies := f.Applies(r.Instance) || some(func(p report.Plan) bool { return f.Applies(p.Schedule.Instance) })
		b.figure(applies, ID(f.ID), f.Name, f.About, func(p report.Plan) Cell { return FigureCell(f, p.Schedule) })
	}
	b.figure(true, Saves, "Saves", "How much better the plan meets the goal than the jobs in the order listed.", saving)
	title, about := "Gap to lower bound", "How far at most the plan is from the best possible: no plan beats the bound."
	informs := some(func(p report.Plan) bool { return display.GapInforms(p.Gap) })
	if r.Reference == report.BestKnown {
		title, about = "Gap to best known", "How far the plan is above the best value published for this benchmark."
		informs = true
	}
	b.figure(informs && r.Target > 0, Gap, title, about, gap)
	b.figure(true, RunTime, "Run time", "How long the method took to find the plan.", runTime)
	b.text(some(func(p report.Plan) bool { return p.Remarks() != "" }), Remarks, "Remarks",
		"What else to know about the plan, such as rules that its method does not heed.", report.Plan.Remarks)
	return b
}

// makespanID lets the makespan stand for the finish where no calendar gives that a date.
func makespanID(dated bool) ID {
	if dated {
		return Makespan
	}
	return ID(display.Finish.ID)
}

func makespan(p report.Plan) Cell {
	in := p.Schedule.Instance
	if in.Calendar() == nil {
		return EndCell(in, p.Schedule.Makespan)
	}
	return duration(in, p.Schedule.Makespan)
}

// FigureCell returns a figure of a schedule as a duration or a count.
func FigureCell(f display.Figure, s *engine.Schedule) Cell {
	c := AmountCell(f, s.Instance, f.Of(s))
	c.Alarm = s.LateJobs > 0 && (f.ID == display.Lateness.ID || f.ID == display.LateJobs.ID)
	return c
}

// AmountCell returns so much of a figure.
func AmountCell(f display.Figure, in *engine.Instance, t engine.Time) Cell {
	if f.IsCount {
		return count(int(t))
	}
	return duration(in, t)
}

// saving gives no percentage of a loss that is several times the whole.
func saving(p report.Plan) Cell {
	if p.Saved == 0 {
		return Cell{}
	}
	in := p.Schedule.Instance
	amount := display.FigureOf(in.Objective()).Amount(in, p.Saved)
	if math.IsNaN(p.SavedPercent) || p.SavedPercent < -100 {
		return Cell{Kind: Text, Text: amount, Number: -math.MaxFloat32}
	}
	shown := fmt.Sprintf("%s (%s)", amount, display.Percent(p.SavedPercent, 1))
	return Cell{Kind: Percent, Number: p.SavedPercent, Text: shown}
}

func gap(p report.Plan) Cell {
	switch {
	case math.IsNaN(p.Gap):
		return Cell{Number: math.MaxFloat32}
	case p.Proven():
		return Cell{Kind: Percent, Number: p.Gap, Text: "proven optimal"}
	case p.Gap > 100:
		return Cell{Kind: Text, Number: p.Gap, Text: "over 100%"}
	default:
		return Cell{Kind: Percent, Number: p.Gap, Text: display.Percent(p.Gap, 2)}
	}
}

func runTime(p report.Plan) Cell {
	if p.Index < 0 || p.Method == "" && p.Seconds == 0 {
		return Cell{}
	}
	return Cell{Kind: Seconds, Number: p.Seconds}
}

// GoalColumn returns the column that holds the first goal of in as an amount.
func GoalColumn(in *engine.Instance) ID {
	if in.Objective() == engine.Makespan {
		return makespanID(in.Calendar() != nil)
	}
	return ID(display.FigureOf(in.Objective()).ID)
}
