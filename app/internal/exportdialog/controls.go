package exportdialog

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
)

// tick and choice pass Enter and Escape to the dialog; Fyne's own swallow them.
type (
	tick struct {
		widget.Check
		form *form
	}
	choice struct {
		host.Select
		form *form
	}
)

func (f *form) newTick(label string, on bool) *tick {
	t := &tick{Check: widget.Check{Text: label, Checked: on, OnChanged: func(bool) { f.update() }}, form: f}
	t.ExtendBaseWidget(t)
	return t
}

func (f *form) newChoice(options []string, selected int) *choice {
	c := &choice{form: f}
	c.Options, c.Selected, c.OnChanged = options, options[selected], func(string) { f.update() }
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements fyne.Focusable.
func (t *tick) TypedKey(e *fyne.KeyEvent) { t.form.onKey(e, t.Check.TypedKey) }

// TypedKey implements fyne.Focusable.
func (c *choice) TypedKey(e *fyne.KeyEvent) { c.form.onKey(e, c.Select.TypedKey) }

func (f *form) onKey(e *fyne.KeyEvent, otherwise func(*fyne.KeyEvent)) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		f.onConfirm()
	case fyne.KeyEscape:
		f.dialog.Close()
	default:
		otherwise(e)
	}
}

func tickGrid(ticks []*tick) *fyne.Container {
	grid := container.NewGridWithColumns(3)
	for _, t := range ticks {
		grid.Objects = append(grid.Objects, t)
	}
	return grid
}
