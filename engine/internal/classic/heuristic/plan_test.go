package heuristic

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/internal/test/testshop"
)

func TestMovesArePricedAsTheTimetableWould(t *testing.T) {
	for seed := range 500 {
		r := testshop.Rand(seed)
		spec := testshop.Matrix(r, 4+r.IntN(5), 2+r.IntN(4), 20)
		spec.Shop = []engine.Shop{engine.Permutation, engine.Blocking}[r.IntN(2)]
		spec.Frozen = []string{"J3", "J1"}[:r.IntN(3)]
		spec.Machines[r.IntN(len(spec.Machines))].Ready = ticks(r.IntN(60))
		in := testshop.Build(t, spec)
		free := in.Listed()[len(in.Frozen()):]
		p := newProblem(in, free, &control{budget: budget.New(t.Context(), 0)})
		check := func(what string, got ticks, seq sequence) {
			if want := testshop.Time(t, in, in.Complete(renumber(seq, free))).Makespan; got != want {
				t.Fatalf("seed %d, %s: got %d, want %d", seed, what, got, want)
			}
		}
		seq := sequence(r.Perm(p.n))
		check("makespan", p.makespan(seq), seq)
		check("mirror", p.mirror().makespan(reversed(seq)), seq)

		s, a, b := p.plan(seq), r.IntN(p.n), r.IntN(p.n)
		span := s.swapped(a, b)
		s.swap(a, b)
		check("swap", span, s.seq)
		s.move(a, b)
		check("move", join(s.heads[a], s.tail(a)), s.seq)

		tied, span := p.plan(seq[1:]).cheapest(nil, seq[0], never)
		for _, at := range tied {
			check("insertion", span, seq.Move(0, at))
		}
	}
}

func TestJohnsonIsOptimalOnTwoMachines(t *testing.T) {
	for seed := range 100 {
		in := testshop.Build(t, testshop.Matrix(testshop.Rand(seed), 6, 2, 12))
		if got, want := (variant{method: Johnson}).solve(t, in).Makespan, testshop.BruteForce(t, in).Makespan; got != want {
			t.Errorf("seed %d: got %d, want %d", seed, got, want)
		}
	}
}

func TestDispatchingRules(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Frozen: []string{"E"}, Jobs: []engine.Job{
		{Name: "A", Times: []ticks{5}},
		{Name: "B", Times: []ticks{2}, Due: 9, HasDue: true},
		{Name: "C", Times: []ticks{5}, Due: -1, HasDue: true},
		{Name: "D", Times: []ticks{7}, Due: 9, HasDue: true},
		{Name: "E", Times: []ticks{6}},
	}})
	for _, c := range []struct {
		method engine.Method
		want   sequence
	}{{SPT, sequence{4, 1, 0, 2, 3}}, {LPT, sequence{4, 3, 0, 2, 1}}, {EDD, sequence{4, 2, 1, 3, 0}}} {
		if got := (variant{method: c.method}).solve(t, in).Sequence; !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.method.ID, got, c.want)
		}
	}
}

func TestGainAndIterationLimit(t *testing.T) {
	in := taillard(t, 1, engine.Permutation)
	result := testshop.Must[engine.Result](t)(RAES.Solve(t.Context(), in, engine.Run{Iterations: 1}))
	if want := 100 * float64(1381-1369) / 1381; result.Gain != want || !result.CutShort {
		t.Errorf("one step from RA gained %v%%, cut short %v; want %v%%, true", result.Gain, result.CutShort, want)
	}
}

func TestInverseIsTheMirrorsDirect(t *testing.T) {
	in := taillard(t, 12, engine.Blocking)
	spec := in.Spec()
	for _, job := range spec.Jobs {
		slices.Reverse(job.Times)
	}
	got := variant{method: TRE2, set: "direction=inverse"}.solve(t, in).Sequence
	if want := reversed(variants["TRE"].solve(t, testshop.Build(t, spec)).Sequence); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
