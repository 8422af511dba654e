package editor

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
)

// textField is an entry whose text becomes one edit, on Enter or on leaving it.
type textField struct {
	widget.Entry
	host    *host.Host
	kept    string
	onDone  func(text string)
	onFocus func()
	onPick  func() // F4 opens its list or its date picker

	fault faultLabel
	row   *fyne.Container // the field with its label, and its fault beneath
	line  *fyne.Container
}

func newTextField(h *host.Host, label, placeholder string, onDone func(string)) *textField {
	f := &textField{host: h, onDone: onDone, onFocus: func() {}, onPick: func() {}, fault: newFaultLabel()}
	f.ExtendBaseWidget(f)
	f.PlaceHolder, f.Wrapping = placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	f.OnSubmitted = func(string) { f.commit() }
	f.line = container.NewStack(f)
	f.row = container.NewVBox(labelled(widget.NewLabel(label), f.line), f.fault.row)
	return f
}

// beside puts an object to the right of the field.
func (f *textField) beside(o fyne.CanvasObject) {
	f.line.Objects = []fyne.CanvasObject{container.NewBorder(nil, nil, nil, o, f)}
}

// preset is a text that a field offers under a name.
type preset struct{ label, text string }

func (f *textField) offer(presets []preset) {
	button := menuButton(f.host, "", func() (items []*fyne.MenuItem) {
		for _, p := range presets {
			items = append(items, fyne.NewMenuItem(p.label, func() { f.enter(p.text) }))
		}
		return items
	})
	f.onPick = button.OnTapped
	f.beside(button)
}

// pickWith gives the field the button of a date picker.
func (f *textField) pickWith(button fyne.CanvasObject) {
	f.ActionItem = button
	f.onPick = func() { button.(fyne.Tappable).Tapped(nil) }
}

// holdMoments gives the field a date picker, and says beside it what its text comes to.
func (f *textField) holdMoments(s *speller, timeOfDay string) {
	picker, preview := s.picker(f.enter), &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	picker.TimeOfDay = timeOfDay
	f.pickWith(picker.Button(func() string { return f.Text }))
	f.OnChanged = func(text string) { preview.SetText(s.comesTo(strings.TrimSpace(text), false)) }
	f.line.Objects = []fyne.CanvasObject{container.NewGridWithColumns(2, f, preview)}
}

// show leaves alone what is being typed, unless the document's text has changed.
func (f *textField) show(text string) {
	if f.kept != text {
		f.kept = text
		f.SetText(text)
	}
}

func (f *textField) enter(text string) {
	f.SetText(text)
	f.commit()
}

func (f *textField) commit() {
	if f.Text != f.kept {
		f.kept = f.Text
		f.onDone(strings.TrimSpace(f.Text))
	}
}

func (f *textField) FocusGained() {
	f.Entry.FocusGained()
	f.onFocus()
}

func (f *textField) FocusLost() {
	f.Entry.FocusLost()
	f.commit()
}

func (f *textField) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyEscape:
		f.SetText(f.kept)
	case fyne.KeyF4:
		f.onPick()
	default:
		f.Entry.TypedKey(event)
	}
}

// Undo takes back what is being typed or, with nothing typed, the document's last step.
func (f *textField) Undo() {
	if f.Text != f.kept {
		f.SetText(f.kept)
		return
	}
	f.host.Session.Undo()
}

// Redo repeats the document's last step that was undone.
func (f *textField) Redo() { f.host.Session.Redo() }
