package sequence

import (
	"context"
	"time"
)

// Budget tells a search how much of its run is gone. It goes by the clock only
// if the context has a deadline, so a run limited by steps repeats exactly.
type Budget struct {
	ctx          context.Context
	began        time.Time
	length       time.Duration // 0 for no limit
	steps, taken int64         // likewise
}

// NewBudget returns a budget that ends with ctx, or after so many steps if
// that is not zero.
func NewBudget(ctx context.Context, steps int64) *Budget {
	b := &Budget{ctx: ctx, began: time.Now(), steps: steps}
	if deadline, ok := ctx.Deadline(); ok {
		b.length = max(deadline.Sub(b.began), 1)
	}
	return b
}

// share returns a budget of so many steps, if b counts any, within a part of
// the time that b has left.
func (b *Budget) share(part float64, steps int64) *Budget {
	s := NewBudget(b.ctx, steps)
	if s.length > 0 {
		s.length = max(time.Duration(part*float64(s.length)), 1)
	}
	return s
}

// Take counts steps, and reports whether there were any left.
func (b *Budget) Take(steps int64) bool {
	if b.steps > 0 && b.taken >= b.steps || b.stopped() {
		return false
	}
	b.taken += steps
	return true
}

func (b *Budget) stopped() bool {
	return b.ctx.Err() != nil || b.length > 0 && time.Since(b.began) >= b.length
}

// Used returns the part that is gone, from 0 to 1. Without any limit it goes
// round and round.
func (b *Budget) Used() float64 {
	const round = 1 << 20
	switch {
	case b.steps > 0:
		return min(float64(b.taken)/float64(b.steps), 1)
	case b.length > 0:
		return min(float64(time.Since(b.began))/float64(b.length), 1)
	default:
		return float64(b.taken%round) / round
	}
}
