package testshop

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
)

// Monday is the start of the calendars that Line makes.
var Monday = time.Date(2027, time.January, 4, 8, 0, 0, 0, time.UTC)

// Line returns a problem with a random mix of all the rules, those of Mixed and
// those of a real line, with up to so many machines at each stage. A tick is an hour.
func Line(r *rand.Rand, jobs, stages, widest int) engine.Spec {
	sometimes := func() bool { return r.IntN(3) == 0 }
	var stageOf []int
	parallel := !sometimes()
	for k := range stages {
		stageOf = append(stageOf, k)
		if parallel {
			stageOf = append(stageOf, slices.Repeat([]int{k}, r.IntN(widest))...)
		}
	}
	spec := Mixed(r, jobs, len(stageOf))
	spec.Scale.Unit, spec.Overtaking = engine.Hours, sometimes()
	spec.Shop = pick(r, spec.Shop, engine.Permutation)
	identical := sometimes()
	for i, k := range stageOf {
		spec.Machines[i].Stage = fmt.Sprint("S", k+1)
		for _, job := range spec.Jobs {
			if identical && i > 0 && stageOf[i-1] == k {
				job.Times[i] = job.Times[i-1]
			}
		}
	}
	for k := range spec.Changeovers {
		if c := &spec.Changeovers[k]; c.Machine == "M1" && sometimes() {
			c.Machine = "S1"
		}
	}
	addGoals(r, &spec)
	addFlow(r, &spec)
	addHours(r, &spec)
	if sometimes() {
		addProgress(r, &spec)
	}
	return spec
}

func addGoals(r *rand.Rand, spec *engine.Spec) {
	goals := []engine.Objective{
		engine.Makespan, engine.Flowtime, engine.Tardiness, engine.LateJobs, engine.LeastChangeover,
	}
	r.Shuffle(len(goals), func(a, b int) { goals[a], goals[b] = goals[b], goals[a] })
	if r.IntN(2) == 0 {
		spec.Objective, spec.Then = goals[0], goals[1:1+r.IntN(3)]
	}
}

// addFlow adds set-ups, waits and transfer batches, as far as they go with the shop.
func addFlow(r *rand.Rand, spec *engine.Spec) {
	sometimes := func() bool { return r.IntN(3) == 0 }
	ownTimes := func(wanted bool) (times []engine.Time) {
		for i := 0; wanted && i < len(spec.Machines); i++ {
			times = append(times, engine.Time(r.IntN(8)-2))
		}
		return times
	}
	setups, waits := sometimes(), sometimes() && spec.Shop != engine.NoWait
	transfers := sometimes() && spec.Shop == engine.Permutation
	if sometimes() && spec.Shop != engine.NoWait {
		spec.ChangeoverStart = engine.Arrival
	}
	for i := range spec.Machines {
		machine := &spec.Machines[i]
		machine.Setup = engine.Time(r.IntN(5) * count(setups))
		machine.Wait = engine.Time(r.IntN(15) * count(waits && sometimes()))
		machine.Transfer = pick(r, 0, 1, 2, 2.5, 5) * float64(count(transfers))
	}
	for j := range spec.Jobs {
		job := &spec.Jobs[j]
		job.Quantity = pick(r, 0, 1, 4, 7.5, 10)
		job.Setups, job.Waits = ownTimes(setups && sometimes()), ownTimes(waits && sometimes())
	}
}

