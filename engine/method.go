package engine

import (
	"context"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"time"
)

// Method is a way to find a sequence, with all that a user is told about it.
type Method struct {
	ID         string
	Name       string
	Family     string
	Summary    string // one plain sentence
	Citation   string
	Parameters []Parameter
	// Heeds is the rules it takes into account. Unless it names every rule after
	// RuleTardiness that is in force, Find gets the line flattened to a column for
	// each stage; its order is then dispatched, and its bound dropped.
	Heeds Rules

	// DefaultTime is the limit of a method that has no end of its own, used
	// when a run sets none. It is nil for the others.
	DefaultTime func(*Instance) time.Duration

	// Find does the work; call it through Solve. It returns soon after ctx ends.
	Find func(ctx context.Context, in *Instance, run Run) Outcome
}

// Run holds the limits and settings of one solve. The zero value is ready to use.
type Run struct {
	Time time.Duration
	// Iterations limits the steps of a search. With no Time and one thread, the
	// same Seed then gives the same sequence on any processor.
	Iterations int64
	Seed       int64
	Threads    int      // 0 means 1
	Start      Sequence // to improve on; for the method "given", the order to time
	// StartLists is a plan to improve on, or to time, where jobs may overtake.
	// It goes before Start.
	StartLists WorkLists
	// Near is a plan for the same instance, such as the one handed out. Of equally
	// good plans, a method that knows lines keeps the nearest to it.
	Near   *Schedule
	Values Values // parameters that are left out take their defaults
	// Progress is called from the solver's goroutines, one call at a time,
	// when the best value or the bound improves. It must return quickly.
	Progress func(Progress)
}

// Progress is the state of a running search, in the instance's objective.
type Progress struct {
	Best, Bound Time
}

// Outcome is what a method's Find returns.
type Outcome struct {
	Sequence Sequence  // Solve puts frozen jobs first and appends missing ones
	Lists    WorkLists // the plan, where jobs may overtake; it goes before Sequence
	From     Sequence  // the sequence it set out to improve, if any
	Bound    Time      // no plan has a smaller objective
	CutShort bool      // it was stopped before its own end
}

// Result is a finished run.
type Result struct {
	Method   string
	Schedule *Schedule
	Bound    Time // no plan has a smaller objective
	Optimal  bool // by the first goal
	CutShort bool
	Ignored  Rules   // in force, and kept by the schedule, but unknown to the method
	Gain     float64 // percent gained on the sequence it set out to improve
	Elapsed  time.Duration
}

// PanicError reports a fault in a method, so that the others can go on.
type PanicError struct {
	Method, Cause string
	Stack         []byte
}

// Error names the method and the cause, without the stack.
func (e *PanicError) Error() string {
	return fmt.Sprintf("%s failed with an internal error: %s", e.Method, e.Cause)
}

// Limit returns the time that run allows the method, or 0 if there is no limit.
func (m Method) Limit(in *Instance, run Run) time.Duration {
	if run.Time == 0 && run.Iterations == 0 && m.DefaultTime != nil {
		return m.DefaultTime(in)
	}
	return run.Time
}

// Solve runs the method and times its sequence. Cancelling ctx is no error:
// the result is the best so far, marked as cut short.
func (m Method) Solve(ctx context.Context, in *Instance, run Run) (result Result, err error) {
	run, err = m.prepare(in, run)
	if err != nil {
		return Result{}, err
	}
	defer func() {
		if cause := recover(); cause != nil {
			result, err = Result{}, &PanicError{Method: m.ID, Cause: fmt.Sprint(cause), Stack: debug.Stack()}
		}
	}()
	began := time.Now()
	limited := ctx
	if run.Time > 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithTimeout(ctx, run.Time)
		defer cancel()
	}
	out := m.find(limited, in, run)
	elapsed := time.Since(began)
	schedule, err := in.timePlan(out.Sequence, out.Lists)
	if err != nil {
		return Result{}, err
	}
	result = Result{
		Method: m.ID, Schedule: schedule, Bound: max(out.Bound, in.LowerBound()),
		Ignored: in.Rules() &^ m.heeded(), Elapsed: elapsed,
	}
	result.Optimal = schedule.Objective() == result.Bound
	result.CutShort = out.CutShort || (ctx.Err() != nil && m.DefaultTime != nil && !result.Optimal)
	if out.From != nil {
		var fromLists WorkLists
		if out.Lists != nil {
			fromLists = run.StartLists
		}
		from, err := in.timePlan(out.From, fromLists)
		if err != nil {
			return Result{}, err
		}
		if before := from.Objective(); before > 0 {
			result.Gain = 100 * float64(before-schedule.Objective()) / float64(before)
		}
	}
	return result, nil
}

// heeded returns the rules that the method can be trusted to know.
func (m Method) heeded() Rules {
	if unknown := m.Heeds >> len(ruleNames); unknown != 0 {
		return m.Heeds & sequenceRules
	}
	return m.Heeds
}

// find calls Find, on the flattened line if the method does not know the real one.
func (m Method) find(ctx context.Context, in *Instance, run Run) Outcome {
	unknown := in.rules &^ sequenceRules &^ m.heeded()
	if unknown == 0 {
		return m.Find(ctx, in, run)
	}
	run.StartLists, run.Near = nil, nil
	if in.rules&^sequenceRules == RuleLaterGoals { // the first goal's figures are still the true ones
		return m.Find(ctx, in.flattened(), run)
	}
	run.Progress = func(Progress) {}
	out := m.Find(ctx, in.flattened(), run)
	out.Lists, out.Bound = nil, 0
	return out
}

// timePlan times lists or, without any, a sequence that may lack jobs.
func (in *Instance) timePlan(seq Sequence, lists WorkLists) (*Schedule, error) {
	if lists != nil {
		return TimetableLists(in, lists)
	}
	return Timetable(in, in.Complete(seq))
}

func (m Method) prepare(in *Instance, run Run) (Run, error) {
	if run.Time < 0 || run.Iterations < 0 || run.Threads < 0 {
		return run, fmt.Errorf("%s: time, iterations and threads cannot be negative", m.ID)
	}
	if run.Near != nil && run.Near.Instance.Fingerprint() != in.Fingerprint() {
		return run, fmt.Errorf("%s: the plan to stay near was made for other data", m.ID)
	}
	if run.StartLists != nil {
		start, err := TimetableLists(in, run.StartLists)
		if err != nil {
			return run, err
		}
		run.Start, run.StartLists = start.Sequence, start.Lists
		if !in.Overtaking() {
			run.StartLists = nil
		}
	}
	if run.Start != nil {
		if err := in.checkWhole(run.Start); err != nil {
			return run, err
		}
		run.Start = in.Complete(run.Start)
	}
	values := Values{}
	for _, p := range m.Parameters {
		values[p.Name] = p.Default
	}
	for _, name := range slices.Sorted(maps.Keys(run.Values)) {
		k := slices.IndexFunc(m.Parameters, func(p Parameter) bool { return p.Name == name })
		if k < 0 {
			return run, fmt.Errorf("%s has no parameter %q", m.ID, name)
		}
		if err := m.Parameters[k].Check(run.Values[name]); err != nil {
			return run, fmt.Errorf("%s: %w", m.ID, err)
		}
		values[name] = run.Values[name]
	}
	run.Values, run.Time, run.Threads = values, m.Limit(in, run), max(run.Threads, 1)
	if run.Progress == nil {
		run.Progress = func(Progress) {}
	}
	return run, nil
}
