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
// alone is its name, or a gap in its work. Job and Machine are of the plan's own instance.
type Hit struct {
	Plan, Job, Machine int
	Due                bool // the job's due mark
	gap                gap
}

// Nothing is the hit of a point outside the plans.
var Nothing = Hit{Plan: None, Job: None, Machine: None}

// gap is a time in which a machine does no work.
type gap struct {
	engine.Span
	down, off bool
}

// At returns what lies at a point.
func (s *Scene) At(at paint.Point) Hit {
	l, hit := s.layout(), Nothing
	if at.Y < l.plot.Top || at.Y >= l.plot.Bottom {
		return hit
	}
	hit.Plan = 0
	for hit.Plan < len(s.panels)-1 && at.Y >= l.top(hit.Plan+1) {
		hit.Plan++
	}
	p := s.panels[hit.Plan]
	lane, inside, place := l.laneAt(p, at.Y), l.plot.Contains(at), l.place(at.X)
	slack := reach / l.perPlace
	switch {
	case l.dueLane(p).Contains(at):
		hit.Job = s.dueNear(p, place, 3*slack)
		hit.Due = hit.Job != None
	case lane < 0 || lane >= l.laneCount(p), at.Y > l.lane(p, lane).Top+l.laneHeight:
	case s.ByJob && !inside:
		hit.Job = p.Schedule.Sequence[lane]
	case s.ByJob:
		if op, ok := p.nearest(p.Schedule.Operations[lane], place, slack, false); ok {
			hit.Job, hit.Machine = op.Job, op.Machine
		}
	default:
		hit.Machine = p.lanes[lane].machine
		if inside {
			hit.Job, hit.gap = p.onMachine(hit.Machine, place, slack)
		}
	}
	return hit
}

// nearest returns the operation closest to a place, if one is within slack of it.
func (p *panel) nearest(ops []engine.Operation, place, slack float64, withChangeover bool) (engine.Operation, bool) {
	best, found := engine.Operation{}, false
	for _, op := range ops {
		from := op.Start
		if withChangeover {
			from = taken(&op)
		}
		miss := max(p.start(from)-place, place-p.end(op.Leave))
		if !op.Skipped && op.Leave > from && miss < slack {
			best, found, slack = op, true, miss
		}
	}
	return best, found
}

func (p *panel) onMachine(machine int, place, slack float64) (job int, g gap) {
	q, t := p.queue(machine), p.time(place)
	var near []engine.Operation
	for n := q.from(p.time(place - slack)); n < q.len() && p.start(taken(q.at(n))) <= place+slack; n++ {
		near = append(near, *q.at(n))
	}
	if op, ok := p.nearest(near, place, slack, true); ok {
		return op.Job, g
	}
	in := p.Schedule.Instance
	for _, down := range in.Downtime(machine) {
		if float64(down.From) <= t && t < float64(down.To) {
			return None, gap{Span: down, down: true}
		}
	}
	if t > float64(p.Schedule.Makespan) {
		return None, g
	}
	next := q.from(t)
	g.To = p.Schedule.Makespan
	if next > 0 {
		g.From = q.at(next - 1).Leave
	}
	if next < q.len() {
		g.To = taken(q.at(next))
	}
	if !in.OnClock() {
		return None, g
	}
	g.off = true
	for open := range in.Open(machine, g.From, g.To) {
		switch {
		case t < float64(open.From):
			g.To = open.From
			return None, g
		case t < float64(open.To):
			return None, gap{Span: open}
		}
		g.From = open.To
	}
	return None, g
}

// dueNear returns the job due nearest to a place, the latest to finish if there are several.
func (s *Scene) dueNear(p *panel, place, slack float64) int {
	best := None
	for _, timing := range p.dueDates() {
		if miss := math.Abs(s.duePlace(p, timing) - place); miss < slack {
			best, slack = timing.Job, miss
		}
	}
	return best
}
