package sheet

import (
	"cmp"
	"context"
	"slices"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// ReadChangeovers reads a table with the columns from, to, time and, unless all
// machines are alike, machine; or a square with "from" down the side and "to"
// along the top. Give the unit of the jobs' times in o.Unit.
func ReadChangeovers(ctx context.Context, data []byte, o Options) ([]draft.Changeover, []Notice, error) {
	r := &reader{Reading: &Reading{}, options: o}
	if err := r.load(ctx, data); err != nil {
		return nil, nil, err
	}
	b, ok := findTable(r.grid)
	if !ok {
		b, _ = blockIn(r.grid, cells.Area{To: cells.Ref{Row: len(r.grid.Rows), Column: r.grid.Columns}})
	}
	var all []draft.Changeover
	switch {
	case len(b.rows) == 1 && slices.ContainsFunc(r.grid.Rows[b.rows[0]], func(c cells.Cell) bool { return words.Of(c.Text) == words.From }):
		r.notice("the table has a header and no rows")
	case len(b.rows) < 2:
		r.fail(changeoverColumns)
	default:
		all = r.readChangeovers(newTable(r.grid, b, JobsInRows))
	}
	if len(r.faults) > 0 {
		return nil, nil, r.faults
	}
	return all, r.Notices, nil
}

const changeoverColumns = "a table of changeovers needs the columns machine, from, to and time"

func (t *table) isChangeovers() bool { return t.hasHeaders(words.From, words.To) && len(t.columns) < 6 }

func (r *reader) readChangeovers(t *table) []draft.Changeover {
	machine := cmp.Or(t.headed(words.Machine), t.headed(words.Step))
	from, to, time := t.headed(words.From), t.headed(words.To), cmp.Or(t.headed(words.Time), t.headed(words.Setup))
	if from == nil || to == nil || time == nil {
		return r.readChangeoverSquare(t)
	}
	for _, c := range t.columns {
		switch c {
		case machine, from, to:
			c.role = Name
		case time:
			c.role = Time
		default:
			r.notice("%s is left out", t.describe(c))
		}
	}
	r.checkRagged(t)
	r.noteSurroundings(t)
	s := r.newSpeller(t)
	var all []draft.Changeover
	for _, line := range t.body {
		if distinct(t.line(line)) == 1 && t.at(line, time).Kind == cells.Empty {
			r.notice("%s is left out as a note", t.place(line))
			continue
		}
		c := draft.Changeover{From: s.spell(line, from), To: s.spell(line, to), Time: s.spell(line, time)}
		if machine != nil {
			c.Machine = s.spell(line, machine)
		}
		all = append(all, c)
	}
	s.noteZeros()
	return all
}

func (r *reader) readChangeoverSquare(t *table) []draft.Changeover {
	from, to := t.columns[0], t.columns[1:]
	square := len(to) == len(t.body)
	for _, c := range to {
		c.role = Time
		square = square && slices.ContainsFunc(t.body, func(line int) bool { return t.at(line, from).Text == c.header })
	}
	if from.role = Name; !square {
		r.fail(changeoverColumns)
		return nil
	}
	r.notice("each row is read as a change from its name to those along the top, on every machine")
	r.noteSurroundings(t)
	s := r.newSpeller(t)
	var all []draft.Changeover
	for _, line := range t.body {
		for _, c := range to {
			if kind := t.at(line, c).Kind; kind != cells.Empty && kind != cells.Dash {
				all = append(all, draft.Changeover{From: s.spell(line, from), To: c.header, Time: s.spell(line, c)})
			}
		}
	}
	return all
}
