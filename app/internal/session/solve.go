package session

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/io/project"
)

// Status is the state of the present or last run.
type Status struct {
	Running, Stopped bool
	Instance         *engine.Instance // what it solves, which edits may have overtaken
	Done, Total      int              // methods
	Fraction         float64          // of the whole run, by count and time limits
	Trace            []Point
	Failures         []Failure
	// Aside names the plan in which Improve left its result, because the plan
	// that it started from was changed meanwhile.
	Aside string
}

// Point is the best value and bound at a moment of a run.
type Point struct {
	Seconds     float64
	Best, Bound engine.Time
}

// Failure is a method that gave no plan.
type Failure struct {
	Name string
	Err  error
}

type run struct {
	Status
	serial int // tells the posts of an abandoned run from those of the present one
	stop   context.CancelFunc
	follow bool // select the best result so far, until the planner picks one
	rounds int64
}

// task is one method's share of a run.
type task struct {
	method engine.Method
	run    engine.Run
	keep   func(engine.Result) // on the UI goroutine
	near   *project.Plan       // to stay close to; it was made for other data
}

// Status returns the state of the run. Its slices must not be changed.
func (s *Session) Status() Status { return s.run.Status }

// Solve runs the ticked methods in the background. Their results replace the
// plans that are not kept.
func (s *Session) Solve() error {
	var list []engine.Method
	for _, id := range s.settings.Methods {
		m, err := methods.Find(id)
		if err != nil {
			return err
		}
		list = append(list, m)
	}
	return s.solveWith(list)
}

func (s *Session) solveWith(list []engine.Method) error {
	if err := s.checkIdle(); err != nil {
		return err
	}
	if len(list) == 0 {
		return errors.New("no method is ticked")
	}
	data := s.draft
	var tasks []task
	for _, m := range list {
		keep := func(r engine.Result) { s.add(project.NewPlan(s.freeName(m.Name), r), data, r.Schedule) }
		tasks = append(tasks, task{method: m, run: s.runFor(m), keep: keep, near: s.near()})
	}
	s.plans = slices.DeleteFunc(s.plans, func(e entry) bool { return !e.Kept && !e.HandOut })
	s.start(tasks)
	s.changed(Plans | Solving)
	return nil
}

func (s *Session) selectBest() {
	if r := s.Report(); r != nil && len(r.Plans) > 0 {
		best := r.Plans[0]
		for _, p := range r.Plans {
			if p.Schedule.Better(best.Schedule) || (p.Method == bestID && !best.Schedule.Better(p.Schedule)) {
				best = p
			}
		}
		s.selected = s.idAt(best.Index)
	}
}

func (s *Session) checkIdle() error {
	switch {
	case s.run.Running:
		return errors.New("a search is still running: stop it first")
	case s.instance == nil:
		return s.faults
	}
	return nil
}

// Limits returns the planner's limits for a search.
func (s *Session) Limits() engine.Run {
	return engine.Run{
		Time: time.Duration(s.settings.Seconds * float64(time.Second)), Iterations: s.settings.Iterations,
		Seed:    s.settings.Seed,
		Threads: max(runtime.GOMAXPROCS(0)-1, 1), // one core is the window's
	}
}

func (s *Session) runFor(m engine.Method) engine.Run {
	r := s.Limits()
	r.Values = s.settings.Values[m.ID]
	return r
}

// near returns the plan that the floor has, from which a new one should differ
// no more than it must, or nil.
func (s *Session) near() *project.Plan {
	if e, ok := s.handedOut(); ok {
		return &e.Plan
	}
	return nil
}

// prepared returns the run, with the plan to stay close to fitted to in. A
// search that has no other start sets out from that plan.
func (t task) prepared(in *engine.Instance) engine.Run {
	r := t.run
	if t.near == nil {
		return r
	}
	r.Near = in.Refit(t.near.Order, t.near.Lists)
	if t.method.ID == bestID && r.Start == nil {
		r = StartingFrom(r, r.Near)
	}
	return r
}

// StartingFrom returns a run that sets out to improve on a plan.
func StartingFrom(r engine.Run, plan *engine.Schedule) engine.Run {
	r.Start = plan.Sequence
	if plan.Instance.Overtaking() {
		r.StartLists = plan.Lists
	}
	return r
}

// Stop ends the run. Methods under way deliver their best so far.
func (s *Session) Stop() {
	if s.run.Running {
		s.run.Stopped = true
		s.run.stop()
	}
}

func (s *Session) abandonRun() {
	s.Stop()
	s.run = run{serial: s.run.serial + 1}
}

func (s *Session) start(tasks []task) {
	ctx, stop := context.WithCancel(context.Background())
	in, serial := s.instance, s.run.serial+1
	s.run = run{
		Status: Status{Running: true, Instance: in, Total: len(tasks)},
		serial: serial, stop: stop, follow: true, rounds: s.run.rounds,
	}
	m := newMeter(len(tasks))
	var queues sync.WaitGroup
	// Searches take turns, so that each has the cores; the methods that end by
	// themselves have a queue beside them, so that neither kind holds up the other.
	for queue, searches := range []bool{false, true} {
		queues.Go(func() {
			for k, t := range tasks {
				if (t.method.DefaultTime != nil) == searches && (ctx.Err() == nil || k == 0) {
					m.measure(ctx, queue, in, t)
				}
			}
		})
	}
	go func() { queues.Wait(); stop(); m.finish() }()
	go m.report(s.post, func(r reading) {
		if s.run.serial == serial {
			s.take(r)
		}
	})
}

// take announces all that has happened since the last reading as one event.
func (s *Session) take(r reading) {
	s.run.Fraction, s.run.Trace, s.run.Running = r.fraction, r.trace, r.running
	s.run.Done += len(r.arrivals)
	c := Solving
	for _, a := range r.arrivals {
		c |= Plans
		if a.err != nil {
			s.run.Failures = append(s.run.Failures, Failure{a.method.Name, a.err})
		} else {
			a.keep(a.result)
			s.revision++
			c |= Stored
		}
	}
	if c&Plans != 0 {
		s.report = nil
		if s.run.follow {
			s.selectBest()
		}
	}
	s.announce(c)
}
