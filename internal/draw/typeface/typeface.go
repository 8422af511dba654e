// Package typeface measures text and turns it into outlines. The built-in font
// is Liberation Sans, which has the widths of Arial; characters that it lacks
// come from the system's fonts. The package is safe for concurrent use.
package typeface

import (
	"bytes"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// Font is a weight of the built-in font at a size.
type Font struct {
	Size float64
	Bold bool
}

// Shape identifies the outline of a glyph.
type Shape struct {
	face *font.Face
	id   font.GID
}

// Glyph is a shape placed relative to the start of the baseline, in ems.
type Glyph struct {
	Shape
	X, Y float64
}

// Pen receives an outline.
type Pen interface {
	MoveTo(x, y float32)
	LineTo(x, y float32)
	QuadTo(cx, cy, x, y float32)
	CubeTo(c1x, c1y, c2x, c2y, x, y float32)
	ClosePath()
}

// mu guards every face, the shaper and the font map, which all keep caches.
var mu sync.Mutex

var builtIn = map[bool]func() *font.Face{false: parseOnce(Font{}), true: parseOnce(Font{Bold: true})}

func parseOnce(f Font) func() *font.Face {
	return sync.OnceValue(func() *font.Face {
		face, err := font.ParseTTF(bytes.NewReader(f.File()))
		if err != nil {
			panic(err) // the file is compiled in
		}
		return face
	})
}

// File returns the TrueType file of the built-in font.
func (f Font) File() []byte {
	if f.Bold {
		return liberationsansbold.TTF
	}
	return liberationsansregular.TTF
}

// Plain reports whether the built-in font writes text one character after another.
func (f Font) Plain(text string) bool {
	_, plain := f.plainWidth(text)
	return plain
}

func (f Font) plainWidth(text string) (ems float64, plain bool) {
	face := builtIn[f.Bold]()
	for _, r := range text {
		id, ok := face.NominalGlyph(Printable(r))
		if !ok || r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Hebrew) {
			return 0, false
		}
		ems += float64(face.HorizontalAdvance(id))
	}
	return ems / float64(face.Upem()), true
}

// Width returns the length of text on one line.
func (f Font) Width(text string) float64 {
	ems, plain := f.plainWidth(text)
	if !plain {
		ems = shaped(text, f.Bold).width
	}
	return ems * f.Size
}

// Glyphs returns the shapes that write text. They must not be changed.
func (f Font) Glyphs(text string) []Glyph {
	if !f.Plain(text) {
		return shaped(text, f.Bold).glyphs
	}
	face, x := builtIn[f.Bold](), 0.0
	glyphs := make([]Glyph, 0, len(text))
	for _, r := range text {
		id, _ := face.NominalGlyph(Printable(r))
		glyphs = append(glyphs, Glyph{Shape: Shape{face, id}, X: x})
		x += float64(face.HorizontalAdvance(id)) / float64(face.Upem())
	}
	return glyphs
}

// Trace draws the shape with its origin at x, y, where y grows downwards.
func (s Shape) Trace(pen Pen, x, y, size float64) {
	mu.Lock()
	data := s.face.GlyphData(s.id)
	mu.Unlock()
	outline, _ := data.(font.GlyphOutline) // coloured emoji have none, and stay blank
	scale := float32(size) / float32(s.face.Upem())
	for k, segment := range outline.Segments {
		p := segment.Args
		for i := range p {
			p[i].X, p[i].Y = float32(x)+p[i].X*scale, float32(y)-p[i].Y*scale
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			if k > 0 {
				pen.ClosePath()
			}
			pen.MoveTo(p[0].X, p[0].Y)
		case opentype.SegmentOpLineTo:
			pen.LineTo(p[0].X, p[0].Y)
		case opentype.SegmentOpQuadTo:
			pen.QuadTo(p[0].X, p[0].Y, p[1].X, p[1].Y)
		case opentype.SegmentOpCubeTo:
			pen.CubeTo(p[0].X, p[0].Y, p[1].X, p[1].Y, p[2].X, p[2].Y)
		}
	}
	if len(outline.Segments) > 0 {
		pen.ClosePath()
	}
}

// Printable turns line breaks and other control characters into spaces.
func Printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}
