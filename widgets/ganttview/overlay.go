package ganttview

import (
	"flowshop/internal/gantt"
	"flowshop/internal/paint"
)

const barWidth = 10

// drawOverlay draws what lies over a chart or list.
func drawOverlay(c paint.Canvas, t paint.Theme, bounds paint.Rect, focused bool, d drag, note tip) {
	if focused {
		paint.Frame(c, bounds, 1, paint.Mix(t.Accent, t.Paper, 0.55))
	}
	if d.kind == moving && d.from != d.to {
		c.Fill(d.line.Inset(-1, -1), t.Paper)
		c.Fill(d.line, t.Accent)
	}
	note.draw(c, bounds, t)
}

// tip is a note beside the pointer. Its first line is a heading.
type tip struct {
	lines []string
	at    paint.Point
}

func (n tip) draw(c paint.Canvas, within paint.Rect, t paint.Theme) {
	const lineHeight, padding, away, widest = 17, 7, 16, 420
	if len(n.lines) == 0 {
		return
	}
	type row struct {
		text  string
		style paint.Style
	}
	var rows []row
	width, room := 0.0, min(widest, within.Width())-2*padding-1
	for k, line := range n.lines {
		style := paint.Regular(12, t.Ink)
		style.Bold = k == 0
		for _, text := range style.Wrap(line, room) {
			rows, width = append(rows, row{text, style}), max(width, min(style.Width(text), room)+2*padding+1)
		}
	}
	height := float64(len(rows)*lineHeight + padding)
	// A job runs down and to the right, so the tip hides least of it on the left.
	left, top := n.at.X-away-width, n.at.Y+away
	if left < within.Left-width/3 {
		left = n.at.X + away
	}
	if top+height > within.Bottom {
		top = n.at.Y - away - height
	}
	left, top = max(0, min(left, within.Right-width)), max(0, min(top, within.Bottom-height))
	box := paint.Box(left, top, left+width, top+height)
	c.Fill(box, t.Paper)
	paint.Frame(c, box, 1, t.Faint)
	for k, r := range rows {
		y := top + padding/2.0 + float64(k*lineHeight)
		paint.Label(c, r.text, paint.Box(left+padding, y, box.Right-padding, y+lineHeight), paint.Left, r.style)
	}
}

// scrollBar shows which part of the chart is in view.
type scrollBar struct {
	track, thumb paint.Rect
	gear         paint.Point // how far the bars move as the thumb moves one point
}

// upright returns the bar of content that has moved so far of the most it can.
func upright(track paint.Rect, moved, most float64) scrollBar {
	const leastThumb = 24
	shown := track.Height()
	length := min(max(shown*shown/(shown+most), leastThumb), shown-0.5)
	gear := most / (shown - length)
	top := track.Top + moved/gear
	return scrollBar{track, paint.Box(track.Left, top, track.Right, top+length), paint.Pt(0, -gear)}
}

// level is like upright, for content that moves sideways.
func level(track paint.Rect, moved, most float64) scrollBar {
	flip := func(r paint.Rect) paint.Rect { return paint.Box(r.Top, r.Left, r.Bottom, r.Right) }
	b := upright(flip(track), moved, most)
	return scrollBar{track, flip(b.thumb), paint.Pt(b.gear.Y, 0)}
}

// scrollBars returns a bar for each direction in which some of the chart is out of view.
func scrollBars(s *gantt.Scene) (bars []scrollBar) {
	plot := s.Plot()
	if perTick := plot.Width() / (s.To - s.From); !s.Fits() {
		bars = append(bars, level(paint.Box(plot.Left, s.Height, plot.Right, s.Height+barWidth), s.From*perTick, s.End()*perTick-plot.Width()))
	}
	if most := s.Overflow(); most > 0 {
		bars = append(bars, upright(paint.Box(s.Width-barWidth+1, plot.Top, s.Width+1, plot.Bottom), min(s.Scroll, most), most))
	}
	return bars
}

// jump returns how far the content moves for a click on the track.
func (b scrollBar) jump(at paint.Point) paint.Point {
	if b.thumb.Contains(at) {
		return paint.Point{}
	}
	return paint.Pt((at.X-b.thumb.Centre().X)*b.gear.X, (at.Y-b.thumb.Centre().Y)*b.gear.Y)
}

func (b scrollBar) draw(c paint.Canvas, t paint.Theme) {
	c.Fill(b.track.Inset(2.5, 2.5), t.Track)
	c.Fill(b.thumb.Inset(2.5, 2.5), paint.Mix(t.Faint, t.Paper, 0.3))
}
