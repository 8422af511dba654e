package chart

import (
	"image/color"
	"math"

	"flowshop/internal/draw/paint"
)

// mark is the look of a series. Its shape tells it apart without its colour.
type mark struct {
	color, paper color.NRGBA
	corners      int
	turn         float64 // of the first corner, in radians clockwise from the top
	hollow       bool
	dashes       []float64 // of its line, once the colours have come round again
}

func markOf(series int, t paint.Theme) mark {
	const colors = 9
	shapes := [...]mark{
		{corners: 16}, {corners: 4, turn: math.Pi / 4}, {corners: 3}, {corners: 4}, {corners: 3, turn: math.Pi},
	}
	m := shapes[series%len(shapes)]
	m.color, m.paper, m.hollow = paint.SeriesColor(series), t.Paper, series/len(shapes)%2 == 1
	if series >= colors {
		m.dashes = [][]float64{{6, 3}, {2, 3}, {10, 3, 2, 3}}[(series/colors-1)%3]
	}
	return m
}

func (m mark) stroke(c paint.Canvas, points ...paint.Point) {
	for _, part := range dashed(points, m.dashes) {
		c.Line(m.color, 1.5, part...)
	}
}

func (m mark) line(c paint.Canvas, points ...paint.Point) {
	if len(points) > 1 {
		m.stroke(c, points...)
	}
	for _, p := range points {
		m.draw(c, p)
	}
}

func (m mark) draw(c paint.Canvas, at paint.Point) {
	m.fill(c, at, 4.3, m.color)
	if m.hollow {
		m.fill(c, at, 2.4, m.paper)
	}
}

func (m mark) fill(c paint.Canvas, at paint.Point, size float64, ink color.NRGBA) {
	radius := size / math.Sqrt(math.Cos(math.Pi/float64(m.corners))) // All shapes then look about as large.
	corners := make([]paint.Point, m.corners)
	for k := range corners {
		sin, cos := math.Sincos(m.turn + 2*math.Pi*float64(k)/float64(m.corners))
		corners[k] = paint.Pt(at.X+radius*sin, at.Y-radius*cos)
	}
	c.Polygon(ink, corners...)
}

func disc(c paint.Canvas, at paint.Point, radius float64, ink color.NRGBA) {
	mark{corners: 32}.fill(c, at, radius, ink)
}

// legend lists the series in as many columns as the height needs.
type legend struct {
	series        []Series
	theme         paint.Theme
	text          paint.Style
	rows, columns int
	column        float64 // its width
}

const legendRow, legendSample = 18, 40

func newLegend(series []Series, widest, height float64, t paint.Theme) legend {
	l := legend{series: series, theme: t, text: paint.Regular(12, t.Ink), rows: max(1, int(height/legendRow))}
	l.columns = max(1, (len(series)+l.rows-1)/l.rows)
	for _, s := range series {
		l.column = max(l.column, legendSample+l.text.Width(s.Name)+10)
	}
	l.column = min(l.column, widest/float64(l.columns))
	return l
}

func (l legend) width() float64 { return l.column * float64(l.columns) }

func (l legend) draw(c paint.Canvas, corner paint.Point) {
	for k, s := range l.series {
		x, y := corner.X+l.column*float64(k/l.rows), corner.Y+legendRow*(float64(k%l.rows)+0.5)
		m := markOf(k, l.theme)
		m.stroke(c, paint.Pt(x+2, y), paint.Pt(x+34, y))
		m.draw(c, paint.Pt(x+18, y))
		paint.Label(c, s.Name, paint.Box(x+legendSample, y-8, x+l.column-4, y+8), paint.Left, l.text)
	}
}
