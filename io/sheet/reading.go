package sheet

import (
	"flowshop/internal/storage/cells"
	"flowshop/io/draft"
)

// Reading is what was understood of a file, with the evidence for a preview.
type Reading struct {
	Draft   draft.Draft
	Notices []Notice
	// Taken holds the options in force, given or guessed, but for Name,
	// Roles and Progress. One that has no bearing on this file is empty.
	Taken     Options
	Sheets    []string // of a workbook
	Instances []string // of a file that has several
	Columns   []Column // of a table; none for a benchmark layout

	grid   *cells.Grid
	roleAt func(cells.Ref) Role
}

// Column is a column of the table, or a row if the jobs are in columns.
type Column struct {
	Key    string // its letter or number, for Options.Roles
	Header string
	Role   Role
	Reason string // why it has that role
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
	text := r.grid.At(row, column).Text
	if comment, ok := r.grid.Comments[row]; ok && column == 0 {
		text = comment
	}
	if r.roleAt == nil {
		return text, ""
	}
	return text, r.roleAt(cells.Ref{Row: row, Column: column})
}

// ColumnName returns "A" for column 0.
func ColumnName(column int) string { return cells.ColumnName(column) }
