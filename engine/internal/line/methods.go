package line

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"flowshop/engine"
	"flowshop/engine/internal/classic/heuristic"
	"flowshop/engine/internal/line/hybrid"
)

const (
	// knownRules are all that these searches heed.
	knownRules = engine.RuleLaterGoals<<1 - 1
	// lineRules are those that the searches over sequences cannot take.
	lineRules = knownRules &^ (engine.RuleStages - 1) &^ engine.RuleLaterGoals
)

// HasRules reports whether an instance is beyond the searches over sequences.
func HasRules(in *engine.Instance) bool { return in.Rules()&lineRules != 0 }

// Best extends the method behind the Solve button to lines and ranked goals.
func Best(sequences engine.Method) engine.Method {
	m := sequences
	m.Heeds = knownRules
	m.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		// The searches over sequences know one tie: the sooner finish of equally late plans.
		ranking := in.Ranking()
		known := len(ranking) == 1 || slices.Equal(ranking, []engine.Objective{engine.Tardiness, engine.Makespan})
		if in.Rules()&^(engine.RuleStages-1) == 0 && known && run.Near == nil {
			return sequences.Find(ctx, in, run)
		}
		s := newSearch(in, run)
		a, cancel := s.allowanceOf(ctx, run)
		defer cancel()
		if a.ctx.Err() != nil { // each plan of a large line takes a tenth of a second to time
			return engine.Outcome{Sequence: run.Start, Lists: run.StartLists}
		}
		s.offerStarts()
		if !s.enumerate(a.ctx) && a.ctx.Err() == nil {
			s.improve(a, s.firstGoal(a, sequences))
		}
		return s.result()
	}
	return m
}

// flatShare is the part of a run that goes to a start from the flattened line. It knows
// no passing, but has the order right in the large. Chosen by trial on generated weeks.
const flatShare = 0.15

// firstGoal hands the first goal to a faster search if one knows the instance, and
// otherwise finds a good start. It returns the rank from which goals are left.
func (s *search) firstGoal(a *allowance, sequences engine.Method) int {
	share := s.share(0)
	if s.asked == 1 && s.near == nil {
		share = 1 // ties get only the time that a proof leaves
	}
	if find := s.faster(sequences); find != nil {
		if s.isSmallWithUnequalMachines() {
			s.delegate(a, 0.4*share, find)
			return 0
		}
		s.delegate(a, share, find)
		if share == 1 && !s.reached(s.rank[0]) {
			return len(s.rank)
		}
		return 1
	}
	s.offerQuickOrders(a.ctx)
	if a.ctx.Err() != nil {
		return 0
	}
	part, cancel := a.take(flatShare)
	defer cancel()
	run := part.runOf(s.run)
	run.Start, run.StartLists, run.Progress = s.in.Complete(s.best.order), nil, nil
	run.Iterations *= 5                                  // an iteration there is that much shorter
	flattened, _ := sequences.Solve(part.ctx, s.in, run) // it is only a start
	s.offerSchedule(flattened.Schedule)
	return 0
}

// isSmallWithUnequalMachines reports whether this package's annealing should have most
// of the run though a faster search knows the line. On generated lines of up to 20
// such jobs it ended 1% lower, at 30 level, and from 50 on 2% higher.
func (p *problem) isSmallWithUnequalMachines() bool {
	if len(p.Jobs) > 40 {
		return false
	}
	for _, job := range p.Jobs {
		for _, stage := range p.Stages {
			if times := job.Times[stage.First:stage.End]; slices.Min(times) < slices.Max(times) {
				return true
			}
		}
	}
	return false
}

type finder = func(context.Context, engine.Run) engine.Outcome

// faster returns the search that knows the first goal on this instance best, or nil.
func (s *search) faster(sequences engine.Method) finder {
	switch {
	case hybrid.Suits(s.in):
		return func(ctx context.Context, run engine.Run) engine.Outcome { return hybrid.Find(ctx, s.in, run) }
	case HasRules(s.in):
		return nil
	}
	return func(ctx context.Context, run engine.Run) engine.Outcome {
		result, err := sequences.Solve(ctx, s.in, run)
		if err != nil {
			panic(err) // the run was checked, so this is the other method's own panic
		}
		return engine.Outcome{Sequence: result.Schedule.Sequence, Bound: result.Bound}
	}
}

