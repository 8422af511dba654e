package e2e

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const (
	screenWidth, screenHeight = 1366, 768

	// patience ends a test that is stuck. It measures nothing.
	patience = 45 * time.Second
)

// desktop is a virtual display with a home folder of its own.
type desktop struct {
	tb                         testing.TB
	program, home, framebuffer string
	env                        []string
}

func newDesktop(tb testing.TB, serverOptions ...string) *desktop {
	tb.Helper()
	d := &desktop{tb: tb, program: os.Getenv("FLOWSHOP_GUI")}
	if d.program == "" {
		tb.Skip("FLOWSHOP_GUI does not name the program")
	}
	d.home = tb.TempDir()
	frames := tb.TempDir()
	d.framebuffer = filepath.Join(frames, "Xvfb_screen0")

	screen := fmt.Sprintf("%dx%dx24", screenWidth, screenHeight)
	options := []string{"-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-noreset", "-fbdir", frames}
	server := exec.Command("Xvfb", append(options, serverOptions...)...)
	out, err := server.StdoutPipe()
	d.check(err)
	d.check(server.Start())
	tb.Cleanup(func() {
		_ = server.Process.Signal(syscall.SIGTERM)
		_ = server.Wait()
	})
	number, err := bufio.NewReader(out).ReadString('\n')
	d.check(err)
	d.env = append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(number), "HOME="+d.home,
		"XDG_CONFIG_HOME="+filepath.Join(d.home, ".config"),
		"XDG_CACHE_HOME="+filepath.Join(d.home, ".cache"), "FYNE_SCALE=1")
	return d
}

func (d *desktop) check(err error) {
	d.tb.Helper()
	if err != nil {
		d.tb.Fatal(err)
	}
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Env, cmd.Dir = d.env, d.home
	return cmd
}

// until waits for done, which what describes.
func (d *desktop) until(what string, done func() bool) {
	d.tb.Helper()
	for began := time.Now(); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > patience {
			d.tb.Fatalf("waited in vain for %s", what)
		}
	}
}

func (d *desktop) xdotool(args ...string) {
	d.tb.Helper()
	if out, err := d.command("xdotool", args...).CombinedOutput(); err != nil {
		d.tb.Fatalf("xdotool %v: %v\n%s", args, err, out)
	}
}

func (d *desktop) press(keys ...string) {
	d.tb.Helper()
	d.xdotool(append([]string{"key"}, keys...)...)
}

// enter types text, then Enter.
func (d *desktop) enter(text string) {
	d.tb.Helper()
	d.xdotool("type", text)
	d.press("Return")
}

func (d *desktop) copy(text string) {
	d.tb.Helper()
	cmd := d.command("xclip", "-selection", "clipboard") // it serves the text until the display ends
	cmd.Stdin = strings.NewReader(text)
	d.check(cmd.Run())
	d.until("the clipboard", func() bool { return d.clipboard() == text })
}

func (d *desktop) clipboard() string {
	out, _ := d.command("xclip", "-selection", "clipboard", "-out").Output() // it fails when there is none
	return string(out)
}

// screen returns four bytes a pixel, row by row.
func (d *desktop) screen() []byte {
	d.tb.Helper()
	dump, err := os.ReadFile(d.framebuffer)
	d.check(err)
	return dump[len(dump)-4*screenWidth*screenHeight:]
}

// differ ignores changes as small as a blinking cursor.
func differ(a, b []byte) bool {
	const cursor = 200
	changed := 0
	for k := 0; k < len(a) && changed <= cursor; k += 4 {
		if !bytes.Equal(a[k:k+3], b[k:k+3]) {
			changed++
		}
	}
	return changed > cursor
}

// keepScreen leaves the last screen of a failed test, for ImageMagick or xwud.
func (d *desktop) keepScreen() {
	if dump, err := os.ReadFile(d.framebuffer); d.tb.Failed() && err == nil {
		path := filepath.Join(os.TempDir(), "flowshop-"+d.tb.Name()+".xwd")
		d.tb.Logf("the screen is in %s (%v)", path, os.WriteFile(path, dump, 0o600))
	}
}
