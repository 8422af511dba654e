package e2e

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"flowshop/io/project"
	"flowshop/io/workbook"
)

// block is 12 jobs on 5 machines with both headers, as a spreadsheet copies them.
func block() string {
	rng := rand.New(rand.NewPCG(12, 5))
	text := "Order\tSaw\tDrill\tWeld\tPaint\tPack"
	for j := range 12 {
		text += fmt.Sprint("\nFrame ", j+1)
		for range 5 {
			text += fmt.Sprint("\t", 5+rng.IntN(55))
		}
	}
	return text
}

// paste starts a plan from block, and leaves the cursor on the first time.
func (w *window) paste() {
	w.tb.Helper()
	w.copy(block())
	w.see("ctrl+v")
	w.see("Return") // accepts the preview
	w.until("unsaved work", func() bool { return strings.HasPrefix(w.title(), "*") })
}

func (w *window) saveAs(name string) project.Document {
	w.tb.Helper()
	w.see("ctrl+shift+s")
	w.name(name)
	w.untilTitle(name)
	return w.document(filepath.Join(w.home, name))
}

func TestFromPasteToWorkbookAndBack(t *testing.T) {
	d := newDesktop(t)
	w := d.start()
	w.paste()
	w.enter("77")
	w.enter("88")
	w.rest()
	w.see("ctrl+z")

	// Best is ticked. The stops after the goal are All, then each family's
	// button and box, and the methods of a family that is unfolded.
	w.press("ctrl+g", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab")
	w.see("space")
	w.press("Tab", "Tab", "Tab", "space", "Tab", "space")
	w.see("ctrl+r")

	w.see("ctrl+l", "End")
	for range 3 {
		w.see("Up") // each plan has its own chart
	}

	w.see("ctrl+e")
	w.see("Return")
	w.name("week.xlsx")
	var exported []byte
	w.until("the workbook", func() bool {
		exported, _ = os.ReadFile(filepath.Join(d.home, "week.xlsx"))
		return exported != nil
	})
	w.rest()
	saved := w.saveAs("week.flowshop")
	w.quit()

	rows := strings.Split(block(), "\n")
	jobs := saved.Draft.Jobs
	if len(jobs) != 12 || jobs[0].Times[0] != "77" || jobs[1].Name+"\t"+strings.Join(jobs[1].Times, "\t") != rows[2] {
		t.Errorf("want the first edit kept and the second undone, got %v", jobs)
	}
	unfit := func(p project.Plan) bool { return p.OutOfDate || len(p.Order) != 12 }
	if len(saved.Plans) != 3 || slices.ContainsFunc(saved.Plans, unfit) {
		t.Errorf("want three whole plans, got %+v", saved.Plans)
	}
	book, _, err := workbook.Read(exported)
	if err != nil || !reflect.DeepEqual(book.Draft.Jobs, saved.Draft.Jobs) || len(book.Plans) != len(saved.Plans) {
		t.Errorf("the workbook holds %+v (%v), the document %+v", book, err, saved)
	}

	w = d.start()
	w.see("ctrl+o")
	w.name("week.flowshop")
	w.untilTitle("week.flowshop")
	if again := w.saveAs("again.flowshop"); !reflect.DeepEqual(again, saved) {
		t.Errorf("reopened as %+v, saved as %+v", again, saved)
	}
	w.quit()
}

func TestUnsavedWorkOutlivesAKill(t *testing.T) {
	d := newDesktop(t)
	w := d.start()
	w.paste()
	w.enter("77")
	w.until("the edit to reach a recovery file", func() bool {
		paths := d.recoveryFiles()
		return len(paths) == 1 && d.document(paths[0]).Draft.Jobs[0].Times[0] == "77"
	})
	w.kill()

	w = d.start()
	w.see("Return") // Recover
	if doc := w.saveAs("rescued.flowshop"); len(doc.Draft.Jobs) != 12 || doc.Draft.Jobs[0].Times[0] != "77" {
		t.Errorf("recovered %v", doc.Draft.Jobs)
	}
	w.quit()
	if len(d.recoveryFiles()) > 0 {
		t.Errorf("saved work left %v behind", d.recoveryFiles())
	}
}

func TestALogoutKeepsUnsavedWork(t *testing.T) {
	d := newDesktop(t)
	w := d.start()
	w.paste()
	time.Sleep(3 * time.Second) // into the longest naps
	w.enter("77")
	w.rest()
	d.check(w.cmd.Process.Signal(syscall.SIGTERM))
	w.untilExit()
	if paths := d.recoveryFiles(); len(paths) != 1 || d.document(paths[0]).Draft.Jobs[0].Times[0] != "77" {
		t.Errorf("the edit is not in %v", paths)
	}
}

func TestTheWindowComesBackInItsSize(t *testing.T) {
	d := newDesktop(t)
	w := d.start()
	d.xdotool("windowsize", "--sync", w.id, "1100", "640")
	w.rest()
	w.quit()

	w = d.start()
	if out, err := d.command("xdotool", "getwindowgeometry", w.id).Output(); !strings.Contains(string(out), "1100x640") {
		t.Errorf("%s (%v)", out, err)
	}
	w.quit()
}