// delegate gives a share of the run to a search whose figures and bounds are true
// of the first goal, and ends it once that goal is proven.
func (s *search) delegate(a *allowance, share float64, find finder) {
	part, cancel := a.take(share)
	defer cancel()
	run := part.runOf(s.run)
	if share == 1 {
		run.Iterations, a.moves = s.run.Iterations, part.moves
	}
	if s.near != nil {
		start := s.outcome(s.best)
		run.Start, run.StartLists = start.Sequence, start.Lists
	}
	run.Progress = func(p engine.Progress) {
		s.run.Progress(p)
		if p.Best <= p.Bound {
			cancel()
		}
	}
	out := find(part.ctx, run)
	s.floor[s.rank[0]] = max(s.floor[s.rank[0]], int64(out.Bound))
	s.offerOutcome(out)
	// The run's iterations were that search's, which are much shorter. A short run keeps them all.
	const shorter, short = 20, 200 * movesPerIteration
	a.moves = max(a.moves/shorter, min(a.moves, short))
}

// offerQuickOrders offers those of the dispatching rules.
func (s *search) offerQuickOrders(ctx context.Context) {
	for _, rule := range []engine.Method{heuristic.EDD, heuristic.SPT, heuristic.LPT} {
		if ctx.Err() == nil {
			s.offerOutcome(rule.Find(ctx, s.in, engine.Run{}))
		}
	}
}

// extend gives a method a search of its own for the instances that it does not know.
func extend(sequences engine.Method, improve func(s *search, a *allowance)) engine.Method {
	m := sequences
	m.Heeds = knownRules
	m.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		if in.Rules()&^(engine.RuleStages-1) == 0 {
			return sequences.Find(ctx, in, run)
		}
		s := newSearch(in, run)
		a, cancel := s.allowanceOf(ctx, run)
		defer cancel()
		s.offerStarts()
		if run.Start == nil {
			s.offerQuickOrders(ctx)
		}
		for rank := 0; rank < s.asked && len(s.free) > 0; rank++ {
			share := 1 / float64(s.asked-rank)
			part, cancel := a.take(share)
			s.goal, s.proven = s.rank[rank], cancel
			if !s.reached(s.goal) {
				improve(s, part)
			}
			cancel()
		}
		return s.result()
	}
	return m
}

// energy returns that for the goal being searched for.
func (s *search) energy() energy { return s.energyFor(slices.Index(s.rank, s.goal), s.best.values) }

// Annealing extends simulated annealing to lines. It moves jobs in one order, and
// then within the stages, at the temperatures that the method's parameters give.
func Annealing(sequences engine.Method) engine.Method {
	return extend(sequences, func(s *search, a *allowance) {
		first, last := s.run.Values.Number("temperature"), s.run.Values.Number("cooling")
		geometric := func(used, _ float64) (float64, float64) { return first * math.Pow(last, used), 0 }
		a.moves = (a.moves + movesPerIteration - 1) / movesPerIteration // its iteration is one move
		if s.ordersStages() {
			part, cancel := a.take(0.5)
			defer cancel()
			s.anneal(part.budget(), s.random[0], s.newOneOrder(s.best), s.energy(), geometric, s)
			s.anneal(a.budget(), s.random[0], s.newStageOrders(s.best), s.energy(), geometric, s)
			return
		}
		s.anneal(a.budget(), s.random[0], s.newOneOrder(s.best), s.energy(), geometric, s)
	})
}

// IteratedGreedy extends iterated greedy to lines. Where stages may have their own
// orders, the last quarter of the run descends on those.
func IteratedGreedy(sequences engine.Method) engine.Method {
	return extend(sequences, func(s *search, a *allowance) {
		// The defaults are those of Ruiz and Stützle.
		remove := cmp.Or(s.run.Values.Integer("remove"), 4)
		heat := cmp.Or(s.run.Values.Number("temperature"), 0.4) / 10
		share := 1.0
		if s.ordersStages() {
			share = 0.75
		}
		part, cancel := a.take(share)
		defer cancel()
		start, e := s.best, s.energy()
		var threads sync.WaitGroup
		for _, r := range s.random {
			threads.Go(func() { s.iterateGreedily(part.budget(), r, s.newOneOrder(start), e, remove, heat) })
		}
		threads.Wait()
		if s.ordersStages() {
			cold := func(_, _ float64) (float64, float64) { return 0, 0 }
			s.anneal(a.budget(), s.random[0], s.newStageOrders(s.best), e, cold, s)
		}
	})
}
