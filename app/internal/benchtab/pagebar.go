package benchtab

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// pageBar is a row of tabs that the arrow keys turn. Fyne's own take no focus.
type pageBar struct {
	widget.BaseWidget
	tabs *container.AppTabs
	ring *canvas.Rectangle
}

func newPageBar() *pageBar {
	b := &pageBar{tabs: container.NewAppTabs(), ring: &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 4}}
	b.ExtendBaseWidget(b)
	return b
}

func (b *pageBar) add(name string) { b.tabs.Append(container.NewTabItem(name, container.NewStack())) }

// CreateRenderer implements fyne.Widget.
func (b *pageBar) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(b.tabs, b.ring))
}

// FocusGained implements fyne.Focusable.
func (b *pageBar) FocusGained() {
	b.ring.StrokeColor, b.ring.StrokeWidth = theme.Color(theme.ColorNameFocus), 2
	b.ring.Refresh()
}

// FocusLost implements fyne.Focusable.
func (b *pageBar) FocusLost() {
	b.ring.StrokeWidth = 0
	b.ring.Refresh()
}

// TypedRune implements fyne.Focusable.
func (b *pageBar) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (b *pageBar) TypedKey(e *fyne.KeyEvent) {
	at, count := b.tabs.SelectedIndex(), len(b.tabs.Items)
	to, moves := map[fyne.KeyName]int{
		fyne.KeyLeft: at + count - 1, fyne.KeyRight: at + 1, fyne.KeyHome: 0, fyne.KeyEnd: count - 1,
	}[e.Name]
	if moves {
		b.tabs.SelectIndex(to % count)
	}
}
