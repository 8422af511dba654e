package editor

import (
	"strings"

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

func (n *notice) set(text string, importance widget.Importance, remedy string, act func()) {
	n.button.OnTapped = act
	if n.label.Text != text || n.label.Importance != importance || n.button.Text != remedy {
		n.label.Text, n.label.Importance = text, importance
		n.button.Text, n.button.Hidden = remedy, remedy == ""
		n.Refresh()
	}
}

// menuButton drops down a menu that is made when it is pressed.
func menuButton(label string, items func() []*fyne.MenuItem) *widget.Button {
	b := &widget.Button{Text: label, Icon: theme.MenuDropDownIcon(), IconPlacement: widget.ButtonIconTrailingText}
	b.OnTapped = func() {
		c := fyne.CurrentApp().Driver().CanvasForObject(b)
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items()...), c, fyne.NewPos(0, b.Size().Height), b)
	}
	return b
}

func setVisible(o fyne.CanvasObject, visible bool) {
	if visible {
		o.Show()
	} else {
		o.Hide()
	}
}

// textField is an entry whose text becomes one edit, on Enter or on leaving it.
type textField struct {
	widget.Entry
	kept   string
	onDone func(text string)
}

func newTextField(placeholder string, onDone func(string)) *textField {
	f := &textField{onDone: onDone}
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
