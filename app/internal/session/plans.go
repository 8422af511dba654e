package session

import (
	"errors"
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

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

// Adjust makes a schedule of the present instance a plan of the planner's own
// and selects it, as one step of undo. It replaces the selected plan if that is
// one already.
func (s *Session) Adjust(name string, schedule *engine.Schedule) error {
	from, ok := s.Selected()
	if !ok {
		return s.faults
	}
	if schedule.Instance.Fingerprint() != s.instance.Fingerprint() {
		return errors.New("the data has changed since this order was made")
	}
	change := s.own(s.idAt(from.Index), s.draft, schedule)
	change.to.Bound = s.provedBound() // the plan that is replaced may be the only one to know it
	s.do(step{name: name, plans: []planChange{change}})
	return nil
}

func (s *Session) provedBound() float64 { return s.instance.Scale().Units(s.Report().Bound) }

// own puts a schedule of data in place of the plan with id if that is the
// planner's, or else in a new plan.
func (s *Session) own(id int, data *draft.Draft, schedule *engine.Schedule) planChange {
	e := s.newEntry(project.Plan{Name: s.freeName("My plan"), Kept: true}, data, schedule)
	if k := s.find(id); k >= 0 && s.plans[k].Method == "" {
		e.id, e.Name, e.HandOut = id, s.plans[k].Name, s.plans[k].HandOut
	}
	return planChange{id: e.id, at: len(s.plans), to: &e}
}

func (s *Session) freeName(base string) string {
	taken := func(name string) bool {
		return slices.ContainsFunc(s.plans, func(e entry) bool { return e.Name == name })
	}
	if !taken(base) {
		return base
	}
	return display.FreeName(2, func(n int) string { return fmt.Sprint(base, " ", n) }, taken)
}

// Freeze fixes the first count jobs of the selected plan; 0 frees all. The
// plan lives on as the planner's own, as the others no longer fit.
func (s *Session) Freeze(count int) error {
	from, ok := s.Selected()
	if !ok {
		return s.faults
	}
	next := *s.draft
	next.Frozen = slices.Clone(from.Order[:count])
	in, err := next.Build()
	if err != nil {
		return err
	}
	change := s.own(s.idAt(from.Index), &next, in.Refit(from.Order, from.Lists))
	if count >= len(s.instance.Frozen()) { // freezing more only takes orders away
		change.to.Bound = s.provedBound()
	}
	s.do(step{name: "Freeze", draft: &next, plans: []planChange{change}})
	return nil
}

// Retime applies an out-of-date plan's order to the present data, with new
// jobs last, as a new plan of the planner's own.
func (s *Session) Retime(index int) error {
	if s.instance == nil {
		return s.faults
	}
	old := s.plans[index]
	change := s.own(0, s.draft, s.instance.Refit(old.Order, old.Lists))
	s.do(step{name: "Use order again", plans: []planChange{change}})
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
	change := s.amend(index, func(p *project.Plan) { p.Name, p.Kept = name, true })
	s.do(step{name: "Rename plan", plans: []planChange{change}})
}

// Keep says whether a plan outlives the next solve.
func (s *Session) Keep(index int, kept bool) {
	s.do(step{name: "Keep plan", plans: []planChange{s.amend(index, func(p *project.Plan) { p.Kept = kept })}})
}

// Delete removes a plan.
func (s *Session) Delete(index int) {
	s.do(step{name: "Delete plan", plans: []planChange{{id: s.plans[index].id}}})
}
