// Package whatif answers "What would help?": it plans the same orders with one
// more machine at each stage, longer hours on each, halved changeovers and
// overtaking, and ranks those changes by what they gain.
package whatif

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/planning/replan"
	"flowshop/io/draft"
)

// DefaultTime is the limit of each search if a run sets none.
const DefaultTime = time.Second

// Study is the answer. With shifts, its gains count time by the clock.
type Study struct {
	Base   *engine.Schedule // the line as it is
	Trials []Trial          // the greatest gain first
}

// Trial is one change with the best plan found for it.
type Trial struct {
	Change string
	Draft  draft.Draft
	Result engine.Result // on the instance of Draft
	Gain   string        // in words
	Helps  bool
	// Measured is the result's plan with its time counted as that of the base.
	Measured *engine.Schedule
	// Gains holds for each goal of the base's Ranking by how much the change
	// lowers it, in the unit or in jobs.
	Gains []float64
}

// Help tries the changes on d. from is a plan to start from, or nil. The run's
// limits hold for each search, and its threads take one search each. progress
// may be nil. If ctx ends, the study has the trials that were finished.
func Help(
	ctx context.Context, d draft.Draft, from *engine.Schedule, run engine.Run, progress func(done, total int),
) (Study, error) {
	d = replan.PinDates(d)
	in, err := onClock(d).Build()
	if err != nil {
		return Study{}, err
	}
	all := variants(d, in)
	s := &studier{run: run, progress: progress, total: len(all) + 2}
	if run.Time == 0 && run.Iterations == 0 {
		s.run.Time = DefaultTime
	}
	s.report(0)
	base, err := s.solve(ctx, in, from, run.Threads)
	if err != nil {
		return Study{}, err
	}
	s.report(1)
	trials, errTrials := s.tryAll(ctx, all, base.Schedule)

	// A trial may have come upon a better order that owes nothing to its change.
	// So the line as it is gets a second search, from the best that any has found.
	from = base.Schedule
	for _, t := range trials {
		from = better(from, refit(in, t.Measured))
	}
	base, err = s.solve(ctx, in, from, run.Threads)
	if err != nil {
		return Study{}, err
	}
	s.report(1)
	for k := range trials {
		trials[k].conclude(base.Schedule)
	}
	if !in.Overtaking() {
		trials = discountOvertaking(trials)
	}
	slices.SortStableFunc(trials, func(a, b Trial) int { return slices.Compare(b.Gains, a.Gains) })
	return Study{Base: base.Schedule, Trials: trials}, errTrials
}

func better(a, b *engine.Schedule) *engine.Schedule {
	if b.Compare(a) < 0 {
		return b
	}
	return a
}

// onClock makes the line count elapsed time, as it will with longer hours on one machine.
func onClock(d draft.Draft) draft.Draft {
	if len(d.Machines) > 0 && strings.TrimSpace(d.Machines[0].Shifts) == "" {
		d.Machines = slices.Clone(d.Machines)
		d.Machines[0].Shifts = d.Shifts // the line's own hours, which change no plan
	}
	return d
}

type studier struct {
	run      engine.Run
	progress func(done, total int)

	mu          sync.Mutex
	done, total int
}

func (s *studier) report(finished int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.done += finished
	if s.progress != nil {
		s.progress(s.done, s.total)
	}
}

func (s *studier) solve(
	ctx context.Context, in *engine.Instance, from *engine.Schedule, threads int,
) (engine.Result, error) {
	best, err := methods.Find("best")
	if err != nil {
		return engine.Result{}, err
	}
	run := engine.Run{Time: s.run.Time, Iterations: s.run.Iterations, Seed: s.run.Seed, Threads: threads}
	if from == nil {
		return best.Solve(ctx, in, run)
	}
	start := refit(in, from)
	run.Start = start.Sequence
	if in.Overtaking() {
		run.StartLists = start.Lists
	}
	result, err := best.Solve(ctx, in, run)
	if err == nil {
		result.Schedule = better(result.Schedule, start)
	}
	return result, err
}

// refit carries a plan over to another line. A machine keeps its list when it
// becomes the first of a count.
func refit(in *engine.Instance, plan *engine.Schedule) *engine.Schedule {
	lists := plan.Instance.ListNames(plan.Lists)
	for i := range in.NumMachines() {
		name := in.Machine(i).Name
		if _, known := lists[name]; !known {
			lists[name] = lists[strings.TrimSuffix(name, " 1")]
		}
	}
	if in.NumMachines() < plan.Instance.NumMachines() {
		lists = nil // the jobs of the machine that is gone would all come last
	}
	return in.Refit(plan.Instance.Names(plan.Sequence), lists)
}

// tryAll returns the trials that ran to their end, in the order of all.
func (s *studier) tryAll(ctx context.Context, all []variant, from *engine.Schedule) ([]Trial, error) {
	trials, errs := make([]Trial, len(all)), make([]error, len(all))
	queue := make(chan int, len(all))
	for k := range all {
		queue <- k
	}
	close(queue)
	var workers sync.WaitGroup
	for range max(s.run.Threads, 1) {
		workers.Go(func() {
			for k := range queue {
				if ctx.Err() == nil {
					trials[k], errs[k] = s.try(ctx, all[k], from)
				}
			}
		})
	}
	workers.Wait()
	return slices.DeleteFunc(trials, func(t Trial) bool { return t.Result.Schedule == nil }), errors.Join(errs...)
}

func (s *studier) try(ctx context.Context, v variant, from *engine.Schedule) (Trial, error) {
	in, err := onClock(v.draft).Build()
	if err != nil {
		return Trial{}, fmt.Errorf("%s: %w", v.change, err)
	}
	result, err := s.solve(ctx, in, from, 1)
	if err != nil || ctx.Err() != nil {
		return Trial{}, err
	}
	s.report(1)
	return Trial{Change: v.change, Draft: v.draft, Result: result, Measured: result.Schedule}, nil
}

// conclude lets the trial profit from the base's plan too, and judges it against that.
func (t *Trial) conclude(base *engine.Schedule) {
	measured := t.Measured.Instance
	t.Measured = better(t.Measured, refit(measured, base))
	t.Result.Schedule = t.Measured
	own, err := t.Draft.Build()
	if err == nil && own.OnClock() != measured.OnClock() {
		t.Result.Schedule = refit(own, t.Measured)
		t.Result.Bound, t.Result.Optimal = own.LowerBound(), false // what was proved holds by the clock
	}
	t.judge(base)
}
