package engine

import (
	"fmt"
	"slices"
	"strings"
)

// Timetable starts every operation of seq as early as the rules allow. It is
// the source of every figure that is shown or exported. It fails if seq is
// not a whole sequence that begins with the frozen jobs.
func Timetable(in *Instance, seq Sequence) (*Schedule, error) {
	if err := in.checkWhole(seq); err != nil {
		return nil, err
	}
	if !slices.Equal(seq[:len(in.frozen)], in.frozen) {
		return nil, fmt.Errorf("the order must begin with the frozen jobs: %s", strings.Join(in.spec.Frozen, ", "))
	}
	m := in.NumMachines()
	s := &Schedule{Instance: in, Sequence: slices.Clone(seq), Machines: make([]MachineLoad, m)}
	s.Operations = slices.Collect(slices.Chunk(make([]Operation, len(seq)*m), m))
	l := line{in: in, free: make([]Time, m), last: make([]int, m)}
	for i := range m {
		l.free[i], l.last[i] = in.Machine(i).Ready, -1
	}
	s.Lists, s.position = make(WorkLists, m), make([]int, len(seq))
	for k, j := range seq {
		l.run(j, s.Operations[k])
		s.position[j] = k
		for i, op := range s.Operations[k] {
			if !op.Skipped {
				s.Lists[i] = append(s.Lists[i], j)
			}
		}
	}
	s.sumUp()
	return s, nil
}

// line is the state of the machines after some jobs.
type line struct {
	in   *Instance
	free []Time
	last []int
}

func (l *line) run(j int, ops []Operation) {
	job := l.in.Job(j)
	for i, p := range job.Times {
		ops[i] = Operation{Job: j, Machine: i, Skipped: p == 0 && l.in.Zero() == Bypass}
		if times := l.in.Changeovers(l.last[i], j); times != nil && !ops[i].Skipped {
			ops[i].Changeover = times[i]
		}
	}
	t := job.Release
	if l.in.Shop() == NoWait {
		t = l.noWaitStart(job, ops)
	}
	var held *Operation
	for i, p := range job.Times {
		op := &ops[i]
		if op.Skipped {
			op.Start, op.End, op.Leave = t, t, t
			continue
		}
		op.Start = max(t, l.free[i]+op.Changeover)
		t = op.Start + p
		op.End, op.Leave = t, t
		l.free[i], l.last[i] = t, j
		if held != nil && l.in.Shop() == Blocking {
			held.Leave, l.free[held.Machine] = op.Start, op.Start
		}
		held = op
	}
}

// noWaitStart is the earliest start from which job finds every machine ready.
func (l *line) noWaitStart(job Job, ops []Operation) Time {
	start, ahead := job.Release, Time(0)
	for i, p := range job.Times {
		if !ops[i].Skipped {
			start = max(start, l.free[i]+ops[i].Changeover-ahead)
		}
		ahead += p
	}
	return start
}

func (s *Schedule) sumUp() {
	s.Jobs = make([]JobTiming, len(s.Sequence))
	var weighted Time
	for k, ops := range s.Operations {
		job := s.Instance.Job(s.Sequence[k])
		timing := JobTiming{Job: s.Sequence[k], Start: job.Release, Finish: job.Release}
		started := false
		for i, op := range ops {
			if op.Skipped {
				continue
			}
			if started {
				timing.Waiting += op.Start - timing.Finish
			} else {
				timing.Start, started = op.Start, true
			}
			timing.Finish = op.End
			s.Machines[i].Work += op.End - op.Start
			s.Machines[i].Changeover += op.Changeover
			s.Machines[i].Blocked += op.Leave - op.End
		}
		if job.HasDue {
			timing.Lateness = timing.Finish - job.Due
		}
		if timing.Lateness > 0 {
			s.LateJobs++
			weighted += thousandths(job.Weight) * timing.Lateness
		}
		s.Jobs[k] = timing
		s.Makespan = max(s.Makespan, timing.Finish)
		s.Flowtime += timing.Finish - job.Release
		s.Waiting += timing.Waiting
	}
	s.Tardiness = weighted / 1000
	for i := range s.Machines {
		load := &s.Machines[i]
		load.Idle = s.Makespan - load.Work - load.Changeover - load.Blocked
		s.Idle += load.Idle
		s.Blocked += load.Blocked
		s.Changeover += load.Changeover
	}
}
