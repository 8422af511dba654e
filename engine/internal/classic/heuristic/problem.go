// Package heuristic holds the published methods that build one sequence.
//
// Each fixes every tie, so that its results can be checked against the papers.
// Unless a method says otherwise, jobs that are equal on all sort keys stay in
// listed order, and the earliest of equally good sequences wins.
package heuristic

import (
	"context"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

type (
	ticks    = engine.Time
	sequence = engine.Sequence
)

// timed is what a method heeds if it compares sequences by their makespan.
const timed = engine.RuleBlocking | engine.RuleReady

// problem is the bare matrix of the jobs that are not frozen, numbered from 0.
type problem struct {
	*control
	n, m     int
	times    [][]ticks
	blocking bool
	// front is when each machine is ready and clear of the frozen jobs. back is
	// what must follow on each machine: zero, except on the mirror.
	front, back row
}

// control is the state of a run, shared by a problem and its variants.
type control struct {
	engine.Run
	budget   *budget.Budget
	bound    ticks
	cutShort bool
	from     sequence // what the method set out to improve
}

// stopped reports whether the method must return now with what it has.
func (c *control) stopped() bool {
	c.cutShort = c.cutShort || c.budget.Cancelled()
	return c.cutShort
}

// step reports whether the limits allow a search one more iteration.
func (c *control) step() bool {
	more := c.budget.Take(1)
	c.cutShort = c.cutShort || !more
	return !c.cutShort
}

// report tells the caller of a new best makespan.
func (c *control) report(span ticks) { c.Progress(engine.Progress{Best: span, Bound: c.bound}) }

// define completes a method with the rule that orders a problem of at least
// two jobs and two machines.
func define(method engine.Method, order func(*problem) sequence) engine.Method {
	method.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		free := in.Listed()[len(in.Frozen()):]
		if len(free) < 2 || in.NumMachines() < 2 {
			return engine.Outcome{Sequence: free}
		}
		if in.Rules()&^method.Heeds != 0 {
			run.Progress = func(engine.Progress) {} // its makespans are not the instance's figures
		}
		p := newProblem(in, free, &control{Run: run, budget: budget.New(ctx, run.Iterations), bound: in.LowerBound()})
		seq := order(p)
		return engine.Outcome{Sequence: renumber(seq, free), From: renumber(p.from, free), CutShort: p.cutShort}
	}
	return method
}

func newProblem(in *engine.Instance, free sequence, c *control) *problem {
	m := in.NumMachines()
	p := &problem{
		control: c, n: len(free), m: m, blocking: in.Shop() == engine.Blocking,
		front: make(row, m), back: make(row, m),
	}
	for k := range m {
		p.front[k] = in.Machine(k).Ready
	}
	for _, j := range in.Frozen() {
		p.advance(p.front, p.front, in.Job(j).Times)
	}
	for _, j := range free {
		p.times = append(p.times, in.Job(j).Times)
	}
	return p
}

func renumber(seq, numbers sequence) sequence {
	var jobs sequence
	for _, j := range seq {
		jobs = append(jobs, numbers[j])
	}
	return jobs
}

// mirror returns the line run backwards, on which the reverse of a sequence
// has the same makespan.
func (p *problem) mirror() *problem {
	q := *p
	q.front, q.back, q.times = reversed(p.back), reversed(p.front), make([][]ticks, p.n)
	for j, times := range p.times {
		q.times[j] = reversed(times)
	}
	return &q
}

// withBlocking returns the same jobs in the other shop, or the same one.
func (p *problem) withBlocking(blocking bool) *problem {
	q := *p
	q.blocking = blocking
	return &q
}

func reversed[S ~[]E, E any](s S) S {
	s = slices.Clone(s)
	slices.Reverse(s)
	return s
}
