package engine

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/timing"
)

// CriticalPath returns, in order of time, one chain of operations that fixes
// the makespan. It follows what the timetable noted as holding up each of them,
// and does not go back into work that is done.
func (s *Schedule) CriticalPath() []Operation {
	k := slices.IndexFunc(s.Jobs, func(t JobTiming) bool { return t.Finish == s.Makespan })
	if k < 0 {
		return nil
	}
	var path []Operation
	onPath := map[[2]int]bool{} // no-wait jobs that overtake can hold each other up in a circle
	op, ok := s.neighbour(s.Sequence[k], len(s.Machines), -1)
	for ok && op.Status != Done && !onPath[[2]int{op.Job, op.Machine}] {
		path = append(path, op)
		onPath[[2]int{op.Job, op.Machine}] = true
		op, ok = s.cause(op)
	}
	slices.Reverse(path)
	return path
}

// cause returns the operation whose end let op start, if it was one.
func (s *Schedule) cause(op Operation) (Operation, bool) {
	if op.Status != Planned {
		return op, false
	}
	if before, ok := s.queuedBehind(op); ok {
		return s.unblocker(before)
	}
	row := s.Operations[s.position[op.Job]]
	queued := func(o Operation) bool {
		_, ok := s.queuedBehind(o)
		return ok
	}
	if s.Instance.Shop() == NoWait && !slices.ContainsFunc(row[:op.Machine], queued) {
		if later := slices.IndexFunc(row, queued); later >= 0 { // that machine put off the whole job
			return s.queuedBehind(row[later])
		}
	}
	earlier, ok := s.neighbour(op.Job, op.Machine, -1)
	// The first job on a machine can queue only for its ready time and changeover.
	heldByMachine := op.queued && earlier.End+s.Instance.Wait(op.Job, earlier.Machine) < op.Start
	return earlier, ok && !heldByMachine
}

// neighbour returns a job's nearest operation from machine i, in the direction of step.
func (s *Schedule) neighbour(job, i, step int) (Operation, bool) {
	for i += step; i >= 0 && i < len(s.Machines); i += step {
		if op := s.Operation(job, i); !op.Skipped {
			return op, true
		}
	}
	return Operation{}, false
}

// queuedBehind returns the operation before op on its machine, if that held it up.
func (s *Schedule) queuedBehind(op Operation) (Operation, bool) {
	if !op.queued {
		return op, false
	}
	list := s.Lists[op.Machine]
	place := slices.Index(list, op.Job)
	if place < 1 {
		return op, false
	}
	return s.Operation(list[place-1], op.Machine), true
}

// unblocker follows blocked jobs to the operation whose end freed op's machine.
func (s *Schedule) unblocker(op Operation) (Operation, bool) {
	for op.Leave > op.End {
		next, _ := s.neighbour(op.Job, op.Machine, 1)
		before, ok := s.queuedBehind(next)
		if !ok {
			return op, !next.queued // it waited for the next machine's hours, or for its ready time
		}
		op = before
	}
	return op, true
}

// DelayCause is a reason for which a job stands still.
type DelayCause int

// The causes of a delay.
const (
	OtherJobs    DelayCause = iota // they have the machine, or one further on without buffers
	ChangingOver                   // the machine is changed over or set up for it
	OutsideHours
	MachineDown // or not yet ready
	LineWait    // the wait after the machine
)

// Delay is the time that a job loses at one machine for one reason.
type Delay struct {
	Machine int
	Cause   DelayCause
	Time    Time
}

// Delays returns what a job's planned operations wait for, the longest first.
func (s *Schedule) Delays(job int) []Delay {
	in := s.Instance
	var delays []Delay
	add := func(i int, cause DelayCause, t int64) {
		if t > 0 {
			delays = append(delays, Delay{i, cause, Time(t)})
		}
	}
	arrival, previous := timing.Of(in).Passage(job).Arrival, -1
	for i, op := range s.Operations[s.position[job]] {
		if op.Skipped || op.Status != Planned {
			continue
		}
		if previous >= 0 {
			add(previous, LineWait, int64(in.Wait(job, previous)))
			arrival += int64(in.Wait(job, previous))
		}
		var worked, changing []timing.Span
		for _, piece := range s.Pieces(op) {
			worked = append(worked, piece.ticks())
		}
		for _, piece := range s.ChangeoverPieces(op) {
			changing = append(changing, piece.ticks())
		}
		down := timing.Merge(append(slices.Clone(in.hours[i].down), Span{To: in.Machine(i).Ready}.ticks()))
		var lost [LineWait]int64
		for _, still := range timing.Without(timing.Span{From: arrival, To: int64(op.End)}, worked) {
			lost[MachineDown] += timing.Overlap(down, still)
			for _, up := range timing.Without(still, down) {
				open, changed := in.hours[i].open.Between(up.From, up.To), timing.Overlap(changing, up)
				lost[OutsideHours] += up.To - up.From - open
				lost[ChangingOver] += changed
				lost[OtherJobs] += open - changed
			}
		}
		for cause, t := range lost {
			add(i, DelayCause(cause), t)
		}
		arrival, previous = int64(op.End), i
	}
	slices.SortStableFunc(delays, func(a, b Delay) int { return cmp.Compare(b.Time, a.Time) })
	return delays
}
