package workbook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// headers hands out the columns of a sheet, each at most once.
type headers struct {
	grid
	taken []bool
}

func newHeaders(g grid) *headers {
	h := &headers{g, make([]bool, max(g.Columns, 1))}
	h.taken[0] = true
	return h
}

// take returns the first free column with a title, or -1.
func (h *headers) take(title string, equal func(a, b string) bool) int {
	for column, taken := range h.taken {
		if !taken && equal(h.label(0, column), strings.TrimSpace(title)) {
			h.taken[column] = true
			return column
		}
	}
	return -1
}

func exactly(a, b string) bool { return a == b }

// takeEach returns a column, or -1, for each of the machines.
func (h *headers) takeEach(prefix string, machines []draft.Machine) []int {
	columns := make([]int, len(machines))
	for i, machine := range machines {
		columns[i] = h.take(prefix+machine.Name, exactly)
	}
	return columns
}

// values reads some columns of a row.
func (g grid) values(row int, columns []int, read func(row, column int) string) []string {
	texts := make([]string, len(columns))
	for k, column := range columns {
		texts[k] = read(row, column)
	}
	return texts
}

// optional is like values, but nil if they are all empty.
func (g grid) optional(row int, columns []int, read func(row, column int) string) []string {
	if !slices.ContainsFunc(columns, func(column int) bool { return g.At(row, column).Text != "" }) {
		return nil
	}
	return g.values(row, columns, read)
}

// locate tells the reader where the faults of a field lie that has a column for each machine.
func (r *reader) locate(field draft.Field, g grid, rows, columns []int) {
	r.places[field] = func(f draft.Fault) string { return g.place(rows[f.Row], max(columns[f.Machine], 0)) }
}

// jobColumns says what each column of the input sheet holds.
type jobColumns struct {
	times, setups, waits, texts []int
	fields                      map[draft.Field]int
}

func (r *reader) readJobs(g grid) {
	if !strings.EqualFold(g.label(0, 0), string(draft.JobName)) {
		g.fail(0, 0, "the table must start here, with the header %s", draft.JobName)
		return
	}
	columns := r.readHeader(g)
	var rows []int // of the jobs
	for row := 1; row < len(g.Rows); row++ {
		job := draft.Job{
			Times: g.values(row, columns.times, g.value), Texts: g.optional(row, columns.texts, g.text),
			Setups: g.optional(row, columns.setups, g.value), Waits: g.optional(row, columns.waits, g.value),
		}
		for field, column := range columns.fields {
			if isText(field) {
				*job.Text(field) = g.text(row, column)
			} else {
				*job.Text(field) = g.value(row, column)
			}
		}
		switch {
		case job.Blank() && job.Name == "":
		case job.Blank():
			r.note("%s: %s has no times, so it is not planned.", g.place(row, 0), job.Name)
		case r.isTotal(job):
			r.note("Row %d of %s was left out as a total.", row+1, g.name)
		default:
			r.doc.Draft.Jobs, rows = append(r.doc.Draft.Jobs, job), append(rows, row)
		}
	}
	r.locate(draft.JobTime, g, rows, columns.times)
	r.locate(draft.JobSetup, g, rows, columns.setups)
	r.locate(draft.JobWait, g, rows, columns.waits)
	for field, column := range columns.fields {
		r.places[field] = func(f draft.Fault) string { return g.place(rows[f.Row], column) }
	}
}

func meansTotal(label string) bool { return words.Exact(label) == words.Total }

// isTotal tells a row of sums that was added in Excel from a job. It is called
// Total, or it has no name or one that begins so and its numbers add up.
func (r *reader) isTotal(job draft.Job) bool {
	first, _, _ := strings.Cut(job.Name, " ")
	if job.Name != "" && !meansTotal(first) && !meansTotal(job.Name) {
		return false
	}
	if len(r.doc.Plans) > 0 && slices.Contains(r.doc.Plans[0].Order, job.Name) {
		return false
	}
	return len(r.doc.Plans) > 0 && meansTotal(job.Name) || addsUp(job, r.doc.Draft.Jobs)
}

// addsUp reports whether each time of a row is the sum of those above it.
func addsUp(row draft.Job, above []draft.Job) bool {
	number := func(text string) float64 {
		v, _ := strconv.ParseFloat(text, 64) // Excel's sum, too, passes over text.
		return v
	}
	sums := 0
	for i, text := range row.Times {
		sum := 0.0
		for _, job := range above {
			sum += number(job.Times[i])
		}
		if text != "" && math.Abs(number(text)-sum) > 1e-9*sum {
			return false
		}
		if text != "" && sum > 0 {
			sums++
		}
	}
	return sums > 0 && len(above) > 1
}

