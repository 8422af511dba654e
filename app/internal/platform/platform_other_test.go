//go:build !windows

package platform

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestPlacesGoByTheDesktopsOwnNames(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	const named = "XDG_DESKTOP_DIR=\"$HOME/\"\nXDG_DOCUMENTS_DIR=\"$HOME/Dokumente\"\nXDG_MUSIC_DIR=\"$HOME/Musik\"\n"
	if err := os.WriteFile(filepath.Join(home, "user-dirs.dirs"), []byte(named), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"Dokumente", "Musik", "Downloads"} {
		if err := os.Mkdir(filepath.Join(home, name), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	want := []string{home, filepath.Join(home, "Dokumente"), filepath.Join(home, "Downloads")}
	if got := Places(); !slices.Equal(got[:3], want) || slices.Contains(got, filepath.Join(home, "Musik")) {
		t.Errorf("the places are %v", got)
	}
}
