// Package lehmer is the minimal standard generator of Park and Miller. The
// published methods draw from it, so that a run can be repeated in any language.
package lehmer

import "math/bits"

const modulus = 1<<31 - 1

// Generator is the state of the generator.
type Generator struct{ state uint64 }

// New keeps a seed from 1 to 2^31-2 and folds any other into that range.
func New(seed int64) *Generator { return &Generator{1 + uint64(seed-1)%(modulus-1)} }

// Draw returns a number from 0 to count-1.
func (g *Generator) Draw(count int) int {
	g.state = 16807 * g.state % modulus
	high, low := bits.Mul64(g.state, uint64(count))
	drawn, _ := bits.Div64(high, low, modulus)
	return int(drawn)
}

// Shuffle puts order in a random order, and returns it.
func (g *Generator) Shuffle(order []int) []int {
	for i := len(order) - 1; i > 0; i-- {
		k := g.Draw(i + 1)
		order[i], order[k] = order[k], order[i]
	}
	return order
}
