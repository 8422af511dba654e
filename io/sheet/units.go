package sheet

import (
	"cmp"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// statedUnit is the unit that the headers of the times or the text around them give.
func (s *speller) statedUnit() engine.Unit {
	around := s.readCaptions()
	if len(s.t.headers) > 0 && s.t.columns[0].role == Name {
		around = cmp.Or(s.t.columns[0].timeUnit(), around)
	}
	unit, silent := s.headerUnit()
	switch {
	case unit == engine.NoUnit:
		return around
	case silent == nil:
		return unit
	case around == engine.NoUnit && s.options.Unit == engine.NoUnit:
		s.guess("unit", "UNIT", "only some headers give a unit; the others, as that of %s, are taken to mean %s",
			s.t.describe(silent), display.UnitName(unit))
	}
	return cmp.Or(around, s.options.Unit, unit)
}

// headerUnit returns the finest unit of the times, and the first column of times that gives none.
func (s *speller) headerUnit() (unit engine.Unit, silent *column) {
	for _, c := range s.t.with(Time) {
		unit = finer(unit, c.timeUnit())
		if silent == nil && c.measure.Unit == engine.NoUnit {
			silent = c
		}
	}
	if s.units == nil {
		return unit, silent
	}
	for _, cell := range s.t.down(s.units) {
		if m := words.MeasureOf(cell.Text); m.Kind != words.Rate {
			unit = finer(unit, m.Unit)
		}
	}
	return unit, nil
}

// rateUnit returns the unit for a table whose only units are those of rates.
func (s *speller) rateUnit() (unit engine.Unit) {
	var bare *column
	for _, c := range s.t.with(Time) {
		if m := s.measureAt(s.t.body[0], c); m.Kind == words.Rate {
			unit = finer(unit, m.Unit)
		} else if c.filled > 0 {
			bare = c
		}
	}
	if unit == engine.NoUnit || bare == nil {
		return unit
	}
	s.guess("column-unit", answers(s.t.key(bare), "pcs/"+unit), "%s has no unit beside the rates, and is read as minutes",
		s.t.describe(bare))
	return engine.Minutes
}

func finer(a, b engine.Unit) engine.Unit {
	if a == engine.NoUnit || b != engine.NoUnit && b.Seconds() < a.Seconds() {
		return b
	}
	return a
}

// unitEvidence is what the values of a table tell about its unit.
type unitEvidence struct {
	written engine.Unit // the finest that a value or its header names
	onTimes bool        // a processing time names one
	bare    string      // the first cell of a time that names none
	clock   string      // the first time such as 1:30 that nothing explains
	moment  string      // the first release or due such as 14:00
}

func (e *unitEvidence) add(at cells.Ref, amount value.Time, in *column) {
	e.written = finer(e.written, cmp.Or(amount.Unit, in.timeUnit()))
	e.onTimes = e.onTimes || in.role == Time && amount.Unit != engine.NoUnit
	switch {
	case amount.Unit == engine.NoUnit && in.role == Time && amount.Text != "0":
		e.bare = cmp.Or(e.bare, at.String())
	case amount.Clock && in.role.isMoment():
		e.moment = cmp.Or(e.moment, amount.Text)
	case amount.Clock && strings.Count(amount.Text, ":") == 1 && !in.minutesSeconds && !in.hoursMinutes:
		e.clock = cmp.Or(e.clock, amount.Text)
	}
}

func (s *speller) gatherUnits() (e unitEvidence) {
	s.each(func(at cells.Ref, c cells.Cell, in *column) {
		newUnit := in.timeUnit() != engine.NoUnit && in.timeUnit() != e.written
		if isAmount(c) && in.measure.Kind != words.Rate && (!value.IsWhole(c.Text) || e.bare == "" || newUnit) {
			amount, _ := s.amount(c, in)
			e.add(at, amount, in)
		}
	}, Time, Setup, Wait, Release, Due)
	return e
}

func (s *speller) settleUnit() {
	s.stated = s.statedUnit()
	e := s.gatherUnits()
	if e.clock != "" {
		s.notice("times such as %s are read as hours and minutes", e.clock)
	}
	if e.moment != "" {
		s.notice("a moment such as %s is read as hours and minutes from the start, not as a time of day", e.moment)
	}
	s.unit = cmp.Or(s.options.Unit, s.stated)
	if s.unit == engine.NoUnit {
		s.unit = s.rateUnit()
	}
	if s.unit == engine.NoUnit && e.written != engine.NoUnit {
		s.guessUnit(e)
	}
	if s.stated != engine.NoUnit && s.stated != s.unit {
		s.notice("the file gives its times in %s; they are converted to %s",
			display.UnitName(s.stated), display.UnitName(s.unit))
	}
	s.Draft.Unit, s.Taken.Unit = s.unit, s.unit
}

// guessUnit takes the unit that some values have for all.
func (s *speller) guessUnit(e unitEvidence) {
	s.unit = e.written
	if e.bare == "" {
		return
	}
	if e.onTimes {
		s.unit = finer(e.written, engine.Minutes) // 45 beside 1.5h is hardly hours
	}
	s.guess("unit", "UNIT", "some values have a unit; those with none, as in cell %s, are read as %s",
		e.bare, display.UnitName(s.unit))
}
