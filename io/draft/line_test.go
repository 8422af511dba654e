package draft_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

// workshop has a calendar, two presses and an article.
func workshop() draft.Draft {
	return draft.Draft{
		Unit: engine.Minutes, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Press", Count: "2"}, {Name: "Paint"}},
		Articles: []draft.Article{{Name: "Bracket", Times: []string{"1", "2", "3"}, Family: "red"}},
		Jobs: []draft.Job{
			{Name: "A", Times: []string{"10", "20", "30"}, Due: "2027-01-05 09:00"},
			{Name: "B", Times: []string{"", "", "1"}, Article: "bracket", Quantity: "10"},
		},
	}
}

func instance(t *testing.T, d draft.Draft) *engine.Instance {
	t.Helper()
	return testshop.Must[*engine.Instance](t)(d.Build())
}

func inUnits(in *engine.Instance, times []engine.Time) (all []float64) {
	for _, t := range times {
		all = append(all, in.Scale().Units(t))
	}
	return all
}

func TestPer(t *testing.T) {
	for _, c := range []struct {
		unit                engine.Unit
		per, cell, quantity string
		want                float64
	}{
		{engine.Minutes, "", "0.01", "7", 0.07},
		{engine.Minutes, "Order", "30", "120", 30},
		{engine.Minutes, "100", "30", "120", 36},
		{engine.Minutes, "per 100", "1", "7", 5.0 / 60},
		{engine.NoUnit, "100", "1", "7", 0.07},
		{engine.Minutes, "100", "30", "", 30},
		{engine.Minutes, "batch 50", "30", "120", 90},
		{engine.Minutes, "batch 50", "30", "100", 60},
		{engine.Hours, "rate", "40", "120", 3},
		{engine.Seconds, "rate", "7", "1", 515},
		{engine.Minutes, "rate/min", "8", "100", 12.5},
		{engine.Minutes, "rate", "0", "100", 0},
		{engine.Minutes, "rate", "", "", 0},
	} {
		d := draft.Draft{
			Unit: c.unit, Machines: []draft.Machine{{Per: c.per}, {}},
			Jobs: []draft.Job{{Times: []string{c.cell, "1"}, Quantity: c.quantity}},
		}
		in := instance(t, d)
		if got := in.Scale().Units(in.Job(0).Times[0]); got != c.want || d.Work()[0][0] != c.want {
			t.Errorf("%+v gives %v, and a total of %v", c, got, d.Work()[0][0])
		}
	}
}

func TestCountsMembersAndArticles(t *testing.T) {
	d := workshop()
	d.Machines[1].Setup, d.Machines[1].Unattended = "5", "yes"
	d.Members = []draft.Machine{{Name: "Press 2", Setup: "7", Unattended: "no", Per: "order"}}
	d.Jobs[0].Setups = []string{"", "9", ""}
	in := instance(t, d)
	first, second, b := in.Machine(1), in.Machine(2), in.Job(1)
	if second.Name != "Press 2" || second.Stage != "Press" || !first.Unattended || second.Unattended {
		t.Errorf("the presses are %+v and %+v", first, second)
	}
	got := inUnits(in, slices.Concat([]engine.Time{first.Setup, second.Setup}, b.Times, in.Job(0).Setups))
	if want := []float64{5, 7, 10, 20, 2, 10, -1, 9, 9, -1}; !slices.Equal(got, want) {
		t.Errorf("set-ups and times are %v, want %v", got, want)
	}
	if b.Family != "red" || b.Setups != nil || !slices.Equal(in.Columns(), []string{"Article"}) {
		t.Errorf("B is %+v, with the columns %q", b, in.Columns())
	}
}

func TestDatesAreElapsedTimeOnTheClock(t *testing.T) {
	for name, change := range map[string]func(*draft.Draft){
		"":           func(*draft.Draft) {},
		"own hours":  func(d *draft.Draft) { d.Machines[0].Shifts = "Mon-Fri 06:10-14:00" },
		"unattended": func(d *draft.Draft) { d.Machines[2].Unattended = "yes" },
		"wait":       func(d *draft.Draft) { d.Machines[0].Wait = "30 s" },
		"job's wait": func(d *draft.Draft) { d.Jobs[0].Waits = []string{"5", "", ""} },
		"downtime":   func(d *draft.Draft) { d.Downtime = []draft.Downtime{{From: "2027-01-06", To: "2027-01-06"}} },
		"now":        func(d *draft.Draft) { d.Now = "2027-01-04 08:20" },
	} {
		d := workshop()
		d.Unit = engine.Hours
		d.Jobs[1].Due = "5"
		change(&d)
		in, want := instance(t, d), 25.0
		if name == "" {
			want = 9
		}
		if got := in.Scale().Units(in.Job(0).Due); got != want || in.OnClock() != (name != "") {
			t.Errorf("with %q, A is due after %v h, want %v", name, got, want)
		}
		if noticed := len(d.Notices()) == 1; noticed != in.OnClock() {
			t.Errorf("with %q the notices are %v", name, d.Notices())
		}
	}
}

