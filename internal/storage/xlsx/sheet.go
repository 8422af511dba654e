package xlsx

import (
	"errors"
	"iter"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Sheet describes a worksheet. Its rows are read more than once, to measure and
// to write, so that a million of them need not be held.
type Sheet struct {
	Name      string
	Rows      iter.Seq[[]Cell]
	Length    int // about how many rows, for progress
	Header    int // rows that stay in view, and repeat on each printed page
	Keys      int // columns that do likewise
	AsTable   bool
	Hidden    bool
	Landscape bool    // even if it is narrow
	Dense     bool    // it is data rather than a page to read, and so is printed small
	Tight     bool    // it is a list for the floor: it has less padding, so that it prints large
	Unseen    int     // the last so many columns are hidden
	TabColor  string  // RRGGBB
	MinWidth  float64 // of each column, in digits
	RowHeight float64 // in points, if more than the usual; not for a sheet with figures
}

// Widths are in digits, heights in points.
const (
	Padding       = 3 // that a column adds to its widest cell
	tighter       = 1.5
	filterButton  = 2
	widestWrapped = 32
	widestColumn  = 120
	lineHeight    = 13
	rowHeight     = 18
	tightRow      = 16
	denseRow      = 14
)

// TitledRows is how many rows Titled puts above a table.
const TitledRows = 2

// Titled puts a title and a line of explanation above rows.
func Titled(title, explanation string, rows iter.Seq[[]Cell]) iter.Seq[[]Cell] {
	return func(yield func([]Cell) bool) {
		if yield([]Cell{Text(title).As(Title).Wide()}) && yield([]Cell{Text(explanation).As(Remark).Wide()}) {
			rows(yield)
		}
	}
}

func (w *writer) write(described Sheet) error {
	s, err := w.measure(described)
	if err != nil {
		return err
	}
	// The stream writer takes over the sheet as it stands: later changes are lost.
	if err := w.layOut(s); err != nil {
		return err
	}
	stream, err := w.file.NewStreamWriter(s.Name)
	if err != nil {
		return err
	}
	line := 0
	for row := range s.Rows {
		line++
		if err := errors.Join(w.writeRow(stream, s, line, row), w.advance(1)); err != nil {
			return err
		}
	}
	if s.AsTable {
		table := &excelize.Table{
			Range: s.extent(), Name: strings.ReplaceAll(s.Name, " ", "_"), StyleName: "TableStyleLight1",
		}
		if err := stream.AddTable(table); err != nil {
			return err
		}
	}
	return stream.Flush()
}

func (w *writer) writeRow(stream *excelize.StreamWriter, s measured, line int, row []Cell) error {
	values, cells := make([]any, len(row)), make([]excelize.Cell, len(row))
	for k, c := range row {
		if c == (Cell{}) || c.figure != nil {
			continue
		}
		if s.AsTable && c.role == Header && c.align == Right {
			c.align = Centre // clear of the filter's button
		}
		id, err := w.styleID(c.style, k)
		if err != nil {
			return err
		}
		out := &cells[k]
		out.StyleID = id
		if c.isNumber {
			out.Value = c.Number
		} else if c.Text != "" {
			out.Value = protect(c.Text)
		}
		values[k] = out
		if c.wide || c.target != "" || c.choices != "" {
			if err := w.attach(stream, c, CellName(k+1, line), CellName(len(s.seen()), line)); err != nil {
				return err
			}
		}
	}
	return stream.SetRow(CellName(1, line), values, excelize.RowOpts{Height: s.height(row)})
}

// attach adds what the file keeps apart from a cell, after all the rows.
func (w *writer) attach(stream *excelize.StreamWriter, c Cell, at, rowEnd string) error {
	switch {
	case c.target != "":
		return w.file.SetCellHyperLink(stream.Sheet, at, quote(c.target)+"!A1", "Location")
	case c.choices != "":
		list := excelize.NewDataValidation(true)
		list.Sqref = at
		return errors.Join(list.SetDropList(strings.Split(c.choices, ",")), w.file.AddDataValidation(stream.Sheet, list))
	case at != rowEnd:
		return stream.MergeCell(at, rowEnd)
	default:
		return nil
	}
}
