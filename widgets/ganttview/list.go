package ganttview

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/widgets/internal/surface"
)

const listRow = 22

var _ interface {
	fyne.Draggable
	fyne.Focusable
	fyne.Scrollable
	fyne.SecondaryTappable
	fyne.Shortcutable
	desktop.Mouseable
} = (*List)(nil)

// List shows the jobs of a schedule in order, and lets them be dragged.
type List struct {
	widget.BaseWidget
	Handlers

	schedule *engine.Schedule
	palette  *gantt.Palette
	names    *gantt.Labels
	colourBy string
	fixed    int // how many jobs at the front cannot move
	selected int
	scroll   float64
	focused  bool
	tip      tip
	drag     drag
}

// NewList returns an empty list.
func NewList() *List {
	l := &List{selected: NoJob}
	l.ExtendBaseWidget(l)
	return l
}

// SetSchedule shows the order of s, which may be nil. Other jobs than before are shown from the top.
func (l *List) SetSchedule(s *engine.Schedule) {
	l.drag, l.tip = drag{}, tip{}
	l.Try(s)
}

// Try shows s, which may be the same jobs in another order, and lets a drag go on.
func (l *List) Try(s *engine.Schedule) {
	old := l.schedule
	l.schedule = s
	defer l.Refresh()
	if s == nil {
		l.scroll, l.drag = 0, drag{}
		return
	}
	l.fixed = gantt.Fixed(s)
	if old != nil && old.Instance == s.Instance {
		return
	}
	l.palette, l.names, l.drag = gantt.NewPalette(l.colourBy, s), gantt.NewLabels(s.Instance), drag{}
	if old == nil || slices.Contains(gantt.Twins(old.Instance, s.Instance), NoJob) || !alike(old.Instance, s.Instance) {
		l.scroll = 0
	}
	if old == nil || nowOf(old) != nowOf(s) { // after a replan, finished jobs are of little interest
		open := slices.IndexFunc(s.Sequence, func(job int) bool { return !finished(s, job) })
		l.scroll = float64(max(open, 0) * listRow)
	}
}

func nowOf(s *engine.Schedule) engine.Time {
	now, _ := s.Instance.Now()
	return now
}

func finished(s *engine.Schedule, job int) bool {
	for _, op := range slices.Backward(s.Operations[s.Position(job)]) {
		if !op.Skipped {
			return op.Status == engine.Done
		}
	}
	return false
}

// SetColourBy says what the colour of a job shows, as [View.SetLook] does.
func (l *List) SetColourBy(colourBy string) {
	l.colourBy = colourBy
	if l.schedule != nil {
		l.palette = gantt.NewPalette(colourBy, l.schedule)
	}
	l.Refresh()
}

// Select marks a job and brings it into view.
func (l *List) Select(job int) {
	l.selected = job
	if k := slices.Index(l.order(), job); k >= 0 {
		r, height := l.row(k), float64(l.Size().Height)
		dy := min(0, r.Top-listRow) + max(0, r.Bottom-height)
		if math.Abs(dy) > height { // after a leap, show its neighbours on both sides
			dy = r.Top - height/2
		}
		l.scrollBy(dy)
	}
	l.Refresh()
}

func (l *List) order() engine.Sequence {
	if l.schedule == nil {
		return nil
	}
	return l.schedule.Sequence
}

func (l *List) overflow() float64 {
	return max(0, float64((len(l.order())+1)*listRow)-float64(l.Size().Height))
}

func (l *List) offset() float64 { return math.Round(min(l.scroll, l.overflow())) }

func (l *List) scrollBy(dy float64) { l.scroll = max(0, min(l.offset()+dy, l.overflow())) }

func (l *List) row(position int) paint.Rect {
	top := float64((position+1)*listRow) - l.offset()
	return paint.Box(0, top, float64(l.Size().Width), top+listRow)
}

// positionAt may lie beyond either end of the order.
func (l *List) positionAt(y float64) int { return int(math.Floor((y+l.offset())/listRow)) - 1 }

func (l *List) scrollBar() (bar scrollBar, needed bool) {
	b := surface.Bounds(l)
	return upright(paint.Box(b.Right-barWidth, listRow, b.Right, b.Bottom), l.offset(), l.overflow()), l.overflow() > 0
}

