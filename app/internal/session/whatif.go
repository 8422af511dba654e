package session

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// keepPresent keeps the plan that exports would describe, before its data is left.
func (s *Session) keepPresent() []planChange {
	k := s.Followed()
	if k < 0 || s.plans[k].OutOfDate {
		return nil
	}
	return []planChange{s.amend(k, func(p *project.Plan) { p.Kept = true })}
}

// GoBack restores the data that a kept plan was made for and selects the plan,
// as one step of undo. The plan on show for the data that is left is kept, so that
// the planner can return to that too.
func (s *Session) GoBack(index int) {
	if data := s.plans[index].Draft; data != nil {
		chosen := s.amend(index, func(*project.Plan) {})
		s.do(step{name: "Go back to plan", draft: data, plans: append(s.keepPresent(), chosen)})
	}
}

// Try takes other data with a plan that was found for it, as one step of undo.
// The plan on show for the data that is left is kept, to compare with and go back to.
func (s *Session) Try(name string, next draft.Draft, found *engine.Schedule) error {
	in, err := next.Build()
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	var plan project.Plan
	plan.Record(found)
	e := s.newEntry(project.Plan{Name: s.freeName(name), Kept: true}, &next, in.Refit(plan.Order, plan.Lists))
	changes := append(s.keepPresent(), planChange{id: e.id, at: len(s.plans), to: &e})
	s.do(step{name: "Try change", draft: &next, plans: changes})
	return nil
}

// AddAlternatives lists plans that were found for data, in place of earlier
// ones that are not kept, and returns their names.
func (s *Session) AddAlternatives(data draft.Draft, results []engine.Result) []string {
	s.plans = slices.DeleteFunc(s.plans, func(e entry) bool { return e.alternative && !e.Kept && !e.HandOut })
	var names []string
	for k, r := range results {
		names = append(names, s.freeName(fmt.Sprintf("Alternative %d", k+1)))
		s.add(project.NewPlan(names[k], r), &data, r.Schedule)
		s.plans[len(s.plans)-1].alternative = true
	}
	s.changed(Plans)
	return names
}
