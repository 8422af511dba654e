package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/recovery"
	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

// saveAt saves the document under a new name, as the file dialog would.
func (f fixture) saveAt(name string) string {
	path, done := filepath.Join(f.t.TempDir(), name), false
	f.write(path, unchanged, func() { done = true })
	f.loop.Until(func() bool { return done })
	return path
}

func (f fixture) read(path string) string {
	return string(testshop.Must[[]byte](f.t)(os.ReadFile(path)))
}

func (f fixture) overwrite(path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		f.t.Fatal(err)
	}
}

func TestUnsavedWorkIsAskedAbout(t *testing.T) {
	f := startExample(t)
	path := f.saveAt("week.flowshop")
	for _, c := range []struct {
		answer          string
		replaced, saved bool
	}{{"Cancel", false, false}, {"Don't save", true, false}, {"Save", true, true}} {
		f.setTime("777")
		f.openPath(path)
		f.await("Save your changes?")
		serial := f.file.serial
		f.tap(c.answer)
		if c.saved {
			f.loop.Until(func() bool { return f.file.serial != serial })
		}
		replaced, saved := f.file.serial != serial, strings.Contains(f.read(path), "777")
		if replaced != c.replaced || saved != c.saved {
			t.Errorf("%s: replaced %v, saved %v", c.answer, replaced, saved)
		}
	}
	// The file was read before it was saved, and must not come back as it then was.
	if f.firstTime() != "777" || f.Window.Title() != "week.flowshop - Flowshop" || f.recentFiles()[0] != path {
		t.Errorf("time %s, title %q, recent files %v", f.firstTime(), f.Window.Title(), f.recentFiles())
	}
}

func TestSavingOverAChangedFileAsks(t *testing.T) {
	f := startExample(t)
	path := f.saveAt("week.flowshop")
	f.setTime("777")
	f.overwrite(path, "theirs")
	f.tap("Save")
	f.await("changed on disk")
	f.tap("Cancel")
	if f.read(path) != "theirs" || !f.Session.Unsaved() {
		t.Fatal("Cancel saved")
	}
	f.tap("Save")
	f.await("changed on disk")
	f.tap("Overwrite")
	f.await("Saved")
	if !strings.Contains(f.read(path), "777") || f.Session.Unsaved() {
		t.Error("Overwrite did not save")
	}
}

func TestAFailedSaveLosesNothing(t *testing.T) {
	f := startExample(t)
	f.setTime("777")
	path := filepath.Join(t.TempDir(), "gone", "week.flowshop")
	f.write(path, unchanged, func() { t.Error("went on after the failure") })
	f.await("Not saved")
	if !f.Session.Unsaved() || f.file.path != "" {
		t.Error("the work counts as saved")
	}
}

func TestADocumentThatCannotBeReadIsLeftAlone(t *testing.T) {
	f := startExample(t)
	path := f.saveAt("week.flowshop")
	whole := f.read(path)
	f.setTime("777")
	for message, text := range map[string]string{
		"damaged at line": whole[:len(whole)/2],
		"newer Flowshop":  strings.Replace(whole, `"version":1`, `"version":99`, 1),
	} {
		f.overwrite(path, text)
		f.openPath(path)
		f.await(message)
		f.tap("OK")
		if f.read(path) != text || f.firstTime() != "777" {
			t.Errorf("%s: the file or the open document changed", message)
		}
	}
}

func TestWorkIsOfferedOnceItsWindowHasDied(t *testing.T) {
	f := startExample(t)
	f.setTime("777")
	copied := false
	f.rescue.copy(func() { f.Post(func() { copied = true }) })
	f.loop.Until(func() bool { return copied })
	if orphans, err := recovery.Orphans(f.rescue.dir); len(orphans) > 0 || err != nil {
		t.Fatalf("a living window's work was offered: %v, %v", orphans, err)
	}
	f.end()

	next := startIn(t, f.App, f.dir)
	next.begin("")
	next.await("Recover unsaved work?")
	next.tap("Recover")
	if next.firstTime() != "777" || !next.Session.Unsaved() {
		t.Errorf("recovered %q, unsaved %v", next.firstTime(), next.Session.Unsaved())
	}
}

func TestAnEditDuringTheLastSaveIsAskedAboutToo(t *testing.T) {
	for name, leave := range map[string]func(fixture){
		"quit": fixture.onQuit,
		"new":  func(f fixture) { f.start(emptyGrid()) },
	} {
		f := startExample(t)
		path := f.saveAt("week.flowshop")
		f.setTime("777")
		leave(f)
		f.tap("Save")
		f.setTime("888") // the save has not reported back yet
		f.loop.Until(func() bool { return !f.file.saving })
		if f.rescue.settled || f.firstTime() != "888" {
			t.Fatalf("%s went ahead, and the edit is lost", name)
		}
		f.want("Save your changes?")
		f.tap("Save")
		f.loop.Until(func() bool { return !f.file.saving })
		if gone := f.rescue.settled || f.firstTime() == ""; !gone || !strings.Contains(f.read(path), "888") {
			t.Errorf("after the second save, %s did not go ahead with the edit on disk", name)
		}
	}
}

func TestAFreshTableStartsWithTheGoalThatItsColumnsAskFor(t *testing.T) {
	for table, want := range map[string]engine.Objective{
		"Job,Saw,Drill\nA,3,2\nB,1,4\n":         engine.Makespan,
		"Job,Saw,Drill,Due\nA,3,2,9\nB,1,4,7\n": engine.Tardiness,
	} {
		f := start(t)
		path := filepath.Join(t.TempDir(), "orders.csv")
		f.overwrite(path, table)
		f.openPath(path)
		f.loop.Until(func() bool { return strings.Contains(hosttest.Shown(f.Window), "2 jobs") })
		f.tap("Open")
		f.loop.Until(f.working)
		if in := f.Session.Instance(); in.Objective() != want || in.Name() != "orders" {
			t.Errorf("%s has the goal %s, want %s", in.Name(), in.Objective(), want)
		}
		f.saveAt("week 2.flowshop")
		if got := f.Session.Instance().Name(); got != "week 2" {
			t.Errorf("once saved, its title is %q", got)
		}
	}
}
