package paint

import (
	"image"
	"image/color"
	"testing"
)

// inked returns the bounds of what draw has touched, at two pixels to a point.
func inked(draw func(c Canvas)) (bounds image.Rectangle) {
	var r Raster
	r.Reset(200, 200, 2)
	draw(&r)
	for y := range 200 {
		for x := range 200 {
			if r.Image.RGBAAt(x, y) != (color.RGBA{}) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

func TestRasterPutsInkWhereItIsAsked(t *testing.T) {
	ink := Light.Ink
	for name, c := range map[string]struct {
		draw func(c Canvas)
		want image.Rectangle
	}{
		"fill":          {func(c Canvas) { c.Fill(Box(1, 2, 3, 4), ink) }, image.Rect(2, 4, 6, 8)},
		"hair":          {func(c Canvas) { c.Fill(Box(5, 0, 5.001, 1), ink) }, image.Rect(10, 0, 11, 2)},
		"past the edge": {func(c Canvas) { c.Fill(Box(-50, 90, 500, 500), ink) }, image.Rect(0, 180, 200, 200)},
		"line":          {func(c Canvas) { c.Line(ink, 1, Pt(10, 50), Pt(10, 20)) }, image.Rect(19, 40, 21, 100)},
		"point":         {func(c Canvas) { c.Line(ink, 1, Pt(10, 50), Pt(10, 50)) }, image.Rectangle{}},
		"polygon": {
			func(c Canvas) { c.Polygon(ink, Pt(-9, 5), Pt(20, 5), Pt(20, 9), Pt(-9, 9)) }, image.Rect(0, 10, 40, 18),
		},
		"shifted": {func(c Canvas) { Shifted{c, Pt(10, 20)}.Fill(Box(0, 0, 1, 1), ink) }, image.Rect(20, 40, 22, 42)},
	} {
		if got := inked(c.draw); got != c.want {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestLabelStaysInItsBox(t *testing.T) {
	for _, align := range []Align{Left, Centre, Right} {
		got := inked(func(c Canvas) {
			Label(c, "A name too long for the box", Box(10, 10, 70, 30), align, Bold(12, Light.Ink))
		})
		if got.Dx() < 80 || !got.In(image.Rect(20, 20, 141, 60)) {
			t.Errorf("align %v: ink in %v", align, got)
		}
	}
}
