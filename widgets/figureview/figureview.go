// Package figureview shows a chart.Figure in the window, drawn afresh for each
// size and theme.
package figureview

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/io/chart"
	"flowshop/widgets/internal/surface"
)

// View is a widget that a figure fills.
type View struct {
	widget.BaseWidget
	// MinHeight keeps a long figure readable, for use in a scroller.
	MinHeight float32

	figure chart.Figure
}

// New returns a blank view.
func New() *View {
	v := &View{}
	v.ExtendBaseWidget(v)
	return v
}

// SetFigure shows f. The zero Figure is blank.
func (v *View) SetFigure(f chart.Figure) {
	v.figure = f
	v.Refresh()
}

// MinSize implements fyne.Widget.
func (v *View) MinSize() fyne.Size { return fyne.NewSize(240, max(v.MinHeight, 120)) }

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	return surface.Pixels(v, func(width, height int, scale float64) image.Image {
		img, err := v.figure.Image(width, height, scale, surface.Theme(v).Paper)
		if err != nil {
			fyne.LogError("drawing a chart", err)
		}
		return img
	})
}
