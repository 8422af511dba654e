package workbook

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
)

// summaryPage builds the first sheet from top to bottom.
type summaryPage struct {
	*book
	rows [][]cell
}

func (b *book) summary(others []sheet) sheet {
	p := &summaryPage{book: b}
	size := display.Size(b.in.NumJobs(), b.in.NumMachines(), b.in.Scale().Unit)
	about := fmt.Sprintf("%s. Goal: %s.", size, display.Goals(b.in))
	p.add(xlsx.Text(b.title()).As(xlsx.Title).Wide())
	p.remark(strings.Join(append([]string{about}, display.Rules(b.in)...), " "))
	p.section(fmt.Sprintf("Plan: %s", b.plan.Name))
	p.figures()
	changes := replan.Account(p.report, p.plan)
	if len(changes) > 0 {
		p.section("What changed")
	}
	for _, sentence := range changes {
		p.add(xlsx.Text(sentence).As(xlsx.Prose).Wide())
	}
	p.section("Order of the jobs")
	p.add(xlsx.Text(p.order()).As(xlsx.Prose).Wide())
	p.section("Plans compared")
	p.compare()
	p.section("Machines")
	p.loads()
	if len(others) > 0 {
		p.section("In this workbook")
	}
	for _, s := range others {
		if s.about != "" {
			p.add(xlsx.Text(s.listedAs).LinkedTo(s.Name), xlsx.Text(s.about).As(xlsx.Remark).Wide())
		}
	}
	return sheet{Sheet: xlsx.Sheet{Name: summarySheet, Rows: slices.Values(p.rows), MinWidth: 10}}
}

func (p *summaryPage) add(row ...cell) { p.rows = append(p.rows, row) }

func (p *summaryPage) remark(text string) { p.add(xlsx.Text(text).As(xlsx.Remark).Wide()) }

func (p *summaryPage) section(name string) {
	p.add()
	p.add(xlsx.Text(name).As(xlsx.Heading))
}

func (p *summaryPage) figure(label string, value cell, meaning string) {
	p.add(xlsx.Text(label), value.As(xlsx.Strong), xlsx.Text(meaning).As(xlsx.Remark).Wide())
}

func (p *summaryPage) figures() {
	in, s := p.in, p.plan.Schedule
	if in.Calendar() != nil {
		const withYear = "ddd d mmm yyyy hh:mm"
		p.figure("Starts", xlsx.Date(in.StartAt(0), withYear), tables.TimesNote(in))
		p.figure("Finishes", xlsx.Date(in.EndAt(s.Makespan), withYear), "When the last job leaves the line.")
	}
	for _, f := range display.Figures(in) {
		if f.Goal == engine.Makespan {
			length := duration(in.Scale(), s.Makespan, in.Calendar() != nil)
			p.figure("Makespan", length, "From the start until the last job is finished.")
		} else {
			p.figure(f.Name, cellOf(tables.FigureCell(f, s)), f.About)
		}
	}
	goal, share := display.FigureOf(in.Objective()), math.Abs(p.plan.SavedPercent)
	against := "Against the jobs in the order listed, by the first goal."
	if share <= 100 {
		against = fmt.Sprintf("%s against the jobs in the order listed, by the first goal.", display.Percent(share, 1))
	}
	if p.plan.Saved > 0 {
		p.figure("Saves", cellOf(tables.AmountCell(goal, in, p.plan.Saved)), against)
	} else if p.plan.Saved < 0 {
		p.figure("Loses", cellOf(tables.AmountCell(goal, in, -p.plan.Saved)), against)
	}
	p.figure("Lower bound", cellOf(tables.AmountCell(goal, in, p.report.Bound)),
		fmt.Sprintf("No plan does better by the first goal. This one: %s.", p.plan.Verdict()))
}

func (p *summaryPage) order() string {
	const most = 1200 // characters, as a row cannot grow much higher
	names, length := p.plan.Order, 0
	for k, name := range names {
		length += len(name) + 2
		if length > most && k > 0 {
			return display.List(names, k)
		}
	}
	return strings.Join(names, ", ")
}

func (p *summaryPage) loads() {
	s := p.plan.Schedule
	loads := tables.Loads(s)
	style := func(_ tables.ID, load tables.Load, c cell) cell {
		if load.IsStage {
			return c.As(xlsx.Strong)
		}
		return c
	}
	p.rows = append(p.rows, collect(table(loads, columnsOf(tables.LoadColumns(s, loads), style)))...)
}
