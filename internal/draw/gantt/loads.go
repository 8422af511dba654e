package gantt

import (
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// name writes the heading of a lane.
func (d *painter) name(text string, lane paint.Rect, style paint.Style) {
	if d.laneHeight < leastNamed {
		return
	}
	style.Size = min(style.Size, d.laneHeight)
	paint.Label(d.c, text, paint.Box(d.beside+margin-1, lane.Top, lane.Left-margin, lane.Bottom), paint.Right, style)
}

// loads writes the name and utilisation of each machine, brackets the machines
// of a stage, and marks the bottleneck.
func (d *painter) loads(first, end int) {
	s, p := d.plan.Schedule, d.panel
	bottleneck := None
	if len(d.in.Stages()) > 1 {
		bottleneck = s.BottleneckStage()
	}
	var stage paint.Rect // the lanes of the stage so far
	for k := first; k < end; k++ {
		l, r := p.lanes[k], d.lane(p, k)
		if l.opens || k == first {
			stage = r
		}
		stage.Bottom = r.Bottom
		name, share := paint.Regular(textSize, d.Theme.Ink), paint.Regular(smallSize, d.Theme.Faint)
		if l.stage == bottleneck {
			name.Bold, share = true, paint.Bold(smallSize, d.Theme.Ink)
		}
		d.name(l.name, r, name)
		d.percent(s.Utilisation(l.machine), r, r.Right+loadWidth-margin, share)
		if !l.closes && k < end-1 {
			continue
		}
		if l.stage == bottleneck {
			d.bottleneckMark(paint.Pt(stage.Right+11, stage.Centre().Y))
		}
		if d.in.Stages()[l.stage].Count > 1 {
			d.bracket(stage, stage.Left-4, 3)
			d.bracket(stage, stage.Right+loadWidth-3, -3)
			d.percent(s.StageUtilisation(l.stage), stage, stage.Right+loadWidth+stageWidth-margin, share)
		}
	}
}

func (d *painter) percent(share float64, lane paint.Rect, right float64, style paint.Style) {
	if d.laneHeight >= leastNamed {
		style.Size = min(style.Size, d.laneHeight)
		room := paint.Box(lane.Right, lane.Top, right, lane.Bottom)
		paint.Label(d.c, display.Percent(100*share, 0), room, paint.Right, style)
	}
}

// bracket spans the lanes of a stage at x, with arms that reach towards them.
func (d *painter) bracket(stage paint.Rect, x, reach float64) {
	left, right := min(x, x+reach), max(x, x+reach)
	d.c.Fill(paint.Box(x, stage.Top, x+1, stage.Bottom), d.Theme.Faint)
	d.c.Fill(paint.Box(left, stage.Top, right, stage.Top+1), d.Theme.Faint)
	d.c.Fill(paint.Box(left, stage.Bottom-1, right, stage.Bottom), d.Theme.Faint)
}

func (d *painter) bottleneckMark(at paint.Point) {
	d.c.Polygon(d.Theme.Ink, paint.Pt(at.X-4, at.Y), paint.Pt(at.X+4, at.Y-4.5), paint.Pt(at.X+4, at.Y+4.5))
}
