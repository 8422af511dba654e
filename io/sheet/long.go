package sheet

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// isLong reports whether t has a row for each operation, and if so marks its
// job, machine and time columns.
func (r *reader) isLong(t *table) bool {
	given := slices.Collect(maps.Values(r.options.Roles))
	if slices.Contains(given, Machine) {
		r.markLong(t)
		return true
	}
	if len(t.columns) < 3 || slices.Contains(given, Time) && !t.hasHeaders(words.Time) {
		return false
	}
	if t.isHeadedLong() || t.markUnheadedMachine() {
		r.markLong(t)
		return true
	}
	return r.isLongByShape(t)
}

func (t *table) isHeadedLong() bool {
	machine, job := cmp.Or(t.headed(words.Machine), t.headed(words.Step)), t.headed(words.Job)
	if machine == nil || machine.filled == 0 || t.series() != noSeries {
		return false
	}
	return t.hasHeaders(words.Time) || job != nil && t.repeats(job) && t.repeats(machine)
}

// markUnheadedMachine finds the machines under a header that is not known: the table
// has one time in a row, and a column of names tells the rows of each job apart.
func (t *table) markUnheadedMachine() bool {
	job := cmp.Or(t.headed(words.Job), t.columns[0])
	times := slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool {
		timed := c.meaning == words.Unknown && c.measure.IsTime()
		return !c.isNumeric() || !timed && c.meaning != words.Time && c.meaning != words.Trade
	})
	if len(times) != 1 || times[0].meaning == words.Trade || 3*distinct(t.down(job)) > 2*len(t.body) ||
		t.series() != noSeries {
		return false
	}
	for _, c := range t.columns {
		if c.meaning == words.Unknown && !c.isNumeric() && t.repeats(c) && t.countTuples(job, c) == len(t.body) {
			t.assume(c, Machine, "%s is read as the machines, and each row as one operation", Time)
			return true
		}
	}
	return false
}

func (t *table) repeats(c *column) bool { return distinct(t.down(c)) < len(t.body) }

// free returns the first column without a role that has the first of the meanings, or else the next.
func (t *table) free(meanings ...words.Meaning) *column {
	for _, m := range meanings {
		k := slices.IndexFunc(t.columns, func(c *column) bool { return c.role == "" && c.meaning == m && c.filled > 0 })
		if k >= 0 {
			return t.columns[k]
		}
	}
	return nil
}

// mark gives a role to a column, if there is one and the role is not yet taken.
func (t *table) mark(role Role, c *column, reason string) {
	if c != nil && t.first(role) == nil {
		c.set(role, reason)
	}
}

// markLong gives the roles of the long form by header and by evidence, where they are not yet given.
func (r *reader) markLong(t *table) {
	r.applyRoles(t, true)
	t.mark(Machine, t.free(words.Machine), byHeader)
	t.mark(Time, t.free(words.Time), byHeader)
	t.mark(Step, t.free(words.Step), byHeader)
	t.markJob()
	t.markMachineBesideStep()
	for _, c := range t.columns {
		if c.role == "" && t.first(Step) == nil && t.countsSteps(c) && (c.headsNames() || t.runsLikeSteps(c)) {
			t.mark(Step, c, "it numbers the operations of each job")
		}
	}
	t.markTime()
	switch {
	case t.first(Name) == nil:
		r.fail("the table lists times by machine or operation, but no column names the jobs: " +
			"Flowshop needs the time of each job on each machine")
	case len(t.with(Time)) != 1:
		r.fail(`the table has a row for each operation, but it is not clear which one column holds the time: ` +
			`give it the role "time"`)
	}
}

// markJob takes the column that, with the step and the machine, tells the most
// rows apart. Of equals it takes the one whose header says most.
func (t *table) markJob() {
	place := slices.Concat(t.with(Step), t.with(Machine))
	var best *column
	most := 0
	for _, m := range []words.Meaning{words.Job, words.Label, words.Family, words.Unknown} {
		for _, c := range t.columns {
			guessed := m == words.Family || m == words.Unknown
			if c.role != "" || c.meaning != m || c.filled == 0 || len(place) == 0 || guessed && c.index > place[0].index {
				continue
			}
			rows := t.countTuples(append(slices.Clip(place), c)...)
			namesSteps := most == t.countTuples(place...) // the best so far tells no more rows apart
			if best == nil || rows > most && (namesSteps && t.repeats(c) || !guessed && t.isJobLike(c, best)) {
				best, most = c, rows
			}
		}
	}
	t.mark(Name, best, "it names the jobs")
}

// isJobLike reports whether c may name the jobs in place of other. The id of
// each row and the number of each step tell rows apart too, but name no job.
func (t *table) isJobLike(c, other *column) bool {
	filledOnce := other.filled < len(t.body)
	return !filledOnce && 2*distinct(t.down(c)) <= len(t.body) && t.countTuples(c, other) == distinct(t.down(c))
}

