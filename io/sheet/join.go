package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// Other sheets are joined to the times by what they hold and by the names that
// they share. Each has a reader of its own, whose notices the main one adopts.

// on returns a reader for another sheet.
func (r *reader) on(s *otherSheet) *reader {
	o := r.given.on(s.name, r.Sheets)
	o.Unit = cmp.Or(r.Draft.Unit, o.Unit)
	return &reader{Reading: &Reading{grid: s.grid}, options: o}
}

// adopt records a sheet as joined. The summary has the sheet's name for its first argument.
func (r *reader) adopt(s *otherSheet, sub *reader, summary string, args ...any) {
	summary = fmt.Sprintf(summary, append([]any{quote(s.name)}, args...)...)
	r.strike(s.name)
	r.Joined = append(r.Joined, Join{Sheet: s.name, Summary: summary, Reading: sub.Reading})
	r.Taken.Join = append(r.Taken.Join, s.name)
	r.Taken.Dates = cmp.Or(r.Taken.Dates, sub.Taken.Dates)
	r.guess("join", JoinNone, "%s", summary)
	if r.Draft.Unit == engine.NoUnit && sub.Draft.Unit != engine.NoUnit {
		r.Draft.Unit, r.Taken.Unit = sub.Draft.Unit, sub.Draft.Unit
		r.guess("unit", "UNIT", "the times have no unit, and are read as %s like those of sheet %s",
			display.UnitName(sub.Draft.Unit), quote(s.name))
	}
	for _, n := range sub.Notices {
		r.Notices = append(r.Notices, n.on(s.name))
	}
	for _, f := range sub.faults {
		r.faults = append(r.faults, f.on(s.name))
	}
}

// on places a notice on a sheet.
func (n Notice) on(sheet string) Notice {
	if n.Cell != "" {
		n.Cell = sheet + "!" + n.Cell
	} else {
		n.Text = fmt.Sprintf("on sheet %s, %s", quote(sheet), n.Text)
	}
	switch n.Option {
	case "role", "row", "column-unit":
		n.Value = sheet + "!" + strings.Join(n.Values(), or+sheet+"!")
	case "range", "jobs-in":
		n.Option, n.Value = "", ""
	}
	return n
}

// keyOf makes one key of the names that differ only in case, spacing or leading zeros.
func keyOf(name string) string {
	if value.IsWhole(name) {
		return cmp.Or(strings.TrimLeft(name, "0"), "0")
	}
	return words.Fold(name)
}

// index returns the place of the first item with each key.
func index[T any](items []T, name func(T) string) map[string]int {
	places := make(map[string]int, len(items))
	for k, item := range slices.Backward(items) {
		places[keyOf(name(item))] = k
	}
	delete(places, "")
	return places
}

func jobName(job draft.Job) string { return job.Name }

// keyColumn returns the column that shares the most names with an index, if it
// shares enough. Numbers meet by chance, so their header must say that they are names.
func (t *table) keyColumn(known map[string]int) (key *column) {
	most := 0
	for _, c := range t.columns {
		if c.isNumeric() && c.meaning != words.Job && !words.IsArticle(c.header) {
			continue
		}
		shared, all := map[string]bool{}, map[string]bool{}
		for _, line := range t.body {
			name := keyOf(t.shown(line, c))
			all[name] = true
			if _, ok := known[name]; ok {
				shared[name] = true
			}
		}
		if len(shared) > most && 3*len(shared) >= min(len(all), len(known)) {
			key, most = c, len(shared)
		}
	}
	return key
}

// holdsTimes reports whether a table has times or a plan of its own, and so is no list of orders.
func (t *table) holdsTimes(machines []draft.Machine) bool {
	names := machineNames(machines)
	return slices.ContainsFunc(t.columns, func(c *column) bool {
		return c.header != "" && findName(names, c.header) >= 0 || c.meaning == words.Machine || c.meaning == words.Time
	})
}

// listAbout returns the list on a sheet with the column that names the jobs, or no column if it is about others.
func (r *reader) listAbout(jobs map[string]int, s *otherSheet) (t *table, key *column) {
	if t = listTable(s.grid); t == nil || t.holdsTimes(r.Draft.Machines) {
		return nil, nil
	}
	return t, t.keyColumn(jobs)
}

