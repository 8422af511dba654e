package experiment

import (
	"math"
	"time"

	"flowshop/engine"
)

// pace foretells how long one method's remaining runs will take.
type pace map[class]*batch

// batch is a method's runs on instances of one size.
type batch struct {
	done, left int
	seconds    float64 // of those done
	limit      float64 // of each; 0 if there is none
	search     bool    // it has no end of its own, so it takes about its limit
}

func (p pace) of(in *engine.Instance) *batch {
	size := class{in.NumJobs(), in.NumMachines()}
	if p[size] == nil {
		p[size] = &batch{}
	}
	return p[size]
}

func (p pace) expect(m engine.Method, in *engine.Instance, run engine.Run) {
	b := p.of(in)
	b.left, b.limit = b.left+1, m.Limit(in, run).Seconds()
	b.search = b.limit > 0 && m.DefaultTime != nil
}

func (p pace) finish(in *engine.Instance, seconds float64) {
	b := p.of(in)
	b.done, b.left, b.seconds = b.done+1, b.left-1, b.seconds+seconds
}

// work is the logarithm of the steps that NEH takes on a size.
func (c class) work() float64 {
	return math.Log(float64(c.jobs) * float64(c.jobs) * float64(c.machines))
}

// left returns the processor time still needed. Sizes not yet seen follow a
// power of their work, as methods range from a sort to the fourth power of the jobs.
func (p pace) left() time.Duration {
	const tick, nehStep = 1e-6, 2e-9 // seconds
	type point struct{ work, time float64 }
	var seen []point
	largest := point{0, math.Log(nehStep)}
	for size, b := range p {
		if b.done > 0 {
			at := point{size.work(), math.Log(max(b.seconds/float64(b.done), tick))}
			seen = append(seen, at)
			if at.work >= largest.work {
				largest = at
			}
		}
	}
	power := 1.0
	if len(seen) > 1 {
		fitted := slope(seen, func(p point) (x, y float64) { return p.work, p.time })
		if !math.IsNaN(fitted) {
			power = min(max(fitted, 0.5), 2)
		}
	}
	var seconds float64
	for size, b := range p {
		each := math.Exp(largest.time + power*(size.work()-largest.work))
		switch {
		case b.done > 0:
			each = b.seconds / float64(b.done)
		case b.search || (b.limit > 0 && each > b.limit):
			each = b.limit
		}
		seconds += each * float64(b.left)
	}
	const year = 365 * 24 * 3600 // far below what a Duration can hold, even summed over the methods
	return time.Duration(min(seconds, year) * float64(time.Second))
}
