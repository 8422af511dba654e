package engine_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func fiveDays(tb testing.TB, from, to time.Duration) *engine.Calendar {
	return testshop.Must[*engine.Calendar](tb)(engine.NewCalendar(testshop.Monday, weekdays(from, to), nil))
}

func TestFinishOnTheClock(t *testing.T) {
	late := fiveDays(t, 14*time.Hour, 22*time.Hour)
	for name, c := range map[string]struct {
		spec engine.Spec
		want string
	}{
		"own hours": {engine.Spec{Jobs: jobs(row(4, 4)), Machines: []engine.Machine{{}, {Hours: late}}}, "Mon 18:00"},
		"downtime":  {engine.Spec{Jobs: jobs(row(6)), Downtime: []engine.Downtime{{From: 2, To: 4}}}, "Mon 16:00"},
		"attended":  {engine.Spec{Jobs: jobs(row(7, 10))}, "Wed 09:00"},
		"unattended": {
			engine.Spec{Jobs: jobs(row(7, 10)), Machines: []engine.Machine{{}, {Unattended: true}}}, "Tue 01:00",
		},
		"a wait runs through the night": {
			engine.Spec{Jobs: jobs(row(8, 1)), Machines: []engine.Machine{{Wait: 10}, {}}}, "Tue 09:00",
		},
		"no-wait stands overnight": {
			engine.Spec{Jobs: jobs(row(8, 1)), Shop: engine.NoWait, HasNow: true}, "Tue 09:00",
		},
		"running work keeps its machine": {engine.Spec{
			Jobs: jobs(row(2, 2), row(2, 2)), Now: 3, HasNow: true,
			Records: []engine.Record{{Job: "A", Machine: "M2", Left: 3, HasLeft: true}},
		}, "Mon 16:00"},
	} {
		c.spec.Scale.Unit, c.spec.Calendar = engine.Hours, fiveDays(t, 8*time.Hour, 16*time.Hour)
		s := listed(t, c.spec)
		if got := s.Instance.EndAt(s.Makespan).Format("Mon 15:04"); got != c.want {
			t.Errorf("%s: it ends on %s, want %s", name, got, c.want)
		}
	}
}

func TestMakespanOfALine(t *testing.T) {
	bake, lot := engine.Machine{Stage: "Bake"}, []engine.Job{{Times: row(100, 100), Quantity: 100}}
	for name, c := range map[string]struct {
		spec engine.Spec
		want engine.Time
	}{
		"two ovens": {engine.Spec{Jobs: jobs(row(1, 6, 6), row(1, 6, 6)), Machines: []engine.Machine{{}, bake, bake}}, 8},
		"a wait": {
			engine.Spec{Jobs: jobs(row(1, 1), row(1, 1), row(1, 1)), Machines: []engine.Machine{{Wait: 10}, {}}}, 14,
		},
		"transfer": {engine.Spec{Jobs: lot, Machines: []engine.Machine{{Transfer: 20}, {}}}, 120},
		"set-up":   {engine.Spec{Jobs: jobs(row(200)), Machines: []engine.Machine{{Setup: 30}}}, 230},
		"ahead":    {engine.Spec{Jobs: jobs(row(5, 1)), Machines: []engine.Machine{{}, {Setup: 3}}}, 6},
		"on arrival": {
			engine.Spec{Jobs: jobs(row(5, 1)), Machines: []engine.Machine{{}, {Setup: 3}}, ChangeoverStart: engine.Arrival}, 9,
		},
	} {
		if got := listed(t, c.spec).Makespan; got != c.want {
			t.Errorf("%s: makespan %d, want %d", name, got, c.want)
		}
	}
}

func TestLoadsCountFromNow(t *testing.T) {
	s := listed(t, engine.Spec{
		Jobs: jobs(row(4), row(3)), Now: 10, HasNow: true,
		Records: []engine.Record{{Job: "A", Machine: "M1", Start: 8, HasStart: true}},
	})
	if load, share := s.Machines[0], s.Utilisation(0); load != (engine.MachineLoad{Work: 5}) || share != 1 {
		t.Errorf("a machine that works flat out has the load %+v, and a utilisation of %g", load, share)
	}
}

