package branching

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	brood           = 8  // guides that are tried in a generation, in opposite pairs
	mostGenerations = 12 // in one call; more work goes into wider passes
	leastWidth      = 4
	pull            = 0.1 // the part of a shift that each generation takes back
)

// reach is how far a trial typically moves each knob.
var reach = shift{
	blur: 0.8, balance: 0.2, fade: 0.15, softness: 0.2, slope: 0.1, share: 0.04,
	decay: 0.8, lean: 0.1, size: 0.15, rough: 0.12, odd: 0.15,
}

// Tune fits a guide to the instance by an evolution strategy on narrow passes,
// within the given work, and returns it with the best of those passes. It can
// go on from a guide that it returned before. The published guides have nothing to fit.
func (b *Beam) Tune(ctx context.Context, guide Guide, work int64) (Guide, Pass) {
	var best Pass
	passes := work / b.Cost(1)
	width := max(leastWidth, passes/(brood*mostGenerations))
	trials := make([]trial, brood)
	for left := passes / width / brood; left > 0 && guide.idle == 0; left-- {
		// Single precision drops the last digits, in which processors differ.
		random := rand.New(rand.NewPCG(uint64(guide.generations), uint64(math.Float32bits(float32(guide.shift[blur])))))
		for k := range trials {
			t, tried := &trials[k], guide
			for knob := range t.step {
				t.step[knob] = reach[knob] * random.NormFloat64()
				if k%2 == 1 {
					t.step[knob] = -trials[k-1].step[knob]
				}
				tried.shift[knob] += t.step[knob]
			}
			// Only a pass that gets to the end tells how good its guide is.
			pass := b.PassBetween(ctx, tried, int(width), nil, nil, b.p.Total+1)
			if pass.Sequence == nil {
				return guide, best
			}
			t.makespan = pass.Makespan
			best.Work += pass.Work
			if best.Sequence == nil || pass.Makespan < best.Makespan {
				best.Sequence, best.Makespan = pass.Sequence, pass.Makespan
			}
		}
		guide.follow(trials)
	}
	return guide, best
}

type trial struct {
	step     shift
	makespan int64
}

// follow moves the guide towards the better half of the trials, by less and
// less. A pull back to the law keeps chance from carrying it away.
func (g *Guide) follow(trials []trial) {
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(a.makespan, b.makespan) })
	pace := 1 / math.Sqrt(1+float64(g.generations)/3)
	for knob := range g.shift {
		var step float64
		for rank, weight := range []float64{0.5, 0.3, 0.15, 0.05} {
			step += weight * trials[rank].step[knob]
		}
		if knob != blur {
			step -= pull * g.shift[knob]
		}
		g.shift[knob] += pace * step
	}
	g.generations++
}
