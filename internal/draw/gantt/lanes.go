package gantt

import (
	"image/color"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// lateMark starts the name of a late job, so that colour is not the only cue.
const lateMark = "! "

func (d *painter) machineLane(p *Plan, machine int, lane paint.Rect) {
	d.load(p, machine, lane)
	if ready := d.instance.Machine(machine).Ready; ready > 0 {
		if r, ok := d.span(lane, 0, ready); ok {
			d.c.Fill(r, d.Theme.Rule)
			if style := paint.Regular(smallSize, d.Theme.Faint); style.Width("not ready") < r.Width() {
				paint.Label(d.c, "not ready", r, paint.Centre, style)
			}
		}
	}
	q := p.queue(machine)
	for n := q.from(d.From); n < q.len(); n++ {
		op := q.at(n)
		if float64(op.Start-op.Changeover) > d.To {
			break
		}
		if d.x(op.Leave) < d.edge-d.leastBar && !d.Found[op.Job] {
			continue // the bars before it have used up its pixel
		}
		if r, ok := d.span(lane, op.Start-op.Changeover, op.Start); ok && op.Changeover > 0 {
			r.Left = min(max(r.Left, d.edge), r.Right)
			d.changeover(r)
		}
		d.operation(p, op, lane)
	}
}

func (d *painter) jobLane(p *Plan, position int, lane paint.Rect) {
	timing := p.Schedule.Jobs[position]
	name, style := d.instance.Job(timing.Job).Name, paint.Regular(textSize, d.Theme.Ink)
	if timing.Lateness > 0 {
		name, style = lateMark+name, paint.Bold(textSize, d.Theme.Alarm)
	}
	d.name(name, lane, style)
	if r, ok := d.span(lane, timing.Start, timing.Finish); ok {
		d.waiting(r)
		for i := range p.Schedule.Operations[position] {
			d.operation(p, &p.Schedule.Operations[position][i], lane)
		}
	}
	d.dueDate(timing, lane)
}

// colors returns the fill of an operation's bar and the ink of its label.
func (d *painter) colors(p *Plan, op *engine.Operation) (fill, ink color.NRGBA) {
	fill = JobColor(op.Job)
	if d.crowding > 0 && !d.Found[op.Job] {
		fill = paint.Mix(fill, crowdColor, d.crowding)
	}
	switch {
	case d.Found != nil && !d.Found[op.Job], d.Critical && !p.isCritical(op):
		return paint.Mix(fill, d.Theme.Paper, 0.72), d.Theme.Faint
	case len(d.Plans) > 1 && d.Lit != None && d.Lit != op.Job, d.Trial != nil && d.Selected != op.Job:
		return paint.Mix(fill, d.Theme.Paper, 0.3), paint.Light.Ink // an outline alone is easily lost
	default:
		return fill, paint.Light.Ink
	}
}

func (d *painter) operation(p *Plan, op *engine.Operation, lane paint.Rect) {
	fill, ink := d.colors(p, op)
	if r, ok := d.span(lane, op.End, op.Leave); ok && op.Leave > op.End {
		d.blocked(r, fill)
	}
	r, ok := d.span(lane, op.Start, op.End)
	if !ok || op.End == op.Start {
		return
	}
	if r.Width() > 4 {
		r.Right-- // parts it from a neighbour of the same colour
	}
	// A bar too short to see takes its room from the next.
	r.Left = max(r.Left, min(d.edge, r.Left+2*d.leastBar))
	r.Right = max(r.Right, r.Left+d.leastBar)
	d.edge = r.Right
	d.c.Fill(r, fill)
	if p.position[op.Job] < d.frozen {
		d.frozenBand(r)
	}
	if d.hasDue && p.isLate(op.Job) {
		d.lateBand(r)
	}
	d.notches(r)
	if r.Width() > 8 && d.laneHeight >= leastLabelled {
		name := d.instance.Job(op.Job).Name
		if d.ByJob {
			name = d.instance.Machine(op.Machine).Name
		}
		d.barLabel(name, r, ink)
	}
}

func (d *painter) lateBand(r paint.Rect) {
	r.Top = r.Bottom - band(r)
	d.c.Fill(r, d.Theme.Alarm)
	if d.laneHeight > 2*leastLabelled { // parts it from a bar that is reddish itself
		d.c.Fill(paint.Box(r.Left, r.Top-1, r.Right, r.Top), d.Theme.Paper)
	}
}

// notches cuts into a bar wherever its work pauses for hours off.
func (d *painter) notches(r paint.Rect) {
	const depth = 5
	if r.Height() < 5*depth {
		return
	}
	for _, x := range d.folds {
		if x > r.Left+1 && x < r.Right-1 {
			left, right := max(x-depth, r.Left), min(x+depth, r.Right)
			d.c.Polygon(d.Theme.Paper, paint.Pt(left, r.Top-0.5), paint.Pt(right, r.Top-0.5), paint.Pt(x, r.Top+depth))
			d.c.Polygon(d.Theme.Paper, paint.Pt(left, r.Bottom+0.5), paint.Pt(right, r.Bottom+0.5), paint.Pt(x, r.Bottom-depth))
		}
	}
}

func band(r paint.Rect) float64 { return min(4, max(2, r.Height()/8), r.Height()/2) }

func (d *painter) frozenBand(r paint.Rect) {
	d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+band(r)), d.Theme.Ink)
}

