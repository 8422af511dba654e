package sweep

import "flowshop/engine/internal/solving/simd"

func kernelFor(level simd.Level) func(*call) {
	if level == simd.AVX2 || level == simd.AVX512 {
		return sweepAVX2
	}
	return sweepPortably
}

//go:noescape
func sweepAVX2(c *call)
