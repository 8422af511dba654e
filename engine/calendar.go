package engine

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"flowshop/engine/internal/timing"
)

const (
	day           = 24 * 60 * 60
	week          = 7 * day
	calendarYears = 1000
)

// Shift is a stretch of work that recurs weekly. From and To count from the
// midnight that starts Day, so a night shift has To beyond 24 hours.
type Shift struct {
	Day      time.Weekday
	From, To time.Duration
}

// Calendar maps working time to the wall clock. It knows no time zones or
// daylight saving: it reads the clock face of the times it is given and
// returns times in UTC. It never changes.
type Calendar struct {
	start    int64         // all times are seconds since 1970 on the wall clock
	weekly   []timing.Span // within a week that starts on Thursday, as 1970 did
	holidays []timing.Span // the shifts that holidays cancel
	perWeek  int64
	hours    *timing.Hours
	origin   int64 // working seconds before start
}

// NewCalendar returns the calendar of a plan that begins at start. No shifts
// means work around the clock. A holiday cancels the shifts of its day, a
// night shift's morning included.
func NewCalendar(start time.Time, shifts []Shift, holidays []time.Time) (*Calendar, error) {
	if len(shifts) == 0 {
		for d := range time.Weekday(7) {
			shifts = append(shifts, Shift{Day: d, To: 24 * time.Hour})
		}
	}
	var weekly []timing.Span
	for _, s := range shifts {
		hours := s.on(0)
		if s.Day < 0 || s.Day > 6 || hours.From < 0 || hours.To < hours.From || hours.To > 2*day {
			return nil, fmt.Errorf("a shift on %s runs from %s to %s, which is not within two days", s.Day, s.From, s.To)
		}
		hours = s.on(int64(s.Day+7-time.Thursday) % 7 * day)
		weekly = append(weekly,
			timing.Span{From: min(hours.From, week), To: min(hours.To, week)},
			timing.Span{From: max(hours.From-week, 0), To: max(hours.To-week, 0)})
	}
	c := &Calendar{start: wallSeconds(start), weekly: timing.Merge(weekly), holidays: cancelled(shifts, holidays)}
	c.perWeek = timing.Overlap(c.weekly, timing.Span{To: week})
	if c.perWeek == 0 {
		return nil, errors.New("the calendar has no working hours")
	}
	c.hours = timing.NewHours(week, 0, c.weekly, c.holidays)
	c.origin = c.hours.Worked(c.start)
	return c, nil
}

// on returns the shift in seconds, for the day that starts at midnight.
func (s Shift) on(midnight int64) timing.Span {
	return timing.Span{From: midnight + int64(s.From/time.Second), To: midnight + int64(s.To/time.Second)}
}

// cancelled returns the working time that holidays take away. Where a shift of
// the day before or after overlaps a holiday's, that shift is still worked.
func cancelled(shifts []Shift, holidays []time.Time) []timing.Span {
	isHoliday := map[int64]bool{} // by midnight
	for _, h := range holidays {
		isHoliday[timing.FloorDiv(wallSeconds(h), day)*day] = true
	}
	shiftsOf := func(midnight int64) (spans []timing.Span) {
		for _, s := range shifts {
			if s.Day == wallClock(midnight).Weekday() {
				spans = append(spans, s.on(midnight))
			}
		}
		return spans
	}
	var lost []timing.Span
	for midnight := range isHoliday {
		var worked []timing.Span
		for _, neighbour := range []int64{midnight - day, midnight + day} {
			if !isHoliday[neighbour] {
				worked = append(worked, shiftsOf(neighbour)...)
			}
		}
		for _, shift := range shiftsOf(midnight) {
			lost = append(lost, timing.Without(shift, worked)...)
		}
	}
	return timing.Merge(lost)
}

// Start returns the moment at which the plan begins.
func (c *Calendar) Start() time.Time { return wallClock(c.start) }

// Worked returns the working seconds from the start to t, negative if t is earlier.
func (c *Calendar) Worked(t time.Time) int64 { return c.hours.Worked(wallSeconds(t)) - c.origin }

// StartAt returns the last moment at which so many seconds have been worked.
func (c *Calendar) StartAt(worked int64) time.Time {
	return wallClock(c.hours.Begin(c.origin + worked))
}

// EndAt returns the first moment at which so many seconds have been worked.
// For zero it is the first working moment of the plan.
func (c *Calendar) EndAt(worked int64) time.Time {
	if worked == 0 {
		return c.StartAt(0)
	}
	return wallClock(c.hours.Reach(c.origin + worked))
}

// Periods yields the start and end of each unbroken stretch of work between
// from and to, cut to fit.
func (c *Calendar) Periods(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(time.Time, time.Time) bool) {
		for open := range c.hours.Open(timing.Span{From: wallSeconds(from), To: wallSeconds(to)}) {
			if !yield(wallClock(open.From), wallClock(open.To)) {
				return
			}
		}
	}
}

// Grain returns the longest time, in seconds, that divides a day, the start and
// the limits of every shift. On the clock it must be a whole number of ticks.
func (c *Calendar) Grain() int64 {
	grain := gcd(day, c.start)
	for _, s := range slices.Concat(c.weekly, c.holidays) {
		grain = gcd(gcd(grain, s.From), s.To)
	}
	return grain
}

// reaches reports whether so many working seconds fit the years that a plan may span.
func (c *Calendar) reaches(seconds float64) bool {
	return seconds/float64(c.perWeek) < calendarYears*52
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func wallSeconds(t time.Time) int64 {
	_, offset := t.Zone()
	return t.Unix() + int64(offset)
}

func wallClock(seconds int64) time.Time { return time.Unix(seconds, 0).UTC() }
