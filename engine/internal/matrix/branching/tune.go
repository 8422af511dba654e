package branching

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// Tuning is a (4/4, 8) evolution strategy with mirrored samples and weighted
// recombination. Each generation draws steps around the guide's offsets, runs a
// narrow beam under each, and moves by the weighted mean of the better half:
//
//	offsets += (Σ weight(rank) * step(rank) - shrinkage * offsets) / sqrt(1 + generations/3)
//
// All of its constants were found by trial.
const (
	population      = 8   // The guides of a generation come in opposite pairs.
	mostGenerations = 12  // Work beyond so many generations in one call goes into wider passes.
	leastWidth      = 4   // The result of a narrower pass is mostly chance.
	shrinkage       = 0.1 // It keeps chance from carrying a guide far from the fitted coefficients.
)

// stepSize is the standard deviation of a trial's step in each offset.
var stepSize = offsets{
	estimateOffset: 0.8, balanceOffset: 0.2, taperOffset: 0.15, softnessOffset: 0.2,
	slopeOffset: 0.1, shareOffset: 0.04, decayOffset: 0.8,
	skewOffset: 0.1, sizeOffset: 0.15, deviationOffset: 0.12, outlierOffset: 0.15,
}

// Tune fits a guide to the instance within the given work, and returns it with
// the best of the passes that this took. It can go on from a guide that it
// returned before. The published guides have nothing to fit.
func (b *Beam) Tune(ctx context.Context, guide Guide, work int64) (Guide, Pass) {
	var best Pass
	passes := work / b.Cost(1)
	width := max(leastWidth, passes/(population*mostGenerations))
	trials := make([]trial, population)
	for left := passes / width / population; left > 0 && guide.idle == 0; left-- {
		// Single precision drops the last digits, in which processors differ.
		seed := math.Float32bits(float32(guide.offsets[estimateOffset]))
		random := rand.New(rand.NewPCG(uint64(guide.generations), uint64(seed)))
		for k := range trials {
			t, tried := &trials[k], guide
			for i := range t.step {
				t.step[i] = stepSize[i] * random.NormFloat64()
				if k%2 == 1 {
					t.step[i] = -trials[k-1].step[i]
				}
				tried.offsets[i] += t.step[i]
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
		guide.recombine(trials)
	}
	return guide, best
}

type trial struct {
	step     offsets
	makespan int64
}

// recombine moves the guide towards the better half of the trials, by less and less.
func (g *Guide) recombine(trials []trial) {
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(a.makespan, b.makespan) })
	rate := 1 / math.Sqrt(1+float64(g.generations)/3)
	for i := range g.offsets {
		var step float64
		for rank, weight := range []float64{0.5, 0.3, 0.15, 0.05} {
			step += weight * trials[rank].step[i]
		}
		// How much the lower bound is worth differs widely between instances.
		if i != estimateOffset {
			step -= shrinkage * g.offsets[i]
		}
		g.offsets[i] += rate * step
	}
	g.generations++
}

// Vary returns a guide near g, by about so many times the steps that Tune tries.
// Beams under such guides are nearly as good as each other, but end in
// different sequences.
func (g Guide) Vary(r *rand.Rand, amount float64) Guide {
	// A uniform draw from -spread to spread has the standard deviation spread/√3.
	const spread, deviation = 1000, 577
	for i := range g.offsets {
		draw := float64(r.IntN(2*spread+1) - spread)
		// The conversion forbids a fused multiply-add, which rounds differently.
		g.offsets[i] += float64(amount * stepSize[i] * draw / deviation)
	}
	return g
}
