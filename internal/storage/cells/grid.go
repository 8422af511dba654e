// Package cells turns the bytes of a text file or a workbook into grids of
// cells. It knows nothing of jobs and machines but how many there may be.
package cells

import (
	"strconv"
	"strings"

	"flowshop/internal/text/value"
)

// Kind is the sort of thing that a cell holds.
type Kind uint8

// The kinds.
const (
	Empty  Kind = iota
	Text        // anything else
	Amount      // a number or a duration
	Date        // with or without a time of day
	Dash        // "-" for nothing
	Broken      // #N/A, a formula that has no result, or several numbers
)

// Cell is a cleaned value. That of a workbook is the stored one, not the one shown.
type Cell struct {
	Text    string
	Kind    Kind
	Stored  bool // a workbook's number or date: its spelling is certain
	Formula bool

	style uint16 // one more than its place among the grid's formats
}

// NewCell cleans and classifies what was typed.
func NewCell(text string) Cell {
	c := Cell{Text: value.Clean(text), Kind: Text}
	switch {
	case c.Text == "":
		c.Kind = Empty
	case value.IsAmount(c.Text):
		c.Kind = Amount
	case value.IsDash(c.Text):
		c.Kind = Dash
	case value.IsDate(c.Text):
		c.Kind = Date
	case IsError(c.Text) || value.IsSeveral(c.Text):
		c.Kind = Broken
	}
	return c
}

// IsError reports whether text is a spreadsheet's error value, in any language.
func IsError(text string) bool {
	if len(text) < 3 || text[0] != '#' || text[1] == ' ' || text != strings.ToUpper(text) {
		return false
	}
	tooNarrow := strings.HasPrefix(text, "###") && strings.Trim(text, "#") == ""
	return strings.ContainsAny(text, "!?/") || text == "#NV" || tooNarrow
}

// Grid is a sheet, or the lines of a text file.
type Grid struct {
	Rows          [][]Cell // each as long as it was written
	Columns       int
	Separator     rune // of a text file; 0 for a workbook
	Comments      map[int]string
	HiddenRows    map[int]bool
	HiddenColumns map[int]bool
	Calculated    []Ref // formulas whose stored result was missing or out of date
	Repeated      []Ref // numbers and dates that a merged cell covers
	Unterminated  bool  // the last line has no line end

	formats                     []format
	cells, filledRows, wideRows int
}

func newSheetGrid(formats []format) *Grid {
	return &Grid{HiddenRows: map[int]bool{}, HiddenColumns: map[int]bool{}, formats: formats}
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
		g.cells += last + 1
		if len(g.Rows[r]) == 0 {
			continue
		}
		if short := last + 1 - len(g.Rows[r]); short > 0 {
			g.Rows[r] = append(g.Rows[r], make([]Cell, short)...)
		}
		for c := area.From.Column; c <= last; c++ {
			g.Rows[r][c] = first
			if first.Kind != Text && (Ref{r, c}) != area.From {
				g.Repeated = append(g.Repeated, Ref{r, c})
			}
		}
	}
}

// At returns a cell, which is empty outside the grid.
func (g *Grid) At(row, column int) Cell {
	if row < 0 || row >= len(g.Rows) || column < 0 || column >= len(g.Rows[row]) {
		return Cell{}
	}
	return g.Rows[row][column]
}

// Ref is the place of a cell, counted from 0.
type Ref struct{ Row, Column int }

func (r Ref) String() string { return ColumnName(r.Column) + strconv.Itoa(r.Row+1) }

// ColumnName returns "A" for 0.
func ColumnName(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return ColumnName(column/26-1) + ColumnName(column%26)
}

// ParseRef reads "C5" or "$C$5".
func ParseRef(text string) (Ref, bool) {
	text = strings.ToUpper(strings.ReplaceAll(text, "$", ""))
	digits := strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := text[:len(text)-len(digits)]
	row, err := strconv.ParseUint(digits, 10, 24)
	if err != nil || row == 0 || letters == "" || len(letters) > 3 {
		return Ref{}, false
	}
	column := 0
	for _, letter := range letters {
		column = column*26 + int(letter-'A') + 1
	}
	return Ref{int(row) - 1, column - 1}, true
}

// Area is a rectangle of cells, corners included.
type Area struct{ From, To Ref }

func (a Area) String() string { return a.From.String() + ":" + a.To.String() }

// Contains reports whether r lies in a.
func (a Area) Contains(r Ref) bool {
	return r.Row >= a.From.Row && r.Row <= a.To.Row && r.Column >= a.From.Column && r.Column <= a.To.Column
}

// ParseArea reads "C5:K30".
func ParseArea(text string) (Area, bool) {
	first, last, _ := strings.Cut(strings.ReplaceAll(text, " ", ""), ":")
	from, okFrom := ParseRef(first)
	to, okTo := ParseRef(last)
	return Area{from, to}, okFrom && okTo && from.Row <= to.Row && from.Column <= to.Column
}
