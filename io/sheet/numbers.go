package sheet

import (
	"slices"

	"flowshop/internal/text/words"
)

// isAmongTimes reports whether columns of times stand on both sides.
func (t *table) isAmongTimes(k int) bool {
	times := func(c *column) bool {
		return c.role == Time || c.role == "" && c.isNumeric() && (c.meaning == words.Unknown || c.meaning == words.Trade)
	}
	return slices.ContainsFunc(t.columns[:k], times) && slices.ContainsFunc(t.columns[k+1:], times)
}

var notTimes = []words.Meaning{
	words.Total, words.Statistic, words.Aside, words.Job, words.Label, words.Priority, words.Line,
	words.Capacity, words.Count, words.Transfer, words.Base,
}

// assignNumbers gives a role to a column of numbers by its header.
func (t *table) assignNumbers(c *column, series string) {
	suspect := c.isField() || slices.Contains(notTimes, c.meaning)
	switch {
	case c.measure.Kind == words.NotTime:
		t.keepAside(c, "%s is kept as text, as its unit is no time", Time)
	case t.isBooked(c):
		t.keepAside(c, "%s is kept as text, as it holds the actual times beside those of the plan", Time)
	case inSeries(c, series) && c.meaning != words.Aside:
		c.set(Time, byHeader)
	case c.meaning == words.Priority && t.first(Weight) == nil:
		t.assignPriority(c)
	case c.isField() && t.isMisnamed(c):
		t.assume(c, Time, "%s is read as a machine, as it holds numbers", fieldRoles[c.meaning])
	case suspect && (t.mayBeStation(c) || t.isMeasuredLikeMachines(c)):
		t.assume(c, Time, "%s is read as a machine, though its header may mean something else", Text)
	case c.meaning == words.Total:
		t.assume(c, Ignored, "%s is left out as a total", Time)
	case c.meaning == words.Statistic:
		t.assume(c, Ignored, "%s is left out as a summary", Time)
	case suspect:
		t.keepAside(c, "%s is kept as text, not as a machine", Time)
	case c.header == "" && len(t.headers) > 0 && 2*c.filled < len(t.body):
		t.assume(c, Ignored, "%s is left out as it has no header and few numbers", Time)
	case c.header == "" && len(t.headers) > 0:
		t.assume(c, Time, "%s is read as a machine, though it has no header", Ignored)
	default:
		t.assignMachine(c, series)
	}
}

// isBooked recognises "Saw actual" beside "Saw" or "Saw plan".
func (t *table) isBooked(c *column) bool {
	isPlanned := func(o *column) bool {
		shared := slices.ContainsFunc(words.Split(c.header), func(word string) bool { return words.Mentions(o.header, word) })
		return shared && o.isNumeric() && !words.IsActual(o.header)
	}
	return words.IsActual(c.header) && slices.ContainsFunc(t.columns, isPlanned)
}

// assignPriority needs its notice, since many factories give the first priority the lowest number.
func (t *table) assignPriority(c *column) {
	t.assume(c, Weight, "%s is read as the weight: lateness counts more where it is higher", Ignored)
}

// mayBeStation reports whether only one word speaks against a header, as in "End
// mill". That drops nothing, unless the machine has a column of its own: "End Saw".
func (t *table) mayBeStation(c *column) bool {
	if words.Exact(c.header) != words.Unknown || words.IsPrice(c.written) || len(c.groups) > 0 {
		return false
	}
	aboutAnother := slices.ContainsFunc(t.columns, func(other *column) bool {
		return other != c && other.isNumeric() && words.Mentions(c.header, other.header)
	})
	among := t.isAmongTimes(slices.Index(t.columns, c))
	unknownTotal := among && c.meaning == words.Total && !words.Has(c.header, words.Time)
	timed := c.measure.IsTime() && c.meaning == words.Aside &&
		(words.Whole(c.header) == words.Unknown || c.measure.Kind == words.Rate)
	return !aboutAnother && (words.Has(c.header, words.Trade) || unknownTotal || timed)
}

// isMeasuredLikeMachines tells "Drawing (m/min)" beside "Stranding (m/min)" from the number of a drawing.
func (t *table) isMeasuredLikeMachines(c *column) bool {
	alike := func(o *column) bool {
		return o.measure == c.measure && (o.meaning == words.Unknown || o.meaning == words.Trade)
	}
	return c.meaning == words.Aside && c.needsQuantity() && !words.IsPrice(c.written) &&
		slices.ContainsFunc(t.columns, alike)
}

// assignMachine takes a headed column of numbers for a machine, and tells of any doubt.
func (t *table) assignMachine(c *column, series string) {
	hints := words.Hints(c.header)
	outsider := series != noSeries && !looksLikeMachine(c, series) && t.outsiders(series) < 3
	switch {
	case len(hints) > 0 && t.first(fieldRoles[hints[0]]) == nil:
		t.assume(c, Time, "%s is read as a machine, though its header hints at something else", fieldRoles[hints[0]])
	case words.MayBeWait(c.header) && t.isAmongTimes(slices.Index(t.columns, c)):
		t.assume(c, Time, "%s is read as a machine, which takes one job at a time", Wait)
	case outsider && len(c.groups) == 0, words.Exact(c.header) == words.Time && t.headed(words.Trade) != nil:
		t.assume(c, Time, "%s is read as a machine, though it is not named like the others", Ignored)
	default:
		c.set(Time, "it holds numbers")
	}
}

// outsiders counts the columns of numbers that nothing marks as machines or as anything else.
func (t *table) outsiders(series string) int {
	n := 0
	for _, c := range t.columns {
		if c.isNumeric() && c.role != Name && c.meaning == words.Unknown && !looksLikeMachine(c, series) {
			n++
		}
	}
	return n
}
