package chart

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
)

// Lengths in a list, before it is enlarged.
const (
	listText    = 11
	rowHeight   = 16
	cellPadding = 4
	gutter      = 20 // between two blocks on one page
)

// How far a list is enlarged if it is short, how far it shrinks to save a page,
// and how far to keep a day on one. Its text is then 11.5, 7.5 and 5 points high.
const (
	largestZoom  = 1.4
	readableZoom = 0.9
	leastZoom    = 0.6
)

// listPages lays a list out upright, or on its side if its columns need the width.
// A short list is enlarged, to be read where it hangs; a long and narrow one runs
// in two blocks to a page. No page ends within a day that one page can hold.
func (o printout) listPages(l list) []page {
	need, days := l.measure(), l.days()
	longestDay := 0
	for _, day := range days {
		if day[0].heading != "" {
			longestDay = max(longestDay, len(day))
		}
	}
	room := func(wide bool) paint.Rect {
		body := o.body(wide)
		if l.above != nil {
			body.Top += l.above.height
		}
		return body
	}
	fit := func(wide bool, rows int) float64 { return (room(wide).Height() - 4) / float64((rows+1)*rowHeight) }
	upright := room(false).Width() / need
	wide := upright < readableZoom && (fit(true, longestDay) >= upright || upright < leastZoom)
	width, blocks := room(wide).Width(), 1
	if fit(wide, len(l.rows)) < 1 && 2*need+gutter <= width {
		width, blocks = (width-gutter)/2, 2
	}
	l.zoom = max(min(width/need, largestZoom), leastZoom)
	if whole := fit(wide, len(l.rows)); whole >= min(readableZoom, l.zoom) && blocks == 1 {
		l.zoom = min(l.zoom, whole)
	} else {
		l.zoom = min(l.zoom, 1, max(fit(wide, longestDay), leastZoom))
	}
	l.share(width/l.zoom - need)

	rowsToABlock := int((room(wide).Height()-4)/(l.zoom*rowHeight)+1e-6) - 1
	chunks := slices.Collect(slices.Chunk(pack(days, rowsToABlock), blocks))
	pages := make([]page, len(chunks))
	for n, some := range chunks {
		pages[n] = page{wide: wide, title: l.title, subject: l.subject, draw: func(c paint.Canvas, body paint.Rect) {
			if n == 0 && l.above != nil {
				l.above.draw(c, body)
				body.Top += l.above.height
			}
			for _, block := range some {
				l.draw(c, paint.Box(body.Left, body.Top, body.Left+width, body.Bottom), block)
				body.Left += width + gutter
			}
		}}
		if len(chunks) > 1 {
			pages[n].title = fmt.Sprintf("%s (%d of %d)", l.title, n+1, len(chunks))
		}
	}
	if len(pages) > 0 {
		pages[0].bookmark = l.title
	}
	return pages
}

// days cuts the rows before each heading. A list without headings is one part.
func (l *list) days() (days [][]row) {
	for k, r := range l.rows {
		if k == 0 || r.heading != "" {
			days = append(days, nil)
		}
		days[len(days)-1] = append(days[len(days)-1], r)
	}
	return days
}

// pack fills blocks of so many rows with whole days. A longer day starts a block and runs on.
func pack(days [][]row, most int) (blocks [][]row) {
	for _, day := range days {
		last := len(blocks) - 1
		if last >= 0 && len(blocks[last])+len(day) <= most {
			blocks[last] = append(blocks[last], day...)
		} else {
			blocks = slices.AppendSeq(blocks, slices.Chunk(day, max(most, 1)))
		}
	}
	return blocks
}

// measure drops the empty columns, sizes the rest to their cells and returns their width.
func (l *list) measure() (total float64) {
	style := paint.Bold(listText, paint.Light.Ink)
	for n, c := range l.columns {
		l.columns[n].width = c.box
		for _, r := range l.rows {
			if c.cell != nil && r.heading == "" {
				l.columns[n].width = max(l.columns[n].width, style.Width(c.cell(r.item)))
			}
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

func (l *list) draw(c paint.Canvas, block paint.Rect, rows []row) {
	t, z := paint.Light, l.zoom
	line := paint.Box(block.Left, block.Top, block.Right, block.Top+z*rowHeight)
	cells := func(draw func(column, paint.Rect)) {
		left := line.Left
		for _, col := range l.columns {
			draw(col, paint.Box(left, line.Top, left+z*col.width, line.Bottom).Inset(z*cellPadding, 0))
			left += z * col.width
		}
	}
	c.Fill(line, t.Track)
	cells(func(col column, area paint.Rect) {
		paint.Label(c, col.name, area, col.align, paint.Bold(z*listText, t.Ink))
	})
	for _, r := range rows {
		line.Top, line.Bottom = line.Bottom, line.Bottom+z*rowHeight
		if r.heading != "" {
			paint.Label(c, r.heading, line, paint.Left, paint.Bold(z*(listText+1), t.Ink))
			c.Fill(paint.Box(line.Left, line.Bottom-1, line.Right, line.Bottom), t.Ink)
			continue
		}
		gantt.Swatch(c, paint.Box(line.Left, line.Top, line.Left+6*z, line.Bottom).Inset(0, 2*z), r.chip, t)
		cells(func(col column, area paint.Rect) { l.drawCell(c, col, r, area) })
		c.Fill(paint.Box(line.Left, line.Bottom-0.5, line.Right, line.Bottom), t.Rule)
	}
}

func (l *list) drawCell(c paint.Canvas, col column, r row, area paint.Rect) {
	t, z := paint.Light, l.zoom
	style := paint.Regular(z*listText, t.Ink)
	switch {
	case r.status == engine.Done:
		style.Color = t.Faint
	case r.late:
		style = paint.Bold(z*listText, t.Alarm)
	case r.status == engine.Running:
		style.Bold = true
	}
	if col.cell != nil {
		paint.Label(c, col.cell(r.item), area, col.align, style)
		return
	}
	if r.status != engine.Done {
		paint.Frame(c, area.Inset((area.Width()-z*col.box)/2, 2.5*z), 0.5, t.Faint)
	}
}
