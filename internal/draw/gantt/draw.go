package gantt

import (
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// painter draws one frame.
type painter struct {
	*Scene
	layout
	c    paint.Canvas
	edge float64 // the right side of the last bar in the lane being drawn

	folds    []float64
	roomy    bool    // few, large bars, which take larger labels
	leastBar float64 // the width given to work, however short
	crowding float64 // from 0 to 1: how far the colours of bars give way to one
}

// Draw paints the part of the scene that is in view, and visits no other.
// The canvas must be blank, in the colour of the paper.
func (s *Scene) Draw(c paint.Canvas) {
	d := painter{Scene: s, layout: s.layout(), c: c}
	a := s.axis(d.layout)
	perJob := d.perTick * s.End() / float64(s.instance.NumJobs())
	d.folds, d.leastBar = a.folds, max(c.Grain(), min(perJob/40, 3))
	d.roomy = perJob > 120 && d.laneHeight > 50
	if !s.ByJob { // thin bars in many colours would hide the idle time between them
		d.crowding = max(0, min((7-perJob)/5, 0.75))
	}
	for n := range s.Plans {
		d.plan(n, a)
	}
	if d.overflow > 0 { // hide the ends of lanes that are half out of view
		c.Fill(paint.Box(0, 0, s.Width, d.plot.Top), s.Theme.Paper)
		c.Fill(paint.Box(0, d.plot.Bottom, s.Width, s.Height), s.Theme.Paper)
	}
	d.labels(a)
	d.legend()
}

func (d *painter) plan(n int, a axis) {
	p := d.shown(n)
	if top := d.plot.Top - d.scroll + float64(n)*d.planHeight(); d.title > 0 {
		paint.Label(d.c, p.Title, paint.Box(margin, top+2, d.Width-margin, top+d.title), paint.Left, paint.Bold(textSize, d.Theme.Ink))
	}
	if lane := d.dueLane(n); d.due > 0 && lane.Top < d.plot.Bottom && lane.Bottom > d.plot.Top {
		d.dueDates(p, lane)
	}
	first, end := d.visible(n)
	if first >= end {
		return
	}
	for i := first; i < end; i++ {
		d.c.Fill(d.lane(n, i), d.Theme.Track)
	}
	top, bottom := d.lane(n, first).Top, d.lane(n, end-1).Bottom
	grid := a.ticks
	if len(grid) == 0 {
		grid = a.days
	}
	for _, t := range grid {
		d.c.Fill(paint.Box(t.x, top, t.x+d.c.Grain(), bottom), d.Theme.Rule)
	}
	for _, x := range a.folds {
		d.fold(x, top, bottom)
	}
	for i := first; i < end; i++ {
		if d.edge = 0; d.ByJob {
			d.jobLane(p, i, d.lane(n, i))
		} else {
			d.machineLane(p, i, d.lane(n, i))
		}
	}
	if d.Critical {
		d.criticalPath(n)
	}
	if d.crowding > 0 {
		d.outline(n, d.Selected, d.Theme.Ink) // the accent would be lost in the blue
	} else {
		d.outline(n, d.Selected, d.Theme.Accent)
	}
	if d.Lit != d.Selected {
		d.outline(n, d.Lit, d.Theme.Ink)
	}
	if x := d.x(d.Plans[n].Schedule.Makespan); p != d.Plans[n] && x >= d.plot.Left && x <= d.plot.Right {
		d.c.Fill(paint.Box(x, top, x+1, bottom), d.Theme.Accent) // the finish before the trial
	}
	if x := d.x(p.Schedule.Makespan); x >= d.plot.Left && x <= d.plot.Right {
		d.c.Fill(paint.Box(x, top, x+1, bottom), d.Theme.Ink)
	}
}

// fold draws the dashed line that stands for hours off.
func (d *painter) fold(x, top, bottom float64) {
	for y := top; y < bottom; y += 7 {
		d.c.Fill(paint.Box(x-0.5, y, x+0.5, min(y+4, bottom)), d.Theme.Faint)
	}
}

func (d *painter) labels(a axis) {
	faint := paint.Regular(smallSize, d.Theme.Faint)
	row := paint.Box(margin, d.plot.Top-axisRow-3, d.plot.Left-2*margin, d.plot.Top-3)
	paint.Label(d.c, a.unit, row, paint.Left, faint)
	bold, limit := paint.Bold(smallSize, d.Theme.Ink), min(d.plot.Right+20, d.Width)
	if x := d.x(d.shown(0).Schedule.Makespan); len(d.Plans) == 1 && len(a.ticks) > 0 && x >= d.plot.Left && x <= d.plot.Right {
		label := d.finishLabel()
		width := bold.Width(label) + 1
		right := min(x+width/2, limit)
		d.c.Fill(paint.Box(x, row.Bottom-1, x+1, d.plot.Top), d.Theme.Ink)
		paint.Label(d.c, label, paint.Box(right-width, row.Top, right, row.Bottom), paint.Centre, bold)
		limit = right - width - 6
	}
	for _, t := range a.ticks {
		d.c.Fill(paint.Box(t.x, row.Bottom-1, t.x+1, d.plot.Top), d.Theme.Faint)
		if half := faint.Width(t.label)/2 + 1; t.x+half <= limit {
			paint.Label(d.c, t.label, paint.Box(t.x-half, row.Top, t.x+half, row.Bottom), paint.Centre, faint)
		}
	}
	if len(a.ticks) > 0 {
		row.Top, row.Bottom = row.Top-axisRow, row.Top
	}
	for _, t := range a.days {
		d.c.Fill(paint.Box(t.x, row.Top+2, t.x+1, row.Bottom), d.Theme.Faint)
		if t.x+4+bold.Width(t.label) <= d.Width {
			paint.Label(d.c, t.label, paint.Box(t.x+4, row.Top, d.Width, row.Bottom), paint.Left, bold)
		}
	}
	if !d.ByJob && d.laneHeight >= leastNamed {
		paint.Label(d.c, "Busy", paint.Box(d.plot.Right+22, d.plot.Top-axisRow-3, d.Width-margin, d.plot.Top-3), paint.Right, faint)
	}
}

// finishLabel writes the makespan as the axis would.
func (d *painter) finishLabel() string {
	makespan := d.shown(0).Schedule.Makespan
	if d.instance.Calendar() != nil {
		return d.instance.EndAt(makespan).Format("15:04")
	}
	return display.Amount(d.instance.Scale(), makespan)
}

// name writes the heading of a lane.
func (d *painter) name(text string, lane paint.Rect, style paint.Style) {
	if d.laneHeight < leastNamed {
		return
	}
	style.Size = min(style.Size, d.laneHeight)
	paint.Label(d.c, text, paint.Box(margin-1, lane.Top, lane.Left-margin, lane.Bottom), paint.Right, style)
}

// load writes a machine's name and utilisation, and marks the bottleneck.
func (d *painter) load(p *Plan, machine int, lane paint.Rect) {
	name, share := paint.Regular(textSize, d.Theme.Ink), paint.Regular(smallSize, d.Theme.Faint)
	if len(p.Schedule.Machines) > 1 && machine == p.Schedule.Bottleneck() {
		name.Bold, share = true, paint.Bold(smallSize, d.Theme.Ink)
		d.bottleneckMark(paint.Pt(lane.Right+11, lane.Centre().Y))
	}
	d.name(d.instance.Machine(machine).Name, lane, name)
	if d.laneHeight < leastNamed {
		return
	}
	share.Size = min(share.Size, d.laneHeight)
	percent := display.Percent(100*p.Schedule.Utilisation(machine), 0)
	paint.Label(d.c, percent, paint.Box(lane.Right, lane.Top, d.Width-margin, lane.Bottom), paint.Right, share)
}

func (d *painter) bottleneckMark(at paint.Point) {
	d.c.Polygon(d.Theme.Ink, paint.Pt(at.X-4, at.Y), paint.Pt(at.X+4, at.Y-4.5), paint.Pt(at.X+4, at.Y+4.5))
}
