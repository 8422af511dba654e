package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Sizes of the Line tab, in multiples of the size of text.
const (
	leastWidth     = 32
	twoColumnWidth = 68 // Each column then has room for its longest check box.
	tableHeight    = 18 // of a table that stands under a form
)

// sketchAbove gives the sketch the height that it needs, up to two fifths of the
// tab, and decides whether there is room for two columns beneath it.
type sketchAbove struct{ line *Line }

func (sketchAbove) MinSize(parts []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(leastWidth*theme.TextSize(), parts[0].MinSize().Height+parts[2].MinSize().Height)
}

func (s sketchAbove) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	l := s.line
	narrow := size.Width < twoColumnWidth*theme.TextSize()
	changed := narrow != l.narrow || size.Height != parts[2].Position().Y+parts[2].Size().Height
	l.narrow = narrow
	for _, button := range l.machine.adders {
		button.Hidden = narrow // The menu beside them has the same commands.
	}
	y, top := float32(0), min(l.sketch.MinSize().Height, 0.4*size.Height)
	for k, height := range []float32{top, 1, size.Height - top - 1} {
		parts[k].Move(fyne.NewPos(0, y))
		parts[k].Resize(fyne.NewSize(size.Width, height))
		y += height
	}
	if changed {
		parts[2].Refresh()
	}
}

// pair puts a form and a part with a table side by side or, in a narrow tab, one above the other.
func (l *Line) pair(form, table fyne.CanvasObject) *container.Scroll {
	p := &pairLayout{line: l}
	p.scroll = container.NewVScroll(container.New(p, form, table))
	return p.scroll
}

// scrollTo brings a control of the forms on show into view.
func (l *Line) scrollTo(control fyne.CanvasObject) {
	scroll, driver := l.whole, fyne.CurrentApp().Driver()
	if l.machine.shown {
		scroll = l.machine.settings
	}
	top := driver.AbsolutePositionForObject(control).Y - driver.AbsolutePositionForObject(scroll.Content).Y
	offset := min(max(scroll.Offset.Y, top+control.Size().Height-scroll.Size().Height), top)
	scroll.ScrollToOffset(fyne.NewPos(0, max(offset, 0)))
}

type pairLayout struct {
	line   *Line
	scroll *container.Scroll
}

func (p *pairLayout) MinSize(parts []fyne.CanvasObject) fyne.Size {
	form, table := parts[0].MinSize().Height, parts[1].MinSize().Height
	if p.line.narrow {
		return fyne.NewSize(0, form+max(table, tableHeight*theme.TextSize()))
	}
	return fyne.NewSize(0, max(form, table))
}

func (p *pairLayout) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	form, corner := fyne.NewSize(size.Width/2, size.Height), fyne.NewPos(size.Width/2, 0)
	if p.line.narrow {
		form = fyne.NewSize(size.Width, parts[0].MinSize().Height)
		corner = fyne.NewPos(0, form.Height)
	}
	table := size.Subtract(corner)
	if !p.line.narrow && p.scroll != nil { // A long form must not push the table's message out of sight.
		table.Height = max(p.scroll.Size().Height, parts[1].MinSize().Height)
	}
	parts[0].Resize(form)
	parts[1].Move(corner)
	parts[1].Resize(table)
}
