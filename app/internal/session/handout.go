package session

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// Followed returns the index of the plan that the floor is most likely working
// to, or -1 for the listed order. That is the one that exports would describe
// or, if the data has changed since, the one that they last would have.
func (s *Session) Followed() int {
	best := -1
	for k, e := range s.plans {
		if e.schedule != nil && (best < 0 || s.supersedes(e, s.plans[best])) {
			best = k
		}
	}
	return best
}

// supersedes prefers a plan that fits, then the one made for the later moment,
// the one marked to hand out, the one that fitted last, the selected, the better.
func (s *Session) supersedes(e, other entry) bool {
	prefer := func(has func(entry) bool) int {
		switch {
		case has(e) == has(other):
			return 0
		case has(e):
			return 1
		default:
			return -1
		}
	}
	order := cmp.Or(
		prefer(func(e entry) bool { return !e.OutOfDate }),
		cmp.Compare(madeAt(e.schedule.Instance), madeAt(other.schedule.Instance)),
		prefer(func(e entry) bool { return e.HandOut }))
	if order == 0 && e.OutOfDate {
		order = cmp.Compare(e.fitted, other.fitted)
	}
	order = cmp.Or(order, prefer(func(e entry) bool { return e.id == s.selected }))
	return order > 0 || order == 0 && e.Fingerprint == other.Fingerprint && e.schedule.Better(other.schedule)
}

// madeAt returns a number that grows with the moment from which in plans.
func madeAt(in *engine.Instance) float64 {
	now, _ := in.Now()
	if in.Calendar() == nil {
		return in.Scale().Units(now)
	}
	return float64(in.StartAt(now).Unix())
}

// ScheduleOf returns the plan with an index as it was timed, on the data that
// it was made for; -1 is the listed order. It is nil if that data is gone.
func (s *Session) ScheduleOf(index int) *engine.Schedule {
	switch {
	case index >= 0:
		return s.plans[index].schedule
	case s.instance != nil:
		return s.baseline()
	default:
		return nil
	}
}

// handOver marks a plan as the one that the floor has, so that it outlives the
// next solve and new plans are measured against it. A method's plan gives its
// name back to the method.
func (s *Session) handOver(index int) []planChange {
	if index < 0 {
		return nil
	}
	name, in := s.plans[index].Name, s.plans[index].schedule.Instance
	if old := s.plans[index]; !old.Kept && !old.HandOut {
		name = "Earlier plan"
		if now, _ := in.Now(); in.Calendar() != nil {
			name = fmt.Sprintf("Plan of %s", display.Day(in.StartAt(now)))
		}
		name = s.freeName(name)
	}
	marked := s.amend(index, func(p *project.Plan) { p.HandOut, p.Name = true, name })
	return append(s.unmarkOthers(index), marked)
}

func (s *Session) unmarkOthers(index int) []planChange {
	var changes []planChange
	for k, e := range s.plans {
		if e.HandOut && k != index {
			changes = append(changes, s.amend(k, func(p *project.Plan) { p.HandOut = false }))
		}
	}
	return changes
}

// MarkHandOut makes a plan the one that exports describe, and keeps it.
func (s *Session) MarkHandOut(index int) {
	marked := s.amend(index, func(p *project.Plan) { p.HandOut, p.Kept = true, true })
	s.do(step{name: "Hand out plan", plans: append(s.unmarkOthers(index), marked)})
}

// UpdateOrders is Edit for fresh orders. The plan that the floor works to keeps
// its data, so that the day can be replanned from it even after a restart.
func (s *Session) UpdateOrders(next draft.Draft) {
	data := s.edited(func(d *draft.Draft) { *d = next.Clone() })
	if !reflect.DeepEqual(data, s.draft) {
		s.do(step{name: "Update orders", draft: data, plans: s.handOver(s.Followed())})
	}
}

// handedOut returns the plan marked to hand out, if it was made for other data
// that has jobs in common with the present.
func (s *Session) handedOut() (entry, bool) {
	k := slices.IndexFunc(s.plans, func(e entry) bool { return e.HandOut && e.OutOfDate && e.schedule != nil })
	if k < 0 || s.instance == nil {
		return entry{}, false
	}
	old := map[string]bool{}
	for _, name := range s.plans[k].Order {
		old[name] = true
	}
	common := slices.ContainsFunc(s.draft.Jobs, func(job draft.Job) bool { return old[job.Name] })
	return s.plans[k], common
}

// Changes says how the selected plan differs from the one that was handed out
// before the data changed, and names that. It is false if there are no such two.
func (s *Session) Changes() (changes replan.Changes, against string, ok bool) {
	before, ok := s.handedOut()
	after, _ := s.Selected()
	if !ok || after.Index < 0 {
		return replan.Changes{}, "", false
	}
	return replan.Compare(before.schedule, after.Schedule), before.Name, true
}
