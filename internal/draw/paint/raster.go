package paint

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/vector"

	"flowshop/internal/draw/typeface"
)

// subpixels is the number of places within a pixel at which a glyph can start.
const subpixels = 3

// Raster is a canvas of pixels. Keep one for many frames: it reuses its image
// and remembers its glyphs. The zero value is ready for Reset.
type Raster struct {
	Image  *image.RGBA
	scale  float64
	filler vector.Rasterizer
	stamps map[stampKey][]dot
}

type stampKey struct {
	shape  typeface.Shape
	size   float64
	offset int
}

// dot is a pixel of a glyph, relative to its origin.
type dot struct {
	x, y  int16
	cover uint8
}

// Reset sets the size in pixels, and how many of them make a point. The image
// keeps old pixels until they are drawn over.
func (r *Raster) Reset(width, height int, scale float64) {
	if bounds := image.Rect(0, 0, width, height); r.Image == nil || r.Image.Rect != bounds {
		r.Image, r.stamps = image.NewRGBA(bounds), map[stampKey][]dot{}
	}
	r.scale = scale
}

// Grain is one pixel.
func (r *Raster) Grain() float64 { return 1 / r.scale }

func (r *Raster) pixel(v float64) int { return int(math.Floor(v*r.scale + 0.5)) }

// Fill snaps to whole pixels and covers at least one, so that edges are sharp
// and nothing vanishes.
func (r *Raster) Fill(box Rect, c color.NRGBA) {
	x, y := r.pixel(box.Left), r.pixel(box.Top)
	area := image.Rect(x, y, max(r.pixel(box.Right), x+1), max(r.pixel(box.Bottom), y+1)).Intersect(r.Image.Rect)
	if area.Empty() {
		return
	}
	if c.A < 0xff {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				r.blend(x, y, c, 0xff)
			}
		}
		return
	}
	at := r.Image.PixOffset(area.Min.X, area.Min.Y)
	row := r.Image.Pix[at : at+4*area.Dx()]
	for k := 0; k < len(row); k += 4 {
		row[k], row[k+1], row[k+2], row[k+3] = c.R, c.G, c.B, 0xff
	}
	for range area.Dy() - 1 {
		at += r.Image.Stride
		copy(r.Image.Pix[at:], row)
	}
}

func (r *Raster) blend(x, y int, c color.NRGBA, cover uint8) {
	if !image.Pt(x, y).In(r.Image.Rect) {
		return
	}
	a := uint32(cover) * uint32(c.A) / 0xff
	p := r.Image.Pix[r.Image.PixOffset(x, y):][:4]
	for k, v := range [4]uint8{c.R, c.G, c.B, 0xff} {
		p[k] = uint8((uint32(v)*a + uint32(p[k])*(0xff-a)) / 0xff)
	}
}

// Polygon fills a shape with smooth edges.
func (r *Raster) Polygon(c color.NRGBA, corners ...Point) {
	var area image.Rectangle
	for _, p := range corners {
		x, y := r.pixel(p.X), r.pixel(p.Y)
		area = area.Union(image.Rect(x-1, y-1, x+1, y+1))
	}
	area = area.Intersect(r.Image.Rect)
	if area.Empty() {
		return
	}
	r.filler.Reset(area.Dx(), area.Dy())
	for k, p := range corners {
		x, y := float32(p.X*r.scale)-float32(area.Min.X), float32(p.Y*r.scale)-float32(area.Min.Y)
		if k == 0 {
			r.filler.MoveTo(x, y)
		}
		r.filler.LineTo(x, y)
	}
	r.filler.ClosePath()
	r.filler.Draw(r.Image, area, image.NewUniform(c), image.Point{})
}

// Line walks along each segment, so it costs its length and not its bounding box.
func (r *Raster) Line(c color.NRGBA, width float64, through ...Point) {
	for k := 1; k < len(through); k++ {
		a, b := Pt(through[k-1].X*r.scale, through[k-1].Y*r.scale), Pt(through[k].X*r.scale, through[k].Y*r.scale)
		steep := math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X)
		if steep {
			a, b = Pt(a.Y, a.X), Pt(b.Y, b.X)
		}
		if a.X > b.X {
			a, b = b, a
		}
		slope := (b.Y - a.Y) / (b.X - a.X)
		half := width * r.scale * math.Hypot(1, slope) / 2
		last := min(math.Round(b.X), float64(max(r.Image.Rect.Dx(), r.Image.Rect.Dy())))
		for along := max(math.Round(a.X), 0); along < last; along++ {
			middle := a.Y + (along+0.5-a.X)*slope
			for across := math.Floor(middle - half); across < middle+half; across++ {
				x, y := int(along), int(across)
				if steep {
					x, y = y, x
				}
				r.blend(x, y, c, uint8(0xff*(min(across+1, middle+half)-max(across, middle-half))))
			}
		}
	}
}

// Text puts the baseline on a whole pixel, which keeps small letters sharp.
func (r *Raster) Text(text string, start Point, style Style) {
	size, x, y := style.Size*r.scale, r.pixel(start.X), r.pixel(start.Y)
	for _, g := range style.Glyphs(text) {
		along, across := max(int(g.X*size*subpixels+0.5), 0), int(math.Round(g.Y*size))
		for _, d := range r.stamp(stampKey{g.Shape, size, along % subpixels}) {
			dx, dy := along/subpixels+int(d.x), across+int(d.y)
			if style.Upward {
				dx, dy = dy, -dx
			}
			r.blend(x+dx, y+dy, style.Color, d.cover)
		}
	}
}

func (r *Raster) stamp(key stampKey) []dot {
	dots, ok := r.stamps[key]
	if ok {
		return dots
	}
	em := int(key.size) + 1
	mask, origin := image.NewAlpha(image.Rect(0, 0, 3*em, 3*em)), image.Pt(em, 2*em)
	r.filler.Reset(3*em, 3*em)
	key.shape.Trace(&r.filler, float64(origin.X)+float64(key.offset)/subpixels, float64(origin.Y), key.size)
	r.filler.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	for k, cover := range mask.Pix {
		if cover > 0 {
			dots = append(dots, dot{int16(k%mask.Stride - origin.X), int16(k/mask.Stride - origin.Y), cover})
		}
	}
	r.stamps[key] = dots
	return dots
}
