package sheet

import (
	"slices"
	"strings"

	"flowshop/internal/text/words"
)

// fewLines is how many at the end of a table may be no jobs, and the fewest jobs that show what is usual.
const fewLines = 3

// dropBareLines takes out the first and last few lines that lack all that the jobs have beside
// their times, such as a quantity and a date. They say something about the machines.
func (r *reader) dropBareLines(t *table) {
	usual := slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool {
		_, isField := draftFields[c.role]
		return !isField && c.role != Text || c.filled < max(len(t.body)-fewLines, len(t.body)/2+1, fewLines)
	})
	all := t.body
	t.body = slices.DeleteFunc(slices.Clone(all), func(line int) bool {
		if line > all[0] && line < all[max(len(all)-fewLines, 0)] || t.given[line] != "" || !t.isBare(line, usual) {
			return false
		}
		if _, taken := t.settings[CountRow]; !taken && t.holdsFewMachines(line) {
			t.settings[CountRow] = line
			r.guess("row", answers(t.lineKey(line), IgnoredRow, JobRow), settingSentences[CountRow], t.describeLine(line))
		} else {
			r.guess("row", answers(t.lineKey(line), JobRow, SetupRow, WaitRow),
				"%s is left out, as it lacks what the jobs have beside their times", t.describeLine(line))
		}
		return true
	})
	t.countCells()
}

// isBare reports whether a line has only a label in the columns that jobs fill, and that unlike the name of one.
func (t *table) isBare(line int, usual []*column) bool {
	label, lacking := t.label(line), 0
	for _, c := range usual {
		if text := t.at(line, c).Text; text == "" {
			lacking++
		} else if text != label {
			return false
		}
	}
	numbered := countDigits(t.nameOf(t.body[len(t.body)/2])) > 0
	return label != "" && countDigits(label) == 0 && lacking > 0 && (numbered || t.nameOf(line) == "")
}

// holdsFewMachines reports whether each time of a line could count the machines of a stage, and some count one.
func (t *table) holdsFewMachines(line int) bool {
	const most = 9
	var counts []int
	for _, c := range t.with(Time) {
		n, _ := machineCount(t.at(line, c).Text) // 0 for what is none
		counts = append(counts, n)
	}
	return len(counts) > 1 && slices.Min(counts) == 1 && slices.Max(counts) <= most
}

// questionLines asks about the first and last few jobs whose name or numbers do
// not fit the others: they may say something about the machines.
func (r *reader) questionLines(t *table) {
	if t.first(Name) == nil || len(t.body) < fewLines || len(t.with(Time)) < 2 {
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
	usual, numbered := median(medians), len(plain) <= fewLines && 2*len(plain) < len(t.body)
	for k, line := range t.body {
		if k > 0 && k < len(t.body)-fewLines {
			continue
		}
		told := slices.ContainsFunc(r.Notices, func(n Notice) bool { return strings.HasPrefix(n.Value, t.lineKey(line)+"=") })
		if len(t.nameOf(line)) <= 2 || told || t.given[line] != "" || !slices.Contains(plain, line) {
			continue
		}
		if numbered || t.hasOddNumbers(line, usual) {
			r.guess("row", t.otherRoles(line), "%s is read as a job, though it is unlike the others", t.describeLine(line))
		}
	}
}

// hasOddNumbers reports whether a line seems to count machines, or is far above the usual time.
func (t *table) hasOddNumbers(line int, usual float64) bool {
	own := t.medianOfLine(line)
	small := own == 1 && usual > 2 || own > 0 && own*oddScale <= usual
	ofMachines := line == t.body[0] && words.Has(t.nameOf(line), words.Machine)
	return t.holdsCounts(line) && (small || ofMachines) || usual > 0 && own >= usual*oddScale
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
