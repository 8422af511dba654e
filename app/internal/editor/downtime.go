package editor

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// downtimeColumns are in the order of colMachine, colFrom and colTo.
var downtimeColumns = []tableColumn{
	{"Machine", "whole line", "The machine or stage that stands still; empty for all. Work pauses, and resumes."},
	{"From", "", "When it stops: Wed 10:00, tomorrow, a date or a time from the start."},
	{"To", "", "When it works again: 14:00 on the same day, or Thu 9:00. A date alone means the end of that day."},
}

// downtimeTable edits the downtime of the line, or that which stops one machine.
type downtimeTable struct {
	*table
	only *draft.Physical // nil for the whole line
	rows []int           // in the draft's Downtime
}

func newDowntimeTable(l *Line) *downtimeTable {
	t := &downtimeTable{}
	t.table = newTable(l, t)
	t.grid.Spare = true
	t.grid.OnEdited, t.grid.OnPaste, t.grid.Menu = t.onEdited, t.onPaste, t.contextMenu
	l.speller.helpWithMoments(t.grid, t.table, func(at grid.Cell) (isMoment, ending bool) {
		return at.Col != colMachine, at.Col == colTo
	})
	preview := t.grid.Preview
	t.grid.Preview = func(at grid.Cell, text string) string {
		if at.Col == colTo {
			text = t.after(t.cell(grid.Cell{Row: at.Row, Col: colFrom}).Text, text)
		}
		return preview(at, text)
	}
	return t
}

// after reads the end of a downtime that starts on a date: 14:00 is on that day,
// and a weekday is the first from it on.
func (t *downtimeTable) after(from, to string) string {
	typing := t.line.speller.typing(t.draft)
	start, _, err := value.Moment(typing.Date(from))
	if err != nil {
		return to
	}
	if sameDay := start.Format(time.DateOnly) + " " + to; to != "" && value.IsMoment(sameDay) {
		return sameDay
	}
	typing.Near = start
	if byDay, byMonth := typing.Readings(to); byDay == byMonth {
		return cmp.Or(byDay, to)
	}
	return to
}

func downtimeCells(down *draft.Downtime) []*string {
	return []*string{&down.Machine, &down.From, &down.To}
}

// stops reports whether downtime holds for a machine.
func stops(d draft.Draft, down draft.Downtime, m draft.Physical) bool {
	name := words.Fold(down.Machine)
	if name == "" || name == engine.AnyJob || name == words.Fold(m.Name) {
		return true
	}
	ofGroup := name == words.Fold(m.Stage) || name == words.Fold(reshape.ColumnName(d, m.Column))
	return ofGroup && !slices.ContainsFunc(d.Line(), func(m draft.Physical) bool { return words.Fold(m.Name) == name })
}

func (t *downtimeTable) load(d draft.Draft, faults draft.Faults) {
	t.draft, t.rows = d, nil
	for k, down := range d.Downtime {
		if t.only == nil || stops(d, down, *t.only) {
			t.rows = append(t.rows, k)
		}
	}
	t.show(faults, nil)
}

func (t *downtimeTable) Size() (rows, cols int) { return len(t.rows) + 2, len(downtimeColumns) }

func (t *downtimeTable) cell(at grid.Cell) grid.Content {
	c := grid.Content{Number: at.Col != colMachine, ReadOnly: at.Row == 0}
	if at.Row > 0 && c.Number {
		c.Icon = dateIcon(t.draft)
	}
	switch k := at.Row - 1; {
	case k < 0:
		c.Text = downtimeColumns[at.Col].heading
	case k < len(t.rows):
		c.Text, c.Placeholder = *downtimeCells(&t.draft.Downtime[t.rows[k]])[at.Col], downtimeColumns[at.Col].empty
	case at.Col != colMachine:
		c.Placeholder = []string{colFrom: "when it stops", colTo: "when it restarts"}[at.Col]
	case t.only != nil:
		c.Placeholder = t.only.Name
	default:
		c.Placeholder = downtimeColumns[colMachine].empty
	}
	return c
}

func (t *downtimeTable) cellOf(f draft.Fault) (grid.Cell, bool) {
	row, col := slices.Index(t.rows, f.Row), slices.Index(downtimeFields, f.Field)
	return grid.Cell{Row: row + 1, Col: col}, row >= 0 && col >= 0
}

func (t *downtimeTable) help(at grid.Cell) string {
	if at.Row == 0 || at.Col == colMachine {
		return downtimeColumns[at.Col].help
	}
	return cmp.Or(t.line.speller.comesTo(t.cell(at).Text, at.Col == colTo), downtimeColumns[at.Col].help)
}

func (t *downtimeTable) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	t.write(how, func(d *draft.Draft, cells *written) {
		rows, added := slices.Clone(t.rows), draft.Downtime{}
		if t.only != nil {
			added.Machine = t.only.Name
		}
		for range rowsToAdd(at, block, len(rows)) {
			rows, d.Downtime = append(rows, len(d.Downtime)), append(d.Downtime, added)
		}
		eachCell(at, block, len(rows), len(downtimeColumns), func(row, col int, text string) {
			cell := downtimeCells(&d.Downtime[rows[row]])[col]
			if col == colMachine {
				*cell = complete(how, text, reshape.LineNames(*d))
				return
			}
			if col == colTo {
				text = t.after(d.Downtime[rows[row]].From, text)
			}
			cells.set(cell, moment, text)
		})
	})
}

// onPaste puts the columns of a block with headings where they belong.
func (t *downtimeTable) onPaste(_ string, block [][]string) (taken bool) {
	column := func(meanings ...words.Meaning) int {
		return slices.IndexFunc(block[0], func(heading string) bool {
			return slices.Contains(meanings, words.Exact(strings.TrimSpace(heading)))
		})
	}
	machine, from, to := column(words.Machine, words.Step), column(words.From), column(words.To)
	if len(block) < 2 || from < 0 || to < 0 {
		return false
	}
	at, rows := grid.Cell{Row: max(t.grid.Selection().First.Row, 1)}, make([][]string, len(block)-1)
	for r, row := range block[1:] {
		rows[r] = []string{row[from], row[to]}
		if machine >= 0 {
			rows[r] = slices.Insert(rows[r], 0, row[machine])
		}
	}
	if machine < 0 {
		at.Col = colFrom
	}
	t.onEdited(grid.Paste, at, rows)
	return true
}

func (t *downtimeTable) contextMenu() []*fyne.MenuItem {
	items := []*fyne.MenuItem{t.removeItem(len(t.rows), func(d *draft.Draft, r reshape.Run) {
		for _, k := range t.rows[r.From:r.To] {
			d.Downtime[k] = draft.Downtime{}
		}
	})}
	if at := t.grid.Current(); at.Row > 0 && at.Col == colMachine {
		items = slices.Insert(items, 0, t.chooseItem(reshape.LineNames(t.draft)))
	}
	return items
}
