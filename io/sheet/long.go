package sheet

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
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
	machine := cmp.Or(t.headed(words.Machine), t.headed(words.Step))
	if machine != nil && (t.hasHeaders(words.Time) || t.hasHeaders(words.Job) && t.repeats(t.headed(words.Job)) && t.repeats(machine)) && t.series() == "?" {
		r.markLong(t)
		return true
	}
	return r.isLongByShape(t)
}

func (t *table) repeats(c *column) bool { return distinct(t.down(c)) < len(t.body) }

// markLong gives the three roles of the long form by header, where they are not yet given.
func (r *reader) markLong(t *table) {
	free := func(meanings ...words.Meaning) *column {
		for _, m := range meanings {
			if k := slices.IndexFunc(t.columns, func(c *column) bool { return c.role == "" && c.meaning == m }); k >= 0 {
				return t.columns[k]
			}
		}
		return nil
	}
	mark := func(role Role, c *column) {
		if c != nil && t.first(role) == nil {
			c.set(role, "by its header")
		}
	}
	r.applyRoles(t)
	mark(Machine, free(words.Machine, words.Step))
	mark(Time, free(words.Time))
	mark(Name, free(words.Job, words.Label))
	mark(Step, free(words.Step))
	for _, c := range t.columns {
		if c.role == "" && (c.meaning == words.Label || c.meaning == words.Job) && t.countsSteps(c) {
			mark(Step, c)
		}
	}
	t.markByPlace()
	switch {
	case t.first(Name) == nil:
		r.fail("the table lists times by machine or operation, but no column names the jobs: Flowshop needs the time of each job on each machine")
	case len(t.with(Time)) != 1:
		r.fail("the table has a row for each operation, but it is not clear which one column holds the time: give it the role \"time\"")
	}
}

// markByPlace finds the job and the time of the long form under headers that are not known.
func (t *table) markByPlace() {
	var numeric []*column
	for _, c := range t.columns {
		if c.role == "" && c.meaning == words.Unknown && t.first(Name) == nil && t.first(Machine) != nil && c.index < t.first(Machine).index {
			c.set(Name, "it stands before the machines")
		} else if c.role == "" && (c.meaning == words.Unknown || strings.EqualFold(c.header, "value")) && c.isNumeric() {
			numeric = append(numeric, c)
		}
	}
	if len(numeric) == 1 && t.first(Time) == nil {
		numeric[0].set(Time, "it holds numbers")
	}
}

// countsSteps reports whether a column of numbers differs within each job and repeats across them.
func (t *table) countsSteps(c *column) bool {
	name := t.first(Name)
	return name != nil && c.isNumeric() && t.repeats(c) && t.countPairs(name, c) == len(t.body)
}

func (t *table) countPairs(a, b *column) int {
	pairs := map[[2]string]bool{}
	for _, line := range t.body {
		pairs[[2]string{t.at(line, a).Text, t.at(line, b).Text}] = true
	}
	return len(pairs)
}

// isLongByShape knows the long form by its first two columns, which pair each
// job with each machine.
func (r *reader) isLongByShape(t *table) bool {
	job, machine := t.columns[0], t.columns[1]
	jobs, machines := distinct(t.down(job)), distinct(t.down(machine))
	if jobs < 2 || machines < 2 || jobs*machines < len(t.body) || 4*len(t.body) < 3*jobs*machines || len(t.body) < 6 && machine.isNumeric() ||
		machine.meaning == words.Family || job.meaning == words.Family || t.series() != "?" {
		return false
	}
	var rest []*column
	for _, c := range t.columns[2:] {
		if _, isField := fieldRoles[c.meaning]; !isField && c.isNumeric() {
			rest = append(rest, c)
		}
	}
	if len(rest) != 1 || t.countPairs(job, machine) < len(t.body) {
		return false
	}
	if mostlyNames([]string{t.at(t.body[0], job).Text}) == words.Machine || words.Names(t.at(t.body[0], machine).Text) == words.Job {
		job, machine = machine, job
	}
	job.set(Name, "it repeats for each machine")
	rest[0].set(Time, "it holds numbers")
	machine.set(Machine, "it repeats for each job")
	r.guess("role", t.key(machine)+"=time", "each row is read as one operation: the job in %s, the machine in %s", t.describe(job), t.describe(machine))
	return true
}

