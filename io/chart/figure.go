// Package chart draws Gantt and gap charts as PNG and SVG, and a plan's chart
// and work lists as PDF. It is the only importer of go-chart.
package chart

import (
	"errors"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"

	"flowshop/internal/draw/paint"
)

// Figure is a chart that can be drawn at any size. The zero Figure is blank.
type Figure struct {
	width, height float64
	draw          func(c paint.Canvas, width, height float64, t paint.Theme) error
}

// Size returns the size, in points of the screen, at which it is exported.
func (f Figure) Size() (width, height float64) { return max(f.width, 1), max(f.height, 1) }

func (f Figure) paint(c paint.Canvas, width, height float64, t paint.Theme) error {
	c.Fill(paint.Box(0, 0, width, height), t.Paper)
	if f.draw == nil {
		return nil
	}
	return f.draw(c, width, height, t)
}

// Image draws the figure on so many pixels, scale of them to a point, in
// colours that suit the background. It returns an image even with an error.
func (f Figure) Image(width, height int, scale float64, background color.Color) (*image.RGBA, error) {
	var r paint.Raster
	r.Reset(width, height, scale)
	return r.Image, f.paint(&r, float64(width)/scale, float64(height)/scale, paint.ThemeOn(background))
}

// PNG writes the figure with two pixels to a point, or fewer if it is very large.
func (f Figure) PNG(w io.Writer) error {
	const mostPixels = 24e6
	width, height := f.Size()
	scale := min(2, math.Sqrt(mostPixels/width/height))
	img, err := f.Image(int(width*scale), int(height*scale), scale, color.White)
	if err != nil {
		return err
	}
	return (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(w, img)
}

// SVG writes the figure as vector graphics.
func (f Figure) SVG(w io.Writer) error {
	width, height := f.Size()
	svg := paint.NewSVG(w, width, height)
	return errors.Join(f.paint(svg, width, height, paint.Light), svg.Close())
}
