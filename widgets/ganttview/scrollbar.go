package ganttview

import (
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
)

const barWidth = 10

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
	if !s.Fits() {
		track := paint.Box(plot.Left, s.Height, plot.Right, s.Height+barWidth)
		scale := plot.Width() / (s.To - s.From)
		bars = append(bars, level(track, (s.From-s.Start())*scale, (max(s.End(), s.To)-s.Start())*scale-plot.Width()))
	}
	if most := s.Overflow(); most > 0 {
		track := paint.Box(s.Width-barWidth+1, plot.Top, s.Width+1, plot.Bottom)
		bars = append(bars, upright(track, min(s.Scroll, most), most))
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
