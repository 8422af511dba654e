package sequence

import (
	"math/rand/v2"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/internal/test/testshop"
)

// mixed returns a problem under a random mix of rules, some with fractional
// weights and some with many zeros.
func mixed(tb testing.TB, r *rand.Rand, jobs int) *engine.Instance {
	spec := testshop.Mixed(r, jobs, 1+r.IntN(5))
	fractions, zeros := r.IntN(4) == 0, r.IntN(4) == 0
	for j := range spec.Jobs {
		job := &spec.Jobs[j]
		if fractions {
			job.Weight, job.HasWeight = float64(r.IntN(2000))/1000, true
		}
		if zeros {
			job.Times[r.IntN(len(job.Times))] = 0
		}
	}
	return testshop.Build(tb, spec)
}

func trueCost(tb testing.TB, p *Problem, order []int) Cost {
	s := testshop.Time(tb, p.in, p.Whole(order))
	if p.summed {
		return Cost{s.Objective(), s.Makespan}
	}
	return Cost{Span: s.Makespan}
}

func TestEvaluatorAgreesWithTimetable(t *testing.T) {
	for seed := range seeds(3000) {
		r := testshop.Rand(seed)
		p := NewProblem(mixed(t, r, 6+r.IntN(8)))
		e, order := p.NewEvaluator(), slices.Clone(p.free)
		for range 4 {
			from, to := r.IntN(len(order)), r.IntN(len(order))
			moved := engine.Sequence(order).Move(from, to)
			if got, want := e.Load(order), trueCost(t, p, order); got != want || p.Cost(order) != want {
				t.Fatalf("seed %d: loaded %v and ran %v, want %v", seed, got, p.Cost(order), want)
			}
			want := trueCost(t, p, moved)
			if got, ok := e.Shift(from, to, Cost{want.Sum, want.Span + 1}); !ok || got != want {
				t.Fatalf("seed %d: a shift costs %v, %t, want %v", seed, got, ok, want)
			}
			if _, ok := e.Shift(from, to, want); ok {
				t.Fatalf("seed %d: a shift beats its own cost", seed)
			}
			a, b := min(from, to), max(from, to)
			order[a], order[b] = order[b], order[a]
			if got, _ := e.Swap(a, b, Worst); got != trueCost(t, p, order) {
				t.Fatalf("seed %d: a swap costs %v, want %v", seed, got, trueCost(t, p, order))
			}
		}
	}
}

func TestInsertionFindsTheBestPlace(t *testing.T) {
	for seed := range seeds(3000) {
		r := testshop.Rand(seed)
		p := NewProblem(mixed(t, r, 6+r.IntN(8)))
		e, order := p.NewEvaluator(), slices.Clone(p.free)
		for range 3 {
			r.Shuffle(len(order), func(a, b int) { order[a], order[b] = order[b], order[a] })
			size := 1 + r.IntN(2)
			jobs, rest := order[:size], order[size:]
			with := func(k int) Cost { return trueCost(t, p, slices.Concat(rest[:k], jobs, rest[k:])) }
			barred, want := r.IntN(len(rest)+2)-1, Worst
			for k := range len(rest) + 1 {
				if k != barred && with(k).Less(want) {
					want = with(k)
				}
			}
			e.Load(rest)
			if at, got := e.Insertion(jobs, barred, Worst); at == barred || got != want || with(at) != want {
				t.Fatalf("seed %d: place %d costs %v, want %v", seed, at, got, want)
			}
		}
	}
}

func TestFocusNeverOverstatesACost(t *testing.T) {
	for seed := range seeds(2000) {
		r := testshop.Rand(seed)
		p := NewProblem(mixed(t, r, 6+r.IntN(8)))
		whole, e, order := p.NewEvaluator(), p.NewEvaluator(), slices.Clone(p.free)
		from := r.IntN(len(order) - 1)
		window, loaded := order[from:from+2+r.IntN(len(order)-from-1)], whole.Load(order)
		e.focus(whole, from, from+len(window))
		if e.Load(window) != loaded {
			t.Fatalf("seed %d: the window costs %v, the whole %v", seed, e.Load(window), loaded)
		}
		e.Load(window[1:])
		at, got := e.Insertion(window[:1], 0, Worst)
		matrix.Move(window, 0, at)
		if want := trueCost(t, p, order); got.Span != want.Span || got.Sum > want.Sum || got != e.Load(window) {
			t.Fatalf("seed %d: a move is priced at %v and loaded at %v, but costs %v", seed, got, e.Load(window), want)
		}
	}
}

func TestReduceKeepsMakespans(t *testing.T) {
	reduced := 0
	for seed := range 2000 {
		r := testshop.Rand(seed)
		in := mixed(t, r, 6)
		rest, jobs, ok := Reduce(in)
		if !ok {
			continue
		}
		reduced++
		order := r.Perm(len(jobs))
		var seq engine.Sequence
		for _, k := range order {
			seq = append(seq, jobs[k])
		}
		got, want := testshop.Time(t, rest, order).Makespan, testshop.Time(t, in, in.Complete(seq)).Makespan
		if got != want {
			t.Fatalf("seed %d: makespan %d, want %d", seed, got, want)
		}
	}
	if reduced < 100 {
		t.Errorf("only %d problems were reduced", reduced)
	}
}
