package line

import (
	"math"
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

// cooling gives the temperature, in the energy's mean operations, when a part of
// the budget is used and a share of the recent moves went uphill.
type cooling func(used, uphill float64) float64

// byAcceptance steers the temperature so that the share of moves that go uphill
// falls geometrically from first to last. Unlike a fixed temperature, that suits
// every goal and calendar: a night makes the steps of lateness many times higher.
// The idea is that of Lam and Delosme (1988).
func byAcceptance(first, last, temperature float64) cooling {
	return func(used, uphill float64) float64 {
		const gain = 0.03 // of each correction; slow enough to average out the chance in one look
		target := first * math.Pow(last/first, used)
		temperature *= math.Exp(gain * max(-3, 1-uphill/target))
		return min(temperature, 1e9)
	}
}

// movesPerLook is how many moves pass between two looks at the clock and the temperature.
func (p *problem) movesPerLook() int {
	const operations = 1 << 16 // that may be timed between them: about a millisecond
	return min(max(operations/(len(p.Jobs)*len(p.Machines)), 1), 100)
}

// anneal moves through plans until the budget ends; a step of it is a move. It
// draws the worst energy that it would accept before each move is priced, so that
// pricing can give up early.
func (p *problem) anneal(b *budget.Budget, r *rand.Rand, f form, e energy, cool cooling, k keeper, ev ...float64) {
	// Smaller steps come from the weights that only steer, and say nothing of the temperature.
	const slight = 0.02
	moves := p.movesPerLook()
	temperature, uphill := cool(0, 0), 0
	for b.Take(int64(moves)) {
		if ev != nil {
			p.even(&e, ev[0]+(ev[1]-ev[0])*b.Used())
		}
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
		temperature, uphill = cool(b.Used(), float64(uphill)/float64(moves)), 0
		e.adapt(f.current())
	}
}

// adapt makes the limits stricter while the search breaks them, and milder while
// it keeps them, so that it stays at their edge (Gendreau, Hertz and Laporte 1994).
func (e *energy) adapt(v *values) {
	const step, mildest, strictest = 1.03, 0.01, 1e6
	switch {
	case e.strictness == 0:
	case e.excess(v) > 0:
		e.strictness = min(e.strictness*step, strictest)
	default:
		e.strictness = max(e.strictness/step, mildest)
	}
}

var Tune = struct{ Flow, Pin1, Pin2, Swap, Block, Far, All, A1, A2, B1, B2, Share, Flat, Look, Hope, Fix, H, E0, E1, E2, T0 float64 }{
	0.3, 0, 0.03, 0.3, 0.2, 40, 0.5, 0.06, 0.005, 0.015, 0.001, 0.5, 0.02, 2, 0.25, 0, 0.4, 0.8, 0.3, 0.05, 0.3,
}
