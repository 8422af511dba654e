package chart

import (
	"fmt"
	"slices"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
)

// Lengths in a list, before it is enlarged.
const (
	listText    = 11
	rowHeight   = 22
	cellPadding = 6
	boxWidth    = 40 // of the column of boxes to tick
	gutter      = 20 // between two blocks on one page
)

// pages lays the list out upright, or on its side if its columns need the width.
// A short list is enlarged, to be read where it hangs; a long and narrow one
// runs in two blocks to a page.
func (l list) pages() []page {
	const largest = 1.4
	if len(l.positions) == 0 {
		return nil
	}
	need := l.measure() + boxWidth
	width, height := paint.PageShort-2*pageMargin, paint.PageLong-2*pageMargin
	wide := need > width
	if wide {
		width, height = height, width
	}
	height -= headingHeight + 4
	rows, blocks := int(height/rowHeight)-1, 1
	if len(l.positions) > rows && 2*need+gutter <= width {
		width, blocks = (width-gutter)/2, 2
	}
	l.zoom = max(1, min(largest, width/need, height/float64((len(l.positions)+1)*rowHeight)))
	l.share(width/l.zoom - need)

	chunks := slices.Collect(slices.Chunk(l.positions, blocks*rows))
	pages := make([]page, len(chunks))
	for n, positions := range chunks {
		pages[n] = page{wide: wide, title: l.title, subject: l.subject, draw: func(c paint.Canvas, body paint.Rect) {
			for block := range slices.Chunk(positions, rows) {
				l.draw(c, paint.Box(body.Left, body.Top, body.Left+width, body.Bottom), block)
				body.Left += width + gutter
			}
		}}
		if len(chunks) > 1 {
			pages[n].title += fmt.Sprintf(" (%d of %d)", n+1, len(chunks))
		}
	}
	pages[0].bookmark = l.title
	return pages
}

// measure drops the empty columns, sizes the rest to their cells and returns their width.
func (l *list) measure() (total float64) {
	style := paint.Bold(listText, paint.Light.Ink)
	for n := range l.columns {
		for _, k := range l.positions {
			l.columns[n].width = max(l.columns[n].width, style.Width(l.columns[n].cell(k)))
		}
	}
	l.columns = slices.DeleteFunc(l.columns, func(c column) bool { return c.width == 0 })
	for n, c := range l.columns {
		l.columns[n].width = max(c.width, style.Width(c.name)) + 2*cellPadding + 1
		total += l.columns[n].width
	}
	return total
}

// share spreads spare width over the columns, or takes what is lacking from the widest text.
func (l *list) share(spare float64) {
	for spare < -0.01 {
		widest := &column{}
		for n, c := range l.columns {
			if c.align == paint.Left && c.width > widest.width {
				widest = &l.columns[n]
			}
		}
		cut := max(1, -spare/8)
		widest.width -= cut
		spare += cut
	}
	for n := 1; n < len(l.columns); n++ {
		l.columns[n].width += spare / float64(len(l.columns)-1)
	}
}

func (l list) draw(c paint.Canvas, block paint.Rect, positions []int) {
	t, z := paint.Light, l.zoom
	row := paint.Box(block.Left, block.Top, block.Right, block.Top+z*rowHeight)
	cells := func(text func(column) string, style paint.Style) (rest paint.Rect) {
		rest = row
		for _, col := range l.columns {
			paint.Label(c, text(col), paint.Box(rest.Left, row.Top, rest.Left+z*col.width, row.Bottom).Inset(z*cellPadding, 0), col.align, style)
			rest.Left += z * col.width
		}
		return rest
	}
	head := paint.Bold(z*listText, t.Ink)
	c.Fill(row, t.Track)
	paint.Label(c, "Done", cells(func(col column) string { return col.name }, head), paint.Centre, head)
	for _, k := range positions {
		row.Top, row.Bottom = row.Bottom, row.Bottom+z*rowHeight
		style := paint.Regular(z*listText, t.Ink)
		if l.schedule.Jobs[k].Lateness > 0 {
			style = paint.Bold(z*listText, t.Alarm)
		}
		c.Fill(paint.Box(row.Left, row.Top, row.Left+4*z, row.Bottom).Inset(0, 3*z), gantt.JobColor(l.schedule.Sequence[k]))
		paint.Frame(c, cells(func(col column) string { return col.cell(k) }, style).Inset(14*z, 5*z), 0.75, t.Faint)
		c.Fill(paint.Box(row.Left, row.Bottom-0.5, row.Right, row.Bottom), t.Rule)
	}
}
