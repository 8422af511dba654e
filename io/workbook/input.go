package workbook

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// The labels in the first column of the settings sheet. Read depends on them.
const (
	setName       = "Name"
	setUnit       = "Unit"
	setGoal       = "Goal"
	setShop       = "Shop"
	setZero       = "Zero"
	setStart      = "Start"
	setShifts     = "Shifts"
	setHoliday    = "Holiday"
	setReady      = "Ready"
	setFrozen     = "Frozen"
	setMethod     = "Method"
	setParameter  = "Parameter"
	setSeconds    = "Time limit (s)"
	setIterations = "Iterations"
	setSeed       = "Seed"
	setCheck      = "Data check"
)

// The labels in the first column of the plans sheet, above the orders.
const (
	planName     = "Plan"
	planMethod   = "Method"
	planHandOut  = "Hand out"
	planKept     = "Kept"
	planBound    = "Lower bound"
	planSeconds  = "Run time (s)"
	planGain     = "Gain (%)"
	planCutShort = "Cut short"
	planIgnored  = "Ignores"
	planOrder    = "Order"
)

// input returns the sheets from which Read restores the document. They hold the
// data as typed, so that nothing is lost: times per piece, dates as dates.
func (b *book) input() []sheet {
	sheets := []sheet{b.jobsInput(), b.settings()}
	if len(b.report.Document.Draft.Changeovers) > 0 {
		sheets = append(sheets, b.changeovers())
	}
	if len(b.report.Plans) > 0 {
		sheets = append(sheets, b.plans())
	}
	for k := range sheets {
		sheets[k].TabColor = inputTab
	}
	return sheets
}

func (b *book) jobsInput() sheet {
	d := b.report.Document.Draft
	jobs := slices.DeleteFunc(slices.Clone(d.Jobs), func(j draft.Job) bool { return j.Blank() })
	columns := []column[int]{{string(draft.JobName), true, func(j int) cell { return rowName(b.in.Job(j).Name) }}}
	for i := range b.in.NumMachines() {
		columns = append(columns, column[int]{b.in.Machine(i).Name, true, func(j int) cell { return typed(jobs[j].Times[i]) }})
	}
	for _, field := range draft.Optional() {
		write := typed
		if isText(field) {
			write = func(s string) cell { return xlsx.Name(s).Wrapped() }
		}
		columns = append(columns, column[int]{string(field), d.Uses(field), func(j int) cell { return write(*jobs[j].Text(field)) }})
	}
	about := "The time of each job on each machine"
	if d.Unit != engine.NoUnit {
		about += ", in " + display.UnitName(d.Unit)
	}
	if d.Uses(draft.Quantity) {
		about += ", per piece"
	}
	return listed(about+". Change it, open this file in Flowshop and solve again.",
		xlsx.Sheet{Name: string(Input), Rows: table(upTo(len(jobs)), columns), Length: len(jobs), Header: 1, Keys: 1, MinWidth: 8})
}

func isText(f draft.Field) bool { return f == draft.JobName || f == draft.Family || f == draft.Note }

// typed turns a draft's text into a number, duration or date, where Excel can
// hold that exactly.
func typed(s string) cell {
	const exactDigits = 15
	if s = strings.TrimSpace(s); s == "" {
		return xlsx.Blank()
	}
	size, negative := strings.CutPrefix(s, "-")
	if v, err := draft.ParseTime(size, engine.NoUnit); err == nil && size != "" {
		if len(strconv.FormatFloat(v, 'f', -1, 64)) > exactDigits {
			return xlsx.Name(s).Aligned(xlsx.Right)
		}
		if negative && v != 0 {
			v = -v
		}
		return xlsx.Number(v, "", len(s)) // the general format shows whatever is typed over it
	}
	if seconds, err := draft.ParseTime(s, engine.Seconds); err == nil && s != "-" && seconds == math.Trunc(seconds) && seconds < 1e9 {
		return xlsx.Number(seconds/xlsx.SecondsPerDay, "[h]:mm:ss", 9)
	}
	switch at, timed, err := draft.ParseDate(s); {
	case err != nil || at.Year() == 1900: // Excel's calendar is wrong in 1900
		return xlsx.Text(s).Aligned(xlsx.Right)
	case at.Second() != 0:
		return xlsx.Date(at, "yyyy-mm-dd hh:mm:ss")
	case timed:
		return xlsx.Date(at, "yyyy-mm-dd hh:mm")
	default:
		return xlsx.Date(at, "yyyy-mm-dd")
	}
}

