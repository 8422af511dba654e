package cells

import (
	"bytes"
	"context"
	"encoding/xml"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// NoResult is the text of a formula that has no stored result and cannot be worked out.
const NoResult = "=?"

// Grid reads a sheet.
func (w *Workbook) Grid(ctx context.Context, sheet Sheet) (*Grid, error) {
	s := sheetReader{book: w, at: Ref{-1, -1}, grid: &Grid{HiddenRows: map[int]bool{}, HiddenColumns: map[int]bool{}}}
	err := w.walk(sheet.part, func(name string, start bool, attrs []xml.Attr, text []byte) error {
		s.inline.visit(name, start, text)
		if start {
			return s.start(name, attrs)
		}
		if name == "row" && ctx.Err() != nil {
			return ctx.Err()
		}
		return s.end(name, text)
	})
	if err != nil {
		return nil, err
	}
	s.calculate(ctx, sheet.Name)
	for _, area := range s.merged {
		s.grid.spread(area)
	}
	return s.grid, ctx.Err()
}

type sheetReader struct {
	book    *Workbook
	grid    *Grid
	merged  []Area
	pending []formula

	// The row and the cell being read.
	at                  Ref
	row                 []Cell
	kind, stored        string
	style               int
	isFormula, hasValue bool
	inline              richText
}

type formula struct {
	at    Ref
	style int
}

func attribute(attrs []xml.Attr, name string) string {
	for _, a := range attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func whole(attrs []xml.Attr, name string) int {
	n, _ := strconv.Atoi(attribute(attrs, name)) // absent means 0
	return n
}

func isHidden(attrs []xml.Attr) bool {
	hidden, _ := strconv.ParseBool(attribute(attrs, "hidden"))
	return hidden
}

func (s *sheetReader) start(name string, attrs []xml.Attr) error {
	switch name {
	case "row":
		s.at, s.row = Ref{s.at.Row + 1, -1}, s.row[:0]
		if number := whole(attrs, "r"); number > 0 {
			s.at.Row = number - 1
		}
		if isHidden(attrs) && s.at.Row < maxWideRows {
			s.grid.HiddenRows[s.at.Row] = true
		}
	case "c":
		s.at.Column++
		if ref, ok := ParseRef(attribute(attrs, "r")); ok {
			s.at.Column = ref.Column
		}
		s.kind, s.style = attribute(attrs, "t"), whole(attrs, "s")
		s.stored, s.isFormula, s.hasValue, s.inline = "", false, false, richText{}
	case "col":
		for c := max(whole(attrs, "min"), 1); isHidden(attrs) && c <= min(whole(attrs, "max"), maxColumns); c++ {
			s.grid.HiddenColumns[c-1] = true
		}
	case "mergeCell":
		if area, ok := ParseArea(attribute(attrs, "ref")); ok && len(s.merged) < maxWideRows*4 {
			s.merged = append(s.merged, area)
		}
	}
	return nil
}

func (s *sheetReader) end(name string, text []byte) error {
	switch name {
	case "f":
		s.isFormula = true
	case "v":
		s.stored, s.hasValue = string(text), len(text) > 0 || s.kind == "str"
	case "c":
		return s.endCell()
	case "row":
		if len(s.row) == 0 {
			return nil
		}
		if s.at.Row < len(s.grid.Rows) {
			return errDamaged
		}
		return s.book.loader.put(s.grid, s.at.Row, slices.Clone(s.row))
	}
	return nil
}

func (s *sheetReader) endCell() error {
	if !s.book.loader.wants(s.at) {
		return nil
	}
	var c Cell
	switch {
	case s.isFormula && !s.hasValue && len(s.inline.text) == 0:
		c, s.pending = Cell{Text: NoResult, Kind: Broken}, append(s.pending, formula{s.at, s.style})
	case s.kind == "s" && s.hasValue:
		k, err := strconv.Atoi(strings.TrimSpace(s.stored))
		if err != nil || k < 0 || k >= len(s.book.shared) {
			return errDamaged
		}
		c = s.book.shared[k]
	case s.kind == "inlineStr":
		c = s.inline.cell()
	case s.kind == "b":
		c = Cell{Text: strings.ToUpper(strconv.FormatBool(s.stored == "1")), Kind: Text}
	case s.kind == "e":
		c = Cell{Text: s.stored, Kind: Broken}
	case s.kind == "str" || s.kind == "d":
		c = NewCell(s.stored)
	default:
		c = s.book.number(s.stored, s.style)
	}
	if c.Formula = s.isFormula; c.Kind == Empty {
		return nil
	}
	if s.at.Row < 0 || s.at.Column < len(s.row) {
		return errDamaged
	}
	if err := s.book.loader.checkStray(s.grid, s.at); err != nil {
		return err
	}
	s.row = append(append(s.row, make([]Cell, s.at.Column-len(s.row))...), c)
	return nil
}

// calculate works out the formulas that were saved without a result. Those it
// cannot do in a few seconds stay broken, and are faults if the table needs them.
func (s *sheetReader) calculate(ctx context.Context, sheet string) {
	if len(s.pending) == 0 {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, 8*time.Second)
	defer cancel()
	results := make(chan string, len(s.pending))
	go calculate(ctx, s.book.data, sheet, s.pending, results)
	for _, f := range s.pending {
		select {
		case <-ctx.Done():
			return
		case result, ok := <-results:
			if !ok {
				return
			}
			if result != NoResult && f.at.Row < len(s.grid.Rows) && f.at.Column < len(s.grid.Rows[f.at.Row]) {
				c := s.book.number(result, f.style)
				c.Formula = true
				s.grid.Rows[f.at.Row][f.at.Column], s.grid.Calculated = c, append(s.grid.Calculated, f.at)
			}
		}
	}
}

// calculate runs apart from the reader, as a single formula cannot be stopped.
func calculate(ctx context.Context, data []byte, sheet string, formulas []formula, results chan<- string) {
	defer close(results)
	defer func() { _ = recover() }() // a formula that breaks the library has no result
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnzipped})
	if err != nil {
		return
	}
	defer book.Close()
	for _, f := range formulas {
		if ctx.Err() != nil {
			return
		}
		result, err := book.CalcCellValue(sheet, f.at.String(), excelize.Options{RawCellValue: true})
		if err != nil && !IsError(result) {
			result = NoResult
		}
		results <- result
	}
}

// spread gives a merged value to the cells that it covers, in the rows that
// hold anything else. A number that is merged across stays in one cell.
func (g *Grid) spread(area Area) {
	first := g.At(area.From.Row, area.From.Column)
	last := min(area.To.Column, g.Columns-1)
	if first.Kind == Amount {
		last = area.From.Column
	} else if first.Kind != Text && first.Kind != Date {
		return
	}
	for r := area.From.Row; r <= min(area.To.Row, len(g.Rows)-1) && g.cells < maxCells; r++ {
		if g.cells += last + 1; len(g.Rows[r]) == 0 {
			continue
		}
		if short := last + 1 - len(g.Rows[r]); short > 0 {
			g.Rows[r] = append(g.Rows[r], make([]Cell, short)...)
		}
		for c := area.From.Column; c <= last; c++ {
			if g.Rows[r][c] = first; first.Kind != Text && (Ref{r, c}) != area.From {
				g.Repeated = append(g.Repeated, Ref{r, c})
			}
		}
	}
}
