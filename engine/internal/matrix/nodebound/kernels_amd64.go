package nodebound

import "flowshop/engine/internal/solving/simd"

func kernelsFor(level simd.Level, blocking bool) kernels {
	switch {
	case level == simd.AVX512 && blocking:
		return kernels{64, boundBlocking16AVX512, boundBlocking32AVX512, rateBlockingAVX512, pathsBlockingAVX512}
	case level == simd.AVX512:
		return kernels{64, boundPlain16AVX512, boundPlain32AVX512, ratePlainAVX512, pathsPlainAVX512}
	case level == simd.AVX2 && blocking:
		return kernels{32, boundBlocking16AVX2, boundBlocking32AVX2, rateBlockingAVX2, pathsBlockingAVX2}
	case level == simd.AVX2:
		return kernels{32, boundPlain16AVX2, boundPlain32AVX2, ratePlainAVX2, pathsPlainAVX2}
	default:
		return kernels{}
	}
}

func boundPlain16AVX2(c *boundCall)
func boundPlain32AVX2(c *boundCall)
func ratePlainAVX2(c *rateCall)
func pathsPlainAVX2(c *pathsCall)
func boundBlocking16AVX2(c *boundCall)
func boundBlocking32AVX2(c *boundCall)
func rateBlockingAVX2(c *rateCall)
func pathsBlockingAVX2(c *pathsCall)
func boundPlain16AVX512(c *boundCall)
func boundPlain32AVX512(c *boundCall)
func ratePlainAVX512(c *rateCall)
func pathsPlainAVX512(c *pathsCall)
func boundBlocking16AVX512(c *boundCall)
func boundBlocking32AVX512(c *boundCall)
func rateBlockingAVX512(c *rateCall)
func pathsBlockingAVX512(c *pathsCall)
