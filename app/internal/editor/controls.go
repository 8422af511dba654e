package editor

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/io/draft"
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
		n.button.Refresh() // Its width follows its words only once it has been refreshed.
		n.Refresh()
	}
}

// menuButton drops down a menu that is made when it is pressed.
func menuButton(h *host.Host, label string, items func() []*fyne.MenuItem) *widget.Button {
	b := &widget.Button{Text: label, Icon: theme.MenuDropDownIcon(), IconPlacement: widget.ButtonIconTrailingText}
	b.OnTapped = func() { h.DropDown(b, items()...) }
	return b
}

// labelled is a row of a form whose rows come and go, and yet line up.
func labelled(label *widget.Label, control fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, container.NewGridWrap(host.Heading("Changeovers").MinSize(), label), nil, control)
}

// faultLabel stands under a control, and takes no room until that holds a mistake.
type faultLabel struct {
	*widget.Label
	row *fyne.Container
}

func newFaultLabel() faultLabel {
	label := &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance}
	return faultLabel{label, labelled(widget.NewLabel(""), label)}
}

// show gives the cause of the first fault that is about the control.
func (l faultLabel) show(faults draft.Faults, about func(draft.Fault) bool) {
	k := slices.IndexFunc(faults, about)
	l.Text, l.row.Hidden = "", k < 0
	if k >= 0 {
		l.Text = host.Sentence(faults[k].Cause.Error())
	}
}

func ofField(fields ...draft.Field) func(draft.Fault) bool {
	return func(f draft.Fault) bool { return slices.Contains(fields, f.Field) }
}

// choice is a drop-down list whose lines stand for values.
type choice[T comparable] struct {
	values  []T
	list    *host.Select
	content *fyne.Container
}

func newChoice[T comparable](title string, values []T, labels []string, chosen func(T)) *choice[T] {
	list := host.NewSelect(labels, func(label string) { chosen(values[slices.Index(labels, label)]) })
	return &choice[T]{values, list, labelled(host.Heading(title), list)}
}

// set shows a value without reporting it as chosen.
func (c *choice[T]) set(value T) {
	c.list.Selected = ""
	if k := slices.Index(c.values, value); k >= 0 {
		c.list.Selected = c.list.Options[k]
	}
}
