package gantt

import (
	"image/color"
	"strings"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// painter draws one frame.
type painter struct {
	*Scene
	layout
	c paint.Canvas

	// The plan that is being drawn, and its jobs that are marked.
	panel         *panel
	plan          *Plan
	in            *engine.Instance
	lit, selected int
	fills         []color.NRGBA // by job, unless they depend on the times

	edge  float64    // the right side of the last bar in the lane being drawn
	parts []interval // kept from bar to bar

	folds    []float64
	roomy    bool    // few, large bars, which take larger labels
	leastBar float64 // the width given to work, however short
	crowding float64 // from 0 to 1: how far the colours of bars give way to one
}

func (s *Scene) painter(c paint.Canvas) *painter { return &painter{Scene: s, layout: s.layout(), c: c} }

// Draw paints the part of the scene that is in view, and visits no other.
// The canvas must be blank, in the colour of the paper.
func (s *Scene) Draw(c paint.Canvas) {
	d := s.painter(c)
	a := s.axis(&d.layout)
	perJob := d.perPlace * (s.End() - s.start) / float64(s.Instance().NumJobs())
	d.folds, d.leastBar = a.folds, max(c.Grain(), min(perJob/40, 3))
	d.roomy = perJob > 120 && d.laneHeight > 50
	if !s.ByJob && len(s.palette.Keys()) == 0 { // thin bars in many colours would hide the idle time between them
		d.crowding = max(0, min((7-perJob)/5, 0.75))
	}
	for n := range s.Plans {
		d.turnTo(n)
		d.drawPlan(a)
	}
	if d.overflow > 0 { // hide the ends of lanes that are half out of view
		c.Fill(paint.Box(0, 0, s.Width, d.plot.Top), s.Theme.Paper)
		c.Fill(paint.Box(0, d.plot.Bottom, s.Width, s.Height), s.Theme.Paper)
	}
	d.labels(a)
	d.legend()
}

func (d *painter) turnTo(n int) {
	d.panel, d.plan = d.Scene.panels[n], d.shown(n)
	d.in, d.lit, d.selected = d.plan.Schedule.Instance, d.panel.own(d.Lit), d.panel.own(d.Selected)
	d.fills = d.palette.colors[d.in]
}

func (d *painter) drawPlan(a axis) {
	p := d.panel
	d.heading()
	if lane := d.dueLane(p); d.due > 0 && lane.Top < d.plot.Bottom && lane.Bottom > d.plot.Top {
		d.dueDates(lane)
	}
	first, end := d.visible(p)
	if first >= end {
		return
	}
	area := paint.Box(d.plot.Left, d.lane(p, first).Top, d.plot.Right, d.lane(p, end-1).Bottom)
	d.ground(area, first, end)
	d.grid(area, a)
	for k := first; k < end; k++ {
		d.edge = 0
		if d.ByJob {
			d.jobLane(k, d.lane(p, k))
		} else {
			d.machineLane(k, d.lane(p, k))
		}
	}
	if !d.ByJob {
		d.loads(first, end)
	}
	d.marks(area)
}

func (d *painter) heading() {
	p, bold := d.panel, paint.Bold(textSize, d.Theme.Ink)
	top := d.top(p.index)
	if d.beside == 0 {
		paint.Label(d.c, p.Title, paint.Box(margin, top+2, d.Width-margin, top+d.title), paint.Left, bold)
		return
	}
	const lineHeight = 14
	d.c.Fill(paint.Box(margin, top+planGap/2, d.Width-margin, top+planGap/2+1), d.Theme.Faint)
	room := paint.Box(margin, top+planGap, margin+titleWidth-4, top+planGap+lineHeight)
	lines := int((d.top(p.index+1) - room.Top) / lineHeight)
	write := func(style paint.Style, text []string) {
		for _, line := range text {
			paint.Label(d.c, line, room, paint.Left, style)
			room.Top, room.Bottom = room.Bottom, room.Bottom+lineHeight
		}
	}
	// What follows the last colon is the outcome. It keeps its lines, and a long name gives way.
	name, style := p.Title, paint.Regular(smallSize, d.Theme.Ink)
	var outcome []string
	if colon := strings.LastIndex(name, ": "); colon >= 0 {
		for part := range strings.SplitAfterSeq(name[colon+2:], ", ") {
			outcome = append(outcome, style.Wrap(part, room.Width(), 2)...)
		}
		name, outcome = name[:colon], outcome[:min(len(outcome), lines-1)]
	}
	bold.Size = smallSize
	write(bold, bold.Wrap(name, room.Width(), lines-len(outcome)))
	write(style, outcome)
}

func (d *painter) grid(area paint.Rect, a axis) {
	lines := a.ticks
	if len(lines) == 0 {
		lines = a.days
	}
	for _, t := range lines {
		d.c.Fill(paint.Box(t.x, area.Top, t.x+d.c.Grain(), area.Bottom), d.Theme.Rule)
	}
	for _, x := range a.folds {
		d.fold(x, area.Top, area.Bottom)
	}
}

// marks draws what lies over the bars of a plan.
func (d *painter) marks(area paint.Rect) {
	if d.Critical {
		d.criticalPath()
	}
	if d.crowding > 0 {
		d.outline(d.selected, d.Theme.Ink) // the accent would be lost in the blue
	} else {
		d.outline(d.selected, d.Theme.Accent)
	}
	if d.lit != d.selected {
		d.outline(d.lit, d.Theme.Ink)
	}
	upright := func(place, width float64, ink color.NRGBA) {
		if x := d.x(place); d.inView(x) {
			d.c.Fill(paint.Box(x, area.Top, x+width, area.Bottom), ink)
		}
	}
	if now, ok := d.panel.now(); ok {
		upright(now, 2, d.Theme.Accent)
	}
	if d.plan != d.panel.Plan { // the finish before the trial
		upright(d.panel.end(d.panel.Schedule.Makespan), 1, d.Theme.Faint)
	}
	upright(d.panel.end(d.plan.Schedule.Makespan), 1, d.Theme.Ink)
}

// fold draws the dashed line that stands for hours that the axis leaves out.
func (d *painter) fold(x, top, bottom float64) {
	for y := top; y < bottom; y += 7 {
		d.c.Fill(paint.Box(x-0.5, y, x+0.5, min(y+4, bottom)), d.Theme.Faint)
	}
}

// span returns the part of a lane between two times of the plan, cut to the
// plot, and whether any of it is in view.
func (d *painter) span(lane paint.Rect, from, to engine.Time) (paint.Rect, bool) {
	start := d.panel.start(from)
	return d.cut(lane, interval{start, max(start, d.panel.end(to))})
}

// barOf returns where an operation lies, and whether it is in view.
func (d *painter) barOf(op engine.Operation) (paint.Rect, bool) {
	lane := d.panel.laneOf(op.Machine)
	if d.ByJob {
		lane = d.plan.Schedule.Position(op.Job)
	}
	if lane == None || op.Skipped {
		return paint.Rect{}, false
	}
	r, ok := d.span(d.lane(d.panel, lane), op.Start, op.End)
	return r, ok && op.End > op.Start && r.Bottom > d.plot.Top && r.Top < d.plot.Bottom
}

func (d *painter) criticalPath() {
	for _, op := range d.plan.criticalPath() {
		switch r, ok := d.barOf(op); {
		case ok && r.Width() > 6:
			paint.Frame(d.c, r, 1.5, d.Theme.Ink)
		case ok: // too narrow for a frame, which would hide its colour
			d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+1.5), d.Theme.Ink)
			d.c.Fill(paint.Box(r.Left, r.Bottom-1.5, r.Right, r.Bottom), d.Theme.Ink)
		}
	}
}

