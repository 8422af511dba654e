package gantt

import (
	"math"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/typeface"
	"flowshop/internal/text/display"
)

const day = 24 * time.Hour

// tick is a labelled place on the axis.
type tick struct {
	x     float64
	label string
}

// axis is the marks in view. With a calendar it runs in working time: the
// hours off are folded away, and the labels give the clock.
type axis struct {
	unit  string
	ticks []tick
	days  []tick
	folds []float64
}

func (s *Scene) axis(l layout) axis {
	if s.instance.Calendar() != nil {
		return s.clockAxis(l)
	}
	scale := s.instance.Scale()
	perUnit := float64(scale.TicksPerUnit)
	room := typeface.Font{Size: smallSize}.Width(display.Amount(scale, engine.Time(s.To))) + 36
	step := RoundStep(max(room/l.perTick, 1) / perUnit)
	a := axis{unit: string(scale.Unit)}
	for n := math.Ceil(s.From / perUnit / step); n*step*perUnit <= s.To; n++ {
		a.ticks = append(a.ticks, tick{l.plot.Left + (n*step*perUnit-s.From)*l.perTick, display.Number(n*step, 6)})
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

func (s *Scene) clockAxis(l layout) axis {
	const clockRoom, dayRoom, foldRoom = 44, 72, 8
	calendar, scale := s.instance.Calendar(), s.instance.Scale()
	tickSeconds := float64(scale.Unit.Seconds()) / float64(scale.TicksPerUnit)
	perSecond := l.perTick / tickSeconds
	x := func(at time.Time) float64 {
		return l.plot.Left + (float64(calendar.Worked(at))-s.From*tickSeconds)*perSecond
	}
	// moment returns the clock time at x.
	moment := func(x float64) time.Time { return calendar.StartAt(int64(l.time(x) * tickSeconds)) }
	first, last := moment(l.plot.Left), moment(l.plot.Right)

	// marks puts a label on each multiple of step, or where work resumes after
	// it, and leaves out those that would crowd the one before.
	marks := func(step time.Duration, room float64, layout string) (ticks []tick) {
		for at := first.Truncate(step); !at.After(last); {
			at = calendar.StartAt(calendar.Worked(at))
			if left := x(at); left >= l.plot.Left-0.5 && left <= l.plot.Right {
				ticks = append(ticks, tick{left, at.Format(layout)})
				at = moment(left + room)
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
		if step.Seconds()*perSecond > clockRoom {
			a.ticks = marks(step, clockRoom-8, "15:04")
			break
		}
	}
	for begin := range calendar.Periods(first, last) {
		if begin.After(first) {
			a.folds = append(a.folds, x(begin))
		}
		if float64(len(a.folds)) > l.plot.Width()/foldRoom/3 {
			a.folds = nil // so many would hide the bars
			break
		}
	}
	return a
}
