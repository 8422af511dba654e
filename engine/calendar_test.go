package engine_test

import (
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

const (
	hour   = time.Hour
	layout = "2006-01-02 15:04"
)

func date(t *testing.T, text string) time.Time {
	return testshop.Must[time.Time](t)(time.Parse(layout[:len(text)], text))
}

func weekdays(from, to time.Duration) (shifts []engine.Shift) {
	for day := time.Monday; day <= time.Friday; day++ {
		shifts = append(shifts, engine.Shift{Day: day, From: from, To: to})
	}
	return shifts
}

func calendar(t *testing.T, start string, shifts []engine.Shift, holidays ...string) *engine.Calendar {
	var dates []time.Time
	for _, text := range holidays {
		dates = append(dates, date(t, text))
	}
	return testshop.Must[*engine.Calendar](t)(engine.NewCalendar(date(t, start), shifts, dates))
}

func TestWorkOnTheClock(t *testing.T) {
	days, nights := weekdays(8*hour, 16*hour), weekdays(20*hour, 28*hour)
	lunch := slices.Concat(weekdays(8*hour, 13*hour), weekdays(14*hour, 17*hour))
	for name, c := range map[string]struct { // 8 January 2027 is a Friday
		calendar  *engine.Calendar
		hours     engine.Time
		end, next string
	}{
		"weekend":         {calendar(t, "2027-01-08 08:00", days), 12, "Mon 11 12:00", "Mon 11 12:00"},
		"break":           {calendar(t, "2027-01-08 12:00", lunch), 2, "Fri 8 15:00", "Fri 8 15:00"},
		"night":           {calendar(t, "2027-01-08 20:00", nights), 6, "Sat 9 02:00", "Sat 9 02:00"},
		"end of shift":    {calendar(t, "2027-01-08 08:00", days), 8, "Fri 8 16:00", "Mon 11 08:00"},
		"start off hours": {calendar(t, "2027-01-09 03:00", days), 0, "Mon 11 08:00", "Mon 11 08:00"},
		"start at night":  {calendar(t, "2027-01-09 03:00", nights), 2, "Mon 11 21:00", "Mon 11 21:00"},
		"holiday": {
			calendar(t, "2027-01-08 08:00", days, "2027-01-11", "2027-01-11"), 12, "Tue 12 12:00", "Tue 12 12:00",
		},
		"holiday first": {calendar(t, "2027-01-08 09:00", days, "2027-01-08"), 1, "Mon 11 09:00", "Mon 11 09:00"},
		"holiday night": {calendar(t, "2027-01-06 20:00", nights, "2027-01-07"), 8, "Thu 7 04:00", "Fri 8 20:00"},
		"overlap": {
			calendar(t, "2027-01-08 08:00", slices.Concat(days, weekdays(12*hour, 18*hour))), 10, "Fri 8 18:00", "Mon 11 08:00",
		},
		"all hours":   {calendar(t, "2027-01-08 08:00", nil, "2027-01-09"), 24, "Sun 10 08:00", "Sun 10 08:00"},
		"leap day":    {calendar(t, "2028-02-28 08:00", days), 12, "Tue 29 12:00", "Tue 29 12:00"},
		"before 1970": {calendar(t, "1965-01-08 08:00", days), 12, "Mon 11 12:00", "Mon 11 12:00"},
	} {
		in := testshop.Build(
			t,
			engine.Spec{Jobs: jobs(row(c.hours)), Scale: engine.Scale{Unit: engine.Hours}, Calendar: c.calendar},
		)
		end, next := in.EndAt(c.hours).Format("Mon 2 15:04"), in.StartAt(c.hours).Format("Mon 2 15:04")
		if end != c.end || next != c.next {
			t.Errorf("%s: work ends %s and goes on %s, want %s and %s", name, end, next, c.end, c.next)
		}
	}
}

func TestCalendarReadsTheClockFace(t *testing.T) {
	start := time.Date(2027, 1, 8, 8, 0, 0, 0, time.FixedZone("far east", 13*3600))
	c := testshop.Must[*engine.Calendar](t)(engine.NewCalendar(start, weekdays(8*hour, 16*hour), []time.Time{start}))
	begins, works := c.Start().Format(layout), c.StartAt(0).Format(layout)
	if begins != "2027-01-08 08:00" || works != "2027-01-11 08:00" {
		t.Errorf("the plan begins %s and work %s", begins, works)
	}
}

func TestImpossibleCalendars(t *testing.T) {
	for want, shift := range map[string]engine.Shift{
		"no working hours":    {From: 8 * hour, To: 8 * hour},
		"not within two days": {From: 8 * hour, To: 7 * hour},
	} {
		_, err := engine.NewCalendar(time.Time{}, []engine.Shift{shift}, nil)
		wantError(t, err, want)
	}
}

func TestCalendarEqualsCountingHours(t *testing.T) {
	const days = 28
	sunday := date(t, "2027-01-03")
	at := func(h int) time.Time { return sunday.Add(time.Duration(h) * hour) }
	for seed := range 100 {
		r := testshop.Rand(seed)
		var shifts []engine.Shift
		for _, day := range r.Perm(7)[:1+r.IntN(7)] {
			from := time.Duration(10+r.IntN(14)) * hour // no two overlap
			shifts = append(
				shifts,
				engine.Shift{Day: time.Weekday(day), From: from, To: from + time.Duration(1+r.IntN(11))*hour},
			)
		}
		var holidays []time.Time
		works := make([]bool, 24*(days+2))
		for day := range days {
			k := slices.IndexFunc(shifts, func(s engine.Shift) bool { return int(s.Day) == day%7 })
			if r.IntN(4) == 0 {
				holidays = append(holidays, at(24*day))
			} else if k >= 0 {
				for h := shifts[k].From; h < shifts[k].To; h += hour {
					works[24*day+int(h/hour)] = true
				}
			}
		}
		first := 24 + r.IntN(100)
		c := testshop.Must[*engine.Calendar](t)(engine.NewCalendar(at(first), shifts, holidays))
		inPeriod := make([]bool, len(works))
		for from, to := range c.Periods(at(first), at(24*days)) {
			for h := from.Sub(sunday); h < to.Sub(sunday); h += hour {
				inPeriod[h/hour] = true
			}
		}
		var worked int64
		for h := first; h < 24*days; h++ {
			if c.Worked(at(h)) != worked || inPeriod[h] != works[h] {
				t.Fatalf("seed %d, %v: %d s worked, want %d; in a period is %t", seed, at(h), c.Worked(at(h)), worked, inPeriod[h])
			}
			if !works[h] {
				continue
			}
			if from, to := c.StartAt(worked), c.EndAt(worked+3600); !from.Equal(at(h)) || !to.Equal(at(h+1)) {
				t.Fatalf("seed %d: the hour from %v runs from %v to %v", seed, at(h), from, to)
			}
			worked += 3600
		}
	}
}
