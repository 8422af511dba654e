package export

import (
	"context"
	"io"
	"strconv"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/tabular"
)

// writeOperations writes a line for each visit of a job to a machine.
func writeOperations(ctx context.Context, w io.Writer, s *engine.Schedule) error {
	in := s.Instance
	number := func(t engine.Time) string { return strconv.FormatFloat(in.Scale().Units(t), 'f', -1, 64) }
	timed := func(title string) string {
		if in.Scale().Unit == engine.NoUnit {
			return title
		}
		return title + " (" + string(in.Scale().Unit) + ")"
	}
	// Columns that only some plans need come last, so the others never move.
	header := []string{"Position", "Job", "Machine", timed("Start"), timed("End"), timed("Duration"), timed("Changeover"), timed("Blocked")}
	if in.Calendar() != nil {
		header = append(header, "Start at", "End at")
	}
	err := tabular.WriteCSV(w, func(yield func([]string) bool) {
		more := yield(header)
		for k, ops := range s.Operations {
			for i, op := range ops {
				if !more || ctx.Err() != nil {
					return
				}
				if op.Skipped {
					continue
				}
				row := []string{
					strconv.Itoa(k + 1), in.Job(op.Job).Name, in.Machine(i).Name,
					number(op.Start), number(op.End), number(op.End - op.Start), number(op.Changeover), number(op.Leave - op.End),
				}
				if in.Calendar() != nil {
					from, to := display.Clock(in, op.Start, op.End)
					row = append(row, from.Format(time.DateTime), to.Format(time.DateTime))
				}
				more = yield(row)
			}
		}
	})
	if err != nil {
		return err
	}
	return ctx.Err()
}
