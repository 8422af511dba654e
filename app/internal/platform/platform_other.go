//go:build !windows

package platform

import (
	"cmp"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// Alert shows a message through the first of the desktop's programs that is
// installed. The message outlives the caller.
func Alert(title, message string) {
	const script = "on run {t, m}\ndisplay alert t message m as critical\nend run"
	for _, command := range [][]string{
		{"osascript", "-e", script, title, message},
		{"zenity", "--error", "--no-markup", "--title", title, "--text", message},
		{"kdialog", "--title", title, "--error", message},
		{"xmessage", "-center", "-title", title, message},
	} {
		if exec.Command(command[0], command[1:]...).Start() == nil {
			return
		}
	}
}

// Choose shows the system's file dialog, of which there is none here.
func Choose(Request) (string, error) { return "", ErrNoDialog }

// Hidden reports whether the system hides a file from its lists.
func Hidden(info fs.FileInfo) bool { return strings.HasPrefix(info.Name(), ".") }

// userFolder matches a line of user-dirs.dirs, which has the folders' names in
// the user's language.
var userFolder = regexp.MustCompile(`(?m)^XDG_(?:DESKTOP|DOCUMENTS|DOWNLOAD)_DIR="(.+)"`)

func candidatePlaces() []string {
	home, err := os.UserHomeDir()
	if err != nil {
		return []string{"/"}
	}
	places := []string{home}
	config := cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config"))
	named, _ := os.ReadFile(filepath.Join(config, "user-dirs.dirs")) // not every desktop writes it
	for _, match := range userFolder.FindAllStringSubmatch(string(named), -1) {
		places = append(places, filepath.Clean(strings.Replace(match[1], "$HOME", home, 1)))
	}
	for _, name := range []string{"Desktop", "Documents", "Downloads"} {
		places = append(places, filepath.Join(home, name))
	}
	user := filepath.Base(home)
	for _, mounts := range []string{"/media/" + user, "/run/media/" + user, "/mnt", "/Volumes"} {
		drives, _ := os.ReadDir(mounts)
		for _, drive := range drives {
			places = append(places, filepath.Join(mounts, drive.Name()))
		}
	}
	return append(places, "/")
}
