package recovery

import (
	"os"
	"testing"

	"flowshop/io/draft"
	"flowshop/io/project"
)

func write(t *testing.T, s *Slot, turn int, name string) {
	t.Helper()
	if err := s.Write(turn, project.Document{Draft: draft.Draft{Name: name}}, name+".flowshop"); err != nil {
		t.Fatal(err)
	}
}

func wantOrphans(t *testing.T, dir string, count int) []Orphan {
	t.Helper()
	orphans, err := Orphans(dir)
	if err != nil || len(orphans) != count {
		t.Fatalf("found %d orphans (%v), want %d", len(orphans), err, count)
	}
	return orphans
}

func TestOnlyWorkWithoutAWindowIsOffered(t *testing.T) {
	dir := t.TempDir()
	living, crashed := NewSlot(dir), NewSlot(dir)
	write(t, living, 1, "living")
	write(t, crashed, 2, "later")
	write(t, crashed, 1, "overtaken")
	wantOrphans(t, dir, 0)

	crashed.Release()
	o := wantOrphans(t, dir, 1)[0]
	if o.Document.Draft.Name != "later" || o.Origin != "later.flowshop" {
		t.Errorf("recovered %q for %q", o.Document.Draft.Name, o.Origin)
	}
	wantOrphans(t, dir, 0) // a second window starting at the same time
	o.Discard()
	living.Discard()
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("files are left: %v", left)
	}
}

func TestSavedWorkIsNotOffered(t *testing.T) {
	dir := t.TempDir()
	s := NewSlot(dir)
	write(t, s, 1, "a")
	s.Clear(3)
	write(t, s, 2, "overtaken")
	s.Release()
	wantOrphans(t, dir, 0)
}

func TestACopyFromANewerReleaseIsLeftAlone(t *testing.T) {
	dir := t.TempDir()
	s := NewSlot(dir)
	write(t, s, 1, "a")
	s.Release()
	if err := os.WriteFile(s.base+project.Extension, []byte(`{"format":"flowshop","version":99}`), 0o600); err != nil {
		t.Fatal(err)
	}
	orphans, err := Orphans(dir)
	if _, errStat := os.Stat(s.base + project.Extension); len(orphans) > 0 || err == nil || errStat != nil {
		t.Errorf("got %d orphans, error %v, and of the file: %v", len(orphans), err, errStat)
	}
}