func TestHolidaySparesAnOverlappingShift(t *testing.T) {
	shifts := []engine.Shift{
		{Day: time.Monday, From: 22 * time.Hour, To: 30 * time.Hour},
		{Day: time.Tuesday, From: 5 * time.Hour, To: 13 * time.Hour},
	}
	for days, want := range [][]string{{"Tue 05:00", "Tue 13:00"}, {"Mon 22:00", "Tue 06:00"}} {
		holidays := []time.Time{testshop.Monday.AddDate(0, 0, days)}
		c := testshop.Must[*engine.Calendar](t)(engine.NewCalendar(testshop.Monday, shifts, holidays))
		got := []string{c.StartAt(0).Format("Mon 15:04"), c.EndAt(8 * 3600).Format("Mon 15:04")}
		if !slices.Equal(got, want) {
			t.Errorf("with %s off, eight hours run %v, want %v", holidays[0].Weekday(), got, want)
		}
	}
}

func TestLineMistakesNameTheirEntry(t *testing.T) {
	now := func(records ...engine.Record) engine.Spec {
		return engine.Spec{Now: 10, HasNow: true, Records: records}
	}
	done := func(job, machine string, end engine.Time) engine.Record {
		return engine.Record{Job: job, Machine: machine, End: end, HasEnd: true}
	}
	running := func(job, machine string) engine.Record { return engine.Record{Job: job, Machine: machine} }
	for want, c := range map[string]struct {
		spec  engine.Spec
		part  engine.Part
		index int
	}{
		`"Bake" is split by "M2"`: {
			engine.Spec{Machines: []engine.Machine{{Stage: "Bake"}, {}, {Stage: "Bake"}}}, engine.PartMachines, 2,
		},
		`no machine named "X"`:  {engine.Spec{Downtime: []engine.Downtime{{}, {Machine: "X"}}}, engine.PartDowntime, 1},
		"ends before it starts": {engine.Spec{Downtime: []engine.Downtime{{From: 2, To: 1}}}, engine.PartDowntime, 0},
		`no job named "Z"`:      {now(done("Z", "M1", 1)), engine.PartRecords, 0},
		"after now":             {now(done("A", "M1", 11)), engine.PartRecords, 0},
		"recorded twice":        {now(done("A", "M1", 1), done("A", "M1", 2)), engine.PartRecords, 1},
		"both be running":       {now(running("A", "M1"), running("B", "M1")), engine.PartRecords, 1},
		"running on both":       {now(running("A", "M1"), running("A", "M2")), engine.PartRecords, 1},
		"still be running":      {now(done("A", "M2", 5), running("A", "M1")), engine.PartRecords, 1},
		"which comes first":     {now(done("A", "M1", 5), done("A", "M2", 4)), engine.PartRecords, 1},
	} {
		c.spec.Jobs = jobs(row(1, 1, 1), row(1, 1, 1))
		_, err := engine.New(c.spec)
		wantError(t, err, want)
		if at, ok := errors.AsType[*engine.SpecError](err); !ok || at.Part != c.part || at.Index != c.index {
			t.Errorf("%s: the error is %#v", want, err)
		}
	}
}

func TestSenselessMixesAreRefused(t *testing.T) {
	for want, spec := range map[string]engine.Spec{
		"no-wait does not go with a wait":    {Shop: engine.NoWait, Machines: []engine.Machine{{Wait: 1}, {}}},
		"blocking does not go with transfer": {Shop: engine.Blocking, Machines: []engine.Machine{{Transfer: 1}, {}}},
		"start on arrival": {
			Shop: engine.NoWait, ChangeoverStart: engine.Arrival, Machines: []engine.Machine{{Setup: 1}, {}},
		},
		"listed twice": {Then: []engine.Objective{engine.Makespan}},
	} {
		spec.Jobs = []engine.Job{{Times: row(1, 1), Quantity: 5}}
		_, err := engine.New(spec)
		wantError(t, err, want)
	}
}

