package chartbar

import (
	"fmt"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Headline names a plan with what a planner asks first: when it ends, and how many jobs are late.
func Headline(name string, s *engine.Schedule) string {
	in, finish := s.Instance, display.Finish.Value(s)
	switch {
	case in.Objective() == engine.Flowtime:
		return fmt.Sprintf("%s: flow time %s, finish %s", name, display.FlowTime.Value(s), finish)
	case in.Objective() == engine.LeastChangeover:
		return fmt.Sprintf("%s: changeovers %s, finish %s", name, display.Changeovers.Value(s), finish)
	case s.LateJobs > 0:
		return fmt.Sprintf("%s: %s, finish %s", name, display.Count(s.LateJobs, "late job"), finish)
	case in.HasDueDates():
		return fmt.Sprintf("%s: no job late, finish %s", name, finish)
	default:
		return fmt.Sprintf("%s: finish %s", name, finish)
	}
}
