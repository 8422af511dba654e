package sheet

import (
	"slices"
	"strings"

	"flowshop/internal/text/words"
)

// questionLines asks about the first and last few jobs whose name or numbers do
// not fit the others: they may say something about the machines.
func (r *reader) questionLines(t *table) {
	const few = 3
	if t.first(Name) == nil || len(t.body) < few || len(t.with(Time)) < 2 {
		return
	}
	var plain []int // the lines with no digit in their name
	var medians []float64
	for _, line := range t.body {
		if countDigits(t.nameOf(line)) == 0 {
			plain = append(plain, line)
		}
		if len(medians) < 100 {
			medians = append(medians, t.medianOfLine(line))
		}
	}
	usual, numbered := median(medians), len(plain) <= few && 2*len(plain) < len(t.body)
	for k, line := range t.body {
		if k > 0 && k < len(t.body)-few {
			continue
		}
		told := slices.ContainsFunc(r.Notices, func(n Notice) bool { return strings.HasPrefix(n.Value, t.lineKey(line)+"=") })
		if len(t.nameOf(line)) < few || told || t.given[line] != "" || !slices.Contains(plain, line) {
			continue
		}
		own := t.medianOfLine(line)
		small := own == 1 && usual > 2 || own > 0 && own*oddScale <= usual
		likeCounts := t.holdsCounts(line) && (small || k == 0 && words.Has(t.nameOf(line), words.Machine))
		if numbered || likeCounts || usual > 0 && own >= usual*oddScale {
			r.guess("row", t.otherRoles(line), "%s is read as a job, though it is unlike the others", t.describeLine(line))
		}
	}
}

func (t *table) otherRoles(line int) string {
	if t.holdsCounts(line) {
		return answers(t.lineKey(line), IgnoredRow, CountRow)
	}
	return answers(t.lineKey(line), IgnoredRow, SetupRow)
}

func (t *table) medianOfLine(line int) float64 {
	var sizes []float64
	for _, c := range t.with(Time) {
		if v := size(t.at(line, c)); v > 0 {
			sizes = append(sizes, v)
		}
	}
	return median(sizes)
}
