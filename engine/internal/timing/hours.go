package timing

import (
	"iter"
	"math"
)

// Never is later than any moment of a plan, and leaves room to add a time to it.
const Never = math.MaxInt64 / 2

// Hours is a weekly pattern of work with exceptions, such as holidays and
// downtime. It never changes. A nil *Hours is always open.
//
// Two maps lie behind it. The first takes a moment to regular time, which
// counts the pattern alone. The second leaves the exceptions out of that.
type Hours struct {
	week, offset int64    // moment 0 lies offset into a week
	pattern      measured // within a week
	exceptions   measured // in regular time
	exceptionAt  []int64  // the working time at which each exception falls
}

// NewHours returns the hours that repeat pattern every week, less the closed
// spans. The pattern lies within one week and must not be empty.
func NewHours(week, offset int64, pattern, closed []Span) *Hours {
	h := &Hours{week: week, offset: offset, pattern: measure(pattern)}
	regular := make([]Span, len(closed))
	for k, s := range closed {
		regular[k] = Span{h.regular(s.From), h.regular(s.To)}
	}
	h.exceptions = measure(regular)
	for k, s := range h.exceptions.spans {
		h.exceptionAt = append(h.exceptionAt, s.From-h.exceptions.sums[k])
	}
	return h
}

// AlwaysExcept returns the hours that are open but for the closed spans.
func AlwaysExcept(closed []Span) *Hours {
	if len(closed) == 0 {
		return nil
	}
	const longWeek = 1 << 60 // so that no plan meets the seam between two weeks
	return NewHours(longWeek, longWeek/2, []Span{{0, longWeek}}, closed)
}

func (h *Hours) regular(t int64) int64 {
	weeks := FloorDiv(t+h.offset, h.week)
	return weeks*h.pattern.total() + h.pattern.before(t+h.offset-weeks*h.week)
}

// Worked returns the working time up to t. Only differences of it mean anything.
func (h *Hours) Worked(t int64) int64 {
	if h == nil {
		return t
	}
	regular := h.regular(t)
	return regular - h.exceptions.before(regular)
}

// from returns a stretch of unbroken work that begins at a working time.
func (h *Hours) from(worked int64) Span {
	if h == nil {
		return Span{worked, Never}
	}
	passed := countUpTo(h.exceptionAt, worked)
	regular := worked + h.exceptions.sums[passed]
	weeks := FloorDiv(regular, h.pattern.total())
	rest := regular - weeks*h.pattern.total()
	k := countUpTo(h.pattern.sums, rest) - 1
	begin := weeks*h.week - h.offset + h.pattern.spans[k].From + rest - h.pattern.sums[k]
	length := h.pattern.sums[k+1] - rest
	if passed < len(h.exceptionAt) {
		length = min(length, h.exceptionAt[passed]-worked)
	}
	return Span{begin, begin + length}
}

// Begin returns the last moment at which the working time is worked.
func (h *Hours) Begin(worked int64) int64 { return h.from(worked).From }

// Reach returns the first moment at which the working time is worked.
func (h *Hours) Reach(worked int64) int64 { return h.Begin(worked-1) + 1 }

// Next returns the first open moment from t on.
func (h *Hours) Next(t int64) int64 { return h.Begin(h.Worked(t)) }

// After returns when work ends that may begin at t.
func (h *Hours) After(t, work int64) int64 {
	if work == 0 {
		return t
	}
	return h.Reach(h.Worked(t) + work)
}

// Before returns the last moment at which work can begin and still end by t.
func (h *Hours) Before(t, work int64) int64 {
	if work == 0 {
		return t
	}
	return h.Begin(h.Worked(t) - work)
}

// Between returns the working time from one moment to another.
func (h *Hours) Between(from, to int64) int64 { return h.Worked(to) - h.Worked(from) }

// Open yields each unbroken stretch of work within a span, cut to fit.
func (h *Hours) Open(within Span) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		next := h.from(h.Worked(within.From))
		for next.From < within.To {
			open := next
			for next.From <= open.To && open.To < within.To { // work may go on into the next week
				next = h.from(h.Worked(open.To))
				if next.From == open.To {
					open.To = next.To
				}
			}
			if !yield(Span{open.From, min(open.To, within.To)}) || open.To >= within.To {
				return
			}
		}
	}
}

// cursor answers as its Hours do, and remembers the last stretch of work that
// it met: most operations lie in the same stretch as the one before.
type cursor struct {
	hours *Hours
	open  Span
}

func newCursor(h *Hours) cursor {
	if h == nil {
		return cursor{open: Span{-Never, math.MaxInt64}}
	}
	return cursor{hours: h}
}

func (c *cursor) next(t int64) int64 {
	if t >= c.open.From && t < c.open.To {
		return t
	}
	return c.seek(t, 0)
}

func (c *cursor) after(t, work int64) int64 {
	if t >= c.open.From && t+work <= c.open.To {
		return t + work
	}
	return c.seekEnd(t, work)
}

// seek moves to the stretch that goes on after so much work from t.
func (c *cursor) seek(t, work int64) int64 {
	c.open = c.hours.from(c.hours.Worked(t) + work)
	return c.open.From
}

func (c *cursor) seekEnd(t, work int64) int64 {
	if work == 0 {
		return t
	}
	return c.seek(t, work-1) + 1
}
