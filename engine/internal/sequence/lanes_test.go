package sequence

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/simd"
	"flowshop/engine/internal/solving/synthetic"
	"flowshop/internal/test/testshop"
)

// descend calls visit at each level of a narrow pass, with the guide prepared.
func descend(tb testing.TB, in *engine.Instance, visit func(g *guide, level *layer)) {
	Solve(tb.Context(), in, engine.Run{}, func(_ context.Context, s *Searcher) {
		const width = 5
		b := s.newBeam(budget.New(tb.Context(), 0), s.Coefficients())
		b.guide.learn(s.Evaluator, s.free, b.budget)
		b.plantRoot()
		for depth := range s.free {
			b.children.Reset(width)
			b.guide.prepare(depth, &b.level)
			visit(b.guide, &b.level)
			for k := range b.level.nodes {
				b.guide.rate(&b.level, k, &b.children)
			}
			b.admit(depth, width)
			b.level, b.next = b.next, b.level
		}
	})
}

func withBuffers(tb testing.TB, seed int) *engine.Instance {
	r := testshop.Rand(seed)
	spec := mixed(tb, r, 5+r.IntN(70)).Spec()
	spec.Shop = engine.Permutation
	return testshop.Build(tb, spec)
}

func TestKernelFollowsTheStep(t *testing.T) {
	for seed := range seeds(200) {
		descend(t, withBuffers(t, seed), func(g *guide, level *layer) {
			from := level.states.at(len(level.nodes) - 1)
			g.lanes.rate(g.open, from, 0, 0)
			for lane, job := range g.open {
				got, want := float64(g.lanes.ratings[lane]), g.rateJob(from, job)
				size := math.Abs(want) + math.Abs(g.credits[job]) + g.origin + 1
				if math.Abs(got-want) > size/1e4 {
					t.Fatalf("seed %d: job %d is rated %g, want %g", seed, job, got, want)
				}
			}
		})
	}
}

func TestVectorKernelEqualsPortable(t *testing.T) {
	if !slices.Contains(simd.Supported(), simd.AVX2) {
		t.Skip("skipped: this processor has no vector kernel to compare")
	}
	for seed := range seeds(200) {
		descend(t, withBuffers(t, seed), func(g *guide, level *layer) {
			g.lanes.rate(g.open, level.states.at(len(level.nodes)-1), 7, 0)
			got, want := g.lanes.batch, g.lanes.batch
			got.cutoff, want.cutoff = got.ratings[0], got.ratings[0]
			want.ratings, want.below = make([]float32, len(got.ratings)), make([]uint32, len(got.below))
			kernelFor(simd.AVX2)(&got)
			rateBatchPortable(&want)
			if !slices.Equal(got.ratings, want.ratings) || !slices.Equal(got.below, want.below) {
				t.Fatalf("seed %d: %v %b, want %v %b", seed, got.ratings, got.below, want.ratings, want.below)
			}
		})
	}
}

// BenchmarkBeam runs a pass of width 256 with each kernel.
func BenchmarkBeam(b *testing.B) {
	for _, c := range []struct {
		name string
		spec engine.Spec
	}{
		{"tardiness-150x30", synthetic.WithDueDates(synthetic.Uniform(1, 150, 30), 1, 0.4, 0.6)},
		{"backlog-160x9", synthetic.Backlog(1, 160, 9)},
	} {
		p := NewProblem(testshop.Build(b, c.spec))
		for _, level := range simd.Supported() {
			b.Run(fmt.Sprintf("%s/%s", c.name, level), func(b *testing.B) {
				b.Setenv("FLOWSHOP_KERNEL", string(level))
				for b.Loop() {
					p.TrialPass(b.Context(), p.Coefficients(), p.free, 256)
				}
			})
		}
	}
}
