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
	if r.readOrdersAlone() {
		return
	}
	t, long := r.layOut()
	if t == nil {
		return
	}
	defer r.record(t)
	if len(r.faults) > 0 {
		return
	}
	r.noteNumberedHeader(t)
	r.sortLines(t, long)
	if len(t.body) == 0 {
		r.fail("the table in %s has no jobs", t.area)
		return
	}
	r.assignRoles(t, long)
	r.checkRagged(t)
	r.noteSurroundings(t)
	switch {
	case t.first(Time) == nil:
		r.fail("the table in %s has no processing times", t.area)
	case long:
		r.fillLong(t)
	case !r.checkSize(len(t.body), len(t.with(Time))):
	case slices.ContainsFunc(t.with(Time), func(c *column) bool { return c.helpers[Machine] != nil }):
		r.fillPairs(t)
	default:
		r.noteApart(t)
		r.fillWide(t)
		r.noteOtherSize(t)
	}
}

// layOut finds the table, which way it runs, and whether it has a row for each operation.
func (r *reader) layOut() (t *table, long bool) {
	b, ok := r.locate()
	if !ok {
		return nil, false
	}
	if r.options.Instance != "" && r.options.Instance != "1" {
		r.misfit("there is no instance %s: the file holds one table", quote(r.options.Instance))
	}
	t = newTable(r.grid, b, JobsInRows)
	if t.isChangeovers() {
		r.fail("this is a table of changeovers (from, to, time), not of jobs")
		return nil, false
	}
	mayBeInRows := r.options.JobsIn != JobsInColumns
	paired := mayBeInRows && r.markPairs(t)
	long = mayBeInRows && !paired && r.isLong(t)
	if !long && !paired {
		t = r.orient(t, b)
	}
	r.applyRows(t, !long && !paired)
	return t, long
}

func (r *reader) locate() (block, bool) {
	area, open, given := parseRange(r.options.Range)
	if open {
		area.To.Row = lastBeforeGap(r.grid, area.From.Row, span{area.From.Column, area.To.Column})
	}
	var b block
	var ok bool
	if given {
		b, ok = blockIn(r.grid, area)
	}
	if !ok && (!given || r.options.Lenient) {
		b, ok = findTable(r.grid)
	}
	switch {
	case ok:
		r.Taken.Range = b.area().String()
	case given:
		r.fail("there are no processing times in %s", area)
	default:
		r.fail("there are no processing times: a table needs a row of numbers for each job")
		r.failOnNearMiss()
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
		all := t.line(line)
		if all[len(all)-1].Kind != cells.Amount || words.Of(all[0].Text) != words.Unknown || t.given[line] != "" {
			continue
		}
		if all[0].Kind != cells.Empty || !numbered(slices.DeleteFunc(all, isEmpty)) {
			r.guess("row", answers(t.lineKey(line), JobRow),
				"%s is read as the numbers of the machines, not as a job", t.place(line))
		}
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
	usual, text := usualWidth(r.grid, rows), "row %d has %s, but most rows have %d"
	if t.jobsIn == JobsInRows && len(t.headers) > 0 {
		usual, text = len(r.grid.Rows[t.headers[len(t.headers)-1]]), "row %d has %s, but the header has %d"
	}
	for _, row := range rows {
		line := r.grid.Rows[row]
		short := len(line) < min(usual, need) || r.grid.Separator == ' ' && len(line) < usual
		if short || len(line) > usual && slices.ContainsFunc(line[usual:], isValue) {
			r.fail(text, row+1, display.Count(len(line), "cell"), usual)
		}
		if short && row == len(r.grid.Rows)-1 && r.grid.Unterminated {
			r.fail("the file seems to be cut short")
		}
	}
}

func usualWidth(g *cells.Grid, rows []int) (usual int) {
	widths := map[int]int{}
	for _, row := range rows {
		widths[len(g.Rows[row])]++
	}
	for _, width := range slices.Sorted(maps.Keys(widths)) {
		if widths[width] >= widths[usual] {
			usual = width
		}
	}
	return usual
}
