package sheet

import (
	"cmp"
	"context"
	"slices"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// ReadChangeovers reads a table with the columns from, to, time and, unless all
// machines are alike, machine; or a square with "from" down the side and "to"
// along the top. Give the unit of the jobs' times in o.Unit.
func ReadChangeovers(ctx context.Context, data []byte, o Options) ([]draft.Changeover, []Notice, error) {
	l, err := ListChangeovers(ctx, data, o)
	if err != nil {
		return nil, nil, err
	}
	return l.Rows, l.Notices, nil
}

// ListChangeovers is [ReadChangeovers] with the place of each row: its machine, or else its first cell.
func ListChangeovers(ctx context.Context, data []byte, o Options) (Listing[draft.Changeover], error) {
	return readListing(ctx, data, o, rankChangeovers, func(r *reader) (all Listing[draft.Changeover]) {
		r.noteUnread()
		switch t := changeoverTable(r.grid); {
		case t == nil:
			r.fail("a table of changeovers needs the columns machine, from, to and time")
		case len(t.body) == 0:
			r.notice("the table has a header and no rows")
		default:
			all = r.readChangeovers(t, "")
		}
		return all
	})
}

func rankChangeovers(_ string, g *cells.Grid) rank {
	if changeoverTable(g) == nil {
		return noTable
	}
	return clearTable
}

// changeoverTable returns the table of a grid if it is one of changeovers.
func changeoverTable(g *cells.Grid) *table {
	t := listTable(g)
	if b, ok := findTable(g); ok && len(b.rows) > 1 {
		t = newTable(g, b, JobsInRows)
	}
	if t != nil && (t.hasHeaders(words.From, words.To) && t.changeoverTimes() != nil || t.hasLabelsAcross()) {
		return t
	}
	return nil
}

func (t *table) changeoverTimes() *column { return cmp.Or(t.headed(words.Time), t.headed(words.Setup)) }

func (t *table) isChangeovers() bool { return t.hasHeaders(words.From, words.To) && len(t.columns) < 6 }

// hasLabelsAcross reports whether the names down the side are also those along the top.
func (t *table) hasLabelsAcross() bool {
	if len(t.columns) != len(t.body)+1 || len(t.body) == 0 {
		return false
	}
	labels := index(t.body, func(line int) string { return t.shown(line, t.columns[0]) })
	return every(t.columns[1:], func(c *column) bool {
		_, ok := labels[keyOf(c.header)]
		return ok
	})
}

// isSquare is hasLabelsAcross for a table that may as well hold times: jobs and machines may both be numbered.
func (t *table) isSquare() bool {
	if !t.hasLabelsAcross() {
		return false
	}
	for k, line := range t.body {
		if t.columns[0].isNumeric() && size(t.at(line, t.columns[k+1])) != 0 {
			return false
		}
	}
	return true
}

// readChangeovers gives the rows that name no machine to the one given, or to all if that is empty.
func (r *reader) readChangeovers(t *table, on string) (all Listing[draft.Changeover]) {
	defer r.record(t)
	machine := cmp.Or(t.headed(words.Machine), t.headed(words.Step))
	from, to, time := t.headed(words.From), t.headed(words.To), t.changeoverTimes()
	if from == nil || to == nil || time == nil {
		return r.readChangeoverSquare(t, on)
	}
	for _, c := range t.columns {
		switch c {
		case machine, from, to:
			c.set(Name, byHeader)
		case time:
			c.set(Time, byHeader)
		default:
			r.notice("%s is left out", t.describe(c))
		}
	}
	r.checkRagged(t)
	r.noteSurroundings(t)
	s, l := r.newSpeller(t), &fieldList{t, map[draft.Field]*column{draft.ChangeoverTime: machine}}
	var blank []string
	for _, line := range t.body {
		if distinct(t.line(line)) == 1 && isEmpty(t.at(line, time)) {
			r.notice(string(isNote), t.place(line))
			continue
		}
		c := draft.Changeover{Machine: on, From: s.spell(line, from), To: s.spell(line, to), Time: s.spell(line, time)}
		if machine != nil {
			c.Machine = s.spell(line, machine)
		}
		if c.Time == "" {
			c.Time, blank = "0", append(blank, t.ref(line, time).String())
		}
		all.add(c, rowPlace{list: l, line: line})
	}
	r.noteAll(blankIsZero, blank)
	return all
}

func (r *reader) readChangeoverSquare(t *table, on string) (all Listing[draft.Changeover]) {
	from, to := t.columns[0], t.columns[1:]
	from.set(Name, "it names what is changed from")
	for _, c := range to {
		c.set(Time, "it names what is changed to")
	}
	if on == "" {
		r.notice("each row is read as a change from its name to those along the top, on every machine")
	} else {
		r.notice("each row is read as a change from its name to those along the top, on %s", quote(on))
	}
	r.noteSurroundings(t)
	s, l := r.newSpeller(t), &fieldList{t: t}
	for _, line := range t.body {
		for _, c := range to {
			if time := s.spell(line, c); time != "" {
				change := draft.Changeover{Machine: on, From: s.spell(line, from), To: c.header, Time: time}
				all.add(change, rowPlace{list: l, line: line})
			}
		}
	}
	return all
}

// joinChangeovers reads the sheets of changeovers between the draft's jobs or
// families. A sheet that has a machine in its name is for that machine.
func (r *reader) joinChangeovers() {
	d, known := &r.Draft, map[string]string{}
	for _, job := range d.Jobs {
		known[keyOf(job.Name)], known[keyOf(job.Family)] = job.Name, job.Family
	}
	for _, a := range d.Articles {
		known[keyOf(a.Family)] = a.Family
	}
	delete(known, "")
	covered := map[string]bool{}
	for _, other := range r.others {
		t, sub, on := changeoverTable(other.grid), r.on(other), machineIn(other.name, d.Machines)
		if t == nil || covered[on] || !t.isChangeovers() && !t.isSquare() {
			continue
		}
		rows := sub.readChangeovers(t, on).Rows
		if !slices.ContainsFunc(rows, func(c draft.Changeover) bool { return known[keyOf(c.To)] != "" }) {
			continue
		}
		for _, c := range rows {
			c.From, c.To = cmp.Or(known[keyOf(c.From)], c.From), cmp.Or(known[keyOf(c.To)], c.To)
			d.Changeovers = append(d.Changeovers, c)
		}
		covered[on] = true
		r.adopt(other, sub, "sheet %s gives the changeovers, joined by the names of the jobs or their families")
	}
}

// machineIn returns the longest name of a machine that a text mentions.
func machineIn(text string, machines []draft.Machine) (name string) {
	for _, m := range machines {
		if words.Mentions(text, m.Name) && len(m.Name) > len(name) && !value.IsWhole(m.Name) {
			name = m.Name
		}
	}
	return name
}
