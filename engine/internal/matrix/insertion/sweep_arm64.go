package insertion

import "flowshop/engine/internal/solving/simd"

// A vector is a pair of registers.
var instructionSets = map[simd.Level]instructionSet{
	simd.NEON: {32, plainNEONx16, plainNEONx32, blockingNEONx16, blockingNEONx32},
}

func plainNEONx16(s *sweep)
func plainNEONx32(s *sweep)
func blockingNEONx16(s *sweep)
func blockingNEONx32(s *sweep)
