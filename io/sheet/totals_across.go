package sheet

import (
	"slices"

	"flowshop/internal/text/words"
)

// dropTotalColumns takes out the columns that are the sum of those before them, or of all others.
func (t *table) dropTotalColumns() {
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
		named := looksLikeMachine(c, series) && c.doubt.Text == ""
		if !c.isSettled() && (t.isTotalOf(c, all, named) || len(t.body) > 2 && t.isTotalOf(c, before, named)) {
			if !named {
				t.assume(c, Ignored, isSumOfMachines, Time)
				continue
			}
			t.assume(c, Time, "%s is read as a machine, though it is the sum of others", Ignored)
		}
		t.addColumn(all, c, 1)
		t.addColumn(before, c, 1)
	}
}

// dropUnsummed finds a first or last column that is no machine, as the total of each job leaves it out.
func (t *table) dropUnsummed() {
	const fewest = 3 // fewer jobs add up by chance
	times, total := t.with(Time), t.headed(words.Total)
	if total == nil && len(times) > 0 && words.Names(times[len(times)-1].header) != words.Machine {
		times, total = times[:len(times)-1], times[len(times)-1]
	}
	if total == nil || total.isSettled() || len(times) < 3 || len(t.body) < fewest || slices.Contains(times, total) {
		return
	}
	sums, series := make([]partSum, len(t.body)), t.series()
	for _, c := range times {
		t.addColumn(sums, c, 1)
	}
	for _, c := range []*column{times[0], times[len(times)-1]} {
		t.addColumn(sums, c, -1)
		isTime := c.isSettled() || c.measure.IsTime() || c.header == "" || c.filled == 0 || looksLikeMachine(c, series)
		if right, wrong := t.countTotals(total, sums, nil, 1); !isTime && right >= fewest && wrong == 0 {
			t.keepAside(c, "%s is kept as text, as the total of each job leaves it out", Time)
			t.assume(total, Ignored, isSumOfMachines, Time)
			return
		}
		t.addColumn(sums, c, 1)
	}
}

const isSumOfMachines = "%s is left out as a total: it is the sum of the machines"

// partSum is the sum of some times of a job, with how many of them are not zero.
type partSum struct {
	sum   float64
	parts int
}

func (t *table) addColumn(sums []partSum, c *column, sign int) {
	for k, line := range t.body {
		if v := size(t.at(line, c)); v > 0 {
			sums[k].sum += float64(sign) * v
			sums[k].parts += sign
		}
	}
}

// isTotalOf allows for a total of all pieces and one in another unit. Unless it
// must be exact, a longer table may have a few totals that were not kept up.
func (t *table) isTotalOf(c *column, sums []partSum, exact bool) bool {
	pieces := []*column{nil}
	if quantity := t.first(Quantity); quantity != nil {
		pieces = append(pieces, quantity)
	}
	for _, quantity := range pieces {
		for _, factor := range unitFactors {
			right, wrong := t.countTotals(c, sums, quantity, factor)
			if right > 0 && wrong == 0 || !exact && right >= 4*wrong && right >= 4 {
				return true
			}
		}
	}
	return false
}

// countTotals counts the different totals that are right, as a repeated job
// proves nothing new, and those that are wrong.
func (t *table) countTotals(c *column, sums []partSum, quantity *column, factor float64) (right, wrong int) {
	seen := map[float64]bool{}
	for k := 0; k < len(t.body) && 4*wrong <= len(t.body); k++ {
		want := sums[k].sum * factor
		if quantity != nil {
			want *= size(t.at(t.body[k], quantity))
		}
		switch cell := t.at(t.body[k], c); {
		case isEmpty(cell) && k > 1 && k >= len(t.body)-mostBelowTotal && (k == len(t.body)-1 || len(seen) > 3):
			// Here it meets the lines of totals.
		case !addsUp(cell, want, sums[k].parts):
			wrong++
		case sums[k].parts > 1 && want > 0:
			seen[want] = true
		}
	}
	return len(seen), wrong
}
