package sheet

import (
	"cmp"
	"maps"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// operation is a row of the long form, or a pair of a machine and its time.
type operation struct {
	line    int
	time    *column
	step    string // as the table names it, if it does
	on      string // the machine, as the table names it
	machine int
}

// fillLong gathers the operations of each job.
func (r *reader) fillLong(t *table) {
	if t.first(Name) == nil || t.first(Machine) == nil {
		r.fail("a table with a row for each operation needs a column of jobs and one of machines")
		return
	}
	r.dropLongTotals(t)
	if !r.checkSize(distinct(t.down(t.first(Name))), 0) {
		return
	}
	s := r.newSpeller(t)
	s.fillRoutes(s.readOperations(), t.first(Step) != nil)
}

// fillRoutes lays the line that the operations of each job follow. They are stepped if the table gives their order.
func (s *speller) fillRoutes(routes [][]operation, stepped bool) {
	names := s.numberMachines(routes)
	if len(s.faults) > 0 || !s.checkSize(len(routes), len(names)) {
		return
	}
	s.checkVisits(routes, names)
	machines, order := s.layLine(routes, names, stepped)
	if len(s.faults) > 0 {
		return
	}
	s.placeOperations(routes, machines, order)
	// With no steps, only the names can tell: Caster 1, Caster 2, Furnace 1, Furnace 2.
	rule := StatedStages
	if !stepped && !slices.Contains(numberedStages(s.Draft.Machines), "") {
		rule = NumberedStages
	}
	waits := s.applyMachineRoles()
	if len(s.Draft.Machines) == 0 {
		s.fail("no machine is left")
		return
	}
	s.spreadWaits(waits)
	s.finishTable(rule)
}

// dropLongTotals takes out the rows that name no machine, and are the sum of a section or of all operations.
func (r *reader) dropLongTotals(t *table) {
	all, start, totals := t.body, 0, []string(nil)
	machine := t.first(Machine)
	isSum := func(line int, others []int) bool {
		exact, _, _ := t.sumsFit(line, others, 1)
		return exact > 0
	}
	t.body = nil
	for _, line := range all {
		mayBeTotal := isEmpty(t.at(line, machine)) &&
			(machine.index > t.first(Name).index || words.Has(t.label(line), words.Total))
		section, isLast := t.body[start:], line == all[len(all)-1]
		if mayBeTotal && (len(section) <= engine.MaxMachines && isSum(line, section) || isLast && isSum(line, t.body)) {
			totals, start = append(totals, t.place(line)), len(t.body)
		} else {
			t.body = append(t.body, line)
		}
	}
	r.noteAll("these rows are left out as totals, being sums of the operations: %s", totals)
}

// readOperations adds the jobs to the draft, and returns the operations of each.
func (s *speller) readOperations() (routes [][]operation) {
	name, machine, step := s.t.first(Name), s.t.first(Machine), s.t.first(Step)
	jobs := map[string]int{}
	job, last := "", operation{}
	for _, line := range s.t.body {
		// A name may be written once for its rows.
		o := operation{line: line, time: s.t.first(Time), on: s.spell(line, machine)}
		if machine.index < name.index {
			o.on = cmp.Or(o.on, last.on)
		}
		if step != nil {
			o.step = s.spell(line, step)
		}
		if step != nil && step.index < machine.index && !step.isNumeric() {
			o.step = cmp.Or(o.step, last.step)
		}
		job, last = cmp.Or(s.spell(line, name), job), o
		if job == "" || o.on == "" {
			s.fail("%s does not name both its job and its machine", s.t.place(line))
			continue
		}
		j, known := jobs[job]
		if !known {
			j, jobs[job] = len(routes), len(routes)
			routes, s.jobLines = append(routes, nil), append(s.jobLines, line)
			s.Draft.Jobs = append(s.Draft.Jobs, draft.Job{Name: job, Texts: make([]string, len(s.t.with(Text)))})
		}
		routes[j] = append(routes[j], o)
		s.gatherFields(line, &s.Draft.Jobs[j])
	}
	return routes
}

func (s *speller) gatherFields(line int, job *draft.Job) {
	texts := 0
	for _, c := range s.t.columns {
		var known *string
		if field, ok := draftFields[c.role]; ok && c.role != Name {
			known = job.Text(field)
		} else if c.role == Text {
			known = &job.Texts[texts]
			texts++
		} else {
			continue
		}
		switch text := s.spell(line, c); {
		case *known == "":
			*known = text
		case text != "" && words.Fold(text) != words.Fold(*known) && c.role != Note && c.role != Text:
			s.failAt(s.t.ref(line, c), "%s has another value here than in its earlier rows", quote(job.Name))
		}
	}
	if texts == 0 {
		job.Texts = nil
	}
}

// numberMachines gives each operation its machine, and returns their names.
// Names that differ only in case or spacing are one. If each step counts its
// machines from 1 again, the step is part of the name.
func (s *speller) numberMachines(routes [][]operation) (names []string) {
	byStep := countsWithinSteps(routes)
	numbers := map[string]int{}
	var merged []string
	for _, route := range routes {
		for k, o := range route {
			name := o.on
			if byStep {
				name = o.step + "/" + o.on
			}
			number, known := numbers[name]
			if !known {
				number = findName(names[:min(len(names), 1000)], name) // far more are refused anyway
			}
			if number < 0 {
				number, names = len(names), append(names, name)
			} else if !known {
				merged = append(merged, quote(name)+" = "+quote(names[number]))
			}
			numbers[name], route[k].machine = number, number
		}
	}
	s.noteAll("names that differ only in case or spacing are one machine: %s", merged)
	return names
}

// countsWithinSteps reports whether a job has one name for machines at several
// steps, and several machines at one. A job that returns to a machine has only the first.
func countsWithinSteps(routes [][]operation) bool {
	return slices.ContainsFunc(routes, func(route []operation) bool {
		steps, machines := map[string]bool{}, map[string]bool{}
		pairs := map[[2]string]bool{}
		for _, o := range route {
			steps[o.step], machines[o.on], pairs[[2]string{o.step, o.on}] = true, true, true
		}
		return len(steps) < len(pairs) && len(machines) < len(pairs)
	})
}

func (s *speller) checkVisits(routes [][]operation, names []string) {
	for j, route := range routes {
		lines := map[int]int{}
		for _, o := range route {
			if first, seen := lines[o.machine]; seen && first == o.line {
				s.failAt(s.t.ref(o.line, o.time), "this is a second time on %s: in a flow shop a job visits each machine once",
					quote(names[o.machine]))
			} else if seen {
				s.fail("%s and %s both give the time of %s on %s: in a flow shop a job visits each machine once",
					s.t.place(first), s.t.place(o.line), quote(s.Draft.Jobs[j].Name), quote(names[o.machine]))
			}
			lines[o.machine] = o.line
		}
	}
	if len(names) > 1 && every(routes, func(route []operation) bool { return len(route) == 1 }) {
		s.fail("each job has one machine only, so this is no flow shop, where the jobs pass all machines in turn")
	}
}

// placeOperations gives the draft its machines, in the order of the line, and the times on them.
func (s *speller) placeOperations(routes [][]operation, machines []draft.Machine, order []int) {
	position := make([]int, len(order))
	for i, machine := range order {
		position[machine] = i
		s.Draft.Machines = append(s.Draft.Machines, machines[machine])
		s.sources = append(s.sources, source{nil, slices.Repeat([]int{noLine}, len(routes))})
	}
	for j, route := range routes {
		s.Draft.Jobs[j].Times = make([]string, len(order))
		for _, o := range route {
			i := position[o.machine]
			s.sources[i].column, s.sources[i].lines[j] = cmp.Or(s.sources[i].column, o.time), o.line
			s.Draft.Jobs[j].Times[i] = s.spell(o.line, o.time)
			if c := o.time.helpers[Count]; c != nil {
				s.Draft.Machines[i].Count = cmp.Or(s.Draft.Machines[i].Count, s.spellCount(o.line, c))
			}
		}
	}
}

// applyMachineRoles takes out the machines that the options leave out or make a
// wait. It returns the waits of each job, by the name of the machine before them.
func (s *speller) applyMachineRoles() map[string][]string {
	d, waits := &s.Draft, map[string][]string{}
	for _, key := range slices.Sorted(maps.Keys(s.t.machineRoles)) {
		role, i := s.t.machineRoles[key], findName(machineNames(d.Machines), key)
		if i < 0 {
			s.misfit("the table in %s has no %s to give a role to", s.t.area, quote(key))
		}
		if i < 0 || role == Time {
			continue
		}
		times := make([]string, len(d.Jobs))
		for j := range d.Jobs {
			times[j] = d.Jobs[j].Times[i]
			d.Jobs[j].Times = slices.Delete(d.Jobs[j].Times, i, i+1)
		}
		for k := i - 1; role == Wait && k >= 0 && (k == i-1 || sameStage(d.Machines[k], d.Machines[i-1])); k-- {
			waits[d.Machines[k].Name] = times
		}
		d.Machines, s.sources = slices.Delete(d.Machines, i, i+1), slices.Delete(s.sources, i, i+1)
	}
	return waits
}

func (s *speller) spreadWaits(waits map[string][]string) {
	for i := range s.Draft.Machines {
		m := &s.Draft.Machines[i]
		s.spread(i, waits[m.Name], &m.Wait, waitsOf)
	}
}
