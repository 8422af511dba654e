// Package simd tells which vector instructions the kernels may use.
package simd

import (
	"os"
	"runtime"

	"golang.org/x/sys/cpu"
)

// Level is an instruction set, named as in FLOWSHOP_KERNEL.
type Level string

// The levels.
const (
	Portable Level = "portable"
	NEON     Level = "neon"
	AVX2     Level = "avx2"
	AVX512   Level = "avx512" // F, BW, DQ and VL
)

// Supported lists the levels that this processor runs, slowest first.
func Supported() []Level {
	levels := []Level{Portable}
	if runtime.GOARCH == "arm64" {
		return append(levels, NEON)
	}
	if x := &cpu.X86; runtime.GOARCH == "amd64" && x.HasAVX2 {
		levels = append(levels, AVX2)
		if x.HasAVX512F && x.HasAVX512BW && x.HasAVX512DQ && x.HasAVX512VL {
			levels = append(levels, AVX512)
		}
	}
	return levels
}

// Chosen returns the level that FLOWSHOP_KERNEL names if it is supported, and
// otherwise the fastest.
func Chosen() Level {
	levels := Supported()
	for _, level := range levels {
		if string(level) == os.Getenv("FLOWSHOP_KERNEL") {
			return level
		}
	}
	return levels[len(levels)-1]
}
