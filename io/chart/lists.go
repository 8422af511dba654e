package chart

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// list is a printed table with a row for each of some positions in a schedule.
type list struct {
	title, subject string
	schedule       *engine.Schedule
	positions      []int
	columns        []column
	zoom           float64 // by which it is enlarged
}

// column is left out if all its cells are empty.
type column struct {
	name  string
	align paint.Align // text, which is aligned left, gives way when the page is full
	cell  func(position int) string
	width float64
}

func newList(s *engine.Schedule, title, subject string, more ...column) list {
	job := func(k int) engine.Job { return s.Instance.Job(s.Sequence[k]) }
	return list{title: title, subject: subject, schedule: s, columns: slices.Concat(
		[]column{
			{name: "No.", align: paint.Right, cell: func(k int) string { return fmt.Sprint(k + 1) }},
			{name: "Job", cell: func(k int) string { return job(k).Name }},
			{name: "Family", cell: func(k int) string { return job(k).Family }},
			{name: "Quantity", align: paint.Right, cell: func(k int) string {
				if job(k).Quantity == 0 {
					return ""
				}
				return display.Number(job(k).Quantity, 3)
			}},
		},
		more,
		[]column{{name: "Note", cell: func(k int) string { return job(k).Note }}},
	)}
}

func figure(name string, cell func(position int) string) column {
	return column{name: name, align: paint.Right, cell: cell}
}

func orderList(p report.Plan) list {
	s, in := p.Schedule, p.Schedule.Instance
	l := newList(s, "Order of the jobs", summary(p),
		figure("Start", func(k int) string { return display.Start(in, s.Jobs[k].Start) }),
		figure("Finish", func(k int) string { return display.End(in, s.Jobs[k].Finish) }),
		figure("Due", func(k int) string { return display.Due(in, in.Job(s.Sequence[k])) }),
		figure("Lateness", func(k int) string { return display.Punctuality(in, s.Jobs[k]) }))
	for k := range s.Sequence {
		l.positions = append(l.positions, k)
	}
	return l
}

func workList(s *engine.Schedule, machine int) list {
	in := s.Instance
	op := func(k int) engine.Operation { return s.Operations[k][machine] }
	length := func(t engine.Time) string {
		if t == 0 {
			return ""
		}
		return display.Duration(in.Scale(), t)
	}
	var positions []int
	for k := range s.Sequence {
		if o := op(k); !o.Skipped && (o.Leave > o.Start || o.Changeover > 0) {
			positions = append(positions, k)
		}
	}
	subject := fmt.Sprintf("%s  ·  work %s  ·  busy %s of the plan", display.Count(len(positions), "job"),
		display.Duration(in.Scale(), s.Machines[machine].Work), display.Percent(100*s.Utilisation(machine), 0))
	if s.LateJobs > 0 {
		subject += "  ·  jobs that will be late are in bold red"
	}
	l := newList(s, "Work list: "+in.Machine(machine).Name, subject,
		figure("Changeover", func(k int) string { return length(op(k).Changeover) }),
		figure("Start", func(k int) string { return display.Start(in, op(k).Start) }),
		figure("End", func(k int) string { return display.End(in, op(k).End) }),
		figure("Work", func(k int) string { return length(op(k).End - op(k).Start) }),
		figure("Blocked", func(k int) string { return length(op(k).Leave - op(k).End) }))
	l.positions = positions
	return l
}
