package line

import (
	"context"
	"math/rand/v2"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

// An iteration is so many moves of so many nanoseconds: a millisecond. Where moves
// take longer, annealing makes fewer.
const movesPerIteration, moveTime = 500, 2000

// search is one run: its limits, and the best plan so far by the ranked goals.
type search struct {
	*problem
	run    engine.Run
	random []*rand.Rand // one for each thread

	mu     sync.Mutex
	best   plan
	floor  values // by goal: a value that cannot be beaten, as a schedule gives it
	goal   goal   // the one being searched for
	proven func() // ends the search for it
}

func newSearch(in *engine.Instance, run engine.Run) *search {
	s := &search{problem: newProblem(in, run.Near), run: run, proven: func() {}}
	for thread := range max(run.Threads, 1) {
		s.random = append(s.random, rand.New(rand.NewPCG(uint64(run.Seed), uint64(thread))))
	}
	s.goal = s.rank[0]
	s.floor[s.goal] = int64(in.LowerBound())
	return s
}

// offer keeps a plan if it is the best so far. The figures that it is offered with
// may be rounded, so those of the plan itself have the last word.
func (s *search) offer(v *values, build func() plan) {
	s.mu.Lock()
	defer s.mu.Unlock()
	first := s.best.lists == nil
	if !first && s.compare(v, &s.best.values) >= 0 {
		return
	}
	next := build()
	if !first && s.compare(&next.values, &s.best.values) >= 0 {
		return
	}
	improved := first || next.values.of(s.rank[0]) < s.best.values.of(s.rank[0])
	s.best = next
	if improved {
		s.report()
	}
	if s.reached(s.goal) {
		s.proven()
	}
}

func (s *search) report() {
	g := s.rank[0]
	s.run.Progress(engine.Progress{Best: engine.Time(s.best.values.of(g)), Bound: engine.Time(s.floor[g])})
}

func (s *search) reached(g goal) bool { return s.best.values.of(g) <= s.floor[g] }

func (s *search) offerSchedule(schedule *engine.Schedule) {
	if schedule != nil {
		p := s.planOf(schedule)
		s.offer(&p.values, func() plan { return p })
	}
}

// timetable times an outcome for the same instance.
func (p *problem) timetable(out engine.Outcome) *engine.Schedule {
	if s, err := engine.TimetableLists(p.in, out.Lists); err == nil {
		return s
	}
	s, _ := engine.Timetable(p.in, p.in.Complete(out.Sequence)) // a completed sequence cannot fail
	return s
}

func (s *search) offerOutcome(out engine.Outcome) { s.offerSchedule(s.timetable(out)) }

// offerStarts offers the plans that the run brings, or else the listed order.
func (s *search) offerStarts() {
	s.offerOutcome(engine.Outcome{Sequence: s.run.Start, Lists: s.run.StartLists})
	s.offerSchedule(s.run.Near)
}

func (s *search) result() engine.Outcome {
	out := s.outcome(s.best)
	out.Bound, out.From = engine.Time(s.floor[s.rank[0]]), s.run.Start
	return out
}

// allowance is a part of a run: until ctx ends, and for so many moves if not 0.
type allowance struct {
	ctx   context.Context
	moves int64
}

// allowanceOf keeps back the time that it takes to make the timetable of the result.
func (p *problem) allowanceOf(ctx context.Context, run engine.Run) (*allowance, context.CancelFunc) {
	const timetabling = 150 * time.Nanosecond // for each job and machine
	a := &allowance{ctx, min(run.Iterations, 1<<40) * movesPerIteration}
	deadline, ok := ctx.Deadline()
	if !ok {
		return a, func() {}
	}
	var cancel context.CancelFunc
	a.ctx, cancel = context.WithDeadline(ctx, deadline.Add(-timetabling*time.Duration(len(p.Jobs)*len(p.Machines))))
	return a, cancel
}

// take splits off a share of what is left. A run that counts moves plans by them
// alone, so that it repeats.
func (a *allowance) take(share float64) (*allowance, context.CancelFunc) {
	part := &allowance{}
	deadline, ok := a.ctx.Deadline()
	var cancel context.CancelFunc
	if a.moves == 0 && ok {
		part.ctx, cancel = context.WithTimeout(a.ctx, time.Duration(share*float64(time.Until(deadline))))
		return part, cancel
	}
	part.ctx, cancel = context.WithCancel(a.ctx)
	if a.moves > 0 {
		part.moves = max(1, int64(share*float64(a.moves)))
		a.moves = max(1, a.moves-part.moves)
	}
	return part, cancel
}

// budget returns the allowance as one thread's budget.
func (a *allowance) budget() *budget.Budget { return budget.New(a.ctx, a.moves) }

// runOf returns the limits with which another method uses up the allowance.
func (a *allowance) runOf(run engine.Run) engine.Run {
	run.Iterations, run.Time = (a.moves+movesPerIteration-1)/movesPerIteration, 0
	if deadline, ok := a.ctx.Deadline(); ok {
		run.Time = max(time.Until(deadline), 1)
	}
	return run
}

// improve works on the goals from a rank on, each among the plans that are as
// good as the best on those before it.
func (s *search) improve(a *allowance, from int) {
	for rank := from; rank < len(s.rank) && len(s.free) > 0 && a.ctx.Err() == nil; rank++ {
		if s.reached(s.rank[rank]) {
			continue
		}
		part, cancel := a.take(s.share(rank))
		s.goal, s.proven = s.rank[rank], cancel
		s.cool(part, s.energy(), func() plan { return s.best }, s)
		cancel()
	}
}

// share returns the part of the time left that the goal at a rank gets. The goals
// that the planner named come first; mere ties get a little until those are proven.
func (s *search) share(rank int) float64 {
	switch {
	case rank == len(s.rank)-1:
		return 1
	case rank+1 < s.asked || s.rank[rank+1] == distance:
		return 0.65
	case rank+1 == s.asked:
		return 0.95
	default:
		return 0.6
	}
}
