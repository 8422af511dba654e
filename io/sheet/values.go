package sheet

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// speller respells the cells of one table for a draft. The decimal mark, the
// order of day and month and the unit are settled for the table as a whole.
type speller struct {
	*reader
	t          *table
	mark       byte
	monthFirst bool
	stated     engine.Unit // of bare numbers, if the file says
	unit       engine.Unit // of the draft
	units      *column     // a column of units, or nil
	zeros      []cells.Ref
}

func (r *reader) newSpeller(t *table) *speller {
	s := &speller{reader: r, t: t}
	for _, c := range t.columns {
		if words.IsUnitHeader(c.header) && !c.isNumeric() && c.filled > 0 {
			s.units = c
		}
	}
	s.settleMark()
	s.settleDates()
	s.settleUnit()
	s.noteDayNumbers()
	return s
}

// each visits the body's cells of the columns with the given roles.
func (s *speller) each(visit func(cells.Ref, cells.Cell, *column), roles ...Role) {
	for _, role := range roles {
		for _, c := range s.t.with(role) {
			for _, line := range s.t.body {
				visit(s.t.ref(line, c), s.t.at(line, c), c)
			}
		}
	}
}

func (s *speller) settleMark() {
	var marks value.Marks
	var doubtful, twofold []cells.Ref
	s.each(func(at cells.Ref, c cells.Cell, _ *column) {
		if c.Kind != cells.Amount || c.Stored {
			return
		}
		if s.mayBeTwoNumbers(c.Text) {
			twofold = append(twofold, at)
		}
		if marks.Add(c.Text) {
			doubtful = append(doubtful, at)
		}
	}, Time, Quantity, Release, Due, Weight)
	names := map[byte]DecimalMark{'.': Point, ',': Comma}
	mark, guessed := marks.Settle(s.grid.Separator)
	switch s.options.Decimal {
	case Comma:
		mark, guessed = ',', false
	case Point:
		mark, guessed = '.', false
	}
	s.mark = mark
	if guessed {
		text := s.grid.At(doubtful[0].Row, doubtful[0].Column).Text
		amount, _ := value.Amount(text, mark)
		s.guess("decimal", string(names[value.Other(mark)]), "%s in cell %s is read as %s, with a decimal %s",
			quote(text), doubtful[0], amount.Text, names[mark])
	}
	if marks.Seen() {
		s.Taken.Decimal = names[mark]
	}
	if len(doubtful) == 0 {
		s.noteTwofold(twofold)
	}
}

// mayBeTwoNumbers reports whether a number such as 15 100 or 15,10 may be two cells run together.
func (s *speller) mayBeTwoNumbers(text string) bool {
	commasPart := s.grid.Separator == ',' || s.grid.Separator == 0
	if !strings.Contains(text, " ") && (!commasPart || !strings.Contains(text, ",")) {
		return false
	}
	_, isNumber := value.Number(text, ',')
	return isNumber
}

// noteTwofold speaks up where only a cell or two are written so.
func (s *speller) noteTwofold(twofold []cells.Ref) {
	if len(twofold) > 2 || s.options.Decimal != "" {
		return
	}
	for _, at := range twofold {
		c := s.grid.At(at.Row, at.Column)
		amount, _ := s.amount(c)
		s.notice("%s in cell %s is read as one number, %s", quote(c.Text), at, amount.Text)
	}
}

// noteDayNumbers finds dates that have lost their format, and so stand as days since 1900.
func (s *speller) noteDayNumbers() {
	const from, to = 43831, 51136 // 2020 to 2040
	work := 0.0
	for _, c := range append(s.t.with(Release), s.t.with(Due)...) {
		var days []float64
		for _, cell := range s.t.down(c) {
			if day, err := strconv.ParseFloat(cell.Text, 64); err == nil && day >= from && day < to {
				days = append(days, day)
			}
		}
		if len(days) == 0 || len(days) < c.filled {
			continue
		}
		s.each(func(_ cells.Ref, cell cells.Cell, _ *column) { work += size(cell) }, Time)
		if work < from {
			s.notice("%s is read as times from the start; if %v stands for %s, give the column a date format in the spreadsheet",
				s.t.describe(c), days[0], time.Date(1899, 12, 30+int(days[0]), 0, 0, 0, 0, time.UTC).Format(time.DateOnly))
		}
	}
}

func (s *speller) settleDates() {
	var orders value.Orders
	var zoned bool
	var doubtful []cells.Ref
	s.each(func(at cells.Ref, c cells.Cell, _ *column) {
		if c.Kind != cells.Date || c.Stored {
			return
		}
		zoned = zoned || value.HasZone(c.Text)
		if orders.Add(c.Text) {
			doubtful = append(doubtful, at)
		}
	}, Release, Due)
	if zoned {
		s.notice("time zones are left out: dates are read as local time")
	}
	told := orders.DayOnly || orders.MonthOnly
	switch {
	case !told && len(doubtful) == 0:
		return
	case s.options.Dates != "":
		s.monthFirst = s.options.Dates == MonthFirst
	case told:
		s.monthFirst = !orders.DayOnly
	default:
		at := doubtful[0]
		s.faults = append(s.faults, Notice{
			Cell: at.String(), Option: "dates", Value: "day-first, or month-first",
			Text: fmt.Sprintf("does the day or the month come first in %s? No date in the table tells",
				quote(s.grid.At(at.Row, at.Column).Text)),
		})
		return
	}
	s.Taken.Dates = DayFirst
	if s.monthFirst {
		s.Taken.Dates = MonthFirst
	}
}

// amount reads a cell with the table's decimal mark or, if that was only a
// guess and does not fit, with the other.
func (s *speller) amount(c cells.Cell) (value.Time, bool) {
	if c.Stored {
		return value.Amount(c.Text, '.')
	}
	amount, ok := value.Amount(c.Text, s.mark)
	if !ok && s.options.Decimal == "" {
		return value.Amount(c.Text, value.Other(s.mark))
	}
	return amount, ok
}
