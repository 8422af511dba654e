package testshop

import (
	"cmp"
	"fmt"
	"slices"

	"flowshop/engine"
)

// recorded returns the operation that a record speaks of.
func (c checker) recorded(r engine.Record) engine.Operation {
	i := slices.IndexFunc(c.spec.Machines, func(m engine.Machine) bool { return m.Name == r.Machine })
	if i < 0 {
		i = slices.IndexFunc(c.spec.Machines, func(m engine.Machine) bool { return m.Stage == r.Machine })
	}
	return c.ops[c.jobNamed(r.Job)][i]
}

// records checks that the plan holds the recorded work as it is, and no other.
func (c checker) records() error {
	for _, r := range c.spec.Records {
		op, status := c.recorded(r), engine.Running
		if r.HasEnd {
			status = engine.Done
		}
		if op.Skipped || op.Status != status || r.HasStart && op.Start != r.Start || r.HasEnd && op.End != r.End {
			return fmt.Errorf("%+v is not as recorded in %+v", op, r)
		}
	}
	started := 0
	for _, op := range slices.Concat(c.ops...) {
		started += count(op.Status != engine.Planned)
	}
	if started != len(c.spec.Records) {
		return fmt.Errorf("%d operations have started, but %d are recorded", started, len(c.spec.Records))
	}
	return nil
}

// lastRecorded returns the furthest operation of job j that has started.
func (c checker) lastRecorded(j int) (engine.Operation, bool) {
	for _, op := range slices.Backward(c.ops[j]) {
		if op.Status != engine.Planned {
			return op, true
		}
	}
	return engine.Operation{}, false
}

// passed returns how many stages job j has behind it or is running at.
func (c checker) passed(j int) int {
	if op, ok := c.lastRecorded(j); ok {
		return c.stageOf[op.Machine] + 1
	}
	return 0
}

// underWay returns the jobs that have started, the furthest along first.
func (c checker) underWay() (jobs []int) {
	if len(c.spec.Records) == 0 {
		return nil
	}
	for j := range c.ops {
		if c.passed(j) > 0 {
			jobs = append(jobs, j)
		}
	}
	slices.SortStableFunc(jobs, func(a, b int) int {
		x, _ := c.lastRecorded(a)
		y, _ := c.lastRecorded(b)
		running := count(x.Status == engine.Running) - count(y.Status == engine.Running)
		ends := cmp.Compare(x.End, y.End) * count(x.Status == engine.Done)
		return cmp.Or(c.passed(b)-c.passed(a), running, cmp.Compare(x.Start, y.Start), ends)
	})
	return jobs
}

// resume returns how a recorded operation ends and passes its pieces on.
func (c checker) resume(op engine.Operation, arrivals []delivery) progress {
	job := c.spec.Jobs[op.Job]
	if op.Status == engine.Done {
		return progress{end: op.End, deliveries: []delivery{{job.Quantity, op.End + c.wait(op)}}}
	}
	r := c.spec.Records[slices.IndexFunc(c.spec.Records, func(r engine.Record) bool { return c.recorded(r) == op })]
	left, from := job.Times[op.Machine], c.spec.Now
	if r.HasLeft {
		left = r.Left
	} else if r.HasStart {
		left = max(0, left-length(c.running[op.Machine].within(r.Start, c.spec.Now)))
	}
	if left > 0 {
		from = max(from, c.spec.Machines[op.Machine].Ready)
	}
	if len(arrivals) == 1 { // the lot is there, as it is running
		arrivals = []delivery{{job.Quantity, from}}
	}
	return c.run(op, from, left, arrivals)
}
