package chart

import (
	"math"
	"slices"

	gochart "github.com/wcharczuk/go-chart/v2"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// Trend is percentages against some other quantity, a line for each series.
type Trend struct {
	Title, Note string
	Across      string   // names the horizontal axis
	Categories  []string // if given, X is an index into these
	Logarithmic bool     // X is above zero, and powers of ten are evenly spaced
	Series      []Series // in the order of the legend
}

// Series is a named line. Its points ascend in X; those whose Y is NaN are left out.
type Series struct {
	Name string
	X, Y []float64
}

// Figure draws the trend, with a legend at its right.
func (tr Trend) Figure() Figure {
	return Figure{width: 1000, height: 560, draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
		key := newLegend(tr.Series, width/2, height-headingHeight, t)
		width -= key.width()
		lines := trendLines{Trend: tr, canvas: c, theme: t}
		if err := plot(c, width, height, t, lines.graph(width, height)); err != nil {
			return err
		}
		key.draw(c, paint.Pt(width, headingHeight))
		heading(c, paint.Box(8, 4, width+key.width()-4, headingHeight), t, tr.Title, tr.Note)
		paint.Label(c, tr.Across, paint.Box(40, height-22, width, height-4), paint.Centre, paint.Regular(12, t.Ink))
		return nil
	}}
}

// trendLines is a go-chart series for all the lines: the library's own have no
// marker shapes, and its legend covers the data.
type trendLines struct {
	gochart.ContinuousSeries
	Trend
	canvas paint.Canvas
	theme  paint.Theme
}

// points returns those of a series in the units of the axes.
func (l trendLines) points(s Series) (points []paint.Point) {
	for k, x := range s.X {
		if l.Logarithmic {
			x = math.Log10(x)
		}
		if !math.IsNaN(s.Y[k]) && !math.IsNaN(x) && !math.IsInf(x, 0) {
			points = append(points, paint.Pt(x, s.Y[k]))
		}
	}
	return points
}

func (l trendLines) graph(width, height float64) gochart.Chart {
	var xs []float64
	low, high := 0.0, 0.0
	for _, s := range l.Series {
		for _, p := range l.points(s) {
			xs, low, high = append(xs, p.X), min(low, p.Y), max(high, p.Y)
		}
	}
	if len(xs) == 0 {
		xs = []float64{0}
	}
	grid, text := gridStyle(l.theme), gochart.Style{FontSize: 11}
	gaps := roundTicks(low, high, (height-100)/45, "%")
	l.YAxis = gochart.YAxisSecondary // the one on the left; go-chart takes its range from the other's ticks
	return gochart.Chart{
		Background:     gochart.Style{Padding: gochart.Box{Top: headingHeight + 4, Left: 12, Right: 12, Bottom: 28}},
		XAxis:          gochart.XAxis{Ticks: l.ticks(slices.Min(xs), slices.Max(xs), width-80), Style: text},
		YAxis:          gochart.YAxis{Ticks: gaps, Style: gochart.Hidden()},
		YAxisSecondary: gochart.YAxis{Ticks: gaps, Style: text, GridMajorStyle: grid, GridMinorStyle: grid},
		Series:         []gochart.Series{l},
	}
}

func (l trendLines) ticks(low, high, width float64) (ticks []gochart.Tick) {
	switch {
	case l.Logarithmic:
		for power := math.Floor(low); power <= math.Floor(high)+1; power++ {
			ticks = append(ticks, gochart.Tick{Value: power, Label: display.Number(math.Pow(10, power), 9)})
		}
	case l.Categories != nil:
		widest := 0.0
		for _, name := range l.Categories {
			widest = max(widest, paint.Regular(11, l.theme.Ink).Width(name))
		}
		every := int(math.Ceil((widest + 8) * float64(len(l.Categories)) / max(width, 1)))
		ticks = append(ticks, gochart.Tick{Value: -0.5})
		for k := 0; k < len(l.Categories); k += max(every, 1) {
			ticks = append(ticks, gochart.Tick{Value: float64(k), Label: l.Categories[k]})
		}
		ticks = append(ticks, gochart.Tick{Value: float64(max(len(l.Categories), 1)) - 0.5})
	default:
		ticks = roundTicks(0, high, min(width/70, high), "")
	}
	return ticks
}

// roundTicks covers a range with about so many round numbers, even if it is empty.
func roundTicks(low, high, count float64, unit string) (ticks []gochart.Tick) {
	if high <= low {
		high = low + 1
	}
	step := gantt.RoundStep((high - low) / max(count, 2))
	for n := math.Floor(low / step); n <= math.Ceil(high/step); n++ {
		ticks = append(ticks, gochart.Tick{Value: n * step, Label: display.Number(n*step, 4) + unit})
	}
	return ticks
}

// Render implements gochart.Series.
func (l trendLines) Render(_ gochart.Renderer, box gochart.Box, xs, ys gochart.Range, _ gochart.Style) {
	var taken []paint.Rect
	paths := make([][]paint.Point, len(l.Series))
	for k, s := range l.Series {
		for _, p := range l.points(s) {
			at := paint.Pt(float64(box.Left+xs.Translate(p.X)), float64(box.Bottom-ys.Translate(p.Y)))
			paths[k], taken = append(paths[k], at), append(taken, paint.Box(at.X-5, at.Y-5, at.X+5, at.Y+5))
		}
		markOf(k, l.theme).line(l.canvas, paths[k]...)
	}
	if slices.ContainsFunc(paths, func(path []paint.Point) bool { return len(path) > 1 }) {
		return
	}
	l.nameLonePoints(paths, paint.Box(float64(box.Left), 0, float64(box.Right), float64(box.Bottom)), taken)
}

// nameLonePoints writes the names of series of one point, where there is room.
func (l trendLines) nameLonePoints(paths [][]paint.Point, within paint.Rect, taken []paint.Rect) {
	style := paint.Regular(11, l.theme.Ink)
	for k, path := range paths {
		here := func(other []paint.Point) bool { return slices.Equal(other, path) }
		if len(path) == 0 || slices.ContainsFunc(paths[:k], here) {
			continue
		}
		name, at := l.Series[k].Name, path[0]
		same := 0
		for _, other := range paths[k+1:] {
			if here(other) {
				same++
			}
		}
		if same > 0 {
			name += " " + display.More(same)
		}
		taken = labelPoint(l.canvas, name, style, at, 8, within, taken)
	}
}

// labelPoint writes text at a distance from a point, if there is a place for it
// that is not taken, and returns the places that are taken then.
func labelPoint(
	c paint.Canvas, text string, style paint.Style, at paint.Point, away float64, within paint.Rect, taken []paint.Rect,
) []paint.Rect {
	const height = 12
	width, above := style.Width(text)+1, 1-away-height
	for _, from := range []paint.Point{ // beside it, over or under it, and for the corners, aslant
		paint.Pt(away, -height/2), paint.Pt(-away-width, -height/2), paint.Pt(-width/2, above), paint.Pt(-width/2, away-1),
		paint.Pt(0, above), paint.Pt(-width-1, above),
	} {
		area := paint.Box(at.X+from.X, at.Y+from.Y, at.X+from.X+width, at.Y+from.Y+height)
		if area.Left > within.Left && area.Right < within.Right && area.Bottom < within.Bottom && !overlapsAny(area, taken) {
			paint.Label(c, text, area, paint.Left, style)
			return append(taken, area)
		}
	}
	return taken
}

func overlapsAny(a paint.Rect, others []paint.Rect) bool {
	return slices.ContainsFunc(others, func(b paint.Rect) bool {
		return a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom
	})
}
