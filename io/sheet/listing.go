package sheet

import (
	"context"
	"slices"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// Listing is a table of machines, downtime or progress. Its rows are as they
// were written; it is the draft that finds an unknown machine or job in them.
type Listing[T any] struct {
	Rows    []T
	Notices []Notice

	places []rowPlace
}

// rowPlace is where a row of a listing stands.
type rowPlace struct {
	sheet string // if the rows come from several
	list  *fieldList
	line  int
}

// Cell names the cell of a row's field, such as D5, or else the row's first cell.
func (l Listing[T]) Cell(row int, f draft.Field) string {
	if row < 0 || row >= len(l.places) {
		return ""
	}
	p := l.places[row]
	c := p.list.fields[f]
	if c == nil {
		c = p.list.t.columns[0]
	}
	if p.sheet != "" {
		return p.sheet + "!" + p.list.t.ref(p.line, c).String()
	}
	return p.list.t.ref(p.line, c).String()
}

func (l *Listing[T]) add(row T, place rowPlace) {
	l.Rows, l.places = append(l.Rows, row), append(l.places, place)
}

// listTable finds a plain list: one row of headers, and rows below it that need hold no numbers.
func listTable(g *cells.Grid) *table {
	const early = 20
	top, most := -1, 0
	for row, line := range g.Rows[:min(len(g.Rows), early)] {
		score := 0
		for _, c := range line {
			if c.Kind == cells.Text && (words.Of(c.Text) != words.Unknown || words.HeadingOf(c.Text) != words.NoHeading) {
				score += 2
			} else if c.Kind == cells.Text {
				score++
			}
		}
		if tally := count(g, row, span{0, g.Columns}); tally.isHeading() && score > most {
			top, most = row, score
		}
	}
	if top < 0 {
		return nil
	}
	return listIn(g, cells.Area{From: cells.Ref{Row: top}, To: cells.Ref{Row: len(g.Rows), Column: g.Columns}})
}

// listIn takes the first row of an area for the headers.
func listIn(g *cells.Grid, area cells.Area) *table {
	var across []int
	for column := area.From.Column; column <= min(area.To.Column, g.Columns); column++ {
		if !isEmpty(g.At(area.From.Row, column)) || len(across) == 0 && !isEmpty(g.At(area.From.Row+1, column)) {
			across = append(across, column)
		}
	}
	if len(across) == 0 {
		return nil
	}
	b := block{span: span{across[0], across[len(across)-1]}, rows: []int{area.From.Row}}
	for row := area.From.Row + 1; row <= min(area.To.Row, len(g.Rows)-1); row++ {
		if count(g, row, b.span).filled > 0 {
			b.rows = append(b.rows, row)
		}
	}
	return headedTable(emptyTable(g, b.area(), JobsInRows, across), b.rows)
}

// turned returns a list with its rows for columns.
func (t *table) turned() *table {
	var lines []int
	for _, c := range t.columns {
		lines = append(lines, c.index)
	}
	return headedTable(emptyTable(t.grid, t.area, JobsInColumns, slices.Concat(t.headers, t.body)), lines)
}

func headedTable(t *table, lines []int) *table {
	t.headers, t.body = lines[:1:1], lines[1:]
	t.nameColumns()
	t.countCells()
	return t
}

// listField says which heading gives a field, and how its cells are spelt.
type listField struct {
	heading words.Heading
	field   draft.Field
	role    Role
}

// fieldList is a list whose columns have been found.
type fieldList struct {
	t      *table
	fields map[draft.Field]*column
}

// findFields takes for each field the first column with its heading.
// A field that is named twice takes the first that there is.
func findFields(t *table, wanted ...listField) *fieldList {
	l := &fieldList{t, map[draft.Field]*column{}}
	if t == nil {
		return l
	}
	for _, w := range wanted {
		fits := func(c *column) bool { return c.role == "" && words.HeadingOf(c.written) == w.heading }
		k := slices.IndexFunc(t.columns, fits)
		if k >= 0 && l.fields[w.field] == nil {
			l.take(t.columns[k], w.field, w.role)
		}
	}
	return l
}

func (l *fieldList) take(c *column, field draft.Field, role Role) {
	c.set(role, byHeader)
	l.fields[field] = c
}

func (l *fieldList) has(fields ...draft.Field) bool {
	return every(fields, func(f draft.Field) bool { return l.fields[f] != nil })
}

func (l *fieldList) rank(required ...draft.Field) rank {
	if l.has(required...) {
		return clearTable
	}
	return noTable
}

// startList leaves out the other columns and the notes, and returns the speller for what remains.
func (r *reader) startList(l *fieldList) *speller {
	t := l.t
	var unread []string
	for _, c := range t.columns {
		if c.role == "" && c.filled > 0 && c.meaning != words.Note {
			unread = append(unread, t.describe(c))
		}
		if c.role == "" {
			c.set(Ignored, "it is no part of the list")
		}
	}
	r.noteAll("these columns are left out: %s", unread)
	t.body = slices.DeleteFunc(t.body, func(line int) bool {
		v := t.judgeListed(line)
		if v != isJob {
			r.notice(string(v), t.describeLine(line))
		}
		return v != isJob
	})
	return r.newSpeller(t)
}

func (t *table) judgeListed(line int) verdict {
	all := t.line(line)
	switch {
	case slices.EqualFunc(all, t.lastHeader(), func(a, b cells.Cell) bool { return a.Text == b.Text }):
		return isHeaderAgain
	case distinct(all) == 1 && len(words.Split(t.label(line))) > 4:
		return isNote
	case t.wholeLabel(line) == words.Total:
		return isTotal
	}
	return isJob
}

// field spells the cell of a field, which is empty if the list has no such column.
func (s *speller) field(l *fieldList, line int, f draft.Field) string {
	c := l.fields[f]
	if c == nil {
		return ""
	}
	if cell := l.t.at(line, c); c.role.isMoment() && cell.Kind == cells.Text {
		if moment := s.completeMoment(cell.Text, f); value.IsMoment(moment) {
			return moment
		}
	}
	return s.spell(line, c)
}

// completeMoment gives its date to "Wed 10:00": the next such day from where the
// plan stands or, as progress lies in the past, the last one.
func (s *speller) completeMoment(text string, f draft.Field) string {
	line := s.options.Standing
	if line == nil {
		return text
	}
	near, _, err := value.Moment(line.Now)
	if err == nil && (f == draft.ProgressStart || f == draft.ProgressEnd) {
		near = near.AddDate(0, 0, -6)
	} else if err != nil {
		near, _, err = value.Moment(line.Start)
	}
	if err != nil || !slices.ContainsFunc(words.Split(text), isDayName) {
		return text
	}
	return value.Typing{Near: near, Today: display.Now()}.Date(text)
}

// isDayName tells a word that names a day from the "pm" of a time of day, which would need one.
func isDayName(word string) bool { return len(word) > 2 && !value.IsWhole(word) }

// readListing loads the best sheet and reads it with fill.
func readListing[T any](
	ctx context.Context, data []byte, o Options, judge ranking, fill func(*reader) Listing[T],
) (Listing[T], error) {
	r := newReader(o)
	if err := r.load(ctx, data, judge); err != nil {
		return Listing[T]{}, err
	}
	l := fill(r)
	l.Notices = r.Notices
	return l, r.err(ctx)
}

// ReadDowntime reads a table with the columns from, to and, unless all stand still, machine.
func ReadDowntime(ctx context.Context, data []byte, o Options) (Listing[draft.Downtime], error) {
	find := func(g *cells.Grid) *fieldList {
		return findFields(listTable(g),
			listField{words.MachineHeading, draft.DowntimeMachine, Machine},
			listField{words.StageHeading, draft.DowntimeMachine, Machine},
			listField{words.StartHeading, draft.DowntimeFrom, Release},
			listField{words.EndHeading, draft.DowntimeTo, Due})
	}
	judge := func(_ string, g *cells.Grid) rank {
		l := find(g)
		if l.has(draft.DowntimeFrom, draft.DowntimeTo) && (l.t.hasHeaders(words.Job) || l.t.hasHeaders(words.Time)) {
			return otherTable // progress and changeovers have the same columns, and more
		}
		return l.rank(draft.DowntimeFrom, draft.DowntimeTo)
	}
	return readListing(ctx, data, o, judge, func(r *reader) (all Listing[draft.Downtime]) {
		l := find(r.grid)
		if !l.has(draft.DowntimeFrom, draft.DowntimeTo) {
			r.fail("a table of downtime needs the columns machine, from and to")
			return all
		}
		if !l.has(draft.DowntimeMachine) {
			r.notice("no column names a machine, so the whole line stands still")
		}
		s := r.startList(l)
		for _, line := range l.t.body {
			all.add(draft.Downtime{
				Machine: s.field(l, line, draft.DowntimeMachine),
				From:    s.field(l, line, draft.DowntimeFrom),
				To:      s.field(l, line, draft.DowntimeTo),
			}, rowPlace{list: l, line: line})
		}
		return all
	})
}
