package sheet

import (
	"cmp"
	"regexp"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// statedUnit is the unit that the headers of the times or the text around them give.
func (s *speller) statedUnit() engine.Unit {
	var unit engine.Unit
	var silent *column
	for _, c := range s.t.with(Time) {
		if unit = finer(unit, c.unit.unit); silent == nil && c.unit.unit == engine.NoUnit {
			silent = c
		}
	}
	if s.units != nil {
		for _, cell := range s.t.down(s.units) {
			unit, silent = finer(unit, words.Unit(cell.Text)), nil
		}
	}
	around := s.readCaptions()
	if len(s.t.headers) > 0 && s.t.columns[0].role == Name {
		around = cmp.Or(s.t.columns[0].unit.unit, around)
	}
	switch {
	case unit == engine.NoUnit:
		return around
	case silent == nil:
		return unit
	case around == engine.NoUnit && s.options.Unit == engine.NoUnit:
		s.guess("unit", "UNIT", "only some headers give a unit; the others, as that of %s, are taken to mean %s", s.t.describe(silent), display.UnitName(unit))
	}
	return cmp.Or(around, s.options.Unit, unit)
}

// readCaptions finds the unit in the titles and notes, and how they say to read 1:30.
func (s *speller) readCaptions() (unit engine.Unit) {
	const near = 100
	for row := range s.grid.Rows {
		if row > near && row < len(s.grid.Rows)-near {
			continue
		}
		caption := s.caption(row)
		if s.isJobRow(row) && !words.SpeaksOfTimes(caption) {
			continue
		}
		for _, clause := range clauses.Split(caption, -1) {
			unit = cmp.Or(unit, s.readClause(clause))
		}
	}
	return unit
}

var clauses = regexp.MustCompile(`[;,] |\. \b`)

// readClause gives the columns what a part of a caption says about them, and
// returns its unit if that is the unit of the times.
func (s *speller) readClause(clause string) engine.Unit {
	if hours := hoursMinutes.MatchString(clause); hours || minutesSeconds.MatchString(clause) {
		for _, c := range s.t.with(Time) {
			if !c.unit.hoursMinutes && !c.unit.minutesSeconds {
				c.unit.hoursMinutes, c.unit.minutesSeconds = hours, !hours
			}
		}
	}
	unit, fields := words.UnitIn(clause), words.Hints(clause)
	for _, field := range fields {
		if c := s.t.first(fieldRoles[field]); c != nil && (field == words.Due || field == words.Release) {
			c.unit.unit = cmp.Or(c.unit.unit, unit)
		}
	}
	if first, _, _ := strings.Cut(strings.TrimSpace(clause), " "); len(fields) > 0 && (len(words.Hints(first)) > 0 || !words.SpeaksOfTimes(clause)) {
		return engine.NoUnit
	}
	return unit
}

// caption joins the texts of a row that are not read as part of the table.
func (s *speller) caption(row int) string {
	texts := []string{s.grid.Comments[row]}
	for column, c := range s.grid.Rows[row] {
		if c.Kind != cells.Text || c.Text == texts[len(texts)-1] {
			continue
		}
		role := s.t.roleAt(cells.Ref{Row: row, Column: column})
		if role != "" && (role != Ignored || s.isJobRow(row)) {
			continue
		}
		if m := words.Of(c.Text); m != words.Capacity && m != words.Setup && m != words.Aside { // their units are their own
			texts = append(texts, c.Text)
		}
	}
	return strings.Join(texts, " ")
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

// unitEvidence is what the values of a table tell about its unit.
type unitEvidence struct {
	written engine.Unit // the finest that a value or its header names
	onTimes bool        // a processing time names one
	bare    string      // the first cell of a time that names none
	clock   string      // the first time such as 1:30 that nothing explains
	moment  string      // the first release or due such as 14:00
}

func (e *unitEvidence) add(at cells.Ref, amount value.Time, in *column) {
	e.written = finer(e.written, cmp.Or(amount.Unit, in.unit.unit))
	e.onTimes = e.onTimes || in.role == Time && amount.Unit != engine.NoUnit
	switch {
	case amount.Unit == engine.NoUnit && in.role == Time && amount.Text != "0":
		e.bare = cmp.Or(e.bare, at.String())
	case amount.Clock && in.role != Time:
		e.moment = cmp.Or(e.moment, amount.Text)
	case amount.Clock && strings.Count(amount.Text, ":") == 1 && !in.unit.minutesSeconds && !in.unit.hoursMinutes:
		e.clock = cmp.Or(e.clock, amount.Text)
	}
}

func (s *speller) settleUnit() {
	s.stated = s.statedUnit()
	var e unitEvidence
	s.each(func(at cells.Ref, c cells.Cell, in *column) {
		if c.Kind == cells.Amount && (!value.IsWhole(c.Text) || e.bare == "" || in.unit.unit != engine.NoUnit && in.unit.unit != e.written) {
			amount, _ := s.amount(c)
			e.add(at, amount, in)
		}
	}, Time, Release, Due)
	if e.clock != "" {
		s.notice("times such as %s are read as hours and minutes", e.clock)
	}
	if e.moment != "" {
		s.notice("a release or due such as %s is read as hours and minutes from the start, not as a time of day", e.moment)
	}
	if s.unit = cmp.Or(s.options.Unit, s.stated); s.unit == engine.NoUnit && e.written != engine.NoUnit {
		if s.unit = e.written; e.bare != "" {
			if e.onTimes {
				s.unit = finer(e.written, engine.Minutes) // 45 beside 1.5h is hardly hours
			}
			s.guess("unit", "UNIT", "some values have a unit; those with none, as in cell %s, are read as %s", e.bare, display.UnitName(s.unit))
		}
	}
	if s.stated != engine.NoUnit && s.stated != s.unit {
		s.notice("the file gives its times in %s; they are converted to %s", display.UnitName(s.stated), display.UnitName(s.unit))
	}
	s.Draft.Unit, s.Taken.Unit = s.unit, s.unit
}
