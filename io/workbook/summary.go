package workbook

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
)

// summaryPage builds the first sheet from top to bottom.
type summaryPage struct {
	*book
	rows [][]cell
}

func (b *book) summary(others []sheet) sheet {
	p := &summaryPage{book: b}
	about := display.Size(b.in.NumJobs(), b.in.NumMachines(), b.in.Scale().Unit) + ". Goal: " + display.Goal(b.in.Objective()) + "."
	p.add(xlsx.Text(b.title()).As(xlsx.Title).Wide())
	p.add(xlsx.Text(strings.Join(append([]string{about}, display.Rules(b.in)...), " ")).As(xlsx.Remark).Wide())
	p.section("Plan: " + b.plan.Name)
	p.figures()
	p.section("Order of the jobs")
	p.add(xlsx.Text(p.order()).As(xlsx.Prose).Wide())
	p.section("Plans compared")
	p.compare()
	p.section("Machines")
	p.rows = append(p.rows, p.machines()...)
	if len(others) > 0 {
		p.section("In this workbook")
	}
	for _, s := range others {
		if s.about != "" {
			p.add(xlsx.Text(s.listedAs).LinkedTo(s.Name), xlsx.Text(s.about).As(xlsx.Remark).Wide())
		}
	}
	return sheet{Sheet: xlsx.Sheet{Name: string(Summary), Rows: slices.Values(p.rows), MinWidth: 10}}
}

func (p *summaryPage) add(row ...cell) { p.rows = append(p.rows, row) }

func (p *summaryPage) section(name string) {
	p.add()
	p.add(xlsx.Text(name).As(xlsx.Heading))
}

func (p *summaryPage) figures() {
	in, s := p.in, p.plan.Schedule
	figure := func(shown bool, label string, value cell, meaning string) {
		if shown {
			p.add(xlsx.Text(label), value.As(xlsx.Strong), xlsx.Text(meaning).As(xlsx.Remark).Wide())
		}
	}
	if in.Calendar() != nil {
		const withYear = "ddd d mmm yyyy hh:mm"
		figure(true, "Starts", xlsx.Date(in.StartAt(0), withYear), "All durations are working time.")
		figure(true, "Finishes", xlsx.Date(in.EndAt(s.Makespan), withYear), "When the last job leaves the line.")
	}
	figure(true, "Makespan", p.duration(s.Makespan), "From the start until the last job is finished.")
	figure(true, "Flow time", p.duration(s.Flowtime), "Time in the shop, summed over the jobs.")
	figure(in.HasDueDates(), "Late jobs", xlsx.Count(s.LateJobs), "Of "+display.Count(in.NumJobs(), "job")+".")
	figure(in.HasDueDates(), "Lateness", p.duration(s.Tardiness), "How late each job is, times its weight, summed (tardiness).")
	figure(true, "Waiting", p.duration(s.Waiting), "Time between machines, summed over the jobs.")
	figure(p.has(engine.RuleChangeover), "Changeovers", p.duration(s.Changeover), "Summed over the machines.")
	figure(p.has(engine.RuleBlocking), "Blocked", p.duration(s.Blocked), "Finished jobs hold a machine until the next is free.")
	against := fmt.Sprintf("%s of the %s of the jobs as listed.", display.Percent(math.Abs(p.plan.SavedPercent), 1), p.goalName())
	figure(p.plan.Saved > 0, "Saves", p.duration(p.plan.Saved), against)
	figure(p.plan.Saved < 0, "Loses", p.duration(-p.plan.Saved), against)
	figure(true, "Lower bound", p.duration(p.report.Bound), fmt.Sprintf("No order has a smaller %s. This plan is %s.", p.goalName(), p.plan.Verdict()))
}

func (b *book) goalName() string { return strings.ToLower(goalTitles[b.in.Objective()]) }

func (p *summaryPage) order() string {
	const most = 1200 // characters; a row cannot grow much higher
	names, length := p.plan.Order, 0
	for k, name := range names {
		if length += len(name) + 2; length > most && k > 0 {
			return fmt.Sprintf("%s and %s more", strings.Join(names[:k], ", "), display.Number(float64(len(names)-k), 0))
		}
	}
	return strings.Join(names, ", ")
}

func (p *summaryPage) machines() [][]cell {
	s := p.plan.Schedule
	bottleneck := s.Bottleneck()
	return collect(table(upTo(len(s.Machines)), []column[int]{
		{"Machine", true, func(i int) cell { return xlsx.Name(p.in.Machine(i).Name) }},
		{"Work", true, func(i int) cell { return p.duration(s.Machines[i].Work) }},
		{"Changeovers", p.has(engine.RuleChangeover), func(i int) cell { return p.duration(s.Machines[i].Changeover) }},
		{"Blocked", p.has(engine.RuleBlocking), func(i int) cell { return p.duration(s.Machines[i].Blocked) }},
		{"Idle", true, func(i int) cell { return p.duration(s.Machines[i].Idle) }},
		{"Utilisation", true, func(i int) cell { return xlsx.Percent(100*s.Utilisation(i), 1) }},
		{"Bottleneck", true, func(i int) cell { return xlsx.Text(yesOrBlank(i == bottleneck)).Aligned(xlsx.Centre) }},
	}))
}
