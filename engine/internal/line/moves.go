package line

import (
	"math"
	"math/rand/v2"
	"slices"
)

// nearby returns another of n places. Each doubling of the distance is about as
// likely as the one before, so most moves are short and some cross the plan.
func nearby(r *rand.Rand, from, n int) int {
	for {
		far := int(math.Exp(r.Float64() * math.Log(min(float64(n), Tune.Far))))
		if r.IntN(2) == 0 {
			far = -far
		}
		if to := from + far; to >= 0 && to < n {
			return to
		}
	}
}

// rotate moves the first count jobs of a window to its end, or the last to its start.
func rotate(window []int, count int, toEnd bool) {
	if !toEnd {
		count = len(window) - count
	}
	slices.Reverse(window[:count])
	slices.Reverse(window[count:])
	slices.Reverse(window)
}

// otherMachine returns a new pin for job j, which runs on machine i: none if it
// has one, and otherwise another machine of the stage that can do it.
func (p *problem) otherMachine(r *rand.Rand, j, i, pin int) (int, bool) {
	stage := p.Stages[p.Machines[i].Stage]
	count := stage.End - stage.First
	if pin >= 0 || count == 1 {
		return -1, pin >= 0
	}
	other := stage.First + (i-stage.First+1+r.IntN(count-1))%count
	return other, p.CanRun(j, other)
}