// joinDetails gives the jobs the quantities, dates and texts that other sheets have for them.
func (r *reader) joinDetails() {
	jobs := index(r.Draft.Jobs, jobName)
	for _, other := range r.others {
		t, key := r.listAbout(jobs, other)
		if key == nil || 4*distinct(t.down(key)) < 3*len(t.body) {
			continue
		}
		sub := r.on(other)
		key.set(Name, "it is shared with the times")
		sub.assignOrderRoles(t)
		added := r.keepNewFields(t)
		if len(added) == 0 {
			continue
		}
		r.attachDetails(sub.newSpeller(t), jobs)
		sub.record(t)
		r.adopt(other, sub, "sheet %s gives each job its %s, joined by %s", list(added), t.describe(key))
	}
}

// keepNewFields leaves out the columns that the jobs have already, and returns the headers of the other fields.
func (r *reader) keepNewFields(t *table) (added []string) {
	for _, c := range t.columns {
		field, isField := draftFields[c.role]
		switch {
		case c.role == Name:
		case isField && r.Draft.Uses(field), c.role == Text && findName(r.Draft.Columns, c.written) >= 0:
			c.set(Ignored, "the jobs have it already")
		case isField && c.role != Note && c.role != Article && c.filled > 0, c.holdsDates() && len(t.columns) < 4:
			added = append(added, quote(c.written))
		}
	}
	return added
}

func (r *reader) attachDetails(s *speller, jobs map[string]int) {
	d, key := &r.Draft, s.t.first(Name)
	before := len(d.Columns)
	d.Columns = append(d.Columns, s.t.textHeaders()...)
	joined := make([]bool, len(d.Jobs))
	var strays, repeats, alone []string
	for _, line := range s.t.body {
		name := s.spell(line, key)
		j, ok := jobs[keyOf(name)]
		switch {
		case !ok:
			strays = append(strays, s.t.describeLine(line))
		case joined[j]:
			repeats = append(repeats, s.t.describeLine(line))
		default:
			joined[j], name = true, d.Jobs[j].Name
			s.readFields(line, &d.Jobs[j])
			d.Jobs[j].Name = name
		}
	}
	for j := range d.Jobs {
		if !joined[j] {
			alone = append(alone, quote(d.Jobs[j].Name))
			d.Jobs[j].Texts = append(d.Jobs[j].Texts, make([]string, len(d.Columns)-before)...)
		}
	}
	s.noteAll("these rows name a job that has no times, and are left out: %s", strays)
	s.noteAll("these rows name a job for the second time, and are left out: %s", repeats)
	s.noteAll("these jobs have no row: %s", alone)
}

// joinSetups reads a sheet that is laid out like the times, and says that it holds set-ups.
func (r *reader) joinSetups() {
	d := &r.Draft
	jobs, machines := index(d.Jobs, jobName), machineNames(d.Machines)
	for _, other := range r.others {
		b, ok := findTable(other.grid)
		if !ok || !speaksOfSetups(other.name, newTable(other.grid, b, JobsInRows)) {
			continue
		}
		t := newTable(other.grid, b, cmp.Or(r.Taken.JobsIn, JobsInRows))
		key, sub := t.keyColumn(jobs), r.on(other)
		for _, c := range t.columns {
			c.set(Ignored, "it names no machine")
			if c != key && findName(machines, c.header) >= 0 {
				c.set(Time, "it names a machine")
			}
		}
		if key == nil || t.first(Time) == nil {
			continue
		}
		key.set(Name, "it is shared with the times")
		r.attachSetups(sub.newSpeller(t), jobs)
		sub.record(t)
		r.adopt(other, sub, "sheet %s gives each job its set-ups, joined by %s", t.describe(key))
	}
}

func (r *reader) attachSetups(s *speller, jobs map[string]int) {
	d := &r.Draft
	var strays []string
	for _, line := range s.t.body {
		if _, ok := jobs[keyOf(s.spell(line, s.t.first(Name)))]; !ok {
			strays = append(strays, s.t.describeLine(line))
		}
	}
	for _, c := range s.t.with(Time) {
		values := make([]string, len(d.Jobs))
		for _, line := range s.t.body {
			if j, ok := jobs[keyOf(s.spell(line, s.t.first(Name)))]; ok {
				values[j] = nonZero(s.spell(line, c))
			}
		}
		i := findName(machineNames(d.Machines), c.header)
		r.spread(i, values, &d.Machines[i].Setup, setupsOf)
	}
	s.noteAll("these rows name a job that has no times, and are left out: %s", strays)
}
