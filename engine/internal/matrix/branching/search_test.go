package branching

import (
	"context"
	"math"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/internal/test/testshop"
)

func seeds(n int) int {
	if testing.Short() {
		return n / 10
	}
	return n
}

// small returns an instance of either shop, with times for every lane width.
func small(t *testing.T, seed int) *engine.Instance {
	r := testshop.Rand(seed)
	spec := testshop.Matrix(r, 1+r.IntN(7), 1+r.IntN(7), []int64{1, 5, 99, 99, 12_000, 1e6, 1e8, 1e10}[r.IntN(8)])
	if r.IntN(4) == 0 {
		for _, job := range spec.Jobs {
			for i := range job.Times {
				job.Times[i] *= 6
			}
		}
	}
	if r.IntN(4) == 0 {
		for i := range spec.Machines {
			spec.Machines[i].Ready = spec.Jobs[0].Times[r.IntN(len(spec.Machines))] * engine.Time(r.IntN(5))
		}
	}
	if seed%2 == 0 {
		spec.Shop = engine.Blocking
	}
	return testshop.Build(t, spec)
}

// optimum tries every sequence. It is much faster than testshop.BruteForce,
// which some of the seeds hold it to.
func optimum(p *matrix.Matrix) engine.Time {
	seq, least := indices(p.Jobs), int64(math.MaxInt64)
	free := slices.Collect(slices.Chunk(make([]int64, (p.Jobs+1)*p.Machines), p.Machines))
	copy(free[0], p.Ready)
	var permute func(k int)
	permute = func(k int) {
		if k == len(seq) {
			least = min(least, free[k][p.Machines-1])
		}
		for other := k; other < len(seq); other++ {
			seq[k], seq[other] = seq[other], seq[k]
			copy(free[k+1], free[k])
			p.Append(free[k+1], seq[k])
			permute(k + 1)
			seq[k], seq[other] = seq[other], seq[k]
		}
	}
	permute(0)
	return p.Ticks(least)
}

// watch returns an incumbent that fails the test if it ever passes want.
func watch(t *testing.T, in *engine.Instance, want engine.Time) (*incumbent.Incumbent, context.Context) {
	return incumbent.New(t.Context(), in, engine.Run{Progress: func(p engine.Progress) {
		if p.Bound > want || p.Best < want {
			t.Errorf("bound %d and best %d, but the optimum is %d", p.Bound, p.Best, want)
		}
	}})
}

func checkProven(t *testing.T, in *engine.Instance, best *incumbent.Incumbent, want engine.Time) {
	t.Helper()
	out := best.Outcome()
	if got := testshop.Time(t, in, out.Sequence).Makespan; got != want || out.Bound != want || !best.Proven() {
		t.Fatalf("%+v: makespan %d, bound %d; want %d", in.Spec(), got, out.Bound, want)
	}
}

func TestSearchesAndBoundsAgreeWithBruteForce(t *testing.T) {
	for seed := range seeds(2000) {
		in := small(t, seed)
		p := matrix.New(in)
		want := optimum(p)
		if p.Jobs <= 5 && want != testshop.BruteForce(t, in).Makespan {
			t.Fatalf("seed %d: the two brute forces differ", seed)
		}
		bound := p.Ticks(Bound(p))
		if bound > want || bound < want && p.Machines <= 2 && in.Rules() == 0 {
			t.Fatalf("seed %d: bound %d, optimum %d", seed, bound, want)
		}

		best, ctx := watch(t, in, want)
		for proof := NewProof(p, best); proof.Step(ctx, 1); {
			continue
		}
		checkProven(t, in, best, want)

		best, ctx = watch(t, in, want)
		beam := NewBeam(p, best, 1<<30)
		for width := 1; width < 1e6 && !best.Proven(); width *= 3 {
			pass := beam.Pass(ctx, []Guide{G4, Gap, Guides(p)[0]}[seed%3], width)
			if pass.Sequence != nil && p.Makespan(pass.Sequence) != pass.Makespan || pass.Work > beam.Cost(width) {
				t.Fatalf("seed %d, width %d: %+v", seed, width, pass)
			}
		}
		checkProven(t, in, best, want)
	}
}

// Steps of one node make the goroutines split the tree all the time.
func TestGoroutinesShareOneTree(t *testing.T) {
	for seed := range seeds(20) {
		spec := testshop.Matrix(testshop.Rand(seed), 8, 8, 99)
		spec.Shop = []engine.Shop{engine.Permutation, engine.Blocking}[seed%2]
		in := testshop.Build(t, spec)
		p := matrix.New(in)
		want := optimum(p)
		best, ctx := watch(t, in, want)
		proof := NewProof(p, best)
		for range 4 {
			best.Go(func() {
				for proof.Step(ctx, 1) {
					continue
				}
			})
		}
		checkProven(t, in, best, want)
	}
}

func TestSplittingLosesAndRepeatsNoNode(t *testing.T) {
	in := testshop.Must[*engine.Instance](t)(bench.Generate(12, 8, 5))
	p := matrix.New(in)
	best, ctx := incumbent.New(t.Context(), in, engine.Run{})
	NewProof(p, best).Step(ctx, math.MaxInt64)
	seq, _ := best.Best()
	search := func(split bool) (work int64, walkers int) {
		q := newProblem(p, best)
		pending := []*walker{newRound(q, seq, q.upper(), q.upper()).start()}
		for ; walkers < len(pending); walkers++ {
			for w := pending[walkers]; w.depth >= 0; {
				if split {
					if other := w.split(); other != nil {
						pending = append(pending, other)
					}
				}
				work += w.walk(1)
			}
		}
		return work, walkers
	}
	whole, _ := search(false)
	if parts, walkers := search(true); parts != whole || walkers < 10 {
		t.Errorf("%d walkers did %d, one did %d", walkers, parts, whole)
	}
}

func TestNoBoundExceedsABestKnownValue(t *testing.T) {
	for number := 1; number <= bench.TaillardCount; number += 1 + 6*count(testing.Short()) {
		for _, shop := range []engine.Shop{engine.Permutation, engine.Blocking} {
			spec := testshop.Must[*engine.Instance](t)(bench.Taillard(number)).Spec()
			spec.Shop = shop
			in := testshop.Build(t, spec)
			p := matrix.New(in)
			best, ctx := incumbent.New(t.Context(), in, engine.Run{})
			best.Raise(p.Ticks(Bound(p)))
			NewProof(p, best).Step(ctx, 4e6)
			if known, _ := bench.BestKnown(in, bench.Today); best.Outcome().Bound > known {
				t.Errorf("%s, %s: bound %d, best known %d", in.Name(), shop, best.Bound(), known)
			}
		}
	}
}
