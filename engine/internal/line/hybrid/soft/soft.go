// Package soft is the arithmetic of soft heads and tails.
//
// The makespan is the longest path through a plan. Most moves leave it as it is,
// so it tells a search little. The soft makespan counts every path,
//
//	softness * log2(Σ over paths of 2^(length / softness))
//
// and falls whenever a path that is nearly critical gets shorter. It follows
// from the usual recurrence of heads, with Max in the place of max.
//
// Times here are whole numbers in which the softness is one Octave. Only whole
// numbers and single roundings are used, so every processor gives the same results.
package soft

import (
	"math"
	"math/rand/v2"
)

const (
	// Octave is the difference in length that halves the weight of a path.
	Octave = 1 << OctaveBits
	// OctaveBits is chosen so that the square in Max is the upper half of a product of 16 bits.
	OctaveBits = 12
	// Reach is the difference beyond which Max is max.
	Reach = 4 * Octave
	// Range is the largest exponent that Weight tells apart. A float32 holds sums of such weights.
	Range = 100 * Octave
)

// Max is close to log2(2^a + 2^b), in octaves. It adds to the larger a parabola
// that has the right value and slope where the two are equal.
func Max[T int32 | int64](a, b T) T {
	larger := max(a, b)
	near := max(min(a, b)+Reach-larger, 0)
	return larger + near*near>>16
}

// Weight is close to 2^(length/Octave). The bits of a float32 are nearly its logarithm.
func Weight[T int32 | int64](length T) float32 {
	const mantissaBits, bias = 23, 127
	exponent := min(max(length, -Range), Range) + bias*Octave
	return math.Float32frombits(uint32(exponent) << (mantissaBits - OctaveBits))
}

// Heat says how readily a move is made that adds to the weight of the paths. A
// move from the weight a to b is made if
//
//	b - a < noise * (Local*a + Global)
//
// where a and b count only the paths that the move touches, and all paths
// together weigh about 1. Global alone would be simulated annealing of the soft
// makespan. But where most paths meet, as on the first jobs of a plan, every
// move changes much, and only Local keeps such places from freezing early.
type Heat struct{ Local, Global float32 }

// Accepts reports whether to make a move from the weight a to b.
func (h Heat) Accepts(a, b, noise float32) bool {
	// The conversions forbid fused multiply-adds, which round differently.
	local, global := float32(noise*h.Local), float32(noise*h.Global)
	return b < float32(a*(1+local))+global
}

// Noise returns so many quantiles of the logistic distribution, in a random
// order. Against such noise, the choice between two plans is a heat bath.
func Noise(r *rand.Rand, length int) []float32 {
	noise := make([]float32, length)
	for k, rank := range r.Perm(length) {
		u := (float64(rank) + 0.5) / float64(length)
		// Single precision drops the last digits, in which processors differ.
		noise[k] = float32(math.Log(u / (1 - u)))
	}
	return noise
}
