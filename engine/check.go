package engine

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	maxTotal  = 1 << 61 // leaves the solvers room to add two totals in 64 bits
	maxWeight = 1e9
)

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
		if !(job.Weight >= 0 && job.Weight <= maxWeight) { // also NaN
			return fmt.Errorf("job %q has a weight that is not from 0 to %.0f", job.Name, maxWeight)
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
	var overdue, farthest, weight float64
	for _, job := range in.spec.Jobs {
		if !job.HasDue {
			continue
		}
		due := float64(job.Due)
		overdue, weight = max(overdue, -due), weight+job.Weight*1000
		if job.DueAt.IsZero() || due > maxTotal { // a date, even 9999-12-31, needs no calendar to be shown
			farthest = max(farthest, due, -due)
		}
	}
	horizon, count := in.horizon(), float64(max(in.NumJobs(), in.NumMachines()))
	if max(horizon*count, (horizon+overdue)*max(weight, 1), farthest) > maxTotal {
		return fmt.Errorf("the times are too large or have too many decimals: their totals must fit 64 bits (the largest is %s)", in.largest())
	}
	s := in.spec
	if s.Calendar != nil && !s.Calendar.reaches(max(horizon, farthest)/float64(s.Scale.TicksPerUnit)*float64(s.Scale.Unit.Seconds())) {
		return fmt.Errorf("the plan would span more than %d years of these shifts: check the unit and %s", calendarYears, in.largest())
	}
	return nil
}

// horizon returns a time by which any sequence has finished.
func (in *Instance) horizon() float64 {
	var work float64
	var wait Time
	for _, job := range in.spec.Jobs {
		wait = max(wait, job.Release)
		for _, t := range job.Times {
			work += float64(t)
		}
	}
	for _, machine := range in.spec.Machines {
		wait = max(wait, machine.Ready)
	}
	if in.changeovers != nil {
		work += float64(slices.Max(in.changeovers.times)) * float64(in.NumJobs())
	}
	return work + float64(wait)
}

// largest names the time that is most likely to be a slip.
func (in *Instance) largest() string {
	most, place := -1.0, ""
	note := func(t Time, format, name, other string) {
		if size := math.Abs(float64(t)); size > most {
			most, place = size, fmt.Sprintf(format, name, other)
		}
	}
	for _, job := range in.spec.Jobs {
		for i, t := range job.Times {
			note(t, "the time of %q on %q", job.Name, in.Machine(i).Name)
		}
		note(job.Release, "the %s of %q", "release", job.Name)
		if job.HasDue {
			note(job.Due, "the %s of %q", "due date", job.Name)
		}
	}
	for _, machine := range in.spec.Machines {
		note(machine.Ready, "the %s of %q", "ready time", machine.Name)
	}
	for _, c := range in.spec.Changeovers {
		note(c.Time, "the changeover from %q to %q", c.From, c.To)
	}
	return place
}
