package testshop

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"flowshop/engine"
)

// Check returns the first way in which s breaks the rules, starts work later
// than it must, or misstates a figure. It reads only the instance's Spec and its
// calendars' periods, and shares no code with the timetable.
func Check(s *engine.Schedule) error {
	c := checker{Schedule: s, spec: s.Instance.Spec()}
	for i, machine := range c.spec.Machines {
		if i == 0 || machine.Stage == "" || machine.Stage != c.spec.Machines[i-1].Stage {
			c.stages = append(c.stages, nil)
		}
		k := len(c.stages) - 1
		c.stages[k], c.stageOf = append(c.stages[k], i), append(c.stageOf, k)
	}
	c.ops = make([][]engine.Operation, len(c.spec.Jobs))
	if err := c.sequence(); err != nil {
		return err
	}
	c.findHours()
	if err := errors.Join(c.lists(), c.records()); err != nil {
		return err
	}
	for j, job := range c.spec.Jobs {
		if err := c.job(j); err != nil {
			return fmt.Errorf("job %s: %w", job.Name, err)
		}
	}
	return c.figures()
}

type checker struct {
	*engine.Schedule
	spec          engine.Spec
	stages        [][]int
	stageOf       []int
	ops           [][]engine.Operation // by job, then machine
	open, running []stretches          // by machine
}

func (c checker) overtaking() bool { return c.spec.Overtaking || len(c.stages) < len(c.stageOf) }

func (c checker) canRun(j, i int) bool {
	return c.spec.Jobs[j].Times[i] > 0 || c.spec.Zero == engine.Queue && len(c.stages) == len(c.stageOf)
}

// route returns the operations that job j really has.
func (c checker) route(j int) []engine.Operation {
	return slices.DeleteFunc(slices.Clone(c.ops[j]), func(op engine.Operation) bool { return op.Skipped })
}

// sequence checks the rows of operations, and files them by job.
func (c checker) sequence() error {
	for k, j := range slices.Sorted(slices.Values(c.Sequence)) {
		if j != k || len(c.Sequence) != len(c.spec.Jobs) {
			return fmt.Errorf("%v does not hold each job once", c.Sequence)
		}
	}
	for k, j := range c.Sequence {
		c.ops[j] = c.Operations[k]
		for i, op := range c.ops[j] {
			if op.Job != j || op.Machine != i || op != c.Operation(j, i) {
				return fmt.Errorf("%+v is not the operation of job %d on machine %d", op, j, i)
			}
		}
	}
	first := c.first()
	if !slices.Equal(first, c.Sequence[:len(first)]) {
		return fmt.Errorf("%v does not begin with the frozen jobs and those under way, %v", c.Sequence, first)
	}
	byStart := func(a, b engine.JobTiming) int { return cmp.Compare(a.Start, b.Start) }
	if c.overtaking() && !slices.IsSortedFunc(c.Jobs[len(first):], byStart) {
		return fmt.Errorf("%v is not the order of first starts", c.Sequence)
	}
	return nil
}

// first returns the jobs that come first on every machine.
func (c checker) first() (jobs []int) {
	if !c.overtaking() || c.spec.Shop != engine.Permutation {
		jobs = c.underWay()
	}
	for _, name := range c.spec.Frozen {
		if j := c.jobNamed(name); !slices.Contains(jobs, j) {
			jobs = append(jobs, j)
		}
	}
	return jobs
}

func (c checker) jobNamed(name string) int {
	return slices.IndexFunc(c.spec.Jobs, func(job engine.Job) bool { return job.Name == name })
}

func (c checker) lists() error {
	fixed := len(c.spec.Jobs) // the positions of the sequence that every machine must keep
	if c.overtaking() {
		fixed = len(c.first())
	}
	for i, list := range c.Lists {
		var users engine.Sequence
		for j := range c.ops {
			if !c.ops[j][i].Skipped {
				users = append(users, j)
			}
		}
		if !slices.Equal(users, slices.Sorted(slices.Values(list))) {
			return fmt.Errorf("machine %d runs the jobs %v, but its list is %v", i, users, list)
		}
		for k := 1; k < len(list); k++ {
			a, b := list[k-1], list[k]
			if c.ops[a][i].Status != engine.Planned {
				continue
			}
			if c.ops[b][i].Status != engine.Planned || min(c.Position(a), fixed) > c.Position(b) {
				return fmt.Errorf("job %d overtakes job %d on machine %d", a, b, i)
			}
		}
	}
	return nil
}