func TestAMoveThatCannotWorkSaysWhy(t *testing.T) {
	for want, spec := range map[string]engine.Spec{
		"would overtake":   {},
		"block each other": {Overtaking: true, Shop: engine.Blocking},
		"without waiting":  {Overtaking: true, Shop: engine.NoWait},
		"frozen":           {Overtaking: true, Frozen: []string{"A"}},
		"already started":  {Overtaking: true, HasNow: true, Records: []engine.Record{{Job: "A", Machine: "M2"}}},
	} {
		spec.Jobs = jobs(row(1, 4), row(4, 1))
		_, err := listed(t, spec).Move(1, 1, 1, 0)
		wantError(t, err, want)
	}
}

func TestFingerprintHoldsEveryRuleOfTheLine(t *testing.T) {
	base := func() engine.Spec {
		return engine.Spec{
			Scale: engine.Scale{Unit: engine.Hours}, Calendar: fiveDays(t, 8*time.Hour, 16*time.Hour), HasNow: true,
			Jobs:     []engine.Job{{Times: row(1, 2), Quantity: 9}},
			Machines: []engine.Machine{{Wait: 1, Setup: 1, Transfer: 2}, {}},
			Downtime: []engine.Downtime{{To: 1}}, Records: []engine.Record{{Job: "J1", Machine: "M1"}},
		}
	}
	seen := map[string]string{}
	for name, change := range map[string]func(*engine.Spec){
		"nothing":    func(*engine.Spec) {},
		"shifts":     func(s *engine.Spec) { s.Calendar = fiveDays(t, 8*time.Hour, 17*time.Hour) },
		"own hours":  func(s *engine.Spec) { s.Machines[1].Hours = fiveDays(t, 8*time.Hour, 17*time.Hour) },
		"unattended": func(s *engine.Spec) { s.Machines[1].Unattended = true },
		"stage":      func(s *engine.Spec) { s.Machines[0].Stage, s.Machines[1].Stage = "S", "S" },
		"wait":       func(s *engine.Spec) { s.Machines[0].Wait++ },
		"set-up":     func(s *engine.Spec) { s.Jobs[0].Setups = row(2, -1) },
		"transfer":   func(s *engine.Spec) { s.Machines[0].Transfer++ },
		"quantity":   func(s *engine.Spec) { s.Jobs[0].Quantity++ },
		"downtime":   func(s *engine.Spec) { s.Downtime[0].To++ },
		"now":        func(s *engine.Spec) { s.Now++ },
		"left":       func(s *engine.Spec) { s.Records[0].Left, s.Records[0].HasLeft = 5, true },
		"arrival":    func(s *engine.Spec) { s.ChangeoverStart = engine.Arrival },
		"overtaking": func(s *engine.Spec) { s.Overtaking = true },
		"goals":      func(s *engine.Spec) { s.Then = []engine.Objective{engine.Flowtime} },
	} {
		spec := base()
		change(&spec)
		fingerprint := testshop.Build(t, spec).Fingerprint()
		if other, taken := seen[fingerprint]; taken {
			t.Errorf("changing %s and changing %s give the same fingerprint", name, other)
		}
		seen[fingerprint] = name
	}
}

func TestAllRulesClaimsNoRuleOfTheLine(t *testing.T) {
	in := testshop.Build(t, engine.Spec{Jobs: jobs(row(1, 4, 4, 1), row(4, 1, 1, 4)), Overtaking: true})
	m := returning(engine.Outcome{Bound: 14}) // true of sequences, but lists reach 12
	m.Heeds = engine.AllRules
	r := testshop.Must[engine.Result](t)(m.Solve(t.Context(), in, engine.Run{}))
	if r.Optimal || r.Bound > 12 || r.Ignored != engine.RuleOvertaking {
		t.Errorf("%+v", r)
	}
}
