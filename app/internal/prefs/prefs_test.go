package prefs

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

const (
	width  Key[int]      = "width"
	recent Key[[]string] = "recent"
)

func TestTwoWindowsKeepEachOthersChanges(t *testing.T) {
	path := filepath.Join(t.TempDir(), "preferences.json")
	one, other := Open(path), Open(path)
	for k := range 50 {
		width.Set(one, k)
	}
	one.Flush()
	recent.Set(other, []string{"week.flowshop"})
	other.Flush()

	next := Open(path)
	if w, r := width.Get(next, 0), recent.Get(next, nil); w != 49 || !slices.Equal(r, []string{"week.flowshop"}) {
		t.Errorf("the next start has width %d and the recent files %v", w, r)
	}
}

func TestADamagedFileGivesTheFallbackAndIsMended(t *testing.T) {
	for _, text := range []string{"", "null", "[1]", `{"width": 9`, `{"width": "wide"}`} {
		path := filepath.Join(t.TempDir(), "preferences.json")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		s := Open(path)
		before := width.Get(s, 7)
		width.Set(s, 8)
		s.Flush()
		if after := width.Get(Open(path), 7); before != 7 || after != 8 {
			t.Errorf("%q gave %d, and after a change %d", text, before, after)
		}
	}
}
