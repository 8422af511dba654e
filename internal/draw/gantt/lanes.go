package gantt

import (
	"image/color"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// lateMark starts the name of a late job, so that colour is not the only cue.
const lateMark = "! "

func (d *painter) machineLane(number int, lane paint.Rect) {
	p := d.panel
	q, last := d.plan.queue(p.lanes[number].machine), p.time(d.To)
	for n := q.from(p.time(d.From)); n < q.len(); n++ {
		op := q.at(n)
		if d.x(p.end(op.Leave)) < d.edge-d.leastBar && !d.found(op.Job) {
			continue // the bars before it have used up its pixel
		}
		if float64(taken(op)) > last {
			break
		}
		if op.Changeover > 0 {
			d.changeoverOf(op, lane)
		}
		d.operation(op, lane)
	}
	d.waits(q, number)
}

func (d *painter) jobLane(position int, lane paint.Rect) {
	timing := d.plan.Schedule.Jobs[position]
	name, style := d.in.Job(timing.Job).Name, paint.Regular(textSize, d.Theme.Ink)
	if timing.Lateness > 0 {
		name, style = lateMark+name, paint.Bold(textSize, d.Theme.Alarm)
	}
	d.name(name, lane, style)
	r, ok := d.span(lane, timing.Start, timing.Finish)
	if !ok {
		d.dueDate(timing, lane)
		return
	}
	d.waiting(r)
	for _, op := range d.plan.operations(timing.Job) {
		if op.Skipped {
			continue
		}
		if r, ok := d.span(lane, op.End, op.End+d.plan.waitAfter(&op)); ok && r.Width() > 0 {
			d.dottedWait(r)
		}
		if op.Work < op.End-op.Start || d.x(d.panel.start(op.Start)) < d.edge-2*d.leastBar {
			d.edge = 0 // a transfer batch lets it overlap the operation before
		}
		d.operation(&op, lane)
	}
	d.dueDate(timing, lane)
}

// waitStrip returns the gap under a lane's stage, in which its waits are drawn.
// It is empty if there are none.
func (d *painter) waitStrip(lane int) paint.Rect {
	p := d.panel
	for !p.lanes[lane].closes {
		lane++
	}
	if !p.lanes[lane].waits {
		return paint.Rect{}
	}
	r := d.lane(p, lane)
	r.Top, r.Bottom = r.Bottom, r.Bottom+waitGap*d.laneHeight+d.laneHeight-r.Height()
	return r
}

// waits draws a slanting line for each job, from its end on a machine to the
// moment at which it may go on. Level lines would lie on top of each other.
func (d *painter) waits(q queue, lane int) {
	const apart = 3 // points between the lines that are drawn
	strip := d.waitStrip(lane)
	if strip.Height() == 0 {
		return
	}
	if d.panel.lanes[lane].closes && strip.Height() >= leastNamed {
		d.name("wait", strip, paint.Regular(min(smallSize, strip.Height()), d.Theme.Faint))
	}
	previous := -1e18
	for n := range q.len() {
		op := q.at(n)
		if x := d.x(d.panel.end(op.End)); x >= previous+apart {
			previous = x
			d.wait(op, strip, 1, paint.Mix(d.color(op.Job), d.Theme.Faint, 0.55))
		}
	}
}

func (d *painter) wait(op *engine.Operation, strip paint.Rect, width float64, ink color.NRGBA) {
	wait := d.plan.waitAfter(op)
	if wait == 0 || strip.Height() == 0 {
		return
	}
	from, to := d.x(d.panel.end(op.End)), d.x(d.panel.start(op.End+wait))
	left, right := max(from, strip.Left), min(to, strip.Right)
	switch {
	case left > right:
	case to-from < 1: // it passes within a fold
		d.c.Line(ink, width, paint.Pt(left, strip.Top), paint.Pt(left, strip.Bottom))
	default:
		y := func(x float64) float64 { return strip.Top + strip.Height()*(x-from)/(to-from) }
		d.c.Line(ink, width, paint.Pt(left, y(left)), paint.Pt(right, y(right)))
	}
}

func (d *painter) dottedWait(r paint.Rect) {
	middle := r.Centre().Y
	for x := r.Left; x < r.Right; x += 5 {
		d.c.Fill(paint.Box(x, middle-2.5, min(x+2, r.Right), middle+2.5), d.Theme.Faint)
	}
}

func (d *painter) waiting(r paint.Rect) { d.c.Fill(r.Inset(0, r.Height()/2-0.5), d.Theme.Faint) }
