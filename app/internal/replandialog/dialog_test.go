package replandialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

type fixture struct {
	*dialog
	t      *testing.T
	h      *hosttest.Host
	solved bool
}

// open shows the dialog on Monday at 11:30. As listed, A is then finished, B has
// half an hour left on the drill, and C has as much on the saw.
func open(t *testing.T) *fixture {
	f := &fixture{t: t, h: hosttest.New(t)}
	f.h.Session.Open(project.Document{Draft: draft.Draft{
		Unit: engine.Minutes, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs: []draft.Job{
			{Name: "Job A", Times: []string{"60", "60"}}, {Name: "Job B", Times: []string{"60", "120"}},
			{Name: "Job C", Times: []string{"120", "60"}}, {Name: "Job D", Times: []string{"60", "60"}},
		},
	}}, false)
	f.dialog = show(f.h.Host, func() { f.solved = true })
	f.now.SetText("Mon 11:30")
	f.await("work has begun on 3 of 4 jobs")
	return f
}

func (f *fixture) await(text string) {
	f.t.Helper()
	f.h.Until(func() bool { return strings.Contains(hosttest.Shown(f.h.Window), text) })
}

// wantState presses Replan, and compares the progress, a word for each operation.
func (f *fixture) wantState(want string) {
	f.t.Helper()
	hosttest.Tap(f.t, f.h.Window, "Replan")
	if !f.solved || f.h.InDialog() {
		f.t.Fatalf("it did not go on to solve:\n%s", f.fault.Text)
	}
	var got []string
	for _, p := range f.h.Session.Draft().Progress {
		if p.Started() {
			got = append(got, strings.TrimSpace(strings.TrimPrefix(p.Job, "Job ")+p.Machine[:1]+" "+p.Left))
		}
	}
	slices.Sort(got)
	if strings.Join(got, ", ") != want {
		f.t.Errorf("the progress is %q, want %s", got, want)
	}
}

func (f *fixture) wantFault(want string) {
	f.t.Helper()
	revision := f.h.Session.Revision()
	hosttest.Tap(f.t, f.h.Window, "Replan")
	if f.solved || !f.h.InDialog() || f.h.Session.Revision() != revision || !strings.Contains(f.fault.Text, want) {
		f.t.Errorf("want the fault %q and nothing changed, got %q", want, f.fault.Text)
	}
}

func (f *fixture) addException(machine, job string, s state, left string) {
	hosttest.Tap(f.t, f.h.Window, "Add an exception")
	r := f.exceptions.rows[len(f.exceptions.rows)-1]
	r.machine.SetSelected(machine)
	r.job.SetText(job)
	r.state.SetSelectedIndex(int(s))
	r.left.SetText(left)
}

func TestWithoutExceptionsAllRanAsPlanned(t *testing.T) {
	f := open(t)
	if drill := f.machines.rows[1]; drill.job.Text != "Job B" || drill.left.PlaceHolder != "30 min" {
		t.Errorf("on the drill is %q, with %q left", drill.job.Text, drill.left.PlaceHolder)
	}
	f.wantState("AD, AS, BD 30, BS, CS 30")
	if now := f.h.Session.Draft().Now; now != "2027-01-04 11:30" {
		t.Errorf("now is %q", now)
	}
}

func TestTheMachinesAreCorrectedWhereTheyStand(t *testing.T) {
	f := open(t)
	saw, drill := f.machines.rows[0], f.machines.rows[1]
	saw.state.SetSelectedIndex(int(notStarted))
	drill.left.SetText("50%")
	drill.down.SetText("14:00")
	f.wantState("AD, AS, BD 60, BS")
	want := []draft.Downtime{{Machine: "Drill", From: "2027-01-04 11:30", To: "2027-01-04 14:00"}}
	if got := f.h.Session.Draft().Downtime; !slices.Equal(got, want) {
		t.Errorf("the downtime is %v", got)
	}
}

func TestAnExceptionOverrulesWhatItContradicts(t *testing.T) {
	f := open(t)
	f.addException("Saw", "job b", running, "10")
	f.addException("", "", running, "") // an empty row says nothing
	f.wantState("AD, AS, BS 10")
}

func TestAMistakeIsNamedAndLosesNothing(t *testing.T) {
	for want, mistake := range map[string]func(*fixture){
		"before the start":               func(f *fixture) { f.now.SetText("2027-01-03 10:00") },
		"Job B on Drill: ":               func(f *fixture) { f.machines.rows[1].left.SetText("soon") },
		"later":                          func(f *fixture) { f.machines.rows[1].down.SetText("later") },
		`Exception 1: there is no job`:   func(f *fixture) { f.addException("Saw", "E", done, "") },
		"could be Job A or Job B":        func(f *fixture) { f.addException("Saw", "Job", done, "") },
		"Exception 1: say how much":      func(f *fixture) { f.addException("Saw", "D", running, "") },
		"Exception 1: it needs a machin": func(f *fixture) { f.addException("", "D", done, "") },
	} {
		f := open(t)
		mistake(f)
		f.wantFault(want)
	}
}

func TestProgressIsReadFromAFileAndItsFaultsByCell(t *testing.T) {
	f := open(t)
	read := func(text, summary string) {
		path := filepath.Join(t.TempDir(), "floor.csv")
		if err := os.WriteFile(path, []byte("job,machine,start,end,left\n"+text), 0o600); err != nil {
			t.Fatal(err)
		}
		f.workList.load(path)
		f.await(summary)
	}
	read("Job B,Drill,,,45\nJob X,Saw,,,5\n", "2 rows")
	f.wantFault("floor.csv, cell A3")
	read("Job B,Drill,,,45\n", "1 row")
	f.wantState("AD, AS, BD 45, BS, CS 30")
}

func TestAnOpenOrderThatShouldBeFinishedIsPointedOut(t *testing.T) {
	f := open(t)
	if f.overdue.Text != "" {
		t.Errorf("without fresh orders it warns: %s", f.overdue.Text)
	}
	f.Close()
	s := f.h.Session
	if err := s.Adjust("Plan", s.ScheduleOf(-1)); err != nil {
		t.Fatal(err)
	}
	fresh := s.Draft()
	fresh.Jobs = fresh.Jobs[1:]
	s.UpdateOrders(fresh)
	f.dialog = show(f.h.Host, nil)
	f.now.SetText("12:30")
	f.await("unless you say otherwise: Job B.")
}
