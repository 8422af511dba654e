package line

import (
	"math/rand/v2"

	"flowshop/engine/internal/solving/budget"
)

// form is a way to write a plan, with its moves. After propose comes price, and
// then keep or undo.
type form interface {
	propose(r *rand.Rand)
	// price returns the energy after the move, and whether it is within the limit.
	price(e *energy, limit float64) (float64, bool)
	keep()
	undo()
	current() *values
	plan() plan
}

// keeper is told of every plan that a search moves to. It is safe for concurrent use.
type keeper interface {
	offer(v *values, build func() plan)
}

// movesPerLook is how many moves pass between two looks at the clock and the temperature.
func (p *problem) movesPerLook() int {
	const operations = 1 << 14 // that may be timed between them: a millisecond at most
	return min(max(operations/(len(p.Jobs)*len(p.Machines)), 1), 25)
}

// anneal moves through plans until the budget ends; a step of it is a move. It
// draws the worst energy that it would accept before each move is priced, so that
// pricing can give up early.
func (p *problem) anneal(b *budget.Budget, r *rand.Rand, f form, e energy, cool cooling, k keeper) {
	// Smaller steps come from the weights that only steer, and say nothing of the temperature.
	const slight = 0.02
	moves := p.movesPerLook()
	uphill := 0
	for b.Take(int64(moves)) {
		temperature, even := cool(b.Used(), float64(uphill)/float64(moves))
		p.even(&e, even)
		uphill = 0
		cost := e.of(f.current())
		for range moves {
			f.propose(r)
			next, ok := f.price(&e, cost+temperature*r.ExpFloat64())
			if !ok {
				f.undo()
				continue
			}
			if next > cost+slight {
				uphill++
			}
			f.keep()
			cost = e.of(f.current())
			k.offer(f.current(), f.plan)
		}
		e.adapt(f.current())
	}
	last := f.plan() // its true figures may be better than they seemed
	k.offer(&last.values, func() plan { return last })
}

// adapt makes the limits stricter while the search breaks them, and milder while
// it keeps them, so that it stays at their edge (Gendreau, Hertz and Laporte 1994).
func (e *energy) adapt(v *values) {
	const step, mildest, strictest = 1.01, 0.01, 1e6
	switch {
	case e.strictness == 0:
	case e.excess(v) > 0:
		e.strictness = min(e.strictness*step, strictest)
	default:
		e.strictness = max(e.strictness/step, mildest)
	}
}
