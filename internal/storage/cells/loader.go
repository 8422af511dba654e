package cells

import (
	"fmt"

	"flowshop/engine"
)

// The limits leave room for titles and extra columns around the largest table,
// and for its long form, which has a row for each operation.
const (
	maxUnzipped = 250 << 20
	margin      = 300
	maxRows     = engine.MaxJobs*engine.MaxMachines + margin
	maxColumns  = engine.MaxJobs + margin
	maxCells    = 3 * maxRows
	maxWideRows = engine.MaxJobs + margin
	maxSheets   = 1000
	maxMerged   = 4 * maxWideRows
	tall        = 4 * engine.MaxJobs // enough of the long form to know it, however it is sorted
	sheetRows   = 1 << 20            // a spreadsheet may save them all, though they are empty
	narrow      = 16                 // the most cells in a row of the long form
)

// Limit is the end of every message about too many jobs or machines.
const Limit = "the limit is 5,000 jobs and 200 machines"

// Loader makes grids. Its zero value is ready for use.
type Loader struct {
	Within *Area // if set, what lies far from it is passed over
	// Verbatim keeps a workbook's text with its spaces and line ends, and the
	// stored results of its formulas, for a workbook that Flowshop wrote.
	Verbatim bool
	Encoding string // of a web page or XML, in place of the one that it declares
	Progress func(share float64)
	// CheckTall may refuse a grid from its beginning, once it has far more rows than there may be jobs.
	CheckTall func(*Grid) error
}

func (l Loader) report(share float64) {
	if l.Progress != nil {
		l.Progress(share)
	}
}

func (l Loader) textCell(text string) Cell {
	c := NewCell(text)
	if l.Verbatim {
		c.Text = text
	}
	return c
}

// wants reports whether a cell is to be kept. What stands near the corner
// always is, for the preview and the captions.
func (l Loader) wants(at Ref) bool {
	return l.Within == nil || l.Within.Contains(at) || at.Row < margin && at.Column < margin
}

// wantsRow reports whether any cell in a row or below it is to be kept.
func (l Loader) wantsRow(row int) bool { return l.Within == nil || row <= max(l.Within.To.Row, margin) }

// checkStray refuses a cell that would make a huge grid of a small table.
func (l Loader) checkStray(g *Grid, at Ref) error {
	if at.Column >= maxColumns || l.Within == nil && at.Row > len(g.Rows)+maxWideRows {
		const text = "cell %s lies far outside any table, as %s: delete it, or give the range of the table"
		return fmt.Errorf(text, at, Limit)
	}
	return nil
}

// TooTall is the error for a table that goes on past a row.
func TooTall(row int) error { return fmt.Errorf("the table is too large by row %d: %s", row+1, Limit) }

// put sets a row below those that the grid has, if the limits allow it.
func (l Loader) put(g *Grid, row int, cells []Cell) error {
	if len(cells) > narrow {
		g.wideRows++
	}
	g.cells += len(cells)
	if row >= maxRows || g.cells > maxCells || g.wideRows > maxWideRows {
		return TooTall(row)
	}
	g.Rows = append(g.Rows, make([][]Cell, row+1-len(g.Rows))...)
	g.Rows[row], g.Columns = cells, max(g.Columns, len(cells))
	g.filledRows++
	if g.filledRows == tall && l.CheckTall != nil {
		return l.CheckTall(g)
	}
	return nil
}
