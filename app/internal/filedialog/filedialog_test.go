package filedialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/app/internal/platform"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

const opening, saving, choosingFolder = platform.OpenFile, platform.SaveFile, platform.ChooseFolder

type fixture struct {
	*chooser
	loop      *hosttest.Loop
	root, got string
}

func start(t *testing.T, p platform.Purpose, name string) *fixture {
	patience = time.Minute
	f := &fixture{root: t.TempDir()}
	for _, file := range []string{"old.flowshop", "notes.txt", ".hidden.flowshop", "sub/inner.flowshop"} {
		path := filepath.Join(f.root, file)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte("kept"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	h := hosttest.New(t)
	f.loop = h.Loop
	folderKey.Set(h.Prefs, f.root)
	f.chooser = show(h.Host, p, Options{Name: name, Extensions: []string{".flowshop"}}, func(path string) { f.got = path })
	return f
}

// press types text, or presses a key named in angle brackets.
func (f *fixture) press(keys ...string) {
	for _, key := range keys {
		if focused := f.host.Window.Canvas().Focused(); strings.HasPrefix(key, "<") {
			focused.TypedKey(&fyne.KeyEvent{Name: fyne.KeyName(strings.Trim(key, "<>"))})
		} else {
			test.Type(focused, key)
		}
	}
}

func TestByKeyboard(t *testing.T) {
	const enter, down, escape = "<Return>", "<Down>", "<Escape>"
	for name, c := range map[string]struct {
		purpose       platform.Purpose
		keys          []string
		want, message string
	}{
		"suggested name":      {saving, []string{enter}, "Week 2-3.flowshop", ""},
		"extension added":     {saving, []string{"plan v1.2", enter}, "plan v1.2.flowshop", ""},
		"extension kept":      {saving, []string{"A.FLOWSHOP", enter}, "A.FLOWSHOP", ""},
		"asks first":          {saving, []string{"old", enter}, "", "already exists"},
		"replaces":            {saving, []string{"old", enter, enter}, "old.flowshop", ""},
		"asks again":          {saving, []string{"old", enter, escape, enter}, "", "already exists"},
		"no such folder":      {saving, []string{"gone/plan", enter}, "", "no folder"},
		"saves in a folder":   {saving, []string{"sub", enter, enter}, "sub/Week 2-3.flowshop", ""},
		"cancelled":           {saving, []string{escape}, "", ""},
		"opens by arrows":     {opening, []string{down, down, enter, down, down, enter}, "sub/inner.flowshop", ""},
		"opens what is typed": {opening, []string{`"notes.txt"`, enter}, "notes.txt", ""},
		"no extension typed":  {opening, []string{"old", enter}, "old.flowshop", ""},
		"missing file":        {opening, []string{"new", enter}, "", "does not exist"},
		"folder by arrows":    {choosingFolder, []string{down, down, enter, enter}, "sub", ""},
		"file for a folder":   {choosingFolder, []string{"notes.txt", enter}, "", "is a file"},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, c.purpose, "Week 2/3")
			f.press(c.keys...)
			if c.want != "" {
				c.want = filepath.Join(f.root, c.want)
			}
			if f.got != c.want || !strings.Contains(f.message.Text, c.message) {
				t.Errorf("got %q and %q, want %q and %q", f.got, f.message.Text, c.want, c.message)
			}
			if old, _ := os.ReadFile(filepath.Join(f.root, "old.flowshop")); string(old) != "kept" {
				t.Error("the dialog touched a file")
			}
		})
	}
}

func TestListsAndRemembersItsFolder(t *testing.T) {
	f := start(t, opening, "")
	listed := hosttest.Shown(f.host.Window)
	info, _ := os.Stat(filepath.Join(f.root, "old.flowshop"))
	want := []entry{{name: "..", isFolder: true}, {name: "sub", isFolder: true}, {"old.flowshop", false, info.ModTime()}}
	if !slices.Equal(f.entries, want) || !strings.Contains(listed, info.ModTime().Format("15:04")) {
		t.Errorf("listed %v", f.entries)
	}
	sub := filepath.Join(f.root, "sub")
	f.press(filepath.Join(sub, "inner.flowshop"), "<Return>")
	if next := show(f.host, opening, Options{}, nil); next.folder != sub {
		t.Errorf("the next dialog starts in %s", next.folder)
	}
	if err := os.RemoveAll(sub); err != nil {
		t.Fatal(err)
	}
	if next := show(f.host, opening, Options{}, nil); next.folder != homeFolder() {
		t.Errorf("with its folder gone, it starts in %s", next.folder)
	}
}

func TestAFolderIsMadeAndSavedIn(t *testing.T) {
	f := start(t, saving, "Monday")
	hosttest.Tap(t, f.host.Window, "New folder")
	f.press("../Plans", "<Return>")
	if shown := hosttest.Shown(f.host.Window); !strings.Contains(shown, "needs a name") {
		t.Fatalf("a path passed for a name:\n%s", shown)
	}
	hosttest.Find[*host.Entry](hosttest.Front(f.host.Window))[0].SetText("Plans")
	f.press("<Return>")
	f.loop.Until(func() bool { return f.folder != f.root })
	f.press("<Return>")
	if want := filepath.Join(f.root, "Plans", "Monday.flowshop"); f.got != want {
		t.Errorf("got %q, want %q", f.got, want)
	}
}

func TestAPlaceIsOneClickAway(t *testing.T) {
	f := start(t, opening, "")
	f.loop.Until(func() bool { return len(f.places.Objects) > 0 })
	hosttest.Tap(t, f.host.Window, "Home")
	if f.folder != homeFolder() {
		t.Errorf("Home leads to %s", f.folder)
	}
}
