package sheet

import (
	"slices"

	"flowshop/internal/storage/cells"
)

// noteSurroundings reports the numbers that were not read.
func (r *reader) noteSurroundings(t *table) {
	var outside *cells.Area
	for row, line := range r.grid.Rows {
		title := r.grid.Separator == ' ' && len(line) == 2 && line[0].Kind == cells.Text // "Week 2"
		if row < t.area.From.Row && (title || isSizeRow(r.grid, row)) {
			continue
		}
		for column, c := range line {
			at := cells.Ref{Row: row, Column: column}
			if !isValue(c) || t.area.Contains(at) {
				continue
			}
			if outside == nil {
				outside = &cells.Area{From: at}
			}
			outside.From.Column = min(outside.From.Column, column)
			outside.To = cells.Ref{Row: row, Column: max(outside.To.Column, column)}
		}
	}
	switch {
	case outside == nil || r.options.Range != "":
	case outside.From == outside.To:
		r.notice("the table in %s is read; the number in %s is left out", t.area, outside.From)
	case outside.From.Row == outside.To.Row || outside.From.Column == outside.To.Column,
		outside.Contains(t.area.From) || outside.Contains(t.area.To):
		r.notice("the table in %s is read; the other numbers in %s are left out", t.area, outside)
	default:
		r.guess("range", withLabels(r.grid, *outside, t.area).String(),
			"the table in %s is read; the numbers in %s are left out", t.area, outside)
	}
	r.noteUnseen(t)
}

// withLabels widens an area of numbers by the headers and names that touch it, outside the table.
func withLabels(g *cells.Grid, a, table cells.Area) cells.Area {
	isLabel := func(row, column int) bool {
		return g.At(row, column).Kind == cells.Text && !table.Contains(cells.Ref{Row: row, Column: column})
	}
	if isLabel(a.To.Row, a.From.Column-1) {
		a.From.Column--
	}
	if isLabel(a.From.Row-1, a.To.Column) {
		a.From.Row--
	}
	return a
}

// noteUnseen reports where the table is not what a glance at the sheet shows.
func (r *reader) noteUnseen(t *table) {
	var hidden, comments []string
	for row := t.area.From.Row; row <= t.area.To.Row; row++ {
		if r.grid.HiddenRows[row] && len(r.grid.Rows[row]) > 0 {
			hidden = append(hidden, rowName(row))
		}
		if r.grid.Comments[row] != "" && countDigits(r.grid.Comments[row]) >= len(t.with(Time)) {
			comments = append(comments, rowName(row))
		}
	}
	for column := t.area.From.Column; column <= t.area.To.Column; column++ {
		if r.grid.HiddenColumns[column] {
			hidden = append(hidden, columnName(column))
		}
	}
	r.noteAll("these are hidden in the sheet, but read like the rest: %s", hidden)
	r.noteAll("a line is left out as a comment: %s", comments)
	within := func(all []cells.Ref) []cells.Ref {
		return slices.DeleteFunc(slices.Clone(all), func(at cells.Ref) bool { return !t.area.Contains(at) })
	}
	r.noteAll("formulas whose stored result was missing or out of date were calculated: %s",
		texts(within(r.grid.Calculated)))
	r.noteAll("a merged value is read for each cell that it covers: %s", texts(within(r.grid.Repeated)))
}

func countDigits(text string) int {
	n := 0
	for _, r := range text {
		if r >= '0' && r <= '9' {
			n++
		}
	}
	return n
}
