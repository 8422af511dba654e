package display_test

import (
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/internal/text/display"
)

func TestTheDifferenceBetweenPlansOfDifferentData(t *testing.T) {
	// One job of twelve hours starts on a Friday at 08:00, and is due after eight.
	plan := func(lastDay time.Weekday, scale engine.Scale, hour engine.Time, unattended bool) *engine.Schedule {
		var shifts []engine.Shift
		for d := time.Monday; d <= lastDay; d++ {
			shifts = append(shifts, engine.Shift{Day: d, From: 8 * time.Hour, To: 16 * time.Hour})
		}
		friday := time.Date(2027, 1, 8, 8, 0, 0, 0, time.UTC)
		in := testshop.Build(t, engine.Spec{
			Scale: scale, Calendar: testshop.Must[*engine.Calendar](t)(engine.NewCalendar(friday, shifts, nil)),
			Jobs:     []engine.Job{{Times: []engine.Time{12 * hour}, Due: 8 * hour, HasDue: true}},
			Machines: []engine.Machine{{Unattended: unattended}},
		})
		return testshop.Time(t, in, in.Listed())
	}
	hours, tenths := engine.Scale{Unit: engine.Hours}, engine.Scale{Unit: engine.Minutes, TicksPerUnit: 10}
	base := plan(time.Friday, hours, 1, false)
	for _, c := range []struct {
		figure display.Figure
		other  *engine.Schedule
		want   string
		sign   int
	}{
		{display.Finish, plan(time.Saturday, hours, 1, false), "−48 h", -1},
		{display.Finish, plan(time.Friday, tenths, 600, false), "same", 0},
		{display.Lateness, plan(time.Friday, tenths, 1200, false), "+4 h", 1},
		{display.Finish, plan(time.Friday, hours, 1, true), "−64 h", -1},
		{display.Lateness, plan(time.Friday, hours, 1, true), "–", 0},
	} {
		if got, sign := c.figure.Difference(base, c.other); got != c.want || sign != c.sign {
			t.Errorf("%s: got %q and %d, want %q and %d", c.figure.Name, got, sign, c.want, c.sign)
		}
	}
}
