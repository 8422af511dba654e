package chart

import (
	"fmt"
	"slices"

	gochart "github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// Gaps returns a bar chart of how far each plan, and the listed order, lies
// above the report's reference, with the best on top.
func Gaps(r *report.Report) Figure {
	plans := r.WithBaseline()
	slices.SortStableFunc(plans, func(a, b report.Plan) int { return a.Schedule.Compare(b.Schedule) })
	in, goal := r.Instance, display.FigureOf(r.Instance.Objective())
	name, unit := fmt.Sprintf("Gap to the %s", r.Reference), "%"
	// No percentage of zero exists, as when no job need be late, and several hundred say little.
	inUnits := slices.ContainsFunc(plans, func(p report.Plan) bool { return !(p.Gap <= 100) })
	scale := in.Scale()
	if inUnits && goal.IsCount {
		name, unit, scale = fmt.Sprintf("Gap to the %s, in jobs", r.Reference), "", engine.Scale{}
	} else if inUnits {
		name, unit = fmt.Sprintf("Gap to the %s, in %s", r.Reference, display.UnitName(scale.Unit)), ""
	}
	var bars gapBars
	for _, p := range plans {
		bar := gapBar{p.Name, display.Percent(p.Gap, 2), p.Gap, p.Method == r.Listed.Method}
		if inUnits {
			above := p.Schedule.Objective() - r.Target
			bar.label, bar.value = goal.Amount(in, above), scale.Units(above)
		}
		bars.list = append(bars.list, bar)
	}
	note := fmt.Sprintf("%s: %s %s", display.Goal(in.Objective()), r.Reference, goal.Amount(in, r.Target))
	return Figure{
		width: 800, height: float64(90 + 22*len(plans)),
		draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
			height = min(height, float64(90+34*len(plans)))
			if err := plot(c, width, height, t, bars.graph(width, unit, t)); err != nil {
				return err
			}
			paint.Label(c, name, paint.Box(8, 6, width-4, 24), paint.Left, paint.Bold(13, t.Ink))
			paint.Label(c, note, paint.Box(8, 24, width-4, 40), paint.Left, paint.Regular(11, t.Faint))
			return nil
		},
	}
}

type gapBar struct {
	name, label string
	value       float64
	baseline    bool
}

// gapBars is a go-chart series of bars that lie down, so that any number of
// names can be read. The library's own bars stand, and fail when all are equal.
type gapBars struct {
	gochart.ContinuousSeries
	list  []gapBar
	text  paint.Style
	paper drawing.Color
	room  float64 // for the names
}

func (b gapBars) graph(width float64, unit string, t paint.Theme) gochart.Chart {
	b.text, b.paper = paint.Regular(12, t.Ink), drawing.Color(t.Paper)
	low, high, labels := 0.0, 0.0, 0.0
	for _, bar := range b.list {
		low, high = min(low, bar.value), max(high, bar.value)
		b.room, labels = max(b.room, min(b.text.Width(bar.name), width/3)), max(labels, b.text.Width(bar.label))
	}
	ticks := roundTicks(low, high, (width-b.room-labels)/80, unit)
	grid, text := gridStyle(t), gochart.Style{FontSize: 11}
	hidden := gochart.YAxis{Style: gochart.Hidden(), Range: &gochart.ContinuousRange{Max: 1}}
	padding := gochart.Box{Top: 48, Left: int(b.room) + 16, Right: int(labels) + 12, Bottom: 12}
	return gochart.Chart{
		Background: gochart.Style{Padding: padding},
		XAxis:      gochart.XAxis{Ticks: ticks, Style: text, GridMajorStyle: grid, GridMinorStyle: grid},
		YAxis:      hidden, YAxisSecondary: hidden,
		Series: []gochart.Series{b},
	}
}

// Render implements gochart.Series.
func (b gapBars) Render(r gochart.Renderer, box gochart.Box, xs, _ gochart.Range, _ gochart.Style) {
	text := gochart.Style{FontSize: b.text.Size, FontColor: drawing.Color(b.text.Color)}
	row, zero := float64(box.Height())/float64(len(b.list)), box.Left+xs.Translate(0)
	for k, bar := range b.list {
		middle, half, end := box.Top+int(row*(float64(k)+0.5)), int(row*0.35), box.Left+xs.Translate(bar.value)
		fill := drawing.Color(gantt.JobColor(0))
		if bar.baseline {
			fill = drawing.Color(gantt.ChangeoverColor)
		}
		area := gochart.Box{Top: middle - half, Left: min(zero, end), Right: max(zero+1, end), Bottom: middle + half}
		gochart.Draw.Box(r, area, gochart.Style{FillColor: fill, StrokeColor: fill, StrokeWidth: 1})
		name := b.text.Fit(bar.name, b.room)
		gochart.Draw.Text(r, name, box.Left-8-int(b.text.Width(name)), middle+4, text)
		labelEnd := area.Right + 6 + int(b.text.Width(bar.label))
		behind := gochart.Box{Top: middle - 7, Left: area.Right + 3, Right: labelEnd, Bottom: middle + 7}
		gochart.Draw.Box(r, behind, gochart.Style{FillColor: b.paper, StrokeColor: b.paper}) // hides the grid
		gochart.Draw.Text(r, bar.label, area.Right+5, middle+4, text)
	}
}
