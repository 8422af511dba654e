package sheet

import (
	"slices"
	"strings"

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

	given        map[int]RowRole // by the options
	settings     map[RowRole]int // the lines that give a value for each machine
	machineRoles map[string]Role // given to machines of the long form, by name
}

func emptyTable(g *cells.Grid, area cells.Area, jobsIn Orientation, across []int) *table {
	t := &table{grid: g, area: area, jobsIn: jobsIn, given: map[int]RowRole{}, settings: map[RowRole]int{}}
	for _, index := range across {
		t.columns = append(t.columns, &column{index: index, machine: -1, helpers: map[Role]*column{}})
	}
	return t
}

type column struct {
	index int
	heading
	role   Role
	reason string
	doubt  Notice // about its role, if there is any

	givenUnit   string // by the options
	serialDates bool   // its numbers count the days since 1900
	machine     int    // the first of the draft's machines that it gives times for, or -1
	// helpers holds the columns that belong to a column of times, such as its set-ups.
	helpers map[Role]*column

	filled, values, dates, dashes int // cells in the body; dashes do not count as filled
}

func (c *column) isNumeric() bool { return 2*c.values > c.filled }

func (c *column) holdsText() bool { return c.filled > 0 && !c.isNumeric() }

func (c *column) holdsDates() bool { return 2*c.dates > c.filled }

func newTable(g *cells.Grid, b block, jobsIn Orientation) *table {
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
	t := emptyTable(g, b.area(), jobsIn, across)
	t.body = lines
	t.splitHeaders()
	t.nameColumns()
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

// shown returns a cell as a name: as the spreadsheet shows it.
func (t *table) shown(line int, c *column) string {
	ref := t.ref(line, c)
	return t.grid.Shown(ref.Row, ref.Column)
}

// label returns the first text of a line.
func (t *table) label(line int) string {
	for _, c := range t.columns {
		if cell := t.at(line, c); cell.Kind == cells.Text {
			return cell.Text
		} else if cell.Kind != cells.Empty {
			break
		}
	}
	return ""
}

// wholeLabel returns the meaning of a label that is one known phrase.
func (t *table) wholeLabel(line int) words.Meaning {
	label := t.label(line)
	if label == "" || strings.ContainsAny(label, "0123456789") && !strings.Contains(label, "(") {
		return words.Unknown // as most are, and looking up a million takes seconds
	}
	name, _ := words.CutMeasure(label)
	return words.Exact(name)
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

func isValue(c cells.Cell) bool {
	return c.Kind == cells.Amount || c.Kind == cells.Dash || c.Kind == cells.Broken
}

func isEmpty(c cells.Cell) bool { return c.Kind == cells.Empty }

func isAmount(c cells.Cell) bool { return c.Kind == cells.Amount }

func every[T any](all []T, is func(T) bool) bool {
	return !slices.ContainsFunc(all, func(item T) bool { return !is(item) })
}

// findName returns the place of a name, in any case and spacing, or -1.
func findName(names []string, name string) int {
	if k := slices.Index(names, strings.TrimSpace(name)); k >= 0 {
		return k
	}
	name = words.Fold(name)
	return slices.IndexFunc(names, func(other string) bool { return words.Fold(other) == name })
}
