package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// unitNote is what a header or a caption says about the times.
type unitNote struct {
	unit           engine.Unit
	minutesSeconds bool // 1:30 is a minute and a half
	hoursMinutes   bool // 1:30 is said to be an hour and a half, which is also the custom
}

// splitHeaders moves the leading lines that are no jobs from the body to the headers.
func (t *table) splitHeaders() {
	for len(t.body) > 1 && t.isHeader(t.body[0]) {
		t.headers, t.body = append(t.headers, t.body[0]), t.body[1:]
	}
}

func (t *table) isHeader(line int) bool {
	all := t.line(line)
	if len(t.headers) > 0 && isUnitLine(all) && !slices.ContainsFunc(all, func(c cells.Cell) bool { return c.Kind == cells.Amount }) {
		return true // a dash among units is not a time of zero
	}
	if !slices.ContainsFunc(all, isValue) {
		if len(t.headers) > 0 && len(all) > 1 && all[0].Kind != cells.Empty && distinct(all) == 1 && t.jobsIn == JobsInRows {
			return false
		}
		return !t.hasFullHeader() || t.jobsIn == JobsInColumns || t.namesMachines(all)
	}
	if t.hasFullHeader() || len(t.headers) > 0 && slices.ContainsFunc(t.line(t.headers[len(t.headers)-1]), isValue) {
		return false
	}
	return t.isTextOverNumbers(all) || t.isNumberedHeader(all)
}

// isTextOverNumbers recognises a header such as "Job, Saw, 2040, Drill".
func (t *table) isTextOverNumbers(all []cells.Cell) bool {
	over, numeric := 0, 0
	for k, c := range t.columns {
		if isValue(t.at(t.body[1], c)) && isValue(t.at(t.body[len(t.body)/2], c)) {
			if numeric++; all[k].Kind == cells.Text {
				over++
			}
		}
	}
	return over > 1 && 2*over > numeric
}

