package grid

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/internal/text/tabular"
)

func clipboard() fyne.Clipboard { return fyne.CurrentApp().Clipboard() }

// selected returns a block of the selection's shape.
func (g *Grid) selected(text func(Cell) string) [][]string {
	r := g.Selection()
	block := make([][]string, r.Last.Row-r.First.Row+1)
	for row := range block {
		block[row] = make([]string, r.Last.Col-r.First.Col+1)
		for col := range block[row] {
			block[row][col] = text(Cell{r.First.Row + row, r.First.Col + col})
		}
	}
	return block
}

func (g *Grid) copy() {
	block := g.selected(func(c Cell) string { return tabular.Guard(g.model.Cell(c).Text) })
	if n := len(block); n > 1 && g.Selection().Last.Row > g.end().Row {
		block = block[:n-1]
	}
	clipboard().SetContent(joinCells(block))
}

func (g *Grid) cut() {
	g.copy()
	g.fill(Cut, "")
}

// fill writes one text in every selected cell.
func (g *Grid) fill(how Change, text string) {
	g.report(how, g.Selection().First, g.selected(g.belowHeading(text)))
}

// belowHeading gives every cell a text, but leaves a selected column its heading.
func (g *Grid) belowHeading(text string) func(Cell) string {
	columns := g.WholeColumns()
	return func(c Cell) string {
		if columns && c.Row == 0 {
			return g.model.Cell(c).Text
		}
		return text
	}
}

// fillDown repeats the selection's first row, or the row above a single one.
func (g *Grid) fillDown() {
	r := g.Selection()
	source := max(r.First.Row, 1)
	if r.Last.Row == r.First.Row {
		source = r.First.Row - 1
	}
	if source > 0 {
		g.report(Fill, r.First, g.selected(func(c Cell) string { return g.model.Cell(Cell{min(source, c.Row), c.Col}).Text }))
	}
}

// paste repeats a block over a selection that is a multiple of its size.
func (g *Grid) paste() {
	text := clipboard().Content()
	block := splitCells(text)
	if len(block) == 0 || g.OnPaste != nil && g.OnPaste(text, block) {
		return
	}
	s := g.Selection()
	at, height, width := s.First, s.Last.Row-s.First.Row+1, s.Last.Col-s.First.Col+1
	if len(block) == 1 && len(block[0]) == 1 {
		block = g.selected(g.belowHeading(block[0][0]))
	} else if tile := block; height%len(tile) == 0 && width%len(tile[0]) == 0 {
		block = g.selected(func(c Cell) string { return tile[(c.Row-at.Row)%len(tile)][(c.Col-at.Col)%len(tile[0])] })
	}
	g.report(Paste, at, block)
	g.Select(at, Cell{at.Row + len(block) - 1, at.Col + len(block[0]) - 1})
}

// joinCells writes cells as spreadsheets put them on the clipboard.
func joinCells(block [][]string) string {
	lines := make([]string, len(block))
	for row, cells := range block {
		cells = slices.Clone(cells)
		for col, text := range cells {
			if strings.ContainsAny(text, "\t\r\n") || strings.HasPrefix(text, `"`) {
				cells[col] = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
			}
		}
		lines[row] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}

// splitCells reads what joinCells writes, as rows of equal length.
// encoding/csv would drop empty lines, and so shift a column with gaps.
func splitCells(text string) [][]string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text)
	if text == "" {
		return nil
	}
	text = strings.TrimSuffix(text, "\n") + "\n"
	var block [][]string
	var row []string
	width := 0
	for text != "" {
		cell, rest := cutCell(text)
		row = append(row, tabular.Unguard(strings.TrimSpace(cell)))
		if rest[0] == '\n' {
			block, width, row = append(block, row), max(width, len(row)), nil
		}
		text = rest[1:]
	}
	for k, row := range block {
		block[k] = append(row, make([]string, width-len(row))...)
	}
	return block
}

// cutCell splits text, which ends in a line feed, before the tab or line feed
// that ends its first cell. Quotes that do not enclose the cell are its text.
func cutCell(text string) (cell, rest string) {
	for at := 1; text[0] == '"' && at < len(text)-1; at++ {
		if text[at] != '"' {
			continue
		}
		at++
		if text[at] == '\t' || text[at] == '\n' {
			return strings.ReplaceAll(text[1:at-1], `""`, `"`), text[at:]
		}
		if text[at] != '"' {
			break
		}
	}
	end := strings.IndexAny(text, "\t\n")
	return text[:end], text[end:]
}
