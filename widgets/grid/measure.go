package grid

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

const (
	barBreadth = 12 // the breadth of a scroll bar
	inset      = 7  // between a cell's text and its sides
	longText   = 80 // letters; more never fit a cell

	captionScale = 0.85 // of the size of other text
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
	g.rows.least, g.cols.least = 1.4*em, 2*em+2*inset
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
		if rows > 1 && g.model.Cell(Cell{1, col}).Icon != nil {
			width += height - inset
		}
		if caption := g.model.Cell(Cell{0, col}).Caption; caption != "" && rows > 0 {
			width = max(width, captionScale*g.textWidth(caption, false)+2)
			g.rows.sizes[0] = height + float32(int(em))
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
	g.cols.start = g.gutter
	g.rows.resize(size.Height-barBreadth, g.cursor.Row)
	g.cols.resize(size.Width-barBreadth, g.cursor.Col)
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
