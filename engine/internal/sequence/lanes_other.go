//go:build !amd64

package sequence

import "flowshop/engine/internal/solving/simd"

func kernelFor(simd.Level) func(*batch) { return rateBatchPortable }
