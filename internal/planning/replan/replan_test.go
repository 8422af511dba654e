package replan_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

func timed(t *testing.T, d draft.Draft, order ...string) *engine.Schedule {
	t.Helper()
	return testshop.Must[*engine.Instance](t)(d.Build()).Refit(order, nil)
}

// randomLine has no changeovers, as one that is under way at now starts afresh.
func randomLine(r *rand.Rand) draft.Draft {
	pick := func(texts ...string) string { return texts[r.IntN(len(texts))] }
	d := draft.Draft{Unit: engine.Minutes, Start: "2027-01-08 08:00", Shifts: "Mon-Fri 08:00-12:00,13:00-16:00"}
	for range 3 {
		d.Machines = append(d.Machines, draft.Machine{
			Count: pick("", "", "2"), Wait: pick("", "", "", "45"), Unattended: pick("", "", "", "yes"),
			Shifts: pick("", "", "", "Mon-Sat 06:00-22:00"), Per: pick("", "", "7"),
		})
	}
	for range 6 {
		job := draft.Job{Quantity: pick("", "3"), Due: pick("300", "2027-01-11"), Release: pick("", "", "500")}
		for range d.Machines {
			job.Times = append(job.Times, pick("0", "12.5", "40", "60", "95"))
		}
		d.Jobs = append(d.Jobs, job)
	}
	return d
}

func TestAPlanThatRanAsPlannedGoesOnAsPlanned(t *testing.T) {
	for seed := range 300 {
		r := testshop.Rand(seed)
		d := randomLine(r)
		s := timed(t, d)
		first, now := s, s.Instance.Calendar().Start()
		for range 3 {
			now = now.Add(time.Duration(r.IntN(2000)) * time.Minute)
			d = testshop.Must[draft.Draft](t)(replan.AsPlanned(d, s, draft.FormatDate(now)))
			in := testshop.Must[*engine.Instance](t)(d.Build())
			s = in.Refit(in.Names(s.Sequence), in.ListNames(s.Lists))
			for _, timing := range first.Jobs {
				after := s.Jobs[s.Position(timing.Job)]
				want, got := first.Instance.EndAt(timing.Finish), in.EndAt(after.Finish)
				works := strings.Join(d.Jobs[timing.Job].Times, "") != "000" && d.Jobs[timing.Job].Times[2] != "0"
				if works && (!got.Equal(want) || timing.Lateness > 0 != (after.Lateness > 0)) {
					t.Fatalf("seed %d: at %v job %d ends %v, not %v", seed, now, timing.Job, got, want)
				}
			}
		}
	}
}

func threeJobs() draft.Draft {
	d := draft.Draft{Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}}}
	for _, name := range []string{"A", "B", "C"} {
		d.Jobs = append(d.Jobs, draft.Job{Name: name, Times: []string{"2", "2"}, Due: "6"})
	}
	return d
}

func TestExceptionsOverruleThePlan(t *testing.T) {
	s := timed(t, threeJobs())
	planned := testshop.Must[draft.Draft](t)(replan.AsPlanned(threeJobs(), s, "5"))
	for _, c := range []struct {
		exception draft.Progress
		want      string // the rows beside A on the saw
	}{
		{draft.Progress{Job: "B", Machine: "Drill", Left: "3"}, "A Drill 2-4; B Saw 2-4; C Saw 4-+1; B Drill 4-+3"},
		{draft.Progress{Job: "A", Machine: "drill", Left: "1"}, "B Saw 2-4; C Saw 4-+1; A drill 2-+1"},
		{draft.Progress{Job: "B", Machine: "Saw"}, "A Drill 2-4; C Saw 4-+1; B Saw -"},
		{draft.Progress{Job: "C", Machine: "Saw", End: "done"}, "A Drill 2-4; B Saw 2-4; B Drill 4-+1; C Saw 4-5"},
		{draft.Progress{Job: "C", Machine: "Drill", Start: "5"}, "A Drill 2-4; B Saw 2-4; C Drill 5-"},
	} {
		d := replan.Correct(planned, s, c.exception)
		var rows []string
		for _, p := range d.Progress[1:] {
			rows = append(rows, strings.TrimSuffix(fmt.Sprintf("%s %s %s-%s+%s", p.Job, p.Machine, p.Start, p.End, p.Left), "+"))
		}
		if _, err := d.Build(); err != nil || strings.Join(rows, "; ") != c.want {
			t.Errorf("%+v gives %q, %v", c.exception, rows, err)
		}
	}
}

func TestDownFromNow(t *testing.T) {
	d := testshop.Must[draft.Draft](t)(replan.AsPlanned(threeJobs(), timed(t, threeJobs()), "5"))
	d = replan.Down(replan.Down(d, "Drill", "20"), "Drill", "9")
	if s := timed(t, d); s.Makespan != 12 || len(d.Downtime) != 1 {
		t.Errorf("with %v the plan ends at %d", d.Downtime, s.Makespan)
	}
}

func TestCompare(t *testing.T) {
	before, d := timed(t, threeJobs()), threeJobs()
	if got := replan.Compare(before, before).Sentences(); fmt.Sprint(got) != "[No job has moved.]" {
		t.Errorf("the same plan gives %q", got)
	}
	d.Jobs = append(d.Jobs, draft.Job{Name: "Rush", Times: []string{"1", "1"}})
	const want = "B is newly late. C is no longer late. Rush is new. C has moved."
	if got := replan.Compare(before, timed(t, d, "C", "A", "Rush", "B")).Sentences(); strings.Join(got, " ") != want {
		t.Errorf("got %q", got)
	}
	d = threeJobs()
	d.Machines[0].Count = "2"
	if got := replan.Compare(before, timed(t, d)).Moved; fmt.Sprint(got) != "[B]" {
		t.Errorf("with a second saw %q moved", got)
	}
}

func TestAJobThatStartsOutOfTurnHasMoved(t *testing.T) {
	before := timed(t, threeJobs())
	planned := testshop.Must[draft.Draft](t)(replan.AsPlanned(threeJobs(), before, "2"))
	if got := replan.Compare(before, timed(t, planned)).Moved; len(got) > 0 {
		t.Errorf("as planned, %q moved", got)
	}
	for _, ahead := range []draft.Progress{{Left: "1"}, {End: draft.Done}} {
		ahead.Job, ahead.Machine = "C", "Saw"
		after := timed(t, replan.Correct(planned, before, ahead))
		if got := replan.Compare(before, after).Moved; fmt.Sprint(got) != "[C]" {
			t.Errorf("with %+v, %q moved", ahead, got)
		}
	}
}
