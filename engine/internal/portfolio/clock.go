package portfolio

import (
	"context"
	"math"
	"time"
)

// What work takes on one fast core with AVX-512.
const (
	iterationTime = 25 * time.Microsecond
	greedyPace    = 1.6  // nanoseconds for a unit of greedy.Search.Work
	beamPace      = 0.11 // for a unit of a beam's work
	proofPace     = 0.05 // for a unit of a proof's
)

// clock tells one thread how much of its run is gone. A run that is limited by
// iterations goes by the work counted, at a fixed pace, and so takes the same
// course on every processor.
type clock struct {
	began   time.Time // zero if it goes by work
	counted time.Duration
	length  time.Duration
}

func newClock(ctx context.Context, iterations int64) clock {
	const endless = math.MaxInt64 / 16
	if iterations > 0 {
		return clock{length: time.Duration(min(iterations, endless/int64(iterationTime))) * iterationTime}
	}
	c := clock{began: time.Now(), length: endless}
	if deadline, ok := ctx.Deadline(); ok {
		c.length = deadline.Sub(c.began)
	}
	return c
}

func (c *clock) now() time.Duration {
	if c.began.IsZero() {
		return c.counted
	}
	return time.Since(c.began)
}

// count records work that is worth so many nanoseconds a unit.
func (c *clock) count(work int64, pace float64) {
	c.counted += 1 + time.Duration(float64(work)*pace)
}

// part returns the time at which a share of what is left until end has gone.
func (c *clock) part(share float64, end time.Duration) time.Duration {
	now := c.now()
	return now + time.Duration(share*float64(end-now))
}

// gauge learns how fast a search goes from all that it has done, so that a
// moment without the processor does not mislead it for long.
type gauge struct {
	nominal float64 // nanoseconds for a unit of work, for a clock that goes by work
	work    float64
	time    time.Duration
}

func newGauge(nominal float64) gauge {
	const trust = time.Millisecond
	return gauge{nominal, float64(trust) / nominal, trust}
}

// record puts on the clock and the gauge the work done since began.
func (g *gauge) record(c *clock, work int64, began time.Duration) {
	c.count(work, g.nominal)
	g.work += float64(work)
	g.time += c.now() - began
}

// within returns the work that fits in a time.
func (g *gauge) within(time time.Duration) int64 {
	return int64(min(g.work*float64(max(time, 0))/float64(g.time), math.MaxInt64/16))
}
