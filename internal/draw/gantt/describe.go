package gantt

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// note is a heading and lines of detail about an instance's times.
type note struct {
	in    *engine.Instance
	lines []string
}

func (n *note) add(format string, args ...any) {
	n.lines = append(n.lines, fmt.Sprintf(format, args...))
}

// duration adds a line with t in it, unless that is zero.
func (n *note) duration(format string, t engine.Time) {
	if t > 0 {
		n.add(format, display.Duration(n.in.Scale(), t))
	}
}

// stretch adds a line with two moments and a length.
func (n *note) stretch(from, to, length engine.Time) {
	end := display.End(n.in, to)
	if n.in.Calendar() != nil && n.in.StartAt(from).Truncate(day).Equal(n.in.EndAt(to).Truncate(day)) {
		end = n.in.EndAt(to).Format("15:04")
	}
	n.add("%s to %s (%s)", display.Start(n.in, from), end, display.Duration(n.in.Scale(), length))
}

// Describe returns a heading and lines of detail about a hit, or nothing.
func (s *Scene) Describe(hit Hit) []string {
	switch {
	case hit.Due:
		return s.Plans[hit.Plan].describeDue(hit.Job)
	case hit.Job != None:
		return s.Plans[hit.Plan].DescribeJob(hit.Job, hit.Machine)
	case hit.Machine == None:
		return nil
	case hit.gap.To > hit.gap.From:
		return describeGap(s.Plans[hit.Plan].Schedule.Instance, hit.Machine, hit.gap)
	default:
		return describeMachine(s.Plans[hit.Plan].Schedule, hit.Machine)
	}
}

func describeGap(in *engine.Instance, machine int, g gap) []string {
	n, name := note{in: in}, in.Machine(machine).Name
	switch {
	case g.down:
		n.add("%s is down", name)
	case g.off:
		n.add("%s is outside its hours", name)
	default:
		n.add("%s is idle", name)
	}
	n.stretch(g.From, g.To, g.To-g.From)
	return n.lines
}

func describeMachine(s *engine.Schedule, machine int) []string {
	in := s.Instance
	n, load, number := note{in: in}, s.Machines[machine], in.StageOf(machine)
	stage := in.Stages()[number]
	n.add("%s", in.Machine(machine).Name)
	n.add("Works %s of its time, on %s",
		display.Percent(100*s.Utilisation(machine), 0), display.Count(len(s.Lists[machine]), "job"))
	n.duration("Work %s", load.Work)
	n.duration("Changeovers %s", load.Changeover)
	n.duration("Blocked %s", load.Blocked)
	n.duration("Idle %s", load.Idle)
	if in.Machine(machine).Unattended {
		n.add("Work that has started runs on after hours")
	}
	n.duration("Jobs must wait %s after it", in.Machine(machine).Wait)
	if stage.Count > 1 {
		share := display.Percent(100*s.StageUtilisation(number), 0)
		n.add("The %d machines of %s work %s of their time", stage.Count, stage.Name, share)
	}
	if len(in.Stages()) > 1 && number == s.BottleneckStage() {
		n.add("%s is the bottleneck", stage.Name)
	}
	return n.lines
}

// DescribeJob returns a heading and lines about a job and, unless machine is
// None, its operation there.
func (p *Plan) DescribeJob(j, machine int) []string {
	s, in := p.Schedule, p.Schedule.Instance
	n, job, timing := note{in: in}, in.Job(j), p.timing(j)
	if machine == None {
		n.add("%s", job.Name)
	} else {
		p.describeOperation(&n, s.Operation(j, machine))
	}
	n.add("Place %d of %d, finish %s", s.Position(j)+1, len(s.Sequence), display.End(in, timing.Finish))
	if job.HasDue {
		n.add("Due %s: %s", display.Due(in, job), display.Punctuality(in, timing))
	}
	if timing.Lateness > 0 {
		n.add("%s", WhyLate(s, j))
	} else {
		n.duration("Waits %s between machines", timing.Waiting)
	}
	if Frozen(s, j) {
		n.add("Frozen in its place")
	}
	if about := particulars(in, job); about != "" {
		n.add("%s", about)
	}
	return n.lines
}

