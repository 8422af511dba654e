package engine

import (
	"errors"
	"fmt"
	"slices"
)

const maxWeight = 1e9

// Part names a list in a Spec.
type Part int

// The lists that a SpecError can point into.
const (
	PartMachines Part = iota
	PartDowntime
	PartRecords
)

// SpecError is an error of New that lies in one entry of a list.
type SpecError struct {
	Part  Part
	Index int
	Cause error
}

// Error returns the cause, which names the entry.
func (e *SpecError) Error() string { return e.Cause.Error() }

// Unwrap returns the cause.
func (e *SpecError) Unwrap() error { return e.Cause }

func (in *Instance) check() error {
	for _, step := range []func() error{
		in.checkSize, in.checkChoices, in.checkGoals, in.checkMachines, in.resolveStages, in.checkJobs,
		in.resolveFrozen, in.resolveChangeovers, in.checkMixes, in.checkDowntime, in.checkTotals,
		in.resolveHours, in.resolveRecords,
	} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

func (in *Instance) checkSize() error {
	switch n, m := in.NumJobs(), in.NumMachines(); {
	case n == 0:
		return errors.New("there are no jobs")
	case m == 0:
		return errors.New("there are no machines")
	case n > MaxJobs:
		return fmt.Errorf("%d jobs are more than the limit of %d", n, MaxJobs)
	case m > MaxMachines:
		return fmt.Errorf("%d machines are more than the limit of %d", m, MaxMachines)
	}
	return nil
}

func (in *Instance) checkChoices() error {
	switch s := in.spec; {
	case !slices.Contains([]Shop{Permutation, Blocking, NoWait}, s.Shop):
		return fmt.Errorf("unknown shop %q: use permutation, blocking or no-wait", s.Shop)
	case s.Zero != Queue && s.Zero != Bypass:
		return fmt.Errorf("unknown meaning of zero %q: use queue or bypass", s.Zero)
	case s.ChangeoverStart != Ahead && s.ChangeoverStart != Arrival:
		return fmt.Errorf("unknown start of changeovers %q: use ahead or arrival", s.ChangeoverStart)
	case s.Calendar != nil && s.Scale.Unit == NoUnit:
		return errors.New("a calendar needs to know the unit of the times: choose s, min, h or day")
	}
	return in.spec.Scale.check()
}

func (in *Instance) checkMachines() error {
	seen := map[string]bool{}
	for i, machine := range in.spec.Machines {
		var cause error
		switch line := in.spec.Calendar; {
		case seen[machine.Name]:
			cause = fmt.Errorf("two machines are named %q", machine.Name)
		case machine.Ready < 0:
			cause = fmt.Errorf("machine %q has a negative ready time", machine.Name)
		case machine.Setup < 0 || machine.Wait < 0:
			cause = fmt.Errorf("machine %q has a negative set-up or wait", machine.Name)
		case !(machine.Transfer >= 0): // also NaN
			cause = fmt.Errorf("machine %q has a negative transfer batch", machine.Name)
		case machine.Hours != nil && (line == nil || line.start != machine.Hours.start):
			cause = fmt.Errorf("the hours of machine %q need a calendar for the line with the same start", machine.Name)
		}
		if cause != nil {
			return &SpecError{PartMachines, i, cause}
		}
		seen[machine.Name] = true
	}
	return nil
}

// maxBatches keeps a timetable within a fraction of a second.
const maxBatches = 10_000_000

// checkMixes refuses rules that contradict each other.
func (in *Instance) checkMixes() error {
	s := in.spec
	changes := in.changeovers != nil || s.hasSetups()
	switch batches := s.batches(); {
	case s.Shop == NoWait && s.hasWaits():
		return errors.New("no-wait does not go with a wait between machines: remove one of the two")
	case s.Shop == NoWait && s.ChangeoverStart == Arrival && changes:
		return errors.New("no-wait does not go with changeovers that start on arrival, as the job would wait for them")
	case s.Shop != Permutation && batches > 0:
		return fmt.Errorf("%s does not go with transfer batches, which need room to wait between machines", s.Shop)
	case batches > maxBatches:
		return fmt.Errorf("the jobs make more than %d transfer batches: choose larger ones", maxBatches)
	}
	return nil
}

func (in *Instance) checkJobs() error {
	in.jobIndex = make(map[string]int, in.NumJobs())
	for j, job := range in.spec.Jobs {
		if _, taken := in.jobIndex[job.Name]; taken {
			return fmt.Errorf("two jobs are named %q", job.Name)
		}
		in.jobIndex[job.Name] = j
		if len(job.Times) != in.NumMachines() {
			return fmt.Errorf("job %q has %d times for %d machines", job.Name, len(job.Times), in.NumMachines())
		}
		if i := slices.IndexFunc(job.Times, func(t Time) bool { return t < 0 }); i >= 0 {
			return fmt.Errorf("job %q has a negative time on %q", job.Name, in.Machine(i).Name)
		}
		for _, own := range [][]Time{job.Setups, job.Waits} {
			if len(own) != 0 && len(own) != in.NumMachines() {
				return fmt.Errorf("job %q has %d set-ups or waits for %d machines", job.Name, len(own), in.NumMachines())
			}
		}
		if job.Release < 0 {
			return fmt.Errorf("job %q has a negative release time", job.Name)
		}
		if !(job.Weight >= 0 && job.Weight <= maxWeight) { // also NaN
			return fmt.Errorf("job %q has a weight that is not from 0 to %.0f", job.Name, maxWeight)
		}
	}
	return nil
}

func (in *Instance) resolveFrozen() error {
	frozen, err := in.lookUp(in.spec.Frozen)
	if err != nil {
		return fmt.Errorf("frozen jobs: %w", err)
	}
	in.frozen = frozen
	return nil
}
