package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("the error is %v, want one with %q", err, want)
	}
}

func TestNewNamesWhatIsWrong(t *testing.T) {
	type spec = engine.Spec
	change := func(list ...engine.Changeover) func(*spec) { return func(s *spec) { s.Changeovers = list } }
	allHours := calendar(t, "2027-01-08 08:00", nil)
	for _, c := range []struct {
		want  string
		spoil func(*spec)
	}{
		{"no jobs", func(s *spec) { s.Jobs = nil }},
		{"no machines", func(s *spec) { s.Jobs = make([]engine.Job, 2) }},
		{"5001 jobs", func(s *spec) { s.Jobs = slices.Repeat(s.Jobs[:1], engine.MaxJobs+1) }},
		{"201 machines", func(s *spec) { s.Machines = make([]engine.Machine, engine.MaxMachines+1) }},
		{`shop "open"`, func(s *spec) { s.Shop = "open" }},
		{`zero "skip"`, func(s *spec) { s.Zero = "skip" }},
		{`objective "cost"`, func(s *spec) { s.Objective = "cost" }},
		{`unit "week"`, func(s *spec) { s.Scale.Unit = "week" }},
		{"ticks per unit", func(s *spec) { s.Scale.TicksPerUnit = -1 }},
		{"no job has a due date", func(s *spec) { s.Objective = engine.Tardiness }},
		{"needs to know the unit", func(s *spec) { s.Calendar = allHours }},
		{`two jobs are named "A"`, func(s *spec) { s.Jobs[1].Name = "A" }},
		{`two machines are named "M2"`, func(s *spec) { s.Machines = []engine.Machine{{Name: "M2"}, {}} }},
		{`"M2" has a negative ready`, func(s *spec) { s.Machines = []engine.Machine{{}, {Ready: -1}} }},
		{`"B" has 1 times for 2`, func(s *spec) { s.Jobs[1].Times = row(1) }},
		{`"B" has a negative time on "M2"`, func(s *spec) { s.Jobs[1].Times[1] = -1 }},
		{`"B" has a negative release`, func(s *spec) { s.Jobs[1].Release = -1 }},
		{`"B" has a weight`, func(s *spec) { s.Jobs[1].Weight, s.Jobs[1].HasWeight = math.NaN(), true }},
		{`"B" has a weight`, func(s *spec) { s.Jobs[1].Weight, s.Jobs[1].HasWeight = math.Inf(1), true }},
		{`frozen jobs: there is no job named "X"`, func(s *spec) { s.Frozen = []string{"X"} }},
		{`"A" is named twice`, func(s *spec) { s.Frozen = []string{"A", "A"} }},
		{`no job or family named "green"`, change(engine.Changeover{From: "A", To: "green"})},
		{`no machine named "Oven"`, change(engine.Changeover{Machine: "Oven", From: "A", To: "B"})},
		{"negative", change(engine.Changeover{From: "A", To: "B", Time: -1})},
		{"twice", change(engine.Changeover{From: "A", To: "B", Time: 1}, engine.Changeover{From: "A", To: "B", Time: 2})},

		{`64 bits (the largest is the time of "B" on "M1")`, func(s *spec) { s.Jobs[1].Times[0] = math.MaxInt64 }},
		{`the release of "A"`, func(s *spec) { s.Jobs[0].Release = 1 << 61 }},
		{`the due date of "A"`, func(s *spec) { s.Jobs[0].Due, s.Jobs[0].HasDue = math.MinInt64, true }},
		{`the due date of "A"`, func(s *spec) { s.Jobs[0].Due, s.Jobs[0].HasDue = math.MaxInt64, true }},
		{`the changeover from "A" to "B"`, change(engine.Changeover{From: "A", To: "B", Time: 1 << 61})},
		{"64 bits", func(s *spec) { s.Jobs = jobs(append(make([]engine.Time, 199), 1<<60)) }}, // the idle time
		{`1000 years of these shifts: check the unit and the time of "A"`, func(s *spec) {
			s.Scale.Unit, s.Calendar, s.Jobs[0].Times[0] = engine.Days, allHours, 400_000
		}},
	} {
		s := spec{Jobs: jobs(row(3, 2), row(1, 4))}
		c.spoil(&s)
		_, err := engine.New(s)
		wantError(t, err, c.want)
	}
}

func TestInstanceSharesNoMemory(t *testing.T) {
	spec := engine.Spec{Jobs: jobs(row(3, 2)), Frozen: []string{"A"}}
	in := testshop.Build(t, spec)
	spec.Jobs[0].Times[0], in.Spec().Jobs[0].Times[1], in.Frozen()[0] = 9, 9, 9
	if !slices.Equal(in.Job(0).Times, row(3, 2)) || in.Frozen()[0] != 0 {
		t.Errorf("the instance changed: %+v", in.Spec())
	}
}

func TestRulesAreOnlyThoseThatMatter(t *testing.T) {
	in := testshop.Build(t, engine.Spec{
		Jobs: jobs(row(3, 2), row(1, 4)), Zero: engine.Bypass, Frozen: []string{"B"},
		Changeovers: []engine.Changeover{{From: "A", To: "B"}},
	})
	if in.Rules() != 0 {
		t.Errorf("no zeros and a changeover of no time make the rules %q", in.Rules().Names())
	}
}

