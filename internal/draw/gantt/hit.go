package gantt

import (
	"math"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// reach is how far, in points, a pointer may miss a bar, so that very short
// ones can be pointed at.
const reach = 3

// Hit is what lies at a point. A job alone is its name or due mark; a machine
// alone is its name, or its idle time if Idle has a length.
type Hit struct {
	Plan, Job, Machine int
	Idle               [2]engine.Time
	Due                bool // the job's due mark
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
	case l.dueLane(hit.Plan).Contains(at):
		hit.Job = p.dueNear(t, 3*slack)
		hit.Due = hit.Job != None
	case lane < 0 || lane >= l.lanes:
	case s.ByJob:
		if !inside {
			hit.Job = p.Schedule.Sequence[lane]
		} else if op, ok := nearest(p.Schedule.Operations[lane], t, slack, false); ok {
			hit.Job, hit.Machine = op.Job, op.Machine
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

// dueNear returns the job due nearest to t, the latest to finish if there are several.
func (p *Plan) dueNear(t, slack float64) int {
	best := None
	for _, timing := range p.dueDates() {
		if miss := math.Abs(float64(dueOf(timing)) - t); miss < slack {
			best, slack = timing.Job, miss
		}
	}
	return best
}

// Drop returns the position that the grabbed job takes if it is let go at a
// point. No job goes ahead of frozen ones.
func (s *Scene) Drop(grabbed Hit, at paint.Point) (position int) {
	l, p := s.layout(), s.Plans[grabbed.Plan]
	switch {
	case s.ByJob:
		position = l.laneAt(grabbed.Plan, at.Y)
	case grabbed.Machine == None:
		position = p.Position(grabbed.Job)
	default:
		q := p.queue(grabbed.Machine)
		position = p.Position(q.jobs[min(q.from(l.time(at.X)), q.len()-1)])
	}
	return min(max(position, s.frozen), len(p.position)-1)
}
