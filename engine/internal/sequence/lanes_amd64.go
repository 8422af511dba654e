package sequence

import "flowshop/engine/internal/solving/simd"

var rateBlocks = rateBlocksPortable

func init() {
	if level := simd.Chosen(); level == simd.AVX2 || level == simd.AVX512 {
		rateBlocks = rateBlocksAVX2
	}
}

//go:noescape
func rateBlocksAVX2(table, front, prices, ratings []float32, below []uint32, standing, cutoff float32)
