package host

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Button is a button for dialogs: Fyne's own heeds neither Enter nor Escape.
type Button struct {
	widget.Button
	OnEscape func()
	Scroll   *container.Scroll // the dialog's text, which takes no keys itself
}

// NewButton returns a button that Enter presses as Space does.
func NewButton(label string, tapped func()) *Button {
	b := &Button{Button: widget.Button{Text: label, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.Tapped(nil)
	case fyne.KeyEscape:
		if b.OnEscape != nil {
			b.OnEscape()
		}
	default:
		b.scroll(e.Name)
	}
}

func (b *Button) scroll(key fyne.KeyName) {
	pages := map[fyne.KeyName]float32{
		fyne.KeyUp: 0.1, fyne.KeyDown: -0.1, fyne.KeyPageUp: 0.9, fyne.KeyPageDown: -0.9,
	}[key]
	if b.Scroll != nil && pages != 0 {
		b.Scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: pages * b.Scroll.Size().Height}})
	}
}
