package sheet

import (
	"cmp"
	"errors"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/tabular"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

var draftFields = map[Role]draft.Field{
	Name: draft.JobName, Quantity: draft.Quantity, Release: draft.Release, Due: draft.Due,
	Weight: draft.Weight, Family: draft.Family, Note: draft.Note,
}

// spell returns a cell as a draft holds it, or records a fault.
func (s *speller) spell(line int, c *column) string {
	cell, at := s.t.at(line, c), s.t.ref(line, c)
	switch {
	case c.role == Note || (c.role == Name || c.role == Machine || c.role == Family) && !cells.IsError(cell.Text) && cell.Text != cells.NoResult:
		return s.text(cell, c)
	case cell.Kind == cells.Empty || cell.Kind == cells.Dash:
		if c.role != Time {
			return ""
		}
		s.zeros = append(s.zeros, at)
		return "0"
	case cell.Kind == cells.Amount:
		return s.spellAmount(line, c)
	case cell.Kind == cells.Date && (c.role == Release || c.role == Due):
		if cell.Stored {
			return cell.Text
		}
		date, ok := value.Date(cell.Text, s.monthFirst)
		if !ok {
			s.failAt(at, "%s has day and month in another order than the other dates", quote(cell.Text))
		}
		return date
	}
	if count, unit, _ := strings.Cut(cell.Text, " "); c.role == Quantity && value.IsWhole(count) && words.Exact(unit) == words.Quantity {
		return count
	}
	s.failAt(at, "%s", whyNot(cell, c.role))
	return "0"
}

func (s *speller) text(cell cells.Cell, c *column) string {
	if cell.Kind == cells.Dash && c.role == Family {
		return ""
	}
	if s.grid.Separator != 0 && c.role == Name {
		cell.Text = strings.TrimSuffix(cell.Text, ":")
	}
	if s.grid.Separator != 0 {
		return tabular.Unguard(cell.Text)
	}
	return cell.Text
}

func (s *speller) spellAmount(line int, c *column) string {
	cell, at := s.t.at(line, c), s.t.ref(line, c)
	if date, ok := value.CompactDate(cell.Text); ok && (c.role == Release || c.role == Due) {
		return date
	}
	amount, ok := s.amount(cell)
	unit := cmp.Or(c.unit.unit, s.stated)
	if s.units != nil && c.role == Time {
		unit = cmp.Or(words.Unit(s.t.at(line, s.units).Text), unit)
	}
	counts := c.role == Quantity || c.role == Weight
	switch {
	case !ok:
		s.failAt(at, "%s is not a number with a decimal %s", quote(cell.Text), s.options.Decimal)
	case strings.HasPrefix(amount.Text, "-") && c.role != Due:
		s.failAt(at, "%s is negative", quote(cell.Text))
	case counts && amount.Unit != engine.NoUnit:
		s.failAt(at, "%s is a time, but the %s is a plain number", quote(cell.Text), c.role)
	case amount.Clock && c.unit.minutesSeconds && strings.Count(amount.Text, ":") == 1:
		return strings.Replace(amount.Text, ":", " min ", 1) + " s"
	case !counts && amount.Unit == engine.NoUnit && unit != engine.NoUnit && unit != s.unit:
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
	text := quote(cell.Text)
	switch {
	case cell.Text == cells.NoResult:
		return "its formula has no stored result: open the workbook in a spreadsheet and save it again"
	case cell.Kind == cells.Broken && strings.HasPrefix(cell.Text, "###"):
		return text + " was saved from a column too narrow to show its value"
	case cell.Kind == cells.Broken && !value.IsSeveral(cell.Text):
		return text + " is the error of a formula: mend it in the spreadsheet"
	case role == Release || role == Due:
		return text + " is neither a time from the start (90, 1:30) nor a date with its year (2027-01-08 16:00)"
	case cell.Kind == cells.Date:
		return text + " is a date, not a " + string(role) + ": a spreadsheet may have changed what was typed"
	case role != Time:
		return text + " is not a number"
	case cell.Kind == cells.Broken:
		return text + " holds several times; if they are those of parallel machines, " + notPlain
	}
	return text + " is text, not a time: write 7, 7.7, 1:30 or 90 min"
}

// fillWide reads a table with a line for each job.
func (r *reader) fillWide(t *table) {
	s := r.newSpeller(t)
	times := t.with(Time)
	for _, c := range times {
		r.Draft.Machines = append(r.Draft.Machines, draft.Machine{Name: tabular.Unguard(c.header)})
	}
	r.Draft.Jobs = make([]draft.Job, len(t.body))
	for j, line := range t.body {
		job := &r.Draft.Jobs[j]
		job.Times = make([]string, 0, len(times))
		for _, c := range t.columns {
			if c.role == Time {
				job.Times = append(job.Times, s.spell(line, c))
			} else if field, ok := draftFields[c.role]; ok {
				*job.Text(field) = s.spell(line, c)
			}
		}
	}
	s.noteZeros()
	r.notePieces(t)
	r.noteUnnamed(t)
	r.noteMachineOrder()
	r.finish(func(f draft.Fault) (cells.Ref, bool) {
		if f.Field == draft.JobTime {
			return t.ref(t.body[f.Row], times[f.Machine]), true
		}
		for role, field := range draftFields {
			if c := t.first(role); field == f.Field && c != nil {
				return t.ref(t.body[f.Row], c), true
			}
		}
		return cells.Ref{}, false
	})
}

func (r *reader) notePieces(t *table) {
	c := t.first(Quantity)
	if c == nil || c.filled == 0 {
		return
	}
	r.guess("role", t.key(c)+"=ignore", "the times are per piece, and are multiplied by %s", t.describe(c))
	named := map[string][]string{}
	for _, job := range r.Draft.Jobs {
		named[job.Quantity] = append(named[job.Quantity], quote(job.Name))
	}
	if len(named[""]) > 0 {
		r.notice("a blank quantity counts as one piece, for %s", list(named[""]))
	}
	if len(named["0"]) > 0 {
		r.notice("a quantity of 0 leaves no work for %s", list(named["0"]))
	}
}

// noteUnnamed tells of jobs with no name among named ones: they may be no jobs.
func (r *reader) noteUnnamed(t *table) {
	c := t.first(Name)
	var blank []cells.Ref
	for _, line := range t.body {
		if c != nil && isEmpty(t.at(line, c)) {
			blank = append(blank, t.ref(line, c))
		}
	}
	if len(blank) > 0 {
		r.notice("a job with no name is read, and given a number, in %s", list(blank))
	}
}

func (s *speller) noteZeros() {
	if len(s.zeros) > 0 {
		s.notice("blank or \"-\" is read as zero in %s", list(s.zeros))
	}
}

// finish names what has no name and has the draft check the rest; locate finds
// the cell of a fault.
func (r *reader) finish(locate func(draft.Fault) (cells.Ref, bool)) {
	d := &r.Draft
	d.Name = cmp.Or(d.Name, r.options.Name)
	var jobs, machines []*string
	for j := range d.Jobs {
		jobs = append(jobs, &d.Jobs[j].Name)
	}
	for i := range d.Machines {
		machines = append(machines, &d.Machines[i].Name)
	}
	r.keepApart(jobs, "job", "J")
	r.keepApart(machines, "machine", "M")
	_, err := d.Build()
	faults, _ := errors.AsType[draft.Faults](err)
	for _, f := range faults {
		switch at, found := locate(f); {
		case errors.Is(f, draft.ErrNoStart):
		case found:
			r.failAt(at, "%v", f.Cause)
		default:
			r.fail("%v", f)
		}
	}
}
