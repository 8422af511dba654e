package e2e

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"flowshop/io/project"
)

// window is the running program.
type window struct {
	*desktop
	cmd   *exec.Cmd
	id    string
	log   string        // its standard error
	drawn time.Duration // from its start to its first frame
}

func (d *desktop) start(args ...string) *window {
	d.tb.Helper()
	log, err := os.CreateTemp(d.tb.TempDir(), "")
	d.check(err)
	defer log.Close()
	w := &window{desktop: d, cmd: d.command(d.program, args...), log: log.Name()}
	w.cmd.Stderr = log
	before, began := d.screen(), time.Now()
	d.check(w.cmd.Start())
	d.tb.Cleanup(func() {
		if w.cmd.ProcessState == nil {
			d.keepScreen()
		}
		w.kill()
		if d.tb.Failed() {
			d.tb.Logf("the program said:\n%s", w.said())
		}
	})
	d.until("the first frame", func() bool { return differ(before, d.screen()) })
	w.drawn = time.Since(began)
	d.until("the window", func() bool {
		pid := strconv.Itoa(w.cmd.Process.Pid)
		out, _ := d.command("xdotool", "search", "--onlyvisible", "--pid", pid, "--name", "Flowshop").Output()
		w.id = strings.TrimSpace(string(out))
		return w.id != ""
	})
	d.xdotool("windowmove", w.id, "0", "0", "windowfocus", "--sync", w.id) // there is no window manager to do it
	w.rest()
	return w
}

func (w *window) said() string {
	data, _ := os.ReadFile(w.log)
	return string(data)
}

// kill also waits until the display has taken the window away.
func (w *window) kill() {
	if w.cmd.ProcessState == nil {
		_ = w.cmd.Process.Kill()
		_ = w.cmd.Wait()
		w.until("the window to go", func() bool { return w.title() == "" })
	}
}

func (w *window) quit() {
	w.tb.Helper()
	w.press("ctrl+q")
	w.untilExit()
}

// untilExit fails, with the stacks in the log, if the program outlives its window.
func (w *window) untilExit() {
	w.tb.Helper()
	stuck := time.AfterFunc(patience, func() { _ = w.cmd.Process.Signal(syscall.SIGQUIT) })
	defer stuck.Stop()
	w.check(w.cmd.Wait())
	w.until("the window to go", func() bool { return w.title() == "" })
}

func (w *window) title() string {
	out, _ := w.command("xdotool", "getwindowname", w.id).Output() // it fails once the window has gone
	return strings.TrimSpace(string(out))
}

func (w *window) untilTitle(name string) {
	w.tb.Helper()
	w.until("the title "+name, func() bool { return w.title() == name+" - Flowshop" })
	w.rest()
}

// rest waits until the screen stands still, and the program is not merely
// waiting for the processor.
func (w *window) rest() {
	w.tb.Helper()
	const still = 300 * time.Millisecond
	last, since, busy := w.screen(), time.Now(), 0
	w.until("the screen to stand still", func() bool {
		busy++
		if !w.runnable() {
			busy = 0
		}
		if now := w.screen(); differ(last, now) || busy > 5 {
			last, since = now, time.Now()
		}
		return time.Since(since) > still && busy == 0
	})
}

func (w *window) runnable() bool {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/stat", w.cmd.Process.Pid))
	for _, path := range threads {
		if stat, _ := os.ReadFile(path); bytes.Contains(stat, []byte(") R ")) || bytes.Contains(stat, []byte(") D ")) {
			return true
		}
	}
	return false
}

// see presses keys that must change the screen, and waits for the outcome.
func (w *window) see(keys ...string) {
	w.tb.Helper()
	before := w.screen()
	w.press(keys...)
	w.until(fmt.Sprint("an answer to ", keys), func() bool { return differ(before, w.screen()) })
	w.rest()
}

// name answers a file dialog.
func (w *window) name(file string) {
	w.tb.Helper()
	w.xdotool("type", file)
	w.rest()
	w.see("Return")
}

func (d *desktop) document(path string) project.Document {
	d.tb.Helper()
	data, err := os.ReadFile(path)
	d.check(err)
	doc, err := project.Read(data)
	d.check(err)
	return doc
}

func (d *desktop) recoveryFiles() []string {
	paths, _ := filepath.Glob(filepath.Join(d.home, ".config", "flowshop", "recovery", "[^.]*"+project.Extension))
	return paths
}
