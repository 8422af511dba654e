package workbook

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// The columns of the settings sheet after the label.
const (
	subjectColumn = 1
	valueColumn   = 2
)

// settingsPage gathers the rows of the settings sheet.
type settingsPage struct{ rows [][]cell }

// add explains only the first of several rows with one label.
func (p *settingsPage) add(label, subject string, value cell, meaning string) {
	if p.rows[len(p.rows)-1][0].Text == label {
		meaning = ""
	}
	p.rows = append(p.rows, []cell{
		xlsx.Text(label).As(xlsx.Strong), xlsx.Name(subject), value.Aligned(xlsx.Left), xlsx.Text(meaning),
	})
}

func (p *settingsPage) choose(label, value, meaning string, choices ...string) {
	p.add(label, "", xlsx.Name(value).OneOf(choices...), meaning)
}

// orOneBlank keeps a row for a setting that may repeat, to show where it goes.
func orOneBlank[T any](values []T) []T {
	if len(values) == 0 {
		return make([]T, 1)
	}
	return values
}

func (b *book) settings() sheet {
	p := &settingsPage{rows: make([][]cell, 1)}
	for _, title := range []string{"Setting", "For", "Value", "Meaning"} {
		p.rows[0] = append(p.rows[0], xlsx.Text(title).As(xlsx.Header))
	}
	b.lineSettings(p)
	p.solver(b.report.Document.Settings)
	p.source(b.report.Document.Source)
	p.add(setCheck, "", xlsx.Name(b.in.Fingerprint()), "Tells Flowshop whether the plans still fit the data.")
	return listed("The unit, goals, shop rules and calendar.",
		xlsx.Sheet{Name: settingsSheet, Rows: slices.Values(p.rows), Header: 1})
}

func (b *book) lineSettings(p *settingsPage) {
	d, extended := b.draft, b.format >= lineFormat
	goals := []string{"makespan", "flowtime", "tardiness", "late-jobs", "changeover"}
	p.add(setName, "", wrappedName(d.Name), "")
	p.choose(setUnit, string(d.Unit), "Of every plain number of time: s, min, h or day.", "s", "min", "h", "day")
	p.choose(setGoal, string(b.in.Objective()),
		"makespan (finish soonest), flowtime, tardiness, late-jobs or changeover.", goals...)
	if extended {
		for _, goal := range orOneBlank(d.Then) {
			p.choose(setThen, string(goal), "Decides between plans that tie; a row for each, in order.", goals...)
		}
	}
	p.choose(setShop, string(b.in.Shop()), "Between machines: permutation (jobs can wait), blocking or no-wait.",
		"permutation", "blocking", "no-wait")
	p.choose(setZero, string(cmp.Or(d.Zero, engine.Queue)),
		"With a time of 0, a job will queue at the machine or bypass it.", "queue", "bypass")
	if extended {
		p.choose(setOvertaking, yesOrBlank(d.Overtaking), "With yes, each machine has its own order.", yes, "no")
		p.choose(setChangeoverStart, d.ChangeoverStart, "A changeover may begin ahead of its job, or on its arrival.",
			"ahead", "arrival")
		p.add(setNow, "", typed(d.Now), "Nothing that has not started starts before this moment.")
	}
	p.add(setStart, "", typed(d.Start), "The date and time at which the plan begins.")
	p.add(setShifts, "", wrappedName(d.Shifts), "As in Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00.")
	for _, holiday := range orOneBlank(d.Holidays) {
		p.add(setHoliday, "", typed(holiday), "A day without work; a row for each.")
	}
	for _, job := range orOneBlank(d.Frozen) {
		p.add(setFrozen, "", xlsx.Name(job), "A job that must come first; a row for each, in order.")
	}
	if !hasLineSheet(d) {
		for _, machine := range d.Machines {
			p.add(setReady, machine.Name, typed(machine.Ready), "The machine does nothing earlier.")
		}
	}
	for _, title := range d.Columns {
		p.add(setColumn, "", xlsx.Name(title), "A column of the jobs that holds text, not times; a row for each.")
	}
}

func (p *settingsPage) solver(s project.Settings) {
	for _, id := range s.Methods {
		p.add(setMethod, "", xlsx.Name(id), "A method to solve with.")
	}
	for _, id := range slices.Sorted(maps.Keys(s.Values)) {
		for _, parameter := range slices.Sorted(maps.Keys(s.Values[id])) {
			p.add(setParameter, id+"."+parameter, xlsx.Name(s.Values[id][parameter]), "Of a method.")
		}
	}
	p.add(setSeconds, "", xlsx.Number(s.Seconds, "", 8), "For each method; 0 leaves it to the method.")
	p.add(setIterations, "", typed(strconv.FormatInt(s.Iterations, 10)), "For each search; 0 sets no limit.")
	p.add(setSeed, "", typed(strconv.FormatInt(s.Seed, 10)), "Of the methods that use chance.")
	// These two have no value, because a reader of format 1 passes over only such a row if it does not know it.
	if s.ColourBy != "" {
		p.add(setColourBy, s.ColourBy, xlsx.Blank(), "What the colours of the Gantt chart stand for.")
	}
	if s.BarText != "" {
		p.add(setBarText, s.BarText, xlsx.Blank(), "What its bars say.")
	}
}

