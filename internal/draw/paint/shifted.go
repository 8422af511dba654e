package paint

import "image/color"

// Shifted is a canvas whose origin lies at a point of another.
type Shifted struct {
	Canvas
	Origin Point
}

func (s Shifted) move(points []Point) []Point {
	moved := make([]Point, len(points))
	for k, p := range points {
		moved[k] = Pt(p.X+s.Origin.X, p.Y+s.Origin.Y)
	}
	return moved
}

// Fill implements Canvas.
func (s Shifted) Fill(r Rect, c color.NRGBA) {
	s.Canvas.Fill(Box(r.Left+s.Origin.X, r.Top+s.Origin.Y, r.Right+s.Origin.X, r.Bottom+s.Origin.Y), c)
}

// Polygon implements Canvas.
func (s Shifted) Polygon(c color.NRGBA, corners ...Point) { s.Canvas.Polygon(c, s.move(corners)...) }

// Line implements Canvas.
func (s Shifted) Line(c color.NRGBA, width float64, through ...Point) {
	s.Canvas.Line(c, width, s.move(through)...)
}

// Text implements Canvas.
func (s Shifted) Text(text string, start Point, style Style) {
	s.Canvas.Text(text, Pt(start.X+s.Origin.X, start.Y+s.Origin.Y), style)
}
