package filedialog

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"flowshop/app/internal/platform"
)

// patience is how long the window waits for the disk before it carries on.
// A local disk answers well within it; a sleeping network drive may not.
var patience = 200 * time.Millisecond

// ask reads the disk off the UI goroutine, and calls then on it.
func ask[T any](c *chooser, read func() (T, error), then func(T, error)) {
	c.request++
	request := c.request
	answer := make(chan func(), 1)
	go func() {
		value, err := read()
		answer <- func() {
			if c.request == request {
				then(value, err)
			}
		}
	}()
	select {
	case deliver := <-answer:
		deliver()
	case <-time.After(patience):
		c.message.SetText("Waiting for the drive…")
		go func() { c.host.Post(<-answer) }()
	}
}

type entry struct {
	name     string
	isFolder bool
	changed  time.Time // zero for a folder
}

func (e entry) label() string {
	if e.isFolder && !endsInSeparator(e.name) {
		return e.name + string(filepath.Separator)
	}
	return e.name
}

// readFolder lists folders, then files. The empty folder holds Windows's drives.
func readFolder(folder string, files bool, extensions []string) ([]entry, error) {
	if folder == "" {
		return drives(), nil
	}
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var folders, others []entry
	if parent(folder) != folder {
		folders = append(folders, entry{name: "..", isFolder: true})
	}
	slices.SortFunc(found, func(a, b fs.DirEntry) int {
		return cmp.Compare(strings.ToLower(a.Name()), strings.ToLower(b.Name()))
	})
	for _, f := range found {
		info, err := f.Info()
		if err != nil || platform.Hidden(info) || strings.HasPrefix(f.Name(), "~$") { // that is Excel's lock
			continue
		}
		if info.Mode()&(fs.ModeSymlink|fs.ModeIrregular) != 0 { // a link, or a junction on Windows
			if target, err := os.Stat(filepath.Join(folder, f.Name())); err == nil {
				info = target
			}
		}
		switch {
		case info.IsDir():
			folders = append(folders, entry{name: f.Name(), isFolder: true})
		case files && (len(extensions) == 0 || hasExtension(f.Name(), extensions)):
			others = append(others, entry{name: f.Name(), changed: info.ModTime()})
		}
	}
	return append(folders, others...), nil
}

func drives() []entry {
	var found []entry
	for letter := 'A'; letter <= 'Z'; letter++ {
		if _, err := os.Stat(string(letter) + `:\`); err == nil {
			found = append(found, entry{name: string(letter) + `:\`, isFolder: true})
		}
	}
	return found
}

// occupied reports whether saving to path would replace a file.
func occupied(path string) (bool, error) {
	if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
		return false, fmt.Errorf("there is no folder %s", shorten(filepath.Dir(path)))
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return false, nil
	case err == nil && info.IsDir():
		return false, errors.New("a folder has that name")
	}
	return true, err
}

// statAny finds a file whose extension was not typed, too.
func statAny(path string, extensions []string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	for k := 0; errors.Is(err, fs.ErrNotExist) && k < len(extensions); k++ {
		if other, errOther := os.Stat(path + extensions[k]); errOther == nil && !other.IsDir() {
			return other, nil
		}
	}
	return info, err
}

func homeFolder() string {
	home, err := os.UserHomeDir()
	if err != nil {
		return string(filepath.Separator)
	}
	return home
}

func parent(folder string) string {
	if up := filepath.Dir(folder); runtime.GOOS != "windows" || folder != "" && up != folder {
		return up
	}
	return ""
}

// resolve turns what was typed or pasted into a whole path.
func resolve(folder, typed string) string {
	typed = strings.Trim(strings.TrimSpace(typed), `"`) // Explorer's "Copy as path" adds quotes
	switch first, rest, _ := strings.Cut(filepath.ToSlash(typed), "/"); {
	case first == "~":
		return filepath.Join(homeFolder(), rest)
	case first == ".." && rest == "":
		return parent(folder)
	case filepath.IsAbs(typed):
		return filepath.Clean(typed)
	default:
		return filepath.Join(folder, typed)
	}
}

func endsInSeparator(name string) bool { return name != "" && os.IsPathSeparator(name[len(name)-1]) }

func hasExtension(name string, extensions []string) bool {
	return slices.ContainsFunc(extensions, func(e string) bool { return strings.EqualFold(e, filepath.Ext(name)) })
}

func withExtension(name string, extensions []string) string {
	if len(extensions) == 0 || hasExtension(name, extensions) {
		return name
	}
	return strings.TrimRight(name, ".") + extensions[0]
}

// SafeName makes a plan's title, such as "Week 2/3", fit to name a file.
func SafeName(name string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
}

// shorten keeps the end of a long path, which is the part that tells.
func shorten(path string) string {
	const most = 56
	if runes := []rune(path); len(runes) > most {
		return "…" + string(runes[len(runes)-most:])
	}
	return path
}
