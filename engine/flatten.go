package engine

import (
	"math"
	"slices"
	"sync"

	"flowshop/engine/internal/timing"
)

// flattened returns the nearest problem that a method for sequences understands.
// It has a column for each stage, which works as fast as the stage's machines
// together, and only the work that is still to be planned. Its clock is that of
// the machine with the fewest hours. It guides a search, and proves nothing.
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
	pace, hours := in.paces()
	worked := func(t int64) Time { return Time(hours.Between(l.Now, t)) }
	for j, job := range in.spec.Jobs {
		job.Times, job.Setups, job.Waits = make([]Time, len(in.stages)), nil, nil
		job.Release, job.Due = worked(l.Passage(j).Arrival), worked(int64(job.Due))
		for k := range in.stages {
			own, shared := in.flatTime(j, k, pace)
			job.Times[k] = shared
			job.Due -= own - shared // a job is no quicker for the machines beside its own
		}
		s.Jobs = append(s.Jobs, job)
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

// paces returns the hours of the machine that has the fewest, and for each machine
// the part of those that it needs for the same work.
func (in *Instance) paces() (pace []float64, fewest *timing.Hours) {
	perWeek := slices.Repeat([]float64{week}, in.NumMachines())
	for i, h := range in.hours {
		if h.hasBreaks {
			perWeek[i] = float64(in.Hours(i).perWeek)
		}
	}
	least := slices.Min(perWeek)
	for _, own := range perWeek {
		pace = append(pace, least/own)
	}
	return pace, in.hours[slices.Index(perWeek, least)].open
}

// flatTime returns job j's mean time at a stage with the wait after it, and its work
// when shared among the machines that can do it.
func (in *Instance) flatTime(j, stage int, pace []float64) (own, shared Time) {
	l := timing.Of(in)
	if !l.Needs(j, stage) {
		return 0, 0
	}
	var work, wait, machines float64
	for i := l.Stages[stage].First; i < l.Stages[stage].End; i++ {
		if l.CanRun(j, i) {
			work += float64(l.Jobs[j].Times[i]) * pace[i]
			wait += float64(l.Wait(j, i))
			machines++
		}
	}
	if l.NextStage(j, stage+1) == len(l.Stages) {
		wait = 0
	}
	return Time(math.Ceil((work + wait) / machines)), Time(math.Ceil(work / machines / machines))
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
