package line

import (
	"context"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/classic/heuristic"
	"flowshop/engine/internal/portfolio"
	"flowshop/internal/test/testshop"
)

var best = Best(portfolio.Best)

func solve(tb testing.TB, m engine.Method, in *engine.Instance, run engine.Run) engine.Result {
	tb.Helper()
	result := testshop.Must[engine.Result](tb)(m.Solve(context.Background(), in, run))
	if err := testshop.Check(result.Schedule); err != nil {
		tb.Fatal(err)
	}
	return result
}

func seeds(short, long int) int {
	if testshop.Brief() {
		return short
	}
	return long
}

// Each form prices a move from the first change on. That must be what the timetable gives.
func TestFormsAgreeWithTheTimetable(t *testing.T) {
	for seed := range seeds(300, 3000) {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 2+r.IntN(7), 1+r.IntN(4), 3))
		p, start := newProblem(in, testshop.RandomPlan(r, in)), testshop.RandomPlan(r, in)
		if len(p.free) == 0 {
			continue
		}
		forms := []form{p.newOneOrder(p.planOf(start))}
		if p.ordersStages() {
			forms = append(forms, p.newStageOrders(p.planOf(start)))
			if got, want := *forms[1].current(), p.planOf(start).values; got != want {
				t.Fatalf("seed %d: the stages' orders turn %v into %v", seed, want, got)
			}
		}
		if p.ordersStages() && p.model() != nil && seed%2 == 0 {
			p.near = nil // which this form does not count
			forms = []form{p.newPriorities(p.planOf(start))}
		}
		e := energy{weight: weights{1, 2, 3, 4, 5, 6, 7}}
		for move := range 20 * len(forms) {
			f := forms[move/20]
			f.propose(r)
			priced, _ := f.price(&e, 1e18)
			if r.IntN(3) == 0 {
				f.undo()
				continue
			}
			f.keep()
			out := p.outcome(f.plan())
			s, err := engine.TimetableLists(in, out.Lists)
			if !in.Overtaking() {
				s, err = engine.Timetable(in, out.Sequence)
			}
			if err != nil {
				t.Fatalf("seed %d, move %d: %v", seed, move, err)
			}
			if _, modelled := f.(*priorities); modelled && int64(s.Makespan) >= p.horizon() {
				continue // the model's tables end there
			}
			if want := p.planOf(s).values; *f.current() != want || priced != e.of(&want) {
				t.Fatalf("seed %d, move %d: %v priced at %g, want %v at %g", seed, move, *f.current(), priced, want, e.of(&want))
			}
		}
	}
}

func TestRankedGoalsMatchBruteForce(t *testing.T) {
	for seed := range seeds(80, 1000) {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 2+r.IntN(2), 1+r.IntN(2), 2))
		want, got := testshop.BruteForceLists(t, in), solve(t, best, in, engine.Run{Iterations: 20})
		if got.Schedule.Compare(want) != 0 || !got.Optimal {
			t.Fatalf("seed %d, %v: %+v, want %+v", seed, in.Ranking(), got.Schedule, want)
		}
	}
}

// Best enumerates problems as small as these, so this calls the annealer itself.
func TestAnnealingNearlyAlwaysFindsTheRankedOptimum(t *testing.T) {
	missed, count := 0, seeds(40, 400)
	for seed := range count {
		r := testshop.Rand(seed)
		spec := testshop.Line(r, 3, 2, 2)
		spec.Shop = engine.Permutation
		in := testshop.Build(t, spec)
		s := newSearch(in, engine.Run{Progress: func(engine.Progress) {}})
		s.offerStarts()
		s.improve(&allowance{t.Context(), 30_000}, 0)
		want := s.planOf(testshop.BruteForceLists(t, in))
		switch order := s.compare(&s.best.values, &want.values); {
		case order < 0:
			t.Fatalf("seed %d: %v beats the optimum %v", seed, s.best.values, want.values)
		case order > 0:
			missed++
		}
	}
	if missed > count/10 {
		t.Errorf("it missed %d optima of %d", missed, count)
	}
}

func TestReplanningKeepsThePast(t *testing.T) {
	for seed := range seeds(150, 1500) {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 8, 3, 3))
		now, ok := in.Now()
		if !ok {
			continue
		}
		before := testshop.RandomPlan(r, in)
		after := solve(t, best, in, engine.Run{Iterations: 2, Near: before}).Schedule
		for _, op := range slices.Concat(after.Operations...) {
			was := before.Operation(op.Job, op.Machine)
			switch {
			case was.Status != op.Status || op.Status != engine.Planned && (op.Start != was.Start || op.End != was.End):
				t.Fatalf("seed %d: %+v became %+v", seed, was, op)
			case op.Status == engine.Planned && !op.Skipped && op.ChangeoverStart < now:
				t.Fatalf("seed %d: %+v begins before %d", seed, op, now)
			}
		}
	}
}

func TestAPlanThatCannotBeBeatenIsKept(t *testing.T) {
	spec := testshop.Week(testshop.Rand(1), 20, 5)
	for j := range spec.Jobs {
		spec.Jobs[j].Due += 100_000
	}
	in := testshop.Build(t, spec)
	handedOut := testshop.RandomPlan(testshop.Rand(2), in)
	again := solve(t, best, in, engine.Run{Iterations: 20, Near: handedOut}).Schedule
	if !slices.EqualFunc(again.Lists, handedOut.Lists, slices.Equal) {
		t.Errorf("no job was late in %v, but it became %v", handedOut.Lists, again.Lists)
	}
}

func TestIterationsRepeatAndBeatTheDispatchingRules(t *testing.T) {
	in := testshop.Build(t, testshop.Week(testshop.Rand(1), 30, 5))
	run := engine.Run{Iterations: 30, Seed: 3}
	first, second := solve(t, best, in, run).Schedule, solve(t, best, in, run).Schedule
	if !slices.EqualFunc(first.Lists, second.Lists, slices.Equal) {
		t.Errorf("%v, then %v", first.Lists, second.Lists)
	}
	if rule := solve(t, heuristic.EDD, in, run).Schedule; 2*first.Tardiness > rule.Tardiness {
		t.Errorf("the lateness is %d, and %d by due dates", first.Tardiness, rule.Tardiness)
	}
}
