package sheet

import (
	"cmp"
	"fmt"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/tabular"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

func (r Role) isName() bool {
	return r == Name || r == Machine || r == Step || r == Family || r == Article
}

func (r Role) isMoment() bool { return r == Release || r == Due }

// spell returns a cell as a draft holds it, or records a fault.
func (s *speller) spell(line int, c *column) string { return s.spellCell(s.t.at(line, c), line, c) }

func (s *speller) spellCell(cell cells.Cell, line int, c *column) string {
	at := s.t.ref(line, c)
	failed := cells.IsError(cell.Text) || cell.Text == cells.NoResult
	switch {
	case c.role == Note || c.role == Text || c.role.isName() && !failed:
		return s.text(line, c)
	case cell.Kind == cells.Empty || cell.Kind == cells.Dash:
		return ""
	case cell.Kind == cells.Amount:
		return s.spellAmount(cell, line, c)
	case cell.Kind == cells.Date && c.role.isMoment():
		if cell.Stored {
			return cell.Text
		}
		date, ok := value.Date(cell.Text, s.monthFirst)
		if !ok {
			s.failAt(at, "%s has day and month in another order than the other dates", quote(cell.Text))
		}
		return date
	}
	if number, ok := withoutOwnUnit(cell, c); ok {
		return s.spellAmount(number, line, c)
	}
	s.failAt(at, "%s", whyNot(cell, c.role))
	return "0"
}

// withoutOwnUnit reads "20 pcs" as a quantity, and "60 pcs/h" under a header that says the same.
func withoutOwnUnit(cell cells.Cell, c *column) (cells.Cell, bool) {
	digits, unit, _ := strings.Cut(cell.Text, " ")
	number, m := cells.NewCell(digits), words.MeasureOf(unit)
	pieces := c.role == Quantity && (words.Exact(unit) == words.Quantity || m == words.Measure{Kind: words.NotTime})
	return number, isAmount(number) && (pieces || m.IsTime() && m == c.measure)
}

func (s *speller) text(line int, c *column) string {
	text := s.t.shown(line, c)
	if s.t.at(line, c).Kind == cells.Dash && (c.role == Family || c.role == Article) {
		return ""
	}
	if s.grid.Separator == 0 {
		return text
	}
	if c.role == Name {
		text = strings.TrimSuffix(text, ":")
	}
	return tabular.Unguard(text)
}

// measureAt returns what a number is, by the column of units or else by its header.
func (s *speller) measureAt(line int, c *column) words.Measure {
	if s.units == nil || !c.role.isDuration() || c.givenUnit != "" || c.role != Time && c.measure.IsTime() {
		return c.measure
	}
	m := words.MeasureOf(s.t.at(line, s.units).Text)
	switch {
	case !m.IsTime() || m.Kind == words.Rate && c.role != Time:
		return c.measure
	case m.Kind == words.Duration && c.measure.Kind != words.Rate:
		m.Kind, m.Count = cmp.Or(c.measure.Kind, m.Kind), c.measure.Count
	}
	return m
}

func (s *speller) spellAmount(cell cells.Cell, line int, c *column) string {
	at := s.t.ref(line, c)
	if date, ok := value.CompactDate(cell.Text); ok && c.role.isMoment() && c.givenUnit == "" {
		return date
	}
	amount, ok := s.amount(cell, c)
	measure := s.measureAt(line, c)
	unit := cmp.Or(measure.Unit, s.stated)
	isNumber := !c.role.isDuration() && !c.role.isMoment() || measure.Kind == words.Rate
	switch {
	case !ok:
		s.failAt(at, markFaults[s.mark], quote(cell.Text))
	case strings.HasPrefix(amount.Text, "-") && c.role != Due:
		s.failAt(at, "%s is negative", quote(cell.Text))
	case isNumber && amount.Unit != engine.NoUnit:
		s.failAt(at, "%s is a time, but %s holds plain numbers", quote(cell.Text), s.t.describe(c))
	case c.serialDates && amount.Unit == engine.NoUnit:
		return cells.SerialDate(size(cells.NewCell(amount.Text)))
	case amount.Clock && c.minutesSeconds && strings.Count(amount.Text, ":") == 1:
		return strings.Replace(amount.Text, ":", " min ", 1) + " s"
	case !isNumber && amount.Unit == engine.NoUnit && unit != engine.NoUnit && unit != s.unit && amount.Text != "0":
		return amount.Text + " " + string(unit)
	default:
		return strings.TrimSuffix(amount.Text, " "+onlyUnit(amount, s.unit))
	}
	return "0"
}

// onlyUnit returns the unit of "90 min" if it need not be said.
func onlyUnit(amount value.Time, unit engine.Unit) string {
	if amount.Unit == unit && strings.Count(amount.Text, " ") == 1 {
		return string(unit)
	}
	return ""
}

// whyNot says why a cell is no number.
func whyNot(cell cells.Cell, role Role) string {
	sentence := "%s is text, not a time: write 7, 7.7, 1:30 or 90 min"
	switch {
	case cell.Text == cells.NoResult:
		return "its formula has no stored result: open the workbook in a spreadsheet and save it again"
	case cell.Kind == cells.Broken && strings.HasPrefix(cell.Text, "###"):
		sentence = "%s was saved from a column too narrow to show its value"
	case cell.Kind == cells.Broken && !value.IsSeveral(cell.Text):
		sentence = "%s is the error of a formula: mend it in the spreadsheet"
	case role.isMoment():
		sentence = "%s is neither a time from the start (90, 1:30) nor a date with its year (2027-01-08 16:00)"
	case cell.Kind == cells.Date:
		sentence = "%s is a date, not a number: a spreadsheet may have changed what was typed"
	case !role.isDuration():
		sentence = "%s is not a number"
	case cell.Kind == cells.Broken:
		sentence = "%s holds several times where one is needed"
	}
	return fmt.Sprintf(sentence, quote(cell.Text))
}
