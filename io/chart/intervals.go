package chart

import (
	"fmt"
	"math"

	gochart "github.com/wcharczuk/go-chart/v2"

	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// Estimate is a mean percentage with its confidence interval.
type Estimate struct {
	Name   string
	Mean   float64
	Margin float64 // half the interval; NaN if there is none
}

// Intervals draws a row for each estimate, marked as the series of a Trend in the same order.
func Intervals(title, note string, estimates []Estimate) Figure {
	tall := func(row int) float64 { return float64(90 + row*max(len(estimates), 1)) }
	return Figure{width: 1000, height: tall(26), draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
		rows := intervalRows{list: estimates, canvas: c, theme: t}
		err := plot(c, width, min(height, tall(40)), t, rows.graph(width))
		heading(c, paint.Box(8, 4, width-4, headingHeight), t, title, note)
		return err
	}}
}

func (e Estimate) ends() (low, high float64) {
	if math.IsNaN(e.Margin) {
		return e.Mean, e.Mean
	}
	return e.Mean - e.Margin, e.Mean + e.Margin
}

// intervalRows is a go-chart series that lies down, so that any number of names can be read.
type intervalRows struct {
	gochart.ContinuousSeries
	list   []Estimate
	canvas paint.Canvas
	theme  paint.Theme
	room   float64 // for the names
}

const intervalFigures = 110 // the room at the right

func (r intervalRows) graph(width float64) gochart.Chart {
	least, most := 0.0, 0.0
	for _, e := range r.list {
		if low, high := e.ends(); !math.IsNaN(e.Mean) {
			least, most = min(least, low), max(most, high)
		}
		r.room = max(r.room, min(paint.Regular(12, r.theme.Ink).Width(e.Name)+1, width/3))
	}
	grid := gridStyle(r.theme)
	hidden := gochart.YAxis{Style: gochart.Hidden(), Range: &gochart.ContinuousRange{Max: 1}}
	padding := gochart.Box{Top: headingHeight, Left: int(r.room) + 20, Right: intervalFigures, Bottom: 12}
	return gochart.Chart{
		Background: gochart.Style{Padding: padding},
		XAxis: gochart.XAxis{
			Ticks: roundTicks(least, most, (width-r.room-intervalFigures)/80, "%"),
			Style: gochart.Style{FontSize: 11}, GridMajorStyle: grid, GridMinorStyle: grid,
		},
		YAxis: hidden, YAxisSecondary: hidden,
		Series: []gochart.Series{r},
	}
}

// Render implements gochart.Series.
func (r intervalRows) Render(_ gochart.Renderer, box gochart.Box, xs, _ gochart.Range, _ gochart.Style) {
	c, left, right := r.canvas, float64(box.Left), float64(box.Right)
	row := float64(box.Height()) / float64(len(r.list))
	text := paint.Regular(min(12, max(row-1, 6)), r.theme.Ink)
	for k, e := range r.list {
		y, m := float64(box.Top)+row*(float64(k)+0.5), markOf(k, r.theme)
		figures := display.Percent(e.Mean, 2)
		if !math.IsNaN(e.Mean) {
			low, high := e.ends()
			from, to := left+float64(xs.Translate(low)), left+float64(xs.Translate(high))
			c.Line(r.theme.Track, 1, paint.Pt(left, y), paint.Pt(right, y))
			if !math.IsNaN(e.Margin) {
				figures += fmt.Sprintf(" ± %.2f", e.Margin)
				c.Fill(paint.Box(from, y-1, to, y+1), m.color)
				c.Fill(paint.Box(from-1, y-4, from+1, y+4), m.color)
				c.Fill(paint.Box(to-1, y-4, to+1, y+4), m.color)
			}
			m.draw(c, paint.Pt((from+to)/2, y))
		}
		paint.Label(c, e.Name, paint.Box(left-10-r.room, y-8, left-10, y+8), paint.Right, text)
		paint.Label(c, figures, paint.Box(right+10, y-8, right+intervalFigures, y+8), paint.Left, text)
	}
}
