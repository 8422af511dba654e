package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// planColumn is a column of the printed comparison.
type planColumn struct {
	title string
	shown bool
	text  func(report.Plan) string
}

func planColumns(r *report.Report, plans []report.Plan) []planColumn {
	in := r.Instance
	span := func(t engine.Time) string { return display.Duration(in.Scale(), t) }
	remarked := slices.ContainsFunc(plans, func(p report.Plan) bool { return p.Remarks() != "" })
	columns := []planColumn{
		{"Plan", true, func(p report.Plan) string { return p.Name }},
		{"Finish", in.Calendar() != nil, func(p report.Plan) string { return display.End(in, p.Schedule.Makespan) }},
		{"Makespan", true, func(p report.Plan) string { return span(p.Schedule.Makespan) }},
		{"Flow time", true, func(p report.Plan) string { return span(p.Schedule.Flowtime) }},
		{"Lateness", in.HasDueDates(), func(p report.Plan) string { return span(p.Schedule.Tardiness) }},
		{"Late jobs", in.HasDueDates(), func(p report.Plan) string { return fmt.Sprint(p.Schedule.LateJobs) }},
		{"Changeovers", in.Rules()&engine.RuleChangeover != 0, func(p report.Plan) string { return span(p.Schedule.Changeover) }},
		{"Blocked", in.Rules()&engine.RuleBlocking != 0, func(p report.Plan) string { return span(p.Schedule.Blocked) }},
		{"Saves", true, func(p report.Plan) string {
			if p.Index < 0 {
				return ""
			}
			return fmt.Sprintf("%s (%s)", span(p.Saved), display.Percent(p.SavedPercent, 1))
		}},
		{"Gap to " + string(r.Reference), r.Target > 0, func(p report.Plan) string { return display.Percent(p.Gap, 2) }},
		{"Run time", true, func(p report.Plan) string {
			if p.Index < 0 {
				return ""
			}
			return display.RunTime(p.Seconds)
		}},
		{"Remarks", remarked, report.Plan.Remarks},
	}
	return slices.DeleteFunc(columns, func(c planColumn) bool { return !c.shown })
}

// printPlans compares plans with the listed order, and spells out the best.
func printPlans(out io.Writer, r *report.Report, plans []report.Plan) error {
	shown := *r
	shown.Plans = plans
	in, w := r.Instance, bufio.NewWriter(out)
	fmt.Fprintf(w, "%s: %s\nGoal: %s\n", cmp.Or(in.Name(), "Input"),
		display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit), display.Goal(in.Objective()))
	if rules := display.Rules(in); len(rules) > 0 {
		fmt.Fprintln(w, strings.Join(rules, " "))
	}
	fmt.Fprintln(w)

	columns := planColumns(r, plans)
	rows := make([][]string, 1)
	for _, c := range columns {
		rows[0] = append(rows[0], c.title)
	}
	for _, p := range shown.WithBaseline() {
		row := make([]string, len(columns))
		for k, c := range columns {
			row[k] = c.text(p)
		}
		rows = append(rows, row)
	}
	printColumns(w, rows)

	best := shown.HandOut()
	fmt.Fprintf(w, "\n%s: %s\nOrder: %s\n", best.Name, best.Verdict(), strings.Join(best.Order, ", "))
	var late []string
	for _, t := range best.Schedule.Jobs {
		if t.Lateness > 0 {
			late = append(late, fmt.Sprintf("%s by %s", in.Job(t.Job).Name, display.Duration(in.Scale(), t.Lateness)))
		}
	}
	if len(late) > 0 {
		fmt.Fprintln(w, "Late:", strings.Join(late, ", "))
	}
	return w.Flush()
}

// printColumns aligns rows; w keeps any error until it is flushed.
func printColumns(w *bufio.Writer, rows [][]string) {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	_ = table.Flush() // a Builder cannot fail
	for line := range strings.Lines(text.String()) {
		fmt.Fprintln(w, strings.TrimRight(line, " \n"))
	}
}
