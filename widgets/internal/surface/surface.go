// Package surface shows a drawing as one raster the size of its widget. Fyne
// spends a draw call on each canvas object, which thousands of bars cannot afford.
package surface

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/paint"
)

// Renderer returns a renderer that calls draw whenever w needs a new frame.
func Renderer(w fyne.Widget, draw func(c paint.Canvas, t paint.Theme)) fyne.WidgetRenderer {
	var pixels paint.Raster
	raster := canvas.NewRaster(func(width, height int) image.Image {
		pixels.Reset(width, height, float64(max(width, 1))/float64(max(w.Size().Width, 1)))
		draw(&pixels, Theme(w))
		return pixels.Image
	})
	raster.ScaleMode = canvas.ImageScalePixels
	return widget.NewSimpleRenderer(raster)
}

// Theme returns the chart colours that suit the theme of w.
func Theme(w fyne.Widget) paint.Theme {
	return paint.ThemeOn(theme.ColorForWidget(theme.ColorNameBackground, w))
}

// Point converts the position of a pointer event.
func Point(p fyne.Position) paint.Point { return paint.Pt(float64(p.X), float64(p.Y)) }

// Bounds returns the area of w.
func Bounds(w fyne.Widget) paint.Rect {
	return paint.Box(0, 0, float64(w.Size().Width), float64(w.Size().Height))
}
