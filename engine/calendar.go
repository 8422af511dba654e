package engine

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"sort"
	"time"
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
	start    int64 // all times are seconds since 1970 on the wall clock
	weekly   spans // within a week that starts on Thursday, as 1970 did
	holidays spans // the shifts that holidays cancel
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
	c := &Calendar{start: wallSeconds(start)}
	var weekly, cancelled []span
	for _, s := range shifts {
		from, to := int64(s.From/time.Second), int64(s.To/time.Second)
		if s.Day < 0 || s.Day > 6 || from < 0 || to < from || to > 2*day {
			return nil, fmt.Errorf("a shift on %s runs from %s to %s, which is not within two days", s.Day, s.From, s.To)
		}
		midnight := int64(s.Day+7-time.Thursday) % 7 * day
		weekly = append(weekly,
			span{min(midnight+from, week), min(midnight+to, week)},
			span{max(midnight+from-week, 0), max(midnight+to-week, 0)})
		for _, h := range holidays {
			if h.Weekday() == s.Day {
				midnight := floorDiv(wallSeconds(h), day) * day
				cancelled = append(cancelled, span{midnight + from, midnight + to})
			}
		}
	}
	c.weekly, c.holidays = merge(weekly), merge(cancelled)
	if c.weekly.before(week) == 0 {
		return nil, errors.New("the calendar has no working hours")
	}
	c.origin = c.worked(c.start)
	return c, nil
}

// Start returns the moment at which the plan begins.
func (c *Calendar) Start() time.Time { return wallClock(c.start) }

// Worked returns the working seconds from the start to t, negative if t is earlier.
func (c *Calendar) Worked(t time.Time) int64 { return c.worked(wallSeconds(t)) }

// StartAt returns the last moment at which so many seconds have been worked.
func (c *Calendar) StartAt(worked int64) time.Time { return wallClock(c.reach(worked+1) - 1) }

// EndAt returns the first moment at which so many seconds have been worked.
// For zero it is the first working moment of the plan.
func (c *Calendar) EndAt(worked int64) time.Time {
	if worked == 0 {
		return c.StartAt(0)
	}
	return wallClock(c.reach(worked))
}

// Periods yields the start and end of each unbroken stretch of work between
// from and to, cut to fit.
func (c *Calendar) Periods(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(time.Time, time.Time) bool) {
		last := wallSeconds(to)
		for worked := c.Worked(from); ; {
			begin := c.reach(worked+1) - 1
			if begin >= last {
				return
			}
			length := int64(sort.Search(int(last-begin), func(d int) bool {
				return c.worked(begin+int64(d)+1) <= worked+int64(d)
			}))
			if !yield(wallClock(begin), wallClock(begin+length)) {
				return
			}
			worked += length
		}
	}
}

func (c *Calendar) worked(t int64) int64 {
	weeks := floorDiv(t, week)
	return weeks*c.weekly.before(week) + c.weekly.before(t-weeks*week) - c.holidays.before(t) - c.origin
}

// reach returns the first second at which worked is reached.
func (c *Calendar) reach(worked int64) int64 {
	perWeek := c.weekly.before(week)
	guess := c.start + worked/perWeek*week
	slack := (c.holidays.before(1<<62)/perWeek + 3) * week
	return guess - slack + int64(sort.Search(int(2*slack), func(d int) bool {
		return c.worked(guess-slack+int64(d)) >= worked
	}))
}

func (c *Calendar) reaches(seconds float64) bool {
	return seconds/float64(c.weekly.before(week)) < calendarYears*52
}

type span struct{ from, to int64 }

// spans are sorted and disjoint; sums[k] is the length of those before k.
type spans struct {
	list []span
	sums []int64
}

func merge(list []span) spans {
	slices.SortFunc(list, func(a, b span) int { return cmp.Compare(a.from, b.from) })
	s := spans{sums: []int64{0}}
	for _, next := range list {
		if k := len(s.list) - 1; k >= 0 && next.from <= s.list[k].to {
			s.list[k].to = max(s.list[k].to, next.to)
		} else {
			s.list = append(s.list, next)
		}
	}
	for k, one := range s.list {
		s.sums = append(s.sums, s.sums[k]+one.to-one.from)
	}
	return s
}

// before returns how much of the spans lies before t.
func (s spans) before(t int64) int64 {
	k := sort.Search(len(s.list), func(k int) bool { return s.list[k].to > t })
	if k == len(s.list) {
		return s.sums[k]
	}
	return s.sums[k] + max(0, t-s.list[k].from)
}

func wallSeconds(t time.Time) int64 {
	_, offset := t.Zone()
	return t.Unix() + int64(offset)
}

func wallClock(seconds int64) time.Time { return time.Unix(seconds, 0).UTC() }

func floorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
