package grid

import (
	"image/color"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

const (
	barBreadth = 12 // the breadth of a scroll bar
	inset      = 7  // between a cell's text and its sides
	longText   = 80 // letters; more never fit a cell
)

func (g *Grid) textSize() float32 { return g.Theme().Size(theme.SizeNameText) }

func (g *Grid) textWidth(text string, bold bool) float32 {
	return fyne.MeasureText(text, g.textSize(), fyne.TextStyle{Bold: bold}).Width
}

func (g *Grid) rowHeight() float32 { return float32(int(g.textSize()*1.9 + 0.5)) }

// measure fits each column to its heading, its total and its longest text. In
// a very large grid it looks at a sample of the rows.
func (g *Grid) measure() {
	const sampled = 20_000
	rows, cols := g.model.Size()
	g.rows.sizes, g.cols.sizes = make([]float32, rows), make([]float32, cols)
	g.rows.hasTotal, g.cols.hasTotal = g.Totals && rows > 1, g.Totals && cols > 1
	height, em := g.rowHeight(), g.textSize()
	for row := range rows {
		g.rows.sizes[row] = height
	}
	for col := range cols {
		longest := ""
		for row := 1; row < rows; row += 1 + rows*cols/sampled {
			if text := g.model.Cell(Cell{row, col}).shown(); len(text) > len(longest) {
				longest = text
			}
		}
		width := max(4*em, g.textWidth(longest, false)+em/2)
		for _, row := range []int{0, rows - 1} {
			width = max(width, g.textWidth(g.model.Cell(Cell{row, col}).shown(), true))
		}
		g.cols.sizes[col] = float32(int(min(width, 18*em))) + 2*inset + 2
	}
	g.gutter = 0
	if g.Numbered {
		g.gutter = float32(int(g.textWidth(strconv.Itoa(max(rows, 10)), false))) + 2*inset + 2
	}
	g.cursor, g.corner = g.clamp(g.cursor), g.clamp(g.corner)
	g.arrange(g.Size())
}

func (g *Grid) arrange(size fyne.Size) {
	g.cols.start, g.cols.limit, g.rows.limit = g.gutter, size.Width-barBreadth, size.Height-barBreadth
	g.rows.scrollTo(g.rows.skipped)
	g.cols.scrollTo(g.cols.skipped)
}

// bounds returns the visible part of a range, which may have no area.
func (g *Grid) bounds(r Range) (fyne.Position, fyne.Size) {
	x, width := g.cols.extent(r.First.Col, r.Last.Col)
	y, height := g.rows.extent(r.First.Row, r.Last.Row)
	return fyne.NewPos(x, y), fyne.NewSize(width, height)
}

func (c Content) shown() string {
	if c.Text == "" {
		return c.Placeholder
	}
	if len(c.Text) > longText {
		runes := []rune(c.Text)
		c.Text = string(runes[:min(len(runes), longText)])
	}
	return strings.ReplaceAll(c.Text, "\n", " ")
}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	g.measure()
	return &renderer{grid: g}
}

// renderer paints afresh each time, from pools of boxes and texts.
type renderer struct {
	grid           *Grid
	boxes          []*canvas.Rectangle
	texts          []*canvas.Text
	nBoxes, nTexts int
	objects        []fyne.CanvasObject
}

func (r *renderer) Destroy()                     {}
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *renderer) MinSize() fyne.Size {
	return fyne.NewSize(240, 2*r.grid.rowHeight()+barBreadth)
}

func (r *renderer) Layout(size fyne.Size) {
	r.grid.arrange(size)
	r.Refresh()
}

func (r *renderer) Refresh() {
	g := r.grid
	r.nBoxes, r.nTexts, r.objects = 0, 0, make([]fyne.CanvasObject, 0, len(r.objects))
	if rows, cols := g.rows.spans(), g.cols.spans(); len(rows) > 0 && len(cols) > 0 {
		r.paintSheet(rows, cols)
		for _, row := range rows {
			r.paintRow(row, cols)
		}
		r.paintSelection()
		r.paintBars()
	}
	if g.editing {
		r.placeEntry()
	}
	// Refreshing any one object has the window redrawn; the grid itself would have Fyne visit them all.
	if len(r.boxes) > 0 {
		canvas.Refresh(r.boxes[0])
	}
}

// tone returns a colour of the theme, faded to an opacity from 0 to 1.
func (r *renderer) tone(name fyne.ThemeColorName, opacity float32) color.Color {
	c := color.NRGBAModel.Convert(theme.ColorForWidget(name, r.grid)).(color.NRGBA)
	c.A = uint8(float32(c.A) * opacity)
	return c
}

func (r *renderer) paintSheet(rows, cols []span) {
	g, bottom, right := r.grid, rows[len(rows)-1], cols[len(cols)-1]
	width, height := right.at+right.size, bottom.at+bottom.size
	band, line := r.tone(theme.ColorNameForeground, 0.07), r.tone(theme.ColorNameForeground, 0.16)
	r.box(0, 0, width, rows[0].size, band)
	r.box(0, 0, g.gutter, height, band)
	if g.Totals {
		r.box(0, bottom.at, width, bottom.size, band)
		r.box(right.at, 0, right.size, height, band)
	}
	for _, row := range rows {
		r.box(0, row.at, width, 1, line)
	}
	for _, col := range cols {
		r.box(col.at, 0, 1, height, line)
	}
	r.box(0, height, width+1, 1, line)
	r.box(width, 0, 1, height, line)
}

