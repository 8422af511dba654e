package paint

import (
	"image/color"
	"io"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"

	"flowshop/internal/draw/typeface"
)

// pdfScale is printer's points to a point of the screen.
const pdfScale = 0.75

// PDF is a canvas of pages. Text in the built-in font can be searched and
// copied; other text is drawn as outlines, which works with any system font.
type PDF struct {
	doc       *fpdf.Fpdf
	fill, ink color.NRGBA // in force, or zero; setting them is much of the work
}

// NewPDF returns a document with no pages.
func NewPDF(title string) *PDF {
	doc := fpdf.New("P", "pt", "A4", "")
	doc.SetTitle(withSurrogates(title), true)
	doc.SetCreator("Flowshop", true)
	doc.SetAutoPageBreak(false, 0)
	// The library writes into the bytes it is given.
	doc.AddUTF8FontFromBytes("sans", "", slices.Clone(typeface.Font{}.File()))
	doc.AddUTF8FontFromBytes("sans", "B", slices.Clone(typeface.Font{Bold: true}.File()))
	return &PDF{doc: doc}
}

// AddPage starts a page.
func (p *PDF) AddPage(width, height float64) {
	p.doc.AddPageFormat("P", fpdf.SizeType{Wd: width * pdfScale, Ht: height * pdfScale})
}

// Bookmark lists the present page in the reader's table of contents.
func (p *PDF) Bookmark(title string) {
	p.doc.SetFont("sans", "", 10) // the library encodes the title as the present font would
	p.doc.Bookmark(withSurrogates(title), 0, 0)
}

// withSurrogates prepares text that the library turns into UTF-16. It knows no
// character of four bytes, so each half of such a pair is encoded by itself.
func withSurrogates(text string) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(strings.Map(typeface.Printable, text))) {
		if utf16.IsSurrogate(rune(unit)) {
			out = append(out, 0xe0|byte(unit>>12), 0x80|byte(unit>>6)&0x3f, 0x80|byte(unit)&0x3f)
		} else {
			out = utf8.AppendRune(out, rune(unit))
		}
	}
	return string(out)
}

// Write ends the document and returns the first error in making it.
func (p *PDF) Write(w io.Writer) error { return p.doc.Output(w) }

// Grain is about what an office printer resolves.
func (p *PDF) Grain() float64 { return 0.5 }

func (p *PDF) fillWith(c color.NRGBA) {
	c = Mix(Light.Paper, c, float64(c.A)/0xff)
	if c != p.fill || c.A == 0 {
		p.doc.SetFillColor(int(c.R), int(c.G), int(c.B))
		p.fill = c
	}
}

// Fill implements Canvas.
func (p *PDF) Fill(r Rect, c color.NRGBA) {
	p.fillWith(c)
	p.doc.Rect(r.Left*pdfScale, r.Top*pdfScale, r.Width()*pdfScale, r.Height()*pdfScale, "F")
}

func (p *PDF) path(points []Point, style string) {
	for k, at := range points {
		if k == 0 {
			p.doc.MoveTo(at.X*pdfScale, at.Y*pdfScale)
		} else {
			p.doc.LineTo(at.X*pdfScale, at.Y*pdfScale)
		}
	}
	p.doc.DrawPath(style)
}

// Polygon implements Canvas.
func (p *PDF) Polygon(c color.NRGBA, corners ...Point) {
	p.fillWith(c)
	p.path(corners, "F")
}

// Line implements Canvas.
func (p *PDF) Line(c color.NRGBA, width float64, through ...Point) {
	p.doc.SetDrawColor(int(c.R), int(c.G), int(c.B))
	p.doc.SetLineWidth(width * pdfScale)
	p.path(through, "D")
}

// Text implements Canvas.
func (p *PDF) Text(text string, start Point, style Style) {
	x, y, size := start.X*pdfScale, start.Y*pdfScale, style.Size*pdfScale
	p.fillWith(style.Color) // before any turn, whose end would undo it
	if style.Upward {
		p.doc.TransformBegin()
		p.doc.TransformRotate(90, x, y)
		defer p.doc.TransformEnd()
	}
	if !style.Plain(text) {
		for _, g := range style.Glyphs(text) {
			g.Trace(&pdfPen{doc: p.doc}, x+g.X*size, y+g.Y*size, size)
		}
		p.doc.DrawPath("F")
		return
	}
	weight := ""
	if style.Bold {
		weight = "B"
	}
	p.doc.SetFont("sans", weight, size)
	if style.Color != p.ink {
		p.doc.SetTextColor(int(style.Color.R), int(style.Color.G), int(style.Color.B))
		p.ink = style.Color
	}
	p.doc.Text(x, y, strings.Map(typeface.Printable, text))
}

// pdfPen adds an outline to the present path.
type pdfPen struct {
	doc  *fpdf.Fpdf
	x, y float32
}

func (p *pdfPen) MoveTo(x, y float32) { p.x, p.y = x, y; p.doc.MoveTo(float64(x), float64(y)) }

func (p *pdfPen) LineTo(x, y float32) { p.x, p.y = x, y; p.doc.LineTo(float64(x), float64(y)) }

// QuadTo draws the equal cubic curve, the only kind that PDF has.
func (p *pdfPen) QuadTo(cx, cy, x, y float32) {
	p.CubeTo((p.x+2*cx)/3, (p.y+2*cy)/3, (x+2*cx)/3, (y+2*cy)/3, x, y)
}

func (p *pdfPen) CubeTo(c1x, c1y, c2x, c2y, x, y float32) {
	p.x, p.y = x, y
	p.doc.CurveBezierCubicTo(float64(c1x), float64(c1y), float64(c2x), float64(c2y), float64(x), float64(y))
}

func (p *pdfPen) ClosePath() { p.doc.ClosePath() }
