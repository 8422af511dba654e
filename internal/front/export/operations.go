package export

import (
	"context"
	"io"
	"strconv"
	"time"

	"flowshop/engine"
	"flowshop/internal/tables"
	"flowshop/internal/text/tabular"
)

// writeOperations writes a line for each visit of a job to a machine.
func writeOperations(ctx context.Context, w io.Writer, s *engine.Schedule) error {
	columns := tables.OperationColumns(s)
	err := tabular.WriteCSV(w, func(yield func([]string) bool) {
		row := make([]string, len(columns))
		for k, c := range columns {
			row[k] = c.Title
		}
		more := yield(row)
		for op := range tables.Operations(s) {
			if !more || ctx.Err() != nil {
				return
			}
			for k, c := range columns {
				row[k] = forPrograms(c.Cell(op))
			}
			more = yield(row)
		}
	})
	if err != nil {
		return err
	}
	return ctx.Err()
}

// forPrograms writes a cell in full, and with no grouping of digits.
func forPrograms(c tables.Cell) string {
	switch c.Kind {
	case tables.Amount:
		return strconv.FormatFloat(c.Scale.Units(c.Time), 'f', -1, 64)
	case tables.Number:
		return strconv.FormatFloat(c.Number, 'f', -1, 64)
	case tables.Moment:
		return c.At.Format(time.DateTime)
	default:
		return c.Text
	}
}
