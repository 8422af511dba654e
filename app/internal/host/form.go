package host

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Entry is a line of text in a Form: Enter confirms the form and Escape leaves it.
type Entry struct {
	widget.Entry
	OnEscape func()
}

// NewEntry returns an entry that holds text.
func NewEntry(text string) *Entry {
	e := &Entry{}
	e.ExtendBaseWidget(e)
	e.Text, e.Wrapping = text, fyne.TextWrap(fyne.TextTruncateClip)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape && e.OnEscape != nil {
		e.OnEscape()
		return
	}
	e.Entry.TypedKey(key)
}

// Stacked gives body the height that top and bottom leave. Unlike Fyne's
// border container, it has Tab visit them in the order they are seen.
func Stacked(top, body, bottom fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(top, bottom, nil, nil), top, body, bottom)
}

// Form shows a small form. If confirm returns an error, the form stays open
// with the error and with what was typed.
func (h *Host) Form(title, verb string, items []*widget.FormItem, confirm func() error) {
	fault := &widget.Label{Importance: widget.DangerImportance, Wrapping: fyne.TextWrapWord}
	d := dialog.NewCustomWithoutButtons(title, container.NewVBox(widget.NewForm(items...), fault), h.Window)
	leave := func() {
		h.Window.Canvas().Unfocus() // or the entry's cursor blinks on, and repaints the window
		d.Hide()
	}
	submit := func() {
		if err := confirm(); err != nil {
			fault.SetText(Sentence(err.Error()))
			return
		}
		leave()
	}
	cancel, ok := NewButton("Cancel", leave), NewButton(verb, submit)
	cancel.OnEscape, ok.OnEscape, ok.Importance = leave, leave, widget.HighImportance
	d.SetButtons([]fyne.CanvasObject{cancel, ok})
	d.Resize(fyne.NewSize(440, 0))
	d.Show()
	for _, item := range items {
		if entry, isEntry := item.Widget.(*Entry); isEntry {
			entry.OnEscape, entry.OnSubmitted = leave, func(string) { submit() }
		}
	}
	if first, isEntry := items[0].Widget.(*Entry); isEntry {
		h.Window.Canvas().Focus(first)
		first.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}
