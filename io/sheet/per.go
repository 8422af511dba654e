package sheet

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// helperValues returns what a helper of machine i says for each job, or nil if there is no such helper.
func (s *speller) helperValues(i int, role Role) []string {
	from := s.sources[i]
	c := from.column.helpers[role]
	if c == nil {
		return nil
	}
	values := make([]string, len(from.lines))
	for j, line := range from.lines {
		if line != noLine {
			values[j] = nonZero(s.spell(line, c))
		}
	}
	return values
}

// common returns the value that all jobs on machine i share, if they do.
func (r *reader) common(i int, values []string) (shared string, ok bool) {
	seen := false
	for j, job := range r.Draft.Jobs {
		switch {
		case nonZero(job.Times[i]) == "" && values[j] == "":
		case seen && values[j] != shared:
			return "", false
		default:
			shared, seen = values[j], true
		}
	}
	return shared, true
}

// readHelpers gives machine i the set-up, wait and transfer batch that all its
// jobs share, so that they hold for tomorrow's orders too. Otherwise each job gets its own.
func (s *speller) readHelpers(i int) {
	m := &s.Draft.Machines[i]
	s.spread(i, s.helperValues(i, Setup), &m.Setup, setupsOf)
	s.spread(i, s.helperValues(i, Wait), &m.Wait, waitsOf)
	if c := s.sources[i].column.helpers[Wait]; c != nil {
		c.machine = i
	}
	batches := s.helperValues(i, Transfer)
	if batches == nil {
		return
	}
	if shared, ok := s.common(i, batches); ok {
		m.Transfer = shared
	} else if c := s.sources[i].column.helpers[Transfer]; !s.warned[c] {
		s.warned[c] = true
		s.notice("%s is not used where it differs from job to job: a machine has one transfer batch", s.t.describe(c))
	}
}

func setupsOf(job *draft.Job) *[]string { return &job.Setups }

func waitsOf(job *draft.Job) *[]string { return &job.Waits }

// spread gives a value for each job to machine i, if they are all one, or else to the jobs.
func (r *reader) spread(i int, values []string, own *string, ofJob func(*draft.Job) *[]string) {
	if values == nil {
		return
	}
	// A job that passes a machine in no time would get the machine's set-up too.
	shared, ok := r.common(i, values)
	if ok && (hasAlternatives(r.Draft.Machines) || !slices.Contains(values, "")) {
		*own = cmp.Or(shared, *own)
		return
	}
	for j, v := range values {
		all := ofJob(&r.Draft.Jobs[j])
		if v != "" && *all == nil {
			*all = make([]string, len(r.Draft.Machines))
		}
		if v != "" {
			(*all)[i] = v
		}
	}
}

// measureOf returns what the numbers of machine i are. A column of units must agree with itself.
func (s *speller) measureOf(i int) words.Measure {
	from := s.sources[i]
	if s.units == nil {
		return from.column.measure
	}
	var first *words.Measure
	for _, line := range from.lines {
		if line == noLine {
			continue
		}
		m := s.measureAt(line, from.column)
		if first == nil {
			first = &m
		} else if perOf(m) != perOf(*first) || m.Kind == words.Rate && m != *first {
			s.failAt(s.t.ref(line, s.units), "%s has times of another kind here than in its earlier rows",
				quote(s.Draft.Machines[i].Name))
		}
	}
	return *cmp.Or(first, &from.column.measure)
}

// perOf spells a measure as a draft's Per.
func perOf(m words.Measure) string {
	switch {
	case m.Kind == words.Rate && m.Unit == engine.Hours:
		return "rate"
	case m.Kind == words.Rate:
		return "rate/min"
	case m.Kind == words.PerBatch && m.Count > 0:
		return fmt.Sprint("batch ", m.Count)
	case m.Kind == words.PerBatch || m.Kind == words.PerOrder:
		return "order"
	case m.Count > 1:
		return strconv.Itoa(m.Count)
	}
	return ""
}

