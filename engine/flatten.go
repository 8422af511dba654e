package engine

import (
	"slices"
	"sync"

	"flowshop/engine/internal/timing"
)

// flattened returns the nearest problem that a method for sequences understands.
// It has a column for each stage, which works as fast as the stage's machines
// together, and only the work that is still to be planned. Its moments count the
// hours of the busiest stage. It guides a search, and proves nothing.
func (in *Instance) flattened() *Instance {
	l := timing.Of(in)
	s := Spec{Name: in.Name(), Scale: in.Scale(), Shop: in.Shop(), Zero: in.Zero(), Objective: in.Objective()}
	switch s.Objective {
	case LateJobs:
		s.Objective = Tardiness
	case LeastChangeover:
		s.Objective = Makespan
	}
	if in.records != nil {
		s.Zero = Bypass
	}
	loads := make([]Time, len(in.stages))
	for j, job := range in.spec.Jobs {
		job.Times, job.Setups, job.Waits = make([]Time, len(in.stages)), nil, nil
		for k := range in.stages {
			job.Times[k] = in.flatTime(j, k)
			loads[k] += job.Times[k]
		}
		s.Jobs = append(s.Jobs, job)
	}
	hours := in.hours[in.stages[slices.Index(loads, slices.Max(loads))].First].open
	worked := func(t int64) Time { return Time(hours.Between(l.Now, t)) }
	for j := range s.Jobs {
		s.Jobs[j].Release, s.Jobs[j].Due = worked(l.Passage(j).Arrival), worked(int64(s.Jobs[j].Due))
	}
	free := l.Start().Free
	for _, stage := range in.stages {
		ready := worked(slices.Min(free[stage.First : stage.First+stage.Count]))
		s.Machines = append(s.Machines, Machine{Name: in.Machine(stage.First).Name, Ready: ready})
	}
	s.Frozen = in.Names(in.frozen)

	// No time is larger than in the line itself, so its checks hold.
	flat := &Instance{spec: s.withDefaults(), jobIndex: in.jobIndex, frozen: in.frozen}
	flat.changeovers, flat.hours = in.flatChangeovers(), make([]machineHours, len(s.Machines))
	_ = flat.resolveStages() // a machine without a stage splits none
	flat.lineHolder = timing.Hold(sync.OnceValue(flat.buildLine))
	flat.derive()
	return flat
}

// flatTime returns job j's mean time at a stage, shared among the machines that can do it.
func (in *Instance) flatTime(j, stage int) Time {
	l := timing.Of(in)
	if !l.Needs(j, stage) {
		return 0
	}
	var sum, machines int64
	for i := l.Stages[stage].First; i < l.Stages[stage].End; i++ {
		if l.CanRun(j, i) {
			sum += l.Jobs[j].Times[i]
			machines++
		}
	}
	return Time((sum + machines*machines - 1) / (machines * machines))
}

// flatChangeovers gives each stage those of its first machine, shared like its times.
func (in *Instance) flatChangeovers() *changeoverTable {
	c := in.changeovers
	if c == nil || !in.hasParallelMachines() {
		return c
	}
	flat := &changeoverTable{class: c.class, classes: c.classes, machines: len(in.stages)}
	for row := range slices.Chunk(c.times, c.machines) {
		for _, stage := range in.stages {
			flat.times = append(flat.times, row[stage.First]/Time(stage.Count))
		}
	}
	return flat
}