func (r *renderer) paintRow(row span, cols []span) {
	g := r.grid
	if row.cut {
		return
	}
	ink, faint := r.tone(theme.ColorNameForeground, 1), r.tone(theme.ColorNamePlaceHolder, 1)
	if g.Numbered && row.index > 0 && row.index < g.rows.end() {
		r.text(strconv.Itoa(row.index), row, span{size: g.gutter}, faint, false, true)
	}
	for _, col := range cols {
		content := g.model.Cell(Cell{row.index, col.index})
		switch {
		case content.Faulty:
			box := r.box(col.at+1, row.at+1, col.size-1, row.size-1, r.tone(theme.ColorNameError, 0.22))
			box.StrokeColor, box.StrokeWidth = r.tone(theme.ColorNameError, 1), 1
		case content.Marked:
			r.box(col.at, row.at, col.size, row.size, r.tone(theme.ColorNameWarning, 0.18))
		case content.Tint != nil:
			r.box(col.at, row.at, col.size, row.size, content.Tint)
		}
		if content.Text == "" {
			r.text(content.shown(), row, col, faint, false, content.Number)
			continue
		}
		r.text(content.shown(), row, col, ink, row.index == 0 || row.index == g.rows.end() || col.index == g.cols.end(), content.Number)
	}
}

func (r *renderer) paintSelection() {
	g, tone := r.grid, theme.ColorNamePlaceHolder
	if g.focused || g.editing {
		tone = theme.ColorNamePrimary
	}
	if at, size := g.bounds(g.Selection()); g.cursor != g.corner {
		r.box(at.X, at.Y, size.Width, size.Height, r.tone(tone, 0.2))
	}
	if at, size := g.bounds(Range{g.cursor, g.cursor}); size.Width > 0 && size.Height > 0 {
		box := r.box(at.X, at.Y, size.Width+1, size.Height+1, color.Transparent)
		box.StrokeColor, box.StrokeWidth = r.tone(tone, 1), 2
	}
}

func (r *renderer) paintBars() {
	const gap = 2
	g, tone := r.grid, r.tone(theme.ColorNameForeground, 0.35)
	if at, size := g.rows.thumb(); size > 0 {
		r.box(g.cols.limit+gap, at, barBreadth-2*gap, size, tone).CornerRadius = barBreadth/2 - gap
	}
	if at, size := g.cols.thumb(); size > 0 {
		r.box(at, g.rows.limit+gap, size, barBreadth-2*gap, tone).CornerRadius = barBreadth/2 - gap
	}
}

func (r *renderer) placeEntry() {
	g := r.grid
	at, cell := g.bounds(Range{g.cursor, g.cursor})
	width := g.textWidth(Content{Text: g.entry.Text}.shown(), false) + 3*g.textSize()
	size := fyne.NewSize(min(max(cell.Width+1, width), g.Size().Width), g.entry.MinSize().Height)
	at = fyne.NewPos(min(at.X, g.Size().Width-size.Width), max(0, at.Y+(cell.Height-size.Height)/2))
	r.box(at.X, at.Y, size.Width, size.Height, r.tone(theme.ColorNameBackground, 1))
	g.entry.Move(at)
	g.entry.Resize(size)
	r.objects = append(r.objects, g.entry)
}

func (r *renderer) box(x, y, width, height float32, fill color.Color) *canvas.Rectangle {
	if r.nBoxes == len(r.boxes) {
		r.boxes = append(r.boxes, &canvas.Rectangle{})
	}
	box := r.boxes[r.nBoxes]
	r.nBoxes++
	box.FillColor, box.StrokeWidth, box.CornerRadius = fill, 0, 0
	box.Move(fyne.NewPos(x, y))
	box.Resize(fyne.NewSize(width, height))
	if width > 0 && height > 0 {
		r.objects = append(r.objects, box)
	}
	return box
}

func (r *renderer) text(content string, row, col span, ink color.Color, bold, right bool) {
	width := col.size - 2*inset
	if content = r.shorten(content, width, bold); content == "" {
		return
	}
	if r.nTexts == len(r.texts) {
		r.texts = append(r.texts, &canvas.Text{})
	}
	text := r.texts[r.nTexts]
	r.nTexts++
	text.Text, text.Color, text.TextSize, text.TextStyle.Bold = content, ink, r.grid.textSize(), bold
	text.Alignment = fyne.TextAlignLeading
	if right {
		text.Alignment = fyne.TextAlignTrailing
	}
	x := col.at + inset
	if !right && strings.ContainsAny(content[:1], "Jj") { // Fyne cuts off what overhangs a text's left edge
		text.Text, x = " "+content, x-r.grid.textWidth(" ", bold)
	}
	text.Move(fyne.NewPos(x, row.at+1))
	text.Resize(fyne.NewSize(width, row.size))
	r.objects = append(r.objects, text)
}

func (r *renderer) shorten(text string, width float32, bold bool) string {
	if text == "" || r.grid.textWidth(text, bold) <= width {
		return text
	}
	runes := []rune(text)
	tooMany := sort.Search(len(runes), func(n int) bool { return r.grid.textWidth(string(runes[:n])+"…", bold) > width })
	if tooMany == 0 {
		return ""
	}
	return string(runes[:tooMany-1]) + "…"
}
