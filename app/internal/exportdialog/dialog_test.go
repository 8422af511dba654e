package exportdialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/xuri/excelize/v2"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/internal/front/export"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/workbook"
)

// open shows the dialog on three plans, of which Quick is the best.
func open(t *testing.T) (*hosttest.Host, *form) {
	h := hosttest.New(t)
	h.Session.Open(project.Document{
		Draft: draft.Draft{
			Name: "week 2/3", Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
			Jobs: []draft.Job{
				{Name: "A", Times: []string{"5", "1"}}, {Name: "B", Times: []string{"1", "5"}},
				{Name: "C", Times: []string{"2", "2"}},
			},
		},
		Plans: []project.Plan{
			{Name: "Slow", Order: []string{"A", "C", "B"}}, {Name: "Stale", Order: []string{"A"}, OutOfDate: true},
			{Name: "Quick", Order: []string{"B", "C", "A"}}, {Name: "Mine", Order: []string{"C", "B", "A"}},
		},
	}, false)
	f := newForm(h.Host, h.Session.Report())
	f.show()
	return h, f
}

func press(h *hosttest.Host, key fyne.KeyName) {
	h.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
}

// saveAs confirms the dialog and names the file, by keyboard.
func saveAs(h *hosttest.Host, path string) {
	press(h, fyne.KeyReturn)
	test.Type(h.Window.Canvas().Focused(), path)
	press(h, fyne.KeyReturn)
}

func TestDialog_ExportsTheChosenPlansAndSheets(t *testing.T) {
	h, f := open(t)
	if got := f.handOut.Selected; got != "Quick: finish 9 (best)" {
		t.Errorf("proposed %q", got)
	}
	f.handOut.SetSelectedIndex(2)
	f.compared[0].SetChecked(false)
	for at, part := range workbook.Parts() {
		f.sheets[at].SetChecked(part == workbook.Summary || part == workbook.Input)
	}
	path := filepath.Join(t.TempDir(), "out")
	saveAs(h, path)
	h.Until(func() bool { return len(h.Notices) > 0 })

	file := testshop.Must[*excelize.File](t)(excelize.OpenFile(path + ".xlsx"))
	defer file.Close()
	if got := file.GetSheetList(); !slices.Equal(got, []string{"Summary", "Input", "Settings", "Plans"}) {
		t.Errorf("sheets %v", got)
	}
	doc, _, err := workbook.Read(testshop.Must[[]byte](t)(os.ReadFile(path + ".xlsx")))
	if err != nil || len(doc.Plans) != 2 {
		t.Fatalf("plans %+v, error %v", doc.Plans, err)
	}
	if doc.Plans[0].Name != "Quick" || doc.Plans[1].Name != "Mine" || !doc.Plans[1].HandOut {
		t.Errorf("plans %+v", doc.Plans)
	}
	if h.Window.Canvas().Overlays().Top() != nil {
		t.Error("a dialog is still open")
	}
	if again := newForm(h.Host, h.Session.Report()); again.sheets[1].Checked || !again.sheets[0].Checked {
		t.Error("the choice of sheets was forgotten")
	}
}

func TestDialog_WritesEveryFormat(t *testing.T) {
	starts := map[string]string{".xlsx": "PK", ".pdf": "%PDF", ".png": "\x89PNG", ".svg": "<", ".csv": "\uFEFFPosition"}
	for at, k := range kinds {
		t.Run(k.label, func(t *testing.T) {
			h, f := open(t)
			f.kind.SetSelectedIndex(at)
			if f.sheets[0].Disabled() != (k.format != export.Workbook) || f.compared[0].Disabled() == k.compares {
				t.Error("the wrong choices are enabled")
			}
			path := filepath.Join(t.TempDir(), k.fileName("week 2/3"))
			saveAs(h, path)
			h.Until(func() bool { return len(h.Notices) > 0 })
			if data := testshop.Must[[]byte](t)(os.ReadFile(path)); !strings.HasPrefix(string(data), starts[k.extension()]) {
				t.Errorf("the file starts with %q", data[:8])
			}
		})
	}
}

func TestDialog_NeedsASheet(t *testing.T) {
	h, f := open(t)
	for _, sheet := range f.sheets {
		sheet.SetChecked(false)
	}
	if !f.confirm.Disabled() {
		t.Error("Export is enabled")
	}
	f.sheets[0].TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if h.Window.Canvas().Overlays().Top() != nil {
		t.Error("Escape left the dialog open")
	}
}

func TestDialog_OffersAnotherTryAtALockedFile(t *testing.T) {
	h, _ := open(t)
	dir := t.TempDir()
	path, lock := filepath.Join(dir, "plan.xlsx"), filepath.Join(dir, "~$plan.xlsx")
	for _, name := range []string{path, lock} {
		if err := os.WriteFile(name, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	r := h.Session.Report()
	job{host: h.Host, report: r, handOut: r.HandOut(), kind: kinds[0]}.start(path)
	h.Until(func() bool {
		button, ok := h.Window.Canvas().Focused().(*host.Button)
		return ok && button.Text == "Try again"
	})
	if data, _ := os.ReadFile(path); string(data) != "old" {
		t.Fatal("the locked file was changed")
	}
	if err := os.Remove(lock); err != nil {
		t.Fatal(err)
	}
	press(h, fyne.KeyReturn)
	h.Until(func() bool { return len(h.Notices) > 0 })
	if h.Notices[0] != "Exported "+path {
		t.Errorf("notice %q", h.Notices[0])
	}
}

func TestDialog_CancelWritesNothing(t *testing.T) {
	h, _ := open(t)
	dir, r := t.TempDir(), h.Session.Report()
	// Holding the first report of progress keeps the export from ending first.
	cancelled := make(chan struct{})
	h.Host.Post = func(f func()) {
		<-cancelled
		h.Loop.Post(f)
	}
	job{host: h.Host, report: r, handOut: r.HandOut(), kind: kinds[0]}.start(filepath.Join(dir, "plan.xlsx"))
	press(h, fyne.KeyEscape)
	close(cancelled)
	h.Until(func() bool { return len(h.Notices) > 0 })
	if left, _ := os.ReadDir(dir); len(left) > 0 || !strings.Contains(h.Notices[0], "cancelled") {
		t.Errorf("left %v, notice %q", left, h.Notices[0])
	}
}
