package editor

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/internal/test/snapshot"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

func TestOwnSetupsAndWaits(t *testing.T) {
	d := draftOf("A 3 2; B 1 4")
	d.Machines[1].Setup = "10"
	f := open(t, d)
	f.jobs.toggleColumn(column{draft.JobSetup, 1})
	f.enter("=5*3")
	if cell := f.jobs.table.Cell(f.jobs.grid.Current()); cell.Text != "" || cell.Placeholder != "10" {
		t.Errorf("the next job's set-up is shown as %+v", cell)
	}
	f.jobs.toggleColumn(column{draft.JobWait, 0})
	f.enter("soon")
	if cell := f.jobs.table.Cell(grid.Cell{Row: 1, Col: 4}); !cell.Faulty {
		t.Errorf("the wait is shown as %+v", cell)
	}
	f.jobs.toggleColumn(column{draft.JobWait, 0})
	f.at(1, 2).choose("Move machine left")
	job := f.Session.Instance().Job(0)
	if job.Setups[0] != 15 || job.Waits != nil || f.jobs.table.Cell(grid.Cell{Col: 3}).Text != "Drill set-up" {
		t.Errorf("the job is %+v", job)
	}
}

func TestTextColumns(t *testing.T) {
	f := open(t, draftOf("A 3 2; B 1 4"))
	for _, heading := range []string{"Customer", "Drawing", "customer"} {
		f.jobs.addText()
		f.enter(heading)
		f.enter(heading[:1] + "1,500")
	}
	f.jobs.toggleColumn(column{textColumn, 1})
	in := f.Session.Instance()
	if got := fmt.Sprint(in.Columns(), in.Job(0).Texts); got != "[Customer customer (2)] [C1,500 c1,500]" {
		t.Errorf("got %s", got)
	}
	f.jobs.toggleColumn(column{textColumn, 1})
	f.jobs.toggleColumn(column{textColumn, 0})
	if f.Session.Draft().Extended() {
		t.Errorf("something is left in %+v", f.Session.Draft())
	}
}

func TestHeadingsShowStagesAndTotalsTakeTheQuickest(t *testing.T) {
	f := open(t, draftOf("A 3 2"))
	f.choose("Add an identical")
	f.at(1, 2).choose("Add a machine beside")
	f.enter("1")
	var got []string
	for col := 1; col <= 3; col++ {
		heading := f.jobs.table.Cell(grid.Cell{Col: col})
		got = append(got, heading.Caption+"/"+heading.Text)
	}
	total := f.jobs.table.Cell(grid.Cell{Row: 1, Col: 4}).Text
	if strings.Join(got, ", ") != "× 2/Saw, Drill/Drill, Drill/Drill 2" || total != "4" {
		t.Errorf("the headings are %q, and the total is %s", got, total)
	}
}

func TestUnknownArticlesAreListedAndTheRestPlanned(t *testing.T) {
	d := draftOf("A _ _; B _ _; C _ _")
	d.Jobs[0].Article, d.Jobs[1].Article, d.Jobs[2].Article = "gate", "Door", "Door"
	f, l := openLine(t, d)
	l.tables.SelectIndex(articleTab)
	l.articles.goTo(grid.Cell{Row: 1})
	f.paste("Article\tDrill\tSaw\nGate\t2\t3")
	f.Until(func() bool { return len(f.Session.Draft().Articles) > 0 || f.InDialog() })
	cell := f.jobs.table.Cell(grid.Cell{Row: 1, Col: 1})
	if cell.Placeholder != "3" || f.Session.Instance().NumJobs() != 1 {
		t.Fatalf("the first time is shown as %+v", cell)
	}
	test.Tap(f.jobs.unknown.button)
	if shown := hosttest.Shown(f.Window); !strings.Contains(shown, "Door: B, C") {
		t.Errorf("the list is %q", shown)
	}
	hosttest.Tap(t, f.Window, "Close")
	l.articles.items()[2].Action()
	f.paste("5\t6")
	if f.Session.Instance().NumJobs() != 3 || f.jobs.unknown.Visible() {
		t.Errorf("the articles are %v", f.Session.Draft().Articles)
	}
}

func TestMomentsAreShownAsTheyAreTyped(t *testing.T) {
	d := draftOf("A 3 2")
	d.Start, d.Shifts = "2027-01-04 08:00", "Mon-Fri 8am-4pm"
	f := open(t, d)
	f.jobs.toggleColumn(column{field: draft.Due})
	for text, want := range map[string]string{
		"14:00": "Tue 5 Jan 14:00, after 14 h of work", "8:00": "Mon 4 Jan 16:00, after 8 h of work",
		"Wed 14:00": "Wed 6 Jan 14:00", "fri": "The end of Fri 8 Jan", "03/04/2027": "3 April 2027 or 4 March 2027?",
		"so": "", "": "",
	} {
		if got := f.jobs.grid.Preview(f.jobs.grid.Current(), text); got != want {
			t.Errorf("%q comes to %q, want %q", text, got, want)
		}
	}
	f.key(fyne.KeyF4)
	f.key(fyne.KeyRight)
	f.key(fyne.KeyReturn)
	if f.column(draft.Due) != "2027-01-05" || f.Window.Canvas().Focused() != f.jobs.grid {
		t.Errorf("the picker gave %q", f.column(draft.Due))
	}
}

func TestJobsLookAsTheyDid(t *testing.T) {
	d := hosttest.PaintShop()
	d.Jobs[2].Times[2] = "soon"
	f := open(t, d)
	f.Window.Resize(fyne.NewSize(1000, 420))
	f.at(2, 7)
	for _, r := range "Wed 2pm" {
		f.Window.Canvas().Focused().TypedRune(r)
	}
	snapshot.Match(t, "jobs", f.Window.Canvas().Capture())
}
