package results

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/report"

	"fyne.io/fyne/v2/widget"
)

// summary is the one sentence a planner needs, or what to do next.
func (p *Panel) summary() string {
	s := p.host.Session
	plan, ok := s.Selected()
	switch r := p.chosenRow(); {
	case r.state == otherData:
		return fmt.Sprintf("This plan keeps its own data (%s). See it on Compare, or go back to it.", r.note)
	case r.state == outOfDate:
		return "The data has changed since this plan was made. Solve again, or use its order again under This plan."
	case r.state == failed && p.chosen >= 0:
		return host.Sentence(r.note)
	case !ok:
		return "Plans appear here once the jobs and their times are in order."
	case len(s.Report().Plans) > 0:
		return describe(plan, s.Report().Plans)
	case s.Status().Running:
		return "Solving…"
	case len(s.Document().Plans) > 0:
		return "The data has changed, so the earlier plans are out of date. Press Solve."
	default:
		return "Press Solve to find the best order."
	}
}

// describe gives a plan's outcome and verdict. That a better plan may exist is no news beside one that does.
func describe(p report.Plan, all []report.Plan) string {
	verdict := p.Verdict()
	best := slices.MinFunc(all, func(a, b report.Plan) int { return a.Schedule.Compare(b.Schedule) })
	if !p.Optimal && !display.GapInforms(p.Gap) && best.Schedule.Better(p.Schedule) {
		verdict = fmt.Sprintf("worse than %s", best.Name)
	}
	if p.Remarks() == "" {
		return fmt.Sprintf("%s: %s, %s", p.Name, outcome(p), verdict)
	}
	return fmt.Sprintf("%s: %s, %s; %s", p.Name, outcome(p), verdict, p.Remarks())
}

// outcome says how a plan does on its goal. Where the verdict is that it is on
// time, the finish tells more.
func outcome(p report.Plan) string {
	s := p.Schedule
	in := s.Instance
	goal := in.Objective()
	dueDates := goal == engine.Tardiness || goal == engine.LateJobs
	switch {
	case goal == engine.Flowtime:
		return fmt.Sprintf("flow time %s", display.Duration(in.Scale(), s.Flowtime))
	case goal == engine.LeastChangeover:
		return fmt.Sprintf("%s of changeovers", display.Duration(in.Scale(), s.Changeover))
	case dueDates && s.LateJobs > 0:
		return lateness(s)
	case dueDates && p.Proven():
		return "no job is late"
	case in.Calendar() != nil:
		return fmt.Sprintf("finishes %s", display.End(in, s.Makespan))
	default:
		return fmt.Sprintf("finishes in %s", display.Duration(in.Scale(), s.Makespan))
	}
}

// lateness counts the late jobs and says how late the worst is, by the calendar.
func lateness(s *engine.Schedule) string {
	in := s.Instance
	worst := slices.MaxFunc(s.Jobs, func(a, b engine.JobTiming) int { return cmp.Compare(a.Lateness, b.Lateness) })
	if s.LateJobs == 1 {
		return fmt.Sprintf("1 job late, by %s", display.LateBy(in, worst))
	}
	return fmt.Sprintf("%s late, the worst by %s", display.Count(s.LateJobs, "job"), display.LateBy(in, worst))
}

// explain says on hover what the verdict rests on.
func (p *Panel) explain() string {
	plan, ok := p.host.Session.Selected()
	switch {
	case !ok || p.chosenRow().state != timed || len(p.host.Session.Report().Plans) == 0:
		return p.summary() // it may be cut off
	case plan.Proven():
		return "It is proven that no plan is better, on the goals or on what settles their ties."
	case plan.Optimal:
		return "No plan is better on the first goal. Keep searching may still gain on the later goals, " +
			"a sooner finish or less changeover."
	default:
		return "No better plan was found, but none is ruled out. Keep searching gives the search more time."
	}
}

// showChanges says what the floor must hear of, if the selected plan replaces
// one that was handed out. The hint names more of the jobs.
func (p *Panel) showChanges() {
	changes, against, ok := p.host.Session.Changes()
	ok = ok && p.chosenRow().state == timed
	p.changes.Text = fmt.Sprintf("Against %s: %s", against, strings.Join(changes.Naming(3), " "))
	p.changes.About = strings.Join(changes.Naming(40), "\n")
	p.changes.Importance = widget.MediumImportance
	if len(changes.NewlyLate) > 0 {
		p.changes.Importance = widget.WarningImportance
	}
	if ok != p.changes.Visible() {
		p.changes.Hidden = !ok
		p.content.Refresh()
	} else if ok {
		p.changes.Refresh()
	}
}
