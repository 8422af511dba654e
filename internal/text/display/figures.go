package display

import "flowshop/engine"

// Figure is one of the measures by which plans are compared. Less is better.
type Figure struct {
	Name  string
	Of    func(*engine.Schedule) engine.Time
	write func(*engine.Instance, engine.Time) string
	step  func(*engine.Instance, engine.Time) string
}

// Figures returns the measures that mean something for in, with its goal first.
func Figures(in *engine.Instance) []Figure {
	span := func(in *engine.Instance, t engine.Time) string { return Duration(in.Scale(), t) }
	count := func(_ *engine.Instance, n engine.Time) string { return Number(float64(n), 0) }
	var list []Figure
	add := func(used bool, goal engine.Objective, f Figure) {
		if goal == in.Objective() {
			list = append([]Figure{f}, list...)
		} else if used {
			list = append(list, f)
		}
	}
	type schedule = *engine.Schedule
	add(true, engine.Makespan, Figure{"Finish", func(s schedule) engine.Time { return s.Makespan }, End, span})
	add(in.HasDueDates(), "", Figure{"Late jobs", func(s schedule) engine.Time { return engine.Time(s.LateJobs) }, count, count})
	add(in.HasDueDates(), engine.Tardiness, Figure{"Lateness", func(s schedule) engine.Time { return s.Tardiness }, span, span})
	add(in.Rules()&engine.RuleChangeover != 0, "", Figure{"Changeovers", func(s schedule) engine.Time { return s.Changeover }, span, span})
	add(true, "", Figure{"Waiting", func(s schedule) engine.Time { return s.Waiting }, span, span})
	add(true, "", Figure{"Idle", func(s schedule) engine.Time { return s.Idle }, span, span})
	add(in.Shop() == engine.Blocking, "", Figure{"Blocked", func(s schedule) engine.Time { return s.Blocked }, span, span})
	add(true, engine.Flowtime, Figure{"Time in shop", func(s schedule) engine.Time { return s.Flowtime }, span, span})
	return list
}

// Value writes the figure of s.
func (f Figure) Value(s *engine.Schedule) string { return f.write(s.Instance, f.Of(s)) }

// Change writes "+5 min", "−5 min" or "same" for the step from one schedule to another.
func (f Figure) Change(from, to *engine.Schedule) string {
	switch change := f.Of(to) - f.Of(from); {
	case change > 0:
		return "+" + f.step(to.Instance, change)
	case change < 0:
		return "−" + f.step(to.Instance, -change)
	default:
		return "same"
	}
}
