package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	gochart "github.com/wcharczuk/go-chart/v2"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// Alternatives plots plans of one instance that trade finish, changeover and
// lateness against each other. The finish runs across; upwards runs the changeover
// or, where the plans do not differ in that, the lateness. Each point bears its
// number, and says how late its plan is.
type Alternatives struct {
	Plans  []*engine.Schedule
	Chosen int // the index of the plan to ring, or -1
}

const pointRadius = 10

// Figure draws the plot.
func (a Alternatives) Figure() Figure {
	return Figure{width: 760, height: 440, draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
		_, err := a.draw(c, width, height, t)
		return err
	}}
}

// At returns the index of the plan whose point lies at x and y in a figure of
// that width and height, all in points of the screen, or -1.
func (a Alternatives) At(width, height, x, y float64) int {
	points, _ := a.draw(paint.Discard, width, height, paint.Light) // A plot that fails has no points.
	nearest, distance := -1, 1.6*pointRadius
	for k, p := range points {
		if d := math.Hypot(p.X-x, p.Y-y); d < distance {
			nearest, distance = k, d
		}
	}
	return nearest
}

// upwards returns the figure of the vertical axis.
func (a Alternatives) upwards() display.Figure {
	for _, f := range []display.Figure{display.Changeovers, display.Lateness} {
		if slices.ContainsFunc(a.Plans, func(s *engine.Schedule) bool { return f.Of(s) != f.Of(a.Plans[0]) }) {
			return f
		}
	}
	return display.FlowTime
}

func (a Alternatives) draw(c paint.Canvas, width, height float64, t paint.Theme) ([]paint.Point, error) {
	if len(a.Plans) == 0 {
		return nil, nil
	}
	in, up := a.Plans[0].Instance, a.upwards()
	// Places on the chart's axis leave out the nights between two finishes.
	axis := gantt.NewScene(gantt.NewPlan("", slices.MaxFunc(a.Plans, func(p, q *engine.Schedule) int {
		return cmp.Compare(p.Makespan, q.Makespan)
	})))
	series := &alternativePoints{Alternatives: a, canvas: c, theme: t}
	var xs, ys []float64
	for _, s := range a.Plans {
		xs, ys = append(xs, axis.PlaceOf(s.Makespan)), append(ys, float64(up.Of(s)))
	}
	series.XValues, series.YValues, series.YAxis = xs, ys, gochart.YAxisSecondary // That is the one on the left.
	across := timeTicks(in.Scale(), xs, (width-140)/170, func(place float64) string {
		if in.Calendar() != nil {
			return display.Moment(axis.ClockAt(place))
		}
		return display.Exact(in.Scale(), engine.Time(math.Round(place)))
	})
	upward := timeTicks(in.Scale(), ys, (height-120)/55, func(ticks float64) string {
		return up.Amount(in, engine.Time(math.Round(ticks)))
	})
	grid, text := gridStyle(t), gochart.Style{FontSize: 11}
	err := plot(c, width, height, t, gochart.Chart{
		Background:     gochart.Style{Padding: gochart.Box{Top: headingHeight, Left: 12, Right: 16, Bottom: 28}},
		XAxis:          gochart.XAxis{Ticks: across, Style: text, GridMajorStyle: grid, GridMinorStyle: grid},
		YAxis:          gochart.YAxis{Ticks: upward, Style: gochart.Hidden()},
		YAxisSecondary: gochart.YAxis{Ticks: upward, Style: text, GridMajorStyle: grid, GridMinorStyle: grid},
		Series:         []gochart.Series{series},
	})
	title := paint.Bold(12, t.Ink)
	paint.Label(c, up.Name, paint.Box(12, 14, width/2, 34), paint.Left, title)
	paint.Label(c, "Lower and further left is better.", paint.Box(width/2, 14, width-16, 34), paint.Right,
		paint.Regular(11, t.Faint))
	paint.Label(c, display.Finish.Name, paint.Box(40, height-22, width, height-4), paint.Centre, title)
	return series.points, err
}

// timeTicks covers times, with some room around them, by about so many round steps.
func timeTicks(s engine.Scale, times []float64, count float64, label func(float64) string) (ticks []gochart.Tick) {
	low, high := slices.Min(times), slices.Max(times)
	perUnit := float64(max(s.TicksPerUnit, 1))
	least := max((high-low)/max(count-1, 1), 1)
	step := math.Ceil(gantt.RoundStep(least/perUnit) * perUnit)
	if s.Unit != engine.NoUnit {
		for _, minutes := range []float64{1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 1200, 3000, 6000, 12000, 30000} {
			round := minutes * 60 / float64(s.Unit.Seconds()) * perUnit
			if round >= least && round < 3*least {
				step = round
				break
			}
		}
	}
	first, last := math.Floor(low/step-0.2), math.Ceil(high/step+0.2)
	for n := first; n <= last; n++ {
		tick := gochart.Tick{Value: n * step}
		if n >= 0 {
			tick.Label = label(n * step)
		} else {
			tick.Value = -0.3 * step
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// alternativePoints is a go-chart series of numbered points, which notes where it draws them.
type alternativePoints struct {
	gochart.ContinuousSeries
	Alternatives
	canvas paint.Canvas
	theme  paint.Theme
	points []paint.Point
}

// Render implements gochart.Series.
func (a *alternativePoints) Render(_ gochart.Renderer, box gochart.Box, xs, ys gochart.Range, _ gochart.Style) {
	var taken []paint.Rect
	around := func(p paint.Point) paint.Rect {
		return paint.Box(p.X-pointRadius, p.Y-pointRadius, p.X+pointRadius, p.Y+pointRadius)
	}
	for k := range a.Plans {
		at := paint.Pt(float64(box.Left+xs.Translate(a.XValues[k])), float64(box.Bottom-ys.Translate(a.YValues[k])))
		// A point steps aside rather than hide another, so that each can be clicked.
		for overlapsAny(around(at).Inset(3, 3), taken) {
			at.X += 3
		}
		a.points, taken = append(a.points, at), append(taken, around(at))
	}
	within := paint.Box(float64(box.Left), float64(box.Top-pointRadius), float64(box.Right), float64(box.Bottom))
	for k, s := range a.Plans {
		at, ink := a.points[k], paint.SeriesColor(0)
		if s.LateJobs > 0 {
			ink = a.theme.Alarm
		}
		if k == a.Chosen {
			disc(a.canvas, at, pointRadius+4, a.theme.Ink)
			disc(a.canvas, at, pointRadius+2, a.theme.Paper)
		}
		disc(a.canvas, at, pointRadius, ink)
		paint.Label(a.canvas, fmt.Sprint(k+1), around(at), paint.Centre, paint.Bold(11, gantt.InkOn(ink)))
		if s.Instance.HasDueDates() {
			taken = labelPoint(a.canvas, lateness(s), paint.Regular(11, a.theme.Ink), at, pointRadius+6, within, taken)
		}
	}
}

func lateness(s *engine.Schedule) string {
	if s.LateJobs == 0 {
		return "on time"
	}
	return fmt.Sprintf("%d late, %s", s.LateJobs, display.Lateness.Value(s))
}
