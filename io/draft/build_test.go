package draft_test

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

func twoJobs() draft.Draft {
	return draft.Draft{
		Unit: engine.Minutes, Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs: []draft.Job{{Name: "A", Times: []string{"3", "2"}}, {Name: "B", Times: []string{"1", "4"}}},
	}
}

func build(t *testing.T, d draft.Draft) *engine.Instance {
	t.Helper()
	return testshop.Must[*engine.Instance](t)(d.Build())
}

func listed(t *testing.T, d draft.Draft) *engine.Schedule {
	t.Helper()
	in := build(t, d)
	return testshop.Time(t, in, in.Listed())
}

func TestParseTime(t *testing.T) {
	for text, want := range map[string]float64{
		"": 0, " - ": 0, "7": 7, " 7.7 ": 7.7, "7,7": 7.7, ".5": 0.5, "5.": 5, "3.33333333333": 3.333333, "0.9999999": 1,
		"1:30": 90, "0:01:30": 1.5, "0:00:01,5": 0.025, "100:00": 6000, "90 min": 90, "1.5h": 90, "1 H 30 Min": 90,
		"45 s": 0.75, "1 day": 1440,
	} {
		if got, err := draft.ParseTime(text, engine.Minutes); got != want || err != nil {
			t.Errorf("%q is %g, %v; want %g", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"-3": "negative", "-1:30": "negative", "abc": "not a time", "1.2.3": "not a time", "1:60": "not a time",
		"1e3": "not a time",
		"NaN": "not a time", ".": "not a time", "3 weeks": "not a time", "1 200": "not a time",
		"99999999999999999999": "too large", "999999999999 days": "too large", strings.Repeat("x", 999): "x…",
	} {
		if _, err := draft.ParseTime(text, engine.Minutes); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error with %q", text, err, want)
		}
	}
}

func TestTimesStayExact(t *testing.T) {
	d := draft.Draft{Unit: engine.Hours, Machines: make([]draft.Machine, 3), Jobs: []draft.Job{
		{Times: []string{"0.1", "0:20", "1 s"}, Quantity: "1.5"},
	}}
	s := listed(t, d)
	if ticks := s.Instance.Scale().TicksPerUnit; 2*3600*int64(s.Makespan) != 3*1561*ticks ||
		s.Instance.Job(0).Quantity != 1.5 {
		t.Errorf("one and a half times 1561 s are %d ticks of 1/%d h", s.Makespan, ticks)
	}
}

func TestFractionalWeightsStayExact(t *testing.T) {
	d := twoJobs()
	d.Jobs[0].Due, d.Jobs[0].Weight = "−4", "0,125"
	if s := listed(t, d); s.Instance.Scale().Units(s.Tardiness) != 1.125 {
		t.Errorf("an eighth of 9 min is %g", s.Instance.Scale().Units(s.Tardiness))
	}
}

func TestBlankRowsAreLeftOut(t *testing.T) {
	d := twoJobs()
	d.Jobs = append(d.Jobs, draft.Job{Name: "A", Times: []string{"", ""}}, draft.Job{Times: []string{"", "1"}})
	d.Changeovers, d.Holidays, d.Start, d.Frozen = make([]draft.Changeover, 2), []string{""}, " ", []string{" B "}
	in := build(t, d)
	if got := strings.Join(in.Names(in.Listed()), " "); got != "B A J4" || in.Rules() != 0 || in.Calendar() != nil {
		t.Errorf("the jobs are %s, under the rules %q", got, in.Rules().Names())
	}
}

func TestFaultsNameThePlaceAndTheCause(t *testing.T) {
	type d = draft.Draft
	change := func(list ...draft.Changeover) func(*d) { return func(d *d) { d.Changeovers = list } }
	for _, c := range []struct {
		spoil        func(*d)
		field        draft.Field
		row, machine int
		want         string
	}{
		{func(d *d) { d.Jobs[1].Times[1] = "4x" }, draft.JobTime, 1, 1, `B on Drill: "4x" is not a time`},
		{func(d *d) { d.Unit, d.Jobs[0].Times[0] = "", "1:30" }, draft.JobTime, 0, 0, "the times have no unit"},
		{func(d *d) { d.Jobs[1].Times = []string{"1"} }, draft.JobName, 1, 0, "row 2: 1 times for 2 machines"},
		{func(d *d) { d.Jobs[1].Name = " A" }, draft.JobName, 1, 0, `row 2: another job is named "A"`},
		{func(d *d) { d.Machines[1].Name = "Saw" }, draft.MachineName, 0, 1, `machine 2: another machine is named "Saw"`},
		{func(d *d) { d.Machines[1].Ready = "-1" }, draft.Ready, 0, 1, `Ready time of Drill: "-1" is negative`},
		{func(d *d) { d.Jobs[1].Quantity = "ten" }, draft.Quantity, 1, 0, `Quantity of B: "ten" is not a number`},
		{func(d *d) { d.Jobs[1].Quantity = "1,500" }, draft.Quantity, 1, 0, "write 1500 or 1.500"},
		{func(d *d) { d.Jobs[1].Weight = "-2" }, draft.Weight, 1, 0, `Weight of B: "-2" is not a number of zero or more`},
		{func(d *d) { d.Jobs[1].Release = "soon" }, draft.Release, 1, 0, "neither a time from the start"},
		{func(d *d) { d.Jobs[1].Due = "03/04/2027" }, draft.Due, 1, 0, "nor a date (2027-01-08 16:00)"},
		{func(d *d) { d.Jobs[1].Due = "2027-01-08" }, draft.Due, 1, 0,
			`Due of B: "2027-01-08" is a date, but the plan has no start date`},
		{func(d *d) { d.Start = "2027-02-30" }, draft.Start, 0, 0, `Start: "2027-02-30" is not a date`},
		{func(d *d) { d.Shifts = "Mon 8-16" }, draft.Start, 0, 0, "need the date on which the plan starts"},
		{func(d *d) { d.Start, d.Shifts = "2027-01-08", "Mon 08:00-08:00" }, draft.Shifts, 0, 0, "has no working hours"},
		{func(d *d) { d.Start, d.Holidays = "2027-01-08", []string{"Easter"} }, draft.Holidays, 0, 0,
			`Holidays: "Easter" is not a date`},
		{change(draft.Changeover{From: "A"}), draft.ChangeoverTime, 0, 0, "the To cell is empty"},
		{change(draft.Changeover{Machine: "Oven", To: "A"}), draft.ChangeoverTime, 0, 0, `no machine named "Oven"`},
		{change(draft.Changeover{To: "A", Time: "-1"}), draft.ChangeoverTime, 0, 0, "is negative"},
		{change(draft.Changeover{To: "A", Time: "1"}, draft.Changeover{Machine: "*", To: "A", Time: "2"}),
			draft.ChangeoverTime, 1, 0, "already listed"},

		{func(d *d) { d.Jobs = nil }, "", 0, 0, "there are no jobs"},
		{func(d *d) { d.Jobs = []draft.Job{{Name: "A", Times: []string{"", ""}}} }, "", 0, 0, "there are no jobs"},
		{func(d *d) { d.Frozen = []string{"C"} }, "", 0, 0, `frozen jobs: there is no job named "C"`},
		{func(d *d) { d.Start, d.Unit, d.Jobs[0].Due = "2027-01-08", "", "2027-01-09" }, "", 0, 0, "needs to know the unit"},
		{func(d *d) { d.Jobs[0].Times[0], d.Jobs[1].Times[0] = "0.000001", "9999999999999999" }, "", 0, 0,
			`the largest is the time of "B" on "Saw"`},
		{func(d *d) {
			d.Unit, d.Jobs[0] = engine.Days, draft.Job{Times: []string{"0.000001 s", "1"}, Quantity: "0.000001", Weight: "0.001"}
		}, "", 0, 0, "too many decimals"},
	} {
		d := twoJobs()
		c.spoil(&d)
		_, err := d.Build()
		faults, _ := errors.AsType[draft.Faults](err)
		if len(faults) != 1 || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want one fault with %q", err, c.want)
		} else if f := faults[0]; f.Field != c.field || f.Row != c.row || f.Machine != c.machine {
			t.Errorf("%v is placed at %q, row %d, machine %d", f, f.Field, f.Row, f.Machine)
		}
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	d := draft.Draft{Machines: make([]draft.Machine, 1)}
	for range 10 {
		d.Jobs = append(d.Jobs, draft.Job{Times: []string{"x"}, Release: "2027-01-08"})
	}
	_, err := d.Build()
	faults, _ := errors.AsType[draft.Faults](err)
	if len(faults) != 20 || !errors.Is(err, draft.ErrNoStart) || !strings.HasSuffix(err.Error(), "\nand 8 more") {
		t.Errorf("%d faults: %v", len(faults), err)
	}
}

func TestCloneSharesNoMemory(t *testing.T) {
	full := func() draft.Draft {
		d := twoJobs()
		d.Holidays, d.Frozen, d.Changeovers = []string{"2027-01-11"}, []string{"A"}, []draft.Changeover{{To: "A"}}
		return d
	}
	d := full()
	c := d.Clone()
	c.Jobs[0].Times[0], c.Machines[0].Name, c.Holidays[0], c.Frozen[0], c.Changeovers[0].To = "x", "x", "x", "x", "x"
	for _, f := range draft.Optional() {
		*c.Jobs[1].Text(f) = "x"
		if !c.Uses(f) || d.Uses(f) || d.Uses(draft.JobTime) {
			t.Errorf("Uses is wrong about %s", f)
		}
	}
	if !reflect.DeepEqual(d, full()) {
		t.Errorf("the original became %+v", d)
	}
}

func TestFromMatrixBuildsTheSameInstance(t *testing.T) {
	d := twoJobs()
	d.Jobs[0].Times[0] = "7.7"
	if in := build(t, d); !reflect.DeepEqual(draft.FromMatrix(in), d) {
		t.Errorf("got %+v", draft.FromMatrix(in))
	}
}

// FuzzBuild holds that any text gives either faults or a sound schedule.
func FuzzBuild(f *testing.F) {
	f.Add("1:30", "2.5", "2027-01-11", "Mon-Fri 22:00-02:00,02:30-06:00")
	f.Add("288230376151711744", "288230376151711744", "-288230376151711744", "Sun 0-24")
	f.Add("0.000001 s", "0", "9999-12-31", "daily 23:59-00:00")
	f.Fuzz(func(t *testing.T, time, count, moment, shifts string) {
		d := twoJobs()
		d.Start, d.Shifts, d.Changeovers = "2027-01-08", shifts, []draft.Changeover{{From: "*", To: "*", Time: time}}
		d.Jobs[0].Times[0], d.Jobs[0].Quantity, d.Jobs[0].Weight, d.Jobs[0].Due = time, count, count, moment
		if _, err := d.Build(); err != nil {
			return
		}
		s := listed(t, d)
		if err := testshop.Check(s); err != nil || s.Tardiness < 0 || s.Makespan > math.MaxInt64/4 {
			t.Errorf("%+v: %v", s, err)
		}
	})
}

func BenchmarkBuild(b *testing.B) {
	d := draft.FromMatrix(testshop.Build(b, testshop.Matrix(testshop.Rand(1), 500, 20, 99)))
	for b.Loop() {
		if _, err := d.Build(); err != nil {
			b.Fatal(err)
		}
	}
}
