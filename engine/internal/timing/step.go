package timing

import "slices"

// Op is a timed operation.
type Op struct {
	Machine    int
	Changeover int64
	Entry      int64 // when the job comes onto the machine: before Start if its changeover waits for it
	Start, End int64
	Queued     bool // the machine's previous job held it up, and not its own arrival
}

// Passage is a job on its way down the line.
type Passage struct {
	Job     int
	Stage   int   // the first that it has not passed
	Arrival int64 // of its first pieces at its next machine
	Finish  int64 // the end of its last operation so far, or its release
	Holds   int   // the machine that it blocks, or -1
	batches []batch
}

// Passage returns job j as it stands before anything is planned.
func (l *Line) Passage(j int) Passage { return l.passages[j] }

// State is the machines after some operations. One goroutine may use it.
type State struct {
	Free []int64 // by machine: when its last job has left
	Last []int   // by machine: that job, or -1

	line          *Line
	open, running []cursor
	route         []int // scratch space, as is ops
	ops           []Op
}

// Start returns the machines as they stand before anything is planned.
func (l *Line) Start() *State {
	s := *l.initial
	s.Free, s.Last = slices.Clone(s.Free), slices.Clone(s.Last)
	s.open, s.running = slices.Clone(s.open), slices.Clone(s.running)
	return &s
}

// Try returns the operation that the job would have if it came next on machine i.
func (s *State) Try(p *Passage, i int) Op {
	l, open := s.line, &s.open[i]
	op := Op{Machine: i, Changeover: l.Changeover(s.Last[i], p.Job, i)}
	ready := s.Free[i]
	if l.OnArrival && op.Changeover > 0 {
		op.Queued = ready >= p.Arrival
		op.Entry = open.next(max(ready, p.Arrival))
		ready = open.after(op.Entry, op.Changeover)
	} else {
		ready = open.after(ready, op.Changeover)
		op.Queued = ready >= p.Arrival
	}
	op.Start = max(ready, p.Arrival)
	work := l.Jobs[p.Job].Times[i]
	if work > 0 { // passing a machine without work needs no hours
		op.Start = open.next(op.Start)
	}
	if !l.OnArrival || op.Changeover == 0 {
		op.Entry = op.Start
	}
	if p.batches == nil {
		op.End = s.running[i].after(op.Start, work)
	} else {
		op.End = s.work(p, lot{machine: i, start: op.Start, total: work}, nil, nil)
	}
	return op
}

// Commit carries out an operation that Try returned, and moves the job on.
func (s *State) Commit(p *Passage, op Op) {
	if p.Holds >= 0 {
		s.Free[p.Holds] = max(s.Free[p.Holds], op.Entry)
	}
	s.Free[op.Machine], s.Last[op.Machine] = op.End, p.Job
	s.passOn(p, lot{machine: op.Machine, start: op.Start, total: s.line.Jobs[p.Job].Times[op.Machine]}, op.End)
}

// passOn moves the job past the machine on which its lot ends at end.
func (s *State) passOn(p *Passage, on lot, end int64) {
	l := s.line
	wait := l.Wait(p.Job, on.machine)
	var batches []batch
	p.Arrival = end + wait
	if l.Splits(p.Job, on.machine) {
		s.work(p, on, &batches, nil)
		p.Arrival = batches[0].arrival
	}
	p.Stage, p.Finish, p.batches = l.Machines[on.machine].Stage+1, end, batches
	p.Holds = -1
	if l.Blocking && wait == 0 { // a job that waits does so off the machine
		p.Holds = on.machine
	}
}

// Append puts all that is left of job j last on the machines where it ends first.
// It returns those operations, which it writes into ops.
func (s *State) Append(j int, ops []Op) []Op {
	l := s.line
	p := l.passages[j]
	ops = ops[:0]
	if l.NoWait {
		s.route = s.chooseRoute(p, nil, s.route[:0])
		_, ops = s.runThrough(p, s.route, ops)
		return ops
	}
	for stage := l.NextStage(j, p.Stage); stage < len(l.Stages); stage = l.NextStage(j, stage+1) {
		op := s.choose(&p, stage, -1)
		s.Commit(&p, op)
		ops = append(ops, op)
	}
	return ops
}

// choose returns the job's operation at a stage on the machine that pin names or,
// if that is -1, on the one where it ends first. Ties go to the earlier machine.
func (s *State) choose(p *Passage, stage, pin int) Op {
	first, end := s.line.Stages[stage].First, s.line.Stages[stage].End
	if pin >= 0 || end == first+1 {
		return s.Try(p, max(pin, first))
	}
	best := Op{End: Never}
	for i := first; i < end; i++ {
		if !s.line.CanRun(p.Job, i) {
			continue
		}
		if op := s.Try(p, i); op.End < best.End {
			best = op
		}
	}
	return best
}

// ArrivesLike reports whether two passages of one job are sure to go on alike.
func (p *Passage) ArrivesLike(other *Passage) bool {
	return p.Arrival == other.Arrival && p.Finish == other.Finish && slices.Equal(p.batches, other.batches)
}
