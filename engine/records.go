package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"flowshop/engine/internal/timing"
)

// Record is an operation that has started. It is a fact, even where it breaks a
// rule. With an end it is done, and so is all of its job before it. Without one
// it is running, and keeps its machine.
type Record struct {
	Job, Machine string
	Start, End   Time
	Left         Time // the work that a running one still needs; by default its time less what it has had

	HasStart, HasEnd, HasLeft bool
}

// Now returns the moment before which nothing is planned, if there is one.
func (in *Instance) Now() (Time, bool) { return in.spec.Now, in.spec.HasNow }

func (in *Instance) resolveRecords() error {
	if len(in.spec.Records) == 0 {
		return nil
	}
	in.records = make([][]timing.Record, in.NumJobs())
	runs := map[int]string{} // the job that is running on a machine
	for k, r := range in.spec.Records {
		if err := in.addRecord(r, runs); err != nil {
			return &SpecError{PartRecords, k, err}
		}
	}
	return nil
}

func (in *Instance) addRecord(r Record, runs map[int]string) error {
	j, isJob := in.jobIndex[r.Job]
	on, isMachine := in.machinesNamed(r.Machine)
	switch {
	case !isJob:
		return fmt.Errorf("there is no job named %q", r.Job)
	case !isMachine || r.Machine == "":
		return fmt.Errorf("there is no machine named %q", r.Machine)
	case on.Count > 1:
		return fmt.Errorf("%q has several machines: name the one that ran job %q", r.Machine, r.Job)
	}
	if err := in.checkRecordTimes(r); err != nil {
		return err
	}
	record := in.completeRecord(r, j, on.First)
	if record.Running {
		if other, taken := runs[on.First]; taken && other != r.Job {
			return fmt.Errorf("jobs %q and %q cannot both be running on %q: give one of them an end", other, r.Job, r.Machine)
		}
		runs[on.First] = r.Job
	}
	for _, other := range in.records[j] {
		if err := in.checkRecordPair(j, other, record); err != nil {
			return err
		}
	}
	in.records[j] = append(in.records[j], record)
	slices.SortFunc(in.records[j], func(a, b timing.Record) int { return cmp.Compare(a.Machine, b.Machine) })
	return nil
}

func (in *Instance) checkRecordTimes(r Record) error {
	switch now := in.spec.Now; {
	case !in.spec.HasNow:
		return errors.New("progress needs the moment that is now")
	case r.HasStart && r.HasEnd && r.End < r.Start:
		return fmt.Errorf("job %q ends on %q before it starts", r.Job, r.Machine)
	case r.HasStart && r.Start > now:
		return fmt.Errorf("job %q starts on %q after now", r.Job, r.Machine)
	case r.HasEnd && r.End > now:
		return fmt.Errorf("job %q ends on %q after now: give the time left in place of the end", r.Job, r.Machine)
	case r.HasLeft && r.Left < 0:
		return fmt.Errorf("job %q has a negative time left on %q", r.Job, r.Machine)
	case r.HasLeft && r.HasEnd && r.Left > 0:
		return fmt.Errorf("job %q has both an end and time left on %q", r.Job, r.Machine)
	}
	return nil
}

// completeRecord fills in what a record leaves out from the operation's time.
func (in *Instance) completeRecord(r Record, j, i int) timing.Record {
	hours, now := in.hours[i].running, int64(in.spec.Now)
	work := int64(in.spec.Jobs[j].Times[i])
	record := timing.Record{Machine: i, Start: int64(r.Start), End: int64(r.End), Running: !r.HasEnd, Left: work}
	switch {
	case r.HasEnd:
		record.Left = 0
	case r.HasLeft:
		record.Left = int64(r.Left)
	case r.HasStart:
		record.Left = max(0, work-hours.Between(record.Start, now))
	}
	if record.Running {
		record.End = now
	}
	if !r.HasStart {
		record.Start = hours.Before(record.End, max(0, work-record.Left))
	}
	return record
}

// checkRecordPair refuses two records of job j that cannot both be true.
func (in *Instance) checkRecordPair(j int, first, second timing.Record) error {
	if first.Machine > second.Machine {
		first, second = second, first
	}
	job, earlier, later := in.Job(j), in.Machine(first.Machine), in.Machine(second.Machine)
	inBatches := earlier.Transfer > 0 && job.Quantity > earlier.Transfer
	switch stage := in.stageOf[first.Machine]; {
	case stage == in.stageOf[second.Machine]:
		return fmt.Errorf("job %q is recorded twice at %q", job.Name, in.stages[stage].Name)
	case first.Running && !second.Running:
		return fmt.Errorf("job %q is done on %q, so it cannot still be running on %q", job.Name, later.Name, earlier.Name)
	case first.Running && !inBatches:
		return fmt.Errorf("job %q cannot be running on both %q and %q", job.Name, earlier.Name, later.Name)
	case !second.Running && second.End < first.End:
		return fmt.Errorf("job %q ends on %q before it ends on %q, which comes first", job.Name, later.Name, earlier.Name)
	}
	return nil
}

// putUnderWayFirst freezes the jobs under way where no other job can pass them:
// without overtaking, and without the buffers in which they could be left.
func (in *Instance) putUnderWayFirst() {
	if in.records == nil || in.Overtaking() && in.Shop() == Permutation {
		return
	}
	first := Sequence(timing.Of(in).UnderWay())
	for _, j := range in.frozen {
		if in.records[j] == nil {
			first = append(first, j)
		}
	}
	in.frozen = first
}
