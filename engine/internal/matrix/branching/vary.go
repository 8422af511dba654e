package branching

import "math/rand/v2"

// Vary returns a guide near g, by about so many times the steps that Tune tries.
// Beams under such guides are nearly as good as each other, but end in
// different sequences.
func (g Guide) Vary(r *rand.Rand, amount float64) Guide {
	for knob := range g.shift {
		// The conversion forbids a fused multiply-add, which rounds differently.
		g.shift[knob] += float64(amount * reach[knob] * float64(r.IntN(2001)-1000) / 577)
	}
	return g
}
