package importdialog

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
)

// choice is a labelled list of values, shown only where it has a bearing.
type choice[T ~string] struct {
	host.Select
	label  *widget.Label
	values []T
	onKey  func(*fyne.KeyEvent) (taken bool)
}

func newChoice[T ~string](p *preview, label string, chosen func(T)) *choice[T] {
	c := &choice[T]{label: widget.NewLabel(label), onKey: p.onKey}
	c.PlaceHolder, c.OnChanged = "Choose", func(string) { chosen(c.values[c.SelectedIndex()]) }
	c.ExtendBaseWidget(c)
	return c
}

func (c *choice[T]) row() []fyne.CanvasObject { return []fyne.CanvasObject{c.label, c} }

// show calls no handler. A value that has no label stands for itself.
func (c *choice[T]) show(values []T, labels map[T]string, current T, visible bool) {
	c.values, c.Options, c.Selected = values, make([]string, len(values)), string(current)
	for k, v := range values {
		c.Options[k] = cmp.Or(labels[v], string(v))
	}
	if k := slices.Index(values, current); k >= 0 {
		c.Selected = c.Options[k]
	}
	c.Hidden, c.label.Hidden = !visible, !visible
	c.Refresh()
}

// TypedKey implements fyne.Focusable.
func (c *choice[T]) TypedKey(e *fyne.KeyEvent) {
	if !c.onKey(e) {
		c.Select.TypedKey(e)
	}
}
