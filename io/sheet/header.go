package sheet

import (
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// splitHeaders moves the leading lines that are no jobs from the body to the headers.
func (t *table) splitHeaders() {
	for len(t.body) > 1 && t.isHeader(t.body[0]) {
		t.headers, t.body = append(t.headers, t.body[0]), t.body[1:]
	}
}

func (t *table) lastHeader() []cells.Cell {
	if len(t.headers) == 0 {
		return nil
	}
	return t.line(t.headers[len(t.headers)-1])
}

func (t *table) isHeader(line int) bool {
	all, first := t.line(line), len(t.headers) == 0
	if !first && isUnitLine(all) && !slices.ContainsFunc(all, isAmount) {
		return true // a dash among units is not a time of zero
	}
	if !slices.ContainsFunc(all, isValue) {
		isCaption := !first && len(all) > 1 && !isEmpty(all[0]) && distinct(all) == 1 && t.jobsIn == JobsInRows
		// A line with no name, above lines that have one, is no job.
		if !first && isEmpty(all[0]) && !isEmpty(t.at(t.body[len(t.body)/2], t.columns[0])) && distinct(all) > 1 {
			return true
		}
		return !isCaption && (!t.hasFullHeader() || t.jobsIn == JobsInColumns || t.namesMachines(all))
	}
	if t.hasFullHeader() || slices.ContainsFunc(t.lastHeader(), isValue) {
		return false
	}
	return t.isTextOverNumbers(all) || t.isNumberedHeader(all)
}

// isTextOverNumbers recognises a header such as "Job, Saw, 2040, Drill".
func (t *table) isTextOverNumbers(all []cells.Cell) bool {
	over, numeric := 0, 0
	for k, c := range t.columns {
		if !isValue(t.at(t.body[1], c)) || !isValue(t.at(t.body[len(t.body)/2], c)) {
			continue
		}
		numeric++
		if all[k].Kind == cells.Text {
			over++
		}
	}
	return over > 1 && 2*over > numeric
}

var cornerMeanings = []words.Meaning{words.Job, words.Machine, words.Step, words.Label, words.Time}

// isNumberedHeader recognises machines that are known by their numbers.
func (t *table) isNumberedHeader(all []cells.Cell) bool {
	corner := all[0]
	numbers := slices.DeleteFunc(slices.Clone(all), func(c cells.Cell) bool { return !isAmount(c) })
	if distinct(numbers) < len(numbers) {
		return false
	}
	_, number := words.Stem(corner.Text)
	switch {
	case isEmpty(corner):
		below := t.down(t.columns[0])[1:]
		named := !slices.ContainsFunc(below, isEmpty) && (below[0].Kind == cells.Text || rising(numbers))
		return numbered(numbers) || numbered(below) || named
	case corner.Kind != cells.Text:
		return numbered(numbers) && (len(numbers) > 3 || len(numbers) == 3 && corner.Text == "0")
	case number != "":
		return false
	case slices.Contains(cornerMeanings, words.Of(corner.Text)):
		return true
	case len(numbers) > 1 && len(t.body) > 2 && dwarfs(numbers, t.longestNumber(t.body[1:], t.columns)):
		return true
	}
	_, nextNumber := words.Stem(t.at(t.body[1], t.columns[0]).Text)
	return numbered(numbers) && (len(numbers) > 3 || nextNumber != "" || strings.ContainsAny(corner.Text, `/\`))
}

// hasFullHeader reports whether the last header line leaves nothing to be
// named, so that a line of text below it is a job with faults.
func (t *table) hasFullHeader() bool {
	last := t.lastHeader()
	if last == nil {
		return false
	}
	rest := last[min(1, len(last)-1):]
	return isUnitLine(last) || 4*distinct(rest) > 3*len(rest)
}

// namesMachines reports whether a line is a second header, such as names below numbers.
func (t *table) namesMachines(all []cells.Cell) bool {
	corner := words.Of(all[0].Text)
	if !isEmpty(all[0]) && all[0].Text == t.lastHeader()[0].Text {
		return true // the corner is merged over both
	}
	headed := isEmpty(all[0]) || corner == words.Job || corner == words.Label
	return distinct(all) >= len(all)-1 && (headed || words.Names(all[len(all)-1].Text) == words.Machine)
}

func isUnitLine(all []cells.Cell) bool {
	units, times, filled := 0, 0, 0
	for _, c := range all[min(1, len(all)-1):] {
		if isEmpty(c) || c.Kind == cells.Dash {
			continue
		}
		filled++
		m := words.MeasureOf(c.Text)
		if m.Kind != words.NoMeasure {
			units++
		}
		if m.IsTime() {
			times++
		}
	}
	return 2*units > filled && times > 0
}
