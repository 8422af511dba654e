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
		panel *panel
	}
	choice struct {
		host.Select
		panel *panel
	}
)

func (p *panel) newTick(label string, on bool) *tick {
	t := &tick{Check: widget.Check{Text: label, Checked: on, OnChanged: func(bool) { p.changed() }}, panel: p}
	t.ExtendBaseWidget(t)
	return t
}

func (p *panel) newChoice(options []string, selected int) *choice {
	c := &choice{panel: p}
	c.Options, c.Selected, c.OnChanged = options, options[selected], func(string) { p.changed() }
	c.ExtendBaseWidget(c)
	return c
}

// mark sets the tick without telling anyone.
func (t *tick) mark(on bool) {
	t.Checked = on
	t.Refresh()
}

// TypedKey implements fyne.Focusable.
func (t *tick) TypedKey(e *fyne.KeyEvent) { t.panel.onKey(e, t.Check.TypedKey) }

// TypedKey implements fyne.Focusable.
func (c *choice) TypedKey(e *fyne.KeyEvent) { c.panel.onKey(e, c.Select.TypedKey) }

func (p *panel) onKey(e *fyne.KeyEvent, otherwise func(*fyne.KeyEvent)) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		p.onEnter()
	case fyne.KeyEscape:
		p.dialog.Close()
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
