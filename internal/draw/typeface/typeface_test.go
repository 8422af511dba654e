package typeface

import (
	"math"
	"strings"
	"testing"
)

func TestFit(t *testing.T) {
	f := Font{Size: 12}
	const name = "Customer order 2027-000-000417"
	for width := 0.0; width < 200; width++ {
		switch got := f.Fit(name, width); {
		case f.Width(got) > width:
			t.Fatalf("%q is wider than %v", got, width)
		case width >= f.Width(name) && got != name:
			t.Fatalf("shortened to %q though there is room", got)
		case width > 50 && (!strings.HasPrefix(got, "Cu") || !strings.HasSuffix(got, "17")):
			t.Fatalf("%q has lost an end", got)
		}
	}
	if got := f.Fit("Dining chairs", f.Width("Dining c…")); got != "Dining c…" {
		t.Errorf("words give %q", got)
	}
	if got := f.Fit("J123", f.Width("J12")); got != "" {
		t.Errorf("%q could be taken for another job", got)
	}
}

func TestBuiltInFontCoversEuropeAndVietnam(t *testing.T) {
	for _, text := range []string{"Фрезеровка", "Máy cắt thép đặc", "Żółć İşık", "Τόρνος", "−5 · …", "two\nlines"} {
		if !(Font{}).Plain(text) || !(Font{Bold: true}).Plain(text) {
			t.Errorf("%q needs another font", text)
		}
	}
}

func TestCombiningMarksTakeNoRoom(t *testing.T) {
	f := Font{Size: 12}
	if apart, whole := f.Width("ca\u0306\u0301"), f.Width("cắ"); math.Abs(apart-whole) > 0.1 {
		t.Errorf("widths %v and %v", apart, whole)
	}
}

func TestChineseComesFromTheSystem(t *testing.T) {
	f := Font{Size: 12}
	if systemFonts() == nil {
		t.Skip("the system has no fonts")
	}
	if _, ok := systemFonts().ResolveFace('车').NominalGlyph('车'); !ok {
		t.Skip("the system has no Chinese font")
	}
	glyphs := f.Glyphs("A车床")
	if len(glyphs) != 3 || glyphs[0].face != builtIn[false]() || glyphs[1].id == 0 || glyphs[1].id == glyphs[2].id {
		t.Errorf("glyphs %+v", glyphs)
	}
}

func TestWrap(t *testing.T) {
	f := Font{Size: 12}
	for _, c := range []struct {
		text, room string
		most       int
		want       string
	}{
		{"Oak dining chairs", "Oak dining chairs", 3, "Oak dining chairs"},
		{"Oak dining chairs", "Oak dining", 3, "Oak dining|chairs"},
		{"Oak dining chairs", "dining", 3, "Oak|dining|chairs"},
		{"Oak dining chairs", "dining", 2, "Oak|dining chairs"},
		{"Sideboards", "Side", 3, "Sideboards"},
		{"机箱外壳", "机箱", 2, "机箱|外壳"},
	} {
		if got := strings.Join(f.Wrap(c.text, f.Width(c.room), c.most), "|"); got != c.want {
			t.Errorf("%q in the width of %q: %q, want %q", c.text, c.room, got, c.want)
		}
	}
}
