package testshop

import (
	"fmt"
	"math/rand/v2"
	"time"

	"flowshop/engine"
)

// Week returns a backlog as a planner brings it, in minutes: repeating articles in
// lots of 10 to 200, skipped stages, two or three machines at some, eight families
// with changeovers at two stages, a stage on two shifts, an unattended one with a
// wait after it, weights, and due days that cannot all be met.
func Week(r *rand.Rand, jobs, stages int) engine.Spec {
	shifts := func(from, to time.Duration) *engine.Calendar {
		var week []engine.Shift
		for day := time.Monday; day <= time.Friday; day++ {
			week = append(week, engine.Shift{Day: day, From: from * time.Hour, To: to * time.Hour})
		}
		c, _ := engine.NewCalendar(Monday, week, nil) // the shifts have hours
		return c
	}
	spec := engine.Spec{Scale: engine.Scale{Unit: engine.Minutes}, Objective: engine.Tardiness, Calendar: shifts(8, 16)}
	roles := r.Perm(stages - 1) // the last stage has none, as no wait follows it
	var stageOf []int
	pace := make([]float64, stages) // minutes for a piece, so that the stages are about equally busy
	for k := range stages {
		machine, count := engine.Machine{Stage: fmt.Sprint("S", k+1)}, pick(r, 1, 1, 2, 3)
		pace[k] = 0.45 + 0.45*r.Float64()
		switch k {
		case roles[0]:
			machine.Hours, pace[k] = shifts(6, 22), 1.8*pace[k]
		case roles[1]:
			machine.Unattended, machine.Wait = true, 120
		case roles[2]:
			count, pace[k] = 2, 1
		}
		pace[k] *= float64(count)
		for number := range count {
			machine.Name = fmt.Sprintf("%s.%d", machine.Stage, number+1)
			spec.Machines, stageOf = append(spec.Machines, machine), append(stageOf, k)
		}
	}
	addOrders(r, &spec, jobs, stageOf, pace)
	return spec
}

func addOrders(r *rand.Rand, spec *engine.Spec, jobs int, stageOf []int, pace []float64) {
	const families, meanLot, minutesADay = 8, 70, 480
	articles := make([][]float64, max(jobs/3, families))
	for a := range articles {
		for _, minutes := range pace {
			articles[a] = append(articles[a], minutes*(0.4+1.2*r.Float64())*float64(count(r.IntN(8) > 0)))
		}
	}
	days := jobs*meanLot/minutesADay + 1
	for j := range jobs {
		a, due := j, 1+r.IntN(days)
		if a >= len(articles) {
			a = r.IntN(len(articles))
		}
		job := engine.Job{
			Family: fmt.Sprint("F", a%families), Quantity: pick(r, 10.0, 20, 25, 40, 50, 60, 100, 120, 200),
			Due: engine.Time((due/5*7+due%5)*24*60 + minutesADay), HasDue: true,
			Weight: pick(r, 1.0, 1, 1, 2, 3), HasWeight: true,
		}
		for _, k := range stageOf {
			job.Times = append(job.Times, engine.Time(articles[a][k]*job.Quantity+0.5))
		}
		spec.Jobs = append(spec.Jobs, job)
	}
	for _, k := range r.Perm(len(pace))[:2] {
		for pair := range families * families {
			c := engine.Changeover{From: fmt.Sprint("F", pair/families), To: fmt.Sprint("F", pair%families)}
			if c.From != c.To {
				c.Machine, c.Time = fmt.Sprint("S", k+1), pick[engine.Time](r, 10, 20, 30, 45, 90)
				spec.Changeovers = append(spec.Changeovers, c)
			}
		}
	}
}
