// Package paint is the surface that charts are drawn on, so that one drawing
// serves the screen, PNG, SVG and PDF. Lengths are in points of the screen,
// and y grows downwards.
package paint

import (
	"image/color"

	"flowshop/internal/draw/typeface"
)

// Canvas receives a drawing, back to front.
type Canvas interface {
	Fill(r Rect, c color.NRGBA)
	Polygon(c color.NRGBA, corners ...Point)
	Line(c color.NRGBA, width float64, through ...Point)
	// Text writes one line, starting on the baseline at start.
	Text(text string, start Point, style Style)
	// Grain is the width of the finest detail worth drawing.
	Grain() float64
}

// Discard is a canvas that shows nothing, for a drawing that is only laid out.
var Discard Canvas = discard{}

type discard struct{}

func (discard) Fill(Rect, color.NRGBA)              {}
func (discard) Polygon(color.NRGBA, ...Point)       {}
func (discard) Line(color.NRGBA, float64, ...Point) {}
func (discard) Text(string, Point, Style)           {}
func (discard) Grain() float64                      { return 1 }

// Point is a place on a canvas.
type Point struct{ X, Y float64 }

// Pt is short for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Rect is an upright rectangle.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Box is short for Rect{left, top, right, bottom}.
func Box(left, top, right, bottom float64) Rect { return Rect{left, top, right, bottom} }

// Width returns the distance from left to right.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the distance from top to bottom.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Centre returns the point in the middle.
func (r Rect) Centre() Point { return Point{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Contains reports whether p lies in r.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Left && p.X < r.Right && p.Y >= r.Top && p.Y < r.Bottom
}

// Inset moves the sides inwards by dx, and the top and bottom by dy.
func (r Rect) Inset(dx, dy float64) Rect {
	return Rect{r.Left + dx, r.Top + dy, r.Right - dx, r.Bottom - dy}
}

// Style is how text looks.
type Style struct {
	typeface.Font
	Color  color.NRGBA
	Upward bool // turned to read from bottom to top
}

// Regular returns the style of ordinary text.
func Regular(size float64, c color.NRGBA) Style {
	return Style{Font: typeface.Font{Size: size}, Color: c}
}

// Bold returns the style of a heading.
func Bold(size float64, c color.NRGBA) Style {
	return Style{Font: typeface.Font{Size: size, Bold: true}, Color: c}
}

// Align is the share of the spare room that lies left of a label.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Label writes text halfway down r, shortened to fit, and returns its width.
func Label(c Canvas, text string, r Rect, align Align, style Style) float64 {
	text = style.Fit(text, r.Width())
	if text == "" {
		return 0
	}
	width := style.Width(text)
	c.Text(text, Pt(r.Left+(r.Width()-width)*float64(align), r.Centre().Y+0.35*style.Size), style)
	return width
}

// Frame draws the inside edge of r.
func Frame(c Canvas, r Rect, width float64, ink color.NRGBA) {
	c.Fill(Box(r.Left, r.Top, r.Right, r.Top+width), ink)
	c.Fill(Box(r.Left, r.Bottom-width, r.Right, r.Bottom), ink)
	c.Fill(Box(r.Left, r.Top, min(r.Left+width, r.Right), r.Bottom), ink)
	c.Fill(Box(max(r.Right-width, r.Left), r.Top, r.Right, r.Bottom), ink)
}
