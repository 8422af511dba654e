package sheet

import (
	"flowshop/internal/text/tabular"
	"flowshop/io/draft"
)

// fillWide reads a table with a line for each job.
func (r *reader) fillWide(t *table) {
	s := r.newSpeller(t)
	s.settleSeveral()
	s.readJobs()
	times := t.with(Time)
	for k, stage := range statedStages(times) {
		s.addColumn(times[k], stage)
	}
	if !r.checkSize(len(r.Draft.Jobs), len(r.Draft.Machines)) {
		return
	}
	r.noteMachineOrder()
	r.noteUnnamed(t)
	s.finishTable(StatedStages)
}

// addColumn adds the machines that a column of times stands for.
func (s *speller) addColumn(c *column, stage string) {
	sp := s.splitOf(c)
	if len(sp.names) > 1 && stage == "" && s.Taken.Several != InSeries {
		stage = c.header
	}
	c.machine = len(s.Draft.Machines)
	for k, name := range sp.names {
		m := draft.Machine{Name: tabular.Unguard(name), Stage: stage}
		s.applySettings(&m, c)
		s.Draft.Machines = append(s.Draft.Machines, m)
		s.sources = append(s.sources, source{c, s.t.body})
		for j, line := range s.t.body {
			job := &s.Draft.Jobs[j]
			job.Times = append(job.Times, s.spellCell(s.part(line, c, sp, k), line, c))
		}
	}
}

// noteUnnamed tells of jobs with no name among named ones: they may be no jobs.
func (r *reader) noteUnnamed(t *table) {
	c := t.first(Name)
	var blank []string
	for _, line := range t.body {
		if c != nil && isEmpty(t.at(line, c)) && t.given[line] == "" {
			blank = append(blank, t.ref(line, c).String())
		}
	}
	r.noteAll("a job with no name is read, and given a number, in %s", blank)
}
