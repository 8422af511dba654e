package e2e

import (
	"errors"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

func TestWithoutOpenGLItSaysSoAndFails(t *testing.T) {
	for name, spoil := range map[string]func(*desktop){
		"no GLX":     func(*desktop) {},
		"no display": func(d *desktop) { d.env = append(d.env, "DISPLAY=") },
	} {
		d := newDesktop(t, "-extension", "GLX")
		spoil(d)
		var said strings.Builder
		cmd := d.command(d.program)
		cmd.Stderr = &said
		d.check(cmd.Start())
		stuck := time.AfterFunc(patience, func() { _ = cmd.Process.Kill() })
		exit, _ := errors.AsType[*exec.ExitError](cmd.Wait())
		stuck.Stop()
		if exit == nil || exit.ExitCode() != 1 || !strings.Contains(said.String(), "needs a display with OpenGL") {
			t.Errorf("with %s it ends with %v, saying:\n%s", name, exit, &said)
		}
	}
}

func TestALargeScaleLeavesTheWindowOnTheScreen(t *testing.T) {
	d := newDesktop(t)
	d.env = append(d.env, "FYNE_SCALE=1.3")
	w := d.start("ta001")
	w.untilTitle("ta001")
	out, err := d.command("xdotool", "getwindowgeometry", w.id).Output()
	d.check(err)
	size := regexp.MustCompile(`(\d+)x(\d+)`).FindStringSubmatch(string(out))
	width, _ := strconv.Atoi(size[1])
	height, _ := strconv.Atoi(size[2])
	if width > screenWidth || height > screenHeight {
		t.Errorf("the window is %s", size[0])
	}
	w.quit()
}

func TestF1AndTheMenusWorkWhileTheGridHasTheKeyboard(t *testing.T) {
	d := newDesktop(t)
	w := d.start("ta001")
	w.untilTitle("ta001")
	w.see("Alt_L", "Right", "Right", "Down") // Plan > Solve
	w.see("Return")
	d.until("a plan", func() bool { return strings.HasPrefix(w.title(), "*") })
	w.see("ctrl+1")
	w.press("F1")
	d.until("the guide", func() bool {
		out, _ := d.command("xdotool", "search", "--onlyvisible", "--name", "Manual", "getwindowname").Output()
		return slices.Contains(strings.Fields(string(out)), "guide")
	})
}
