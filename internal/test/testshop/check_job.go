package testshop

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"flowshop/engine"
)

// job checks each planned operation against the one before it on its machine and on its route.
func (c checker) job(j int) error {
	if err := c.visits(j); err != nil {
		return err
	}
	job, route := c.spec.Jobs[j], c.route(j)
	arrivals := []delivery{{job.Quantity, job.Release}}
	var planned []engine.Operation
	for r, op := range route {
		var run progress
		var err error
		if op.Status == engine.Planned {
			run = c.run(op, op.Start, job.Times[op.Machine], arrivals)
			err = c.start(op, max(arrivals[0].at, c.spec.Now), len(planned) == 0)
			planned = append(planned, op)
		} else {
			run = c.resume(op, arrivals)
		}
		err = cmp.Or(err, c.work(op, run), c.leave(op, route[r+1:]))
		if err != nil {
			return fmt.Errorf("%+v: %w", op, err)
		}
		arrivals = run.deliveries
		if len(planned) == 1 && c.spec.Shop == engine.NoWait && c.couldStartSooner(route, r) {
			return fmt.Errorf("it could start before %d", op.Start)
		}
	}
	return nil
}

// visits checks that job j has one planned operation at each stage that it still needs.
func (c checker) visits(j int) error {
	for k, machines := range c.stages {
		needed, planned := false, 0
		for _, i := range machines {
			needed = needed || c.canRun(j, i) && k >= c.passed(j)
			if op := c.ops[j][i]; !op.Skipped && op.Status == engine.Planned {
				planned += 1 + count(!c.canRun(j, i))
			}
		}
		if planned != count(needed) {
			return fmt.Errorf("it does not use exactly one machine that can do it at stage %d", k)
		}
	}
	return nil
}

// earliest returns when op can start if its job arrives at a moment, and the changeover before it.
func (c checker) earliest(op engine.Operation, arrival engine.Time) (start, changeover engine.Time) {
	i := op.Machine
	free, changeover := c.before(i, slices.Index(c.Lists[i], op.Job))
	if c.spec.ChangeoverStart == engine.Arrival {
		free = max(free, arrival)
	}
	return c.opening(op, max(arrival, c.open[i].end(free, changeover))), changeover
}

// opening returns the first moment from t on at which op's machine may start it.
func (c checker) opening(op engine.Operation, t engine.Time) engine.Time {
	if c.spec.Jobs[op.Job].Times[op.Machine] == 0 {
		return t
	}
	return c.open[op.Machine].end(t, 1) - 1
}

func (c checker) start(op engine.Operation, arrival engine.Time, first bool) error {
	earliest, changeover := c.earliest(op, arrival)
	free, _ := c.before(op.Machine, slices.Index(c.Lists[op.Machine], op.Job))
	onArrival := c.spec.ChangeoverStart == engine.Arrival
	switch noWait := c.spec.Shop == engine.NoWait; {
	case op.Changeover != changeover || length(c.ChangeoverPieces(op)) != changeover:
		return fmt.Errorf("it should follow a changeover of %d", changeover)
	case op.ChangeoverStart < free || onArrival && op.ChangeoverStart < arrival:
		return errors.New("its changeover starts too early")
	case length(c.open[op.Machine].within(op.ChangeoverStart, op.Start)) != changeover:
		return errors.New("its changeover does not fill the hours up to its start")
	case op.Start < earliest || op.Start != c.opening(op, op.Start):
		return fmt.Errorf("it cannot start then, or before %d", earliest)
	case !noWait && op.Start > earliest:
		return fmt.Errorf("it could start at %d", earliest)
	case noWait && !first && op.Start != c.opening(op, arrival):
		return errors.New("it waits")
	}
	return nil
}

func (c checker) work(op engine.Operation, run progress) error {
	switch pieces := c.Pieces(op); {
	case op.End != run.end:
		return fmt.Errorf("it should end at %d", run.end)
	case op.Work != length(pieces):
		return fmt.Errorf("its work is not that of its pieces %v", pieces)
	case op.Status == engine.Planned && !slices.Equal(pieces, run.pieces):
		return fmt.Errorf("its pieces are %v, not %v", run.pieces, pieces)
	}
	return nil
}

func (c checker) leave(op engine.Operation, later []engine.Operation) error {
	leave := op.End
	if c.spec.Shop == engine.Blocking && len(later) > 0 && later[0].Status == engine.Planned && c.holds(op) {
		leave = later[0].Start
		if c.spec.ChangeoverStart == engine.Arrival {
			leave = later[0].ChangeoverStart
		}
	}
	if op.Leave != leave {
		return fmt.Errorf("it should leave at %d", leave)
	}
	return nil
}

// holds reports whether op's job stays on its machine until it can go on.
func (c checker) holds(op engine.Operation) bool {
	i := op.Machine
	if c.wait(op) > 0 {
		return false
	}
	list := c.Lists[i]
	after := list[slices.Index(list, op.Job)+1:]
	switch {
	case op.Status == engine.Planned:
		return true
	case len(after) > 0 && c.ops[after[0]][i].Status != engine.Planned:
		return false
	default:
		return op.Status == engine.Running || c.lastRun(i, op.Job) == op.Job
	}
}

func (c checker) wait(op engine.Operation) engine.Time {
	return own(c.spec.Jobs[op.Job].Waits, op.Machine, c.spec.Machines[op.Machine].Wait)
}

// couldStartSooner tries a no-wait job from the last moment before its start at
// which it could begin. Its first planned operation is route[r].
func (c checker) couldStartSooner(route []engine.Operation, r int) bool {
	job := c.spec.Jobs[route[r].Job]
	arrival := max(job.Release, c.spec.Now)
	if r > 0 {
		arrival = max(route[r-1].End, c.spec.Now)
	}
	t := route[r].Start - 1
	if open := c.open[route[r].Machine].within(arrival, route[r].Start); route[r].Work > 0 {
		if len(open) == 0 {
			return false
		}
		t = open[len(open)-1].To - 1
	}
	if t < arrival {
		return false
	}
	for _, op := range route[r:] {
		t = c.opening(op, t)
		if start, _ := c.earliest(op, t); start > t {
			return false
		}
		t = c.running[op.Machine].end(t, job.Times[op.Machine])
	}
	return true
}
