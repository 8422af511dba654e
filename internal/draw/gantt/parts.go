package gantt

import (
	"math"
	"time"
)

// ClockAt returns the clock time at a place on the axis, after any fold there.
// It is the zero time without a calendar.
func (s *Scene) ClockAt(place float64) time.Time {
	if s.timeline.hours == nil {
		return time.Time{}
	}
	return s.timeline.startAt(place)
}

// Parts cuts the axis into stretches of about a length, for pages. With a calendar
// they hold whole days, and only a day that is far too long for one is divided.
func (s *Scene) Parts(length float64) (parts []Stretch) {
	const crowded, tooCrowded = 1.3, 2 // times the length
	days := s.Days()
	if days == nil {
		return s.evenly(s.Start(), s.finish(), length)
	}
	open := false // The last part can take another day.
	for _, day := range days {
		last := len(parts) - 1
		switch {
		case open && day.To-parts[last].From <= crowded*length:
			parts[last].To, parts[last].End = day.To, day.End
		case day.To-day.From > tooCrowded*length:
			parts, open = append(parts, s.evenly(day.From, min(day.To, s.finish()), length)...), false
		default:
			parts, open = append(parts, day), true
		}
	}
	return parts
}

func (s *Scene) evenly(from, to, length float64) (parts []Stretch) {
	count := math.Ceil((to - from) / length)
	for n := 0.0; n < count; n++ {
		part := Stretch{From: from + (to-from)*n/count, To: from + (to-from)*(n+1)/count}
		if s.timeline.hours != nil {
			part.Begin, part.End = s.timeline.startAt(part.From), s.timeline.endAt(part.To)
		}
		parts = append(parts, part)
	}
	return parts
}
