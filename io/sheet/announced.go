package sheet

import (
	"regexp"
	"strconv"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
)

var (
	sizeAfter  = regexp.MustCompile(`(?i)(?:^|[\s#(])(?:nb?_?|num_?)?(jobs|machines|n|m)\)?\s*[:=]?\s*(\d{1,9})\b`)
	sizeBefore = regexp.MustCompile(`(?i)\b(\d{1,9}) (jobs|machines)\b`)
)

// announcedSize is the numbers of jobs and machines that a file states above its table.
type announcedSize struct{ jobs, machines int }

// announce reads "jobs: 20", "m = 5" or "20 jobs, 5 machines", and reports
// whether the row holds no other number.
func (a *announcedSize) announce(g *cells.Grid, row int) bool {
	texts, values, found := []string{g.Comments[row]}, 0, 0
	for _, c := range g.Rows[row] {
		texts = append(texts, c.Text)
		if isValue(c) {
			values++
		}
	}
	if values > 2 {
		return false
	}
	set := func(what, digits string) {
		n, _ := strconv.Atoi(digits) // the patterns admit nine digits
		found++
		if strings.ContainsAny(what[:1], "mM") {
			a.machines = n
		} else {
			a.jobs = n
		}
	}
	text := strings.Join(texts, " ")
	after, before := sizeAfter.FindAllStringSubmatch(text, -1), sizeBefore.FindAllStringSubmatch(text, -1)
	if after != nil && !sizeBefore.MatchString(text[:sizeAfter.FindStringIndex(text)[1]]) {
		for _, m := range after {
			if len(m[1]) > 1 || strings.Contains(m[0], "=") {
				set(m[1], m[2])
			}
		}
	} else if len(before) > 1 || len(strings.Fields(text)) < 8 { // not in passing
		for _, m := range before {
			set(m[2], m[1])
		}
	}
	return found > 0 && found >= values
}

// isSizeRow reports whether a row gives the size, in words or as "n m" over named rows.
func isSizeRow(g *cells.Grid, row int) bool {
	const early = 30
	if row > early {
		return false
	}
	t := count(g, row, span{0, g.Columns})
	if row == 0 && t.filled == 2 && t.values == 2 && t.first == 0 {
		return g.At(1, 0).Kind == cells.Text && (g.At(2, 0).Kind == cells.Text || isCorner(g.At(1, 0))) && g.Columns > 2
	}
	if row == 0 && t.filled == 1 && g.Columns > 1 && g.At(0, 0).Text == strconv.Itoa(len(g.Rows)-1) {
		return true
	}
	var a announcedSize
	return a.announce(g, row) && (t.values > 0 || a.jobs > 0 && a.machines > 0)
}

// isCorner reports whether a cell would head a column of names.
func isCorner(c cells.Cell) bool {
	m := words.Exact(c.Text)
	return m == words.Job || m == words.Label || m == words.Machine
}

func (t *table) announced() announcedSize {
	var a announcedSize
	for row := range min(t.area.From.Row, 100) {
		a.announce(t.grid, row)
	}
	return a
}

// clue is positive if the announced size has the lines of t for jobs, and
// negative if it has them for machines.
func (a announcedSize) clue(t *table) int {
	switch lines := len(t.body); {
	case a.jobs == a.machines:
		return 0
	case a.jobs == lines:
		return 3
	case a.machines == lines:
		return -3
	}
	return 0
}

// noteOtherSize tells of a size above the table that is not the table's, which
// may be that of a file that was cut short.
func (r *reader) noteOtherSize(t *table) {
	jobs, machines := len(r.Draft.Jobs), len(r.Draft.Machines)
	a := t.announced()
	if a.jobs > 0 && a.jobs != jobs || a.machines > 0 && a.machines != machines {
		r.notice("the text above the table gives another size than the %s read", display.Size(jobs, machines, ""))
	}
	first := integers(t.line(t.body[0]))
	if a.jobs > 0 || len(t.headers) > 0 || t.jobsIn != JobsInRows || len(first) < 2 || jobs < 2 {
		return
	}
	jobsFirst := first[1] == machines && (first[0] == jobs-1 || machines == 2 && first[0] >= jobs-3)
	if jobsFirst || first[0] == machines && first[1] == jobs-1 {
		below := t.area
		below.From.Row++
		r.guess("range", below.String(), "%s is read as a job, though it may give the numbers of jobs and machines",
			t.place(t.body[0]))
	}
}
