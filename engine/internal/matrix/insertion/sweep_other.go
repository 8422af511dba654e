//go:build !amd64 && !arm64

package insertion

import "flowshop/engine/internal/solving/simd"

var instructionSets map[simd.Level]instructionSet
