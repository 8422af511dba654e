//go:build !amd64 && !arm64

package nodebound

import "flowshop/engine/internal/solving/simd"

func kernelsFor(simd.Level, bool) kernels { return kernels{} }
