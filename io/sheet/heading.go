package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// heading is what the lines of the header say about a column.
type heading struct {
	header  string // without its unit and count
	written string // with them
	meaning words.Meaning
	measure words.Measure
	groups  []string // the names above the header, the nearest last
	count   int      // of machines: "Oven (x2)"

	sureCount      bool // not so in "Oven (2 pcs)"
	byLetter       bool // its meaning rests on one letter, as in a textbook
	minutesSeconds bool // 1:30 is a minute and a half
	hoursMinutes   bool // 1:30 is said to be an hour and a half, which is also the custom
}

// group returns the name that stands directly above the header, if any.
func (h *heading) group() string {
	if len(h.groups) == 0 {
		return ""
	}
	return h.groups[len(h.groups)-1]
}

// isField reports whether the header is that of a quantity, a date or another field of a job.
func (h *heading) isField() bool { return isFieldMeaning(h.meaning) }

// headsNames reports whether the header is such as "Order" or "No.".
func (h *heading) headsNames() bool { return h.meaning == words.Job || h.meaning == words.Label }

// headsMachines reports whether the header is the bare word for a machine or a step.
func (h *heading) headsMachines() bool { return h.meaning == words.Machine || h.meaning == words.Step }

// headsOrders reports whether the header names orders, and not what they are for.
func (h *heading) headsOrders() bool { return h.meaning == words.Job && !words.IsArticle(h.header) }

// timeUnit is the unit of the column's bare numbers, if they are times.
func (h *heading) timeUnit() engine.Unit {
	if h.measure.Kind == words.Rate {
		return engine.NoUnit
	}
	return h.measure.Unit
}

// unitText spells the measure as Options.ColumnUnits takes it.
func (c *column) unitText() string {
	m := c.measure
	unit := cmp.Or(m.Unit, engine.Minutes)
	switch {
	case c.serialDates:
		return dateUnit
	case m.Kind == words.Rate:
		return fmt.Sprint("pcs/", unit)
	case m.Kind == words.PerBatch && m.Count > 0:
		return fmt.Sprint(unit, "/batch ", m.Count)
	case m.Kind == words.PerBatch || m.Kind == words.PerOrder:
		return fmt.Sprint(unit, "/order")
	case m.Count > 1:
		return fmt.Sprint(unit, "/", m.Count)
	}
	return string(m.Unit)
}

// nameColumns gives each column its lowest header, and the names of the groups above that.
func (t *table) nameColumns() {
	for _, c := range t.columns {
		c.heading = heading{}
	}
	var above []cells.Cell
	for _, line := range t.headers {
		all := t.line(line)
		if len(t.headers) > 1 && isUnitLine(all) {
			for k, c := range t.columns {
				c.measure = cmp.Or(words.MeasureOf(all[k].Text), c.measure)
			}
			continue
		}
		t.addHeaderLine(line, above)
		above = all
	}
	t.tellApart()
	t.readLetters()
}

// addHeaderLine puts a line below the header so far, whose last line is above.
func (t *table) addHeaderLine(line int, above []cells.Cell) {
	complete := distinct(above) == len(above)
	merged := false // each group is written out over all its columns
	for k := 1; k < len(above); k++ {
		merged = merged || !isEmpty(above[k]) && above[k].Text == above[k-1].Text
	}
	var groups []string
	for k, c := range t.columns {
		text := t.shown(line, c)
		switch {
		case text == "" || text == c.header:
			groups = nil
			continue
		case c.header != "" && words.MeasureOf(text).IsTime() && words.Of(c.header) != words.Time:
			c.header += " (" + strings.Trim(text, "()[]") + ")"
			groups = nil
			continue
		case goesOn(c.header, text, complete):
			c.header += " " + text
			continue
		case c.header != "" && above[k].Kind != cells.Amount:
			groups = append(slices.Clip(c.groups), c.header)
		case merged || c.header != "" || t.endsSeries(line, k):
			groups = nil
		}
		// Otherwise a group's name stands over its first column alone.
		c.groups, c.header = groups, text
	}
}

// endsSeries reports whether column k is the Pack of "Oven 1, Oven 2, Pack".
func (t *table) endsSeries(line, k int) bool {
	name := func(k int) string { return t.at(line, t.columns[k]).Text }
	return k > 1 && continues(name(k-2), name(k-1)) && !continues(name(k-1), name(k))
}

