package ganttview

import (
	"flowshop/internal/gantt"
	"flowshop/internal/paint"
)

const barWidth = 10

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
	style := func(line int) paint.Style {
		s := paint.Regular(12, t.Ink)
		s.Bold = line == 0
		return s
	}
	width, height := 0.0, float64(len(n.lines)*lineHeight+padding)
	for k, line := range n.lines {
		width = max(width, min(style(k).Width(line)+2*padding+1, widest, within.Width()))
	}
	left, top := n.at.X+away, n.at.Y+away
	if left+width > within.Right {
		left = n.at.X - away - width
	}
	if top+height > within.Bottom {
		top = n.at.Y - away - height
	}
	left, top = max(0, min(left, within.Right-width)), max(0, min(top, within.Bottom-height))
	box := paint.Box(left, top, left+width, top+height)
	c.Fill(box, t.Paper)
	paint.Frame(c, box, 1, t.Faint)
	for k, line := range n.lines {
		y := top + padding/2.0 + float64(k*lineHeight)
		paint.Label(c, line, paint.Box(left+padding, y, box.Right-padding, y+lineHeight), paint.Left, style(k))
	}
}

// scrollBar shows which part of the chart is in view.
type scrollBar struct {
	track, thumb paint.Rect
	gear         paint.Point // how far the bars move as the thumb moves one point
}

// scrollBars returns a bar for each direction in which some of the chart is out of view.
func scrollBars(s *gantt.Scene) []scrollBar {
	const leastThumb = 24
	var bars []scrollBar
	plot := s.Plot()
	// thumb places a view that shows so much and has moved so far of the most it can.
	thumb := func(shown, moved, most float64) (offset, length, gear float64) {
		length = min(max(shown*shown/(shown+most), leastThumb), shown-0.5)
		gear = most / (shown - length)
		return moved / gear, length, -gear
	}
	if perTick := plot.Width() / (s.To - s.From); !s.Fits() {
		offset, length, gear := thumb(plot.Width(), s.From*perTick, s.End()*perTick-plot.Width())
		track := paint.Box(plot.Left, s.Height, plot.Right, s.Height+barWidth)
		bars = append(bars, scrollBar{track, paint.Box(track.Left+offset, track.Top, track.Left+offset+length, track.Bottom), paint.Pt(gear, 0)})
	}
	if most := s.Overflow(); most > 0 {
		offset, length, gear := thumb(plot.Height(), min(s.Scroll, most), most)
		track := paint.Box(s.Width-barWidth+1, plot.Top, s.Width+1, plot.Bottom)
		bars = append(bars, scrollBar{track, paint.Box(track.Left, track.Top+offset, track.Right, track.Top+offset+length), paint.Pt(0, gear)})
	}
	return bars
}

func (b scrollBar) draw(c paint.Canvas, t paint.Theme) {
	c.Fill(b.track.Inset(2.5, 2.5), t.Track)
	c.Fill(b.thumb.Inset(2.5, 2.5), paint.Mix(t.Faint, t.Paper, 0.3))
}
