// Package whatif answers "What would help?": it plans the same orders with one
// more machine at each stage, longer hours on each, and halved changeovers, and
// ranks those changes by what they gain.
package whatif

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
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
	// The unchanged line is searched as long as each change, or the mere time would pass for a gain.
	all := append([]variant{{draft: d}}, variants(d, in)...)
	s := &studier{run: run, progress: progress, total: len(all) + 1}
	if run.Time == 0 && run.Iterations == 0 {
		s.run.Time = DefaultTime
	}
	s.report(0)
	first, err := s.solve(ctx, in, from, run.Threads)
	if err != nil {
		return Study{}, err
	}
	s.report(1)
	trials, err := s.tryAll(ctx, all, first.Schedule)
	study := Study{Base: first.Schedule}
	if len(trials) > 0 && trials[0].Change == "" {
		study.Base, trials = trials[0].Measured, trials[1:]
	}
	for k := range trials {
		trials[k].judge(study.Base)
	}
	slices.SortStableFunc(trials, func(a, b Trial) int { return slices.Compare(b.Gains, a.Gains) })
	study.Trials = trials
	return study, err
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
	start := in.Refit(from.Instance.Names(from.Sequence), listsFor(in, from))
	run.Start = start.Sequence
	if in.Overtaking() {
		run.StartLists = start.Lists
	}
	result, err := best.Solve(ctx, in, run)
	if err == nil && start.Compare(result.Schedule) < 0 {
		result.Schedule = start
	}
	return result, err
}

// listsFor leaves a machine its list when it becomes the first of a count.
func listsFor(in *engine.Instance, from *engine.Schedule) map[string][]string {
	lists := from.Instance.ListNames(from.Lists)
	for i := range in.NumMachines() {
		name := in.Machine(i).Name
		if _, known := lists[name]; !known {
			lists[name] = lists[strings.TrimSuffix(name, " 1")]
		}
	}
	return lists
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
	t := Trial{Change: v.change, Draft: v.draft, Result: result, Measured: result.Schedule}
	own, err := v.draft.Build()
	if err == nil && own.OnClock() != in.OnClock() {
		plan := result.Schedule
		t.Result.Schedule = own.Refit(in.Names(plan.Sequence), in.ListNames(plan.Lists))
		t.Result.Bound, t.Result.Optimal = own.LowerBound(), false // what was proved holds by the clock
	}
	return t, err
}

// gainWords has for each goal what to say if it falls, and if it rises.
var gainWords = map[engine.Objective][2]string{
	engine.Makespan:        {"finishes %s sooner", "finishes %s later"},
	engine.Flowtime:        {"%s less flow time", "%s more flow time"},
	engine.Tardiness:       {"%s less lateness", "%s more lateness"},
	engine.LateJobs:        {"%s fewer late", "%s more late"},
	engine.LeastChangeover: {"%s less changeover", "%s more changeover"},
}

// judge compares in the unit, as the two instances may have different ticks.
func (t *Trial) judge(base *engine.Schedule) {
	const precision = 1_000_000
	var words []string
	for _, goal := range base.Instance.Ranking() {
		gain := math.Round((figure(base, goal)-figure(t.Measured, goal))*precision) / precision
		t.Gains = append(t.Gains, gain)
		scale := engine.Scale{Unit: base.Instance.Scale().Unit, TicksPerUnit: precision}
		amount := display.Duration(scale, engine.Time(math.Round(math.Abs(gain)*precision)))
		if goal.IsCount() {
			amount = display.Count(int(math.Abs(gain)), "job")
		}
		if gain > 0 {
			words = append(words, fmt.Sprintf(gainWords[goal][0], amount))
		} else if gain < 0 {
			words = append(words, fmt.Sprintf(gainWords[goal][1], amount))
		}
	}
	t.Helps = slices.Compare(t.Gains, make([]float64, len(t.Gains))) > 0
	if !t.Helps {
		words = nil
	}
	t.Gain = cmp.Or(strings.Join(words, ", "), "no gain")
}

func figure(s *engine.Schedule, goal engine.Objective) float64 {
	return display.InGoalUnits(s.Instance, goal, s.Value(goal))
}