// tellApart reads each header, with what the groups above it add.
func (t *table) tellApart() {
	uses := map[string]int{}
	for _, c := range t.columns {
		uses[c.header]++
	}
	for _, c := range t.columns {
		repeated, group := uses[c.header] > 1, c.group()
		c.readHeader()
		switch {
		case group == "" || c.header == "" || words.Of(group) == words.Time:
		case repeated && c.meaning == words.Time: // "Time" under "Saw"
			c.header, c.groups = group, c.groups[:len(c.groups)-1]
			c.readHeader()
		case repeated || words.Of(group) == words.Setup:
			own := c.meaning
			c.header = group + " " + c.header
			c.meaning = words.Of(c.header)
			if own == words.Setup || own == words.Wait {
				c.meaning = own
			}
		}
		c.readGroups(repeated)
	}
}

// readGroups takes the measure from a group such as "Pieces an hour", and the
// meaning from one such as "Set-up times" or "Costs".
func (c *column) readGroups(repeated bool) {
	for _, group := range slices.Backward(c.groups) {
		_, measure := words.CutMeasure(group)
		if unit := words.UnitIn(group); !measure.IsTime() && unit != engine.NoUnit {
			measure = words.Measure{Kind: words.Duration, Unit: unit}
		}
		if measure.IsTime() && c.measure.Kind == words.NoMeasure && (!c.isField() || measure.Kind == words.Duration) {
			c.measure = measure
		}
		m := words.Of(group)
		if !c.isField() && (m == words.Setup || m == words.Wait || m == words.Aside && (repeated || words.IsPrice(group))) {
			c.meaning = m
		}
	}
}

// goesOn reports whether a header is broken over two lines, as "Due" and "Date" are.
func goesOn(upper, lower string, complete bool) bool {
	first, _ := utf8.DecodeRuneInString(lower)
	sameField := isFieldMeaning(words.Of(upper)) && words.Exact(upper+" "+lower) == words.Of(upper)
	return upper != "" && (sameField || complete && unicode.IsLower(first))
}

var textbookLetters = map[string]words.Meaning{
	"j": words.Job, "r": words.Release, "d": words.Due, "w": words.Weight, "q": words.Quantity,
}

// readLetters knows the r, d and w of textbooks, beside numbered machines.
func (t *table) readLetters() {
	numbered := 0
	for _, c := range t.columns {
		if _, known := textbookLetters[strings.ToLower(c.header)]; len(c.header) == 1 && !known && c != t.columns[0] {
			return
		}
		if _, number := words.Stem(c.header); number != "" {
			numbered++
		}
	}
	for k, c := range t.columns {
		m, known := textbookLetters[strings.ToLower(c.header)]
		if known && numbered > 1 && (m == words.Job) == (k == 0) {
			c.meaning, c.byLetter = m, true
		}
	}
}

var (
	minutesSeconds = regexp.MustCompile(`(?i)[(\[]?\b(mm?|min):(ss?|sec)\b[)\]]?`)
	hoursMinutes   = regexp.MustCompile(`(?i)[(\[]?\b(hh?|std):(mm|min)(:ss)?\b[)\]]?`)
)

// readHeader takes the count and the measure out of the header, and finds the meaning of the rest.
func (h *heading) readHeader() {
	h.header = strings.TrimSpace(strings.TrimSuffix(h.header, ":"))
	h.written = h.header
	if name := hoursMinutes.ReplaceAllString(h.header, ""); name != h.header {
		h.header, h.hoursMinutes = strings.TrimSpace(name), true
	} else if name := minutesSeconds.ReplaceAllString(h.header, ""); name != h.header {
		h.header, h.minutesSeconds = strings.TrimSpace(name), true
	}
	h.header, h.count, h.sureCount = words.CutCount(h.header)
	name, measure := words.CutMeasure(h.header)
	h.meaning = words.Of(h.header)
	if h.meaning == words.Time && measure.Kind == words.NoMeasure {
		measure = words.MeasureOf(name)
	}
	h.header, h.measure = name, cmp.Or(measure, h.measure)
	if h.measure.Kind == words.NotTime && !h.isField() && !h.countsPieces() {
		h.meaning = words.Aside // as a row of units says
	}
}

func (h *heading) countsPieces() bool {
	return h.meaning == words.Base || h.meaning == words.Transfer || h.meaning == words.Count
}