func (b *book) settings() sheet {
	d, solver := b.report.Document.Draft, b.report.Document.Settings
	rows := [][]cell{{xlsx.Text("Setting").As(xlsx.Header), xlsx.Text("For").As(xlsx.Header), xlsx.Text("Value").As(xlsx.Header), xlsx.Text("Meaning").As(xlsx.Header)}}
	add := func(label, subject string, value cell, meaning string) {
		if rows[len(rows)-1][0].Text == label {
			meaning = ""
		}
		rows = append(rows, []cell{xlsx.Text(label).As(xlsx.Strong), xlsx.Name(subject), value.Aligned(xlsx.Left), xlsx.Text(meaning)})
	}
	choose := func(label, value, meaning string, choices ...string) {
		add(label, "", xlsx.Name(value).OneOf(choices...), meaning)
	}
	orOneBlank := func(values []string) []string { return append(slices.Clone(values), "")[:max(len(values), 1)] }

	add(setName, "", xlsx.Name(d.Name).Wrapped(), "")
	choose(setUnit, string(d.Unit), "Of every plain number of time: s, min, h or day.", "s", "min", "h", "day")
	choose(setGoal, string(b.in.Objective()), "makespan (finish soonest), flowtime or tardiness.", "makespan", "flowtime", "tardiness")
	choose(setShop, string(b.in.Shop()), "Between machines: permutation (jobs can wait), blocking or no-wait.", "permutation", "blocking", "no-wait")
	choose(setZero, string(b.in.Zero()), "With a time of 0, a job will queue at the machine or bypass it.", "queue", "bypass")
	add(setStart, "", typed(d.Start), "The date and time at which the plan begins.")
	add(setShifts, "", xlsx.Name(d.Shifts).Wrapped(), "As in Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00.")
	for _, holiday := range orOneBlank(d.Holidays) {
		add(setHoliday, "", typed(holiday), "A day without work; a row for each.")
	}
	for _, job := range orOneBlank(d.Frozen) {
		add(setFrozen, "", xlsx.Name(job), "A job that must come first; a row for each, in order.")
	}
	for i, machine := range d.Machines {
		add(setReady, b.in.Machine(i).Name, typed(machine.Ready), "The machine does nothing earlier.")
	}
	for _, id := range solver.Methods {
		add(setMethod, "", xlsx.Name(id), "A method to solve with.")
	}
	for _, id := range slices.Sorted(maps.Keys(solver.Values)) {
		for _, parameter := range slices.Sorted(maps.Keys(solver.Values[id])) {
			add(setParameter, id+"."+parameter, xlsx.Name(solver.Values[id][parameter]), "Of a method.")
		}
	}
	add(setSeconds, "", xlsx.Number(solver.Seconds, "", 8), "For each method; 0 leaves it to the method.")
	add(setIterations, "", typed(strconv.FormatInt(solver.Iterations, 10)), "For each search; 0 sets no limit.")
	add(setSeed, "", typed(strconv.FormatInt(solver.Seed, 10)), "Of the methods that use chance.")
	add(setCheck, "", xlsx.Name(b.in.Fingerprint()), "Tells Flowshop whether the plans still fit the data.")
	return listed("The unit, goal, shop rules and calendar.", xlsx.Sheet{Name: settingsSheet, Rows: slices.Values(rows), Header: 1})
}

func (b *book) changeovers() sheet {
	type rule = draft.Changeover
	rules := slices.DeleteFunc(slices.Clone(b.report.Document.Draft.Changeovers), func(c rule) bool { return c == rule{} })
	return listed("The time between two jobs or families. * is any other change; no machine means all.", xlsx.Sheet{
		Name: changeoversSheet, Length: len(rules), Header: 1, MinWidth: 12,
		Rows: table(rules, []column[rule]{
			{"Machine", true, func(c rule) cell { return xlsx.Name(c.Machine) }},
			{"From", true, func(c rule) cell { return xlsx.Name(c.From) }},
			{"To", true, func(c rule) cell { return xlsx.Name(c.To) }},
			{"Time", true, func(c rule) cell { return typed(c.Time) }},
		}),
	})
}

// plans has a column for each plan: how it came about, then its order.
func (b *book) plans() sheet {
	row := func(label cell, value func(project.Plan) cell) []cell {
		cells := []cell{label}
		for _, p := range b.report.Plans {
			cells = append(cells, value(p.Plan).Aligned(xlsx.Left))
		}
		return cells
	}
	label := func(s string) cell { return xlsx.Text(s).As(xlsx.Strong) }
	facts := [][]cell{
		row(xlsx.Text(planName).As(xlsx.Header), func(p project.Plan) cell { return xlsx.Name(p.Name).As(xlsx.Header) }),
		row(label(planMethod), func(p project.Plan) cell { return xlsx.Name(p.Method) }),
		row(label(planHandOut), func(p project.Plan) cell { return xlsx.Text(yesOrBlank(p.HandOut)) }),
		row(label(planKept), func(p project.Plan) cell { return xlsx.Text(yesOrBlank(p.Kept)) }),
		row(label(planBound), func(p project.Plan) cell { return xlsx.Decimal(p.Bound, 4) }),
		row(label(planSeconds), func(p project.Plan) cell { return xlsx.Decimal(p.Seconds, 3) }),
		row(label(planGain), func(p project.Plan) cell { return xlsx.Decimal(p.Gain, 1) }),
		row(label(planCutShort), func(p project.Plan) cell { return xlsx.Text(yesOrBlank(p.CutShort)) }),
		row(label(planIgnored), func(p project.Plan) cell { return xlsx.Text(strings.Join(p.Ignored, ", ")).Wrapped() }),
		row(xlsx.Text(planOrder).As(xlsx.Header), func(project.Plan) cell { return xlsx.Blank().As(xlsx.Header) }),
	}
	return listed("The order of the jobs in each plan.", xlsx.Sheet{
		Name: plansSheet, Length: b.in.NumJobs(), Header: 1, Keys: 1, MinWidth: 12,
		Rows: func(yield func([]cell) bool) {
			for _, cells := range facts {
				if !yield(cells) {
					return
				}
			}
			for k := range b.in.NumJobs() {
				if !yield(row(xlsx.Count(k+1).Aligned(xlsx.Left), func(p project.Plan) cell { return xlsx.Name(p.Order[k]) })) {
					return
				}
			}
		},
	})
}
