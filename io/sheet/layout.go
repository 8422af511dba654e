package sheet

import (
	"maps"
	"slices"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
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
	paired := r.options.JobsIn != JobsInColumns && r.markPairs(t)
	long := r.options.JobsIn != JobsInColumns && !paired && r.isLong(t)
	if !long && !paired {
		t = r.orient(t, b)
	}
	r.roleAt = t.roleAt
	defer r.recordColumns(t)
	if len(r.faults) > 0 {
		return
	}
	r.noteNumberedHeader(t)
	if r.dropExtraLines(t); len(t.body) == 0 {
		r.fail("the table in %s has no jobs", t.area)
		return
	}
	r.assignRoles(t, long)
	if !long {
		r.dropTotals(t)
		r.noteApart(t)
	}
	r.checkHeaders(t)
	r.checkRagged(t)
	r.noteSurroundings(t)
	switch {
	case t.first(Time) == nil:
		r.fail("the table in %s has no processing times", t.area)
	case long:
		r.fillLong(t)
	case r.checkSize(len(t.body), len(t.with(Time))):
		r.fillWide(t)
		r.noteOtherSize(t)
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
		r.failOnNearMiss()
	}
	if ok {
		r.Taken.Range = b.area().String()
	}
	return b, ok
}

// failOnNearMiss names the first cell that was probably meant for a time.
func (r *reader) failOnNearMiss() {
	for row, line := range r.grid.Rows {
		for column, c := range line {
			if column > 0 && c.Kind == cells.Text && startsWithDigit(c.Text) {
				r.failAt(cells.Ref{Row: row, Column: column}, "%s", whyNot(c, Time))
				return
			}
		}
	}
}

func (r *reader) checkSize(jobs, machines int) bool {
	fits := jobs <= engine.MaxJobs && machines <= engine.MaxMachines
	if !fits {
		r.fail("%d jobs and %d machines are too many: %s", jobs, machines, cells.Limit)
	}
	return fits
}

func (r *reader) noteNumberedHeader(t *table) {
	for _, line := range t.headers {
		if all := t.line(line); all[len(all)-1].Kind == cells.Amount && words.Of(all[0].Text) == words.Unknown && (all[0].Kind != cells.Empty || !numbered(slices.DeleteFunc(all, isEmpty))) {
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
			r.fail("row %d has %s, but %s %d%s", row+1, display.Count(len(line), "cell"), of, usual, cause)
		}
	}
}