// isNumberedHeader recognises machines that are known by their numbers.
func (t *table) isNumberedHeader(all []cells.Cell) bool {
	corner := all[0]
	numbers := slices.DeleteFunc(slices.Clone(all), func(c cells.Cell) bool { return c.Kind != cells.Amount })
	if distinct(numbers) < len(numbers) {
		return false
	}
	_, number := words.Stem(corner.Text)
	switch meaning := words.Of(corner.Text); {
	case corner.Kind == cells.Empty:
		below := t.down(t.columns[0])[1:]
		return numbered(numbers) || numbered(below) || !slices.ContainsFunc(below, func(c cells.Cell) bool { return c.Kind == cells.Empty }) && (below[0].Kind == cells.Text || rising(numbers))
	case corner.Kind != cells.Text:
		return numbered(numbers) && (len(numbers) > 3 || len(numbers) == 3 && corner.Text == "0")
	case number == "" && slices.Contains([]words.Meaning{words.Job, words.Machine, words.Step, words.Label, words.Time}, meaning):
		return true
	}
	if number == "" && len(numbers) > 1 && len(t.body) > 2 && dwarfs(numbers, t.longestNumber(t.body[1:], t.columns)) {
		return true
	}
	_, nextNumber := words.Stem(t.at(t.body[1], t.columns[0]).Text)
	return numbered(numbers) && number == "" && (len(numbers) > 3 || nextNumber != "" || strings.ContainsAny(corner.Text, `/\`))
}

// hasFullHeader reports whether the last header line leaves nothing to be
// named, so that a line of text below it is a job with faults.
func (t *table) hasFullHeader() bool {
	if len(t.headers) == 0 {
		return false
	}
	last := t.line(t.headers[len(t.headers)-1])
	rest := last[min(1, len(last)-1):]
	return isUnitLine(last) || 4*distinct(rest) > 3*len(rest)
}

// namesMachines reports whether a line is a second header, such as names below numbers.
func (t *table) namesMachines(all []cells.Cell) bool {
	return distinct(all) >= len(all)-1 && (all[0].Kind == cells.Empty || words.Of(all[0].Text) == words.Job || words.Of(all[0].Text) == words.Label ||
		words.Names(all[len(all)-1].Text) == words.Machine)
}

func isUnitLine(all []cells.Cell) bool {
	units, filled := 0, 0
	for _, c := range all[min(1, len(all)-1):] {
		if c.Kind != cells.Empty {
			filled++
		}
		if words.Unit(c.Text) != engine.NoUnit {
			units++
		}
	}
	return 2*units > filled
}

// nameColumns gives each column its lowest header, with the one above where
// that tells two apart.
func (t *table) nameColumns() {
	above := make([]string, len(t.columns))
	complete := false // the line above names every column
	for _, line := range t.headers {
		all := t.line(line)
		units, group := len(t.headers) > 1 && isUnitLine(all), ""
		for k, c := range t.columns {
			text := all[k].Text
			if units {
				c.unit.unit = cmp.Or(words.Unit(text), c.unit.unit)
				continue
			}
			if text == "" || text == c.header {
				continue
			}
			if goesOn(c.header, text, complete) {
				c.header += " " + text
				continue
			}
			// A group's name stands over its first column alone.
			if c.header != "" {
				group = c.header
			}
			above[k] = group
			c.unit.unit = cmp.Or(words.UnitIn(group), c.unit.unit)
			c.header = text
		}
		complete = distinct(all) == len(all)
	}
	t.tellApart(above)
}

// tellApart reads each header, with the name of the group above it where it needs one.
func (t *table) tellApart(above []string) {
	uses := map[string]int{}
	for _, c := range t.columns {
		uses[c.header]++
	}
	for k, c := range t.columns {
		group := words.Of(above[k])
		if above[k] != "" && uses[c.header] > 1 && words.Of(c.header) == words.Time && group != words.Time {
			c.readHeader() // for its unit
			c.header, above[k] = above[k], ""
		}
		if above[k] != "" && c.header != "" && (uses[c.header] > 1 || group == words.Setup) && group != words.Time {
			c.header = above[k] + " " + c.header
		}
		c.readHeader()
		if (group == words.Aside || group == words.Setup) && uses[strings.TrimPrefix(c.header, above[k]+" ")] > 1 {
			c.meaning = words.Aside
		}
	}
}

// goesOn reports whether a header is broken over two lines, as "Due" and "Date" are.
func goesOn(upper, lower string, complete bool) bool {
	_, isField := fieldRoles[words.Of(upper)]
	first, _ := utf8.DecodeRuneInString(lower)
	return upper != "" && (isField && words.Exact(upper+" "+lower) == words.Of(upper) || complete && unicode.IsLower(first))
}

// readLetters knows the r, d and w of textbooks, beside numbered machines.
func (t *table) readLetters() {
	letters := map[string]words.Meaning{"j": words.Job, "r": words.Release, "d": words.Due, "w": words.Weight, "q": words.Quantity}
	numbered := 0
	for _, c := range t.columns {
		if _, known := letters[strings.ToLower(c.header)]; len(c.header) == 1 && !known && c != t.columns[0] {
			return
		}
		if _, number := words.Stem(c.header); number != "" {
			numbered++
		}
	}
	for k, c := range t.columns {
		if m, known := letters[strings.ToLower(c.header)]; known && numbered > 1 && (m == words.Job) == (k == 0) {
			c.meaning, c.byLetter = m, true
		}
	}
}

var (
	minutesSeconds = regexp.MustCompile(`(?i)[(\[]?\b(mm?|min):(ss?|sec)\b[)\]]?`)
	hoursMinutes   = regexp.MustCompile(`(?i)[(\[]?\b(hh?|std):(mm|min)(:ss)?\b[)\]]?`)
)

func (c *column) readHeader() {
	c.header = strings.TrimSpace(strings.TrimSuffix(c.header, ":"))
	if name := hoursMinutes.ReplaceAllString(c.header, ""); name != c.header {
		c.header, c.unit.hoursMinutes = strings.TrimSpace(name), true
	} else if name := minutesSeconds.ReplaceAllString(c.header, ""); name != c.header {
		c.header, c.unit.minutesSeconds = strings.TrimSpace(name), true
	}
	name, unit := words.CutUnit(c.header)
	c.meaning = words.Of(c.header)
	if c.meaning == words.Time && unit == engine.NoUnit {
		unit = words.Unit(name)
	}
	c.header, c.unit.unit = name, cmp.Or(unit, c.unit.unit)
}
