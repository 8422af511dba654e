package app

import (
	"io"
	"log"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"flowshop/app/internal/host"
)

const (
	logName    = "flowshop.log"
	largestLog = 1 << 20
)

// startLog sends the log, and the report of a crash, to a file in dir. It
// returns the function that ends this.
func startLog(dir string) (stop func()) {
	path := filepath.Join(dir, logName)
	if info, err := os.Stat(path); err == nil && info.Size() > largestLog {
		_ = os.Rename(path, path+".old") // failing that, it grows on
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err == nil {
		err = debug.SetCrashOutput(f, debug.CrashOptions{})
	}
	if err != nil {
		log.Printf("no log file: %v", err)
		return func() {}
	}
	log.SetOutput(io.MultiWriter(f, os.Stderr)) // the file first: a Windows program has no standard error
	return func() {
		log.SetOutput(os.Stderr)
		_ = f.Close()
	}
}

func (w *window) onShowLog() {
	const shownLines = 150
	path := filepath.Join(w.dir, logName)
	w.Go(func() func() {
		data, _ := os.ReadFile(path) // no file, no errors
		lines := strings.Split(strings.TrimSpace(string(data)), "\n")
		text := strings.Join(lines[max(len(lines)-shownLines, 0):], "\n")
		if text == "" {
			text = "No errors have been logged."
		}
		return func() {
			w.Ask("Log", path+"\n\n"+text,
				host.Answer{Label: "Close"},
				host.Answer{Label: "Copy the log", Then: func() { w.App.Clipboard().SetContent(string(data)) }})
		}
	})
}
