package display

import (
	"math"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

func TestDuration(t *testing.T) {
	for _, c := range []struct {
		unit  engine.Unit
		ticks int64
		t     engine.Time
		want  string
	}{
		{engine.NoUnit, 10, 443303, "44,330.3"},
		{engine.NoUnit, 3, -1, "-0.3333"},
		{engine.Minutes, 1, 440, "7 h 20 min"},
		{engine.Minutes, 1, -60, "-1 h"},
		{engine.Minutes, 1, 0, "0 min"},
		{engine.Minutes, 10, 77, "7.7 min"},
		{engine.Minutes, 1, 600_001, "10,000 h 1 min"},
		{engine.Seconds, 4, 14405, "1 h 1.25 s"},
		{engine.Seconds, 1, 90, "1 min 30 s"},
		{engine.Seconds, 1e6, 1, "0 s"},
		{engine.Hours, 3, 4, "1 h 20 min"},
		{engine.Hours, 1e6, 1_999_998, "2 h"},
		{engine.Hours, 1e6, 2_000_001, "2 h"},
		{engine.Days, 2, 2, "1 day"},
		{engine.Days, 2, 3, "1.5 days"},
	} {
		if got := Duration(engine.Scale{Unit: c.unit, TicksPerUnit: c.ticks}, c.t); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestNumbersAndWords(t *testing.T) {
	for _, c := range [][2]string{
		{Number(-1234567.891, 2), "-1,234,567.89"}, {Number(999.96, 1), "1,000"}, {Number(-0.01, 1), "0"},
		{Percent(12.54, 1), "12.5%"}, {Percent(-0.01, 1), "0.0%"}, {Percent(math.NaN(), 1), "–"}, {Percent(18800.4, 2), "18,800%"},
		{RunTime(0.0002), "< 1 ms"}, {RunTime(0.25), "250 ms"}, {RunTime(0.9996), "1.0 s"},
		{Size(1, 5, engine.NoUnit), "1 job x 5 machines"}, {Size(5000, 1, engine.Hours), "5,000 jobs x 1 machine, hours"},
	} {
		if c[0] != c[1] {
			t.Errorf("%q, want %q", c[0], c[1])
		}
	}
}

func onShifts(t *testing.T, unit engine.Unit, due string) *engine.Instance {
	return testshop.Must[*engine.Instance](t)(draft.Draft{
		Unit: unit, Start: "2027-01-08 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: make([]draft.Machine, 1), Jobs: []draft.Job{{Times: []string{"1"}, Due: due}},
	}.Build())
}

func TestMoments(t *testing.T) {
	in := onShifts(t, engine.Hours, "")
	from, to := Clock(in, 8, 8)
	for _, c := range [][2]string{
		{Start(in, 8), "Mon 11 Jan 08:00"}, {End(in, 8), "Fri 8 Jan 16:00"},
		{from.Format(clockLayout), "Fri 8 Jan 16:00"}, {to.Format(clockLayout), "Fri 8 Jan 16:00"},
		{End(onShifts(t, engine.Seconds, ""), 75), "Fri 8 Jan 08:01:15"},
	} {
		if c[0] != c[1] {
			t.Errorf("%q, want %q", c[0], c[1])
		}
	}
	for due, want := range map[string]string{"": "", "12": "Mon 11 Jan 12:00", "2027-01-09": "Sat 9 Jan 24:00", "2027-01-09 10:00": "Sat 9 Jan 10:00"} {
		if in := onShifts(t, engine.Hours, due); Due(in, in.Job(0)) != want {
			t.Errorf("due %q is written %q", due, Due(in, in.Job(0)))
		}
	}
}

func TestFiguresStayOutOfSightUntilUsed(t *testing.T) {
	spec := engine.Spec{Jobs: []engine.Job{{Times: []engine.Time{3, 2}}, {Times: []engine.Time{1, 4}}}}
	compare := func() string {
		in := testshop.Build(t, spec)
		from, to := testshop.Time(t, in, engine.Sequence{0, 1}), testshop.Time(t, in, engine.Sequence{1, 0})
		var parts []string
		for _, f := range Figures(in) {
			parts = append(parts, f.Name+" "+f.Value(to)+" "+f.Change(from, to))
		}
		return strings.Join(parts, "; ")
	}
	if got := compare(); got != "Finish 7 −2; Waiting 1 same; Idle 4 −4; Time in shop 12 −2" {
		t.Error(got)
	}
	spec.Objective, spec.Jobs[0].Due, spec.Jobs[0].HasDue = engine.Tardiness, 5, true
	if got := compare(); !strings.HasPrefix(got, "Lateness 2 +2; Finish 7 −2; Late jobs 1 +1;") {
		t.Error(got)
	}
}
