package gantt

import (
	"image/color"

	"flowshop/engine"
	"flowshop/internal/paint"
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
		if d.x(op.Leave) < d.edge-d.c.Grain() && !d.Found[op.Job] {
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
	d.due(timing, lane)
}

func (d *painter) dueLane(p *Plan, lane paint.Rect) {
	d.name("Due", lane, paint.Regular(textSize, d.Theme.Faint))
	// One mark of each kind to a point is all that can be told apart, and the
	// late ones go on top.
	for _, late := range []bool{false, true} {
		taken := map[int]bool{}
		for _, timing := range p.Schedule.Jobs {
			if (timing.Lateness > 0) != late || !d.instance.Job(timing.Job).HasDue {
				continue
			}
			if at := int(d.x(max(timing.Finish-timing.Lateness, 0)) / 3); !taken[at] {
				taken[at] = true
				d.due(timing, lane)
			}
		}
	}
}

// due marks a job's due date. One that passed before the start stands at the start.
func (d *painter) due(timing engine.JobTiming, lane paint.Rect) {
	job := d.instance.Job(timing.Job)
	if x := d.x(max(job.Due, 0)); job.HasDue && x >= lane.Left && x <= lane.Right {
		d.dueMark(paint.Pt(x, lane.Centre().Y), JobColor(timing.Job), timing.Lateness > 0)
	}
}

// dueMark is a diamond for a job on time and a red triangle for a late one.
func (d *painter) dueMark(at paint.Point, fill color.NRGBA, late bool) {
	x, y := at.X, at.Y
	if late {
		d.c.Polygon(d.Theme.Paper, paint.Pt(x, y-7.5), paint.Pt(x+7.5, y+6), paint.Pt(x-7.5, y+6))
		d.c.Polygon(d.Theme.Alarm, paint.Pt(x, y-6), paint.Pt(x+6, y+5), paint.Pt(x-6, y+5))
		return
	}
	diamond := func(c color.NRGBA, r float64) {
		d.c.Polygon(c, paint.Pt(x, y-r), paint.Pt(x+r, y), paint.Pt(x, y+r), paint.Pt(x-r, y))
	}
	diamond(d.Theme.Ink, 6)
	diamond(fill, 4.5)
}

func (d *painter) operation(p *Plan, op *engine.Operation, lane paint.Rect) {
	fill, ink := JobColor(op.Job), paint.Light.Ink
	if d.Found != nil && !d.Found[op.Job] || d.Critical && !p.isCritical(op) {
		fill, ink = paint.Mix(fill, d.Theme.Paper, 0.68), d.Theme.Faint
	} else if len(d.Plans) > 1 && d.Lit != None && d.Lit != op.Job {
		fill = paint.Mix(fill, d.Theme.Paper, 0.4) // an outline alone is lost among several plans
	}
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
	// A bar too short to see takes its pixel from the next.
	r.Left = max(r.Left, min(d.edge, r.Left+2*d.c.Grain()))
	r.Right = max(r.Right, r.Left+d.c.Grain())
	d.edge = r.Right
	d.c.Fill(r, fill)
	if p.position[op.Job] < d.frozen {
		d.frozenBand(r)
	}
	if d.hasDue && p.isLate(op.Job) {
		d.lateBand(r)
	}
	if r.Width() > 8 && d.laneHeight >= leastLabelled {
		name := d.instance.Job(op.Job).Name
		if d.ByJob {
			name = d.instance.Machine(op.Machine).Name
		}
		d.barLabel(name, r, paint.Regular(min(smallSize, r.Height()-2), ink))
	}
}

// barLabel writes a name across its bar or, where that shows more, up it or on two lines.
func (d *painter) barLabel(name string, r paint.Rect, style paint.Style) {
	along, across, line, middle := r.Width()-2, r.Height()-4, style.Size+1, r.Centre()
	if style.Width(name) > along && r.Width() >= line && across-4 > along {
		style.Upward, along, across = true, across-4, r.Width()
	}
	lines := []string{name}
	if across >= 2*line {
		lines = style.Wrap(name, along)
	}
	for k, text := range lines {
		if text = style.Fit(text, along); text == "" {
			return
		}
		back, down := style.Width(text)/2, 0.35*style.Size+line*(float64(k)-float64(len(lines)-1)/2)
		if style.Upward {
			d.c.Text(text, paint.Pt(middle.X+down, middle.Y+back), style)
		} else {
			d.c.Text(text, paint.Pt(middle.X-back, middle.Y+down), style)
		}
	}
}

func (d *painter) lateBand(r paint.Rect) {
	d.c.Fill(paint.Box(r.Left, r.Bottom-band(r), r.Right, r.Bottom), d.Theme.Alarm)
}

func band(r paint.Rect) float64 { return min(4, max(2, r.Height()/8)) }

func (d *painter) frozenBand(r paint.Rect) {
	d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+band(r)), paint.Hex(0x33507a))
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
		lane = d.Plans[n].position[op.Job]
	}
	r, ok := d.span(d.lane(n, lane), op.Start, op.End)
	return r, ok && op.End > op.Start && r.Bottom > d.plot.Top && r.Top < d.plot.Bottom
}

func (d *painter) criticalPath(n int) {
	for _, op := range d.Plans[n].criticalPath() {
		if r, ok := d.barOf(n, op); ok && r.Width() > 6 {
			paint.Frame(d.c, r, 1.5, d.Theme.Ink)
		} else if ok { // too narrow for a frame, which would hide its colour
			d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+1.5), d.Theme.Ink)
			d.c.Fill(paint.Box(r.Left, r.Bottom-1.5, r.Right, r.Bottom), d.Theme.Ink)
		}
	}
}

// outline rings a job's bars, and joins its due date to its finish.
func (d *painter) outline(n, job int, ink color.NRGBA) {
	if job == None {
		return
	}
	p := d.Plans[n]
	for _, op := range p.Schedule.Operations[p.position[job]] {
		if r, ok := d.barOf(n, op); ok {
			paint.Frame(d.c, r.Inset(-1.5, -1), 2, ink)
		}
	}
	if timing := p.Schedule.Jobs[p.position[job]]; !d.ByJob && d.instance.Job(job).HasDue {
		lane, due := d.lane(n, d.lanes-1), timing.Finish-timing.Lateness
		if r, ok := d.span(lane, min(due, timing.Finish), max(due, timing.Finish)); ok {
			d.c.Fill(r.Inset(0, r.Height()/2-1), ink)
			d.due(timing, lane)
		}
	}
}
