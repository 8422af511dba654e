package session

import (
	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// bestID is the method that Improve goes on with.
const bestID = "best"

// origin is the plan that a search started from, as it was then.
type origin struct {
	report.Plan
	id, version int
	data        *draft.Draft
}

// Improve goes on searching from the selected plan, in the background. A plan
// of the method "best" is replaced; any other gives one of the planner's own.
func (s *Session) Improve() error {
	best, err := methods.Find(bestID)
	if err != nil {
		return err
	}
	return s.improveWith(best)
}

func (s *Session) improveWith(m engine.Method) error {
	if err := s.checkIdle(); err != nil {
		return err
	}
	plan, _ := s.Selected()
	from := origin{Plan: plan, data: s.draft}
	if plan.Index >= 0 {
		from.id, from.version = s.plans[plan.Index].id, s.plans[plan.Index].version
	}
	s.run.rounds++
	r := StartingFrom(s.runFor(m), plan.Schedule)
	r.Seed += s.run.rounds // the same seed would retrace its steps
	s.redo = nil
	keep := func(r engine.Result) { s.keepImproved(from, r) }
	s.start([]task{{method: m, run: r, keep: keep, near: s.near()}})
	s.run.follow = false // the improved plan is selected, whether or not it is the best
	s.announce(Solving)
	return nil
}

// keepImproved stores the result of Improve. What the planner did meanwhile
// comes first: a plan that was changed by hand stays, and so does Redo.
func (s *Session) keepImproved(from origin, r engine.Result) {
	found := project.NewPlan(s.freeName("Improved plan"), r)
	found.Bound, found.Seconds = max(from.Bound, found.Bound), from.Seconds+found.Seconds
	k := s.find(from.id)
	changed := from.id != 0 && (k < 0 || s.plans[k].version != from.version)
	if changed || s.draft != from.data || len(s.redo) > 0 {
		s.add(found, from.data, r.Schedule)
		s.run.Aside = found.Name
		return
	}
	change := s.own(from.id, from.data, r.Schedule)
	to := change.to
	if k >= 0 && from.Method == bestID {
		old := s.plans[k]
		change.id, to.id = old.id, old.id
		to.Name, to.Method, to.Kept, to.HandOut = old.Name, old.Method, old.Kept, old.HandOut
	}
	to.Bound, to.Seconds, to.Gain = found.Bound, found.Seconds, found.Gain
	s.do(step{name: "Keep searching", plans: []planChange{change}})
}
