//go:build !amd64 && !arm64

package kernel

import "flowshop/engine/internal/simd"

var instructionSets map[simd.Level]instructionSet
