package gantt

import (
	"math"
	"time"

	"flowshop/engine"
)

// Stretch is a part of the axis, with the clock times of its ends.
type Stretch struct {
	From, To   float64
	Begin, End time.Time
}

// Days returns the days of the plans that the axis shows, or nil without a calendar.
func (s *Scene) Days() []Stretch {
	return s.divide(func(begin time.Time) time.Time { return begin.Truncate(day).Add(day) })
}

// Shifts is like Days for unbroken stretches of work. A break of up to an hour
// does not end one, and a long one is divided into parts of about eight hours.
func (s *Scene) Shifts() []Stretch {
	const usual, longest = 8 * time.Hour, 12 * time.Hour
	return s.divide(func(begin time.Time) time.Time {
		end := begin
		for from, to := range s.timeline.hours.Periods(begin, begin.Add(day)) {
			if from.Sub(end) > time.Hour {
				break
			}
			end = to
		}
		if length := end.Sub(begin); length > longest {
			return begin.Add((length / time.Duration(math.Round(float64(length)/float64(usual)))).Round(time.Minute))
		}
		return end
	})
}

// divide cuts the axis wherever endOf says that a stretch ends.
func (s *Scene) divide(endOf func(begin time.Time) time.Time) (stretches []Stretch) {
	t := s.timeline
	if t.hours == nil {
		return nil
	}
	finish := s.finish()
	for from := s.Start(); from < finish && len(stretches) < int(farthest/time.Hour); {
		begin := t.startAt(from)
		to := t.place(endOf(begin))
		stretches = append(stretches, Stretch{from, to, begin, t.endAt(to)})
		from = to
	}
	return stretches
}

// Step brings into view the stretch that lies so many after the one in view,
// and returns it. From a wider view it goes to the first one that shows, or to
// that of now.
func (s *Scene) Step(stretches []Stretch, by int) Stretch {
	here := s.From + (s.To-s.From)/1000
	if now, ok := s.panels[0].now(); ok && s.Fits() {
		here = now
	}
	k := 0
	for k < len(stretches)-1 && stretches[k].To <= here {
		k++
	}
	if math.Abs(s.To-stretches[k].To) <= (stretches[k].To-stretches[k].From)/100 || s.To < stretches[k].To {
		k = max(0, min(k+by, len(stretches)-1))
	}
	s.From, s.To = stretches[k].From, stretches[k].To
	return stretches[k]
}

// TimeOf returns the time in the first plan that lies at a place on the axis.
func (s *Scene) TimeOf(place float64) engine.Time {
	return engine.Time(math.Round(s.panels[0].time(place)))
}

// PlaceOf is the reverse of TimeOf.
func (s *Scene) PlaceOf(t engine.Time) float64 { return s.panels[0].start(t) }
