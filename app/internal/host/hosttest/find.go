package hosttest

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
)

// Find returns the visible objects of a type under root, in the order of the layout.
func Find[T fyne.CanvasObject](root fyne.CanvasObject) []T {
	if !root.Visible() {
		return nil
	}
	var found []T
	if match, ok := root.(T); ok {
		found = append(found, match)
	}
	var parts []fyne.CanvasObject
	switch root := root.(type) {
	case *fyne.Container:
		parts = root.Objects
	case fyne.Widget:
		parts = test.WidgetRenderer(root).Objects()
	}
	for _, part := range parts {
		found = append(found, Find[T](part)...)
	}
	return found
}

// Front returns the dialog on top, or else the window's content.
func Front(w fyne.Window) fyne.CanvasObject {
	if top := w.Canvas().Overlays().Top(); top != nil {
		return top
	}
	return w.Content()
}

// Shown returns the text of the labels in front, a line each.
func Shown(w fyne.Window) string {
	var lines []string
	for _, o := range Find[fyne.Widget](Front(w)) {
		switch label := o.(type) {
		case *widget.Label:
			lines = append(lines, label.Text)
		case *hint.Label:
			lines = append(lines, label.Text)
		}
	}
	return strings.Join(lines, "\n")
}

// Tap presses the first button in front whose text begins with label.
func Tap(tb testing.TB, w fyne.Window, label string) {
	tb.Helper()
	for _, o := range Find[fyne.Widget](Front(w)) {
		button := asButton(o)
		if button != nil && !button.Disabled() && strings.HasPrefix(strings.TrimSpace(button.Text), label) {
			button.OnTapped()
			return
		}
	}
	tb.Fatalf("no button %q can be pressed beside:\n%s", label, Shown(w))
}

func asButton(o fyne.Widget) *widget.Button {
	switch b := o.(type) {
	case *widget.Button:
		return b
	case *host.Button:
		return &b.Button
	case *hint.Button:
		return &b.Button
	default:
		return nil
	}
}
