package main

import (
	"fmt"
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"

	"flowshop/app"
)

// desktop is GLFW, on which Fyne's window runs.
type desktop struct{}

var _ app.Desktop = desktop{}

func (desktop) Wait(most time.Duration) { glfw.WaitEventsTimeout(most.Seconds()) }
func (desktop) Wake()                   { glfw.PostEmptyEvent() }

func (desktop) WorkArea() (width, height int) {
	if monitor := glfw.GetPrimaryMonitor(); monitor != nil {
		_, _, width, height = monitor.GetWorkarea()
	}
	return width, height
}

// OnHelpKey listens below Fyne, which gives a key without Ctrl or Alt only to
// the widget that has the focus. RunWithContext is not in Fyne's public
// interface, but it is the one way to the window underneath.
func (desktop) OnHelpKey(w fyne.Window, help func()) {
	inner, ok := w.(interface{ RunWithContext(func()) })
	if !ok {
		return
	}
	inner.RunWithContext(func() {
		var toFyne glfw.KeyCallback
		listen := func(w *glfw.Window, key glfw.Key, code int, action glfw.Action, held glfw.ModifierKey) {
			if key == glfw.KeyF1 && action == glfw.Press {
				help()
			} else {
				toFyne(w, key, code, action, held)
			}
		}
		toFyne = glfw.GetCurrentContext().SetKeyCallback(listen)
	})
}

// checkGraphics opens a hidden window such as Fyne will ask for. Where that
// fails, Fyne shows nothing and never ends.
func checkGraphics() (err error) {
	defer func() {
		if cause := recover(); cause != nil { // GLFW panics when there is no display at all
			err = fmt.Errorf("%v", cause)
		}
	}()
	if err := glfw.Init(); err != nil {
		return err
	}
	defer glfw.DefaultWindowHints()
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	probe, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil {
		return err
	}
	probe.Destroy()
	return nil
}

// noGraphics says what went wrong and what to do about it.
func noGraphics(cause error) string {
	cure := "Start it on a desktop, and install the graphics driver or Mesa's software renderer\n" +
		"(on Debian and Ubuntu, the package libgl1-mesa-dri)."
	if runtime.GOOS == "windows" {
		cure = "Install the driver of the graphics card. On a remote desktop or a virtual machine, " +
			"turn on graphics acceleration, or put Mesa's software renderer (opengl32.dll and the files " +
			"that come with it) into the folder of flowshop-gui.exe."
	}
	return fmt.Sprintf("Flowshop cannot open its window: it needs a display with OpenGL 2.1.\n\n%s\n\n"+
		"The command line, flowshop, plans and exports without it.\n\nThe system said: %v", cure, cause)
}
