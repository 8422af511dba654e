package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
)

// orient returns the table with jobs for lines, given the one with rows for lines.
func (r *reader) orient(t *table, b block) *table {
	jobsIn := r.options.JobsIn
	if jobsIn == "" {
		clue := t.orientationClue()
		tooWide := len(t.columns) > engine.MaxMachines+10 && len(t.body) <= engine.MaxMachines
		jobsIn = JobsInRows
		if clue < 0 || clue == 0 && tooWide {
			jobsIn = JobsInColumns
		}
		r.noteOrientation(jobsIn, clue >= -1 && clue <= 1)
	}
	r.Taken.JobsIn = jobsIn
	if jobsIn == JobsInRows {
		return t
	}
	return newTable(r.grid, b, JobsInColumns)
}

func (r *reader) noteOrientation(jobsIn Orientation, unsure bool) {
	other := string(jobsIn.other())
	switch {
	case jobsIn == JobsInRows && unsure:
		r.guess("jobs-in", other,
			"jobs are read from the rows and machines from the columns; the file does not say which are which")
	case unsure:
		r.guess("jobs-in", other,
			"jobs are read from the columns and machines from the rows; the file does not say which are which")
	case jobsIn == JobsInColumns:
		r.guess("jobs-in", other, "jobs are read from the columns and machines from the rows")
	}
}

// orientationClue is positive if the lines of t look like jobs, and negative
// if they look like machines.
func (t *table) orientationClue() int {
	sign := map[words.Meaning]int{words.Job: 1, words.Machine: -1, words.Step: -1}
	var across []string
	for _, c := range t.columns[1:] {
		across = append(across, c.header)
	}
	labels := t.columns[0]
	if len(t.columns) > 1 && labels.isNumeric() && !t.columns[1].isNumeric() {
		labels = t.columns[1]
	}
	down := t.labelsOf(labels)
	clue := 3 * sign[mostlyNames(down)]
	if !areTasksOf(t.columns[0], across) {
		clue -= 3 * sign[mostlyNames(across)]
	}
	// The corner names the labels below it, but sometimes those beside it.
	if corner := sign[t.columns[0].meaning] + sign[labels.meaning]; corner != 0 {
		clue += 2 * corner / max(corner, -corner)
	}
	if job := t.headed(words.Job); job != nil && job != labels && job != t.columns[0] {
		clue += 2
	}
	clue += t.announced().clue(t) + t.shapeClue()
	// Under "Stage", a column "Count" or "Anzahl" counts machines, not pieces.
	if slices.ContainsFunc(across, isJobField) && !t.countsMachinesAcross() {
		clue += 4
	}
	if slices.ContainsFunc(down, isJobField) {
		clue -= 4
	}
	if clue == 2 && isTextbook(labels, down, across) {
		return cmp.Or(cmp.Compare(len(down), len(across)), 1)
	}
	if clue == 0 && len(t.headers) > 0 && len(t.columns) > 1 {
		clue = -sign[words.Exact(t.grid.At(t.headers[len(t.headers)-1]-1, t.columns[1].index).Text)]
	}
	return clue
}

// isTextbook recognises "Job 1 2 3" over rows with other names, which is how textbooks put the jobs in columns.
func isTextbook(labels *column, down, across []string) bool {
	named := len(down) > 0 && !labels.isNumeric() && !isCounted(down) && !continues(down[0], down[len(down)-1])
	return named && isCounted(across)
}

// settingMeanings are those of the labels that name neither a job nor one machine.
var settingMeanings = []words.Meaning{words.Machine, words.Count, words.Setup, words.Wait, words.Transfer}

// labelsOf returns the first texts of a column, down to the total.
func (t *table) labelsOf(labels *column) (down []string) {
	for _, line := range t.body[:min(len(t.body), engine.MaxMachines+10)] {
		label := t.at(line, labels).Text
		if len(down) > 1 && words.Exact(label) == words.Total && t.isLastTotal(line) {
			break
		}
		if labels.filled < 2 || !slices.Contains(settingMeanings, words.Exact(label)) {
			down = append(down, label)
		}
	}
	return down
}

// shapeClue is positive if the columns hold what those of a list of orders do: dates, customers, or
// times with their units.
func (t *table) shapeClue() (clue int) {
	measured := 0
	for _, c := range t.columns[1:] {
		dated := c.dates > 1 && c.dates == c.filled && len(t.body) < 2*c.dates && len(t.columns) > 2
		if dated || words.IsCustomer(c.header) && c.values == 0 {
			clue = 4
		}
		if c.measure.IsTime() && c.measure.Kind != words.Duration && words.Names(c.header) != words.Job {
			measured++
		}
	}
	if measured > 1 {
		clue += 2
	}
	return clue
}

func (t *table) countsMachinesAcross() bool {
	return t.columns[0].headsMachines() && len(t.columns) > 2 &&
		words.HeadingOf(t.columns[1].header) == words.CountHeading
}

// areTasksOf recognises "Order, Task 1, Task 2": two words for a job name two things.
func areTasksOf(corner *column, across []string) bool {
	if corner.meaning != words.Job || len(across) == 0 {
		return false
	}
	stem, _ := words.Stem(across[0])
	return words.Exact(stem) == words.Job && len(stem) > 3 && !strings.Contains(words.Plain(corner.header), stem[:3])
}

// isCounted reports whether labels run 1, 2, 3 or A, B, C.
func isCounted(labels []string) bool {
	for k, label := range labels {
		if label != strconv.Itoa(k+1) && label != string(rune('A'+k)) {
			return false
		}
	}
	return len(labels) > 1
}

func isJobField(label string) bool {
	m := words.Of(label)
	return m == words.Due || m == words.Release || m == words.Quantity || m == words.Weight
}

// mostlyNames says whether the labels are those of jobs or of machines.
func mostlyNames(labels []string) words.Meaning {
	votes := map[words.Meaning]int{}
	for _, label := range labels {
		votes[words.Names(label)]++
	}
	jobs, machines := votes[words.Job], votes[words.Machine]
	switch {
	case 2*jobs >= len(labels) && jobs > machines:
		return words.Job
	case 3*machines >= len(labels) && machines > jobs:
		return words.Machine
	}
	return words.Unknown
}