// MinSize implements fyne.Widget.
func (l *List) MinSize() fyne.Size { return fyne.NewSize(170, 3*listRow) }

// CreateRenderer implements fyne.Widget.
func (l *List) CreateRenderer() fyne.WidgetRenderer { return surface.Renderer(l, l.draw) }

func (l *List) draw(c paint.Canvas, t paint.Theme) {
	bounds := surface.Bounds(l)
	for k := l.positionAt(listRow); k <= min(l.positionAt(bounds.Bottom), len(l.order())-1); k++ {
		l.drawRow(c, t, k)
	}
	head := paint.Box(0, 0, bounds.Right, listRow)
	c.Fill(head, t.Track)
	paint.Label(c, "Order", head.Inset(barWidth, 0), paint.Left, paint.Bold(12, t.Ink))
	paint.Label(c, "Finish", head.Inset(barWidth, 0), paint.Right, paint.Regular(11, t.Faint))
	if bar, needed := l.scrollBar(); needed {
		bar.draw(c, t)
	}
	drawFocus(c, t, bounds, l.focused)
	l.tip.draw(c, bounds, t)
}

func (l *List) drawRow(c paint.Canvas, t paint.Theme, position int) {
	in, timing, r := l.schedule.Instance, l.schedule.Jobs[position], l.row(position)
	if timing.Job == l.selected {
		c.Fill(r, paint.Mix(t.Paper, t.Accent, 0.25))
	}
	faint, name := paint.Regular(11, t.Faint), paint.Regular(12, t.Ink)
	r.Left = 6 + faint.Width(strconv.Itoa(len(l.order())))
	paint.Label(c, strconv.Itoa(position+1), paint.Box(0, r.Top, r.Left, r.Bottom), paint.Right, faint)
	gantt.Swatch(c, paint.Box(r.Left+4, r.Top+4, r.Left+12, r.Bottom-4), l.palette.Color(l.schedule, timing.Job), t)
	r.Left, r.Right = r.Left+16, r.Right-barWidth

	if position+1 == l.fixed {
		c.Fill(paint.Box(0, r.Bottom-1, r.Right+barWidth, r.Bottom), t.Faint)
	}
	note := finishNote(in, timing)
	switch {
	case finished(l.schedule, timing.Job):
		note, name = "done", paint.Regular(12, t.Faint)
	case timing.Lateness > 0:
		faint, name = paint.Bold(11, t.Alarm), paint.Bold(12, t.Alarm)
	}
	r.Right -= 6 + paint.Label(c, note, r, paint.Right, faint)
	if position < l.fixed && gantt.Frozen(l.schedule, timing.Job) {
		padlock(c, paint.Pt(r.Right-4, r.Centre().Y), t.Faint)
		r.Right -= 12
	}
	paint.Label(c, cmp.Or(l.names.Fit(timing.Job, name.Font, r.Width()), in.Job(timing.Job).Name), r, paint.Left, name)
}

func finishNote(in *engine.Instance, timing engine.JobTiming) string {
	switch late := timing.Lateness > 0; {
	case in.Calendar() != nil && late:
		return fmt.Sprintf("late, %s", briefMoment(in, timing.Finish))
	case in.Calendar() != nil:
		return briefMoment(in, timing.Finish)
	case late: // a finish of "2 h" beside "late" would be read as the delay
		return display.Punctuality(in, timing)
	default:
		return display.End(in, timing.Finish)
	}
}

// briefMoment gives the weekday while that can mean only one day, and later the date.
func briefMoment(in *engine.Instance, finish engine.Time) string {
	now, _ := in.Now()
	end := in.EndAt(finish)
	if end.Before(display.DayOf(in.StartAt(now)).AddDate(0, 0, 7)) {
		return end.Format("Mon 15:04")
	}
	return end.Format("2 Jan 15:04")
}

func padlock(c paint.Canvas, at paint.Point, ink color.NRGBA) {
	paint.Frame(c, paint.Box(at.X-3, at.Y-5, at.X+3, at.Y+1), 1, ink)
	c.Fill(paint.Box(at.X-4, at.Y-1, at.X+4, at.Y+5), ink)
}
