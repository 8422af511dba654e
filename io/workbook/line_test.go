package workbook

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
	sheets "flowshop/io/sheet"
)

// wholeLine fills every field that format 2 adds, with names that could be confused.
func wholeLine() draft.Draft {
	return draft.Draft{
		Name: "Week 2", Unit: engine.Minutes, Shop: engine.Permutation, Zero: engine.Queue,
		Objective: engine.LateJobs, Then: []engine.Objective{engine.LeastChangeover, engine.Makespan},
		Start: "2027-01-04 07:00", Shifts: "Mon-Fri 07:00-15:00", Now: "2027-01-04 09:00",
		Overtaking: true, ChangeoverStart: "arrival", Columns: []string{"Customer", "Due"},
		Machines: []draft.Machine{
			{Name: "Line", Transfer: "10", Setup: "5", Per: "100"},
			{Name: "Press", Count: "2", Ready: "30"},
			{Name: "Old", Stage: "Bake", Unattended: "yes", Wait: "2:00", Per: "batch 50"},
			{Name: "New", Stage: "Bake", Shifts: "Mon-Fri 06:00-22:00", Per: "order"},
		},
		Members:     []draft.Machine{{Name: "Press 2", Shifts: "Mon-Tue 07:00-11:00", Ready: "2027-01-04 08:00"}},
		Downtime:    []draft.Downtime{{Machine: "Press 1", From: "2027-01-04 12:00", To: "2027-01-04 13:30"}},
		Changeovers: []draft.Changeover{{Machine: "Bake", From: "*", To: "*", Time: "15"}},
		Articles: []draft.Article{
			{Name: "0040", Times: []string{"200", "3", "90", ""}, Setups: []string{"", "12", "", ""}, Family: "Red"},
		},
		Jobs: []draft.Job{
			{Name: "A", Times: []string{"100", "2", "60", "45"}, Quantity: "60", Texts: []string{"Nord & Co", "soon"}},
			{Name: "B", Times: make([]string, 4), Quantity: "40", Article: "0040", Due: "2027-01-04"},
			{
				Name: "C", Times: []string{"150", "4", "", "200"}, Quantity: "80", Family: "White",
				Setups: []string{"0", "", "", "20"}, Waits: []string{"", "45", "", ""},
			},
			{Name: "D", Times: []string{"50", "1", "30", "30"}, Quantity: "20", Due: "2027-01-05 10:00"},
		},
		Progress: []draft.Progress{
			{Job: "A", Machine: "Line", Start: "2027-01-04 07:05", End: "2027-01-04 08:10"},
			{Job: "A", Machine: "Press 2", Start: "2027-01-04 08:15", Left: "50"},
		},
	}
}

// replanned has a plan for d, and one that was handed out before there was progress.
func replanned(t *testing.T, d draft.Draft, seed int) *report.Report {
	before := d.Clone()
	before.Now, before.Progress, before.Downtime = "", nil, nil
	plan := func(name string, d draft.Draft) project.Plan {
		p := project.Plan{Name: name}
		p.Record(testshop.RandomPlan(testshop.Rand(seed), testshop.Must[*engine.Instance](t)(d.Build())))
		return p
	}
	old := plan("At seven", before)
	old.Draft, old.Kept, old.HandOut, old.OutOfDate = &before, true, true, true
	doc := project.Document{Draft: d, Plans: []project.Plan{old, plan("At nine", d)}}
	doc.Source = &project.Source{Path: `C:\Orders\open.csv`, Options: sheets.Options{Dates: sheets.MonthFirst}}
	return report.New(doc, testshop.Must[*engine.Instance](t)(d.Build()))
}

func TestRead_RestoresAWholeLineWithItsLists(t *testing.T) {
	for seed := range 5 {
		r := replanned(t, wholeLine(), seed)
		back, notices, err := Read(written(t, r))
		if err != nil || len(notices) > 0 {
			t.Fatal(err, notices)
		}
		if !reflect.DeepEqual(back.Draft, r.Document.Draft) {
			t.Fatalf("the line came back as\n%+v, not\n%+v", back.Draft, r.Document.Draft)
		}
		if !reflect.DeepEqual(back.Source, r.Document.Source) {
			t.Errorf("the source of the orders came back as %+v", back.Source)
		}
		again := report.New(back, r.Instance)
		if len(again.Plans) != 1 || len(again.Others) != 1 || !reflect.DeepEqual(back.Plans[0].Draft, r.Others[0].Draft) {
			t.Fatalf("the plans came back as %+v", back.Plans)
		}
		for _, pair := range [][2]report.Plan{{again.Plans[0], r.Plans[0]}, {again.Others[0], r.Others[0]}} {
			if !reflect.DeepEqual(pair[0].Schedule.Operations, pair[1].Schedule.Operations) {
				t.Errorf("seed %d: %s came back with the lists %v", seed, pair[0].Name, pair[0].Lists)
			}
		}
	}
}

