// Package surface shows a drawing as one raster the size of its widget. Fyne
// spends a draw call on each canvas object, which thousands of bars cannot afford.
package surface

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"flowshop/internal/draw/paint"
)

// Renderer returns a renderer that calls draw whenever w needs a new frame.
func Renderer(w fyne.Widget, draw func(c paint.Canvas, t paint.Theme)) fyne.WidgetRenderer {
	var pixels paint.Raster
	return Pixels(w, func(width, height int, scale float64) image.Image {
		pixels.Reset(width, height, scale)
		t := Theme(w)
		pixels.Fill(Bounds(w).Inset(-2, -2), t.Paper)
		draw(&pixels, t)
		return pixels.Image
	})
}

// Pixels is like Renderer for a widget that makes its own image, of so many
// pixels and scale of them to a point.
func Pixels(w fyne.Widget, draw func(width, height int, scale float64) image.Image) fyne.WidgetRenderer {
	r := &renderer{widget: w}
	r.raster = canvas.NewRaster(func(width, height int) image.Image {
		return draw(width, height, float64(max(width, 1))/float64(max(r.raster.Size().Width, 1)))
	})
	r.raster.ScaleMode = canvas.ImageScalePixels
	return r
}

type renderer struct {
	widget fyne.Widget
	raster *canvas.Raster
}

// Layout gives the raster a whole number of pixels. Fyne rounds the texture and
// its place on screen apart, and would otherwise drop or double a row of text.
func (r *renderer) Layout(size fyne.Size) {
	scale := 1.0
	if c := fyne.CurrentApp().Driver().CanvasForObject(r.widget); c != nil {
		pixels, _ := c.PixelCoordinateForPosition(fyne.NewPos(1e4, 0)) // Scale leaves out a Retina screen's factor
		scale = max(float64(pixels)/1e4, 0.1)
	}
	whole := func(v float32) float32 { return float32(math.Round(float64(v)*scale) / scale) }
	r.raster.Resize(fyne.NewSize(whole(size.Width), whole(size.Height)))
}

func (r *renderer) Refresh() {
	r.Layout(r.widget.Size())
	r.raster.Refresh()
}

func (r *renderer) MinSize() fyne.Size           { return fyne.Size{} }
func (r *renderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{r.raster} }
func (r *renderer) Destroy()                     {}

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
