package workbook

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"
)

// sheet describes a worksheet. Its rows are read twice, to measure and to
// write, so that a million of them need not be held.
type sheet struct {
	name     string
	about    string // for the summary's list of sheets
	listedAs string // there, if not by name
	rows     iter.Seq[[]cell]
	length   int // about how many rows, for progress
	header   int // rows that stay in view, and repeat on each printed page
	keys     int // columns that do likewise
	asTable  bool
	hidden   bool
	onePage  bool
	minWidth float64
	// decorate adds charts and the like, once the columns have their widths.
	decorate func(widths []float64) error
}

// Widths are in digits, heights in points.
const (
	padding       = 3
	filterButton  = 2
	widestWrapped = 32
	widestColumn  = 120
	lineHeight    = 15
	portraitWidth = 115 // what a portrait page holds, shrunk no further than is easy to read
	pageWidth     = 210 // likewise for landscape
)

func (b *book) write(s sheet) error {
	widths, length, err := b.measure(s)
	if err != nil {
		return err
	}
	// The stream writer takes over the sheet as it stands: later changes are lost.
	if err := b.layOut(s, widths, length); err != nil {
		return fmt.Errorf("sheet %s: %w", s.name, err)
	}
	stream, err := b.file.NewStreamWriter(s.name)
	if err != nil {
		return err
	}
	line := 0
	for row := range s.rows {
		line++
		if err := errors.Join(b.writeRow(stream, line, row, widths), b.progress(1)); err != nil {
			return err
		}
	}
	if s.asTable {
		area := "A1:" + cellName(len(widths), length)
		if err := stream.AddTable(&excelize.Table{Range: area, Name: s.name, StyleName: "TableStyleLight1"}); err != nil {
			return err
		}
	}
	return stream.Flush()
}

func (b *book) measure(s sheet) (widths []float64, length int, err error) {
	known := map[string]float64{} // names recur, and measuring them is slow
	for row := range s.rows {
		if err := b.progress(0); err != nil {
			return nil, 0, err
		}
		length++
		for k, c := range row {
			for len(widths) < k+max(c.span, 1) {
				widths = append(widths, max(s.minWidth, 6))
			}
			if c.role >= title || c.span > 1 {
				continue
			}
			width, ok := known[c.text]
			if !ok || c.wrap {
				if width = c.width(); c.text != "" && !c.wrap {
					known[c.text] = width
				}
			}
			if s.asTable && c.role == header {
				width += filterButton
			}
			widths[k] = min(max(widths[k], math.Ceil(width)+padding), widestColumn)
		}
	}
	return widths, length, nil
}

func (b *book) writeRow(stream *excelize.StreamWriter, line int, row []cell, widths []float64) error {
	values := make([]any, len(row))
	height := 0.0
	for k, c := range row {
		if c == (cell{}) {
			continue
		}
		id, err := b.styleID(c.style)
		if err != nil {
			return err
		}
		out := excelize.Cell{StyleID: id}
		if c.isNumber {
			out.Value = c.number
		} else if c.text != "" {
			out.Value = c.text
		}
		values[k] = out
		if c.span > 1 {
			err = stream.MergeCell(cellName(k+1, line), cellName(k+c.span, line))
		}
		if c.target != "" && err == nil {
			err = b.file.SetCellHyperLink(stream.Sheet, cellName(k+1, line), quote(c.target)+"!A1", "Location")
		}
		if err != nil {
			return err
		}
		height = max(height, c.height(widths[k:k+max(c.span, 1)]))
	}
	return stream.SetRow(cellName(1, line), values, excelize.RowOpts{Height: height})
}

// height is 0 where the usual one will do. Excel does not fit rows to merged cells.
func (c cell) height(widths []float64) float64 {
	switch {
	case c.role == title:
		return 27
	case c.role == header && c.wrap:
		return 2*lineHeight + 4
	case c.role == header || c.role == heading:
		return 21
	case !c.wrap || c.text == "":
		return 0
	}
	lines := 0.0
	for paragraph := range strings.SplitSeq(c.text, "\n") {
		lines += max(1, math.Ceil(textWidth(paragraph)/(sum(widths)-padding+0.01)))
	}
	if lines == 1 {
		return 0
	}
	return min(lines*lineHeight+2, excelize.MaxRowHeight)
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row) // the limits on jobs and machines keep both in range
	return name
}

func columnName(column int) string { return strings.TrimSuffix(cellName(column, 1), "1") }

// quote writes a sheet's name as a formula needs it.
func quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }

// area refers to the rows from top to bottom of one column.
func area(sheet string, column, top, bottom int) string {
	return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", quote(sheet), columnName(column), top, bottom)
}
