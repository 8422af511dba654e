package typeface

import (
	"io"
	"log"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

const (
	shapingSize = 1000 // large, so that rounding loses nothing
	linesKept   = 20000
)

type line struct {
	glyphs []Glyph
	width  float64
}

type lineKey struct {
	text string
	bold bool
}

var (
	lines  = map[lineKey]line{}
	shaper shaping.HarfbuzzShaper
)

// systemFonts is loaded by the first character that needs it.
var systemFonts = sync.OnceValue(func() *fontscan.FontMap {
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	if fonts.UseSystemFonts("") != nil {
		return nil
	}
	fonts.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
	return fonts
})

// fallback picks the built-in font for the characters it has.
type fallback struct{ first *font.Face }

func (f fallback) ResolveFace(r rune) *font.Face {
	if _, ok := f.first.NominalGlyph(r); ok || systemFonts() == nil {
		return f.first
	}
	if face := systemFonts().ResolveFace(r); face != nil {
		return face
	}
	return f.first
}

// shaped lays out text that mixes fonts, joins its letters or runs right to left.
func shaped(text string, bold bool) line {
	mu.Lock()
	defer mu.Unlock()
	l, ok := lines[lineKey{text, bold}]
	if ok {
		return l
	}
	ems := func(v fixed.Int26_6) float64 { return float64(v) / 64 / shapingSize }
	for _, run := range runs(text, bold) {
		out := shaper.Shape(run)
		for _, g := range out.Glyphs {
			l.glyphs = append(l.glyphs, Glyph{Shape{out.Face, g.GlyphID}, l.width + ems(g.XOffset), -ems(g.YOffset)})
			l.width += ems(g.XAdvance)
		}
	}
	if len(lines) >= linesKept {
		clear(lines)
	}
	lines[lineKey{text, bold}] = l
	return l
}

// runs splits text by font, script and direction, in order from left to right.
func runs(text string, bold bool) []shaping.Input {
	runes := []rune(strings.Map(Printable, text))
	whole := shaping.Input{Text: runes, RunEnd: len(runes), Direction: di.DirectionLTR, Size: fixed.I(shapingSize)}
	parts := new(shaping.Segmenter).Split(whole, fallback{builtIn[bold]()})
	for from := 0; from < len(parts); from++ {
		to := from
		for to < len(parts) && parts[to].Direction == di.DirectionRTL {
			to++
		}
		slices.Reverse(parts[from:to])
		from = to
	}
	return parts
}