// markMachineBesideStep finds the machines of a table with no such header: in a
// column of names beside steps that are only numbered, or else in the steps.
func (t *table) markMachineBesideStep() {
	step, name := t.first(Step), t.first(Name)
	if t.first(Machine) != nil || step == nil {
		return
	}
	for _, c := range t.columns {
		unknownText := c.role == "" && !c.isNumeric() && (c.meaning == words.Unknown || c.meaning == words.Step)
		if name != nil && step.isNumeric() && unknownText && c.filled == len(t.body) && t.repeats(c) &&
			t.countTuples(name, c) == t.countTuples(name, step) {
			t.assume(c, Machine, "%s is read as the machines, as each job names one there for each step", Ignored)
			return
		}
	}
	step.role = Machine
}

// markTime finds the time under a header that is not known, by its unit or as the only numbers left.
func (t *table) markTime() {
	var measured, numeric []*column
	isZero := func(c cells.Cell) bool { return size(c) == 0 }
	for _, c := range t.columns {
		switch {
		case c.role != "" || !c.isNumeric() || t.helperRole(c, true) != "" || every(t.down(c), isZero):
		case c.measure.IsTime() && !fieldRoles[c.meaning].isMoment():
			measured = append(measured, c)
		case c.meaning == words.Unknown || strings.EqualFold(c.header, "value"):
			numeric = append(numeric, c)
		}
	}
	if len(measured) == 1 {
		t.mark(Time, measured[0], "by its unit")
	} else if len(measured) == 0 && len(numeric) == 1 {
		t.mark(Time, numeric[0], "it holds numbers")
	}
}

// countsSteps reports whether a column of numbers differs within each job and repeats across them.
func (t *table) countsSteps(c *column) bool {
	name := t.first(Name)
	return name != nil && c.isNumeric() && t.repeats(c) && t.countTuples(name, c) == len(t.body)
}

// runsLikeSteps reports whether a column with no known header begins 1, 2 or 10, 20, and another has the times.
func (t *table) runsLikeSteps(c *column) bool {
	steps := integers(t.down(c)[:min(len(t.body), 2)])
	counts := slices.Equal(steps, []int{1, 2}) || slices.Equal(steps, []int{10, 20})
	others := slices.ContainsFunc(t.columns, func(o *column) bool { return o.role == Time || o.measure.IsTime() })
	return counts && others && c.meaning == words.Unknown && c.measure.Kind == words.NoMeasure
}

// countTuples counts the different rows of up to three columns. A name in the table's first
// column may be written once for its rows.
func (t *table) countTuples(columns ...*column) int {
	seen := map[[3]string]bool{}
	var tuple [3]string
	for _, line := range t.body {
		for k, c := range columns[:min(len(columns), len(tuple))] {
			if text := t.at(line, c).Text; text != "" || c != t.columns[0] {
				tuple[k] = text
			}
		}
		seen[tuple] = true
	}
	return len(seen)
}

// isLongByShape knows the long form by its first two columns, which pair each
// job with each machine.
func (r *reader) isLongByShape(t *table) bool {
	job, machine := t.columns[0], t.columns[1]
	jobs, machines := distinct(t.down(job)), distinct(t.down(machine))
	crossed := jobs > 1 && machines > 1 && jobs*machines >= len(t.body) && 4*len(t.body) >= 3*jobs*machines
	byChance := len(t.body) < 6 && machine.isNumeric()
	if !crossed || byChance || machine.meaning == words.Family || job.meaning == words.Family || t.series() != noSeries {
		return false
	}
	var rest []*column
	for _, c := range t.columns[2:] {
		if !c.isField() && c.isNumeric() && t.helperRole(c, true) == "" {
			rest = append(rest, c)
		}
	}
	if len(rest) != 1 || t.countTuples(job, machine) < len(t.body) {
		return false
	}
	if words.Names(t.at(t.body[0], job).Text) == words.Machine || words.Names(t.at(t.body[0], machine).Text) == words.Job {
		job, machine = machine, job
	}
	job.set(Name, "it repeats for each machine")
	rest[0].set(Time, "it holds numbers")
	machine.set(Machine, "it repeats for each job")
	r.applyRoles(t, true)
	r.guess("role", answers(t.key(machine), Time), "each row is read as one operation: the job in %s, the machine in %s",
		t.describe(job), t.describe(machine))
	return true
}

// assignBesideOperation keeps a column of the long form as text if it speaks of the job as a whole.
func (t *table) assignBesideOperation(c *column) {
	name := t.first(Name)
	switch {
	case numbered(t.down(c)):
		c.set(Ignored, "it counts the rows")
	case name == nil || c.header == "" || !t.isPerJob(name, c):
		t.assume(c, Ignored, "%s is left out as no part of an operation", Time)
	case c.meaning == words.Priority && c.isNumeric() && t.first(Weight) == nil:
		t.assignPriority(c)
	case c.holdsDates():
		t.assignDates(c)
	case c.isNumeric():
		t.keepAside(c, "%s is kept as text, not as a time", Time)
	default:
		c.set(Text, "it holds text")
	}
}

// isPerJob reports whether a column has one value for each job, in all its rows or in some.
func (t *table) isPerJob(name, c *column) bool {
	values, job := map[string]string{}, ""
	for _, line := range t.body {
		job = cmp.Or(t.at(line, name).Text, job)
		text := t.at(line, c).Text
		if text != "" && values[job] != "" && values[job] != text {
			return false
		}
		values[job] = cmp.Or(values[job], text)
	}
	return true
}
