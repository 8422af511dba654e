package cli_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
)

func hasNotice(s solved, text string) bool {
	return slices.ContainsFunc(s.Notices, func(n string) bool { return strings.Contains(n, text) })
}

const mondayFlags = `monday.tsv --unit min --start "2027-01-04 07:00" --shifts "Mon-Fri 07:00-12:00,12:30-16:00" ` +
	"--changeovers changeovers.csv --objective tardiness,changeover"

func TestFromMondayToMonday(t *testing.T) {
	week := os.DirFS(testshop.Must[string](t)(filepath.Abs("testdata/week")))
	inFolder(t, map[string]string{"down.csv": "machine,from,to\nPress,2027-01-06 10:00,2027-01-06 14:00\n"})
	if err := os.CopyFS(".", week); err != nil {
		t.Fatal(err)
	}
	const limit, now = " --iterations 100", "2027-01-06T10:00:00"
	monday := solve(t, "", mondayFlags+" -o week.flowshop"+limit).Results[0]
	if len(monday.Jobs) != 60 || monday.Changeover == 0 {
		t.Fatalf("Monday has %d jobs and %v of changeover", len(monday.Jobs), monday.Changeover)
	}

	// The job on the laser at ten needs another 50 minutes.
	planned := map[[2]string]timed{}
	var halfDone string
	for _, op := range monday.Operations {
		planned[[2]string{op.Job, op.Machine}] = op
		if op.Machine == "Laser" && op.StartAt < now {
			halfDone = op.Job
		}
	}
	if err := os.WriteFile("floor.csv", []byte("job,machine,left\n"+halfDone+",Laser,50\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	got := solve(t, "", `week.flowshop --orders wednesday.tsv --now "Wed 10:00" --as-planned --progress floor.csv `+
		"--downtime down.csv -o week.flowshop"+limit)
	wednesday, done := got.Results[0], 0
	if !hasNotice(got, "Orders: 1 new") || len(wednesday.Changes.New) != 1 || got.Instance.Objective != "tardiness" {
		t.Errorf("on Wednesday the notices are %q and the changes %+v", got.Notices, wednesday.Changes)
	}
	for _, op := range wednesday.Operations {
		before := planned[[2]string{op.Job, op.Machine}]
		switch {
		case [2]string{op.Job, op.Machine} == [2]string{halfDone, "Laser"}:
			if op.Status != "running" || op.EndAt != "2027-01-06T10:50:00" {
				t.Errorf("the half-done job is %+v", op)
			}
		case op.Status == "done":
			done++
			if op.StartAt != before.StartAt || op.EndAt != before.EndAt {
				t.Errorf("%+v was planned as %+v", op, before)
			}
		case op.Status == "" && op.StartAt < now, op.Machine == "Press" && op.EndAt < "2027-01-06T14":
			t.Errorf("%+v is too early", op)
		}
	}
	if done == 0 {
		t.Error("no operation is done")
	}

	checkNextWeek(t)
}

func checkNextWeek(t *testing.T) {
	t.Helper()
	if text := succeed(t, "", "solve week.flowshop --saved"); !strings.Contains(text, "Handed out (") {
		t.Errorf("the document holds\n%s", text)
	}
	if got := solve(t, "", "week.flowshop --orders next_week.tsv -m edd"); !hasNotice(got, `--start "2027-01-11 07:00"`) {
		t.Errorf("without a new start the notices are %q", got.Notices)
	}
	got := solve(t, "", `week.flowshop --orders next_week.tsv --start "2027-01-11 07:00" --iterations 100`)
	next := got.Results[0]
	if len(next.Jobs) != 52 || next.Changeover == 0 || got.Instance.Clock ||
		next.Jobs[0].StartAt != "2027-01-11T07:00:00" {
		t.Errorf("next week has %d jobs from %s", len(next.Jobs), next.Jobs[0].StartAt)
	}
	if got.Instance.Name != "next_week" || !hasNotice(got, `"Red" at present, so its rules lie dormant`) {
		t.Errorf("next week the notices are %q", got.Notices)
	}
}

func TestWhatWouldHelp(t *testing.T) {
	const jobs = "Job,Saw,Press\nA,1,5\nB,1,5\n"
	type study struct {
		Base    result
		Changes []struct {
			Change   string
			Helps    bool
			Makespan float64
		}
	}
	got := decode[study](t, succeed(t, jobs, "what-if - --iterations 50 --json"))
	if c := got.Changes; got.Base.Makespan != 11 || len(c) != 2 || c[0].Makespan != 7 || !c[0].Helps || c[1].Helps {
		t.Errorf("the study is %+v", got)
	}
	text := succeed(t, jobs, "what-if - --iterations 50")
	if !strings.Contains(text, "finishes 4 sooner") || !strings.Contains(text, "No gain: One more machine at Saw.") {
		t.Error(text)
	}
}

func TestNoAlternativeBeatsAnother(t *testing.T) {
	inFolder(t, map[string]string{
		"jobs.csv":   "Job,Family,M1,M2,Due\nA,red,1,10,11\nB,blue,2,10,21\nC,red,15,1,99\n",
		"change.csv": "machine,from,to,time\nM1,*,*,1\n",
	})
	const flags = "jobs.csv --changeovers change.csv --iterations 200 --alternatives "
	results := solve(t, "", flags+"4").Results
	for _, a := range results {
		for _, b := range results {
			if a.Name != b.Name && a.Tardiness <= b.Tardiness && a.Makespan <= b.Makespan && a.Changeover <= b.Changeover {
				t.Errorf("%q is as good as %q", a.Sequence, b.Sequence)
			}
		}
	}
	if one := solve(t, "", flags+"1").Results; len(results) < 2 || len(one) != 1 {
		t.Errorf("%d of four and %d of one", len(results), len(one))
	}
}

func TestOrdersWithAnUnknownArticleAreListed(t *testing.T) {
	inFolder(t, map[string]string{"articles.csv": "Article,Saw,Drill\nHinge,1,2\n"})
	got := solve(t, "Order,Article,Qty\nA,Hinge,10\nB,Bolt,1\nC,Nut,1\n", "- --articles articles.csv -m neh")
	if len(got.Instance.Jobs) != 1 || !hasNotice(got, "not planned: B (Bolt), C (Nut).") {
		t.Errorf("the jobs are %q, and the notices %q", got.Instance.Jobs, got.Notices)
	}
}

func TestMondayIsOnTimeWithFewChangesOfColour(t *testing.T) {
	testshop.SkipIfBrief(t)
	t.Chdir("testdata/week")
	for seed := range 3 {
		plan := solve(t, "", fmt.Sprint(mondayFlags, " --iterations 20000 --threads 1 --seed ", seed+1)).Results[0]
		if plan.Objective != 0 || plan.Changeover > 160 {
			t.Errorf("seed %d: %v of lateness and %v of changeover", seed+1, plan.Objective, plan.Changeover)
		}
	}
}
