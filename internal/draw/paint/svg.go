package paint

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
)

// SVG is a canvas that writes a Scalable Vector Graphics file. Text stays
// text, in fonts that have the widths of the built-in one.
type SVG struct{ w *bufio.Writer }

// NewSVG starts a file of the given size.
func NewSVG(w io.Writer, width, height float64) *SVG {
	s := &SVG{bufio.NewWriter(w)}
	const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="0 0 %[1]g %[2]g" ` +
		`font-family="'Liberation Sans', Arial, Helvetica, sans-serif" xml:space="preserve">`
	fmt.Fprintf(s.w, xml.Header+opening+"\n", short(width), short(height))
	return s
}

// Close ends the file and returns the first error in writing it.
func (s *SVG) Close() error {
	fmt.Fprintln(s.w, "</svg>")
	return s.w.Flush()
}

// Grain is finer than a screen, because the reader can zoom.
func (s *SVG) Grain() float64 { return 0.5 }

// Fill implements Canvas.
func (s *SVG) Fill(r Rect, c color.NRGBA) {
	fmt.Fprintf(s.w, `<rect x="%g" y="%g" width="%g" height="%g" %s/>`+"\n",
		short(r.Left), short(r.Top), short(max(r.Width(), 0)), short(max(r.Height(), 0)), ink("fill", c))
}

// Polygon implements Canvas.
func (s *SVG) Polygon(c color.NRGBA, corners ...Point) {
	fmt.Fprintf(s.w, `<polygon points="%s" %s/>`+"\n", points(corners), ink("fill", c))
}

// Line implements Canvas.
func (s *SVG) Line(c color.NRGBA, width float64, through ...Point) {
	fmt.Fprintf(s.w, `<polyline points="%s" fill="none" stroke-width="%g" %s/>`+"\n",
		points(through), short(width), ink("stroke", c))
}

// Text implements Canvas.
func (s *SVG) Text(text string, start Point, style Style) {
	fmt.Fprintf(s.w, `<text x="%g" y="%g" font-size="%g" %s`,
		short(start.X), short(start.Y), short(style.Size), ink("fill", style.Color))
	if style.Bold {
		fmt.Fprint(s.w, ` font-weight="bold"`)
	}
	if style.Upward {
		fmt.Fprintf(s.w, ` transform="rotate(-90 %g %g)"`, short(start.X), short(start.Y))
	}
	fmt.Fprint(s.w, ">")
	_ = xml.EscapeText(s.w, []byte(text)) // the writer keeps its error for Close
	fmt.Fprintln(s.w, "</text>")
}

func short(v float64) float64 { return math.Round(v*100) / 100 }

func points(list []Point) (text []byte) {
	for _, p := range list {
		text = fmt.Appendf(text, "%g,%g ", short(p.X), short(p.Y))
	}
	return text
}

func ink(attribute string, c color.NRGBA) string {
	text := fmt.Sprintf(`%s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A < 0xff {
		text += fmt.Sprintf(` %s-opacity="%.2f"`, attribute, float64(c.A)/0xff)
	}
	return text
}
