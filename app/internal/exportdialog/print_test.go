package exportdialog

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/launch"
	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// system stands in for the viewer and the spooler.
type system struct {
	cache           string
	opened, printed []string
	refusal         error
}

// openPrint shows the dialog on a plan of three days and two machines.
func openPrint(t *testing.T) (*hosttest.Host, *printForm, *system) {
	s := &system{cache: t.TempDir()}
	openFile = func(_ launch.Browser, path string) error {
		s.opened = append(s.opened, path)
		return nil
	}
	printFile = func(path, paper string) error {
		s.printed = append(s.printed, filepath.Base(path)+" on "+paper)
		return s.refusal
	}
	cacheDir = func() (string, error) { return s.cache, nil }
	t.Cleanup(func() { openFile, printFile, cacheDir = launch.Open, launch.Print, os.UserCacheDir })
	t.Setenv("LC_ALL", "en_US.UTF-8")

	h := hosttest.New(t)
	h.Session.Open(project.Document{
		Draft: draft.Draft{
			Name: "Week 1", Unit: engine.Hours, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00",
			Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
			Jobs:     []draft.Job{{Name: "A", Times: []string{"8", "4"}}, {Name: "B", Times: []string{"8", "4"}}},
		},
		Plans: []project.Plan{{Name: "Mine", Order: []string{"B", "A"}}},
	}, false)
	h.Until(func() bool { return h.Session.Report() != nil })
	f := newPrintForm(h.Host, h.Session.Report())
	f.show()
	return h, f, s
}

func TestPrint_PreviewsAndOpensWhatIsTicked(t *testing.T) {
	h, f, system := openPrint(t)
	expect := func(caption string) {
		t.Helper()
		h.Until(func() bool { return !f.preview.busy })
		if got := f.preview.caption.Text; !strings.HasPrefix(got, caption) {
			t.Fatalf("the preview says %q, want %q", got, caption)
		}
	}
	expect("Page 1 of 4")
	test.Tap(f.preview.next)
	expect("Page 2 of 4")
	if f.paper.Selected != "Letter" || len(f.dayTicks.ticks) != 3 {
		t.Errorf("paper %s, %d days", f.paper.Selected, len(f.dayTicks.ticks))
	}

	f.sections[0].SetChecked(false)
	f.sections[1].SetChecked(false)
	f.dayTicks.all.SetChecked(false)
	expect("Tick a day")
	f.dayTicks.ticks[2].SetChecked(true)
	f.machineTicks.ticks[1].SetChecked(false)
	expect("There is no such work") // The saw is through by Wednesday.
	press(h, fyne.KeyReturn)
	if !f.view.Disabled() || !h.InDialog() {
		t.Fatal("nothing can be printed, but the dialog tries")
	}
	f.dayTicks.ticks[0].SetChecked(true)
	expect("Page 1 of 1")
	press(h, fyne.KeyReturn)
	h.Until(func() bool { return len(system.opened) > 0 })
	file := testshop.Must[[]byte](t)(os.ReadFile(system.opened[0]))
	if !bytes.Contains(file, []byte("/Count 1\n")) || len(system.printed) > 0 {
		t.Errorf("the viewer got %.200q, and the printer %q", file, system.printed)
	}
}

func TestPrint_FallsBackOnTheViewerAndTidiesUp(t *testing.T) {
	h, f, system := openPrint(t)
	old, past := filepath.Join(system.cache, "flowshop-print", "1"), time.Now().AddDate(0, 0, -2)
	if os.MkdirAll(old, 0o700) != nil || os.Chtimes(old, past, past) != nil {
		t.Fatal("cannot make an old folder")
	}
	system.refusal = launch.ErrNoSpooler
	f.paper.SetSelected("A3")
	test.Tap(f.printer)
	h.Until(func() bool { return len(system.opened) > 0 && !f.preview.busy })
	_, err := os.Stat(old)
	if err == nil || len(system.printed) != 1 || system.printed[0] != "Week 1 plan.pdf on a3" {
		t.Errorf("printed %q; the old folder: %v", system.printed, err)
	}
	if got := newForm(h.Host, h.Session.Report()).paper.Selected; got != "A3" {
		t.Errorf("Export proposes %s", got)
	}
}