func (d *painter) changeover(r paint.Rect) { d.c.Fill(r.Inset(0, r.Height()*0.28), ChangeoverColor) }

func (d *painter) waiting(r paint.Rect) { d.c.Fill(r.Inset(0, r.Height()/2-0.5), d.Theme.Faint) }

// blocked is striped, in the colour of the job that holds the machine.
func (d *painter) blocked(r paint.Rect, fill color.NRGBA) {
	fill = paint.Mix(fill, d.Theme.Faint, 0.25)
	step := max(4, r.Height()/6)
	for y := r.Top + 1; y+1 < r.Bottom; y += step {
		d.c.Fill(paint.Box(r.Left, y, r.Right, y+step*0.4), fill)
	}
}

// barOf returns where an operation of plan n lies, and whether it is in view.
func (d *painter) barOf(n int, op engine.Operation) (paint.Rect, bool) {
	lane := op.Machine
	if d.ByJob {
		lane = d.shown(n).position[op.Job]
	}
	r, ok := d.span(d.lane(n, lane), op.Start, op.End)
	return r, ok && op.End > op.Start && r.Bottom > d.plot.Top && r.Top < d.plot.Bottom
}

func (d *painter) criticalPath(n int) {
	for _, op := range d.shown(n).criticalPath() {
		if r, ok := d.barOf(n, op); ok && r.Width() > 6 {
			paint.Frame(d.c, r, 1.5, d.Theme.Ink)
		} else if ok { // too narrow for a frame, which would hide its colour
			d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+1.5), d.Theme.Ink)
			d.c.Fill(paint.Box(r.Left, r.Bottom-1.5, r.Right, r.Bottom), d.Theme.Ink)
		}
	}
}

// outline rings a job's bars, and shows by how much it misses its due date.
func (d *painter) outline(n, job int, ink color.NRGBA) {
	if job == None {
		return
	}
	p := d.shown(n)
	for _, op := range p.Schedule.Operations[p.position[job]] {
		if r, ok := d.barOf(n, op); ok {
			paint.Frame(d.c, r.Inset(-1.5, -1), 2, ink)
		}
	}
	if timing, lane := p.Schedule.Jobs[p.position[job]], d.dueLane(n); d.due > 0 {
		if r, ok := d.span(lane, dueOf(timing), timing.Finish); ok && timing.Lateness > 0 {
			d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+2), d.Theme.Alarm)
		}
		d.dueDate(timing, lane)
	}
}