// operation is a row of the long form.
type operation struct {
	line, machine int
	time          string
}

// fillLong gathers the operations of each job.
func (r *reader) fillLong(t *table) {
	name, machine, time := t.first(Name), t.first(Machine), t.first(Time)
	if name == nil || machine == nil {
		r.fail("a table with a row for each operation needs a column of jobs and one of machines")
		return
	}
	if !r.checkSize(distinct(t.down(name)), distinct(t.down(machine))) {
		return
	}
	r.dropLongTotal(t)
	s := r.newSpeller(t)
	jobs, machines := map[string]int{}, map[string]int{}
	var routes [][]operation
	var names []string
	job, on := "", ""
	for _, line := range t.body {
		if machine.index > name.index {
			on = ""
		}
		job, on = cmp.Or(s.spell(line, name), job), cmp.Or(s.spell(line, machine), on) // a name may be written once for its rows
		if job == "" || on == "" {
			r.fail("%s does not name both its job and its machine", t.place(line))
			continue
		}
		if _, known := jobs[job]; !known {
			jobs[job], routes, r.Draft.Jobs = len(jobs), append(routes, nil), append(r.Draft.Jobs, draft.Job{Name: job})
		}
		if _, known := machines[on]; !known {
			machines[on], names = len(machines), append(names, on)
		}
		j := jobs[job]
		if k := slices.IndexFunc(routes[j], func(o operation) bool { return o.machine == machines[on] }); k >= 0 {
			r.fail("%s and %s both give the time of %s on %s: in a flow shop a job visits each machine once", t.place(routes[j][k].line), t.place(line), quote(job), quote(on))
			continue
		}
		routes[j] = append(routes[j], operation{line, machines[on], s.spell(line, time)})
		s.gatherFields(line, &r.Draft.Jobs[j])
	}
	s.noteZeros()
	r.notePieces(t)
	if len(names) > 1 && !slices.ContainsFunc(routes, func(route []operation) bool { return len(route) > 1 }) {
		r.fail("each job has one machine only, so this is no flow shop, where the jobs pass all machines in turn")
	}
	if order := r.machineOrder(t, routes, names); len(r.faults) == 0 {
		r.placeOperations(routes, names, order)
	}
}

func (r *reader) dropLongTotal(t *table) {
	last, others := t.body[len(t.body)-1], t.body[:len(t.body)-1]
	if isEmpty(t.at(last, t.first(Name))) && isEmpty(t.at(last, t.first(Machine))) && t.isSumOf(last, others) {
		r.notice("%s is left out as a total: it is the sum of the operations", t.place(last))
		t.body = others
	}
}

func (s *speller) gatherFields(line int, job *draft.Job) {
	for _, c := range s.t.columns {
		field, ok := draftFields[c.role]
		if !ok || c.role == Name {
			continue
		}
		switch text, known := s.spell(line, c), job.Text(field); {
		case *known == "":
			*known = text
		case text != "" && text != *known && c.role != Note:
			s.failAt(s.t.ref(line, c), "%s has another %s here than in its earlier rows", quote(job.Name), c.role)
		}
	}
}

func (r *reader) placeOperations(routes [][]operation, names []string, order []int) {
	position := make([]int, len(order))
	for i, machine := range order {
		position[machine], r.Draft.Machines = i, append(r.Draft.Machines, draft.Machine{Name: names[machine]})
	}
	var missing []string
	for j, route := range routes {
		job := &r.Draft.Jobs[j]
		job.Times = make([]string, len(order))
		for _, o := range route {
			job.Times[position[o.machine]] = o.time
		}
		for i := range job.Times {
			if job.Times[i] == "" {
				job.Times[i], missing = "0", append(missing, job.Name+" on "+names[order[i]])
			}
		}
	}
	if len(missing) > 0 {
		r.notice("no row gives a time, so it is zero, for %s", list(missing))
	}
	r.finish(func(draft.Fault) (cells.Ref, bool) { return cells.Ref{}, false })
}
