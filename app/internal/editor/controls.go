package editor

import (
	"strings"

	"flowshop/app/internal/host"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// notice is a line of help or of warning, with a button if there is a remedy.
type notice struct {
	*fyne.Container
	label  *widget.Label
	button *widget.Button
}

func newNotice() *notice {
	n := &notice{label: &widget.Label{Truncation: fyne.TextTruncateEllipsis}, button: &widget.Button{}}
	n.button.Hide()
	n.Container = container.NewBorder(nil, nil, nil, n.button, n.label)
	return n
}

type remedy struct {
	label string
	act   func()
}

func (n *notice) set(text string, importance widget.Importance, r remedy) {
	n.button.OnTapped = r.act
	if n.label.Text != text || n.label.Importance != importance || n.button.Text != r.label {
		n.label.Text, n.label.Importance = text, importance
		n.button.Text, n.button.Hidden = r.label, r.label == ""
		n.Refresh()
	}
}

// menuButton drops down a menu that is made when it is pressed.
func menuButton(w fyne.Window, label string, items func() []*fyne.MenuItem) *widget.Button {
	b := &widget.Button{Text: label, Icon: theme.MenuDropDownIcon(), IconPlacement: widget.ButtonIconTrailingText}
	b.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items()...), w.Canvas(), fyne.NewPos(0, b.Size().Height), b)
	}
	return b
}

// labelled is a row of a form whose rows come and go, and yet line up.
func labelled(label *widget.Label, control fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, container.NewGridWrap(host.Heading("Changeovers").MinSize(), label), nil, control)
}

// textField is an entry whose text becomes one edit, on Enter or on leaving it.
type textField struct {
	widget.Entry
	kept    string
	onDone  func(text string)
	onFocus func()
}

func newTextField(placeholder string, onDone func(string)) *textField {
	f := &textField{onDone: onDone, onFocus: func() {}}
	f.ExtendBaseWidget(f)
	f.PlaceHolder, f.Wrapping = placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	f.OnSubmitted = func(string) { f.commit() }
	return f
}

// show leaves alone what is being typed, unless the document's text has changed.
func (f *textField) show(text string) {
	if f.kept != text {
		f.kept = text
		f.SetText(text)
	}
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
	if event.Name == fyne.KeyEscape {
		f.SetText(f.kept)
		return
	}
	f.Entry.TypedKey(event)
}
