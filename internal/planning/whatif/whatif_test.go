package whatif_test

import (
	"context"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/planning/whatif"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

// pressBound has 10 hours of work for the press, with a set-up of half an hour before each half.
func pressBound() draft.Draft {
	return draft.Draft{
		Unit: engine.Hours, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Press", Setup: "0.5"}},
		Jobs:     []draft.Job{{Name: "A", Times: []string{"1", "5"}}, {Name: "B", Times: []string{"1", "5"}}},
	}
}

func TestChangesAreRankedByTheirGainOnTheClock(t *testing.T) {
	d, steps := pressBound(), 0
	study := testshop.Must[whatif.Study](t)(whatif.Help(t.Context(), d, nil, engine.Run{Iterations: 50, Threads: 2},
		func(done, total int) {
			if done != steps || total != 8 {
				t.Errorf("step %d is %d of %d", steps, done, total)
			}
			steps++
		}))
	var got []string
	for _, trial := range study.Trials {
		got = append(got, trial.Change+": "+trial.Gain)
		own := testshop.Must[*engine.Instance](t)(trial.Draft.Build())
		if own.Fingerprint() != trial.Result.Schedule.Instance.Fingerprint() || len(trial.Draft.Differences(d)) != 1 {
			t.Errorf("%s has the data %+v", trial.Change, trial.Draft)
		}
	}
	want := []string{
		"One more machine at Press: finishes 20 h 30 min sooner", "2 h more a day on Press: finishes 2 h sooner",
		"Changeovers and set-ups halved: finishes 15 min sooner, 30 min less changeover",
		"One more machine at Saw: no gain", "2 h more a day on Saw: no gain",
	}
	if !reflect.DeepEqual(got, want) || steps != 9 || !reflect.DeepEqual(d, pressBound()) {
		t.Errorf("after %d steps:\n%s", steps, strings.Join(got, "\n"))
	}
}

func TestASecondMachineIsNeitherDownNorBusy(t *testing.T) {
	d := pressBound()
	d.Now, d.Progress = "2", []draft.Progress{{Job: "A", Machine: "Press", Left: "4"}}
	d.Downtime = []draft.Downtime{{Machine: "Press", From: "2", To: "4"}}
	study := testshop.Must[whatif.Study](t)(whatif.Help(t.Context(), d, nil, engine.Run{Iterations: 50}, nil))
	s := study.Trials[0].Result.Schedule
	if got := fmt.Sprint(s.Lists, s.Instance.Scale().Units(s.Makespan)); got != "[[1] [0] [1]] 8" {
		t.Errorf("%s gives %s", study.Trials[0].Change, got)
	}
}

func TestNoMachineGetsTheCreditForOvertaking(t *testing.T) {
	d := draft.Draft{
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Press"}, {Name: "Weld"}, {Name: "Paint"}, {Name: "Pack"}},
		Jobs: []draft.Job{
			{Name: "A", Times: []string{"10", "40", "40", "10", "1"}},
			{Name: "B", Times: []string{"40", "10", "10", "40", "1"}},
		},
	}
	study := testshop.Must[whatif.Study](t)(whatif.Help(t.Context(), d, nil, engine.Run{Iterations: 200}, nil))
	gains := map[string]string{}
	for _, trial := range study.Trials {
		gains[trial.Change] = trial.Gain
	}
	if gains["Let jobs overtake"] != "finishes 20 sooner" ||
		gains["One more machine at Pack"] != "no gain beyond that of overtaking" {
		t.Errorf("the gains are %q", gains)
	}
}

func TestStopKeepsTheFinishedTrials(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	study, err := whatif.Help(ctx, pressBound(), nil, engine.Run{Iterations: 50}, func(done, _ int) {
		if done == 4 {
			stop()
		}
	})
	if err != nil || len(study.Trials) != 2 {
		t.Errorf("%d trials, %v", len(study.Trials), err)
	}
}
