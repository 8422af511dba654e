package sheet

import (
	"fmt"
	"maps"
	"slices"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/io/sheet/internal/cells"
	"flowshop/io/sheet/internal/words"
)

// readTable finds the table in the grid and reads it.
func (r *reader) readTable() {
	b, ok := r.locate()
	if !ok {
		return
	}
	if r.options.Instance != "" && r.options.Instance != "1" {
		r.fail("there is no instance %s: the file holds one table", quote(r.options.Instance))
		return
	}
	t := newTable(r.grid, b, JobsInRows)
	if t.isChangeovers() {
		r.fail("this is a table of changeovers (from, to, time), not of jobs")
		return
	}
	long := r.options.JobsIn != JobsInColumns && r.isLong(t)
	if !long {
		t = r.orient(t, b)
	}
	r.roleAt = t.roleAt
	defer r.recordColumns(t)
	if len(r.faults) > 0 {
		return
	}
	r.noteNumberedHeader(t)
	r.dropExtraLines(t)
	r.assignRoles(t, long)
	if !long {
		r.dropTotals(t)
	}
	r.checkRagged(t)
	r.noteSurroundings(t)
	switch {
	case len(t.body) == 0 || t.first(Time) == nil:
		r.fail("the table in %s has no processing times", t.area)
	case long:
		r.fillLong(t)
	case r.checkSize(len(t.body), len(t.with(Time))):
		r.fillWide(t)
		if a := t.announced(); a.jobs > 0 && a.jobs != len(t.body) || a.machines > 0 && a.machines != len(r.Draft.Machines) {
			r.notice("the text above the table gives another size than the %s read", display.Size(len(t.body), len(r.Draft.Machines), ""))
		}
	}
}

func (r *reader) locate() (block, bool) {
	b, ok := block{}, false
	if area, given := cells.ParseArea(r.options.Range); given {
		if b, ok = blockIn(r.grid, area); !ok {
			r.fail("there are no processing times in %s", area)
		}
	} else if b, ok = findTable(r.grid); !ok {
		r.fail("there are no processing times: a table needs a row of numbers for each job")
	}
	if ok {
		r.Taken.Range = b.area().String()
	}
	return b, ok
}

func (r *reader) checkSize(jobs, machines int) bool {
	fits := jobs <= engine.MaxJobs && machines <= engine.MaxMachines
	if !fits {
		r.fail("%d jobs and %d machines are too many: %s", jobs, machines, cells.Limit)
	}
	return fits
}

// orient returns the table with jobs for lines, given the one with rows for lines.
func (r *reader) orient(t *table, b block) *table {
	jobsIn := r.options.JobsIn
	if jobsIn == "" {
		clue := t.orientationClue()
		tooWide := len(t.columns) > engine.MaxMachines+10 && len(t.body) <= engine.MaxMachines
		if jobsIn = JobsInRows; clue < 0 || clue == 0 && tooWide {
			jobsIn = JobsInColumns
		}
		if clue == 0 || jobsIn == JobsInColumns || clue == 1 {
			r.noteOrientation(jobsIn, clue >= -1 && clue <= 1)
		}
	}
	if r.Taken.JobsIn = jobsIn; jobsIn == JobsInRows {
		return t
	}
	return newTable(r.grid, b, JobsInColumns)
}

func (r *reader) noteOrientation(jobsIn Orientation, unsure bool) {
	text := "jobs are read from the %s and machines from the %s"
	if unsure {
		text += "; the file does not say which are which"
	}
	r.guess("jobs-in", string(jobsIn.other()), text, jobsIn, jobsIn.other())
}

func (r *reader) noteNumberedHeader(t *table) {
	for _, line := range t.headers {
		if all := t.line(line); isValue(all[len(all)-1]) && words.Of(all[0].Text) == words.Unknown && !(all[0].Kind == cells.Empty && numbered(all[1:])) {
			r.notice("%s is read as the numbers of the machines, not as a job", t.place(line))
		}
	}
}

func (r *reader) recordColumns(t *table) {
	for _, c := range t.columns {
		r.Columns = append(r.Columns, Column{Key: t.key(c), Header: c.header, Role: c.role, Reason: c.reason})
	}
}

// checkRagged finds the lines of a text file that have lost or gained a cell,
// after which no time can be trusted to stand under its machine.
func (r *reader) checkRagged(t *table) {
	times := t.with(Time)
	if r.grid.Separator == 0 || len(times) == 0 || r.options.Range != "" {
		return
	}
	rows, need := t.body, times[len(times)-1].index+1
	if t.jobsIn == JobsInColumns {
		rows, need = nil, t.body[len(t.body)-1]+1
		for _, c := range times {
			rows = append(rows, c.index)
		}
	}
	widths := map[int]int{}
	for _, row := range rows {
		widths[len(r.grid.Rows[row])]++
	}
	usual, of := 0, "most rows have"
	for _, width := range slices.Sorted(maps.Keys(widths)) {
		if widths[width] >= widths[usual] {
			usual = width
		}
	}
	if t.jobsIn == JobsInRows && len(t.headers) > 0 {
		usual, of = len(r.grid.Rows[t.headers[len(t.headers)-1]]), "the header has"
	}
	for _, row := range rows {
		line := r.grid.Rows[row]
		short := len(line) < min(usual, need) || r.grid.Separator == ' ' && len(line) < usual
		if short || len(line) > usual && slices.ContainsFunc(line[usual:], isValue) {
			cause := ""
			if short && row == len(r.grid.Rows)-1 && r.grid.Unterminated {
				cause = "; the file seems to be cut short"
			}
			r.fail("row %d has %d cells, but %s %d%s", row+1, len(line), of, usual, cause)
		}
	}
}

// noteSurroundings reports the numbers that were not read, and those read unseen.
func (r *reader) noteSurroundings(t *table) {
	var outside *cells.Area
	for row, line := range r.grid.Rows {
		if row < t.area.From.Row && isSizeRow(r.grid, row) {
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
			outside.From.Column, outside.To = min(outside.From.Column, column), cells.Ref{Row: row, Column: max(outside.To.Column, column)}
		}
	}
	if outside != nil && r.options.Range == "" {
		r.guess("range", outside.String(), "the table in %s is read; the numbers in %s are left out", t.area, outside)
	}
	var hidden, comments []string
	for row := t.area.From.Row; row <= t.area.To.Row; row++ {
		if r.grid.HiddenRows[row] && len(r.grid.Rows[row]) > 0 {
			hidden = append(hidden, fmt.Sprint("row ", row+1))
		}
		if r.grid.Comments[row] != "" && countDigits(r.grid.Comments[row]) >= len(t.with(Time)) {
			comments = append(comments, fmt.Sprint("row ", row+1))
		}
	}
	for column := t.area.From.Column; column <= t.area.To.Column; column++ {
		if r.grid.HiddenColumns[column] {
			hidden = append(hidden, "column "+cells.ColumnName(column))
		}
	}
	if len(hidden) > 0 {
		r.notice("hidden in the sheet, but read like the rest: %s", list(hidden))
	}
	if len(comments) > 0 {
		r.notice("left out as a comment: %s", list(comments))
	}
	if worked := slices.DeleteFunc(slices.Clone(r.grid.Calculated), func(at cells.Ref) bool { return !t.area.Contains(at) }); len(worked) > 0 {
		r.notice("formulas with no stored result were calculated: %s", list(worked))
	}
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
