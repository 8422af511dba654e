package engine

import (
	"fmt"
	"math"
	"slices"
)

const maxTotal = 1 << 61 // leaves the solvers room to add two totals in 64 bits

// checkTotals works in floating point, which cannot itself overflow.
func (in *Instance) checkTotals() error {
	s := in.spec
	var overdue, farthest, weight float64
	for _, job := range s.Jobs {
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
		const message = "the times are too large or have too many decimals: their totals must fit 64 bits (the largest is %s)"
		return fmt.Errorf(message, in.largest())
	}
	seconds := max(horizon, farthest) / float64(s.Scale.TicksPerUnit) * float64(s.Scale.Unit.Seconds())
	in.clock = s.Calendar
	if s.OnClock() {
		in.clock, _ = NewCalendar(s.Calendar.Start(), nil, nil) // it has hours, so it cannot fail
	}
	if in.clock != nil && !in.clock.reaches(seconds) {
		const message = "the plan would span more than %d years of these shifts: check the unit and %s"
		return fmt.Errorf(message, calendarYears, in.largest())
	}
	return nil
}

// horizon returns a time by which any plan has finished.
func (in *Instance) horizon() float64 {
	s := in.spec
	var work float64
	var first Time // from which nothing is held back
	for _, job := range s.Jobs {
		first = max(first, job.Release)
		for i, t := range job.Times {
			work += float64(t) + float64(s.setup(job, i)) + float64(s.wait(job, i))
		}
	}
	for _, machine := range s.Machines {
		first = max(first, machine.Ready)
	}
	for _, down := range s.Downtime {
		first = max(first, down.To)
	}
	for _, r := range s.Records {
		work += math.Abs(float64(r.Left))
		first = max(first, -r.Start, -r.End)
	}
	if in.changeovers != nil {
		changes := float64(in.NumJobs())
		if in.Overtaking() || s.ChangeoverStart == Arrival {
			changes *= float64(len(in.stages))
		}
		work += float64(slices.Max(in.changeovers.times)) * changes
	}
	if s.OnClock() {
		work = in.elapsedFor(work)
	}
	return work + float64(max(first, s.Now))
}

// elapsedFor estimates how long work can take on the clock: as if all of it fell
// to the machine with the fewest hours, with two weeks for each stage on top.
func (in *Instance) elapsedFor(work float64) float64 {
	fewest := int64(week)
	for i := range in.spec.Machines {
		fewest = min(fewest, in.Hours(i).perWeek)
	}
	scale := in.spec.Scale
	ticksPerWeek := week * float64(scale.TicksPerUnit) / float64(scale.Unit.Seconds())
	return work*week/float64(fewest) + 2*ticksPerWeek*float64(len(in.stages))
}

// largest names the time that is most likely to be a slip.
func (in *Instance) largest() string {
	most, place := -1.0, ""
	note := func(t Time, format string, names ...any) {
		if size := math.Abs(float64(t)); size > most {
			most, place = size, fmt.Sprintf(format, names...)
		}
	}
	for _, job := range in.spec.Jobs {
		for i, t := range job.Times {
			note(t, "the time of %q on %q", job.Name, in.Machine(i).Name)
			note(in.spec.setup(job, i), "the set-up of %q on %q", job.Name, in.Machine(i).Name)
			note(in.spec.wait(job, i), "the wait of %q after %q", job.Name, in.Machine(i).Name)
		}
		note(job.Release, "the release of %q", job.Name)
		if job.HasDue {
			note(job.Due, "the due date of %q", job.Name)
		}
	}
	for _, machine := range in.spec.Machines {
		note(machine.Ready, "the ready time of %q", machine.Name)
	}
	for _, c := range in.spec.Changeovers {
		note(c.Time, "the changeover from %q to %q", c.From, c.To)
	}
	for k, down := range in.spec.Downtime {
		note(down.To, "the end of downtime %d", k+1)
	}
	for _, r := range in.spec.Records {
		note(max(r.Left, -r.Start, -r.End), "the progress of %q on %q", r.Job, r.Machine)
	}
	note(in.spec.Now, "the present moment")
	return place
}
