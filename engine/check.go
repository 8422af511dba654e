package engine

import (
	"errors"
	"fmt"
	"slices"
)

// maxTotal leaves the solvers room to add two totals in 64 bits.
const maxTotal = 1 << 61

func (in *Instance) check() error {
	for _, step := range []func() error{
		in.checkSize, in.checkChoices, in.checkMachines, in.checkJobs,
		in.resolveFrozen, in.resolveChangeovers, in.checkTotals,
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
	case !slices.Contains([]Objective{Makespan, Flowtime, Tardiness}, s.Objective):
		return fmt.Errorf("unknown objective %q: use makespan, flowtime or tardiness", s.Objective)
	case s.Objective == Tardiness && !in.HasDueDates():
		return errors.New("the goal is least lateness (tardiness), but no job has a due date")
	case s.Calendar != nil && s.Scale.Unit == NoUnit:
		return errors.New("a calendar needs to know the unit of the times: choose s, min, h or day")
	}
	return in.spec.Scale.check()
}

func (in *Instance) checkMachines() error {
	seen := map[string]bool{}
	for _, machine := range in.spec.Machines {
		if seen[machine.Name] {
			return fmt.Errorf("two machines are named %q", machine.Name)
		}
		seen[machine.Name] = true
		if machine.Ready < 0 {
			return fmt.Errorf("machine %q has a negative ready time", machine.Name)
		}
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
		if job.Release < 0 {
			return fmt.Errorf("job %q has a negative release time", job.Name)
		}
		if !(job.Weight >= 0) { // also NaN
			return fmt.Errorf("job %q has a weight that is not zero or more", job.Name)
		}
	}
	return nil
}

func (in *Instance) resolveFrozen() (err error) {
	if in.frozen, err = in.lookUp(in.spec.Frozen); err != nil {
		return fmt.Errorf("frozen jobs: %w", err)
	}
	return nil
}

// checkTotals works in floating point, which cannot itself overflow.
func (in *Instance) checkTotals() error {
	var horizon, due, weight float64
	for _, job := range in.spec.Jobs {
		for _, t := range job.Times {
			horizon += float64(t)
		}
		if job.HasDue {
			due = max(due, float64(job.Due), -float64(job.Due))
			weight += job.Weight * 1000
		}
	}
	var wait Time
	for _, job := range in.spec.Jobs {
		wait = max(wait, job.Release)
	}
	for _, machine := range in.spec.Machines {
		wait = max(wait, machine.Ready)
	}
	horizon += float64(wait)
	if in.changeovers != nil {
		horizon += float64(slices.Max(in.changeovers.times)) * float64(in.NumJobs()+in.NumMachines())
	}
	if horizon*float64(in.NumJobs()) > maxTotal || (horizon+due)*max(weight, 1) > maxTotal {
		return errors.New("the times are too large or have too many decimals: their totals must fit 64 bits")
	}
	s := in.spec
	if s.Calendar != nil && !s.Calendar.reaches((horizon+due)/float64(s.Scale.TicksPerUnit)*float64(s.Scale.Unit.Seconds())) {
		return fmt.Errorf("the work would take more than %d years of these shifts: is the unit right?", calendarYears)
	}
	return nil
}
