package workbook

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/storage/cells"
)

// source is a workbook being read. It gathers faults, to report them all at once.
type source struct {
	book    *cells.Workbook
	faults  []string
	notices []string
}

func (s *source) note(format string, args ...any) {
	s.notices = append(s.notices, fmt.Sprintf(format, args...))
}

func (s *source) has(sheet string) bool {
	_, ok := s.book.Sheet(sheet)
	return ok
}

// grid is one sheet of a source. Rows and columns count from 0.
type grid struct {
	*source
	*cells.Grid
	name string
}

// sheet reads a sheet, which is empty if the workbook has none of that name.
func (s *source) sheet(name string) (grid, error) {
	tab, ok := s.book.Sheet(name)
	if !ok {
		return grid{s, &cells.Grid{}, name}, nil
	}
	g, err := s.book.Grid(context.Background(), tab)
	if err != nil {
		return grid{}, fmt.Errorf("%s: %w", name, err)
	}
	return grid{s, g, name}, nil
}

func (g grid) place(row, column int) string {
	return g.name + "!" + cells.Ref{Row: row, Column: column}.String()
}

func (g grid) fail(row, column int, format string, args ...any) {
	fault := g.place(row, column) + ": " + fmt.Sprintf(format, args...)
	if len(g.faults) == 0 || g.faults[len(g.faults)-1] != fault {
		g.faults = append(g.faults, fault)
	}
}

// isBroken reports whether a cell is a formula without a result, which is a fault.
func (g grid) isBroken(row, column int) bool {
	c := g.At(row, column)
	broken := c.Formula && c.Kind == cells.Broken
	if broken {
		g.fail(row, column, "the formula has no result: mend it in Excel and save the workbook again")
	}
	return broken
}

// text returns a cell as it is shown.
func (g grid) text(row, column int) string {
	if g.isBroken(row, column) {
		return ""
	}
	return g.Shown(row, column)
}

func (g grid) label(row, column int) string { return strings.TrimSpace(g.text(row, column)) }

// column returns the first whose header is title, or -1.
func (g grid) column(title string) int { return g.columnIn(0, title) }

func (g grid) columnIn(row int, title string) int {
	if row >= len(g.Rows) {
		return -1
	}
	return slices.IndexFunc(g.Rows[row], func(c cells.Cell) bool {
		return strings.EqualFold(strings.TrimSpace(c.Text), title)
	})
}

// value returns a number, duration or date as a draft holds it.
func (g grid) value(row, column int) string {
	if g.isBroken(row, column) {
		return ""
	}
	c := g.At(row, column)
	if c.Stored && c.Kind == cells.Amount && strings.Count(c.Text, ":") == 2 {
		return strings.TrimSuffix(c.Text, ":00") // 1:30 was typed, not 1:30:00.
	}
	return strings.TrimSpace(c.Text)
}

func (g grid) isYes(row, column int) bool {
	word := strings.ToLower(g.label(row, column))
	if word != yes && word != "no" && word != "" {
		g.fail(row, column, "%q is neither yes nor no", word)
	}
	return word == yes
}

func (g grid) number(row, column int) float64 {
	text := cmp.Or(g.value(row, column), "0")
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(v, 0) || math.IsNaN(v) {
		g.fail(row, column, "%q is not a number", text)
	}
	return v
}

func (g grid) integer(row, column int) int64 {
	text := cmp.Or(g.value(row, column), "0")
	v, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		g.fail(row, column, "%q is not a whole number", text)
	}
	return v
}
