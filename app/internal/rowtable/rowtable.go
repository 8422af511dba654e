// Package rowtable is a read-only table whose rows are chosen whole, by mouse
// or arrow keys, and whose headers sort.
package rowtable

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
)

// Column is a header and how its cells align.
type Column struct {
	Title string
	About string // explains the title on hover
	Align fyne.TextAlign
}

// Cell is a piece of text and how much it stands out.
type Cell struct {
	Text       string
	Importance widget.Importance
	Bold       bool
}

// Table is the widget.
type Table struct {
	widget.Table
	OnChosen func(row int)
	OnSort   func(column int)
	OnKey    func(fyne.KeyName) // keys that the table itself has no use for

	columns []Column
	rows    [][]Cell
	widths  []float32
	chosen  int
}

// New returns an empty table.
func New() *Table {
	t := &Table{chosen: -1, OnChosen: func(int) {}, OnSort: func(int) {}}
	t.ShowHeaderRow, t.StickyColumnCount = true, 1
	t.Length = func() (int, int) { return len(t.rows), len(t.columns) }
	t.CreateCell = func() fyne.CanvasObject {
		label := widget.NewLabel("")
		label.Truncation = fyne.TextTruncateEllipsis
		return container.NewStack(canvas.NewRectangle(color.Transparent), dense(label))
	}
	t.UpdateCell = t.updateCell
	t.CreateHeader = func() fyne.CanvasObject {
		h := &header{}
		h.ExtendBaseWidget(h)
		return dense(h)
	}
	t.UpdateHeader = t.updateHeader
	t.OnSelected = func(id widget.TableCellID) {
		t.UnselectAll() // Fyne would tint the one cell
		t.choose(id.Row)
	}
	t.ExtendBaseWidget(t)
	return t
}

// dense trims a label's padding, so that more rows fit.
func dense(label fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(-4, -4, 0, 0), label)
}

// Set shows rows, with one of them chosen, and fits the columns to them.
func (t *Table) Set(columns []Column, rows [][]Cell, chosen int) {
	const widest, widestFirst = 420, 260 // the first column never scrolls away
	t.columns, t.rows, t.chosen = columns, rows, chosen
	for c, column := range columns {
		width := fyne.MeasureText(column.Title, theme.TextSize(), fyne.TextStyle{Bold: true}).Width
		for _, row := range rows {
			width = max(width, fyne.MeasureText(row[c].Text, theme.TextSize(), fyne.TextStyle{Bold: row[c].Bold}).Width)
		}
		if c == 0 {
			width = min(width, widestFirst)
		}
		width = min(width, widest) + 2*theme.InnerPadding() + 4
		if c == len(t.widths) {
			t.widths = append(t.widths, 0)
		}
		if t.widths[c] != width { // each call redraws the whole table
			t.widths[c] = width
			t.SetColumnWidth(c, width)
		}
	}
	t.Refresh()
}

// Width returns the width that shows every column.
func (t *Table) Width() float32 {
	var total float32
	for c := range t.columns {
		total += t.widths[c] + theme.Padding()
	}
	return total
}

// Text returns the headers and cells as shown.
func (t *Table) Text() [][]string {
	text := make([][]string, len(t.rows)+1)
	for c, column := range t.columns {
		text[0] = append(text[0], column.Title)
		for r, row := range t.rows {
			text[r+1] = append(text[r+1], row[c].Text)
		}
	}
	return text
}

func (t *Table) updateCell(id widget.TableCellID, o fyne.CanvasObject) {
	if id.Row >= len(t.rows) || id.Col >= len(t.columns) {
		return
	}
	parts, cell := o.(*fyne.Container).Objects, t.rows[id.Row][id.Col]
	back, label := parts[0].(*canvas.Rectangle), parts[1].(*fyne.Container).Objects[0].(*widget.Label)
	back.FillColor = color.Transparent
	if id.Row == t.chosen {
		back.FillColor = theme.Color(theme.ColorNameSelection)
	}
	label.Text, label.Importance = cell.Text, cell.Importance
	label.TextStyle.Bold, label.Alignment = cell.Bold, t.columns[id.Col].Align
	o.Refresh()
}

func (t *Table) updateHeader(id widget.TableCellID, o fyne.CanvasObject) {
	if id.Col < 0 || id.Col >= len(t.columns) {
		return
	}
	h := o.(*fyne.Container).Objects[0].(*header)
	h.Alignment, h.TextStyle.Bold = t.columns[id.Col].Align, true
	h.About = t.columns[id.Col].About
	h.tapped = func() { t.OnSort(id.Col) }
	h.SetText(t.columns[id.Col].Title)
}

func (t *Table) choose(row int) {
	if row >= 0 && row < len(t.rows) {
		t.OnChosen(row)
	}
}

// TypedKey moves the chosen row. Fyne's own table moves only a hidden cursor.
func (t *Table) TypedKey(e *fyne.KeyEvent) {
	to, moves := map[fyne.KeyName]int{
		fyne.KeyUp: t.chosen - 1, fyne.KeyDown: t.chosen + 1, fyne.KeyHome: 0, fyne.KeyEnd: len(t.rows) - 1,
	}[e.Name]
	switch {
	case moves:
		t.choose(to)
		t.ScrollTo(widget.TableCellID{Row: max(t.chosen, 0)})
	case e.Name == fyne.KeyLeft:
		t.ScrollToLeading()
	case e.Name == fyne.KeyRight:
		t.ScrollToTrailing()
	case t.OnKey != nil:
		t.OnKey(e.Name)
	}
}

// TypedRune sorts by the column with that number, for those without a mouse.
func (t *Table) TypedRune(r rune) {
	if column := int(r - '1'); column >= 0 && column < min(len(t.columns), 9) {
		t.OnSort(column)
	}
}

// header is a label that can be tapped, and unlike a button is no tab stop.
type header struct {
	hint.Label
	tapped func()
}

func (h *header) Tapped(*fyne.PointEvent) { h.tapped() }

// The hint must be given the header itself, as that is what the canvas knows.
func (h *header) MouseIn(*desktop.MouseEvent) { hint.Show(h, h.About) }
func (h *header) MouseOut()                   { hint.Hide(h) }
