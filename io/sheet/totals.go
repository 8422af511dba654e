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

// size is the rough value of a cell, good enough to recognise a sum.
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

// addsUp allows for the rounding of decimals that were saved as shown.
func addsUp(total cells.Cell, sum float64, parts int) bool {
	slack := 1e-9 * sum
	if k := strings.IndexAny(total.Text, ".,"); k >= 0 || sum != math.Trunc(sum) {
		decimals := max(len(total.Text)-k-1, 1)
		slack += min(math.Pow10(-decimals)*float64(parts)/2, sum/100)
	}
	return math.Abs(size(total)-sum) <= slack
}

// isSumOf reports whether a line is the sum of others in each column of times.
func (t *table) isSumOf(line int, others []int) bool {
	checked := 0
	for _, c := range t.columns {
		if c.role != Time && (c.role != "" || !c.isNumeric() || c.meaning == words.Job || c.meaning == words.Due || t.at(line, c).Kind != cells.Amount) {
			continue
		}
		sum := 0.0
		for _, other := range others {
			sum += size(t.at(other, c))
		}
		if !addsUp(t.at(line, c), sum, len(others)) {
			return false
		}
		if sum > 0 {
			checked++
		}
	}
	return len(others) > 1 && (checked > 1 || checked == 1 && len(others) > 3)
}

// dropTotals takes out the lines and columns that are sums, whatever they are called.
func (r *reader) dropTotals(t *table) {
	r.dropTotalColumns(t)
	r.dropTotalLines(t)
}

func (r *reader) dropTotalLines(t *table) {
	for start, k := 0, 0; k < len(t.body); k++ {
		others, marked := t.summedBy(k, start)
		if others == nil || !marked && !r.isUnmarkedTotal(t, k, others) {
			continue
		}
		const text = "%s is left out as a total: it is the sum of the jobs"
		if marked {
			r.notice(text, t.place(t.body[k]))
		} else {
			r.guess("range", t.area.String(), text, t.place(t.body[k]))
		}
		t.body = slices.Delete(t.body, k, k+1)
		start = k
		k--
	}
}

// nameOf returns the name in line k of the body, and whether the jobs have names.
func (t *table) nameOf(k int) (name string, named bool) {
	c := t.first(Name)
	if c == nil {
		return "", false
	}
	return t.at(t.body[k], c).Text, true
}

// summedBy returns the lines of which line k of the body is the sum, if it stands
// where a total may: those since start, or all. A total is marked by its name, or by having none.
func (t *table) summedBy(k, start int) (others []int, marked bool) {
	name, named := t.nameOf(k)
	marked = named && (name == "" || !value.IsWhole(name) && words.Of(name) == words.Total)
	last, others := k == len(t.body)-1, t.body[start:k]
	if k == 0 && named && !last && words.Names(name) != words.Job {
		if next, _ := t.nameOf(1); continues(name, next) {
			return nil, false
		}
		others = t.body[1:]
	} else if !last && !marked {
		return nil, false
	}
	if t.isSumOf(t.body[k], others) || start > 0 && last && t.isSumOf(t.body[k], t.body[:k]) {
		return others, marked
	}
	return nil, false
}

// isUnmarkedTotal judges a sum that may also be a job.
func (r *reader) isUnmarkedTotal(t *table, k int, others []int) bool {
	if len(others) < 3 && len(t.with(Time)) < 3 {
		return false // as often by chance
	}
	name, named := t.nameOf(k)
	before, _ := t.nameOf(max(k-1, 0))
	if r.options.Range != "" || k > 0 && named && continues(before, name) {
		r.notice("%s is read as a job, though it is the sum of the others", t.place(t.body[k]))
		return false
	}
	return true
}

// continues reports whether two names are of one series, as J4 and J5 or as B and C.
func continues(before, name string) bool {
	if len(before) == 1 && len(name) == 1 {
		return true
	}
	stemBefore, numberBefore := words.Stem(before)
	stem, number := words.Stem(name)
	return stem == stemBefore && number != "" && numberBefore != ""
}

// dropTotalColumns takes out the columns that are the sum of those before them, or of all others.
func (r *reader) dropTotalColumns(t *table) {
	times := t.with(Time)
	if len(times) < 3 || len(t.body) < 2 && len(times) < 4 {
		return
	}
	all, before := make([]partSum, len(t.body)), make([]partSum, len(t.body))
	for _, c := range times {
		t.addColumn(all, c, 1)
	}
	series := t.series()
	for _, c := range times {
		t.addColumn(all, c, -1)
		if c.reason != chosen && (t.isTotalOf(c, all) || len(t.body) > 2 && t.isTotalOf(c, before)) {
			r.Notices = slices.DeleteFunc(r.Notices, func(n Notice) bool { return strings.HasPrefix(n.Value, t.key(c)+"=") })
			if !looksLikeMachine(c, series) {
				r.leaveOut(t, c, "as a total: it is the sum of the machines", Time)
				continue
			}
			r.assume(t, c, Time, "a machine, though it is the sum of others", Ignored)
		}
		t.addColumn(all, c, 1)
		t.addColumn(before, c, 1)
	}
}

// partSum is the sum of some times of a job, with how many of them are not zero.
type partSum struct {
	sum   float64
	parts int
}

func (t *table) addColumn(sums []partSum, c *column, sign int) {
	for k, line := range t.body {
		if v := size(t.at(line, c)); v > 0 {
			sums[k].sum, sums[k].parts = sums[k].sum+float64(sign)*v, sums[k].parts+sign
		}
	}
}

// isTotalOf allows for a total of all pieces, one in another unit and, in a
// longer table, a few totals that were not kept up.
func (t *table) isTotalOf(c *column, sums []partSum) bool {
	pieces := []*column{nil}
	if quantity := t.first(Quantity); quantity != nil {
		pieces = append(pieces, quantity)
	}
	for _, quantity := range pieces {
		for _, factor := range []float64{1, 1.0 / 60, 60} {
			right, wrong := 0, 0
			for k := 0; k < len(t.body) && 4*wrong <= len(t.body); k++ {
				want := sums[k].sum * factor
				if quantity != nil {
					want *= size(t.at(t.body[k], quantity))
				}
				switch cell := t.at(t.body[k], c); {
				case isEmpty(cell) && k > 1 && k == len(t.body)-1: // where it meets a line of totals
				case !addsUp(cell, want, sums[k].parts):
					wrong++
				case sums[k].parts > 1:
					right++
				}
			}
			if right > 0 && wrong == 0 || right >= 4*wrong && right >= 4 {
				return true
			}
		}
	}
	return false
}
