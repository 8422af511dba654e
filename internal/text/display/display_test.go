package display_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/internal/text/display"
)

func TestDurationsAreRoundedAsAPersonSaysThem(t *testing.T) {
	for _, c := range []struct {
		unit          engine.Unit
		ticks         int64
		t             engine.Time
		spoken, exact string
	}{
		{engine.NoUnit, 10, 443303, "44,330.3", "44,330.3"},
		{engine.NoUnit, 3, -1, "-0.3333", "-0.3333"},
		{engine.Minutes, 1, 440, "7 h 20 min", "7 h 20 min"},
		{engine.Minutes, 1, -60, "-1 h", "-1 h"},
		{engine.Minutes, 1, 0, "0 min", "0 min"},
		{engine.Minutes, 100, 775, "7.75 min", "7.75 min"},
		{engine.Minutes, 3, 100, "33.3 min", "33.333 min"},
		{engine.Minutes, 100, 5997, "1 h", "59.97 min"},
		{engine.Minutes, 10, 4402, "7 h 20 min", "7 h 20.2 min"},
		{engine.Minutes, 10, 805_432, "1,342 h", "1,342 h 23.2 min"},
		{engine.Seconds, 4, 14405, "1 h", "1 h 1.25 s"},
		{engine.Seconds, 4, 361, "1 min 30 s", "1 min 30.25 s"},
		{engine.Seconds, 1e6, 1, "0 s", "0 s"},
		{engine.Hours, 3, 4, "1 h 20 min", "1 h 20 min"},
		{engine.Hours, 1e6, 1_999_998, "2 h", "2 h"},
		{engine.Days, 2, 2, "1 day", "1 day"},
		{engine.Days, 8, 99, "12.4 days", "12.375 days"},
	} {
		scale := engine.Scale{Unit: c.unit, TicksPerUnit: c.ticks}
		spoken, exact := display.Duration(scale, c.t), display.Exact(scale, c.t)
		if spoken != c.spoken || exact != c.exact {
			t.Errorf("%+v: got %q and %q", c, spoken, exact)
		}
	}
}

func compare(t *testing.T, gotAndWanted [][2]string) {
	t.Helper()
	for _, c := range gotAndWanted {
		if c[0] != c[1] {
			t.Errorf("%q, want %q", c[0], c[1])
		}
	}
}

func TestNumbersAndWords(t *testing.T) {
	names := []string{"A", "A (2)", "B", "C"}
	taken := func(name string) bool { return slices.Contains(names, name) }
	compare(t, [][2]string{
		{display.Number(-1234567.891, 2), "-1,234,567.89"},
		{display.Number(999.96, 1), "1,000"},
		{display.Number(-0.01, 1), "0"},
		{display.Percent(12.54, 1), "12.5%"},
		{display.Percent(-0.01, 1), "0.0%"},
		{display.Percent(math.NaN(), 1), "–"},
		{display.RunTime(0.0002), "< 1 ms"},
		{display.RunTime(0.25), "250 ms"},
		{display.RunTime(0.9996), "1.0 s"},
		{display.Size(1, 5, engine.NoUnit), "1 job x 5 machines"},
		{display.Size(5000, 1, engine.Hours), "5,000 jobs x 1 machine, hours"},
		{display.List(names, 1), "A and 3 more"},
		{display.List(names[2:], 2), "B, C"},
		{strings.Join(display.FirstFew(names, 2), "|"), "A|A (2)|and 2 more"},
		{names[2], "B"},
		{display.Unused("A", taken), "A (3)"},
		{display.Unused("D", taken), "D"},
	})
}

// onShifts has one job of so many hours, from Friday 8 January 2027 on days of 08:00 to 16:00.
func onShifts(t *testing.T, unit engine.Unit, length engine.Time, due time.Time) *engine.Instance {
	var shifts []engine.Shift
	for day := time.Monday; day <= time.Friday; day++ {
		shifts = append(shifts, engine.Shift{Day: day, From: 8 * time.Hour, To: 16 * time.Hour})
	}
	calendar := testshop.Must[*engine.Calendar](t)(engine.NewCalendar(january(8, 8), shifts, nil))
	job := engine.Job{Times: []engine.Time{length}, HasDue: !due.IsZero(), DueAt: due}
	if job.HasDue {
		job.Due = engine.Time(calendar.Worked(due) / unit.Seconds())
	}
	return testshop.Build(t, engine.Spec{Scale: engine.Scale{Unit: unit}, Calendar: calendar, Jobs: []engine.Job{job}})
}

func january(day, hour int) time.Time {
	return time.Date(2027, time.January, day, hour, 0, 0, 0, time.UTC)
}

func TestMoments(t *testing.T) {
	in := onShifts(t, engine.Hours, 1, january(10, 0))
	from, to := display.Clock(in, 8, 8)
	compare(t, [][2]string{
		{display.Start(in, 8), "Mon 11 Jan 08:00"},
		{display.End(in, 8), "Fri 8 Jan 16:00"},
		{display.Moment(from), "Fri 8 Jan 16:00"},
		{display.Moment(to), "Fri 8 Jan 16:00"},
		{display.End(onShifts(t, engine.Seconds, 1, time.Time{}), 75), "Fri 8 Jan 08:01:15"},
		{display.Due(in, in.Job(0)), "Sat 9 Jan 24:00"},
		{display.Moment(january(9, 10).AddDate(1, 0, 0)), "Sun 9 Jan 2028 10:00"},
		{display.EndOfDay(january(1, 0)), "Thu 31 Dec 2026 24:00"},
	})
}

func TestLatenessGoesByTheCalendar(t *testing.T) {
	for _, c := range []struct {
		hours engine.Time
		due   time.Time
		want  string
	}{
		{41, january(14, 0), "2 days late"}, // due on Wednesday, finished on Friday at 09:00
		{9, january(9, 0), "3 days late"},   // over a weekend, and by one working hour
		{9, january(8, 15), "3 days late"},
		{17, january(11, 15), "18 h late"},
		{5, january(8, 11), "2 h late"},
		{8, january(9, 0), "on time"},
		{8, time.Time{}, ""},
	} {
		in := onShifts(t, engine.Hours, c.hours, c.due)
		got := display.Punctuality(in, testshop.Time(t, in, in.Listed()).Jobs[0])
		if got != c.want {
			t.Errorf("%d h, due %s: %q, want %q", c.hours, c.due, got, c.want)
		}
	}
}

func TestFiguresStayOutOfSightUntilUsed(t *testing.T) {
	spec := engine.Spec{Jobs: []engine.Job{{Times: []engine.Time{3, 2}}, {Times: []engine.Time{1, 4}}}}
	figures := func() string {
		in := testshop.Build(t, spec)
		from, to := testshop.Time(t, in, engine.Sequence{0, 1}), testshop.Time(t, in, engine.Sequence{1, 0})
		var parts []string
		for _, f := range display.Figures(in) {
			parts = append(parts, f.Name+" "+f.Value(to)+" "+f.Change(from, to))
		}
		return strings.Join(parts, "; ")
	}
	if got := figures(); got != "Finish 7 −2; Waiting 1 same; Idle 4 −4; Flow time 12 −2" {
		t.Error(got)
	}
	spec.Objective, spec.Jobs[0].Due, spec.Jobs[0].HasDue = engine.Tardiness, 5, true
	if got := figures(); !strings.HasPrefix(got, "Lateness 2 +2; Finish 7 −2; Late jobs 1 +1;") {
		t.Error(got)
	}
}
