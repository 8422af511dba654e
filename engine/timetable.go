package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine/internal/timing"
)

// Timetable takes the jobs of seq one by one, and puts each operation last on
// the machine of its stage where it ends first. Every operation starts as early
// as the rules allow. With [TimetableLists] it is the source of every figure that
// is shown or exported. It fails if seq is not a whole sequence that begins with
// the frozen jobs.
func Timetable(in *Instance, seq Sequence) (*Schedule, error) {
	if err := in.checkWhole(seq); err != nil {
		return nil, err
	}
	if !slices.Equal(seq[:len(in.frozen)], in.frozen) {
		return nil, fmt.Errorf("the order must begin with the frozen jobs: %s", strings.Join(in.Names(in.frozen), ", "))
	}
	s := newSchedule(in)
	state := timing.Of(in).Start()
	var ops []timing.Op
	for _, j := range seq {
		ops = state.Append(j, ops)
		s.enter(j, ops)
		for _, op := range ops {
			s.Lists[op.Machine] = append(s.Lists[op.Machine], j)
		}
	}
	s.arrange(seq)
	s.sumUp()
	return s, nil
}

// TimetableLists starts every operation as early as the rules allow, with lists
// as the order on each machine. Recorded work stays where it was done, whatever
// the lists say of it. The error says why the lists cannot be carried out.
func TimetableLists(in *Instance, lists WorkLists) (*Schedule, error) {
	planned, err := in.plannedLists(lists)
	if err != nil {
		return nil, err
	}
	if !in.Overtaking() {
		seq, agrees := timing.OneOrder(planned, in.NumJobs())
		if !agrees {
			return nil, errOvertakes
		}
		return Timetable(in, in.Complete(seq))
	}
	ops, stuck := timing.Of(in).Time(planned)
	if stuck != nil {
		return nil, in.deadlockError(stuck)
	}
	s := newSchedule(in)
	for j := range ops {
		s.enter(j, ops[j])
	}
	for i, list := range planned {
		s.Lists[i] = append(s.Lists[i], list...)
	}
	s.arrange(in.Listed())
	s.sumUp()
	return s, nil
}

// newSchedule returns a schedule whose lists hold the recorded work. Until
// arrange is called, its operations are by job.
func newSchedule(in *Instance) *Schedule {
	n, m := in.NumJobs(), in.NumMachines()
	s := &Schedule{Instance: in, Lists: make(WorkLists, m), Machines: make([]MachineLoad, m)}
	s.Operations = slices.Collect(slices.Chunk(make([]Operation, n*m), m))
	for i, recorded := range timing.Of(in).Recorded() {
		s.Lists[i] = append(make(Sequence, 0, n/in.stages[in.stageOf[i]].Count), recorded...)
	}
	return s
}

// enter writes job j's recorded and planned operations, and skips its other machines.
func (s *Schedule) enter(j int, planned []timing.Op) {
	l := timing.Of(s.Instance)
	row, job := s.Operations[j], &l.Jobs[j]
	next, last := 0, Time(job.Release) // the first machine not yet written, and the end before it
	skipTo := func(i int) {
		for ; next < i; next++ {
			row[next] = Operation{Job: j, Machine: next, Start: last, End: last, Leave: last, Skipped: true}
		}
	}
	for _, r := range job.Records {
		skipTo(r.Machine)
		next, last = r.Machine+1, Time(r.End)
		row[r.Machine] = recordedOperation(j, r)
	}
	held := l.Passage(j).Holds
	for _, op := range planned {
		i := op.Machine
		skipTo(i)
		next, last = i+1, Time(op.End)
		changeoverStart := op.Entry
		if !l.OnArrival {
			changeoverStart = l.Machines[i].Open.Before(op.Start, op.Changeover)
		}
		row[i] = Operation{
			Job: j, Machine: i, Start: Time(op.Start), End: last, Leave: last, Work: Time(job.Times[i]),
			Changeover: Time(op.Changeover), ChangeoverStart: Time(changeoverStart), queued: op.Queued,
		}
		if held >= 0 {
			row[held].Leave = Time(op.Entry)
		}
		held = -1
		if l.Blocking && l.Wait(j, i) == 0 {
			held = i
		}
	}
	skipTo(len(row))
}

func recordedOperation(j int, r timing.Record) Operation {
	start, end := Time(r.Start), Time(r.End)
	op := Operation{Job: j, Machine: r.Machine, ChangeoverStart: start, Start: start, End: end, Leave: end, Status: Done}
	op.Work = Time(timing.Overlap(r.Pieces, timing.Span{From: r.Start, To: r.End}))
	if r.Running {
		op.Status = Running
	}
	return op
}

// arrange puts the operations in the order of seq or, where jobs may overtake,
// of their first starts.
func (s *Schedule) arrange(seq Sequence) {
	s.Sequence = slices.Clone(seq)
	byJob := slices.Clone(s.Operations)
	if s.Instance.Overtaking() {
		first := make([]Operation, len(seq))
		for j, row := range byJob {
			first[j] = row[max(0, slices.IndexFunc(row, func(op Operation) bool { return !op.Skipped }))]
		}
		slices.SortFunc(s.Sequence[len(s.Instance.frozen):], func(a, b int) int {
			x, y := &first[a], &first[b]
			return cmp.Or(cmp.Compare(x.Start, y.Start), cmp.Compare(x.Machine, y.Machine), cmp.Compare(x.End, y.End), a-b)
		})
	}
	s.position = make([]int, len(seq))
	for k, j := range s.Sequence {
		s.Operations[k], s.position[j] = byJob[j], k
	}
}
