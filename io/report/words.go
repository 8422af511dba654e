package report

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Verdict says what is known about how good the plan is. It calls optimal only
// what was proven, and gives the distance from the bound only where that informs.
func (p Plan) Verdict() string {
	switch {
	case p.Proven():
		return "proven optimal"
	case p.Optimal:
		return firstGoalMet(p.Schedule)
	case display.GapInforms(p.aboveBound): // rounded up, so that the claim stays true
		return fmt.Sprintf("at most %.1f%% above the best possible", math.Ceil(p.aboveBound*10)/10)
	default:
		return "a better plan may exist"
	}
}

// firstGoalMet describes a plan that is the best possible on its first goal,
// and may still lose on a later one.
func firstGoalMet(s *engine.Schedule) string {
	switch goal := s.Instance.Objective(); {
	case goal == engine.Makespan:
		return "no plan finishes sooner"
	case goal == engine.Flowtime:
		return "no plan has less flow time"
	case goal == engine.LeastChangeover:
		return "no plan has less changeover"
	case s.LateJobs == 0:
		return "on time"
	case goal == engine.LateJobs:
		return "no plan has fewer late jobs"
	default:
		return "no plan has less lateness"
	}
}

// Remarks lists what else a reader should know about the plan, or is empty.
func (p Plan) Remarks() string {
	var remarks []string
	if p.CutShort {
		remarks = append(remarks, "cut short")
	}
	if p.Gain > 0 {
		remarks = append(remarks, fmt.Sprintf("gained %.1f%% on its start", p.Gain))
	} else if p.Gain < 0 {
		remarks = append(remarks, fmt.Sprintf("lost %.1f%% on its start", -p.Gain))
	}
	if len(p.Ignored) > 0 {
		remarks = append(remarks, fmt.Sprintf("ignores %s", strings.Join(p.Ignored, ", ")))
	}
	return strings.Join(remarks, "; ")
}

// Mark says in a few words what sets the data of one of [Report.Others] apart:
// "second press; Saturday". It is empty for a plan that fits.
func (p Plan) Mark() string {
	const most = 3
	if p.Draft == nil {
		return ""
	}
	return cmp.Or(strings.Join(display.FirstFew(p.Differs, most), "; "), "other data")
}

// Title is the plan's name, with its Mark if it has one.
func (p Plan) Title() string {
	if p.Draft == nil {
		return p.Name
	}
	return fmt.Sprintf("%s (%s)", p.Name, p.Mark())
}
