package gantt

import (
	"math"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
	"flowshop/internal/text/display"
)

const day = 24 * time.Hour

// tick is a labelled place on the axis.
type tick struct {
	x     float64
	label string
}

// axis is the marks in view. With a calendar the hours in which
// nothing runs are folded away, and the labels give the clock.
type axis struct {
	unit  string
	ticks []tick
	days  []tick
	folds []float64
}

func (s *Scene) axis(l *layout) axis {
	if s.timeline.hours != nil {
		return s.clockAxis(l)
	}
	scale := s.Instance().Scale()
	perUnit := float64(scale.TicksPerUnit)
	room := typeface.Font{Size: smallSize}.Width(display.Amount(scale, engine.Time(s.To))) + 36
	step := RoundStep(max(room/l.perPlace, 1) / perUnit)
	a := axis{unit: string(scale.Unit)}
	for n := math.Ceil(s.From / perUnit / step); n*step*perUnit <= s.To; n++ {
		a.ticks = append(a.ticks, tick{l.x(n * step * perUnit), display.Number(n*step, 6)})
	}
	return a
}

// RoundStep returns the least of 1, 2 and 5 times a power of ten that is no less than least.
func RoundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= least {
			return digit * power
		}
	}
	return 10 * power
}

var clockSteps = []time.Duration{
	time.Minute, 2 * time.Minute, 5 * time.Minute, 10 * time.Minute, 15 * time.Minute, 30 * time.Minute,
	time.Hour, 2 * time.Hour, 3 * time.Hour, 4 * time.Hour, 6 * time.Hour, 12 * time.Hour,
}

func (s *Scene) clockAxis(l *layout) axis {
	const clockRoom, dayRoom, foldRoom = 44, 72, 24
	shown := s.timeline.hours
	x := func(at time.Time) float64 { return l.x(s.timeline.place(at)) }
	timeAt := func(x float64) time.Time { return s.timeline.startAt(l.place(x)) }
	first, last := timeAt(l.plot.Left), s.timeline.endAt(s.To)

	// marks puts a label on each multiple of step, or where work resumes after
	// it, and leaves out those that would crowd the one before.
	marks := func(step time.Duration, room float64, layout string) (ticks []tick) {
		for at := first.Truncate(step); !at.After(last); {
			at = shown.StartAt(shown.Worked(at))
			if left := x(at); l.inView(left) && !at.After(last) {
				ticks = append(ticks, tick{left, at.Format(layout)})
				at = timeAt(left + room)
			}
			at = at.Truncate(step).Add(step)
		}
		return ticks
	}

	a := axis{days: marks(day, dayRoom, "Mon 2 Jan")}
	if len(a.days) == 0 || a.days[0].x > l.plot.Left+dayRoom {
		a.days = append([]tick{{l.plot.Left, first.Format("Mon 2 Jan")}}, a.days...)
	}
	for _, step := range clockSteps {
		if step.Seconds()/s.timeline.perTick*l.perPlace > clockRoom {
			a.ticks = marks(step, clockRoom-8, "15:04")
			break
		}
	}
	for begin := range shown.Periods(first, last) {
		if begin.After(first) {
			a.folds = append(a.folds, x(begin))
		}
		if float64(len(a.folds)) > l.plot.Width()/foldRoom {
			a.folds = nil // so many would hide the bars
			break
		}
	}
	return a
}

// labels writes the axis above the plot.
func (d *painter) labels(a axis) {
	faint := paint.Regular(smallSize, d.Theme.Faint)
	row := paint.Box(margin, d.plot.Top-axisRow-3, d.plot.Left-2*margin, d.plot.Top-3)
	paint.Label(d.c, a.unit, row, paint.Left, faint)
	if !d.ByJob && d.laneHeight >= leastNamed {
		heading := paint.Box(d.plot.Right+22, row.Top, d.plot.Right+loadWidth-margin, row.Bottom)
		paint.Label(d.c, "Busy", heading, paint.Right, faint)
		if d.grouped {
			heading.Left, heading.Right = heading.Right, heading.Right+stageWidth
			paint.Label(d.c, "Stage", heading, paint.Right, faint)
		}
	}
	if len(a.ticks) > 0 {
		d.tickLabels(a.ticks, row)
		row.Top, row.Bottom = row.Top-axisRow, row.Top
	}
	d.dayLabels(a, row)
}

// tickLabels writes now and the finish, and then the ticks that keep clear of them.
func (d *painter) tickLabels(ticks []tick, row paint.Rect) {
	var written []paint.Rect
	write := func(t tick, style paint.Style) {
		half := style.Width(t.label)/2 + 1
		r := paint.Box(t.x-half, row.Top, t.x+half, row.Bottom)
		if over := r.Right - min(d.plot.Right+20, d.Width); over > 0 && style.Bold {
			r.Left, r.Right = r.Left-over, r.Right-over
		} else if over > 0 {
			return
		}
		if slices.ContainsFunc(written, func(w paint.Rect) bool { return r.Left < w.Right+5 && r.Right > w.Left-5 }) {
			return
		}
		written = append(written, r)
		paint.Label(d.c, t.label, r, paint.Centre, style)
		d.c.Fill(paint.Box(t.x, row.Bottom-1, t.x+1, d.plot.Top), style.Color)
	}
	first := d.Scene.panels[0]
	if now, ok := first.now(); ok && d.inView(d.x(now)) {
		write(tick{d.x(now), "now"}, paint.Bold(smallSize, d.Theme.Accent))
	}
	finish := d.x(first.end(d.shown(0).Schedule.Makespan))
	if len(d.Plans) == 1 && d.inView(finish) {
		write(tick{finish, d.finishLabel()}, paint.Bold(smallSize, d.Theme.Ink))
	}
	for _, t := range ticks {
		write(t, paint.Regular(smallSize, d.Theme.Faint))
	}
}

func (d *painter) dayLabels(a axis, row paint.Rect) {
	bold, limit := paint.Bold(smallSize, d.Theme.Ink), d.Width
	if len(a.ticks) == 0 && !d.ByJob {
		limit = d.plot.Right + 20 // the heading of the loads shares the row
	}
	year := display.Now().Year() // that a label without one stands for
	for k, t := range a.days {
		if k > 0 && t.x > d.plot.Right-2*margin { // next to nothing of that day is in view
			break
		}
		d.c.Fill(paint.Box(t.x, row.Top+2, t.x+1, row.Bottom), d.Theme.Faint)
		if date := d.timeline.startAt(d.place(t.x + 0.01)); date.Year() != year {
			for _, dated := range []string{display.Day(date), date.Format("2 Jan 2006")} {
				if k+1 == len(a.days) || t.x+6+bold.Width(dated) <= a.days[k+1].x {
					t.label, year = dated, date.Year()
					break
				}
			}
		}
		if t.x+4+bold.Width(t.label) <= limit {
			paint.Label(d.c, t.label, paint.Box(t.x+4, row.Top, d.Width, row.Bottom), paint.Left, bold)
		}
	}
}

// finishLabel writes the makespan as the axis would.
func (d *painter) finishLabel() string {
	in, makespan := d.Instance(), d.shown(0).Schedule.Makespan
	if in.Calendar() != nil {
		return in.EndAt(makespan).Format("15:04")
	}
	return display.Amount(in.Scale(), makespan)
}
