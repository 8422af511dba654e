package importdialog

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host/hosttest"
	"flowshop/internal/front/files"
	"flowshop/io/project"
	"flowshop/io/sheet"
	"flowshop/widgets/grid"
)

const clean = "Job,Saw,Drill\nA,3,2\nB,1,4\nC,5,7\n"

type bench struct {
	*hosttest.Host
	*preview
	accepted []project.Document
}

func newBench(t *testing.T) *bench { return &bench{Host: hosttest.New(t)} }

func (b *bench) accept(doc project.Document) { b.accepted = append(b.accepted, doc) }

func (b *bench) inDialog() bool { return b.Window.Canvas().Overlays().Top() != nil }

func (b *bench) press(key fyne.KeyName) {
	b.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
}

func (b *bench) settle() { b.Until(func() bool { return b.stop == nil }) }

// says reports whether a label of the top dialog holds text.
func (b *bench) says(text string) bool {
	if !b.inDialog() {
		return false
	}
	for _, o := range test.LaidOutObjects(b.Window.Canvas().Overlays().Top()) {
		if label, ok := o.(*widget.Label); ok && strings.Contains(label.Text, text) {
			return true
		}
	}
	return false
}

func previewOf(t *testing.T, text string) *bench {
	b, source := newBench(t), files.Text("plan.csv", text)
	first := read(t.Context(), source, sheet.Options{})
	done := func(opened files.Opened) { b.accept(opened.Document) }
	b.preview = newPreview(b.Host.Host, request{source: source, done: done, signature: signatureOf(first.Reading)})
	b.show(first)
	return b
}

func (b *bench) wantSummary(t *testing.T, want string) {
	t.Helper()
	b.settle()
	if !strings.Contains(b.summary.Text, want) {
		t.Fatalf("the summary is %q, want %q", b.summary.Text, want)
	}
}

func TestCleanTableNeedsOnlyEnter(t *testing.T) {
	b := newBench(t)
	Text(b.Host.Host, clean, b.accept)
	b.Until(func() bool { return b.says("2 machines") })
	b.press(fyne.KeyReturn)
	if len(b.accepted) != 1 || len(b.accepted[0].Draft.Jobs) != 3 || b.inDialog() {
		t.Errorf("accepted %v", b.accepted)
	}
}

func TestOwnFilesNeedNoPreview(t *testing.T) {
	b := newBench(t)
	File(b.Host.Host, "ta001", b.accept)
	b.Until(func() bool { return len(b.accepted) > 0 })
	if b.inDialog() || len(b.accepted[0].Draft.Jobs) != 20 {
		t.Errorf("accepted %v", b.accepted)
	}
}

func TestUnreadableFileGetsAMessage(t *testing.T) {
	b, path := newBench(t), filepath.Join(t.TempDir(), "plan.csv")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	File(b.Host.Host, path, b.accept)
	b.Until(func() bool { return b.says("plan.csv: the file is empty") })
	b.press(fyne.KeyReturn)
	if len(b.accepted) > 0 {
		t.Error("an empty file was accepted")
	}
}

func TestFaultsAreMarkedAndBlockOpening(t *testing.T) {
	b := previewOf(t, "Job,Saw,Drill\nA,3,2\nB,-1,4\nC,5,#N/A\n")
	b.wantSummary(t, "2 faults")
	for _, at := range []grid.Cell{{Row: 3, Col: 1}, {Row: 4, Col: 2}} {
		if !b.cells.Cell(at).Faulty {
			t.Errorf("%v is not marked", at)
		}
	}
	b.press(fyne.KeyReturn)
	b.press(fyne.KeyEscape)
	if len(b.accepted) > 0 || b.inDialog() {
		t.Errorf("accepted %v, dialog open: %t", b.accepted, b.inDialog())
	}
}

func TestCorrections(t *testing.T) {
	b := previewOf(t, "Job,Saw,Drill,Total\nA,3,2,5\nB,1,4,5\nC,5,7,12\nD,1,1,2\n")
	b.wantSummary(t, "2 machines")
	test.Tap(b.messages.buttons[0])
	b.onConfirm()
	if len(b.accepted) > 0 {
		t.Fatal("the old reading was accepted while the new one was on its way")
	}
	b.wantSummary(t, "3 machines")

	b.settings.column.SetSelected("C: Drill")
	b.settings.role.SetSelected("Due")
	b.settle()
	if b.cells.Cell(grid.Cell{Col: 2}).Text != "C: Due" || b.shown.Document.Draft.Jobs[0].Due != "2" {
		t.Fatalf("got %v", b.shown.Document.Draft)
	}

	b.cells.grid.Select(grid.Cell{Row: 1}, grid.Cell{Row: 3, Col: 1})
	test.Tap(b.settings.selection)
	b.wantSummary(t, "2 jobs")
	b.settings.area.SetText("a1:c4")
	b.onConfirm()
	b.wantSummary(t, "3 jobs")
	b.settings.jobsIn.SetSelected("Columns")
	b.wantSummary(t, "3 machines; jobs in columns")
	test.Tap(b.settings.reset)
	b.wantSummary(t, "4 jobs")
}

func TestDatesAskForTheirOrderAndAStart(t *testing.T) {
	b := previewOf(t, "Job,Saw,Due\nA,3,03/04/2027\nB,1,05/04/2027\n")
	b.wantSummary(t, "question")
	test.Tap(b.messages.buttons[0])
	b.wantSummary(t, "2 jobs")
	b.start.start.SetText("soon")
	b.press(fyne.KeyReturn)
	b.settle()
	if len(b.accepted) > 0 || !b.says(`"soon" is not a date`) {
		t.Fatalf("accepted %v with the question %q", b.accepted, b.start.question.Text)
	}
	b.start.start.SetText("2027-04-01 06:00")
	b.onConfirm()
	b.Until(func() bool { return len(b.accepted) > 0 })
	d := b.accepted[0].Draft
	if _, err := d.Build(); err != nil || d.Start != "2027-04-01 06:00" || d.Jobs[0].Due != "2027-04-03" {
		t.Errorf("got %v, %v", d, err)
	}
}
