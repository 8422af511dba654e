package importdialog

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/internal/front/files"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
	"flowshop/widgets/grid"
)

func (b *bench) wantChips(t *testing.T, want string) {
	t.Helper()
	b.settle()
	var labels []string
	for _, c := range b.line.chips {
		labels = append(labels, c.label.Text)
	}
	if got := strings.Join(labels, ", "); got != want {
		t.Fatalf("the line shows %s, want %s", got, want)
	}
}

func (b *bench) wantLine(t *testing.T, want string) {
	t.Helper()
	b.settle()
	if got := sheet.DescribeLine(b.shown.Document.Draft); got != want {
		t.Fatalf("the line is %s, want %s", got, want)
	}
}

func TestOneClickLeavesAColumnOutOrBringsItBack(t *testing.T) {
	b := previewOf(t, "Job,Cut,Oven (x2),Wait,Pack,Length mm\nA,1,6,10,2,900\nB,2,5,10,1,1200\n")
	b.wantChips(t, "Cut, Oven x2, wait, Pack, Length mm")
	b.wantLine(t, "Cut → Oven x2 → wait → Pack")
	test.Tap(b.line.chips[0].change)
	b.wantLine(t, "Oven x2 → wait → Pack")
	b.wantChips(t, "Oven x2, wait, Pack, Cut, Length mm")
	test.Tap(b.line.chips[4].change)
	b.wantLine(t, "Oven x2 → wait → Pack → Length mm")
}

func TestAMachineOfTheLongFormIsLeftOutAndComesBack(t *testing.T) {
	b := previewOf(t, "Job,Machine,Time\nA,Saw,3\nA,Check,1\nA,Drill,2\nB,Saw,1\nB,Check,1\nB,Drill,4\n")
	test.Tap(b.line.chips[1].change)
	b.wantLine(t, "Saw → Drill")
	b.wantChips(t, "Saw, Drill, Check")
	test.Tap(b.line.chips[2].change)
	b.wantLine(t, "Saw → Check → Drill")
}

func TestRowsUnitsAndStagesHaveControls(t *testing.T) {
	b := previewOf(t, "Job,Qty,Saw,Oven 1,Oven 2\nA,10,3,2,4\nB,20,1,4,7\nTotal,30,4,6,11\n")
	b.wantSummary(t, "2 jobs")
	b.cells.grid.Select(grid.Cell{Row: 4, Col: 2}, grid.Cell{Row: 4, Col: 2})
	b.settings.row.SetSelected("A job")
	b.wantSummary(t, "3 jobs")
	b.settings.columnUnit.SetSelected("Pieces an hour")
	b.settle()
	b.settings.stages.SetSelected("Also by number")
	b.wantLine(t, "Saw → Oven (Oven 1 | Oven 2)")
	if per := b.shown.Document.Draft.Machines[0].Per; per != "rate" {
		t.Errorf("the saw's times are per %q", per)
	}
}

func TestACorrectionIsRememberedForTheSameHeaders(t *testing.T) {
	b := previewOf(t, "Job,Saw,Bays,Drill\nA,3,2,2\nB,1,1,4\n")
	test.Tap(b.line.chips[1].change)
	b.settle()
	b.onConfirm()
	open := func(text string, recalled bool, want string) {
		t.Helper()
		Text(b.Host.Host, text, b.accept)
		b.Until(b.inDialog)
		if b.says("as you corrected it last time") != recalled {
			t.Errorf("the preview says: %s", hosttest.Shown(b.Window))
		}
		b.press(fyne.KeyReturn)
		if got := sheet.DescribeLine(b.accepted[len(b.accepted)-1].Draft); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	open("Week 3\n\nJob,Saw,Bays,Drill\nC,5,1,7\nD,2,2,1\nE,4,1,1\n", true, "Saw → Drill")
	open("Job,Saw,Bays,Paint\nC,5,1,7\nD,2,2,1\n", false, "Saw → Bays → Paint")
	if source := b.accepted[0].Source; source == nil || source.Options.Roles["Bays"] != sheet.Ignored {
		t.Errorf("the document keeps %+v", source)
	}
}

func TestAgainAsksOnlyAboutFaults(t *testing.T) {
	b, line := newBench(t), &draft.Draft{Machines: []draft.Machine{{Name: "Saw"}, {Name: "Size"}}}
	again := func(text string) {
		load := func() (files.Source, error) { return files.Text("orders", text), nil }
		Again(b.Host.Host, load, sheet.Options{Standing: line}, false, func(o files.Opened) { b.accept(o.Document) })
	}
	again("Job,Saw,Size,Due\nA,3,2,2027-01-08\n")
	b.Until(func() bool { return len(b.accepted) > 0 })
	if got := sheet.DescribeLine(b.accepted[0].Draft); got != "Saw → Size" || b.inDialog() {
		t.Errorf("got %s", got)
	}
	again("Job,Saw,Size\nA,-3,2\n")
	b.Until(func() bool { return b.says("is negative") })
}

func TestRatesOrdersAndStationsNeedOnlyAnswers(t *testing.T) {
	b := newBench(t)
	File(b.Host.Host, testshop.External(t, "factory")+"/rates_orders_stations.xlsx", b.accept)
	for _, step := range [][2]string{
		{"One question", "Parallel machines"}, {"272 jobs", "Read as due date"}, {"The table has dates", "Open"},
	} {
		b.Until(func() bool { return b.inDialog() && strings.Contains(hosttest.Shown(b.Window), step[0]) })
		hosttest.Tap(t, b.Window, step[1])
	}
	b.Until(func() bool { return len(b.accepted) > 0 })
	d := b.accepted[0].Draft
	in, err := d.Build()
	if err != nil || in.NumJobs() != 272 || in.NumMachines() != 23 || !slices.Contains(d.Columns, "Linea") {
		t.Errorf("got %v with the columns %v", err, d.Columns)
	}
}