// outline rings a job's bars, and shows its waits and by how much it misses its due date.
func (d *painter) outline(job int, ink color.NRGBA) {
	if job == None {
		return
	}
	for _, op := range d.plan.operations(job) {
		if lane := d.panel.laneOf(op.Machine); !d.ByJob && lane != None {
			d.wait(&op, d.waitStrip(lane), 2, ink)
		}
		switch r, ok := d.barOf(op); {
		case ok && job == d.selected && op.Machine == d.Machine && d.panel.index == 0:
			paint.Frame(d.c, r.Inset(-3.5, -3), 3, d.Theme.Ink)
			paint.Frame(d.c, r.Inset(-0.5, 0), 1, d.Theme.Paper)
		case ok:
			paint.Frame(d.c, r.Inset(-1.5, -1), 2, ink)
			if r.Width() > 6 && len(d.palette.Keys()) > 0 { // the bar may have the colour of the ring
				paint.Frame(d.c, r.Inset(0.5, 1), 1, d.Theme.Paper)
			}
		}
	}
	if timing, lane := d.plan.timing(job), d.dueLane(d.panel); d.due > 0 {
		if r, ok := d.span(lane, dueOf(timing), timing.Finish); ok && timing.Lateness > 0 {
			d.c.Fill(paint.Box(r.Left, r.Top, r.Right, r.Top+2), d.Theme.Alarm)
		}
		d.dueDate(timing, lane)
	}
}