// settlePer says what the times of machine i mean, given a quantity.
func (s *speller) settlePer(i int) {
	measure, c := s.measureOf(i), s.sources[i].column
	s.Draft.Machines[i].Per = perOf(measure)
	bases, goods := s.helperValues(i, Base), 1.0
	if quantity := s.t.first(Quantity); quantity != nil {
		goods = cmp.Or(measure.GoodsIn(quantity.measure), 1)
	}
	switch {
	case measure.Kind == words.Rate && measure.Unit == engine.Days:
		s.ask(s.t.ref(s.t.body[0], c), "column-unit", answers(s.t.key(c), "pcs/h"),
			"%s is a rate for a day or a shift, whose hours are not known: give it for an hour", s.t.describe(c))
	case measure.Kind == words.Rate:
		factor := float64(max(measure.Count, 1)) / goods
		if measure.Unit == engine.Seconds {
			factor *= 60
		}
		s.scale(i, func(int) float64 { return factor })
	case bases != nil:
		s.applyBases(i, bases, measure.Kind == words.PerBatch)
	case measure.Kind == words.PerPiece:
		s.scale(i, func(int) float64 { return goods })
	}
}

// applyBases reads times that are for so many pieces. A machine has one such
// number, so where the jobs differ their times are brought to a common one.
func (s *speller) applyBases(i int, bases []string, batches bool) {
	m := &s.Draft.Machines[i]
	number := func(text string) float64 {
		v, _ := strconv.ParseFloat(text, 64) // it is spelt already, or blank for one
		return cmp.Or(v, 1)
	}
	shared, ok := s.common(i, bases)
	switch {
	case ok && batches && shared != "":
		m.Per = "batch " + shared
	case ok && !batches && number(shared) != 1:
		m.Per = shared
	case !ok && batches && !s.Draft.Uses(draft.Quantity):
		s.notice("the batches of %s differ in size, and a machine has one size: give it on the line", quote(m.Name))
	case !ok && batches:
		s.scale(i, func(j int) float64 {
			quantity := number(s.Draft.Jobs[j].Quantity)
			return math.Ceil(quantity / number(cmp.Or(bases[j], s.Draft.Jobs[j].Quantity)))
		})
		s.notice("the batches of %s differ in size, so each time there is that of all the order's batches", quote(m.Name))
	case !ok:
		common := 1.0
		for _, base := range bases {
			common = commonMultiple(common, number(base))
		}
		m.Per = formatNumber(common)
		s.scale(i, func(j int) float64 { return common / number(bases[j]) })
	}
}

// commonMultiple returns the least one of two whole numbers, or else the larger.
func commonMultiple(a, b float64) float64 {
	const most = 1e6
	x, y := a, b
	for y >= 1 {
		x, y = y, math.Mod(x, y)
	}
	if y != 0 || a/x*b > most {
		return max(a, b)
	}
	return a / x * b
}

// scale multiplies the time of each job on machine i.
func (s *speller) scale(i int, factor func(job int) float64) {
	for j := range s.Draft.Jobs {
		text := &s.Draft.Jobs[j].Times[i]
		if factor(j) == 1 || *text == "" {
			continue
		}
		if v, err := draft.ParseTime(*text, s.unit); err == nil {
			*text = formatNumber(v * factor(j))
		}
	}
}

func formatNumber(v float64) string { return strconv.FormatFloat(math.Round(v*1e6)/1e6, 'f', -1, 64) }

// notePer tells how the times that are not for one piece are read, once for each way.
func (s *speller) notePer() {
	var ways []string
	machines, first := map[string][]string{}, map[string]*column{}
	for i, m := range s.Draft.Machines {
		c := s.sources[i].column
		if m.Per == "" && c.givenUnit == "" && !c.needsQuantity() && words.MayHideMeasure(c.header) && !s.warned[c] {
			s.warned[c] = true
			s.guess("column-unit", answers(s.t.key(c), "pcs/h", "min/order"),
				"%s is read as the time for one piece, though its header may say something else", s.t.describe(c))
		}
		if m.Per == "" || c.givenUnit != "" {
			continue
		}
		if first[m.Per] == nil {
			ways, first[m.Per] = append(ways, m.Per), c
		}
		machines[m.Per] = append(machines[m.Per], quote(m.Name))
	}
	for _, per := range ways {
		c, names := first[per], list(machines[per])
		plain := answers(s.t.key(c), cmp.Or(c.timeUnit(), s.unit, engine.Minutes))
		switch {
		case per == "rate":
			s.guess("column-unit", plain, "the numbers of %s are read as a rate for an hour", names)
		case per == "rate/min":
			s.guess("column-unit", plain, "the numbers of %s are read as a rate for a minute", names)
		case per == "order":
			s.guess("column-unit", plain, "the times of %s count once for an order, whatever its quantity", names)
		case startsWithDigit(per):
			s.guess("column-unit", plain, "the times of %s are for %s pieces", names, per)
		default:
			s.guess("column-unit", plain, "the times of %s count for each batch of %s that is begun",
				names, strings.TrimPrefix(per, "batch "))
		}
	}
}
