package ganttview

import "flowshop/internal/draw/paint"

func drawFocus(c paint.Canvas, t paint.Theme, bounds paint.Rect, focused bool) {
	if focused {
		paint.Frame(c, bounds.Inset(1, 1), 1, paint.Mix(t.Accent, t.Paper, 0.55))
	}
}

// tip is a note over a chart or list. Its first line is a heading.
type tip struct {
	lines []string
	at    paint.Point // the pointer, or a corner of the note
	side  side
}

type side int

const (
	besidePointer side = iota
	topRight
	bottomLeft
)

// tipAwayFrom puts a note in the corner of the plot that is further from x.
// Jobs run down and to the right, so these two corners are the emptiest.
func tipAwayFrom(x float64, plot paint.Rect, lines []string) tip {
	plot = plot.Inset(4, 4)
	if x < plot.Centre().X {
		return tip{lines, paint.Pt(plot.Right, plot.Top), topRight}
	}
	return tip{lines, paint.Pt(plot.Left, plot.Bottom), bottomLeft}
}

func (n tip) place(width, height float64, within paint.Rect) paint.Rect {
	const away = 16
	left, top := n.at.X-away-width, n.at.Y+away
	switch n.side {
	case topRight:
		left, top = n.at.X-width, n.at.Y
	case bottomLeft:
		left, top = n.at.X, n.at.Y-height
	default: // on the left, it hides least of the job
		if left < within.Left-width/3 {
			left = n.at.X + away
		}
		if top+height > within.Bottom {
			top = n.at.Y - away - height
		}
	}
	left, top = max(0, min(left, within.Right-width)), max(0, min(top, within.Bottom-height))
	return paint.Box(left, top, left+width, top+height)
}

func (n tip) draw(c paint.Canvas, within paint.Rect, t paint.Theme) {
	const lineHeight, padding, widest = 17, 8, 420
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
		for _, text := range style.Wrap(line, room, 3) {
			rows, width = append(rows, row{text, style}), max(width, min(style.Width(text), room)+2*padding+1)
		}
	}
	box := n.place(width, float64(len(rows)*lineHeight+padding), within)
	shadow := paint.Hex(0)
	shadow.A = 0x28
	c.Fill(paint.Box(box.Left+2, box.Bottom, box.Right+2, box.Bottom+2), shadow)
	c.Fill(paint.Box(box.Right, box.Top+2, box.Right+2, box.Bottom), shadow)
	c.Fill(box, t.Paper)
	paint.Frame(c, box, 1, t.Faint)
	for k, r := range rows {
		y := box.Top + padding/2.0 + float64(k*lineHeight)
		paint.Label(c, r.text, paint.Box(box.Left+padding, y, box.Right-padding, y+lineHeight), paint.Left, r.style)
	}
}
