package host

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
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

// Form shows a small form. If confirm returns an error, the form stays open
// with the error and with what was typed.
func (h *Host) Form(title, verb string, items []*widget.FormItem, confirm func() error) {
	const width = 440
	fault := &widget.Label{Importance: widget.DangerImportance, Wrapping: fyne.TextWrapWord}
	d := h.NewDialog()
	submit := func() {
		if err := confirm(); err != nil {
			fault.SetText(Sentence(err.Error()))
			d.shown.Resize(fyne.NewSize(width, 0)) // it grows to hold a fault of several lines
			return
		}
		d.Close()
	}
	ok := d.Button(verb, submit)
	ok.Importance = widget.HighImportance
	content := container.NewVBox(widget.NewForm(items...), fault)
	d.Show(title, content, fyne.NewSize(width, 0), d.Button("Cancel", d.Close), ok)
	for _, item := range items {
		if entry, isEntry := item.Widget.(*Entry); isEntry {
			entry.OnEscape, entry.OnSubmitted = d.Close, func(string) { submit() }
		}
	}
	if first, isEntry := items[0].Widget.(*Entry); isEntry {
		h.Window.Canvas().Focus(first)
		first.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}
