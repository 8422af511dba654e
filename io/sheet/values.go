package sheet

import (
	"cmp"
	"strings"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/io/sheet/internal/cells"
	"flowshop/io/sheet/internal/value"
	"flowshop/io/sheet/internal/words"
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
	small, large bool         // whole numbers below 1000, and above with no separator
}

func (s *speller) settleMark() {
	e := markEvidence{sure: map[byte]int{}}
	s.each(func(at cells.Ref, c cells.Cell, _ *column) {
		if c.Kind != cells.Amount || c.Stored {
			return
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

// statedUnit is the unit that the headers of the times or the text around them give.
func (s *speller) statedUnit() engine.Unit {
	var unit engine.Unit
	for _, c := range s.t.with(Time) {
		unit = finer(unit, c.unit.unit)
	}
	if s.units != nil {
		for _, cell := range s.t.down(s.units) {
			unit = finer(unit, words.Unit(cell.Text))
		}
	}
	if unit == engine.NoUnit && len(s.t.headers) > 0 && s.t.columns[0].role == Name {
		unit = s.t.columns[0].unit.unit
	}
	for row, line := range s.grid.Rows {
		if unit != engine.NoUnit || row > 100 && row < len(s.grid.Rows)-100 {
			continue
		}
		texts := []string{s.grid.Comments[row]}
		for column, c := range line {
			if role := s.t.roleAt(cells.Ref{Row: row, Column: column}); c.Kind == cells.Text && c.Text != texts[len(texts)-1] && (role == "" || role == Ignored && !s.isJobRow(row)) {
				texts = append(texts, c.Text)
			}
		}
		unit = words.UnitIn(strings.Join(texts, " "))
	}
	return unit
}

func (s *speller) isJobRow(row int) bool {
	return s.t.jobsIn == JobsInRows && s.t.roleAt(cells.Ref{Row: row, Column: s.t.first(Time).index}) == Time
}

func finer(a, b engine.Unit) engine.Unit {
	if a == engine.NoUnit || b != engine.NoUnit && b.Seconds() < a.Seconds() {
		return b
	}
	return a
}

func (s *speller) settleUnit() {
	s.stated = s.statedUnit()
	var written engine.Unit
	var bare, clock string
	var onTimes bool
	s.each(func(at cells.Ref, c cells.Cell, in *column) {
		if c.Kind != cells.Amount || value.IsWhole(c.Text) && bare != "" && in.unit.unit == engine.NoUnit {
			return
		}
		amount, _ := s.amount(c)
		written = finer(written, cmp.Or(amount.Unit, in.unit.unit))
		onTimes = onTimes || in.role == Time && amount.Unit != engine.NoUnit
		if amount.Unit == engine.NoUnit && in.role == Time && amount.Text != "0" && bare == "" {
			bare = at.String()
		}
		if amount.Clock && strings.Count(amount.Text, ":") == 1 && !in.unit.minutesSeconds && clock == "" {
			clock = amount.Text
		}
	}, Time, Release, Due)
	if clock != "" {
		s.notice("times such as %s are read as hours and minutes", clock)
	}
	if s.unit = cmp.Or(s.options.Unit, s.stated); s.unit == engine.NoUnit && written != engine.NoUnit {
		if s.unit = written; bare != "" {
			if onTimes {
				s.unit = finer(written, engine.Minutes) // 45 beside 1.5h is hardly hours
			}
			s.guess("unit", "UNIT", "some values have a unit; those with none, as in cell %s, are read as %s", bare, display.UnitName(s.unit))
		}
	}
	if s.stated != engine.NoUnit && s.stated != s.unit {
		s.notice("the file gives its times in %s; they are converted to %s", display.UnitName(s.stated), display.UnitName(s.unit))
	}
	s.Draft.Unit, s.Taken.Unit = s.unit, s.unit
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
