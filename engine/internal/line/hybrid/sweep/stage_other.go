//go:build !amd64

package sweep

import "flowshop/engine/internal/solving/simd"

func kernelFor(simd.Level) func(*call) { return sweepPortably }
