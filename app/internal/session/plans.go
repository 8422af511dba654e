package session

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/io/project"
	"flowshop/io/report"
)

// entry is a plan with the data it was made for. It is out of date whenever
// the data differs, so undoing an edit brings it back.
type entry struct {
	project.Plan
	id          int
	fingerprint string
	sequence    engine.Sequence // unlike Order, it survives renaming a job
}

func (s *Session) newEntry(p project.Plan, in *engine.Instance, seq engine.Sequence) entry {
	s.lastID++
	p.Order = in.Names(seq)
	return entry{Plan: p, id: s.lastID, fingerprint: in.Fingerprint(), sequence: seq}
}

func (s *Session) restore(p project.Plan) entry {
	if s.instance != nil && !p.OutOfDate {
		if seq, err := s.instance.Sequence(p.Order); err == nil {
			return s.newEntry(p, s.instance, seq)
		}
	}
	s.lastID++
	return entry{Plan: p, id: s.lastID}
}

func (s *Session) fits(e entry) bool {
	return s.instance != nil && e.fingerprint == s.instance.Fingerprint()
}

func (s *Session) current(e entry) project.Plan {
	if e.OutOfDate = !s.fits(e); !e.OutOfDate {
		e.Order = s.instance.Names(e.sequence)
	}
	return e.Plan
}

func (s *Session) find(id int) int {
	return slices.IndexFunc(s.plans, func(e entry) bool { return e.id == id })
}

// Selected returns the plan to show: the chosen one if it fits the data, else
// the one to hand out, else the listed order. It is false while there are faults.
func (s *Session) Selected() (report.Plan, bool) {
	r := s.Report()
	if r == nil {
		return report.Plan{}, false
	}
	if s.selected == 0 {
		return r.Listed, true
	}
	index := s.find(s.selected)
	if k := slices.IndexFunc(r.Plans, func(p report.Plan) bool { return p.Index == index }); k >= 0 {
		return r.Plans[k], true
	}
	return r.HandOut(), true
}

// Select chooses a plan by its Index; -1 is the listed order.
func (s *Session) Select(index int) {
	s.selected, s.run.follow = s.idAt(index), false
	s.announce(Selection)
}

func (s *Session) selectHandOut() {
	s.selected = 0
	if r := s.Report(); r != nil {
		s.selected = s.idAt(r.HandOut().Index)
	}
}

func (s *Session) idAt(index int) int {
	if index < 0 || index >= len(s.plans) {
		return 0
	}
	return s.plans[index].id
}

// Adjust makes seq a plan of the planner's own and selects it, as one step of
// undo. It replaces the selected plan if that is one already.
func (s *Session) Adjust(name string, seq engine.Sequence) error {
	from, ok := s.Selected()
	if !ok {
		return s.faults
	}
	if _, err := engine.Timetable(s.instance, seq); err != nil {
		return err
	}
	change := s.own(s.idAt(from.Index), s.instance, seq)
	change.to.Bound = s.provedBound() // the plan that is replaced may be the only one to know it
	s.do(step{name: name, plans: []planChange{change}})
	return nil
}

func (s *Session) provedBound() float64 { return s.instance.Scale().Units(s.Report().Bound) }

// own puts seq in place of the plan with id if that is the planner's, or else in a new one.
func (s *Session) own(id int, in *engine.Instance, seq engine.Sequence) planChange {
	e := s.newEntry(project.Plan{Name: s.freeName("My plan"), Kept: true}, in, seq)
	if k := s.find(id); k >= 0 && s.plans[k].Method == "" {
		e.id, e.Name, e.HandOut = id, s.plans[k].Name, s.plans[k].HandOut
	}
	return planChange{id: e.id, at: len(s.plans), to: &e}
}

func (s *Session) freeName(base string) string {
	name := base
	for n := 2; slices.ContainsFunc(s.plans, func(e entry) bool { return e.Name == name }); n++ {
		name = fmt.Sprint(base, " ", n)
	}
	return name
}

// Freeze fixes the first count jobs of the selected plan; 0 frees all. The
// plan lives on as the planner's own, as the others no longer fit.
func (s *Session) Freeze(count int) error {
	from, ok := s.Selected()
	if !ok {
		return s.faults
	}
	next := s.draft
	next.Frozen = slices.Clone(from.Order[:count])
	in, err := next.Build()
	if err != nil {
		return err
	}
	change := s.own(s.idAt(from.Index), in, from.Schedule.Sequence)
	if count >= len(s.instance.Frozen()) { // freezing more only takes orders away
		change.to.Bound = s.provedBound()
	}
	s.do(step{name: "Freeze", draft: &next, plans: []planChange{change}})
	return nil
}

// Retime applies an out-of-date plan's order to the present data, with new
// jobs last, as a plan of the planner's own.
func (s *Session) Retime(index int) error {
	if s.instance == nil {
		return s.faults
	}
	jobs := map[string]int{}
	for j := range s.instance.NumJobs() {
		jobs[s.instance.Job(j).Name] = j
	}
	var seq engine.Sequence
	for _, name := range s.plans[index].Order {
		if j, ok := jobs[name]; ok {
			seq = append(seq, j)
		}
	}
	s.do(step{name: "Use order again", plans: []planChange{s.own(s.idAt(index), s.instance, s.instance.Complete(seq))}})
	return nil
}

func (s *Session) amend(index int, change func(*project.Plan)) planChange {
	e := s.plans[index]
	change(&e.Plan)
	return planChange{id: e.id, at: index, to: &e}
}

// Rename names a plan, and keeps it: nobody names what they mean to lose.
func (s *Session) Rename(index int, name string) {
	if name != s.plans[index].Name {
		name = s.freeName(name)
	}
	s.do(step{name: "Rename plan", plans: []planChange{s.amend(index, func(p *project.Plan) { p.Name, p.Kept = name, true })}})
}

// Keep says whether a plan outlives the next solve.
func (s *Session) Keep(index int, kept bool) {
	s.do(step{name: "Keep plan", plans: []planChange{s.amend(index, func(p *project.Plan) { p.Kept = kept })}})
}

// MarkHandOut makes a plan the one that exports describe, and keeps it.
func (s *Session) MarkHandOut(index int) {
	var changes []planChange
	for k, e := range s.plans {
		if e.HandOut && k != index {
			changes = append(changes, s.amend(k, func(p *project.Plan) { p.HandOut = false }))
		}
	}
	changes = append(changes, s.amend(index, func(p *project.Plan) { p.HandOut, p.Kept = true, true }))
	s.do(step{name: "Hand out plan", plans: changes})
}

// Delete removes a plan.
func (s *Session) Delete(index int) {
	s.do(step{name: "Delete plan", plans: []planChange{{id: s.plans[index].id}}})
}
