package display

import (
	"time"

	"flowshop/engine"
)

// Clock returns the clock times of work from start to end. Work of no length
// at a break happens before the break, so that it never ends before it starts.
func Clock(in *engine.Instance, start, end engine.Time) (from, to time.Time) {
	from, to = in.StartAt(start), in.EndAt(end)
	if from.After(to) {
		from = to
	}
	return from, to
}
