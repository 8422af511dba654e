package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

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

	columns := tables.Plans(r, plans)
	rows := make([][]string, 1)
	for _, c := range columns {
		rows[0] = append(rows[0], c.Title)
	}
	for _, p := range shown.WithBaseline() {
		row := make([]string, len(columns))
		for k, c := range columns {
			row[k] = c.Cell(p).String()
		}
		rows = append(rows, row)
	}
	printColumns(w, rows)

	best := shown.HandOut()
	fmt.Fprintf(w, "\n%s: %s\nOrder: %s\n", best.Name, best.Verdict(), strings.Join(best.Order, ", "))
	var late []string
	for _, t := range best.Schedule.Jobs {
		if t.Lateness > 0 {
			late = append(late, fmt.Sprintf("%s by %s", in.Job(t.Job).Name, display.LateBy(in, t)))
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
