package filedialog

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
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
		folders = append(folders, entry{"..", true})
	}
	slices.SortFunc(found, func(a, b fs.DirEntry) int {
		return cmp.Compare(strings.ToLower(a.Name()), strings.ToLower(b.Name()))
	})
	for _, f := range found {
		e := entry{f.Name(), f.IsDir()}
		if f.Type()&fs.ModeSymlink != 0 {
			info, err := os.Stat(filepath.Join(folder, e.name))
			e.isFolder = err == nil && info.IsDir()
		}
		switch {
		case strings.HasPrefix(e.name, ".") || strings.HasPrefix(e.name, "~$"): // hidden, or Excel's lock
		case e.isFolder:
			folders = append(folders, e)
		case files && (len(extensions) == 0 || hasExtension(e.name, extensions)):
			others = append(others, e)
		}
	}
	return append(folders, others...), nil
}

func drives() []entry {
	var found []entry
	for letter := 'A'; letter <= 'Z'; letter++ {
		if _, err := os.Stat(string(letter) + `:\`); err == nil {
			found = append(found, entry{string(letter) + `:\`, true})
		}
	}
	return found
}

// occupied reports whether saving to path would replace a file.
func occupied(path string) (bool, error) {
	if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
		return false, errors.New("there is no folder " + shorten(filepath.Dir(path)))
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

func usualFolders() (found []string, _ error) {
	for _, name := range []string{"Desktop", "Documents", "Downloads"} {
		path := filepath.Join(homeFolder(), name)
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			found = append(found, path)
		}
	}
	return found, nil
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
