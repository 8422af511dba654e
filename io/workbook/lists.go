package workbook

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/internal/gantt"
	"flowshop/io/draft"
)

// position is a job's number in the order, on the job's colour in the chart.
func (b *book) position(k int) cell {
	c := count(k + 1).aligned("center")
	c.fill = hex(gantt.JobColor(b.plan.Schedule.Sequence[k]))
	return c
}

func (b *book) jobAt(k int) engine.Job { return b.in.Job(b.plan.Schedule.Sequence[k]) }

func (b *book) has(rule engine.Rules) bool { return b.in.Rules()&rule != 0 }

// jobColumns begin a table whose rows are positions in the order.
func (b *book) jobColumns() []column[int] {
	d := b.report.Document.Draft
	return []column[int]{
		{"No.", true, b.position},
		{"Job", true, func(k int) cell { return name(b.jobAt(k).Name).as(strong) }},
		{"Family", d.Uses(draft.Family), func(k int) cell { return name(b.jobAt(k).Family) }},
		{"Quantity", d.Uses(draft.Quantity), func(k int) cell {
			if b.jobAt(k).Quantity == 0 {
				return blank()
			}
			return decimal(b.jobAt(k).Quantity, 6)
		}},
	}
}

func (b *book) noteColumn() column[int] {
	return column[int]{"Note", b.report.Document.Draft.Uses(draft.Note), func(k int) cell { return name(b.jobAt(k).Note).wrapped() }}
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
		{"Frozen", frozen > 0, func(k int) cell { return text(yesOrBlank(k < frozen)) }},
		{"Start", true, func(k int) cell { return b.start(jobs[k].Start, jobs[k].Finish) }},
		{"Finish", true, func(k int) cell { return b.end(jobs[k].Finish) }},
		{"Work", true, func(k int) cell { return b.duration(jobs[k].Finish - jobs[k].Start - jobs[k].Waiting) }},
		{"Waiting", true, func(k int) cell { return b.duration(jobs[k].Waiting) }},
		{"Due", dues, func(k int) cell { return b.due(b.jobAt(k)) }},
		{"Late by", dues, func(k int) cell { return b.ifAny(jobs[k].Lateness).as(alarm) }},
		{"Early by", dues, func(k int) cell { return b.ifAny(-jobs[k].Lateness) }},
		b.noteColumn(),
	}...)
	return sheet{
		name: string(Sequence), about: "The jobs in order, with when each starts and finishes.",
		rows:   titled("Jobs in order", fmt.Sprintf("%s, plan %s. %s", b.title(), b.plan.Name, b.timesNote()), table(upTo(len(jobs)), columns)),
		length: len(jobs), header: titledRows + 1, minWidth: 9,
	}
}

func yesOrBlank(yes bool) string {
	if yes {
		return "yes"
	}
	return ""
}

func (b *book) workLists() []sheet {
	names := newSheetNames()
	sheets := make([]sheet, b.in.NumMachines())
	for i := range sheets {
		sheets[i] = b.workList(i, names.take(b.in.Machine(i).Name))
	}
	sheets[0].listedAs, sheets[0].about = string(WorkLists), "A sheet for each machine, under its name, ready to print."
	return sheets
}

func (b *book) workList(i int, sheetName string) sheet {
	s := b.plan.Schedule
	op := func(k int) engine.Operation { return s.Operations[k][i] }
	visits := slices.DeleteFunc(upTo(len(s.Sequence)), func(k int) bool { return op(k).Skipped })
	changeovers, blocked := s.Machines[i].Changeover > 0, s.Machines[i].Blocked > 0
	columns := append(b.jobColumns(), []column[int]{
		{"Change over at", changeovers, func(k int) cell {
			if op(k).Changeover == 0 {
				return blank()
			}
			return b.start(op(k).Start-op(k).Changeover, op(k).Start)
		}},
		{"Changeover", changeovers, func(k int) cell { return b.ifAny(op(k).Changeover) }},
		{"Start", true, func(k int) cell { return b.start(op(k).Start, op(k).End).as(strong) }},
		{"End", true, func(k int) cell { return b.end(op(k).End) }},
		{"Work", true, func(k int) cell { return b.duration(op(k).End - op(k).Start) }},
		{"Then blocked", blocked, func(k int) cell { return b.ifAny(op(k).Leave - op(k).End) }},
		{"Goes to", true, func(k int) cell { return name(b.nextStop(k, i)) }},
		b.noteColumn(),
		{"Done", true, func(int) cell { return blank().aligned("center") }},
	}...)
	explanation := fmt.Sprintf("%s, plan %s: %s. %s", b.title(), b.plan.Name, display.Count(len(visits), "job"), b.timesNote())
	return sheet{
		name: sheetName, rows: titled(b.in.Machine(i).Name, explanation, table(visits, columns)),
		length: len(visits), header: titledRows + 1, minWidth: 9,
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
	clocked := b.in.Calendar() != nil
	columns := []column[visit]{
		{"Position", true, func(v visit) cell { return count(v.position + 1) }},
		{"Job", true, func(v visit) cell { return name(b.in.Job(v.Job).Name) }},
		{"Machine", true, func(v visit) cell { return name(b.in.Machine(v.Machine).Name) }},
		{"Start at", clocked, func(v visit) cell { return b.start(v.Start, v.End) }},
		{"End at", clocked, func(v visit) cell { return b.end(v.End) }},
		{b.inUnit("Start"), true, func(v visit) cell { return b.amount(v.Start) }},
		{b.inUnit("End"), true, func(v visit) cell { return b.amount(v.End) }},
		{b.inUnit("Duration"), true, func(v visit) cell { return b.amount(v.End - v.Start) }},
		{b.inUnit("Changeover"), b.has(engine.RuleChangeover), func(v visit) cell { return b.amount(v.Changeover) }},
		{b.inUnit("Blocked"), b.has(engine.RuleBlocking), func(v visit) cell { return b.amount(v.Leave - v.End) }},
	}
	return sheet{
		name: string(Operations), about: "Every visit of a job to a machine, as one table to filter and sort.",
		rows: table(visits, columns), length: len(visits), header: 1, asTable: true,
	}
}