// readHeader takes a column for a machine unless it is named for something else.
// The machines and text columns are listed, so that one can be called Weight.
func (r *reader) readHeader(g grid) jobColumns {
	d, h := &r.doc.Draft, newHeaders(g)
	columns := jobColumns{fields: map[draft.Field]int{draft.JobName: 0}}
	machineAt := map[int]listedMachine{}
	var members []listedMachine
	for _, machine := range r.machines {
		column := h.take(machine.Name, exactly)
		if column >= 0 {
			machineAt[column] = machine
		} else if machine.Machine != (draft.Machine{Name: machine.Name}) {
			members = append(members, machine)
		}
	}
	for _, title := range r.textColumns {
		column := h.take(title, exactly)
		if column >= 0 {
			d.Columns, columns.texts = append(d.Columns, title), append(columns.texts, column)
		}
	}
	for _, field := range jobFields() {
		column := h.take(string(field), strings.EqualFold)
		if column >= 0 {
			columns.fields[field] = column
		}
		second := h.take(string(field), strings.EqualFold)
		if second >= 0 {
			g.fail(0, second, "there is another %s column", field)
		}
	}
	var machines []listedMachine
	for column := 1; column < g.Columns; column++ {
		machine, ok := machineAt[column]
		if !ok && !h.taken[column] {
			machine, ok = r.addedMachine(g, column)
		}
		if ok {
			h.taken[column] = true
			machines, columns.times = append(machines, machine), append(columns.times, column)
			d.Machines = append(d.Machines, machine.Machine)
		}
	}
	columns.setups, columns.waits = h.takeEach(setupHeader, d.Machines), h.takeEach(waitHeader, d.Machines)
	r.noteLeftOut(h)
	r.placeMachines(machines, members)
	return columns
}

// addedMachine reads a header that no other sheet knows, unless it cannot be a machine's.
func (r *reader) addedMachine(g grid, column int) (listedMachine, bool) {
	name := g.label(0, column)
	if name == "" || meansTotal(name) || strings.HasPrefix(name, setupHeader) || strings.HasPrefix(name, waitHeader) {
		return listedMachine{}, false
	}
	r.note("%s: %s is read as a machine.", g.place(0, column), name)
	return listedMachine{draft.Machine{Name: name}, func(draft.Field) string { return g.place(0, column) }}, true
}

func (r *reader) noteLeftOut(h *headers) {
	for column, taken := range h.taken {
		filled := func(row []cells.Cell) bool { return column < len(row) && row[column].Text != "" }
		if !taken && slices.ContainsFunc(h.Rows, filled) {
			r.note("Column %s of %s was left out: it is a total, or its header names no machine.",
				cells.ColumnName(column), h.name)
		}
	}
}

// placeMachines takes the listed machines that have no column for members of a count.
func (r *reader) placeMachines(machines, withoutColumn []listedMachine) {
	d := &r.doc.Draft
	var members []listedMachine
	for _, m := range withoutColumn {
		if slices.ContainsFunc(d.Machines, func(column draft.Machine) bool { return column.Count != "" }) {
			members, d.Members = append(members, m), append(d.Members, m.Machine)
			continue
		}
		fault := fmt.Sprintf("%s: %s has no machine named %q", m.place(draft.MachineName), inputSheet, m.Name)
		r.faults = append(r.faults, fault)
	}
	for _, field := range lineRecords.fields {
		r.places[field.field] = func(f draft.Fault) string {
			if f.Member {
				return members[f.Row].place(f.Field)
			}
			if f.Machine >= len(machines) {
				return ""
			}
			return machines[f.Machine].place(f.Field)
		}
	}
}

func (r *reader) readArticles(g grid) {
	d, h := &r.doc.Draft, newHeaders(g)
	times := h.takeEach("", d.Machines)
	family, setups := h.take(string(draft.Family), strings.EqualFold), h.takeEach(setupHeader, d.Machines)
	r.noteLeftOut(h)
	var rows []int
	for row := 1; row < len(g.Rows); row++ {
		if len(g.Rows[row]) == 0 {
			continue
		}
		rows = append(rows, row)
		d.Articles = append(d.Articles, draft.Article{
			Name: g.text(row, 0), Family: g.text(row, family),
			Times: g.values(row, times, g.value), Setups: g.optional(row, setups, g.value),
		})
	}
	r.places[draft.ArticleName] = func(f draft.Fault) string { return g.place(rows[f.Row], 0) }
	r.locate(draft.ArticleTime, g, rows, times)
	r.locate(draft.ArticleSetup, g, rows, setups)
}
