package sheet

import (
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

// markEvidence is what the typed numbers of a table tell about its decimal mark.
type markEvidence struct {
	sure         map[byte]int // numbers that read with this mark alone
	doubtful     []cells.Ref  // such as 1,234
	twofold      []cells.Ref  // such as 15 100 or 15,10, which may be two numbers
	small, large bool         // whole numbers below 1000, and above with no separator
}

func (s *speller) gatherMarks() markEvidence {
	e := markEvidence{sure: map[byte]int{}}
	s.each(func(at cells.Ref, c cells.Cell, _ *column) {
		if c.Kind != cells.Amount || c.Stored {
			return
		}
		if _, isNumber := value.Number(c.Text, ','); isNumber && (strings.Contains(c.Text, " ") || strings.Contains(c.Text, ",") && (s.grid.Separator == ',' || s.grid.Separator == 0)) {
			e.twofold = append(e.twofold, at)
		}
		if !strings.ContainsAny(c.Text, ".,") {
			e.small, e.large = e.small || len(c.Text) < 4, e.large || len(c.Text) > 3 && value.IsWhole(c.Text)
			return
		}
		point, okPoint := value.Amount(c.Text, '.')
		comma, okComma := value.Amount(c.Text, ',')
		switch {
		case !okComma:
			e.sure['.']++
		case !okPoint:
			e.sure[',']++
		case point != comma:
			e.doubtful = append(e.doubtful, at)
		}
	}, Time, Quantity, Release, Due, Weight)
	return e
}

func (s *speller) settleMark() {
	e := s.gatherMarks()
	marks := map[byte]DecimalMark{'.': Point, ',': Comma}
	switch s.mark = '.'; {
	case s.options.Decimal == Comma:
		s.mark = ','
	case s.options.Decimal == Point:
	case len(e.doubtful) > 0 && (e.sure['.'] > 0) == (e.sure[','] > 0):
		at := e.doubtful[0]
		text := s.grid.At(at.Row, at.Column).Text
		s.mark = e.likeliest(text, s.grid.Separator)
		if amount, _ := value.Amount(text, s.mark); s.mark == ',' || strings.Contains(text, ",") || e.small && !e.large || s.grid.Separator == ';' {
			s.guess("decimal", string(marks[value.Other(s.mark)]), "%s in cell %s is read as %s, with a decimal %s", quote(text), at, amount.Text, marks[s.mark])
		}
	case e.sure[','] > e.sure['.']:
		s.mark = ','
	}
	if len(e.sure)+len(e.doubtful) > 0 {
		s.Taken.Decimal = marks[s.mark]
	}
	s.noteTwofold(e)
}

// noteTwofold speaks up where only a cell or two are written so.
func (s *speller) noteTwofold(e markEvidence) {
	if len(e.twofold) > 2 || len(e.doubtful) > 0 || s.options.Decimal != "" {
		return
	}
	for _, at := range e.twofold {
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

// likeliest guesses the decimal mark from a number such as 1,234. Files with
// semicolons come from where the comma is the decimal mark.
func (e markEvidence) likeliest(text string, separator rune) byte {
	written, usual := text[strings.IndexAny(text, ".,")], byte('.')
	if separator == ';' {
		usual = ','
	}
	if written != usual && !e.large && (e.small || separator == ',') {
		return usual
	}
	return written
}

func (s *speller) settleDates() {
	var dayOnly, monthOnly, zoned bool
	var doubtful []cells.Ref
	s.each(func(at cells.Ref, c cells.Cell, _ *column) {
		if c.Kind != cells.Date || c.Stored {
			return
		}
		day, okDay := value.Date(c.Text, false)
		month, okMonth := value.Date(c.Text, true)
		dayOnly, monthOnly, zoned = dayOnly || !okMonth, monthOnly || !okDay, zoned || value.HasZone(c.Text)
		if okDay && okMonth && day != month {
			doubtful = append(doubtful, at)
		}
	}, Release, Due)
	if zoned {
		s.notice("time zones are left out: dates are read as local time")
	}
	switch {
	case !dayOnly && !monthOnly && len(doubtful) == 0:
		return
	case s.options.Dates != "":
		s.monthFirst = s.options.Dates == MonthFirst
	case dayOnly || monthOnly:
		s.monthFirst = !dayOnly
	default:
		at := doubtful[0]
		s.faults = append(s.faults, Notice{
			Cell: at.String(), Option: "dates", Value: "day-first, or month-first",
			Text: "does the day or the month come first in " + quote(s.grid.At(at.Row, at.Column).Text) + "? No date in the table tells",
		})
		return
	}
	if s.Taken.Dates = DayFirst; s.monthFirst {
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