// source has no values either, for the same reason. Its texts may be long.
func (p *settingsPage) source(s *project.Source) {
	if s == nil {
		return
	}
	options, _ := json.Marshal(s.Options) // they are plain texts
	add := func(label, subject, meaning string) {
		p.add(label, subject, xlsx.Blank(), meaning)
		row := p.rows[len(p.rows)-1]
		row[subjectColumn] = row[subjectColumn].Wrapped()
	}
	add(setOrdersFile, s.Path, "Where the orders were last read from.")
	add(setReadWith, string(options), "How they were read, for the next update.")
}

// ordersSource returns that of the document, which has none until a row speaks of it.
func (r *reader) ordersSource() *project.Source {
	r.doc.Source = cmp.Or(r.doc.Source, &project.Source{})
	return r.doc.Source
}

func (r *reader) readSourceOptions(text, place string) {
	if json.Unmarshal([]byte(text), &r.ordersSource().Options) != nil {
		r.note("%s: this does not say how the orders were read, so the next update reads them afresh.", place)
	}
}

func (r *reader) readSettings(g grid) {
	for row := 1; row < len(g.Rows); row++ {
		label := g.label(row, 0)
		known := false
		for name, read := range r.settingReaders(g, row) {
			if strings.EqualFold(name, label) {
				read()
				known = true
			}
		}
		if !known && g.label(row, valueColumn) != "" {
			g.fail(row, 0, "%q is not a setting", label)
		}
	}
}

// settingReaders returns for each label what to do with a row that has it.
func (r *reader) settingReaders(g grid, row int) map[string]func() {
	d, solver := &r.doc.Draft, &r.doc.Settings
	subject, place := g.label(row, subjectColumn), g.place(row, valueColumn)
	text := func() string { return g.text(row, valueColumn) }
	word := func() string { return strings.ToLower(g.label(row, valueColumn)) }
	located := func(f draft.Field, value string) string {
		r.places[f] = func(draft.Fault) string { return place }
		return value
	}
	return map[string]func(){
		setName:    func() { d.Name = text() },
		setUnit:    func() { d.Unit = engine.Unit(word()) },
		setGoal:    func() { d.Objective = engine.Objective(word()) },
		setThen:    func() { d.Then = appendIfAny(d.Then, engine.Objective(word())) },
		setShop:    func() { d.Shop = engine.Shop(word()) },
		setZero:    func() { d.Zero = engine.Zero(word()) },
		setStart:   func() { d.Start = located(draft.Start, g.value(row, valueColumn)) },
		setShifts:  func() { d.Shifts = located(draft.Shifts, text()) },
		setNow:     func() { d.Now = located(draft.Now, g.value(row, valueColumn)) },
		setHoliday: func() { d.Holidays = appendIfAny(d.Holidays, g.value(row, valueColumn)) },
		setFrozen:  func() { d.Frozen = appendIfAny(d.Frozen, g.label(row, valueColumn)) },
		setColumn:  func() { r.textColumns = append(r.textColumns, text()) },
		setReady: func() {
			machine := draft.Machine{Name: subject, Ready: g.value(row, valueColumn)}
			r.machines = append(r.machines, listedMachine{machine, func(draft.Field) string { return place }})
		},
		setOvertaking:      func() { d.Overtaking = g.isYes(row, valueColumn) },
		setChangeoverStart: func() { d.ChangeoverStart = located(draft.ChangeoverStart, word()) },

		setMethod:     func() { solver.Methods = appendIfAny(solver.Methods, word()) },
		setParameter:  func() { setValue(solver, subject, text()) },
		setSeconds:    func() { solver.Seconds = g.number(row, valueColumn) },
		setIterations: func() { solver.Iterations = g.integer(row, valueColumn) },
		setSeed:       func() { solver.Seed = g.integer(row, valueColumn) },
		setColourBy:   func() { solver.ColourBy = subject },
		setBarText:    func() { solver.BarText = subject },
		setOrdersFile: func() { r.ordersSource().Path = subject },
		setReadWith:   func() { r.readSourceOptions(subject, g.place(row, subjectColumn)) },
		setCheck:      func() { r.check = word() },
	}
}

func appendIfAny[T ~string](list []T, item T) []T {
	if item == "" {
		return list
	}
	return append(list, item)
}

func setValue(solver *project.Settings, name, value string) {
	id, parameter, _ := strings.Cut(name, ".")
	if solver.Values == nil {
		solver.Values = map[string]engine.Values{}
	}
	if solver.Values[id] == nil {
		solver.Values[id] = engine.Values{}
	}
	solver.Values[id][parameter] = value
}
