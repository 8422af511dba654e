package cells

import (
	"context"
	"slices"
	"strconv"
	"strings"
)

// sheetReader reads one sheet of an xlsx file.
type sheetReader struct {
	stopped func() error
	book    *xlsxBook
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

func (x *xlsxBook) readSheet(ctx context.Context, name, part string) (*Grid, error) {
	s := &sheetReader{stopped: ctx.Err, book: x, at: Ref{-1, -1}, grid: newSheetGrid(x.formats)}
	if err := x.walk(part, s); err != nil {
		return nil, err
	}
	x.calculate(ctx, s.grid, name, s.pending)
	for _, area := range s.merged {
		s.grid.spread(area)
	}
	return s.grid, ctx.Err()
}

func (s *sheetReader) start(name string, attrs attributes, _ []byte) error {
	s.inline.start(name)
	switch name {
	case "row":
		s.at, s.row = Ref{s.at.Row + 1, -1}, s.row[:0]
		if number := attrs.whole("r"); number > 0 {
			s.at.Row = number - 1
		}
		if attrs.isSet("hidden") && s.at.Row < maxWideRows {
			s.grid.HiddenRows[s.at.Row] = true
		}
	case "c":
		s.at.Column++
		if ref, ok := ParseRef(attrs.text("r")); ok {
			s.at.Column = ref.Column
		}
		s.kind, s.style = attrs.text("t"), attrs.whole("s")
		s.stored, s.isFormula, s.hasValue, s.inline = "", false, false, richText{}
	case "col":
		if attrs.isSet("hidden") {
			for c := max(attrs.whole("min"), 1); c <= min(attrs.whole("max"), maxColumns); c++ {
				s.grid.HiddenColumns[c-1] = true
			}
		}
	case "mergeCell":
		if area, ok := ParseArea(attrs.text("ref")); ok && len(s.merged) < maxMerged {
			s.merged = append(s.merged, area)
		}
	}
	return nil
}

func (s *sheetReader) end(name string, text []byte) error {
	s.inline.end(name, text)
	switch name {
	case "f":
		s.isFormula = true
	case "v":
		s.stored, s.hasValue = string(text), len(text) > 0 || s.kind == "str"
	case "c":
		return s.endCell()
	case "row":
		return s.endRow()
	}
	return nil
}

func (s *sheetReader) endRow() error {
	if err := s.stopped(); err != nil || len(s.row) == 0 {
		return err
	}
	if s.at.Row < len(s.grid.Rows) {
		return errDamaged
	}
	return s.book.loader.put(s.grid, s.at.Row, slices.Clone(s.row))
}

func (s *sheetReader) endCell() error {
	if !s.book.loader.wants(s.at) {
		return nil
	}
	c, err := s.cell()
	if err != nil {
		return err
	}
	if s.isFormula {
		c = s.checkResult(c)
	}
	if c.Text == "" {
		return nil
	}
	if s.at.Row < 0 || s.at.Column < len(s.row) {
		return errDamaged
	}
	if err := s.book.loader.checkStray(s.grid, s.at); err != nil {
		return err
	}
	s.row = append(s.row, make([]Cell, s.at.Column-len(s.row))...)
	s.row = append(s.row, c)
	return nil
}

// checkResult sets aside a formula whose stored result is missing or not to be
// trusted. Libraries that cannot calculate store 0, and ask for a recalculation.
func (s *sheetReader) checkResult(c Cell) Cell {
	missing := !s.hasValue && len(s.inline.text) == 0 || s.book.recalculate && s.stored == "0"
	if missing {
		c = Cell{Text: NoResult, Kind: Broken}
	}
	if missing || s.book.recalculate && c.Text != "" && !s.book.loader.Verbatim {
		s.pending = append(s.pending, formula{s.at, s.style})
	}
	c.Formula = true
	return c
}

func (s *sheetReader) cell() (Cell, error) {
	switch {
	case s.kind == "s" && s.hasValue:
		k, err := strconv.Atoi(strings.TrimSpace(s.stored))
		if err != nil || k < 0 || k >= len(s.book.shared) {
			return Cell{}, errDamaged
		}
		return s.book.shared[k], nil
	case s.kind == "inlineStr":
		return s.book.loader.textCell(s.inline.String()), nil
	case s.kind == "str":
		return s.book.loader.textCell(unescape(s.stored)), nil
	case s.kind == "b":
		return truth(s.stored == "1"), nil
	case s.kind == "e":
		return Cell{Text: s.stored, Kind: Broken}, nil
	case s.kind == "d":
		return s.book.isoCell(s.stored, s.style), nil
	}
	return s.book.number(s.stored, s.style), nil
}

func truth(b bool) Cell { return Cell{Text: strings.ToUpper(strconv.FormatBool(b)), Kind: Text} }
