package host

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Dialog is a modal panel over the window.
type Dialog struct {
	// Topic is the place in the manual that F1 opens, such as "files.md"; it may be empty.
	Topic string
	// OnEscape takes the place of Close for a dialog that lays out its own buttons.
	OnEscape func()

	host   *Host
	window fyne.Window
	shown  *dialog.CustomDialog // nil unless it is open
	keys   *Button              // takes Enter and Escape while no control has the keyboard
}

// NewDialog returns a dialog that is not open yet, so that its controls can refer to Close.
func (h *Host) NewDialog() *Dialog { return &Dialog{host: h, window: h.Window} }

// Button returns a button on which Escape closes the dialog.
func (d *Dialog) Button(label string, tapped func()) *Button {
	b := NewButton(label, tapped)
	b.OnEscape = d.Close
	return b
}

// Show opens the dialog, at least as large as size where the window has the room.
func (d *Dialog) Show(title string, content fyne.CanvasObject, size fyne.Size, buttons ...fyne.CanvasObject) {
	d.shown = dialog.NewCustomWithoutButtons(title, content, d.window)
	d.keys = d.Button("", nil)
	if d.OnEscape != nil {
		d.keys.OnEscape = d.OnEscape
	}
	if len(buttons) > 0 {
		d.shown.SetButtons(buttons)
		if last, ok := buttons[len(buttons)-1].(*Button); ok {
			d.keys = last
		}
	}
	d.window.Canvas().SetOnTypedKey(d.host.onStrayKey)
	d.shown.Resize(size.Min(d.window.Canvas().Size()))
	d.shown.Show()
	d.host.dialogs = append(d.host.dialogs, d)
}

// onStrayKey keeps a dialog's keys alive after a click on its background, which takes the focus away.
func (h *Host) onStrayKey(e *fyne.KeyEvent) {
	if len(h.dialogs) > 0 && e.Name != fyne.KeySpace {
		h.dialogs[len(h.dialogs)-1].keys.TypedKey(e)
	}
}

// Refresh lays the dialog out again, after a part has been shown or hidden.
func (d *Dialog) Refresh() {
	if d.shown != nil {
		d.shown.Refresh()
	}
}

// Close does nothing unless the dialog is open.
func (d *Dialog) Close() {
	if d.shown != nil {
		d.window.Canvas().Unfocus() // or an entry's cursor blinks on unseen, and repaints the window
		d.shown.Hide()
		d.shown = nil
		d.host.dialogs = slices.DeleteFunc(d.host.dialogs, func(open *Dialog) bool { return open == d })
	}
}

// Topic returns the place in the manual for the open dialogs, if any names one.
func (h *Host) Topic() string {
	for _, d := range slices.Backward(h.dialogs) {
		if d.Topic != "" {
			return d.Topic
		}
	}
	return ""
}

// InDialog reports whether a dialog or a menu is open.
func (h *Host) InDialog() bool { return h.Window.Canvas().Overlays().Top() != nil }

// Fail shows err, if it is not nil, in a dialog that wraps and scrolls.
func (h *Host) Fail(title string, err error) {
	if err != nil {
		h.Ask(title, Sentence(err.Error()), Answer{Label: "OK"})
	}
}

// Answer is a button of a question.
type Answer struct {
	Label string
	Then  func()
}

// Ask shows a message with a button for each answer. The last is the default,
// taken by Enter; the first is taken by Escape.
func (h *Host) Ask(title, message string, answers ...Answer) {
	const width, tallest = 520, 360
	text := widget.NewLabel(message)
	text.Wrapping = fyne.TextWrapWord
	text.Resize(fyne.NewSize(width, 0))
	scroll := container.NewVScroll(text)
	scroll.SetMinSize(fyne.NewSize(width, min(text.MinSize().Height+theme.Padding(), tallest)))

	d := h.NewDialog()
	take := func(a Answer) func() {
		return func() {
			d.Close()
			if a.Then != nil {
				a.Then()
			}
		}
	}
	var buttons []fyne.CanvasObject
	var last *Button
	for _, a := range answers {
		last = NewButton(a.Label, take(a))
		last.OnEscape, last.Scroll = take(answers[0]), scroll
		buttons = append(buttons, last)
	}
	last.Importance = widget.HighImportance
	d.Show(title, scroll, fyne.Size{}, buttons...)
	h.Window.Canvas().Focus(last)
}