// particulars writes what the order says about a job on one line, to keep a tip low.
func particulars(in *engine.Instance, job engine.Job) string {
	var n note
	if job.Family != "" {
		n.add("Family %s", job.Family)
	}
	if job.Quantity > 0 {
		n.add("Quantity %s", display.Number(job.Quantity, 2))
	}
	for k, header := range in.Columns() {
		if k < len(job.Texts) && job.Texts[k] != "" {
			n.add("%s: %s", header, job.Texts[k])
		}
	}
	if job.Note != "" {
		n.add("%s", job.Note)
	}
	return strings.Join(n.lines, "  ·  ")
}

func (p *Plan) describeOperation(n *note, op engine.Operation) {
	job, machine := n.in.Job(op.Job).Name, n.in.Machine(op.Machine).Name
	switch op.Status {
	case engine.Done:
		n.add("%s is done on %s", job, machine)
	case engine.Running:
		n.add("%s is running on %s", job, machine)
	default:
		n.add("%s on %s", job, machine)
	}
	n.stretch(op.Start, op.End, op.Work)
	if op.Status == engine.Running {
		n.duration("%s of it is left", Left(p.Schedule, op))
	}
	n.duration("Pauses for %s in all", op.End-op.Start-op.Work)
	n.duration("A changeover of %s comes first", op.Changeover)
	n.duration("Then blocks the machine for %s", op.Leave-op.End)
	n.duration("Then must wait %s", p.waitAfter(&op))
	if p.isCritical(&op) {
		n.add("On the critical path")
	}
}

// Left returns the work of an operation that lies after now.
func Left(s *engine.Schedule, op engine.Operation) (left engine.Time) {
	now, _ := s.Instance.Now()
	for _, piece := range s.Pieces(op) {
		left += max(0, piece.To-max(piece.From, now))
	}
	return left
}

// WhyLate says what a late job waited for most.
func WhyLate(s *engine.Schedule, job int) string {
	in, delays := s.Instance, s.Delays(job)
	// The nights that a job spends in a queue are owed to the queue.
	k := slices.IndexFunc(delays, func(d engine.Delay) bool {
		return d.Cause != engine.OutsideHours || !slices.ContainsFunc(delays, func(other engine.Delay) bool {
			return other.Machine == d.Machine && other.Cause == engine.OtherJobs && 10*other.Time > d.Time
		})
	})
	if k < 0 {
		return "Waits for nothing: its own work takes too long"
	}
	format := map[engine.DelayCause]string{
		engine.OtherJobs:    "Waits most for other jobs on %s: %s",
		engine.ChangingOver: "Waits most for its changeover on %s: %s",
		engine.OutsideHours: "Waits most for the working hours of %s: %s",
		engine.MachineDown:  "Waits most for %s, which is down or not ready: %s",
		engine.LineWait:     "Loses most in the set wait after %s: %s",
	}[delays[k].Cause]
	return fmt.Sprintf(format, in.Machine(delays[k].Machine).Name, display.Duration(in.Scale(), delays[k].Time))
}

// describeDue lists the jobs that are due at the same moment as j, the late ones first.
func (p *Plan) describeDue(j int) []string {
	const mostListed = 6
	in := p.Schedule.Instance
	var jobs []string
	for _, t := range p.dueDates() {
		if in.Job(t.Job).Due == in.Job(j).Due {
			jobs = append(jobs, fmt.Sprintf("%s: %s", in.Job(t.Job).Name, display.Punctuality(in, t)))
		}
	}
	heading := fmt.Sprintf("Due %s", display.Due(in, in.Job(j)))
	return append([]string{heading}, display.FirstFew(jobs, mostListed)...)
}
