package grid

import (
	"image/color"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	g.measure()
	return &renderer{grid: g, icon: widget.NewIcon(nil)}
}

// renderer paints afresh each time, from pools of boxes and texts.
type renderer struct {
	grid           *Grid
	boxes          []*canvas.Rectangle
	texts          []*canvas.Text
	nBoxes, nTexts int
	textSize       float32
	icon           *widget.Icon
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
	r.textSize = g.textSize()
	r.nBoxes, r.nTexts, r.objects = 0, 0, make([]fyne.CanvasObject, 0, len(r.objects))
	if rows, cols := g.rows.spans(), g.cols.spans(); len(rows) > 0 && len(cols) > 0 {
		r.paintSheet(rows, cols)
		for _, row := range rows {
			r.paintRow(row, cols)
		}
		r.paintSelection()
		r.paintIcon()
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
		line := row
		if row.index == 0 {
			line = r.paintCaption(content, row, col)
		}
		if content.Text == "" {
			r.text(content.shown(), line, col, faint, false, content.Number)
			continue
		}
		bold := row.index == 0 || row.index == g.rows.end() || col.index == g.cols.end()
		r.text(content.shown(), line, col, ink, bold, content.Number)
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
	r.paintPreview(at, size)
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
	r.scaledText(content, row, col, ink, bold, right, 1)
}

func (r *renderer) scaledText(content string, row, col span, ink color.Color, bold, right bool, scale float32) {
	width := col.size - 2*inset
	content = r.shorten(content, width/scale, bold)
	if content == "" {
		return
	}
	if r.nTexts == len(r.texts) {
		r.texts = append(r.texts, &canvas.Text{})
	}
	text := r.texts[r.nTexts]
	r.nTexts++
	text.Text, text.Color, text.TextSize, text.TextStyle.Bold = content, ink, scale*r.textSize, bold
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
	// Measuring is most of the work of a frame, and no letter is wider than this many times its size.
	const widestLetter = 1.1
	if widestLetter*r.textSize*float32(len(text)) <= width || text == "" || r.grid.textWidth(text, bold) <= width {
		return text
	}
	runes := []rune(text)
	tooMany := sort.Search(len(runes), func(n int) bool { return r.grid.textWidth(string(runes[:n])+"…", bold) > width })
	if tooMany == 0 {
		return ""
	}
	return string(runes[:tooMany-1]) + "…"
}

// paintCaption returns the part of the row of headings that is left for the heading itself.
func (r *renderer) paintCaption(content Content, row, col span) span {
	above := row.size - r.grid.rowHeight()
	ink := r.tone(theme.ColorNamePlaceHolder, 1)
	r.scaledText(content.Caption, span{at: row.at + 3, size: above}, col, ink, false, content.Number, captionScale)
	return span{at: row.at + above, size: row.size - above}
}

func (r *renderer) paintIcon() {
	const margin = 4
	g := r.grid
	at, size := g.bounds(Range{g.cursor, g.cursor})
	icon := g.model.Cell(g.cursor).Icon
	if icon == nil || g.editing || size.Width < size.Height || size.Height < g.rowHeight() {
		return
	}
	if r.icon.Resource != icon {
		r.icon.SetResource(icon)
	}
	r.icon.Move(at.AddXY(margin, margin))
	r.icon.Resize(fyne.NewSquareSize(size.Height - 2*margin + 1))
	r.objects = append(r.objects, r.icon)
}

// paintPreview writes to the right of the entry or, with no room there, beneath or above it.
func (r *renderer) paintPreview(entry fyne.Position, size fyne.Size) {
	g := r.grid
	if g.Preview == nil {
		return
	}
	text := g.Preview(g.cursor, strings.TrimSpace(g.entry.Text))
	if text == "" {
		return
	}
	row := span{at: entry.Y, size: size.Height}
	col := span{at: entry.X + size.Width + 2, size: min(g.textWidth(text, false)+2*inset+2, g.Size().Width)}
	if col.at+col.size > g.Size().Width {
		col.at, row.at = max(0, min(entry.X, g.Size().Width-col.size)), entry.Y+size.Height+2
	}
	if row.at > entry.Y && row.at+row.size > g.Size().Height {
		row.at = entry.Y - row.size - 2
	}
	radius := theme.InputRadiusSize()
	r.box(col.at, row.at, col.size, row.size, r.tone(theme.ColorNamePrimary, 1)).CornerRadius = radius
	r.text(text, span{at: row.at - 1, size: row.size}, col, r.tone(theme.ColorNameForegroundOnPrimary, 1), false, false)
}
