package nodebound

import "flowshop/engine/internal/solving/simd"

// The kernels treat two registers as one vector of 32 bytes.
func kernelsFor(level simd.Level, blocking bool) kernels {
	switch {
	case level != simd.NEON:
		return kernels{}
	case blocking:
		return kernels{32, boundBlocking16NEON, boundBlocking32NEON, rateBlockingNEON, pathsBlockingNEON}
	default:
		return kernels{32, boundPlain16NEON, boundPlain32NEON, ratePlainNEON, pathsPlainNEON}
	}
}

func boundPlain16NEON(c *boundCall)
func boundPlain32NEON(c *boundCall)
func ratePlainNEON(c *rateCall)
func pathsPlainNEON(c *pathsCall)
func boundBlocking16NEON(c *boundCall)
func boundBlocking32NEON(c *boundCall)
func rateBlockingNEON(c *rateCall)
func pathsBlockingNEON(c *pathsCall)
