package synthetic

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"flowshop/engine"
)

// OnALine puts a Backlog on a real line that works two shifts from Monday to Friday.
// About half the stages get two or three machines, each that much slower. One stage
// works a single shift at twice the speed, and one is unattended, with a wait after it.
func OnALine(spec engine.Spec, seed int) engine.Spec {
	r := rand.New(rand.NewPCG(uint64(seed), 1))
	columns, backlog := spec.Machines, spec.Jobs
	spec.Scale, spec.Calendar = engine.Scale{Unit: engine.Minutes}, weekdays(6, 22)
	spec.Machines, spec.Jobs = nil, slices.Clone(backlog)
	for j := range spec.Jobs {
		spec.Jobs[j].Times, spec.Jobs[j].Due = nil, onTheClock(backlog[j].Due)
	}
	roles := r.Perm(len(columns) - 1) // no wait follows the last stage
	for k, column := range columns {
		machine, count, speed := engine.Machine{Stage: column.Name}, pick(r, 1, 1, 2, 3), engine.Time(1)
		switch k {
		case roles[0]:
			machine.Hours, speed = weekdays(8, 16), 2
		case roles[1]:
			machine.Unattended, machine.Wait = true, 120
		case roles[2]:
			count = 2
		}
		for number := range count {
			machine.Name = fmt.Sprintf("%s.%d", column.Name, number+1)
			spec.Machines = append(spec.Machines, machine)
			for j, job := range backlog {
				spec.Jobs[j].Times = append(spec.Jobs[j].Times, job.Times[k]*engine.Time(count)/speed)
			}
		}
	}
	return spec
}

// weekdays returns a shift from Monday to Friday, for a plan that starts on a Monday at six.
func weekdays(from, to time.Duration) *engine.Calendar {
	var week []engine.Shift
	for day := time.Monday; day <= time.Friday; day++ {
		week = append(week, engine.Shift{Day: day, From: from * time.Hour, To: to * time.Hour})
	}
	calendar, _ := engine.NewCalendar(time.Date(2027, 1, 4, 6, 0, 0, 0, time.UTC), week, nil) // the shifts have hours
	return calendar
}

// onTheClock returns the minutes that have passed when so many have been worked.
func onTheClock(worked engine.Time) engine.Time {
	days := max(worked-1, 0) / workingDay
	return (days/5*7+days%5)*24*60 + worked - days*workingDay
}
