package dispatch

import "flowshop/engine/internal/solving/simd"

func kernelFor(level simd.Level) func(*stage) {
	if level == simd.AVX2 || level == simd.AVX512 {
		return serveAVX2
	}
	return servePortably
}

//go:noescape
func serveAVX2(s *stage)
