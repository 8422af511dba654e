package insertion

import "flowshop/engine/internal/solving/simd"

var instructionSets = map[simd.Level]instructionSet{
	simd.AVX2:   {32, plainAVX2x16, plainAVX2x32, blockingAVX2x16, blockingAVX2x32},
	simd.AVX512: {64, plainAVX512x16, plainAVX512x32, blockingAVX512x16, blockingAVX512x32},
}

func plainAVX2x16(s *sweep)
func plainAVX2x32(s *sweep)
func blockingAVX2x16(s *sweep)
func blockingAVX2x32(s *sweep)
func plainAVX512x16(s *sweep)
func plainAVX512x32(s *sweep)
func blockingAVX512x16(s *sweep)
func blockingAVX512x32(s *sweep)
