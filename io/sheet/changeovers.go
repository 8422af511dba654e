package sheet

import (
	"cmp"
	"context"

	"flowshop/io/draft"
	"flowshop/io/sheet/internal/words"
)

// ReadChangeovers reads a table with the columns from, to, time and, unless
// all machines are alike, machine. Give the unit of the jobs' times in o.Unit.
func ReadChangeovers(ctx context.Context, data []byte, o Options) ([]draft.Changeover, []Notice, error) {
	r := &reader{Reading: &Reading{}, options: o}
	if err := r.load(ctx, data); err != nil {
		return nil, nil, err
	}
	b, ok := findTable(r.grid)
	if !ok {
		return nil, nil, Faults{{Text: "there are no changeovers: " + changeoverColumns}}
	}
	t := newTable(r.grid, b, JobsInRows)
	machine := cmp.Or(t.headed(words.Machine), t.headed(words.Step))
	from, to, time := t.headed(words.From), t.headed(words.To), cmp.Or(t.headed(words.Time), t.headed(words.Setup))
	if from == nil || to == nil || time == nil {
		return nil, nil, Faults{{Text: "the header is not that of changeovers: " + changeoverColumns}}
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
		if distinct(t.line(line)) == 1 && t.at(line, time).Text == "" {
			r.notice("%s is left out as a note", t.place(line))
			continue
		}
		c := draft.Changeover{From: s.spell(line, from), To: s.spell(line, to), Time: s.spell(line, time)}
		if machine != nil {
			c.Machine = s.spell(line, machine)
		}
		all = append(all, c)
	}
	if s.noteZeros(); len(r.faults) > 0 {
		return nil, nil, r.faults
	}
	return all, r.Notices, nil
}

const changeoverColumns = "the table needs the columns machine, from, to and time"

func (t *table) isChangeovers() bool { return t.hasHeaders(words.From, words.To) && len(t.columns) < 6 }