func TestTicksMeasureOnePiece(t *testing.T) {
	d := draft.Draft{
		Machines: []draft.Machine{{Transfer: "1"}, {}},
		Jobs:     []draft.Job{{Times: []string{"0.3", "0.3"}, Quantity: "10"}},
	}
	in := instance(t, d)
	if got := in.Scale().Units(testshop.Time(t, in, in.Listed()).Makespan); got != 3.3 {
		t.Errorf("the makespan is %v", got)
	}
}

func TestNoticesStopNoPlan(t *testing.T) {
	d := workshop()
	d.Jobs = append(d.Jobs, draft.Job{Name: "C", Times: []string{"", "", ""}, Article: "Hinge", Quantity: "5"})
	d.Frozen = []string{"C"}
	d.Changeovers = []draft.Changeover{
		{Machine: "press", From: "A", To: "RED", Time: "4"},
		{From: "blue", To: "red", Time: "1"}, {From: "red", To: "blue", Time: "2"},
	}
	in := instance(t, d)
	if got := inUnits(in, in.Changeovers(0, 1)); in.NumJobs() != 2 || !slices.Equal(got, []float64{0, 4, 4, 0}) {
		t.Errorf("%d jobs, with the changeovers %v", in.NumJobs(), got)
	}
	const want = `Article of C: there are no times for "Hinge", so the order is not planned
Changeover 2: no job or family is named "blue" at present, so its rules lie dormant`
	if got := d.Notices().Error(); got != want {
		t.Errorf("the notices are\n%s", got)
	}
}

func TestMistakesInTheLineAreNamedByCell(t *testing.T) {
	type d = draft.Draft
	machine := func(f draft.Field, text string) func(*d) { return func(d *d) { *d.Machines[1].Text(f) = text } }
	down := func(machine, from, to string) func(*d) {
		return func(d *d) { d.Downtime = []draft.Downtime{{}, {Machine: machine, From: from, To: to}} }
	}
	record := func(job, machine, start, end, left string) func(*d) {
		return func(d *d) {
			d.Now = "2027-01-04 10:00"
			d.Progress = []draft.Progress{{Job: "A", Machine: "Saw", Left: "5"}}
			d.Progress = append(d.Progress, draft.Progress{Job: job, Machine: machine, Start: start, End: end, Left: left})
		}
	}
	for _, c := range []struct {
		change       func(*d)
		field        draft.Field
		row, machine int
		want         string
	}{
		{machine(draft.Count, "two"), draft.Count, 0, 1, `Count of Press: "two" is not`},
		{machine(draft.Count, "200"), draft.Count, 0, 1, "202 machines in all"},
		{machine(draft.OwnShifts, "08:00-08:00"), draft.OwnShifts, 0, 1, "no working hours"},
		{machine(draft.Unattended, "often"), draft.Unattended, 0, 1, "neither yes nor no"},
		{machine(draft.Wait, "-5"), draft.Wait, 0, 1, "Wait after Press"},
		{machine(draft.Transfer, "a few"), draft.Transfer, 0, 1, "Transfer batch of Press"},
		{machine(draft.Per, "batch 0"), draft.Per, 0, 1, "batch 50"},
		{machine(draft.Per, "rate"), draft.Quantity, 0, 0, "Quantity of A: the job needs a quantity"},
		{func(d *d) { d.Members = []draft.Machine{{}, {Name: "Press 2", Setup: "?"}} }, draft.Setup, 1, 1, "Press 2"},
		{func(d *d) { d.Machines[0].Stage, d.Machines[2].Stage = "S", "S" }, draft.Stage, 0, 2, "is split by"},
		{func(d *d) { d.Machines[2].Name = "Press 1" }, draft.MachineName, 0, 2, "another machine"},
		{func(d *d) { d.Articles[0].Times[1] = "?" }, draft.ArticleTime, 0, 1, "Article Bracket on Press"},
		{func(d *d) { d.Jobs[1].Setups = []string{"", "?", ""} }, draft.JobSetup, 1, 1, "Set-up of B on Press"},
		{func(d *d) { d.Holidays = []string{"2027-01-11 12:00"} }, draft.Holidays, 0, 0, "has a time of day"},
		{down("Oven", "1", "2"), draft.DowntimeMachine, 1, 0, `no machine named "Oven"`},
		{down("Press", "2027-01-04 12:00", "60"), draft.DowntimeTo, 1, 0, "before it starts"},
		{down("", "1", ""), draft.DowntimeTo, 1, 0, "needs an end"},
		{record("Z", "Saw", "", "5", ""), draft.ProgressJob, 1, 0, `Job of progress 2: there is no job named "Z"`},
		{record("B", "Press", "", "5", ""), draft.ProgressMachine, 1, 0, "several machines"},
		{record("B", "Saw", "9", "5", ""), draft.ProgressEnd, 1, 0, "before it starts"},
		{record("B", "Saw", "", "2027-01-04 11:00", ""), draft.ProgressEnd, 1, 0, "after now"},
		{record("B", "Saw", "2027-01-05", "", ""), draft.ProgressStart, 1, 0, "after now"},
		{record("B", "Saw", "", "5", "3"), draft.ProgressLeft, 1, 0, "both an end and time left"},
		{record("B", "Saw", "5", "", ""), draft.ProgressMachine, 1, 0, "cannot both be running"},
		{record("A", "Paint", "", draft.Done, ""), draft.ProgressMachine, 1, 0, "cannot still be running"},
		{func(d *d) { d.Progress = []draft.Progress{{Job: "A", Machine: "Saw", End: "5"}} }, draft.Now, 0, 0, "now"},
	} {
		data := workshop()
		c.change(&data)
		_, err := data.Build()
		faults, _ := errors.AsType[draft.Faults](err)
		if len(faults) != 1 || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want one fault with %q", err, c.want)
		} else if f := faults[0]; f.Field != c.field || f.Row != c.row || f.Machine != c.machine {
			t.Errorf("%v lies at %s, row %d, column %d", f, f.Field, f.Row, f.Machine)
		}
	}
}

