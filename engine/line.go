package engine

import "flowshop/engine/internal/timing"

// buildLine returns the instance in the form that the timetable's step reads.
func (in *Instance) buildLine() *timing.Line {
	s := &in.spec
	l := &timing.Line{
		Blocking: s.Shop == Blocking, NoWait: s.Shop == NoWait, Bypass: in.Zero() == Bypass,
		Overtaking: in.Overtaking(), OnArrival: s.ChangeoverStart == Arrival,
	}
	if s.HasNow {
		l.Now = max(0, int64(s.Now))
	}
	for _, stage := range in.stages {
		l.Stages = append(l.Stages, timing.Stage{First: stage.First, End: stage.First + stage.Count})
	}
	for i, m := range s.Machines {
		l.Machines = append(l.Machines, timing.Machine{
			Stage: in.stageOf[i], Ready: int64(m.Ready), Setup: int64(m.Setup), Wait: int64(m.Wait),
			Transfer: m.Transfer, Open: in.hours[i].open, Running: in.hours[i].running,
		})
	}
	perMachine := func(value func(i int) Time) []int64 {
		values := make([]int64, len(s.Machines))
		for i := range values {
			values[i] = int64(value(i))
		}
		return values
	}
	l.Jobs = make([]timing.Job, len(s.Jobs))
	for j, job := range s.Jobs {
		lot := &l.Jobs[j]
		lot.Quantity, lot.Release = job.Quantity, int64(job.Release)
		lot.Times = perMachine(func(i int) Time { return job.Times[i] })
		if len(job.Setups) > 0 {
			lot.Setups = perMachine(func(i int) Time { return s.setup(job, i) })
		}
		if len(job.Waits) > 0 {
			lot.Waits = perMachine(func(i int) Time { return s.wait(job, i) })
		}
		if in.records != nil {
			lot.Records = in.records[j]
		}
	}
	if c := in.changeovers; c != nil {
		l.Class, l.Classes = c.class, c.classes
		l.Change = func(from, to, i int) int64 { return int64(c.between(from, to)[i]) }
	}
	l.Prepare()
	return l
}