func addHours(r *rand.Rand, spec *engine.Spec) {
	holidays := []time.Time{Monday.AddDate(0, 0, r.IntN(9))}[:r.IntN(2)]
	calendar := func() *engine.Calendar {
		var shifts []engine.Shift
		from, hours := time.Duration(r.IntN(23))*time.Hour, time.Duration(4+r.IntN(21))*time.Hour
		for day := range time.Weekday(pick(r, 5, 7)) {
			shifts = append(shifts, engine.Shift{Day: (day + 1) % 7, From: from, To: from + hours})
		}
		c, _ := engine.NewCalendar(Monday, shifts, holidays) // the shifts have hours
		return c
	}
	if r.IntN(2) == 0 {
		spec.Calendar = calendar()
		for i := range spec.Machines {
			spec.Machines[i].Unattended = r.IntN(5) == 0
			if r.IntN(4) == 0 {
				spec.Machines[i].Hours = calendar()
			}
		}
	}
	for range r.IntN(3) * r.IntN(2) {
		machine, from := pick(r, spec.Machines...), engine.Time(r.IntN(70)-10)
		down := engine.Downtime{From: from, To: from + engine.Time(r.IntN(20))}
		down.Machine = pick(r, "", machine.Name, machine.Stage)
		spec.Downtime = append(spec.Downtime, down)
	}
}

// addProgress cuts a random plan at a random moment. The records leave things
// out, and stray from the rules, as those from a shop floor do.
func addProgress(r *rand.Rand, spec *engine.Spec) {
	spec.HasNow = true
	in, err := engine.New(*spec)
	if err != nil {
		return // the caller's Build reports it
	}
	s := RandomPlan(r, in)
	spec.Now = engine.Time(r.Int64N(int64(s.Makespan) + 1))
	for _, op := range slices.Concat(s.Operations...) {
		if op.Skipped || op.Start >= spec.Now || op.End <= spec.Now && r.IntN(4) == 0 {
			continue
		}
		record := engine.Record{Job: spec.Jobs[op.Job].Name, Machine: spec.Machines[op.Machine].Name}
		if r.IntN(4) > 0 {
			record.Start, record.HasStart = op.Start-engine.Time(r.IntN(2)*r.IntN(3)), true
		}
		if op.End <= spec.Now {
			record.End, record.HasEnd = op.End, true
		} else if r.IntN(2) == 0 {
			record.Left, record.HasLeft = engine.Time(r.IntN(25)), true
		}
		with := *spec
		with.Records = append(slices.Clone(spec.Records), record)
		if _, err := engine.New(with); err == nil {
			spec.Records = with.Records
		}
	}
}

// RandomPlan dispatches a random order, and then makes random moves that the line allows.
func RandomPlan(r *rand.Rand, in *engine.Instance) *engine.Schedule {
	s, _ := engine.Timetable(in, in.Complete(r.Perm(in.NumJobs()))) // a completed sequence cannot fail
	for range 2 * in.NumJobs() {
		from := r.IntN(in.NumMachines())
		if len(s.Lists[from]) == 0 {
			continue
		}
		stage := in.Stages()[in.StageOf(from)]
		to := stage.First + r.IntN(stage.Count)
		if moved, err := s.Move(pick(r, s.Lists[from]...), from, to, r.IntN(len(s.Lists[to])+1)); err == nil {
			s = moved
		}
	}
	return s
}

// BruteForceLists times every choice of machines and every order on each, and
// returns a best plan by the whole ranking.
func BruteForceLists(tb testing.TB, in *engine.Instance) *engine.Schedule {
	tb.Helper()
	best := Time(tb, in, in.Listed())
	var ops []engine.Operation
	for _, op := range slices.Concat(best.Operations...) {
		if !op.Skipped && op.Status == engine.Planned {
			ops = append(ops, op)
		}
	}
	stages, lists := in.Stages(), make(engine.WorkLists, in.NumMachines())
	var place func(ops []engine.Operation)
	place = func(ops []engine.Operation) {
		if len(ops) == 0 {
			if s, err := engine.TimetableLists(in, lists); err == nil && s.Compare(best) < 0 {
				best = s
			}
			return
		}
		job, stage := ops[0].Job, stages[in.StageOf(ops[0].Machine)]
		for i := stage.First; i < stage.First+stage.Count; i++ {
			list := lists[i]
			for k := 0; k <= len(list) && in.CanRun(job, i); k++ {
				lists[i] = slices.Insert(slices.Clone(list), k, job)
				place(ops[1:])
			}
			lists[i] = list
		}
	}
	place(ops)
	return best
}
