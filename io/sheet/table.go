package sheet

import (
	"fmt"
	"slices"
	"strconv"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// table is a block turned so that its lines are jobs. Lines and columns are
// numbered as in the grid: with jobs in columns, a line is a column of the
// grid and a column is one of its rows.
type table struct {
	grid    *cells.Grid
	area    cells.Area
	jobsIn  Orientation
	headers []int // lines
	body    []int // lines
	columns []*column
}

type column struct {
	index   int
	header  string
	unit    unitNote
	meaning words.Meaning
	role    Role
	reason  string

	byLetter bool // its meaning rests on one letter, as in a textbook

	filled, values, dates, dashes int // cells in the body; dashes do not count as filled
}

func (c *column) isNumeric() bool { return 2*c.values > c.filled }

func newTable(g *cells.Grid, b block, jobsIn Orientation) *table {
	t := &table{grid: g, jobsIn: jobsIn, area: b.area()}
	lines, across := slices.Clone(b.rows), []int(nil)
	for index := b.first; index <= b.last; index++ {
		if slices.ContainsFunc(b.rows, func(row int) bool { return g.At(row, index).Kind != cells.Empty }) {
			across = append(across, index)
		}
	}
	if jobsIn == JobsInColumns {
		// A word that spans the jobs, as "Orders" does, is no column of theirs.
		for h := b.headers; h > 1 && 2*distinct(g.Rows[lines[0]]) <= len(across)+1; h-- {
			lines = lines[1:]
		}
		lines, across = across, lines
	}
	for _, index := range across {
		t.columns = append(t.columns, &column{index: index})
	}
	t.body = lines
	t.splitHeaders()
	t.nameColumns()
	t.readLetters()
	t.countCells()
	return t
}

func (t *table) ref(line int, c *column) cells.Ref {
	if t.jobsIn == JobsInColumns {
		return cells.Ref{Row: c.index, Column: line}
	}
	return cells.Ref{Row: line, Column: c.index}
}

func (t *table) at(line int, c *column) cells.Cell {
	ref := t.ref(line, c)
	return t.grid.At(ref.Row, ref.Column)
}

func (t *table) line(line int) []cells.Cell {
	all := make([]cells.Cell, len(t.columns))
	for k, c := range t.columns {
		all[k] = t.at(line, c)
	}
	return all
}

func (t *table) down(c *column) []cells.Cell {
	all := make([]cells.Cell, len(t.body))
	for k, line := range t.body {
		all[k] = t.at(line, c)
	}
	return all
}

func (t *table) countCells() {
	for _, c := range t.columns {
		c.filled, c.values, c.dates, c.dashes = 0, 0, 0, 0
		for _, line := range t.body {
			switch cell := t.at(line, c); {
			case cell.Kind == cells.Empty:
				continue
			case cell.Kind == cells.Dash:
				c.dashes++
				continue
			case cell.Kind == cells.Date:
				c.dates++
			case isValue(cell):
				c.values++
			}
			c.filled++
		}
	}
}

// key names a column in Options.Roles.
func (t *table) key(c *column) string {
	if t.jobsIn == JobsInColumns {
		return strconv.Itoa(c.index + 1)
	}
	return cells.ColumnName(c.index)
}

// describe names a column as it lies in the sheet: `column K ("Total")`.
func (t *table) describe(c *column) string {
	place := "column " + t.key(c)
	if t.jobsIn == JobsInColumns {
		place = "row " + t.key(c)
	}
	if c.header == "" {
		return place
	}
	return fmt.Sprintf("%s (%s)", place, quote(c.header))
}

// place names a line as it lies in the sheet.
func (t *table) place(line int) string {
	if t.jobsIn == JobsInColumns {
		return "column " + cells.ColumnName(line)
	}
	return fmt.Sprint("row ", line+1)
}

func (t *table) with(role Role) []*column {
	var found []*column
	for _, c := range t.columns {
		if c.role == role {
			found = append(found, c)
		}
	}
	return found
}

// first returns the first column with a role, or nil.
func (t *table) first(role Role) *column {
	if k := slices.IndexFunc(t.columns, func(c *column) bool { return c.role == role }); k >= 0 {
		return t.columns[k]
	}
	return nil
}

// headed returns the first column whose header has a meaning, or nil.
func (t *table) headed(m words.Meaning) *column {
	if k := slices.IndexFunc(t.columns, func(c *column) bool { return c.meaning == m }); k >= 0 {
		return t.columns[k]
	}
	return nil
}

func (t *table) hasHeaders(meanings ...words.Meaning) bool {
	return !slices.ContainsFunc(meanings, func(m words.Meaning) bool { return t.headed(m) == nil })
}

// roleAt gives the role of each cell of the grid, as the table now stands.
func (t *table) roleAt(at cells.Ref) Role {
	line, index := at.Row, at.Column
	if t.jobsIn == JobsInColumns {
		line, index = index, line
	}
	k, found := slices.BinarySearchFunc(t.columns, index, func(c *column, index int) int { return c.index - index })
	_, inBody := slices.BinarySearch(t.body, line)
	switch {
	case !found || !t.area.Contains(at):
		return ""
	case slices.Contains(t.headers, line):
		return Header
	case inBody:
		return t.columns[k].role
	case t.grid.At(at.Row, at.Column).Kind != cells.Empty:
		return Ignored
	}
	return ""
}

// integers returns the cells as whole numbers, or nil if one is not.
func integers(all []cells.Cell) []int {
	numbers := make([]int, len(all))
	for k, c := range all {
		n, err := strconv.Atoi(c.Text)
		if err != nil {
			return nil
		}
		numbers[k] = n
	}
	return numbers
}

// numbered reports whether the cells count 1, 2, 3 or 0, 1, 2.
func numbered(all []cells.Cell) bool {
	numbers := integers(all)
	for k, n := range numbers {
		if n != numbers[0]+k {
			return false
		}
	}
	return len(numbers) > 1 && (numbers[0] == 0 || numbers[0] == 1)
}

// rising reports whether the cells are whole numbers, each above the last.
func rising(all []cells.Cell) bool {
	numbers := integers(all)
	return len(numbers) > 1 && slices.IsSorted(numbers) && distinct(all) == len(all)
}

func distinct(all []cells.Cell) int {
	seen := map[string]bool{}
	for _, c := range all {
		if c.Kind != cells.Empty {
			seen[c.Text] = true
		}
	}
	return len(seen)
}
