package host

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Select is a drop-down list that is safe to type ahead into. Fyne's own panics
// if a key opens it before it has been painted, as just after a change of tab.
type Select struct{ widget.Select }

// NewSelect returns a list with nothing chosen.
func NewSelect(options []string, changed func(string)) *Select {
	s := &Select{widget.Select{Options: options, OnChanged: changed}}
	s.ExtendBaseWidget(s)
	return s
}

// TypedKey implements fyne.Focusable.
func (s *Select) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyLeft || e.Name == fyne.KeyRight || fyne.CurrentApp().Driver().CanvasForObject(s) != nil {
		s.Select.TypedKey(e)
	}
}
