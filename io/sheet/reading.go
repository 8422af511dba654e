package sheet

import (
	"cmp"
	"fmt"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/io/draft"
)

// Reading is what was understood of a file, with the evidence for a preview.
type Reading struct {
	Draft   draft.Draft
	Notices []Notice
	// Taken holds the options in force, given or guessed, but for Name, Progress
	// and those that are keyed. One that has no bearing on this file is empty.
	Taken     Options
	Sheets    []string // of a workbook
	Instances []string // of a file that has several
	Columns   []Column // of a table; none for a benchmark layout
	Joined    []Join   // the other sheets that were read

	given  Options
	grid   *cells.Grid
	table  *table
	roleAt func(cells.Ref) Role
}

// Column is a column of the table, or a row if the jobs are in columns.
type Column struct {
	Key    string // its letter or number, for Options.Roles
	Header string
	Role   Role
	Reason string // why it has that role

	Unit     string // what its numbers are, as in Options.ColumnUnits; empty if nothing says
	Doubtful bool   // it holds numbers, and may or may not be a machine
	// Machine is the first of the draft's machines that it gives times for, or the last that it gives waits for; else -1.
	Machine int
}

// Join is a sheet that was joined to the table of times.
type Join struct {
	Sheet   string
	Summary string // what it adds, and by which key
	Reading *Reading
}

// Size returns the number of rows and columns of the source.
func (r *Reading) Size() (rows, columns int) {
	if r.grid == nil {
		return 0, 0
	}
	return len(r.grid.Rows), r.grid.Columns
}

// Cell returns a source cell, counted from 0, and its role; none outside the table.
func (r *Reading) Cell(row, column int) (string, Role) {
	if r.grid == nil {
		return "", ""
	}
	var role Role
	if r.roleAt != nil {
		role = r.roleAt(cells.Ref{Row: row, Column: column})
	}
	if comment, ok := r.grid.Comments[row]; ok && column == 0 {
		return comment, role
	}
	if role == Name || role == Article || role == Text {
		return r.grid.Shown(row, column), role
	}
	return r.grid.At(row, column).Text, role
}

// Row returns the key for Options.Rows of the row that holds a cell, and what
// that row is read as. Both are empty outside the table.
func (r *Reading) Row(row, column int) (key string, role RowRole) {
	t := r.table
	if t == nil || !t.area.Contains(cells.Ref{Row: row, Column: column}) {
		return "", ""
	}
	if t.jobsIn == JobsInColumns {
		row = column
	}
	return t.lineKey(row), t.roleOfLine(row)
}

// ColumnName returns "A" for column 0.
func ColumnName(column int) string { return cells.ColumnName(column) }

// record keeps the table for a preview.
func (r *reader) record(t *table) {
	r.table, r.roleAt, r.Columns = t, t.roleAt, nil
	for _, c := range t.columns {
		r.Columns = append(r.Columns, Column{
			Key: t.key(c), Header: c.header, Role: c.role, Reason: c.reason,
			Unit: c.unitText(), Doubtful: c.mayBeMachine(), Machine: c.machine,
		})
	}
}

// DescribeLine writes the line of a draft: "Cut → Oven x2 → wait → Pack".
func DescribeLine(d draft.Draft) string {
	var steps []string
	for first := 0; first < len(d.Machines); {
		var names []string
		last, waits := first, false
		for ; last < len(d.Machines) && (last == first || sameStage(d.Machines[first], d.Machines[last])); last++ {
			names = append(names, DescribeMachine(d.Machines[last]))
			waits = waits || WaitsAfter(d, last)
		}
		step := names[0]
		if len(names) > 1 {
			step = fmt.Sprintf("%s (%s)", d.Machines[first].Stage, strings.Join(names, " | "))
		}
		steps = append(steps, step)
		if waits && last < len(d.Machines) {
			steps = append(steps, "wait")
		}
		first = last
	}
	return strings.Join(steps, " → ")
}

// DescribeMachine writes a column of times as it stands in a line: "Oven x2".
func DescribeMachine(m draft.Machine) string {
	name := cmp.Or(strings.TrimPrefix(m.Name, m.Stage+"/"), m.Name)
	if m.Count == "" || m.Count == "1" {
		return name
	}
	return name + " x" + m.Count
}

func sameStage(a, b draft.Machine) bool { return a.Stage != "" && a.Stage == b.Stage }

// WaitsAfter reports whether any job has a wait after one of the draft's machines.
func WaitsAfter(d draft.Draft, machine int) bool {
	isSet := func(wait string) bool { return wait != "" && wait != "0" }
	for _, job := range d.Jobs {
		if machine < len(job.Waits) && isSet(job.Waits[machine]) {
			return true
		}
	}
	return isSet(d.Machines[machine].Wait)
}
