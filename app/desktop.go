package app

import (
	"fyne.io/fyne/v2"

	"flowshop/app/internal/platform"
)

// Desktop is an Input that can also do what Fyne has no call for. Run uses it
// if its input is one.
type Desktop interface {
	Input
	// WorkArea returns the pixels of the screen that windows may use, or zeros.
	WorkArea() (width, height int)
	// OnHelpKey has F1 in w call help on the UI goroutine, whatever has the focus.
	OnHelpKey(w fyne.Window, help func())
}

// Alert shows a message in the system's own dialog, which needs neither Fyne nor OpenGL.
func Alert(message string) { platform.Alert("Flowshop", message) }

// settle runs once the window is up: only then is its scale known.
func (w *window) settle(d Desktop) {
	if source, ok := d.(documentSource); ok {
		w.receive(source)
	}
	d.OnHelpKey(w.Window, w.onManual)
	w.fitScreen(d.WorkArea())
}

// fitScreen shrinks a window that the screen's scale has made too large for it.
func (w *window) fitScreen(width, height int) {
	const titleBar, border = 40, 16
	if width == 0 {
		return
	}
	c := w.Window.Canvas()
	room := fyne.NewSize(float32(width)/c.Scale()-border, float32(height)/c.Scale()-titleBar)
	w.panes.fitScreen(room)
	if fitted := c.Size().Min(room); fitted != c.Size() {
		w.Window.Resize(fitted)
		w.Window.CenterOnScreen()
	}
}
