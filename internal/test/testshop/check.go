package testshop

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"flowshop/engine"
)

// Check returns the first way in which s breaks the rules, starts work later
// than it must, or misstates a figure. It reads only the instance's Spec, and
// shares no code with the timetable.
func Check(s *engine.Schedule) error {
	c := checker{Schedule: s, spec: s.Instance.Spec()}
	if err := c.order(); err != nil {
		return err
	}
	for k, j := range s.Sequence {
		if err := c.job(k); err != nil {
			return fmt.Errorf("job %s: %w", c.spec.Jobs[j].Name, err)
		}
	}
	return c.figures()
}

type checker struct {
	*engine.Schedule
	spec engine.Spec
}

func (c checker) order() error {
	for k, j := range slices.Sorted(slices.Values(c.Sequence)) {
		if j != k || len(c.Sequence) != len(c.spec.Jobs) {
			return fmt.Errorf("%v does not hold each job once", c.Sequence)
		}
	}
	for k, name := range c.spec.Frozen {
		if c.spec.Jobs[c.Sequence[k]].Name != name {
			return fmt.Errorf("the frozen job %s is not at position %d", name, k)
		}
	}
	return nil
}

func (c checker) visits(k, i int) bool {
	return c.spec.Zero == engine.Queue || c.spec.Jobs[c.Sequence[k]].Times[i] > 0
}

// route returns the operations that the job at position k really has.
func (c checker) route(k int) (route []engine.Operation) {
	for i, op := range c.Operations[k] {
		if c.visits(k, i) {
			route = append(route, op)
		}
	}
	return route
}

func (c checker) job(k int) error {
	job := c.spec.Jobs[c.Sequence[k]]
	for i, op := range c.Operations[k] {
		if op.Job != c.Sequence[k] || op.Machine != i || op.Skipped == c.visits(k, i) || op.End-op.Start != job.Times[i] {
			return fmt.Errorf("%+v is not its operation on machine %d", op, i)
		}
	}
	route, arrival := c.route(k), job.Release
	held := len(route) == 0 || route[0].Start == job.Release // something keeps a no-wait job from starting sooner
	for r, op := range route {
		free, changeover := c.before(k, op.Machine)
		leave := op.End
		if c.spec.Shop == engine.Blocking && r+1 < len(route) {
			leave = route[r+1].Start
		}
		switch earliest := max(arrival, free+changeover); {
		case op.Changeover != changeover || op.Leave != leave:
			return fmt.Errorf("%+v should follow a changeover of %d and leave at %d", op, changeover, leave)
		case op.Start < earliest:
			return fmt.Errorf("%+v cannot start before %d", op, earliest)
		case c.spec.Shop != engine.NoWait && op.Start > earliest:
			return fmt.Errorf("%+v could start at %d", op, earliest)
		case c.spec.Shop == engine.NoWait && r > 0 && op.Start != arrival:
			return fmt.Errorf("%+v waits", op)
		}
		arrival, held = op.End, held || op.Start == free+changeover
	}
	if !held {
		return fmt.Errorf("it could start before %d", route[0].Start)
	}
	return nil
}

// before returns when machine i is rid of the job before position k, and the
// changeover from that job.
func (c checker) before(k, i int) (free, changeover engine.Time) {
	to := &c.spec.Jobs[c.Sequence[k]]
	for k--; k >= 0; k-- {
		if c.visits(k, i) {
			return c.Operations[k][i].Leave, c.changeover(i, &c.spec.Jobs[c.Sequence[k]], to)
		}
	}
	return c.spec.Machines[i].Ready, c.changeover(i, nil, to)
}

// changeover looks through the whole list for the most exact entry that fits.
func (c checker) changeover(i int, from, to *engine.Job) (time engine.Time) {
	var most []int
	for _, entry := range c.spec.Changeovers {
		fromFits := entry.From == "" && from == nil || from != nil && names(entry.From, from)
		if !fromFits || !names(entry.To, to) || entry.Machine != "" && entry.Machine != c.spec.Machines[i].Name {
			continue
		}
		wild := count(entry.From == engine.AnyJob, entry.To == engine.AnyJob)
		if wild > 0 && from != nil && to.Family != "" && from.Family == to.Family {
			continue
		}
		exact := []int{-wild, count(from != nil && entry.From == from.Name, entry.To == to.Name), count(entry.Machine != "")}
		if slices.Compare(exact, most) >= 0 {
			most, time = exact, entry.Time
		}
	}
	return time
}

func names(name string, job *engine.Job) bool {
	return name == engine.AnyJob || name == job.Name || name == cmp.Or(job.Family, job.Name)
}

func count(facts ...bool) (n int) {
	for _, holds := range facts {
		if holds {
			n++
		}
	}
	return n
}

func (c checker) figures() error {
	type totals struct {
		Makespan, Flowtime, Tardiness, Waiting, Idle, Blocked, Changeover engine.Time
		LateJobs                                                          int
	}
	var want totals
	for k, j := range c.Sequence {
		job := c.spec.Jobs[j]
		timing := engine.JobTiming{Job: j, Start: job.Release, Finish: job.Release}
		if route := c.route(k); len(route) > 0 {
			timing.Start, timing.Finish = route[0].Start, route[len(route)-1].End
		}
		timing.Waiting = timing.Finish - timing.Start
		for _, op := range c.route(k) {
			timing.Waiting -= op.End - op.Start
			want.Blocked += op.Leave - op.End
			want.Changeover += op.Changeover
			want.Idle -= op.Changeover + op.Leave - op.Start
		}
		if job.HasDue {
			timing.Lateness = timing.Finish - job.Due
		}
		if c.Jobs[k] != timing {
			return fmt.Errorf("job %s has the figures %+v, not %+v", job.Name, timing, c.Jobs[k])
		}
		want.Makespan = max(want.Makespan, timing.Finish)
		want.Flowtime += timing.Finish - job.Release
		want.Waiting += timing.Waiting
		want.Tardiness += engine.Time(math.Round(1000*job.Weight)) * max(timing.Lateness, 0)
		want.LateJobs += count(timing.Lateness > 0)
	}
	want.Tardiness /= 1000
	want.Idle += want.Makespan * engine.Time(len(c.spec.Machines))
	if got := (totals{c.Makespan, c.Flowtime, c.Tardiness, c.Waiting, c.Idle, c.Blocked, c.Changeover, c.LateJobs}); got != want {
		return fmt.Errorf("the totals are %+v, not %+v", want, got)
	}
	return nil
}
