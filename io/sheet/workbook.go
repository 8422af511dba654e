package sheet

import (
	"context"
	"fmt"
	"strconv"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

func (r *reader) loadWorkbook(ctx context.Context, loader cells.Loader, data []byte) error {
	book, err := loader.OpenWorkbook(data)
	if err != nil {
		return err
	}
	for _, s := range book.Sheets {
		r.Sheets = append(r.Sheets, s.Name)
	}
	if r.options.Sheet == "" {
		return r.chooseSheet(ctx, book)
	}
	k := choose(r.Sheets, r.options.Sheet)
	if k < 0 {
		return fmt.Errorf("there is no sheet %s: the workbook has %s", quote(r.options.Sheet), list(r.Sheets))
	}
	r.Taken.Sheet = r.Sheets[k]
	r.grid, err = book.Grid(ctx, book.Sheets[k])
	return err
}

// chooseSheet takes the first sheet that looks most like a table of times.
// Whether it has faults plays no part: a typing error must not bring in
// another sheet.
func (r *reader) chooseSheet(ctx context.Context, book *cells.Workbook) error {
	best := -1
	var others []string
	for _, s := range book.Sheets {
		if (best == clearTable || s.Hidden && best > noTable) && !s.Small {
			others = append(others, s.Name)
			continue
		}
		grid, err := book.Grid(ctx, s)
		if err != nil && best == clearTable {
			others = append(others, s.Name)
			continue
		}
		if err != nil {
			r.Taken.Sheet = s.Name
			return fmt.Errorf("sheet %s: %w", quote(s.Name), err)
		}
		rank := rankSheet(grid)
		if s.Hidden {
			rank = min(rank, someNumbers)
		}
		passed := s.Name
		if rank > best {
			passed, r.Taken.Sheet, r.grid = r.Taken.Sheet, s.Name, grid
			rank, best = best, rank
		}
		if rank > noTable {
			others = append(others, passed)
		}
	}
	if len(others) > 0 {
		r.guess("sheet", strconv.Quote(others[0]), "sheet %s is read; the workbook also has %s", quote(r.Taken.Sheet), list(others))
	}
	return nil
}

// The ranks of a sheet.
const (
	noTable = iota
	someNumbers
	matrix
	clearTable // it names jobs or machines as such
)

func rankSheet(g *cells.Grid) int {
	b, ok := findTable(g)
	if !ok {
		return noTable
	}
	numeric := 0
	for _, row := range b.rows {
		if count(g, row, b.span).values > 1 {
			numeric++
		}
	}
	t := newTable(g, b, JobsInRows)
	clue := t.orientationClue()
	switch {
	case t.isChangeovers():
		return someNumbers
	case numeric > 1 && clue != 0 || len(b.rows) > 2 && t.hasHeaders(words.Machine, words.Time):
		return clearTable
	case numeric > 1:
		return matrix
	}
	return someNumbers
}
