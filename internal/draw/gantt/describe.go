package gantt

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Describe returns a heading and lines of detail about a hit, or nothing.
func (s *Scene) Describe(hit Hit) []string {
	switch {
	case hit.Due:
		return s.Plans[hit.Plan].describeDue(hit.Job)
	case hit.Job != None:
		return s.Plans[hit.Plan].DescribeJob(hit.Job, hit.Machine)
	case hit.Machine == None:
		return nil
	}
	in, schedule := s.instance, s.Plans[hit.Plan].Schedule
	name := in.Machine(hit.Machine).Name
	if hit.Idle[1] > hit.Idle[0] {
		return []string{name + " is idle", stretch(in, hit.Idle[0], hit.Idle[1])}
	}
	if hit.Machine == schedule.Bottleneck() {
		name += " (the bottleneck)"
	}
	load := schedule.Machines[hit.Machine]
	return slices.Concat(
		[]string{name, "Busy " + display.Percent(100*schedule.Utilisation(hit.Machine), 1) + " of the plan (utilisation)"},
		part(in, "Work", load.Work), part(in, "Changeovers", load.Changeover),
		part(in, "Blocked", load.Blocked), part(in, "Idle", load.Idle))
}

// DescribeJob returns a heading and lines about a job and, unless machine is
// None, its operation there.
func (p *Plan) DescribeJob(j, machine int) []string {
	in, position := p.Schedule.Instance, p.position[j]
	job, timing := in.Job(j), p.Schedule.Jobs[position]
	lines := []string{job.Name}
	if machine != None {
		op := p.Schedule.Operations[position][machine]
		lines = slices.Concat(
			[]string{job.Name + " on " + in.Machine(machine).Name, stretch(in, op.Start, op.End)},
			part(in, "Changeover before it", op.Changeover), part(in, "Then blocks the machine for", op.Leave-op.End))
		if p.isCritical(&op) {
			lines = append(lines, "On the critical path")
		}
	}
	place := fmt.Sprintf("Place %d of %d, finish %s", position+1, len(p.position), display.End(in, timing.Finish))
	lines = slices.Concat(lines, []string{place}, part(in, "Waits between machines for", timing.Waiting))
	if job.HasDue {
		lines = append(lines, "Due "+display.Due(in, job)+": "+Punctuality(in, timing))
	}
	if position < len(in.Frozen()) {
		lines = append(lines, "Frozen in its place")
	}
	if job.Family != "" {
		lines = append(lines, "Family "+job.Family)
	}
	if job.Note != "" {
		lines = append(lines, job.Note)
	}
	return lines
}

// describeDue lists the jobs that are due at the same moment as j, the late ones first.
func (p *Plan) describeDue(j int) []string {
	const mostListed = 6
	in := p.Schedule.Instance
	due := slices.DeleteFunc(slices.Clone(p.dueDates()), func(t engine.JobTiming) bool { return in.Job(t.Job).Due != in.Job(j).Due })
	lines := []string{"Due " + display.Due(in, in.Job(j))}
	for _, t := range due[:min(len(due), mostListed)] {
		lines = append(lines, in.Job(t.Job).Name+": "+Punctuality(in, t))
	}
	if len(due) > mostListed {
		lines = append(lines, "and "+display.Count(len(due)-mostListed, "more job"))
	}
	return lines
}

// Punctuality writes "on time" or "2 h late", or nothing for a job with no due date.
func Punctuality(in *engine.Instance, timing engine.JobTiming) string {
	switch {
	case timing.Lateness > 0:
		return display.Duration(in.Scale(), timing.Lateness) + " late"
	case in.Job(timing.Job).HasDue:
		return "on time"
	default:
		return ""
	}
}

func stretch(in *engine.Instance, from, to engine.Time) string {
	end := display.End(in, to)
	if in.Calendar() != nil && in.StartAt(from).Truncate(day).Equal(in.EndAt(to).Truncate(day)) {
		end = in.EndAt(to).Format("15:04")
	}
	return fmt.Sprintf("%s to %s (%s)", display.Start(in, from), end, display.Duration(in.Scale(), to-from))
}

// part returns a line about t, or none if it is zero.
func part(in *engine.Instance, what string, t engine.Time) []string {
	if t == 0 {
		return nil
	}
	return []string{what + " " + display.Duration(in.Scale(), t)}
}
