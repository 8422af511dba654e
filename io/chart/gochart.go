package chart

import (
	"cmp"
	"image/color"
	"io"
	"math"

	"github.com/golang/freetype/truetype"
	gochart "github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"

	"flowshop/internal/draw/paint"
)

// plot has go-chart lay out and draw graph on c. Its own renderers know one
// font and do not escape SVG text, so it is given one that draws on c instead.
func plot(c paint.Canvas, width, height float64, t paint.Theme, graph gochart.Chart) error {
	graph.Width, graph.Height, graph.DPI = int(width), int(height), 72
	graph.Font = new(truetype.Font) // never read; spares loading the default, which is not safe for concurrent use
	graph.ColorPalette = palette{gochart.DefaultColorPalette, t}
	return graph.Render(func(int, int) (gochart.Renderer, error) { return &renderer{c: c}, nil }, io.Discard)
}

func gridStyle(t paint.Theme) gochart.Style {
	return gochart.Style{StrokeColor: drawing.Color(t.Rule), StrokeWidth: 1}
}

type palette struct {
	gochart.ColorPalette
	paint.Theme
}

func (p palette) BackgroundColor() drawing.Color       { return drawing.Color(p.Paper) }
func (p palette) BackgroundStrokeColor() drawing.Color { return drawing.Color(p.Paper) }
func (p palette) CanvasColor() drawing.Color           { return drawing.Color(p.Paper) }
func (p palette) CanvasStrokeColor() drawing.Color     { return drawing.Color(p.Paper) }
func (p palette) AxisStrokeColor() drawing.Color       { return drawing.Color(p.Faint) }
func (p palette) TextColor() drawing.Color             { return drawing.Color(p.Ink) }

// renderer is a gochart.Renderer on a paint.Canvas.
type renderer struct {
	c            paint.Canvas
	stroke, fill color.NRGBA
	width        float64
	dashes       []float64
	text         paint.Style
	turn         float64
	paths        [][]paint.Point
}

func (r *renderer) ResetStyle()                         { *r = renderer{c: r.c, paths: r.paths} }
func (r *renderer) GetDPI() float64                     { return 72 }
func (r *renderer) SetDPI(float64)                      {}
func (r *renderer) SetClassName(string)                 {}
func (r *renderer) SetFont(*truetype.Font)              {}
func (r *renderer) Save(io.Writer) error                { return nil }
func (r *renderer) SetStrokeColor(c drawing.Color)      { r.stroke = color.NRGBA(c) }
func (r *renderer) SetFillColor(c drawing.Color)        { r.fill = color.NRGBA(c) }
func (r *renderer) SetStrokeWidth(width float64)        { r.width = width }
func (r *renderer) SetStrokeDashArray(dashes []float64) { r.dashes = dashes }
func (r *renderer) SetFontColor(c drawing.Color)        { r.text.Color = color.NRGBA(c) }
func (r *renderer) SetFontSize(size float64)            { r.text.Size = size }
func (r *renderer) SetTextRotation(radians float64)     { r.turn = radians }
func (r *renderer) ClearTextRotation()                  { r.turn = 0 }

// centre returns the middle of a pixel, where a thin line is sharp.
func centre(x, y int) paint.Point { return paint.Pt(float64(x)+0.5, float64(y)+0.5) }

func (r *renderer) add(p paint.Point) {
	if len(r.paths) == 0 {
		r.paths = append(r.paths, nil)
	}
	r.paths[len(r.paths)-1] = append(r.paths[len(r.paths)-1], p)
}

func (r *renderer) MoveTo(x, y int) { r.paths = append(r.paths, []paint.Point{centre(x, y)}) }
func (r *renderer) LineTo(x, y int) { r.add(centre(x, y)) }

// QuadCurveTo cuts the corner: go-chart uses curves only to round boxes.
func (r *renderer) QuadCurveTo(_, _, x, y int) { r.LineTo(x, y) }

func (r *renderer) ArcTo(cx, cy int, rx, ry, start, delta float64) {
	const steps = 24
	for k := range steps + 1 {
		sin, cos := math.Sincos(start + delta*float64(k)/steps)
		r.add(paint.Pt(centre(cx, cy).X+rx*cos, centre(cx, cy).Y+ry*sin))
	}
}

func (r *renderer) Circle(radius float64, x, y int) {
	r.paths = append(r.paths, nil)
	r.ArcTo(x, y, radius, radius, 0, 2*math.Pi)
}

func (r *renderer) Close() {
	if len(r.paths) > 0 {
		r.add(r.paths[len(r.paths)-1][0])
	}
}

func (r *renderer) Fill()       { r.finish(r.fill, color.NRGBA{}) }
func (r *renderer) Stroke()     { r.finish(color.NRGBA{}, r.stroke) }
func (r *renderer) FillStroke() { r.finish(r.fill, r.stroke) }

func (r *renderer) finish(fill, stroke color.NRGBA) {
	for _, path := range r.paths {
		if fill.A > 0 && len(path) > 2 {
			r.c.Polygon(fill, path...)
		}
		if stroke.A > 0 && r.width > 0 {
			for _, part := range dashed(path, r.dashes) {
				r.c.Line(stroke, r.width, part...)
			}
		}
	}
	r.paths = nil
}

// dashed cuts a path by lengths that are drawn and left out in turn.
func dashed(path []paint.Point, lengths []float64) (parts [][]paint.Point) {
	if len(lengths) == 0 {
		return [][]paint.Point{path}
	}
	dash, left := 0, lengths[0]
	for k := 1; k < len(path); k++ {
		from, to := path[k-1], path[k]
		for rest := math.Hypot(to.X-from.X, to.Y-from.Y); rest > 0; {
			step := min(left, rest)
			end := paint.Pt(from.X+(to.X-from.X)*step/rest, from.Y+(to.Y-from.Y)*step/rest)
			if dash%2 == 0 {
				parts = append(parts, []paint.Point{from, end})
			}
			from, rest, left = end, rest-step, left-step
			if left <= 0 {
				dash++
				left = max(lengths[dash%len(lengths)], 1)
			}
		}
	}
	return parts
}

// Text writes across or, if it is turned at all, upwards in the same place.
func (r *renderer) Text(body string, x, y int) {
	style, at := r.text, paint.Pt(float64(x), float64(y))
	style.Size, style.Upward = cmp.Or(style.Size, gochart.DefaultFontSize), r.turn != 0
	if math.Sin(r.turn) > 0 {
		at = paint.Pt(at.X+0.7*style.Size, at.Y+style.Width(body))
	}
	r.c.Text(body, at, style)
}

func (r *renderer) MeasureText(body string) gochart.Box {
	style := r.text
	style.Size = cmp.Or(style.Size, gochart.DefaultFontSize)
	width, height := int(math.Ceil(style.Width(body))), int(0.8*style.Size)
	if r.turn != 0 {
		width, height = height, width
	}
	return gochart.Box{Right: width, Bottom: height}
}
