package display

import (
	"slices"

	"flowshop/engine"
)

// Figure is one of the measures by which plans are compared. Less is better.
type Figure struct {
	ID      string           // stays the same in every language
	Name    string           // heads a column
	About   string           // explains the name in a sentence
	Goal    engine.Objective // that makes it small, if any does
	IsCount bool             // it is a number of jobs, not a time
	Of      func(*engine.Schedule) engine.Time

	applies func(*engine.Instance) bool // nil for always
}

// The figures.
var (
	Finish = Figure{
		ID: "finish", Name: "Finish", Goal: engine.Makespan,
		About: "When the last job leaves the line (makespan).",
		Of:    func(s *engine.Schedule) engine.Time { return s.Makespan },
	}
	LateJobs = Figure{
		ID: "late-jobs", Name: "Late jobs", Goal: engine.LateJobs, IsCount: true,
		applies: (*engine.Instance).HasDueDates,
		About:   "How many jobs finish after their due date.",
		Of:      func(s *engine.Schedule) engine.Time { return engine.Time(s.LateJobs) },
	}
	Lateness = Figure{
		ID: "lateness", Name: "Lateness", Goal: engine.Tardiness, applies: (*engine.Instance).HasDueDates,
		About: "How late each job is, times its weight, summed over the jobs (tardiness). " +
			"Hours off count only on a line that is timed by the clock.",
		Of: func(s *engine.Schedule) engine.Time { return s.Tardiness },
	}
	Changeovers = Figure{
		ID: "changeovers", Name: "Changeovers", Goal: engine.LeastChangeover,
		applies: hasRule(engine.RuleChangeover | engine.RuleSetup),
		About:   "The time spent on changeovers and set-ups, summed over the machines.",
		Of:      func(s *engine.Schedule) engine.Time { return s.Changeover },
	}
	Waiting = Figure{
		ID: "waiting", Name: "Waiting",
		About: "The time that jobs spend between machines, summed over the jobs.",
		Of:    func(s *engine.Schedule) engine.Time { return s.Waiting },
	}
	Idle = Figure{
		ID: "idle", Name: "Idle",
		About: "The time that machines have nothing to do before the finish, summed over the machines.",
		Of:    func(s *engine.Schedule) engine.Time { return s.Idle },
	}
	Blocked = Figure{
		ID: "blocked", Name: "Blocked", applies: hasRule(engine.RuleBlocking),
		About: "The time that finished jobs hold a machine until the next is free.",
		Of:    func(s *engine.Schedule) engine.Time { return s.Blocked },
	}
	FlowTime = Figure{
		ID: "flow-time", Name: "Flow time", Goal: engine.Flowtime,
		About: "The time in the shop, from a job's release to its finish, summed over the jobs.",
		Of:    func(s *engine.Schedule) engine.Time { return s.Flowtime },
	}

	allFigures = []Figure{Finish, LateJobs, Lateness, Changeovers, Waiting, Idle, Blocked, FlowTime}
)

func hasRule(rule engine.Rules) func(*engine.Instance) bool {
	return func(in *engine.Instance) bool { return in.Rules()&rule != 0 }
}

// FigureOf returns the figure that a goal makes small.
func FigureOf(goal engine.Objective) Figure {
	k := slices.IndexFunc(allFigures, func(f Figure) bool { return f.Goal == goal })
	return allFigures[max(k, 0)]
}

// Applies reports whether the figure means something for in.
func (f Figure) Applies(in *engine.Instance) bool {
	return f.applies == nil || f.applies(in) || slices.Contains(in.Goals(), f.Goal)
}

// Figures returns the measures that mean something for in, with its goals first, by rank.
func Figures(in *engine.Instance) []Figure {
	var list []Figure
	for _, goal := range in.Goals() {
		list = append(list, FigureOf(goal))
	}
	for _, f := range allFigures {
		if f.Applies(in) && !slices.Contains(in.Goals(), f.Goal) {
			list = append(list, f)
		}
	}
	return list
}

// Value writes the figure of s.
func (f Figure) Value(s *engine.Schedule) string {
	if f.Goal == engine.Makespan {
		return End(s.Instance, f.Of(s))
	}
	return f.Amount(s.Instance, f.Of(s))
}

// Amount writes so much of the figure: a duration or a count.
func (f Figure) Amount(in *engine.Instance, t engine.Time) string {
	if f.IsCount {
		return Number(float64(t), 0)
	}
	return Duration(in.Scale(), t)
}

// Change writes "+5 min", "−5 min" or "same" for the step from one schedule to another.
func (f Figure) Change(from, to *engine.Schedule) string {
	change := f.Of(to) - f.Of(from)
	switch {
	case change > 0:
		return "+" + f.Amount(to.Instance, change)
	case change < 0:
		return "−" + f.Amount(to.Instance, -change)
	default:
		return "same"
	}
}
