package timing

import "slices"

// Quick is the step for a search, which needs only each operation's machine and
// end. Where whole lots move between buffers, it counts in each machine's own
// working time, in which the step is a maximum and a sum, and converts with
// tables. Elsewhere it takes the general step. It never changes.
type Quick struct {
	line     *Line
	machines []quickMachine // nil where the general step is needed
	hours    []*table       // by machine
	needs    []need         // by job and machine
}

type quickMachine struct {
	open, running *table
	changes       []int64 // by class before and class after; nil if all are zero
}

type need struct{ work, setup, wait int64 }

// Quick returns the search's step. It is fastest for plans that end by the horizon.
func (l *Line) Quick(horizon int64) *Quick {
	const mostChanges = 1 << 22
	q, all := &Quick{line: l}, tables{horizon: horizon}
	for _, m := range l.Machines {
		q.hours = append(q.hours, all.of(m.Open))
	}
	if !l.MovesWholeLots() || (l.Classes+1)*l.Classes*len(l.Machines) > mostChanges {
		return q
	}
	for i, m := range l.Machines {
		q.machines = append(q.machines, quickMachine{all.of(m.Open), all.of(m.Running), l.ChangesOn(i)})
	}
	q.needs = make([]need, 0, len(l.Jobs)*len(l.Machines))
	for j, job := range l.Jobs {
		for i, work := range job.Times {
			q.needs = append(q.needs, need{work, l.Setup(j, i), l.Wait(j, i)})
		}
	}
	return q
}

// Worked returns the working time of machine i from 0 to a later moment.
func (q *Quick) Worked(i int, moment int64) int64 { return q.hours[i].worked(moment) }

// MovesWholeLots reports whether every operation is one piece of work between buffers.
func (l *Line) MovesWholeLots() bool {
	for j, job := range l.Jobs {
		for i, work := range job.Times {
			if l.Splits(j, i) || work == 0 && !l.Bypass { // passing without work needs no hours
				return false
			}
		}
	}
	return !l.Blocking && !l.NoWait
}

// ChangesOn returns machine i's changeovers by class before and class after, with a
// first row for the start of the plan. It returns nil if all are zero.
func (l *Line) ChangesOn(i int) []int64 {
	if l.Change == nil {
		return nil
	}
	member := make([]int, l.Classes+1) // a job of each class; the start of the plan is class 0
	for j, class := range l.Class {
		member[class+1] = j
	}
	member[0] = -1
	var changes []int64
	for _, from := range member {
		for _, to := range member[1:] {
			changes = append(changes, l.Change(from, to, i))
		}
	}
	if slices.Max(changes) == 0 {
		return nil
	}
	return changes
}

// Stepper is the state of the machines in a search. Its Free may be in working time.
type Stepper struct {
	*State
	*Quick
}

// Start returns the machines as they stand before anything is planned.
func (q *Quick) Start() Stepper {
	s := Stepper{q.line.Start(), q}
	for i, m := range q.machines {
		s.Free[i] = m.open.worked(s.Free[i])
	}
	return s
}

// FreeAt returns the moment from which machine i can work again.
func (s Stepper) FreeAt(i int) int64 {
	if s.machines == nil {
		return s.Free[i]
	}
	return s.hours[i].begin(s.Free[i])
}

// Step is what a search needs to know of an operation.
type Step struct {
	Machine, Before int // Before is the job that the machine ran last, or -1
	Changeover      int64
}

// Advance takes a job through a stage on the machine that pin names or, if that is
// -1, on the one where it ends first. It does not serve no-wait lines.
func (s Stepper) Advance(p *Passage, stage, pin int) Step {
	if s.machines == nil {
		op := s.choose(p, stage, pin)
		step := Step{op.Machine, s.Last[op.Machine], op.Changeover}
		s.Commit(p, op)
		return step
	}
	l := s.Quick.line
	first, end := l.Stages[stage].First, l.Stages[stage].End
	if pin >= 0 {
		first, end = pin, pin+1
	}
	needs := s.needs[p.Job*len(s.machines):]
	var best Step
	var hours *table // of the machine before, in which arrival is counted
	arrival, finish, free := p.Arrival, int64(Never), int64(0)
	for i := first; i < end; i++ {
		m, n := &s.machines[i], &needs[i]
		if n.work == 0 {
			continue
		}
		if m.open != hours {
			hours, arrival = m.open, m.open.worked(p.Arrival)
		}
		changeover := n.setup
		if m.changes != nil {
			changeover += m.changes[s.classAfter(s.Last[i])*l.Classes+l.Class[p.Job]]
		}
		start := max(s.Free[i]+changeover, arrival)
		if l.OnArrival {
			start = max(s.Free[i], arrival) + changeover
		}
		done := start + n.work
		if m.running != m.open {
			done = m.running.worked(m.open.begin(start)) + n.work
		}
		if ends := m.running.begin(done-1) + 1; ends < finish {
			best, finish, free = Step{i, s.Last[i], changeover}, ends, done
		}
	}
	i := best.Machine
	if m := &s.machines[i]; m.running != m.open {
		free = m.open.worked(finish)
	}
	s.Free[i], s.Last[i] = free, p.Job
	p.Stage, p.Finish, p.Arrival = stage+1, finish, finish+needs[i].wait
	return best
}

func (q *Quick) classAfter(job int) int {
	if job < 0 {
		return 0
	}
	return q.line.Class[job] + 1
}

// AppendWhole is Append for a search. It writes the job's steps into steps, and
// returns its finish. The stages are those that the job still needs.
func (s Stepper) AppendWhole(j int, stages, pins []int, steps []Step) int64 {
	p := s.Quick.line.passages[j]
	if !s.Quick.line.NoWait {
		for k, stage := range stages {
			steps[k] = s.Advance(&p, stage, pins[stage])
		}
		return p.Finish
	}
	s.route = s.chooseRoute(p, pins, s.route[:0])
	for k, i := range s.route {
		steps[k] = Step{i, s.Last[i], s.Quick.line.Changeover(s.Last[i], j, i)}
	}
	p, s.ops = s.runThrough(p, s.route, s.ops[:0])
	return p.Finish
}
