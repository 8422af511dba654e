package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// place is where a control lies in a window of 1366 x 740.
type place struct{ x, y int }

var (
	monthFirst, startEntry, shiftsEntry = place{963, 617}, place{300, 653}, place{850, 653}
	lineTab, needChangeovers            = place{320, 79}, place{826, 216}
	nextGoal, lessChangeover            = place{150, 144}, place{100, 272}
	solve, updateOrders                 = place{895, 42}, place{635, 42}
)

// The entries of a machine in the dialog that replans.
func timeLeft(machine int) place  { return place{840, 258 + 33*machine} }
func downUntil(machine int) place { return place{990, 258 + 33*machine} }

// planner counts clicks. Enter on a button counts as one, and a file as two: its
// name, and Open.
type planner struct {
	*window
	clicks int
}

func (p *planner) click(at place) {
	p.tb.Helper()
	p.clicks++
	p.xdotool("mousemove", strconv.Itoa(at.x), strconv.Itoa(at.y), "click", "1")
	p.rest()
}

func (p *planner) fill(at place, text string) {
	p.click(at)
	p.press("ctrl+a")
	p.xdotool("type", text)
	p.rest()
}

func (p *planner) confirm() {
	p.tb.Helper()
	p.clicks++
	p.see("Return")
}

func (p *planner) updateFrom(file string) {
	p.click(updateOrders)
	p.confirm() // the last file has not changed, so it offers another
	p.name(file)
	p.clicks += 2
	p.confirm()
}

// solved waits for a plan that fits the data, and returns it as recovery keeps it.
func (p *planner) solved(jobs int) (project.Document, *engine.Schedule) {
	p.tb.Helper()
	var r *report.Report
	p.until("a plan for "+strconv.Itoa(jobs)+" jobs", func() bool {
		time.Sleep(200 * time.Millisecond)
		paths := p.recoveryFiles()
		if len(paths) != 1 {
			return false
		}
		doc := p.document(paths[0])
		r = report.New(doc, testshop.Must[*engine.Instance](p.tb)(doc.Draft.Build()))
		return len(doc.Draft.Jobs) == jobs && len(r.Plans) > 0
	})
	p.rest()
	return r.Document, r.HandOut().Schedule
}

func (d *desktop) readWeek(name string) string {
	data, err := os.ReadFile(filepath.Join("../../front/cli/testdata/week", name))
	d.check(err)
	d.check(os.WriteFile(filepath.Join(d.home, name), data, 0o600))
	return string(data)
}

func TestTheWeekFromMondayToMonday(t *testing.T) {
	const now = "2027-01-06 10:00"
	d := newDesktop(t)
	d.readWeek("monday.tsv")
	d.readWeek("next_week.tsv")
	stillOpen := d.readWeek("wednesday.tsv")
	p := &planner{window: d.start()}
	d.xdotool("windowsize", "--sync", p.id, "1366", "740")
	p.rest()

	p.see("ctrl+o")
	p.name("monday.tsv")
	p.click(monthFirst)
	p.fill(startEntry, "2027-01-04 07:00")
	p.fill(shiftsEntry, "Mon-Fri 07:00-12:00,12:30-16:00")
	p.confirm()
	p.click(lineTab)
	p.click(needChangeovers)
	d.copy(strings.ReplaceAll(d.readWeek("changeovers.csv"), ",", "\t"))
	p.see("ctrl+v")
	p.click(nextGoal)
	p.click(lessChangeover)
	p.click(solve)
	monday, handedOut := p.solved(60)
	goals := []engine.Objective{engine.Tardiness, engine.LeastChangeover}
	if !slices.Equal(handedOut.Instance.Goals(), goals) || len(monday.Draft.Changeovers) != 4 {
		t.Fatalf("Monday has the goals %v and the changeovers %v", handedOut.Instance.Goals(), monday.Draft.Changeovers)
	}

	asPlanned := testshop.Must[draft.Draft](t)(replan.AsPlanned(monday.Draft, handedOut, now)).Progress
	behind := asPlanned[slices.IndexFunc(asPlanned, func(row draft.Progress) bool {
		return row.End == "" && strings.Contains(stillOpen, row.Job)
	})]
	machine := slices.IndexFunc(monday.Draft.Machines, func(m draft.Machine) bool { return m.Name == behind.Machine })
	p.clicks = 0
	p.updateFrom("wednesday.tsv")
	p.xdotool("type", now)
	p.rest()
	beforeExceptions := p.clicks
	p.fill(timeLeft(machine), "50%")
	p.fill(downUntil(2), "14:00")
	p.clicks = beforeExceptions
	p.confirm()
	wednesday, plan := p.solved(32)
	down := []draft.Downtime{{Machine: "Press", From: now, To: "2027-01-06 14:00"}}
	if p.clicks > 10 || wednesday.Draft.Now != now || !slices.Equal(wednesday.Draft.Downtime, down) {
		t.Errorf("after %d clicks, now is %q and the downtime %v", p.clicks, wednesday.Draft.Now, wednesday.Draft.Downtime)
	}
	checkWednesday(t, wednesday.Draft, plan, behind, machine)

	p.clicks = 0
	p.updateFrom("next_week.tsv")
	next, plan := p.solved(52)
	if n := next.Draft; p.clicks > 5 || n.Start != "2027-01-11 07:00" || n.Now != "" || len(n.Downtime) > 0 {
		t.Errorf("after %d clicks, next week starts %q with now %q and the downtime %v", p.clicks, n.Start, n.Now, n.Downtime)
	}
	sameLine := next.Draft.Shifts == monday.Draft.Shifts && slices.Equal(next.Draft.Changeovers, monday.Draft.Changeovers)
	if !sameLine || !slices.Equal(plan.Instance.Goals(), goals) {
		t.Errorf("the line did not last the week: %+v", next.Draft)
	}
}

func checkWednesday(t *testing.T, d draft.Draft, plan *engine.Schedule, behind draft.Progress, machine int) {
	t.Helper()
	in := plan.Instance
	now, _ := in.Now()
	for _, op := range slices.Concat(plan.Operations...) {
		if !op.Skipped && op.Status == engine.Planned && op.Start < now {
			t.Errorf("%s starts on %s before now", in.Job(op.Job).Name, in.Machine(op.Machine).Name)
		}
	}
	job := slices.IndexFunc(d.Jobs, func(j draft.Job) bool { return j.Name == behind.Job })
	row := d.Progress[slices.IndexFunc(d.Progress, func(p draft.Progress) bool {
		return p.Job == behind.Job && p.Machine == behind.Machine
	})]
	left := testshop.Must[float64](t)(draft.ParseTime(row.Left, d.Unit))
	if work := in.Scale().Units(in.Job(job).Times[machine]); left < 0.49*work || left > 0.51*work {
		t.Errorf("%s has %v of %v left, want half", behind.Job, left, work)
	}
}