func TestDifferences(t *testing.T) {
	base := workshop()
	d := base.Clone()
	d.Machines[0].Count, d.Machines[2].Shifts, d.Shifts = "2", "Mon-Sat 06:00-22:00", d.Shifts+"; Sat 08:00-12:00"
	d.Jobs[0].Times[0], d.Jobs[1].Note = "11", "ring first"
	d.Jobs = append(d.Jobs, draft.Job{Name: "Rush", Times: []string{"1", "1", "1"}})
	d.Downtime = []draft.Downtime{{Machine: "Press 1", From: "0", To: "60"}}
	respelt := workshop()
	respelt.Jobs[0].Times[2], respelt.Articles[0].Times[0] = "0.5 h", "1.0"
	oneSaw, twoSaws := workshop(), workshop()
	oneSaw.Downtime = []draft.Downtime{{Machine: "Saw", From: "0", To: "60"}}
	twoSaws.Machines[0].Count, twoSaws.Downtime = "2", []draft.Downtime{{Machine: "Saw 1", From: "0", To: "60"}}
	for _, c := range [][2]string{
		{strings.Join(base.Differences(respelt), "; "), ""},
		{strings.Join(twoSaws.Differences(oneSaw), "; "), "second Saw"},
		{strings.Join(oneSaw.Differences(twoSaws), "; "), "no second Saw"},
		{strings.Join(d.Differences(base), "; "), "second Saw; longer hours on Paint; Saturday; with Rush; A changed; " +
			"Press 1 down"},
		{strings.Join(base.Differences(d), "; "), "no second Saw; shorter hours on Paint; no Saturday; without Rush; " +
			"A changed; Press 1 not down"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	if !reflect.DeepEqual(base, workshop()) {
		t.Error("the clone shares memory with its draft")
	}
}

// Whatever is typed into whichever cell, the answer is a true plan or faults that point into the draft.
func TestNoTextBreaksTheBuilder(t *testing.T) {
	texts := []string{
		"", " ", "0", "1", "2", "-3", "0.000001", "99999999999999999", "1/3", "1:30", "7 s", "yes", "*", "A", "B", "Saw",
		"Press", "Press 2", "Bracket", "rate", "batch 3", "2027-01-04 09:17:23", "2027-01-06", "1900-01-01", "9999-12-31",
		"Sat 23:59-24:00", "Mon-Fri 22:00-06:00", draft.Done,
	}
	built := 0
	for seed := range 1000 {
		r, d := testshop.Rand(seed), workshop()
		d.Members, d.Downtime = []draft.Machine{{Name: "Press 2"}}, []draft.Downtime{{From: "5", To: "50"}}
		d.Now, d.Progress = "60", []draft.Progress{{Job: "A", Machine: "Saw", Left: "5"}}
		d.Changeovers, d.Jobs[0].Waits = []draft.Changeover{{From: "*", To: "*", Time: "2"}}, make([]string, 3)
		cells := cellsOf(reflect.ValueOf(&d).Elem())
		for range 1 + r.IntN(3) {
			*cells[r.IntN(len(cells))] = texts[r.IntN(len(texts))]
		}
		_ = d.Notices() // none of these may panic
		d.Work()
		d.Differences(workshop())
		in, err := d.Build()
		if faults, _ := errors.AsType[draft.Faults](err); err != nil {
			if len(faults) == 0 || faults[0].Field != "" && faults[0].Place == "" {
				t.Fatalf("seed %d: %v has no place", seed, err)
			}
			continue
		}
		built++
		if s := testshop.Time(t, in, in.Listed()); s.Makespan < 0 {
			t.Fatalf("seed %d: the makespan is %d", seed, s.Makespan)
		}
	}
	if built < 150 {
		t.Errorf("only %d drafts were right", built)
	}
}

func cellsOf(v reflect.Value) (cells []*string) {
	switch {
	case v.Type() == reflect.TypeFor[string]():
		return []*string{v.Addr().Interface().(*string)}
	case v.Kind() == reflect.Struct:
		for k := range v.NumField() {
			cells = append(cells, cellsOf(v.Field(k))...)
		}
	case v.Kind() == reflect.Slice:
		for k := range v.Len() {
			cells = append(cells, cellsOf(v.Index(k))...)
		}
	}
	return cells
}
