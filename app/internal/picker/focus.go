package picker

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// check and button report when they get the keyboard, as Fyne does not scroll
// to the widget that has it.
type check struct {
	widget.Check
	onFocus func(fyne.CanvasObject)
}

func (p *Picker) newCheck(text string, changed func(bool)) *check {
	c := &check{Check: widget.Check{Text: text, OnChanged: changed}, onFocus: p.reveal}
	c.ExtendBaseWidget(c)
	return c
}

func (c *check) FocusGained() {
	c.Check.FocusGained()
	c.onFocus(c)
}

type button struct {
	widget.Button
	onFocus func(fyne.CanvasObject)
}

func (p *Picker) newButton(tapped func()) *button {
	b := &button{onFocus: p.reveal}
	b.Alignment, b.Importance, b.OnTapped = widget.ButtonAlignLeading, widget.LowImportance, tapped
	b.ExtendBaseWidget(b)
	return b
}

func (b *button) FocusGained() {
	b.Button.FocusGained()
	b.onFocus(b)
}

// reveal scrolls to a control that is out of sight, and leaves room below for its text.
func (p *Picker) reveal(control fyne.CanvasObject) {
	driver := p.host.App.Driver()
	top := driver.AbsolutePositionForObject(control).Y - driver.AbsolutePositionForObject(p.scroll).Y
	if height := p.scroll.Size().Height; top < 0 || top+control.Size().Height > height {
		p.scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: height/4 - top}})
	}
}
