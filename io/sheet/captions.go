package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

var clauses = regexp.MustCompile(`[;,] |\. \b`)

// readCaptions finds the unit in the titles and notes, and what else they say about the numbers.
func (s *speller) readCaptions() (unit engine.Unit) {
	const near = 100
	if s.t.first(Time) == nil {
		return unit
	}
	for row := range s.grid.Rows {
		if row > near && row < len(s.grid.Rows)-near || s.isSummaryRow(row) {
			continue
		}
		caption := s.caption(row)
		if s.isJobRow(row) && !words.SpeaksOfTimes(caption) {
			continue
		}
		for _, clause := range clauses.Split(caption, -1) {
			unit = cmp.Or(unit, s.readClause(clause))
		}
		unit = cmp.Or(unit, s.labelledUnit(row))
	}
	return unit
}

// labelledUnit reads the cell below or beside a label such as "Time unit".
func (s *speller) labelledUnit(row int) (unit engine.Unit) {
	for column, c := range s.grid.Rows[row] {
		if role := s.t.roleAt(cells.Ref{Row: row, Column: column}); c.Kind == cells.Text && (role == "" || role == Ignored) {
			below, beside := s.grid.At(row+1, column), s.grid.At(row, column+1)
			unit = cmp.Or(unit, words.LabelledUnit(c.Text, beside.Text), words.LabelledUnit(c.Text, below.Text))
		}
	}
	return unit
}

// isSummaryRow reports whether a row that is no job has numbers under the machines. The
// unit in its label, "In hours", is its own, unless the numbers are the plain sums.
func (s *speller) isSummaryRow(row int) bool {
	if s.t.jobsIn != JobsInRows || s.isJobRow(row) || row < s.t.body[0] {
		return false
	}
	numbers := 0
	for _, c := range s.t.with(Time) {
		if isAmount(s.t.at(row, c)) {
			numbers++
		}
	}
	return 2*numbers > len(s.t.with(Time)) && !s.t.isSumOf(row, s.t.body, 1)
}

// readClause gives the columns what a part of a caption says about them, and
// returns its unit if that is the unit of the times.
func (s *speller) readClause(clause string) engine.Unit {
	hours, minutes := hoursMinutes.MatchString(clause), minutesSeconds.MatchString(clause)
	unit, fields, measure := words.UnitIn(clause), words.Hints(clause), words.MeasureIn(clause)
	if role := helperIn(clause); role != "" {
		s.giveUnit(role, cmp.Or(unit, measure.Unit))
		return engine.NoUnit
	}
	for _, c := range s.t.with(Time) {
		if !c.hoursMinutes && !c.minutesSeconds {
			c.hoursMinutes, c.minutesSeconds = hours, minutes && !hours
		}
		if measure.IsTime() && c.measure.Kind == words.NoMeasure {
			c.measure = measure
		}
	}
	if measure.IsTime() {
		return (&heading{measure: measure}).timeUnit()
	}
	for _, field := range fields {
		if fieldRoles[field].isMoment() {
			s.giveUnit(fieldRoles[field], unit)
		}
	}
	first, _, _ := strings.Cut(strings.TrimSpace(clause), " ")
	if len(fields) > 0 && (len(words.Hints(first)) > 0 || !words.SpeaksOfTimes(clause)) {
		return engine.NoUnit
	}
	return unit
}

// helperIn returns the role of the set-ups or the waits if a clause is about those, and not about all times.
func helperIn(clause string) Role {
	first := strings.Fields(clause)
	start := words.Of(strings.Join(first[:min(len(first), 2)], " "))
	switch {
	case words.Has(clause, words.Step):
	case start == words.Setup || words.Has(clause, words.Setup):
		return Setup
	case start == words.Wait:
		return Wait
	}
	return ""
}

func (s *speller) giveUnit(role Role, unit engine.Unit) {
	for _, c := range s.t.with(role) {
		c.measure.Unit = cmp.Or(c.measure.Unit, unit)
	}
}

// withOwnUnit are the meanings of the labels whose unit is not that of the times.
var withOwnUnit = []words.Meaning{words.Capacity, words.Wait, words.Aside}

// caption joins the texts of a row that are not read as part of the table.
func (s *speller) caption(row int) string {
	texts := []string{s.grid.Comments[row]}
	for column, c := range s.grid.Rows[row] {
		if c.Kind != cells.Text || c.Text == texts[len(texts)-1] {
			continue
		}
		role := s.t.roleAt(cells.Ref{Row: row, Column: column})
		outside := role == "" || role == Ignored && !s.isJobRow(row)
		mergedIntoHeader := s.grid.At(row+1, column).Text == c.Text && row+1 == s.t.area.From.Row
		if !outside || mergedIntoHeader || s.headsSummaryColumn(row, column) {
			continue
		}
		if slices.Contains(withOwnUnit, words.Of(c.Text)) && !clauses.MatchString(c.Text) {
			c.Text, _ = words.CutMeasure(c.Text)
		}
		texts = append(texts, c.Text)
	}
	return strings.Join(texts, " ")
}

// headsSummaryColumn is isSummaryRow for jobs in columns.
func (s *speller) headsSummaryColumn(row, column int) bool {
	first := s.t.first(Time)
	return s.t.jobsIn == JobsInColumns && row == s.t.area.From.Row && isAmount(s.grid.At(first.index, column))
}

func (s *speller) isJobRow(row int) bool {
	_, inBody := slices.BinarySearch(s.t.body, row)
	return s.t.jobsIn == JobsInRows && inBody
}
