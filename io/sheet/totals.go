package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// size is the rough value of a cell, good enough to recognise a sum. A duration counts in minutes.
func size(c cells.Cell) float64 {
	if c.Kind != cells.Amount {
		return 0
	}
	if v, err := strconv.ParseFloat(c.Text, 64); err == nil {
		return v
	}
	amount, ok := value.Amount(c.Text, '.')
	if !ok {
		amount, _ = value.Amount(c.Text, ',')
	}
	v, _ := draft.ParseTime(amount.Text, engine.Minutes) // zero for what is no time
	return v
}

// unitFactors turn a sum into a total in the same unit, or in the next.
var unitFactors = []float64{1, 1.0 / 60, 60, 1.0 / 3600}

// addsUp allows for the rounding of decimals that were saved as shown.
func addsUp(total cells.Cell, sum float64, parts int) bool {
	slack := 1e-9 * sum
	if k := strings.IndexAny(total.Text, ".,"); k >= 0 || sum != math.Trunc(sum) {
		decimals := max(len(total.Text)-k-1, 1)
		slack += min(math.Pow10(-decimals)*float64(parts)/2, sum/100)
	}
	return math.Abs(size(total)-sum) <= slack
}

// sumToward adds up lines, times a factor, to be held against a total. It stops
// far past that, so that each of thousands of lines does not add up all above it.
func (t *table) sumToward(total cells.Cell, c *column, lines []int, factor float64) (sum float64) {
	farPast := 2*size(total) + 1
	for k := 0; k < len(lines) && sum <= farPast; k++ {
		sum += factor * size(t.at(lines[k], c))
	}
	return sum
}

// sumsFit counts the columns of times in which a line is the sum of others, times
// a factor; those in which it is near that; and those in which it is not.
func (t *table) sumsFit(line int, others []int, factor float64) (exact, near, wrong int) {
	for _, c := range t.with(Time) {
		total := t.at(line, c)
		sum := t.sumToward(total, c, others, factor)
		switch fits := addsUp(total, sum, len(others)); {
		case fits && sum > 0:
			exact++
		case fits:
		case math.Abs(size(total)-sum) < sum/4:
			near++
		default:
			wrong++
		}
	}
	return exact, near, wrong
}

// isSumOf reports whether a line is the sum of others in each column of times, and more often than by chance.
func (t *table) isSumOf(line int, others []int, factor float64) bool {
	// Most lines fail in the first column, which spares adding up the rest.
	for _, c := range t.with(Time) {
		if total := t.at(line, c); !addsUp(total, t.sumToward(total, c, others, factor), len(others)) {
			return false
		}
	}
	exact, _, _ := t.sumsFit(line, others, factor)
	return len(others) > 1 && (exact > 1 || exact == 1 && len(others) > 3)
}

// dropTotalLines takes out the lines that are sums, whatever they are called.
func (r *reader) dropTotalLines(t *table) {
	all, start := t.body, 0
	t.body = nil
	ended := false // by the total of all jobs
	for k, line := range all {
		rest := all[k+1:]
		v := isJob
		switch {
		case t.given[line] != "":
		case ended && !t.isNamedLike(line, t.body[len(t.body)-1]):
			v = followsTotal
		case k == 0 && len(rest) > 0:
			v = r.judgeFirst(t, line, rest)
		default:
			v = r.judgeSum(t, line, start, len(rest))
		}
		if v == isJob {
			t.body = append(t.body, line)
			continue
		}
		r.Notices = append(r.Notices, t.leftOut(line, v))
		ended = ended || start == 0 && len(rest) <= mostBelowTotal && len(rest) < len(t.body) && !t.hasNamedTotal(rest)
		start = len(t.body)
	}
	t.countCells()
}

func (t *table) isNamedLike(line, other int) bool {
	name := t.nameOf(line)
	return continues(t.nameOf(other), name) || words.Names(name) == words.Job
}

func (t *table) hasNamedTotal(lines []int) bool {
	return slices.ContainsFunc(lines, func(line int) bool { return words.Has(t.label(line), words.Total) })
}

func (t *table) nameOf(line int) string {
	if c := t.first(Name); c != nil {
		return t.at(line, c).Text
	}
	return ""
}

// isMarkedTotal reports whether a line has the word total in its name, or no name among jobs that have one.
func (t *table) isMarkedTotal(line int) bool {
	name := t.nameOf(line)
	return t.first(Name) != nil && (name == "" || !value.IsWhole(name) && words.Has(name, words.Total))
}

// judgeFirst finds a total that stands above the jobs.
func (r *reader) judgeFirst(t *table, line int, rest []int) verdict {
	if t.first(Name) == nil || t.isNamedLike(line, rest[0]) || !t.isSumOf(line, rest, 1) {
		return isJob
	}
	if t.isMarkedTotal(line) || len(rest) > 2 || len(t.with(Time)) > 2 {
		return isSum
	}
	return isJob
}

