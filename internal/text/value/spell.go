package value

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
)

// FormatTime writes so many units as a draft holds a time. One that has no short
// decimal, such as a third of a minute, is written in seconds.
func FormatTime(units float64, unit engine.Unit) string {
	decimal := func(v float64) string { return strconv.FormatFloat(math.Round(v*1e6)/1e6, 'f', -1, 64) }
	short := math.Abs(units*1000-math.Round(units*1000)) < 1e-6
	if short || unit.Seconds() == 0 {
		return decimal(units)
	}
	return decimal(math.Round(units*float64(unit.Seconds())*1000)/1000) + " s"
}

// FormatShifts writes shifts as [Shifts] reads them, with like days gathered: "Mon-Fri 08:00-16:00; Sat 08:00-12:00".
func FormatShifts(shifts []engine.Shift) string {
	var spans [7][]string // from Monday
	for _, s := range shifts {
		day := (s.Day + 6) % 7
		from, to := s.From%(24*time.Hour), s.To
		if to > 24*time.Hour {
			to -= 24 * time.Hour
		}
		spans[day] = append(spans[day], hourAndMinute(from)+"-"+hourAndMinute(to))
	}
	name := func(day int) string { return time.Weekday((day + 1) % 7).String()[:3] }
	var parts []string
	for first := 0; first < len(spans); {
		last := first
		for last+1 < len(spans) && slices.Equal(spans[last+1], spans[first]) {
			last++
		}
		days := name(first)
		if last > first {
			days += "-" + name(last)
		}
		if len(spans[first]) > 0 {
			parts = append(parts, days+" "+strings.Join(spans[first], ","))
		}
		first = last + 1
	}
	return strings.Join(parts, "; ")
}

func hourAndMinute(t time.Duration) string {
	return fmt.Sprintf("%02d:%02d", t/time.Hour, t%time.Hour/time.Minute)
}

// Same reports whether two spellings, such as 2 h and 120, mean the same time or date.
func Same(a, b string, unit engine.Unit) bool {
	if a == b || a == "" || b == "" {
		return a == b
	}
	x, errX := Duration(a, unit)
	y, errY := Duration(b, unit)
	if errX == nil && errY == nil {
		return x.Float() == y.Float()
	}
	first, timedFirst, errX := Moment(a)
	second, timedSecond, errY := Moment(b)
	return errX == nil && errY == nil && first.Equal(second) && timedFirst == timedSecond
}
