package engine

import (
	"fmt"
	"math"

	"flowshop/engine/internal/timing"
)

// Time is a duration, or a moment counted from the start of the plan, in
// ticks. Whole numbers keep sums exact. With a calendar it is working time,
// unless the line is on the clock: see [Spec.OnClock].
type Time int64

// Unit is the unit in which an instance's times are written.
type Unit string

// The units. NoUnit suits benchmarks, whose times are bare numbers.
const (
	NoUnit  Unit = ""
	Seconds Unit = "s"
	Minutes Unit = "min"
	Hours   Unit = "h"
	Days    Unit = "day" // 24 hours, also of a calendar's working time
)

// Seconds returns the length of the unit, or 0 if it has none.
func (u Unit) Seconds() int64 {
	switch u {
	case Seconds:
		return 1
	case Minutes:
		return 60
	case Hours:
		return 3600
	case Days:
		return 86400
	default:
		return 0
	}
}

// Scale ties ticks to a unit: with 10 ticks per minute, 77 is 7.7 minutes.
type Scale struct {
	Unit         Unit
	TicksPerUnit int64 // 0 means 1
}

// Units converts t for display.
func (s Scale) Units(t Time) float64 {
	return float64(t) / float64(max(s.TicksPerUnit, 1))
}

func (s Scale) seconds(t Time) int64 {
	return int64(math.Round(s.Units(t) * float64(s.Unit.Seconds())))
}

func (s Scale) check() error {
	if s.Unit != NoUnit && s.Unit.Seconds() == 0 {
		return fmt.Errorf("unknown unit %q: use s, min, h or day", s.Unit)
	}
	if s.TicksPerUnit < 0 {
		return fmt.Errorf("ticks per unit is negative: %d", s.TicksPerUnit)
	}
	return nil
}

// Span is the time from From up to, but not including, To.
type Span struct{ From, To Time }

func (s Span) ticks() timing.Span { return timing.Span{From: int64(s.From), To: int64(s.To)} }

func spanOf(s timing.Span) Span { return Span{Time(s.From), Time(s.To)} }

func spansOf(list []timing.Span) (spans []Span) {
	for _, s := range list {
		spans = append(spans, spanOf(s))
	}
	return spans
}
