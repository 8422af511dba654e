package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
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

	jobLines []int    // the first line of each job
	sources  []source // of each machine
	warned   map[*column]bool
}

func (r *reader) newSpeller(t *table) *speller {
	s := &speller{reader: r, t: t, warned: map[*column]bool{}}
	for _, c := range t.columns {
		if c.filled > 0 && t.givesUnits(c) {
			s.units = c
		}
	}
	s.settleMark()
	s.settleDates()
	s.settleUnit()
	s.settleDayNumbers()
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

var (
	markNames  = map[byte]DecimalMark{'.': Point, ',': Comma}
	markFaults = map[byte]string{
		'.': "%s is not a number with a decimal point",
		',': "%s is not a number with a decimal comma",
	}
	markSentences = map[byte]string{
		'.': "%s in cell %s is read as %s, with a decimal point",
		',': "%s in cell %s is read as %s, with a decimal comma",
	}
)

func (s *speller) settleMark() {
	var marks value.Marks
	var doubtful, twofold, thousands []cells.Ref
	s.each(func(at cells.Ref, c cells.Cell, in *column) {
		if c.Kind != cells.Amount || c.Stored {
			return
		}
		if s.isThousands(c, in) {
			thousands = append(thousands, at)
			return
		}
		if s.mayBeTwoNumbers(c.Text) {
			twofold = append(twofold, at)
		}
		if marks.Add(c.Text) {
			doubtful = append(doubtful, at)
		}
	}, Time, Quantity, Release, Due, Weight, Setup, Wait, Transfer, Base)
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
		s.guess("decimal", string(markNames[value.Other(mark)]), markSentences[mark], quote(text), doubtful[0], amount.Text)
	}
	if len(thousands) > 0 {
		s.noteThousands(thousands[0], marks.Seen() && !guessed)
	}
	if marks.Seen() {
		s.Taken.Decimal = markNames[mark]
	}
	if len(doubtful) == 0 {
		s.noteTwofold(twofold)
	}
}

var groupedThousands = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)

// isThousands reports whether a number such as 1,200 counts pieces, which are
// whole, whatever mark the times have. Metres and kilograms may have decimals.
func (s *speller) isThousands(c cells.Cell, in *column) bool {
	pieces := in.role == Quantity && in.measure.Goods == "" || in.role == Base || in.role == Transfer
	return pieces && !c.Stored && s.options.Decimal == "" && groupedThousands.MatchString(c.Text)
}

// noteThousands speaks up unless the table's other numbers have shown the other mark to be the decimal one.
func (s *speller) noteThousands(at cells.Ref, markIsSure bool) {
	text := s.grid.At(at.Row, at.Column).Text
	written := text[len(text)-4]
	if !markIsSure || s.mark == written {
		s.guess("decimal", string(markNames[written]), "%s in cell %s is read as %s pieces", quote(text), at,
			strings.ReplaceAll(text, string(written), ""))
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
		amount, _ := s.amount(c, &column{})
		s.notice("%s in cell %s is read as one number, %s", quote(c.Text), at, amount.Text)
	}
}

// settleDayNumbers finds dates that have lost their format, and so stand as days
// since 1900. As times they would lie far beyond the end of all the work.
func (s *speller) settleDayNumbers() {
	const from, to = 43831, 51136 // 2020 to 2040
	isDay := func(c cells.Cell) bool {
		return !isAmount(c) || size(c) >= from && size(c) < to && !isWrittenAsDuration(c)
	}
	for _, c := range append(s.t.with(Release), s.t.with(Due)...) {
		all := s.t.down(c)
		k := slices.IndexFunc(all, isAmount)
		if k < 0 || c.givenUnit != "" || c.measure.IsTime() || !every(all, isDay) {
			continue
		}
		date := cells.SerialDate(size(all[k]))
		c.serialDates = c.dates > 0 || s.unit != engine.Seconds && s.work() < from
		if c.serialDates {
			s.guess("column-unit", answers(s.t.key(c), cmp.Or(s.unit, engine.Minutes)),
				"%s is read as dates that have lost their format: %s is %s", s.t.describe(c), all[k].Text, date)
		} else {
			s.guess("column-unit", answers(s.t.key(c), dateUnit),
				"%s is read as times from the start, though %s may stand for %s", s.t.describe(c), all[k].Text, date)
		}
	}
}

// work is roughly the sum of the table's times, for one piece of each job.
func (s *speller) work() (sum float64) {
	s.each(func(_ cells.Ref, cell cells.Cell, _ *column) { sum += size(cell) }, Time)
	return sum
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
	case s.options.Dates != "" && (!told || !s.options.Lenient):
		s.monthFirst = s.options.Dates == MonthFirst
	case told:
		s.monthFirst = !orders.DayOnly
	case s.options.Standing != nil && s.options.Standing.Start != "":
		s.guessNearestDates(doubtful)
	default:
		at := doubtful[0]
		s.ask(at, "dates", string(DayFirst)+or+string(MonthFirst),
			"does the day or the month come first in %s? No date in the table tells", quote(s.grid.At(at.Row, at.Column).Text))
		return
	}
	s.Taken.Dates = DayFirst
	if s.monthFirst {
		s.Taken.Dates = MonthFirst
	}
}

// guessNearestDates takes the order of day and month that keeps the dates nearest to the line's start.
func (s *speller) guessNearestDates(doubtful []cells.Ref) {
	start, _, _ := value.Moment(s.options.Standing.Start) // a faulty start only spoils the guess
	distance := func(monthFirst bool) (days float64) {
		for _, at := range doubtful {
			text, _ := value.Date(s.grid.At(at.Row, at.Column).Text, monthFirst)
			date, _, _ := value.Moment(text)
			days += date.Sub(start).Abs().Hours() / 24
		}
		return days
	}
	s.monthFirst = distance(true) < distance(false)
	other, text := MonthFirst, s.grid.At(doubtful[0].Row, doubtful[0].Column).Text
	if s.monthFirst {
		other = DayFirst
	}
	date, _ := value.Date(text, s.monthFirst)
	s.guess("dates", string(other), "%s in cell %s is read as %s, which is nearer to the start",
		quote(text), doubtful[0], date)
}

// amount reads a cell with the table's decimal mark or, if that was only a
// guess and does not fit, with the other.
func (s *speller) amount(c cells.Cell, in *column) (value.Time, bool) {
	if s.isThousands(c, in) {
		return value.Amount(c.Text, value.Other(c.Text[len(c.Text)-4]))
	}
	if c.Stored {
		return value.Amount(c.Text, '.')
	}
	amount, ok := value.Amount(c.Text, s.mark)
	if !ok && s.options.Decimal == "" {
		return value.Amount(c.Text, value.Other(s.mark))
	}
	return amount, ok
}