// A field that is added to the draft fails here until a test takes it through a workbook.
func TestEveryFieldOfADraftIsTested(t *testing.T) {
	used := map[string]bool{}
	var visit func(v reflect.Value)
	visit = func(v reflect.Value) {
		if v.Kind() == reflect.Slice {
			for k := range v.Len() {
				visit(v.Index(k))
			}
		}
		for k := 0; v.Kind() == reflect.Struct && k < v.NumField(); k++ {
			name := v.Type().Name() + "." + v.Type().Field(k).Name
			used[name] = used[name] || !v.Field(k).IsZero()
			visit(v.Field(k))
		}
	}
	visit(reflect.ValueOf(wholeLine()))
	for seed := range 20 {
		visit(reflect.ValueOf(typedDraft(testshop.Rand(seed))))
	}
	for name, is := range used {
		if !is {
			t.Errorf("no test writes and reads %s", name)
		}
	}
}

func TestRead_NamesTheFaultyCellOfALine(t *testing.T) {
	data := written(t, replanned(t, wholeLine(), 1), Input)
	for _, c := range []struct {
		place string
		value any
	}{
		{"Line!C3", "many"}, {"Line!D6", "never"}, {"Line!I2", "each"}, {"Downtime!A2", "Lathe"},
		{"Downtime!C2", "2027-01-04 10:00"}, {"Progress!A2", "Z"}, {"Progress!E3", "lots"}, {"Articles!C2", "slow"},
		{"Input!L4", "long"}, {"Plans!C12", "1 9"},
	} {
		_, _, err := editedFile(t, data, edits{c.place: c.value})
		if err == nil || !strings.Contains(err.Error(), c.place) {
			t.Errorf("%v in %s: error %v", c.value, c.place, err)
		}
	}
}

func TestWorkLists_FollowEachMachinesOwnOrder(t *testing.T) {
	r := replanned(t, wholeLine(), 3)
	f, s := opened(t, written(t, r)), r.HandOut().Schedule
	for i, list := range s.Lists {
		sheet := strings.Replace(r.Instance.Machine(i).Name, "Line", "Line (2)", 1)
		rows := shown(t, f, sheet)[xlsx.TitledRows:]
		var jobs []string
		for _, row := range rows[1:] {
			jobs = append(jobs, row[slices.Index(rows[0], "Job")])
		}
		if want := r.Instance.Names(list); !slices.Equal(jobs, want) {
			t.Errorf("%s lists %q, not %q", sheet, jobs, want)
		}
	}
	rows := shown(t, f, "Line (2)")[xlsx.TitledRows:]
	for title, want := range map[string]string{
		"Day": "Mon 4 Jan", "Customer": "Nord & Co", "State": "done", "Actual start": "07:05", "Actual end": "08:10",
		"Time left": "", "Done": "yes", "Machine": "Line",
	} {
		if got := at(rows[1], slices.Index(rows[0], title)); got != want {
			t.Errorf("%s of the first job is %q, want %q", title, got, want)
		}
	}
	summary := shown(t, f, "Summary")
	for _, first := range []string{"Press, all 2", "Press 2", r.Others[0].Title(), "Against the earlier plan At seven:"} {
		if !hasRow(summary, first) {
			t.Errorf("the summary has no row for %s", first)
		}
	}
}

func TestWorkLists_LeaveOutAJobThatOnlyPasses(t *testing.T) {
	r := reportOf(t, draft.Draft{
		Machines: []draft.Machine{{Name: "A"}, {Name: "B"}},
		Jobs:     []draft.Job{{Times: []string{"1", "2"}}, {Times: []string{"3", "0"}}, {Times: []string{"2", "1"}}},
	})
	rows := shown(t, opened(t, written(t, r, WorkLists)), "B")[xlsx.TitledRows+1:]
	if len(rows) != 2 || len(tables.WorkList(r.HandOut().Schedule, 1)) != 2 {
		t.Errorf("B lists %q", rows)
	}
}

func TestManyChangeoversBecomeAMatrix(t *testing.T) {
	defer func(most int) { mostChangeoverRows = most }(mostChangeoverRows)
	mostChangeoverRows = 50
	d := generated(t, 12, 2)
	for j, from := range d.Jobs {
		for k, to := range d.Jobs {
			machine := []string{"", "M2"}[j%2]
			if j != k {
				d.Changeovers = append(d.Changeovers,
					draft.Changeover{Machine: machine, From: from.Name, To: to.Name, Time: fmt.Sprint((j*7 + k) % 9)})
			}
		}
	}
	data := written(t, reportOf(t, d), Input)
	back, notices, err := Read(data)
	if rows := shown(t, opened(t, data), changeoversSheet); err != nil || len(notices) > 0 || len(rows) != 13 {
		t.Fatalf("%d rows, notices %q, error %v", len(rows), notices, err)
	}
	missing := func(c draft.Changeover) bool { return !slices.Contains(back.Draft.Changeovers, c) }
	if len(back.Draft.Changeovers) != len(d.Changeovers) || slices.ContainsFunc(d.Changeovers, missing) {
		t.Errorf("the changeovers came back as %v", back.Draft.Changeovers)
	}
}

func TestRead_TellsOfWorkListsThatAreFilledIn(t *testing.T) {
	data := written(t, replanned(t, wholeLine(), 1))
	header := shown(t, opened(t, data), "Press 2")[xlsx.TitledRows]
	place := "Press 2!" + xlsx.CellName(slices.Index(header, timeLeftHeader)+1, xlsx.TitledRows+2)
	doc, notices, err := editedFile(t, data, edits{place: "20 min"})
	if err != nil || !strings.HasPrefix(notices, place+": the work lists are filled in") || doc.Plans[1].OutOfDate {
		t.Errorf("error %v, notices %q", err, notices)
	}
}
