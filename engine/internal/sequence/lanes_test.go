package sequence

import (
	"slices"
	"testing"

	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

func TestKernelEqualsPortable(t *testing.T) {
	if !slices.Contains(simd.Supported(), simd.AVX2) || simd.Chosen() == simd.Portable {
		t.Skip("skipped: only the portable code runs here, so there is nothing to compare it with")
	}
	for seed := range 300 {
		r := testshop.Rand(seed)
		blocks, machines, size := r.IntN(4), 1+r.IntN(25), []float32{1, 99, 1e12}[seed%3]
		random := func(count int) []float32 {
			values := make([]float32, count)
			for k := range values {
				values[k] = size * (r.Float32() - 0.2)
			}
			return values
		}
		table, front, prices := random(blocks*(machines+2)*blockJobs), random(machines), random(machines)
		want, wantBelow := random(blocks*blockJobs), make([]uint32, blocks)
		got, gotBelow := random(blocks*blockJobs), make([]uint32, blocks)
		rateBlocksPortable(table, front, prices, want, wantBelow, size, 0)
		cutoff := append(want, 0)[0]
		rateBlocksPortable(table, front, prices, want, wantBelow, size, cutoff)
		rateBlocks(table, front, prices, got, gotBelow, size, cutoff)
		if !slices.Equal(got, want) || !slices.Equal(gotBelow, wantBelow) {
			t.Fatalf("seed %d: %v %b, want %v %b", seed, got, gotBelow, want, wantBelow)
		}
	}
}
