package sheet

import (
	"fmt"
	"slices"
	"strconv"

	"flowshop/internal/storage/cells"
)

// key names a column in Options.Roles.
func (t *table) key(c *column) string {
	if t.jobsIn == JobsInColumns {
		return strconv.Itoa(c.index + 1)
	}
	return cells.ColumnName(c.index)
}

func rowName(row int) string { return fmt.Sprintf("row %d", row+1) }

func columnName(column int) string { return fmt.Sprintf("column %s", cells.ColumnName(column)) }

func withLabel(place, label string) string {
	if label == "" {
		return place
	}
	return fmt.Sprintf("%s (%s)", place, quote(label))
}

// describe names a column as it lies in the sheet: `column K ("Total")`.
func (t *table) describe(c *column) string {
	if t.jobsIn == JobsInColumns {
		return withLabel(rowName(c.index), c.header)
	}
	return withLabel(columnName(c.index), c.header)
}

// place names a line as it lies in the sheet.
func (t *table) place(line int) string {
	if t.jobsIn == JobsInColumns {
		return columnName(line)
	}
	return rowName(line)
}

// lineKey names a line in Options.Rows.
func (t *table) lineKey(line int) string {
	if t.jobsIn == JobsInColumns {
		return cells.ColumnName(line)
	}
	return strconv.Itoa(line + 1)
}

// describeLine names a line with its label: `row 9 ("Total")`.
func (t *table) describeLine(line int) string { return withLabel(t.place(line), t.label(line)) }

// leftOut is the notice for a line that is no job.
func (t *table) leftOut(line int, why verdict) Notice {
	roles := []RowRole{JobRow}
	if why == isCapacity && t.holdsCounts(line) {
		roles = append(roles, CountRow)
	}
	text := fmt.Sprintf(string(why), t.describeLine(line))
	return Notice{Text: text, Option: "row", Value: answers(t.lineKey(line), roles...)}
}

func (t *table) settingAt(line int) RowRole {
	for role, at := range t.settings {
		if at == line {
			return role
		}
	}
	return ""
}

func (t *table) roleOfLine(line int) RowRole {
	_, inBody := slices.BinarySearch(t.body, line)
	switch setting := t.settingAt(line); {
	case inBody:
		return JobRow
	case setting == numberRow || slices.Contains(t.headers, line):
		return HeaderRow
	case setting != "":
		return setting
	}
	return IgnoredRow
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
	case slices.Contains(t.headers, line) || t.settingAt(line) != "":
		return Header
	case inBody:
		return t.columns[k].role
	case t.grid.At(at.Row, at.Column).Kind != cells.Empty:
		return Ignored
	}
	return ""
}
