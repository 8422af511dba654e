package sequence

import (
	"math"
	"slices"
)

// criticality estimates each machine's share in the cost of a delay. It starts
// from the machine's load and its place in the line, and learns from the orders
// that it is shown. On a line with a bottleneck, idle time elsewhere costs little.
type criticality struct {
	p      *Problem
	loads  []float64 // as parts of the greatest
	byLoad []float64 // their part in the shares
	// By jobs left and machine, as running totals over the jobs left: the share of
	// the late jobs' weight whose critical path ran there.
	seen []float64
}

func (p *Problem) newCriticality() *criticality {
	c := &criticality{p: p, loads: slices.Repeat([]float64{1}, p.m), byLoad: make([]float64, p.m)}
	c.seen = make([]float64, (len(p.free)+1)*p.m)
	for _, j := range p.free {
		for i, d := range p.jobs[j].times {
			c.loads[i] += float64(d)
		}
	}
	greatest := slices.Max(c.loads)
	for i := range c.loads {
		c.loads[i] /= greatest
	}
	return c
}

// learn takes in the whole order that e has loaded.
func (c *criticality) learn(e *Evaluator, k *Coefficients) {
	m := c.p.m
	running := make([]float64, m)
	for left := 1; left <= len(c.p.free); left++ {
		total := Time(1)
		for _, slope := range e.suffixes[left].slopes {
			total += slope
		}
		for i, slope := range e.suffixes[left].slopes {
			running[i] += float64(slope) / float64(total)
			c.seen[left*m+i] += running[i]
		}
	}
	for i, load := range c.loads {
		c.byLoad[i] = math.Pow(load, k[loadPower])
	}
}

// shares fills in the machines' shares where so many jobs are left. It goes by
// what it has seen within reach positions of there.
func (c *criticality) shares(shares []float64, left, reach int, k *Coefficients) {
	n, m := len(c.p.free), c.p.m
	early := float64(left) / float64(n)
	from, to := c.seen[max(left-reach, 0)*m:][:m], c.seen[min(left+reach, n)*m:][:m]
	var expected, seen float64
	for i := range shares {
		forward := 1 - float64(2*i+1)/float64(m) // from 1 at the first machine to -1 at the last
		shape := 1 + (k[tilt]+k[tiltEarly]*early)*forward + k[bowl]*(3*forward*forward-1)
		shares[i] = max(shape, 0.01) * c.byLoad[i]
		expected += shares[i]
		seen += to[i] - from[i]
	}
	for i := range shares {
		shares[i] /= expected
		if seen > 0 {
			shares[i] = interpolate(shares[i], (to[i]-from[i])/seen, clamp01(k[trust]))
		}
	}
}
