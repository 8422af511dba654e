package hybrid

import (
	"context"
	"math/rand/v2"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/line/hybrid/passing"
	"flowshop/engine/internal/line/hybrid/sweep"
	"flowshop/engine/internal/portfolio"
	"flowshop/engine/internal/solving/budget"
)

// These figures were found by trial on generated lines.
var (
	// Each round ends so many times as late as the one before, so that a run which
	// is stopped early has still finished an annealing.
	growth = 6.0
	// A round has time for so many sweeps. Beyond the larger figure, a fresh start gains more than slower cooling.
	fewestSweeps, mostSweeps = 100.0, 20_000.0

	orderShare  = 0.04 // This part of the run goes to the first order,
	seriesShare = 0.3  // or this, if each stage has one machine and that order is nearly the whole answer.

	// Up to easyJobs the exact search as a rule succeeds, and gets easyShare of each round.
	easyJobs             = 12
	easyShare, hardShare = 0.6, 0.1
)

// worker is one thread of a run.
type worker struct {
	in       *engine.Instance
	p        *problem
	best     *record
	thread   int
	improves bool // The run was given a plan to improve.
	long     bool // The present round is as long as any.
	rand     *rand.Rand
	budget   *budget.Budget

	// Each of these is made when it is first needed.
	planner  *planner
	replicas *sweep.Replicas
	lists    *listSearch
	series   *passing.Search
	exact    *exactSearch
}

// firstOrder offers and returns the best single order that the searches over
// sequences find in their share of the run.
func (w *worker) firstOrder(ctx context.Context, run engine.Run) []int {
	// A run without end has no shares. This is ample for the searches over sequences.
	const longest = 20 * time.Second
	if ctx.Err() != nil {
		return nil
	}
	share := orderShare
	if len(w.p.machines) == len(w.p.stages) {
		share = seriesShare
	}
	length := min(max(w.budget.Part(share, w.budget.End())-w.budget.Now(), iterationTime), longest)
	part := engine.Run{Seed: run.Seed, Threads: run.Threads, Start: run.Start, Time: length}
	if run.Iterations > 0 {
		part.Time, part.Iterations = 0, int64(length/iterationTime)
	}
	result, err := portfolio.Best.Solve(ctx, w.in, part)
	if err != nil {
		panic(err) // The run was checked, so this is the other method's own panic.
	}
	w.budget.Spend(part.Iterations, float64(iterationTime))
	w.best.offer(result.Schedule.Lists, int64(result.Schedule.Makespan))
	return result.Schedule.Sequence
}

func (w *worker) run(ctx context.Context, seq []int) {
	if ctx.Err() != nil {
		return
	}
	w.planner = newPlanner(w.p)
	makespan := w.planner.dispatchByArrival(seq)
	w.best.offer(w.planner.lists, makespan)
	if w.thread == 0 && w.p.fitsExactSearch() {
		w.exact = newExactSearch(w.p)
	}
	for round := 0; ctx.Err() == nil && (round == 0 || w.budget.Now() < w.budget.End()); round++ {
		end := w.roundEnd()
		annealed := end
		if w.exact != nil {
			annealed = w.budget.Part(1-w.exactShare(), end)
		}
		switch {
		case w.p.inSeries():
			w.seriesRound(ctx, annealed)
		case w.p.allInterchangeable():
			w.replicaRound(ctx, seq, round, annealed)
		default:
			w.listRound(ctx, seq, round, annealed)
		}
		if w.exact != nil {
			w.prove(ctx, end)
		}
	}
}

// roundEnd returns when the round that begins now should end.
func (w *worker) roundEnd() time.Duration {
	sweep := float64(w.p.operations * sweepPace)
	if !w.p.allInterchangeable() {
		sweep *= listSweepCost
	}
	now, end := w.budget.Now(), w.budget.End()
	for end/time.Duration(growth) > 2*now+time.Duration(fewestSweeps*sweep) {
		end /= time.Duration(growth)
	}
	rounds := 1 + (end-now)/time.Duration(mostSweeps*sweep)
	w.long = rounds > 1 || w.long && end == w.budget.End()
	return now + (end-now)/max(rounds, 1)
}

func (w *worker) exactShare() float64 {
	if w.p.jobs <= easyJobs {
		return easyShare
	}
	return hardShare
}

// prove runs the exact search until a moment.
func (w *worker) prove(ctx context.Context, until time.Duration) {
	// This takes about a millisecond, and settles a few jobs however short the run.
	const slice = 100_000
	for ctx.Err() == nil {
		before := w.exact.solver.Work()
		found, proven := w.exact.search(w.best.makespan()-1, slice)
		w.budget.Spend(w.exact.solver.Work()-before, exactPace)
		switch {
		case proven:
			w.best.figures.Prove()
		case found != nil:
			w.best.offer(found, w.planner.time(found, nil))
		case w.budget.Now() >= until:
			return
		}
	}
}
