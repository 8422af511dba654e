package orders_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/planning/orders"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

func cells(text string) []string { return strings.Split(text, ",") }

func standing() draft.Draft {
	return draft.Draft{
		Unit: engine.Minutes, Objective: engine.Tardiness, Start: "2027-01-04 07:00", Shifts: "Mon-Fri 07:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Press", Stage: "Press"}, {Name: "Press 2", Stage: "Press"}},
		Columns:  []string{"Drawing"},
		Jobs: []draft.Job{
			{Name: "A", Times: cells("1,2,3"), Due: "2027-01-05", Weight: "5", Texts: []string{"D-1"}},
			{Name: "B", Times: cells("4.0,5,6"), Due: "2027-01-06"},
			{Name: "C", Times: cells("7,8,9"), Due: "2027-01-06"},
		},
		Changeovers: []draft.Changeover{{From: "C", To: "A", Time: "5"}},
		Frozen:      []string{"C"},
		Now:         "2027-01-04 08:00",
		Progress:    []draft.Progress{{Job: "C", Machine: "Saw", End: "7"}, {Job: "A", Machine: "Saw", End: "8"}},
	}
}

// export has its columns in another order and case, and one that is no machine.
func export() draft.Draft {
	return draft.Draft{
		Machines: []draft.Machine{{Name: "press"}, {Name: "Length"}, {Name: "SAW "}},
		Jobs: []draft.Job{
			{Name: "Rush", Times: cells("3,900,2"), Due: "2027-01-04"},
			{Name: "B", Times: cells("5,900,4"), Due: "2027-01-06"},
			{Name: "a", Times: cells("4,900,1"), Due: "2027-01-07"},
		},
	}
}

func TestMergeKeepsTheLineAndWhatTheExportLacks(t *testing.T) {
	line := standing()
	u := testshop.Must[orders.Update](t)(orders.Merge(line, export()))
	want := standing()
	want.Frozen, want.Progress = []string{}, want.Progress[1:]
	want.Jobs = []draft.Job{
		{Name: "Rush", Times: cells("2,3,3"), Due: "2027-01-04"},
		{Name: "B", Times: cells("4,5,6"), Due: "2027-01-06"},
		{Name: "A", Times: cells("1,4,4"), Due: "2027-01-07", Weight: "5", Texts: []string{"D-1"}},
	}
	if !reflect.DeepEqual(u.Draft, want) || !reflect.DeepEqual(line, standing()) {
		t.Errorf("the update is\n%+v\nwant\n%+v", u.Draft, want)
	}
	const changes = "[Rush] [C] [A (Due 2027-01-05 → 2027-01-07, Press 2 → 4, Press 2 3 → 4)]"
	if got := fmt.Sprint(u.New, u.Gone, u.Changed); got != changes || u.Same != 1 {
		t.Errorf("%s: %s", u.Summary(), got)
	}
	if notices := strings.Join(u.Notices, " "); len(u.Notices) != 2 || !strings.Contains(notices, "left out: Length") {
		t.Errorf("the notices are %q", u.Notices)
	}
	testshop.Must[*engine.Instance](t)(u.Draft.Build())
}

func TestAddKeepsTheOtherJobs(t *testing.T) {
	fresh := export()
	fresh.Unit, fresh.Jobs, fresh.Columns = engine.Hours, fresh.Jobs[:1], []string{"Customer"}
	fresh.Jobs[0].Texts = []string{"Ours"}
	u := testshop.Must[orders.Update](t)(orders.Add(standing(), fresh))
	jobs := u.Draft.Jobs
	if len(jobs) != 4 || len(u.Gone) != 0 || len(u.Draft.Progress) != 2 || !slices.Equal(jobs[0].Texts, cells("D-1,")) {
		t.Fatalf("the update is %+v", u)
	}
	if !slices.Equal(jobs[3].Times, cells("120,180,180")) || !slices.Equal(jobs[3].Texts, cells(",Ours")) {
		t.Errorf("the new job is %+v", jobs[3])
	}
}

func TestOrdersForAnotherLineAreRefused(t *testing.T) {
	fresh := draft.Draft{Machines: []draft.Machine{{Name: "Oven"}}, Jobs: []draft.Job{{Times: cells("1")}}}
	if _, err := orders.Merge(standing(), fresh); err == nil || !strings.Contains(err.Error(), "(Oven)") {
		t.Errorf("got %v", err)
	}
	if _, err := orders.Merge(standing(), draft.Draft{}); err == nil {
		t.Error("an empty table replaced the orders")
	}
}

func TestOrdersByArticle(t *testing.T) {
	articles := draft.Draft{
		Machines: []draft.Machine{{Name: "Press"}, {Name: "Saw"}},
		Articles: []draft.Article{{Name: "Hinge", Times: cells("2,1")}},
	}
	line, _, err := orders.WithArticles(standing(), articles)
	if err != nil {
		t.Fatal(err)
	}
	fresh := draft.Draft{Jobs: []draft.Job{
		{Name: "B", Article: "Hinge", Quantity: "10"}, {Name: "X", Article: "Latch", Quantity: "1"},
	}}
	d := testshop.Must[orders.Update](t)(orders.Merge(line, fresh)).Draft
	in := testshop.Must[*engine.Instance](t)(d.Build())
	if in.NumJobs() != 1 || !slices.Equal(in.Job(0).Times, []engine.Time{10, 20, 20}) {
		t.Errorf("%d jobs, the first %+v", in.NumJobs(), in.Job(0))
	}
	if notices := d.Notices().Error(); !strings.Contains(notices, `no times for "Latch"`) {
		t.Errorf("the notices are %s", notices)
	}
}

func TestTheStartMovesToTheWeekOfTheOrders(t *testing.T) {
	line, fresh := standing(), export()
	line.Downtime = []draft.Downtime{{From: "2027-01-06", To: "2027-01-06"}, {From: "2027-01-18", To: "2027-01-18"}}
	if start, ok := orders.NextStart(line, testshop.Must[orders.Update](t)(orders.Merge(line, fresh))); ok {
		t.Errorf("this week's orders start on %s", start)
	}
	fresh.Jobs = []draft.Job{{Name: "N", Times: cells("1,1,1"), Due: "2027-01-18"}}
	u := testshop.Must[orders.Update](t)(orders.Merge(line, fresh))
	start, _ := orders.NextStart(line, u)
	if d := orders.MoveStart(u.Draft, start); d.Start != "2027-01-18 07:00" || d.Now != "" || len(d.Downtime) != 1 {
		t.Errorf("the next week is %+v", d)
	}
}
