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
	"flowshop/internal/planning/replan"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/report"
	"flowshop/io/sheet"
)

// printPlans compares the report's plans with the listed order, and spells out
// the best. before is the plan that it replaces on the floor, or nil.
func printPlans(out io.Writer, r *report.Report, before *engine.Schedule) error {
	in, w := r.Instance, bufio.NewWriter(out)
	printHeading(w, in, sheet.DescribeLine(r.Document.Draft))
	plans := slices.Concat(r.WithBaseline(), r.Others)
	for k, p := range plans {
		plans[k].Name = p.Title()
	}
	columns := tables.Plans(r, plans)
	rows := make([][]string, 1+len(plans))
	for _, c := range columns {
		rows[0] = append(rows[0], c.Title)
		for k, p := range plans {
			rows[k+1] = append(rows[k+1], c.Cell(p).String())
		}
	}
	printColumns(w, rows)

	best := r.HandOut()
	fmt.Fprintf(w, "\n%s: %s\nOrder: %s\n", best.Name, best.Verdict(), strings.Join(best.Order, ", "))
	if in.Overtaking() {
		printLists(w, best.Schedule)
	}
	var late []string
	for _, t := range best.Schedule.Jobs {
		if t.Lateness > 0 {
			late = append(late, fmt.Sprintf("%s by %s", in.Job(t.Job).Name, display.LateBy(in, t)))
		}
	}
	if len(late) > 0 {
		fmt.Fprintln(w, "Late:", strings.Join(late, ", "))
	}
	if before != nil {
		changes := replan.Compare(before, best.Schedule).Sentences()
		fmt.Fprintf(w, "\nAgainst the plan handed out:\n  %s\n", strings.Join(changes, "\n  "))
	}
	return w.Flush()
}

func printHeading(w *bufio.Writer, in *engine.Instance, line string) {
	fmt.Fprintf(w, "%s: %s\nLine: %s\nGoal: %s\n", cmp.Or(in.Name(), "Input"),
		display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit), line, display.Goals(in))
	if rules := display.Rules(in); len(rules) > 0 {
		fmt.Fprintln(w, strings.Join(rules, " "))
	}
	fmt.Fprintln(w)
}

// printLists gives what each machine has still to do, which the order alone does not tell.
func printLists(w *bufio.Writer, s *engine.Schedule) {
	var rows [][]string
	for i, list := range s.Lists {
		done := func(j int) bool { return s.Operation(j, i).Status == engine.Done }
		names := s.Instance.Names(slices.DeleteFunc(slices.Clone(list), done))
		rows = append(rows, []string{"  " + s.Instance.Machine(i).Name + ":", strings.Join(names, ", ")})
	}
	printColumns(w, rows)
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
