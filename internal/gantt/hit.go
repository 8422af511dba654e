package gantt

import (
	"fmt"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/internal/paint"
)

// reach is how far, in points, a pointer may miss a bar, so that very short
// ones can be pointed at.
const reach = 3

// Hit is what lies at a point. A job alone is its name or due mark; a machine
// alone is its name, or its idle time if Idle has a length.
type Hit struct {
	Plan, Job, Machine int
	Idle               [2]engine.Time
}

// At returns what lies at a point.
func (s *Scene) At(at paint.Point) Hit {
	l, hit := s.layout(), Hit{Plan: None, Job: None, Machine: None}
	if at.Y < l.plot.Top || at.Y >= l.plot.Bottom {
		return hit
	}
	hit.Plan = min(int((at.Y-l.plot.Top+l.scroll)/l.planHeight()), len(s.Plans)-1)
	p, lane, inside := s.Plans[hit.Plan], l.laneAt(hit.Plan, at.Y), l.plot.Contains(at)
	t, slack := l.time(at.X), reach/l.perTick
	switch {
	case lane < 0 || lane >= l.lanes:
	case s.ByJob:
		if !inside {
			hit.Job = p.Schedule.Sequence[lane]
		} else if op, ok := nearest(p.Schedule.Operations[lane], t, slack, false); ok {
			hit.Job, hit.Machine = op.Job, op.Machine
		}
	case lane == len(p.Schedule.Machines):
		if inside {
			hit.Job = s.dueNear(t, 2*slack)
		}
	default:
		hit.Machine = lane
		if inside {
			hit.Job, hit.Idle = p.onMachine(lane, t, slack)
		}
	}
	return hit
}

// nearest returns the operation closest to t, if one is within slack of it.
func nearest(ops []engine.Operation, t, slack float64, withChangeover bool) (best engine.Operation, found bool) {
	for _, op := range ops {
		if !withChangeover {
			op.Changeover = 0
		}
		miss := max(float64(op.Start-op.Changeover)-t, t-float64(op.Leave))
		if op.Leave > op.Start-op.Changeover && miss < slack {
			best, found, slack = op, true, miss
		}
	}
	return best, found
}

func (p *Plan) onMachine(machine int, t, slack float64) (job int, idle [2]engine.Time) {
	q := p.queue(machine)
	var near []engine.Operation
	for n := q.from(t - slack); n < q.len() && float64(q.at(n).Start-q.at(n).Changeover) <= t+slack; n++ {
		near = append(near, *q.at(n))
	}
	if op, ok := nearest(near, t, slack, true); ok {
		return op.Job, idle
	}
	if t > float64(p.Schedule.Makespan) {
		return None, idle
	}
	next := q.from(t)
	idle[1] = p.Schedule.Makespan
	if next > 0 {
		idle[0] = q.at(next - 1).Leave
	}
	if next < q.len() {
		idle[1] = q.at(next).Start - q.at(next).Changeover
	}
	return None, idle
}

func (s *Scene) dueNear(t, slack float64) int {
	best := None
	for j := range s.instance.NumJobs() {
		job := s.instance.Job(j)
		if miss := math.Abs(float64(max(job.Due, 0)) - t); job.HasDue && miss < slack {
			best, slack = j, miss
		}
	}
	return best
}

// Drop returns the position that the grabbed job takes if it is let go at a
// point, and a line that shows the place. No job goes ahead of frozen ones.
func (s *Scene) Drop(grabbed Hit, at paint.Point) (position int, line paint.Rect) {
	l, p := s.layout(), s.Plans[grabbed.Plan]
	from, last := p.position[grabbed.Job], len(p.position)-1
	if s.ByJob {
		position = min(max(l.laneAt(grabbed.Plan, at.Y), s.frozen), last)
		lane := l.lane(grabbed.Plan, position)
		y := lane.Top - 1
		if position > from {
			y = lane.Bottom + 1
		}
		y = max(l.plot.Top, min(y, l.plot.Bottom))
		return position, paint.Box(margin, y-1.5, l.plot.Right, y+1.5)
	}
	q := p.queue(grabbed.Machine)
	n := min(q.from(l.time(at.X)), q.len()-1)
	position = min(max(int(q.positions[n]), s.frozen), last)
	op := p.Schedule.Operations[position][grabbed.Machine]
	x := l.x(op.Start - op.Changeover)
	if position > from {
		x = l.x(op.Leave)
	}
	x = max(l.plot.Left, min(x, l.plot.Right))
	lane := l.lane(grabbed.Plan, grabbed.Machine)
	return position, paint.Box(x-1.5, lane.Top-6, x+1.5, lane.Bottom+6)
}

// Describe returns a heading and lines of detail about a hit, or nothing.
func (s *Scene) Describe(hit Hit) []string {
	switch {
	case hit.Job != None:
		return s.Plans[hit.Plan].describeJob(hit.Job, hit.Machine)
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

func (p *Plan) describeJob(j, machine int) []string {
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
	place := fmt.Sprintf("Job %d of %d, finished at %s", position+1, len(p.position), display.End(in, timing.Finish))
	lines = slices.Concat(lines, []string{place}, part(in, "Waits between machines for", timing.Waiting))
	if job.HasDue {
		lines = append(lines, "Due "+display.Due(in, job)+": "+Punctuality(in, timing))
	}
	if job.Family != "" {
		lines = append(lines, "Family "+job.Family)
	}
	if job.Note != "" {
		lines = append(lines, job.Note)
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
	return fmt.Sprintf("%s to %s (%s)", display.Start(in, from), display.End(in, to), display.Duration(in.Scale(), to-from))
}

// part returns a line about t, or none if it is zero.
func part(in *engine.Instance, what string, t engine.Time) []string {
	if t == 0 {
		return nil
	}
	return []string{what + " " + display.Duration(in.Scale(), t)}
}
