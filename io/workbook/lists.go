package workbook

import (
	"slices"
	"unicode/utf8"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

// position is a job's number in the order, on the job's colour in the chart.
func (b *book) position(k int) cell {
	return xlsx.Count(k + 1).Aligned(xlsx.Centre).Filled(b.colorAt(k))
}

func (b *book) colorAt(k int) string { return xlsx.Hex(gantt.JobColor(b.plan.Schedule.Sequence[k])) }

func (b *book) jobAt(k int) engine.Job { return b.in.Job(b.plan.Schedule.Sequence[k]) }

func (b *book) has(rule engine.Rules) bool { return b.in.Rules()&rule != 0 }

// jobColumns begin a table whose rows are positions in the order.
func (b *book) jobColumns() []column[int] {
	d := b.report.Document.Draft
	return []column[int]{
		{"No.", true, b.position},
		{"Job", true, func(k int) cell { return rowName(b.jobAt(k).Name) }},
		{"Family", d.Uses(draft.Family), func(k int) cell { return xlsx.Name(b.jobAt(k).Family) }},
		{"Quantity", d.Uses(draft.Quantity), func(k int) cell {
			if b.jobAt(k).Quantity == 0 {
				return xlsx.Blank()
			}
			return xlsx.Decimal(b.jobAt(k).Quantity, 6)
		}},
	}
}

// rowName wraps a long name, because its column stays in view.
func rowName(name string) cell {
	const longest = 40
	c := xlsx.Name(name).As(xlsx.Strong)
	if utf8.RuneCountInString(name) > longest {
		return c.Wrapped()
	}
	return c
}

func (b *book) noteColumn() column[int] {
	return column[int]{"Note", b.report.Document.Draft.Uses(draft.Note), func(k int) cell { return xlsx.Name(b.jobAt(k).Note).Wrapped() }}
}

// timesNote says what the times of a list count from.
func (b *book) timesNote() string {
	if b.in.Calendar() != nil {
		return "Durations are working time."
	}
	return "Times count from the start."
}

func (b *book) sequence() sheet {
	jobs, dues, frozen := b.plan.Schedule.Jobs, b.in.HasDueDates(), len(b.in.Frozen())
	columns := append(b.jobColumns(), []column[int]{
		{"Frozen", frozen > 0, func(k int) cell { return xlsx.Text(yesOrBlank(k < frozen)) }},
		{"Release", b.has(engine.RuleRelease), func(k int) cell {
			if release := b.jobAt(k).Release; release > 0 {
				return b.start(release, jobs[k].Finish)
			}
			return xlsx.Blank()
		}},
		{"Start", true, func(k int) cell { return b.start(jobs[k].Start, jobs[k].Finish) }},
		{"Finish", true, func(k int) cell { return b.end(jobs[k].Finish) }},
		{"Work", true, func(k int) cell { return b.duration(jobs[k].Finish - jobs[k].Start - jobs[k].Waiting) }},
		{"Waiting", true, func(k int) cell { return b.duration(jobs[k].Waiting) }},
		{"Due", dues, func(k int) cell { return b.due(b.jobAt(k)) }},
		{"Late by", dues, func(k int) cell { return b.ifAny(jobs[k].Lateness).As(xlsx.Alarm) }},
		{"Early by", dues, func(k int) cell { return b.ifAny(-jobs[k].Lateness) }},
		{"Weight", dues && b.report.Document.Draft.Uses(draft.Weight), func(k int) cell { return xlsx.Decimal(b.jobAt(k).Weight, 3) }},
		b.noteColumn(),
	}...)
	return listed("The jobs in order, with when each starts and finishes.", xlsx.Sheet{
		Name: string(Sequence), Length: len(jobs), Header: xlsx.TitledRows + 1, Keys: 2, MinWidth: 7,
		Rows: xlsx.Titled("Jobs in order", b.planTitle()+". "+b.timesNote(), table(upTo(len(jobs)), columns)),
	})
}

func yesOrBlank(yes bool) string {
	if yes {
		return "yes"
	}
	return ""
}

func (b *book) workLists() []sheet {
	names := xlsx.NewSheetNames(string(Summary), string(Gantt), string(Sequence), string(Operations), string(Input),
		settingsSheet, changeoversSheet, plansSheet, ganttDataSheet)
	sheets := make([]sheet, b.in.NumMachines())
	for i := range sheets {
		sheets[i].Sheet = b.workList(i, names.Take(b.in.Machine(i).Name))
	}
	sheets[0].listedAs, sheets[0].about = string(WorkLists), "A sheet for each machine, under its name, ready to print."
	return sheets
}

func (b *book) workList(i int, sheetName string) xlsx.Sheet {
	s := b.plan.Schedule
	op := func(k int) engine.Operation { return s.Operations[k][i] }
	visits := slices.DeleteFunc(upTo(len(s.Sequence)), func(k int) bool { return op(k).Skipped })
	changeovers, blocked := s.Machines[i].Changeover > 0, s.Machines[i].Blocked > 0
	columns := append(b.jobColumns(), []column[int]{
		{"Change over at", changeovers, func(k int) cell {
			if op(k).Changeover == 0 {
				return xlsx.Blank()
			}
			return b.start(op(k).Start-op(k).Changeover, op(k).Start)
		}},
		{"Changeover", changeovers, func(k int) cell { return b.ifAny(op(k).Changeover) }},
		{"Start", true, func(k int) cell { return b.start(op(k).Start, op(k).End).As(xlsx.Strong) }},
		{"End", true, func(k int) cell { return b.end(op(k).End) }},
		{"Work", true, func(k int) cell { return b.duration(op(k).End - op(k).Start) }},
		{"Then blocked", blocked, func(k int) cell { return b.ifAny(op(k).Leave - op(k).End) }},
		{"Goes to", b.has(engine.RuleBypass), func(k int) cell { return xlsx.Name(b.nextStop(k, i)) }},
		b.noteColumn(),
		{"Done", true, func(int) cell { return xlsx.Text("□").Aligned(xlsx.Centre) }},
	}...)
	explanation := b.planTitle() + ": " + display.Count(len(visits), "job")
	if i+1 < b.in.NumMachines() && !b.has(engine.RuleBypass) {
		explanation += ", going on to " + b.in.Machine(i+1).Name
	}
	return xlsx.Sheet{
		Name: sheetName, Rows: xlsx.Titled(b.in.Machine(i).Name, explanation+". "+b.timesNote(), table(visits, columns)),
		Length: len(visits), Header: xlsx.TitledRows + 1, Keys: 2, MinWidth: 10, RowHeight: 21, TabColor: workListTab,
	}
}

func (b *book) nextStop(k, i int) string {
	for _, op := range b.plan.Schedule.Operations[k][i+1:] {
		if !op.Skipped {
			return b.in.Machine(op.Machine).Name
		}
	}
	return "(finished)"
}

// operations is for filters, pivot tables and other programs, so it starts at
// A1 and its times are bare numbers in the unit.
func (b *book) operations() sheet {
	type visit struct {
		position int
		*engine.Operation
	}
	var visits []visit
	for k, ops := range b.plan.Schedule.Operations {
		for i := range ops {
			if !ops[i].Skipped {
				visits = append(visits, visit{k, &ops[i]})
			}
		}
	}
	clocked, unit := b.in.Calendar() != nil, b.in.Scale().Unit
	columns := []column[visit]{
		{"Position", true, func(v visit) cell { return xlsx.Count(v.position + 1) }},
		{"Job", true, func(v visit) cell { return xlsx.Name(b.in.Job(v.Job).Name) }},
		{"Machine", true, func(v visit) cell { return xlsx.Name(b.in.Machine(v.Machine).Name) }},
		{"Start at", clocked, func(v visit) cell { return b.start(v.Start, v.End) }},
		{"End at", clocked, func(v visit) cell { return b.end(v.End) }},
		{inUnit("Start", unit), true, func(v visit) cell { return b.amount(v.Start) }},
		{inUnit("End", unit), true, func(v visit) cell { return b.amount(v.End) }},
		{inUnit("Duration", unit), true, func(v visit) cell { return b.amount(v.End - v.Start) }},
		{inUnit("Changeover", unit), b.has(engine.RuleChangeover), func(v visit) cell { return b.amount(v.Changeover) }},
		{inUnit("Blocked", unit), b.has(engine.RuleBlocking), func(v visit) cell { return b.amount(v.Leave - v.End) }},
	}
	return listed("Every visit of a job to a machine, as one table to filter and sort.",
		xlsx.Sheet{Name: string(Operations), Rows: table(visits, columns), Length: len(visits), Header: 1, AsTable: true})
}
