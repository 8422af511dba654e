package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
	"flowshop/io/sheet"
	"flowshop/widgets/grid"
)

// kind is what a cell holds.
type kind int

const (
	freeText kind = iota
	number        // or a duration
	moment        // a time from the start, or a date
)

// written holds the cells that one edit has set, to be read together.
type written struct{ numbers, moments []*string }

func (w *written) set(cell *string, k kind, text string) {
	if *cell == text {
		return
	}
	*cell = text
	if k != freeText {
		w.numbers = append(w.numbers, cell)
	}
	if k == moment {
		w.moments = append(w.moments, cell)
	}
}

// speller respells what is typed or pasted as a draft holds it, by the same
// evidence as a file is read. It remembers what the planner has answered.
type speller struct {
	host  *host.Host
	mark  byte // the decimal mark, or 0
	order value.Order
}

func newSpeller(h *host.Host) *speller {
	s := &speller{host: h}
	h.Session.Subscribe(session.Opened, func() { s.mark, s.order = 0, value.UnknownOrder })
	return s
}

// typing reads dates in the order that the planner gave, or else in that of the last file.
func (s *speller) typing(d draft.Draft) value.Typing {
	t := datepicker.Typing(d)
	t.Order = s.order
	if source := s.host.Session.Source(); source != nil {
		orders := map[sheet.DateOrder]value.Order{sheet.DayFirst: value.DayFirst, sheet.MonthFirst: value.MonthFirst}
		t.Order = cmp.Or(t.Order, orders[source.Options.Dates])
	}
	return t
}

// guess is a number such as 1,500 that nothing beside it explained.
type guess struct {
	text, taken, other string
	otherMark          byte
}

func (g guess) sentence() string {
	return fmt.Sprintf("%s is read as %s, not as %s.", g.text, g.taken, g.other)
}

// spell rewrites the cells of an edit of d.
func (s *speller) spell(d draft.Draft, how grid.Change, cells written) guess {
	var seen value.Orders
	for _, cell := range cells.moments {
		seen.Add(*cell)
	}
	typing := s.typing(d)
	if seen != (value.Orders{}) {
		s.order = seen.Settle(value.UnknownOrder)
		typing.Order = s.order
	}
	for _, cell := range cells.moments {
		*cell = typing.Date(*cell)
	}
	mark, doubt := s.settleMark(how, cells.numbers)
	for _, cell := range cells.numbers {
		*cell = value.Respell(*cell, mark)
	}
	return doubt
}

func (s *speller) settleMark(how grid.Change, cells []*string) (byte, guess) {
	var marks value.Marks
	doubtful := ""
	for _, cell := range cells {
		inDoubt := value.IsAmount(*cell) && marks.Add(*cell)
		if inDoubt {
			doubtful = cmp.Or(doubtful, *cell)
		}
	}
	mark, _ := marks.Settle('\t')
	switch {
	case marks.Sure():
		return mark, guess{}
	case how != grid.Paste && !strings.Contains(doubtful, ","):
		return '.', guess{} // The window itself writes a decimal point.
	case s.mark != 0:
		mark = s.mark
	case hasDecimalComma(s.host.Session.Draft()):
		mark = ','
	}
	if mark == '.' && !strings.Contains(doubtful, ",") {
		return mark, guess{}
	}
	taken, _ := value.Amount(doubtful, mark)
	other, _ := value.Amount(doubtful, value.Other(mark))
	return mark, guess{doubtful, taken.Text, other.Text, value.Other(mark)}
}

func hasDecimalComma(d draft.Draft) bool {
	return slices.ContainsFunc(d.Jobs, func(job draft.Job) bool {
		return slices.ContainsFunc(job.Times, func(text string) bool { return strings.Contains(text, ",") && isTime(text) })
	})
}

// edit is one step of undo on the Line tab, in which change sets cells.
func (s *speller) edit(name string, how grid.Change, change func(*draft.Draft, *written)) {
	var doubt guess
	s.host.Session.Edit(name, func(d *draft.Draft) {
		var cells written
		change(d, &cells)
		doubt = s.spell(*d, how, cells)
		reshape.Tidy(d)
		keepMoments(s.host, d)
	})
	if doubt.text != "" {
		s.host.Notify(doubt.sentence())
	}
}

// spellLeftOver rewrites the jobs' dates that were in doubt, once the order is known.
func (s *speller) spellLeftOver(d *draft.Draft) {
	if s.order == value.UnknownOrder {
		return
	}
	typing := s.typing(*d)
	for j := range d.Jobs {
		for _, text := range []*string{&d.Jobs[j].Release, &d.Jobs[j].Due} {
			if value.IsDate(*text) && !value.IsMoment(*text) {
				*text = typing.Date(*text)
			}
		}
	}
}

// meanings returns the days that a date may stand for.
func meanings(typing value.Typing, text string) (days []string) {
	byDay, byMonth := typing.Readings(text)
	for _, spelt := range slices.Compact([]string{byDay, byMonth}) {
		if date, _, err := value.Moment(spelt); err == nil {
			days = append(days, date.Format("2 January 2006"))
		}
	}
	return days
}

// dateQuestion returns the meanings of the date that a fault is about.
func (j *Jobs) dateQuestion(f draft.Fault) (text string, days []string) {
	if f.Field != draft.Release && f.Field != draft.Due {
		return "", nil
	}
	text = *j.table.draft.Jobs[f.Row].Text(f.Field)
	return text, meanings(j.speller.typing(j.table.draft), text)
}

func (j *Jobs) askDateOrder(text string, days []string) {
	answer := func(label string, order value.Order) host.Answer {
		return host.Answer{Label: label, Then: func() {
			j.speller.order = order
			j.edit("Read dates", j.speller.spellLeftOver)
			j.grid.Focus()
		}}
	}
	j.host.Ask(fmt.Sprintf("Which day is %s?", text), "The other dates will be read in the same way.",
		host.Answer{Label: "Cancel"}, answer(days[1], value.MonthFirst), answer(days[0], value.DayFirst))
}
