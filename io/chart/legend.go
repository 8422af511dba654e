package chart

import (
	"image/color"
	"math"

	"flowshop/internal/paint"
)

// mark is the look of a series. Its shape tells it apart without its colour.
type mark struct {
	color, paper color.NRGBA
	corners      int
	turn         float64 // of the first corner, in radians clockwise from the top
	hollow       bool
}

func markOf(series int, t paint.Theme) mark {
	shapes := [...]mark{{corners: 16}, {corners: 4, turn: math.Pi / 4}, {corners: 3}, {corners: 4}, {corners: 3, turn: math.Pi}}
	m := shapes[series%len(shapes)]
	m.color, m.paper, m.hollow = paint.SeriesColor(series), t.Paper, series/len(shapes)%2 == 1
	return m
}

func (m mark) line(c paint.Canvas, points ...paint.Point) {
	if len(points) > 1 {
		c.Line(m.color, 1.5, points...)
	}
	for _, p := range points {
		m.draw(c, p)
	}
}

func (m mark) draw(c paint.Canvas, at paint.Point) {
	shape := func(ink color.NRGBA, inner float64) {
		radius := inner / math.Sqrt(math.Cos(math.Pi/float64(m.corners))) // so that all look about as large
		corners := make([]paint.Point, m.corners)
		for k := range corners {
			sin, cos := math.Sincos(m.turn + 2*math.Pi*float64(k)/float64(m.corners))
			corners[k] = paint.Pt(at.X+radius*sin, at.Y-radius*cos)
		}
		c.Polygon(ink, corners...)
	}
	if shape(m.color, 4.3); m.hollow {
		shape(m.paper, 2.4)
	}
}

// legend lists the series in as many columns as the height needs.
type legend struct {
	series        []Series
	theme         paint.Theme
	text          paint.Style
	rows, columns int
	column        float64 // its width
}

const legendRow, legendSample = 18, 30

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
		c.Line(m.color, 1.5, paint.Pt(x+2, y), paint.Pt(x+24, y))
		m.draw(c, paint.Pt(x+13, y))
		paint.Label(c, s.Name, paint.Box(x+legendSample, y-8, x+l.column-4, y+8), paint.Left, l.text)
	}
}
