package testshop

import (
	"math"

	"flowshop/engine"
)

// delivery says that so many of a lot's pieces have reached its next machine.
type delivery struct {
	pieces float64
	at     engine.Time
}

// progress is how an operation runs.
type progress struct {
	end        engine.Time
	pieces     []engine.Span
	deliveries []delivery
}

// run works through the last left ticks of op, from a moment on, as the pieces arrive.
func (c checker) run(op engine.Operation, from, left engine.Time, arrivals []delivery) progress {
	job, i := c.spec.Jobs[op.Job], op.Machine
	total := max(job.Times[i], left)
	workFor := func(pieces float64) engine.Time { // what is left to do for the first pieces
		work := total
		if pieces < job.Quantity {
			work = engine.Time(math.Ceil(float64(total)*pieces/job.Quantity - 1e-9))
		}
		return max(0, work-(total-left))
	}
	leaving := []float64{job.Quantity}
	if size := c.spec.Machines[i].Transfer; size > 0 && size < job.Quantity {
		leaving = nil
		for k := 1.0; (k-1)*size < job.Quantity; k++ {
			leaving = append(leaving, min(k*size, job.Quantity))
		}
	}
	run, done := progress{end: from}, engine.Time(0)
	for _, batch := range arrivals {
		begin, work := run.end, workFor(batch.pieces)-done
		resumes := op.Status == engine.Running && done == 0
		if work > 0 || !resumes || batch.pieces == job.Quantity {
			begin = max(begin, batch.at)
		}
		if work > 0 && (!resumes || begin > run.end) {
			begin = c.open[i].end(begin, 1) - 1
		}
		for ; len(leaving) > 0 && leaving[0] <= batch.pieces; leaving = leaving[1:] {
			made := c.running[i].end(begin, workFor(leaving[0])-done)
			run.deliveries = append(run.deliveries, delivery{leaving[0], made + c.wait(op)})
		}
		run.end, done = c.running[i].end(begin, work), done+work
		for _, piece := range c.running[i].within(begin, run.end) {
			if last := len(run.pieces) - 1; last >= 0 && run.pieces[last].To == piece.From {
				run.pieces[last].To = piece.To
			} else {
				run.pieces = append(run.pieces, piece)
			}
		}
	}
	return run
}
