//go:build !amd64 && !arm64

package children

import "flowshop/engine/internal/simd"

func kernelsFor(simd.Level, bool) kernels { return kernels{} }
