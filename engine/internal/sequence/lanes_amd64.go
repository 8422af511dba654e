package sequence

import "flowshop/engine/internal/solving/simd"

func kernelFor(level simd.Level) func(*batch) {
	if level == simd.AVX2 || level == simd.AVX512 {
		return rateBatchAVX2
	}
	return rateBatchPortable
}

//go:noescape
func rateBatchAVX2(b *batch)
