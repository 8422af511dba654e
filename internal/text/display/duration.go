package display

import (
	"cmp"
	"math"
	"strings"

	"flowshop/engine"
)

// Lengths of time in milliseconds, the finest that is ever written.
const (
	second = 1000.0
	minute = 60 * second
	hour   = 60 * minute
)

// Duration writes t as a person would say it: "7.7 min", "7 h 20 min", "1,342 h".
// The longer it is, the more it is rounded. With no unit it is an exact, bare number.
// Hours are not gathered into days, which a reader would take for working days.
func Duration(s engine.Scale, t engine.Time) string { return duration(s, t, true) }

// Exact is like [Duration], but rounds to no more than a thousandth of a minute.
func Exact(s engine.Scale, t engine.Time) string { return duration(s, t, false) }

func duration(s engine.Scale, t engine.Time, rounded bool) string {
	switch {
	case s.Unit == engine.NoUnit:
		return Amount(s, t)
	case t < 0:
		return "-" + duration(s, -t, rounded)
	case s.Unit == engine.Days:
		return inDays(s, t, rounded)
	}
	length := s.Units(t) * float64(s.Unit.Seconds()) * second
	smallest := minute
	if s.Unit == engine.Seconds {
		smallest = second
	}
	step := smallest / 1000
	if rounded {
		step = spokenStep(length, smallest)
	}
	// Rounding comes first, so that no part rounds up to 60.
	return cmp.Or(inParts(math.Round(length/step)*step, smallest), "0 "+string(s.Unit))
}

// spokenStep returns what a length is rounded to. The error stays under one percent.
func spokenStep(length, smallest float64) float64 {
	switch {
	case length >= 100*hour:
		return hour
	case length >= hour:
		return minute
	case length >= 60*smallest:
		return smallest
	case length >= 10*smallest:
		return smallest / 10
	case length >= smallest:
		return smallest / 100
	default:
		return smallest / 1000
	}
}

// inParts writes hours, minutes and seconds down to the smallest, which takes the decimals.
func inParts(length, smallest float64) string {
	var parts []string
	for _, unit := range []struct {
		size float64
		name string
	}{{hour, " h"}, {minute, " min"}, {second, " s"}} {
		count := math.Floor(length / unit.size)
		if unit.size == smallest {
			count = length / unit.size
		}
		if count > 0 {
			parts = append(parts, Number(count, 3)+unit.name)
		}
		if unit.size == smallest {
			break
		}
		length -= count * unit.size
	}
	return strings.Join(parts, " ")
}

func inDays(s engine.Scale, t engine.Time, rounded bool) string {
	days, decimals := s.Units(t), Decimals(s)
	switch {
	case rounded && days >= 100:
		decimals = 0
	case rounded && days >= 10:
		decimals = 1
	case rounded && days >= 1:
		decimals = 2
	}
	number := Number(days, decimals)
	if number == "1" {
		return "1 day"
	}
	return number + " days"
}
