package tables_test

import (
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/tables"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// row writes the cells that are not empty as "Title=text".
func row[T any](columns []tables.Column[T], item T) string {
	var cells []string
	for _, c := range columns {
		if text := c.Cell(item).String(); text != "" {
			cells = append(cells, c.Title+"="+text)
		}
	}
	return strings.Join(cells, "; ")
}

func reportOf(t *testing.T, d draft.Draft, order ...string) *report.Report {
	doc := project.Document{Draft: d, Plans: []project.Plan{{Name: "Mine", Order: order}}}
	return report.New(doc, testshop.Must[*engine.Instance](t)(d.Build()))
}

func twoJobs() draft.Draft {
	return draft.Draft{
		Unit: engine.Hours, Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs: []draft.Job{{Name: "X", Times: []string{"9", "1"}}, {Name: "Y", Times: []string{"1", "9"}}},
	}
}

func TestPlansShowTheFiguresThatTheDataHas(t *testing.T) {
	late := twoJobs()
	late.Start, late.Shifts, late.Objective = "2027-01-04 08:00", "Mon-Fri 08:00-16:00", engine.LateJobs
	late.Shop, late.Jobs[1].Due = engine.Blocking, "2027-01-05"
	for want, d := range map[string]draft.Draft{
		"Plan=Mine; Makespan=11 h; Flow time=21 h; Saves=8 h (42.1%); Gap to lower bound=proven optimal": twoJobs(),
		"Plan=Mine; Finish=Tue 5 Jan 11:00; Makespan=11 h; Flow time=21 h; Lateness=0 h; Late jobs=0; Blocked=0 h; " +
			"Saves=1 (100.0%)": late,
	} {
		r := reportOf(t, d, "Y", "X")
		columns := tables.Plans(r, r.WithBaseline())
		if got := row(columns, r.Plans[0]); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		if slices.ContainsFunc(columns, func(c tables.Column[report.Plan]) bool { return c.About == "" }) {
			t.Error("a header does not explain itself")
		}
		if len(tables.Only(columns, tables.GoalColumn(r.Instance))) != 1 {
			t.Errorf("no column holds the goal %s", r.Instance.Objective())
		}
	}
}

func TestAWorkListSaysTheDayOnlyOnce(t *testing.T) {
	d := twoJobs()
	d.Start, d.Shifts = "2027-01-08 08:00", "Mon-Fri 08:00-16:00"
	s := reportOf(t, d, "Y", "X").Plans[0].Schedule
	tasks := tables.WorkList(s, 0)
	want := "No.=2; Day=Fri 8 Jan; Job=X; Start=09:00; End=Mon 10:00; Work=9 h"
	if got := row(tables.WorkListColumns(s, tasks), tasks[1]); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got := tables.WorkListNote(s, tasks); got != "2 jobs, going on to Drill." {
		t.Error(got)
	}
}

func TestRowsAgreeWithTheSchedule(t *testing.T) {
	for seed := range 200 {
		random := testshop.Rand(seed)
		s := testshop.RandomPlan(random, testshop.Build(t, testshop.Line(random, 6, 3, 3)))
		operations := 0
		for i, list := range s.Lists {
			operations += len(list)
			var work, want engine.Time
			for _, j := range list {
				want += s.Operation(j, i).Work
			}
			place := -1
			for _, task := range tables.WorkList(s, i) {
				if slices.Index(list, task.Job) <= place {
					t.Fatalf("seed %d: machine %d is listed out of its order", seed, i)
				}
				work, place = work+task.Work, slices.Index(list, task.Job)
			}
			if work != want {
				t.Fatalf("seed %d: machine %d lists %d of its work of %d", seed, i, work, want)
			}
		}
		if got := len(slices.Collect(tables.Operations(s))); got != operations {
			t.Fatalf("seed %d: %d rows for %d operations", seed, got, operations)
		}
		for op := range tables.Visits(s) {
			if op.Skipped && s.Instance.CanRun(op.Job, op.Machine) {
				t.Fatalf("seed %d: job %d is said to bypass a machine that can run it", seed, op.Job)
			}
		}
		loads := slices.DeleteFunc(tables.Loads(s), func(l tables.Load) bool { return !l.Bottleneck })
		if len(loads) != 1 || loads[0].Utilisation != s.StageUtilisation(s.BottleneckStage()) {
			t.Fatalf("seed %d: the bottleneck is %+v", seed, loads)
		}
	}
}
