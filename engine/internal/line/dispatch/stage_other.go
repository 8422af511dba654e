//go:build !amd64

package dispatch

import "flowshop/engine/internal/solving/simd"

func kernelFor(simd.Level) func(*stage) { return servePortably }