func TestMostExactChangeoverHolds(t *testing.T) {
	spec := engine.Spec{
		Jobs: jobs(row(1, 1), row(1, 1), row(1, 1), row(1, 1), row(1, 1), row(1, 1)),
		Changeovers: []engine.Changeover{
			{From: "A", To: "blue", Time: 1},
			{From: "red", To: "blue", Time: 2},
			{From: "blue", To: "*", Time: 3},
			{Machine: "M2", From: "*", To: "*", Time: 4},
			{From: "*", To: "*", Time: 5},
			{From: "", To: "blue", Time: 6},
			{From: "blue", To: "blue", Time: 7},
		},
	}
	for j, family := range []string{"red", "red", "blue", "blue"} {
		spec.Jobs[j].Family = family
	}
	in := testshop.Build(t, spec)
	for pair, want := range map[[2]int][]engine.Time{
		{0, 2}: {1, 1}, {1, 2}: {2, 2}, {2, 0}: {3, 3}, {0, 4}: {5, 4}, {4, 5}: {5, 4},
		{-1, 2}: {6, 6}, {-1, 0}: {0, 0}, {2, 3}: {7, 7}, {0, 1}: {0, 0},
	} {
		if got := in.Changeovers(pair[0], pair[1]); !slices.Equal(got, want) {
			t.Errorf("from %d to %d: %v, want %v", pair[0], pair[1], got, want)
		}
	}
}

func TestManyFamilies(t *testing.T) {
	spec := testshop.Matrix(testshop.Rand(1), 4000, 10, 9)
	spec.Changeovers = []engine.Changeover{{From: "*", To: "*", Time: 5}}
	for j := range spec.Jobs {
		spec.Jobs[j].Family = fmt.Sprint("F", j)
	}
	if got := testshop.Build(t, spec).Changeovers(7, 8)[0]; got != 5 {
		t.Errorf("between families of one job: %d", got)
	}
	for j := range spec.Jobs {
		spec.Jobs[j].Family = fmt.Sprint("F", j/2)
	}
	_, err := engine.New(spec)
	wantError(t, err, "2000 jobs or families on 10 machines are too many")
}

func TestFingerprint(t *testing.T) {
	type spec = engine.Spec
	base := testshop.Build(t, spec{
		Jobs: []engine.Job{
			{Times: row(3, 0), Due: 4, HasDue: true},
			{Times: row(1, 4)},
		},
		Scale:       engine.Scale{Unit: engine.Minutes},
		Changeovers: []engine.Changeover{{From: "*", To: "*", Time: 1}},
	})
	if got := base.Fingerprint(); got != "b203c4fb104009e180a879d5" {
		t.Errorf("the fingerprint became %s: plans in older files would seem out of date", got)
	}
	same := base.Spec()
	same.Name, same.Jobs[0].Name, same.Jobs[0].Note, same.Machines[0].Name = "a", "b", "c", "d"
	same.Calendar = calendar(t, "2027-01-08 08:00", weekdays(8*time.Hour, 16*time.Hour))
	if testshop.Build(t, same).Fingerprint() != base.Fingerprint() {
		t.Error("names or the calendar change the fingerprint")
	}
	for k, change := range []func(*spec){
		func(s *spec) { s.Jobs[0].Times[0]++ },
		func(s *spec) { s.Jobs[0].Release++ },
		func(s *spec) { s.Jobs[0].Due++ },
		func(s *spec) { s.Jobs[1].HasDue = true },
		func(s *spec) { s.Jobs[0].Weight, s.Jobs[0].HasWeight = 1.001, true },
		func(s *spec) { s.Jobs[0].Family, s.Jobs[1].Family = "red", "red" },
		func(s *spec) { s.Machines[1].Ready++ },
		func(s *spec) { s.Changeovers[0].Time++ },
		func(s *spec) { s.Shop = engine.NoWait },
		func(s *spec) { s.Zero = engine.Bypass },
		func(s *spec) { s.Objective = engine.Flowtime },
		func(s *spec) { s.Frozen = []string{"J1"} },
		func(s *spec) { s.Scale.TicksPerUnit = 10 },
	} {
		s := base.Spec()
		change(&s)
		if testshop.Build(t, s).Fingerprint() == base.Fingerprint() {
			t.Errorf("change %d leaves the fingerprint as it was", k)
		}
	}
}

func TestSequences(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Jobs: jobs(row(1), row(1), row(1), row(1)), Frozen: []string{"C"}})
	seq := in.Complete(engine.Sequence{3, 9, 2, 3, -1})
	if got := strings.Join(
		in.Names(seq.Move(3, 1)),
		"",
	); got != "CBDA" ||
		!slices.Equal(seq, engine.Sequence{2, 3, 0, 1}) {
		t.Errorf("completed to %v, moved to %s", seq, got)
	}
	for want, names := range map[string]string{`no job named "X"`: "A X", "named twice": "A A", "leaves out B, D": "C A"} {
		_, err := in.Sequence(strings.Fields(names))
		wantError(t, err, want)
	}
}
