package branching

import (
	"context"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

var shops = []engine.Shop{engine.Permutation, engine.Blocking}

func generated(tb testing.TB, jobs, machines int, shop engine.Shop) *engine.Instance {
	tb.Helper()
	in, err := bench.Generate(jobs, machines, 4711)
	if err != nil {
		tb.Fatal(err)
	}
	spec := in.Spec()
	spec.Shop = shop
	return testshop.Build(tb, spec)
}

func newBeam(tb testing.TB, in *engine.Instance) *Beam {
	best, _ := incumbent.New(tb.Context(), in, engine.Run{})
	return NewBeam(matrix.New(in), best, 1<<30)
}

func TestPathsGuideBetterThanIdleTime(t *testing.T) {
	for _, shop := range shops {
		in := generated(t, 100, 40, shop)
		pass := func(guide Guide) int64 {
			beam := newBeam(t, in)
			beam.Pass(t.Context(), guide, 16)
			return beam.upper()
		}
		if paths, idle := pass(Guide{}), min(pass(G4), pass(Gap)); paths > idle-idle/50 {
			t.Errorf("%s: %d by paths is not 2%% under %d by idle time", shop, paths, idle)
		}
	}
}

func TestTuningMendsAPoorGuideWithinItsWork(t *testing.T) {
	in := generated(t, 40, 20, engine.Permutation)
	beam, poor := newBeam(t, in), Guide{offsets: offsets{sizeOffset: 3, slopeOffset: -1}}
	tuned, pass := beam.Tune(t.Context(), poor, beam.Cost(400))
	if pass.Work > beam.Cost(400) || beam.p.Makespan(pass.Sequence) != pass.Makespan {
		t.Errorf("%+v, given work %d", pass, beam.Cost(400))
	}
	makespan := func(guide Guide) int64 {
		return beam.PassBetween(t.Context(), guide, 16, nil, nil, beam.p.Total).Makespan
	}
	if before, after := makespan(poor), makespan(tuned); after >= before {
		t.Errorf("%d before tuning, %d after", before, after)
	}
}

func TestAWindowKeepsItsEnds(t *testing.T) {
	for _, shop := range shops {
		beam, listed := newBeam(t, generated(t, 40, 6, shop)), indices(40)
		ceiling := beam.upper()
		pass := beam.PassBetween(t.Context(), Guide{}, 20, listed[:7], listed[30:], ceiling)
		if pass.Sequence == nil ||
			!slices.Equal(pass.Sequence[:7], listed[:7]) || !slices.Equal(pass.Sequence[30:], listed[30:]) ||
			!slices.Equal(slices.Sorted(slices.Values(pass.Sequence)), listed) ||
			pass.Makespan >= ceiling || pass.Makespan != beam.p.Makespan(pass.Sequence) {
			t.Errorf("%s: %+v under %d", shop, pass, ceiling)
		}
	}
}

func TestEveryKernelLeadsToTheSameSequence(t *testing.T) {
	type search = func(context.Context, *matrix.Matrix, *incumbent.Incumbent)
	searches := map[string]search{
		"tuned beams": func(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent) {
			IterateBeams(ctx, p, best, engine.Run{Threads: 1, Iterations: 7}, "auto", 1<<30)
		},
		"beams under g4": func(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent) {
			IterateBeams(ctx, p, best, engine.Run{Threads: 1, Iterations: 5}, "g4", 1<<30)
		},
		"branch and bound": func(ctx context.Context, p *matrix.Matrix, best *incumbent.Incumbent) {
			BranchAndBound(ctx, p, best, engine.Run{Threads: 1, Iterations: 3000})
		},
	}
	for _, shop := range shops {
		in := generated(t, 35, 9, shop)
		for name, search := range searches {
			var want engine.Sequence
			for _, level := range simd.Supported() {
				t.Setenv("FLOWSHOP_KERNEL", string(level))
				best, ctx := incumbent.New(t.Context(), in, engine.Run{})
				search(ctx, matrix.New(in), best)
				got := best.Outcome().Sequence
				if want == nil {
					want = got
				} else if !slices.Equal(got, want) {
					t.Errorf("%s, %s, %s: got %v, want %v", shop, name, level, got, want)
				}
			}
		}
	}
}

func TestACancelledPassClaimsNothing(t *testing.T) {
	beam := newBeam(t, generated(t, 6, 6, engine.Permutation))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if pass := beam.Pass(ctx, Guide{}, 1000); pass.Sequence != nil || beam.best.Proven() {
		t.Errorf("%+v, proven %t", pass, beam.best.Proven())
	}
}

func BenchmarkPass(b *testing.B) {
	beam := newBeam(b, generated(b, 200, 20, engine.Permutation))
	for b.Loop() {
		beam.PassBetween(b.Context(), Guide{}, 256, nil, nil, beam.p.Total)
	}
}

func BenchmarkProof(b *testing.B) {
	in := generated(b, 20, 10, engine.Permutation)
	for b.Loop() {
		p := matrix.New(in)
		best, ctx := p.Incumbent(b.Context(), in, engine.Run{})
		BranchAndBound(ctx, p, best, engine.Run{Threads: 1})
		best.Wait()
		if !best.Proven() {
			b.Fatal("no proof")
		}
	}
}
