// Package budget tells a search how much of its run is gone.
//
// A run is limited by time, by steps, or by both. Where steps are counted, a
// search plans by them and not by the clock, and so takes the same course on
// every processor.
package budget

import (
	"context"
	"math"
	"time"
)

// Budget is the run of one goroutine, or a part of it.
type Budget struct {
	ctx    context.Context
	began  time.Time
	length time.Duration // 0 for no limit of time
	steps  int64         // 0 for no limit of steps
	taken  int64
}

// New returns a budget that ends with ctx, or after so many steps if that is
// not zero.
func New(ctx context.Context, steps int64) *Budget {
	b := &Budget{ctx: ctx, began: time.Now(), steps: steps}
	if deadline, ok := ctx.Deadline(); ok {
		b.length = max(deadline.Sub(b.began), 1)
	}
	return b
}

// Share returns a new budget of so many steps (0 for any number), which also
// ends after a part of the time that is left until the deadline.
func (b *Budget) Share(part float64, steps int64) *Budget {
	share := New(b.ctx, steps)
	if share.length > 0 {
		share.length = max(time.Duration(part*float64(share.length)), 1)
	}
	return share
}

// Context returns the context of the whole run.
func (b *Budget) Context() context.Context { return b.ctx }

// Steps returns the limit of steps, or 0 if there is none.
func (b *Budget) Steps() int64 { return b.steps }

// Take counts steps, and reports whether the budget had any left.
func (b *Budget) Take(steps int64) bool {
	if b.steps > 0 && b.taken >= b.steps || b.Expired() {
		return false
	}
	b.taken += steps
	return true
}

// Cancelled reports whether the whole run has ended. It does not read the
// clock, so it is cheap enough for an inner loop.
func (b *Budget) Cancelled() bool { return b.ctx.Err() != nil }

// Expired reports whether the run has ended or this budget's time is up,
// whatever steps are left.
func (b *Budget) Expired() bool {
	return b.Cancelled() || b.length > 0 && time.Since(b.began) >= b.length
}

// Used returns the part that is gone, from 0 to 1. Without any limit it starts
// again from 0 every million steps or so, so that a cooling search reheats.
func (b *Budget) Used() float64 {
	const cycle = 1 << 20
	switch {
	case b.steps > 0:
		return min(float64(b.taken)/float64(b.steps), 1)
	case b.length > 0:
		return min(float64(time.Since(b.began))/float64(b.length), 1)
	default:
		return float64(b.taken%cycle) / cycle
	}
}

// TimeLeft returns the time until the budget ends. It reports false if the
// budget goes by steps or has no end.
func (b *Budget) TimeLeft() (time.Duration, bool) {
	return b.length - time.Since(b.began), b.steps == 0 && b.length > 0
}

// endless stands for no limit. It leaves room to add to it and to multiply it a little.
const endless = math.MaxInt64 / 16

// NewPaced returns a budget for a search that divides its run among others, and
// so plans in time. If there are iterations, the run lasts each for every one
// of them, a step is a nanosecond, and time passes only by [Budget.Spend].
func NewPaced(ctx context.Context, iterations int64, each time.Duration) *Budget {
	return New(ctx, min(iterations, endless/int64(each))*int64(each))
}

// Spend records work, of which a unit nominally takes pace nanoseconds.
func (b *Budget) Spend(work int64, pace float64) {
	b.taken += 1 + int64(float64(work)*pace)
}

// Now returns the time that has passed in a paced budget.
func (b *Budget) Now() time.Duration {
	if b.steps > 0 {
		return time.Duration(b.taken)
	}
	return time.Since(b.began)
}

// End returns the value of [Budget.Now] at which a paced budget ends.
func (b *Budget) End() time.Duration {
	switch {
	case b.steps > 0:
		return time.Duration(b.steps)
	case b.length > 0:
		return b.length
	default:
		return endless
	}
}

// Part returns the moment at which a share of the time from now until end has passed.
func (b *Budget) Part(share float64, end time.Duration) time.Duration {
	now := b.Now()
	return now + time.Duration(share*float64(end-now))
}

// Until lends the time from now until end to a search that counts steps of its own,
// of which one nominally takes pace nanoseconds.
func (b *Budget) Until(end time.Duration, pace float64) *Budget {
	left := max(end-b.Now(), 1)
	if b.steps == 0 {
		return &Budget{ctx: b.ctx, began: time.Now(), length: left}
	}
	b.taken += int64(left)
	return New(b.ctx, max(int64(float64(left)/pace), 1))
}
