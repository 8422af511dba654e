package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const sidebarWidth = 250

// foldedWidth is more than the strip of a folded panel takes, and less than any panel.
const foldedWidth = 60

// sidebar keeps the side panel's width steady however its texts wrap.
type sidebar struct{}

func newSidebar(side, main fyne.CanvasObject) *fyne.Container {
	return container.New(sidebar{}, side, widget.NewSeparator(), main)
}

func (sidebar) left(side fyne.CanvasObject) float32 {
	if !side.Visible() {
		return 0
	}
	width := side.MinSize().Width
	if width > foldedWidth {
		width = max(width, sidebarWidth)
	}
	return width + 2*theme.Padding()
}

func (s sidebar) MinSize(parts []fyne.CanvasObject) fyne.Size {
	main := parts[2].MinSize()
	return fyne.NewSize(s.left(parts[0])+main.Width, max(main.Height, parts[0].MinSize().Height))
}

func (s sidebar) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	left := s.left(parts[0])
	parts[0].Resize(fyne.NewSize(max(left-2*theme.Padding(), 0), size.Height))
	parts[1].Move(fyne.NewPos(left-theme.Padding(), 0))
	parts[1].Resize(fyne.NewSize(min(left, 1), size.Height))
	parts[2].Move(fyne.NewPos(left, 0))
	parts[2].Resize(size.SubtractWidthHeight(left, 0))
}
