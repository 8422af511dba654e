package cells

import (
	"context"
	"slices"
)

// gatherer builds the sheets of a format that must be read as a whole. Its limit
// on cells holds for all sheets together.
type gatherer struct {
	loader Loader
	styles
	book  Workbook
	cells int
	sheet *gathered // the one being read
}

type gathered struct {
	grid   *Grid
	merged []Area
	err    error // it concerns this sheet alone
}

func (g *gatherer) addSheet(name string, hidden bool) {
	s := &gathered{grid: newSheetGrid(nil)}
	g.sheet = s
	read := func(context.Context) (*Grid, error) {
		s.grid.formats = g.formats
		for _, area := range s.merged {
			s.grid.spread(area)
		}
		s.merged = nil
		return s.grid, s.err
	}
	g.book.Sheets = append(g.book.Sheets, Sheet{Name: name, Hidden: hidden, Small: true, read: read})
}

// isFull reports whether a further sheet would be one too many for any real workbook.
func (g *gatherer) isFull() bool { return len(g.book.Sheets) >= maxSheets }

// accepts reports whether there is a sheet that takes more cells.
func (g *gatherer) accepts() bool { return g.sheet != nil && g.sheet.err == nil }

// set puts a cell anywhere in the sheet.
func (g *gatherer) set(at Ref, c Cell) {
	if c.Text == "" || !g.accepts() || at.Row < 0 || at.Column < 0 || !g.loader.wants(at) {
		return
	}
	s, grid := g.sheet, g.sheet.grid
	s.err = g.loader.checkStray(grid, at)
	newRows := max(at.Row+1-len(grid.Rows), 0)
	g.cells += newRows
	if s.err == nil && (at.Row >= maxRows || g.cells > maxCells) {
		s.err = TooTall(at.Row)
	}
	if s.err != nil {
		return
	}
	grid.Rows = append(grid.Rows, make([][]Cell, newRows)...)
	row := grid.Rows[at.Row]
	if short := at.Column + 1 - len(row); short > 0 {
		g.cells, grid.cells = g.cells+short, grid.cells+short
		row = slices.Grow(row, short)[:at.Column+1]
	}
	row[at.Column] = c
	grid.Rows[at.Row], grid.Columns = row, max(grid.Columns, len(row))
}

// merge records that the cell at a corner covers so many rows and columns.
func (g *gatherer) merge(corner Ref, rows, columns int) {
	if g.accepts() && (rows > 1 || columns > 1) && len(g.sheet.merged) < maxMerged && min(corner.Row, corner.Column) >= 0 {
		last := Ref{corner.Row + bounded(rows, maxRows) - 1, corner.Column + bounded(columns, maxColumns) - 1}
		g.sheet.merged = append(g.sheet.merged, Area{corner, last})
	}
}

// bounded makes a count that a file claims safe to work with.
func bounded(count, most int) int { return min(max(count, 1), most) }

func (g *gatherer) hideRows(first, count int) {
	for row := max(first, 0); g.accepts() && row < min(first+count, maxWideRows); row++ {
		g.sheet.grid.HiddenRows[row] = true
	}
}

func (g *gatherer) hideColumns(first, count int) {
	for column := max(first, 0); g.accepts() && column < min(first+count, margin); column++ {
		g.sheet.grid.HiddenColumns[column] = true
	}
}

func (g *gatherer) finish() (*Workbook, error) {
	if len(g.book.Sheets) == 0 {
		return nil, errDamaged
	}
	return &g.book, nil
}
