package engine

import (
	"slices"

	"flowshop/engine/internal/timing"
)

// sumUp derives the figures of the jobs, the machines and the plan from the operations.
func (s *Schedule) sumUp() {
	s.Jobs = make([]JobTiming, len(s.Sequence))
	var weighted Time
	for k, j := range s.Sequence {
		job, t := &s.Instance.spec.Jobs[j], s.timeJob(k)
		if t.Lateness > 0 {
			s.LateJobs++
			weighted += thousandths(job.Weight) * t.Lateness
		}
		s.Jobs[k] = t
		s.Makespan = max(s.Makespan, t.Finish)
		s.Flowtime += max(0, t.Finish-job.Release) // a record may lie before the release
		s.Waiting += t.Waiting
	}
	s.Tardiness = weighted / 1000
	for i := range s.Machines {
		load := &s.Machines[i]
		rest := s.span() - load.Work - load.Changeover - load.Blocked
		load.Idle = max(0, s.hoursLeft(i)-load.Changeover-load.Blocked)
		load.Off = max(0, rest-load.Idle)
		s.Idle += load.Idle
		s.Blocked += load.Blocked
		s.Changeover += load.Changeover
	}
}

// timeJob returns how the job at position k fares, and adds it to the machines' loads.
func (s *Schedule) timeJob(k int) JobTiming {
	j, l := s.Sequence[k], timing.Of(s.Instance)
	job := &s.Instance.spec.Jobs[j]
	t := JobTiming{Job: j, Start: job.Release, Finish: job.Release}
	previous := -1
	for i := range s.Operations[k] {
		op, load := &s.Operations[k][i], &s.Machines[i]
		if op.Skipped {
			continue
		}
		if previous < 0 {
			t.Start = op.Start
		} else {
			t.Waiting += max(0, op.Start-t.Finish-Time(l.Wait(j, previous)))
		}
		t.Finish, previous = op.End, i
		load.Work += s.workLeft(*op)
		load.Changeover += op.Changeover
		if op.Leave > op.End {
			load.Blocked += Time(l.Machines[i].Open.Between(int64(op.End), int64(op.Leave)))
		}
	}
	if job.HasDue {
		t.Lateness = t.Finish - job.Due
	}
	return t
}

// now returns the present, or 0 if the plan has none.
func (s *Schedule) now() Time { return Time(timing.Of(s.Instance).Now) }

// span returns the time from now to the makespan, over which loads are counted.
func (s *Schedule) span() Time { return max(0, s.Makespan-s.now()) }

// workLeft returns the part of an operation's work that lies after now.
func (s *Schedule) workLeft(op Operation) (work Time) {
	if op.Status == Planned {
		return op.Work
	}
	now := s.now()
	for _, piece := range s.Pieces(op) {
		work += max(piece.To, now) - max(piece.From, now)
	}
	return work
}

// hoursLeft returns the time from now to the makespan in which machine i is open and does not work.
func (s *Schedule) hoursLeft(i int) Time {
	h, now := s.Instance.hours[i], s.now()
	open := func(from, to Time) Time { return Time(h.open.Between(int64(max(from, now)), int64(max(to, now)))) }
	left := open(now, s.Makespan)
	if h.open == h.running && s.Instance.records == nil {
		return left - s.Machines[i].Work
	}
	for _, j := range s.Lists[i] {
		op := s.Operation(j, i)
		if op.Status == Planned && h.open == h.running {
			left -= op.Work
			continue
		}
		for _, piece := range s.Pieces(op) {
			left -= open(piece.From, piece.To)
		}
	}
	return left
}

// Pieces returns the stretches in which an operation is worked on. It pauses
// outside its machine's hours, in downtime and while it waits for a transfer batch.
func (s *Schedule) Pieces(op Operation) []Span {
	l := timing.Of(s.Instance)
	switch {
	case op.Skipped || op.Work == 0:
		return nil
	case op.Work == op.End-op.Start:
		return []Span{{op.Start, op.End}}
	case op.Status != Planned:
		records := l.Jobs[op.Job].Records
		k := slices.IndexFunc(records, func(r timing.Record) bool { return r.Machine == op.Machine })
		return spansOf(records[k].Pieces)
	}
	busy := []timing.Span{Span{op.Start, op.End}.ticks()}
	if s.Instance.rules&RuleTransfer != 0 {
		var route []timing.Op
		for _, o := range s.Operations[s.position[op.Job]][:op.Machine+1] {
			if !o.Skipped && o.Status == Planned {
				route = append(route, timing.Op{Machine: o.Machine, Start: int64(o.Start), End: int64(o.End)})
			}
		}
		busy = l.Busy(op.Job, route)
	}
	var pieces []timing.Span
	for _, span := range busy {
		pieces = slices.AppendSeq(pieces, l.Machines[op.Machine].Running.Open(span))
	}
	return spansOf(pieces)
}

// ChangeoverPieces returns the stretches of the changeover before an operation.
func (s *Schedule) ChangeoverPieces(op Operation) []Span {
	if op.Skipped || op.Changeover == 0 {
		return nil
	}
	return slices.Collect(s.Instance.Open(op.Machine, op.ChangeoverStart, op.Start))
}
