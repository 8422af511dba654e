package engine

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Stage is a run of neighbouring machines, of which a job uses one.
type Stage struct {
	Name         string // that of its only machine, unless it has its own
	First, Count int
}

// Stages returns the stages in the order of the line.
func (in *Instance) Stages() []Stage { return slices.Clone(in.stages) }

// StageOf returns the index of machine i's stage.
func (in *Instance) StageOf(i int) int { return in.stageOf[i] }

// Overtaking reports whether each machine may have its own order of the jobs.
func (in *Instance) Overtaking() bool { return in.spec.Overtaking || in.hasParallelMachines() }

// CanRun reports whether a job may be planned on a machine.
func (in *Instance) CanRun(job, machine int) bool {
	return in.spec.Jobs[job].Times[machine] > 0 || in.Zero() == Queue
}

// Wait returns the least time from a job's end on a machine to its next start.
func (in *Instance) Wait(job, machine int) Time { return in.spec.wait(in.spec.Jobs[job], machine) }

func (in *Instance) hasParallelMachines() bool { return len(in.stages) < in.NumMachines() }

func (in *Instance) resolveStages() error {
	passed := map[string]bool{}
	for i, machine := range in.spec.Machines {
		switch {
		case i > 0 && machine.Stage != "" && machine.Stage == in.spec.Machines[i-1].Stage:
			in.stages[len(in.stages)-1].Count++
		case machine.Stage != "" && passed[machine.Stage]:
			const message = "stage %q is split by %q: its machines must stand side by side"
			return &SpecError{PartMachines, i, fmt.Errorf(message, machine.Stage, in.stages[len(in.stages)-1].Name)}
		default:
			passed[machine.Stage] = true
			in.stages = append(in.stages, Stage{Name: cmp.Or(machine.Stage, machine.Name), First: i, Count: 1})
		}
		in.stageOf = append(in.stageOf, len(in.stages)-1)
	}
	return nil
}

// machinesByName returns the machines that each name stands for. The empty name
// stands for all, and one that a stage shares with a machine for the stage.
func (in *Instance) machinesByName() map[string]Stage {
	named := map[string]Stage{"": {Count: in.NumMachines()}}
	for i, machine := range in.spec.Machines {
		named[machine.Name] = Stage{First: i, Count: 1}
	}
	for _, stage := range in.stages {
		own, isMachine := named[stage.Name]
		if !isMachine || in.stageOf[own.First] == in.stageOf[stage.First] {
			named[stage.Name] = stage
		}
	}
	return named
}

// machinesNamed is like machinesByName for one name, but a machine goes before a stage.
func (in *Instance) machinesNamed(name string) (Stage, bool) {
	if i := slices.IndexFunc(in.spec.Machines, func(m Machine) bool { return m.Name == name }); i >= 0 {
		return Stage{First: i, Count: 1}, true
	}
	named, ok := in.machinesByName()[name]
	return named, ok
}

func (in *Instance) skipsAStage(job Job) bool {
	return slices.ContainsFunc(in.stages, func(s Stage) bool {
		return slices.Max(job.Times[s.First:s.First+s.Count]) == 0
	})
}

func (s *Spec) setup(job Job, i int) Time { return ownOr(job.Setups, i, s.Machines[i].Setup) }

func (s *Spec) wait(job Job, i int) Time { return ownOr(job.Waits, i, s.Machines[i].Wait) }

func ownOr(own []Time, i int, machines Time) Time {
	if i < len(own) && own[i] >= 0 {
		return own[i]
	}
	return machines
}

func positive(t Time) bool { return t > 0 }

func (s *Spec) hasSetups() bool {
	return slices.ContainsFunc(s.Machines, func(m Machine) bool { return m.Setup > 0 }) ||
		slices.ContainsFunc(s.Jobs, func(job Job) bool { return slices.ContainsFunc(job.Setups, positive) })
}

func (s *Spec) hasWaits() bool {
	return slices.ContainsFunc(s.Machines, func(m Machine) bool { return m.Wait > 0 }) ||
		slices.ContainsFunc(s.Jobs, func(job Job) bool { return slices.ContainsFunc(job.Waits, positive) })
}

// batches counts the transfer batches of all lots that are split, on all machines.
func (s *Spec) batches() (count float64) {
	for _, machine := range s.Machines {
		if machine.Transfer == 0 {
			continue
		}
		for _, job := range s.Jobs {
			if job.Quantity > machine.Transfer {
				count += math.Ceil(job.Quantity / machine.Transfer)
			}
		}
	}
	return count
}
