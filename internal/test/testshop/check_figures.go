package testshop

import (
	"fmt"
	"math"

	"flowshop/engine"
)

type totals struct {
	Makespan, Flowtime, Tardiness, Waiting, Idle, Blocked, Changeover engine.Time
	LateJobs                                                          int
}

func (c checker) figures() error {
	var want totals
	for k, j := range c.Sequence {
		job, timing := c.spec.Jobs[j], c.timing(j)
		if c.Jobs[k] != timing {
			return fmt.Errorf("job %s has the figures %+v, not %+v", job.Name, timing, c.Jobs[k])
		}
		want.Makespan = max(want.Makespan, timing.Finish)
		want.Flowtime += max(timing.Finish-job.Release, 0)
		want.Waiting += timing.Waiting
		want.Tardiness += engine.Time(math.Round(1000*job.Weight)) * max(timing.Lateness, 0)
		want.LateJobs += count(timing.Lateness > 0)
	}
	want.Tardiness /= 1000
	for i := range c.spec.Machines {
		load := c.load(i, want.Makespan)
		if c.Machines[i] != load {
			return fmt.Errorf("machine %d has the load %+v, not %+v", i, load, c.Machines[i])
		}
		want.Idle += load.Idle
		want.Blocked += load.Blocked
		want.Changeover += load.Changeover
	}
	got := totals{c.Makespan, c.Flowtime, c.Tardiness, c.Waiting, c.Idle, c.Blocked, c.Changeover, c.LateJobs}
	if got != want {
		return fmt.Errorf("the totals are %+v, not %+v", want, got)
	}
	return nil
}

func (c checker) timing(j int) engine.JobTiming {
	job, route := c.spec.Jobs[j], c.route(j)
	timing := engine.JobTiming{Job: j, Start: job.Release, Finish: job.Release}
	if len(route) > 0 {
		timing.Start, timing.Finish = route[0].Start, route[len(route)-1].End
	}
	for r := 1; r < len(route); r++ {
		timing.Waiting += max(0, route[r].Start-route[r-1].End-c.wait(route[r-1]))
	}
	if job.HasDue {
		timing.Lateness = timing.Finish - job.Due
	}
	return timing
}

func (c checker) load(i int, makespan engine.Time) (load engine.MachineLoad) {
	now := c.spec.Now
	open := c.open[i].within(now, makespan)
	load.Idle = length(open)
	for _, j := range c.Lists[i] {
		op := c.ops[j][i]
		load.Work += op.Work
		load.Changeover += op.Changeover
		load.Blocked += length(c.open[i].within(op.End, op.Leave))
		for _, piece := range c.Pieces(op) {
			load.Work -= min(piece.To, now) - min(piece.From, now)
			load.Idle -= length(open.within(piece.From, piece.To))
		}
	}
	load.Idle = max(0, load.Idle-load.Changeover-load.Blocked)
	load.Off = max(0, makespan-now-load.Work-load.Changeover-load.Blocked-load.Idle)
	return load
}