// judgeSum judges a line below the jobs so far, whose last section begins at start.
func (r *reader) judgeSum(t *table, line, start, below int) verdict {
	marked := t.isMarkedTotal(line)
	if !marked && below > mostBelowTotal || len(t.body) == 0 {
		return isJob
	}
	sections := [][]int{t.body[start:]}
	if start > 0 && below <= mostBelowTotal {
		sections = append(sections, t.body)
	}
	for _, others := range sections {
		if marked && t.isNamedSum(line, others) {
			return isSum
		}
		if v := t.sumVerdict(line, others, below); v != isJob {
			return r.judgeUnmarked(t, line, v, below)
		}
	}
	if below <= mostBelowTotal && t.isMean(line) {
		return isMean
	}
	if name := t.nameOf(line); marked && name != "" && below <= mostBelowTotal {
		r.guess("row", answers(t.lineKey(line), IgnoredRow),
			"%s is read as a job, as its numbers are not the sum of the others", t.describeLine(line))
	}
	return isJob
}

// isMean reports whether a line is the mean of the jobs so far, which differ from it and have numbers in their names.
func (t *table) isMean(line int) bool {
	last := t.body[len(t.body)-1]
	differs := func(c *column) bool { return size(t.at(line, c)) != size(t.at(last, c)) }
	return len(t.body) > 2 && countDigits(t.nameOf(line)) == 0 && countDigits(t.nameOf(last)) > 0 &&
		slices.ContainsFunc(t.with(Time), differs) && t.isSumOf(line, t.body, 1/float64(len(t.body)))
}

// isNamedSum needs less of a line that is called a total: it may be that of one job, or out of date.
func (t *table) isNamedSum(line int, others []int) bool {
	exact, near, wrong := t.sumsFit(line, others, 1)
	if t.nameOf(line) == "" && !words.Has(t.label(line), words.Total) {
		return t.isSumOf(line, others, 1)
	}
	return wrong == 0 && exact > 0 && (near == 0 || len(others) > 1 && exact >= near)
}

func (t *table) sumVerdict(line int, others []int, below int) verdict {
	factors := unitFactors
	if below > mostBelowTotal {
		factors = factors[:len(factors)-1] // hours of seconds would add up every line above
	}
	k := slices.IndexFunc(factors, func(factor float64) bool { return t.isSumOf(line, others, factor) })
	switch {
	case k < 0:
		return isJob
	case k == 0:
		return isSum
	}
	return isScaledSum
}

// judgeUnmarked judges a sum that may also be a job.
func (r *reader) judgeUnmarked(t *table, line int, v verdict, below int) verdict {
	named := t.first(Name) != nil
	inSeries := named && continues(t.nameOf(t.body[len(t.body)-1]), t.nameOf(line))
	switch {
	case v == isScaledSum && named && !inSeries:
		return v
	case v == isScaledSum, len(t.body) < 3 && len(t.with(Time)) < 3, below > 0 && (inSeries || !named):
		return isJob // as often by chance
	case inSeries || r.options.Range != "":
		r.guess("row", answers(t.lineKey(line), IgnoredRow),
			"%s is read as a job, though it is the sum of the others", t.place(line))
		return isJob
	}
	return v
}

const mostBelowTotal = 6

// foot returns the line that is labelled as the table's only total if what follows it are no jobs,
// or else the last line.
func (t *table) foot() int {
	for k := max(len(t.body)-mostBelowTotal-1, 2); k < len(t.body); k++ {
		if t.wholeLabel(t.body[k]) == words.Total && t.isLastTotal(t.body[k]) {
			return t.body[k]
		}
	}
	return t.body[len(t.body)-1]
}

// isLastTotal tells the total of all jobs from that of a section, which jobs follow.
func (t *table) isLastTotal(line int) bool {
	k, _ := slices.BinarySearch(t.body, line)
	if below := len(t.body) - k - 1; below > mostBelowTotal || below >= k {
		return false
	}
	return !slices.ContainsFunc(t.body, func(other int) bool {
		label := t.label(other)
		likeJob := func() bool {
			return label == "" || continues(t.label(t.body[k-1]), label) || words.Names(label) != words.Unknown
		}
		return other != line && t.wholeLabel(other) == words.Total || other > line && likeJob()
	})
}

// isLargest reports whether no job above a line has a larger number in any column.
func (t *table) isLargest(line int) bool {
	for _, c := range t.columns {
		if !c.isNumeric() || !isAmount(t.at(line, c)) {
			continue
		}
		for _, other := range t.body[:slices.Index(t.body, line)] {
			if size(t.at(other, c)) > size(t.at(line, c)) && t.wholeLabel(other) == words.Unknown {
				return false
			}
		}
	}
	return true
}
