package ganttview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/widgets/internal/surface"
)

var _ interface {
	desktop.Hoverable
	fyne.Tappable
} = (*Strip)(nil)

const (
	stripRow   = 15
	stripLinks = 11 // the height of the lines between two rows
	leastCell  = 8  // the least width at which jobs have their own colours
)

// Strip shows how the orders of plans differ: a row of jobs for each, and a
// line from every job that moves to its place in the next row.
type Strip struct {
	widget.BaseWidget
	// OnPointed is called when the pointer comes to another job, or to NoJob.
	OnPointed func(job int)
	// OnSelected is called when a job is clicked.
	OnSelected func(job int)

	plans         []*gantt.Plan
	titles        float64 // the width of the longest
	lit, selected int
}

// NewStrip returns a strip with no plans.
func NewStrip() *Strip {
	s := &Strip{lit: NoJob, selected: NoJob}
	s.ExtendBaseWidget(s)
	return s
}

// SetPlans shows the orders of plans, which must be of one instance.
func (s *Strip) SetPlans(plans ...Plan) {
	s.plans, s.titles, s.lit = nil, 0, NoJob
	for _, p := range plans {
		s.plans = append(s.plans, gantt.NewPlan(p.Title, p.Schedule))
		s.titles = max(s.titles, paint.Regular(11, paint.Light.Ink).Width(p.Title))
	}
	s.Refresh()
}

// Light marks a job in every row, as pointing at it does.
func (s *Strip) Light(job int) {
	s.lit = job
	s.Refresh()
}

// Select marks a job until another is selected.
func (s *Strip) Select(job int) {
	s.selected = job
	s.Refresh()
}

// Tapped implements fyne.Tappable.
func (s *Strip) Tapped(*fyne.PointEvent) {
	if s.OnSelected != nil {
		s.OnSelected(s.lit)
	}
}

// MinSize implements fyne.Widget.
func (s *Strip) MinSize() fyne.Size {
	return fyne.NewSize(240, float32(max(len(s.plans), 1)*(stripRow+stripLinks)-stripLinks+4))
}

// CreateRenderer implements fyne.Widget.
func (s *Strip) CreateRenderer() fyne.WidgetRenderer { return surface.Renderer(s, s.draw) }

// cell returns the area of a position in the row of a plan.
func (s *Strip) cell(plan, position int) paint.Rect {
	width := float64(s.Size().Width)
	left := min(s.titles, width/5) + 17
	each, top := (width-8-left)/float64(len(s.plans[plan].Schedule.Sequence)), float64(2+plan*(stripRow+stripLinks))
	return paint.Box(left+each*float64(position), top, left+each*float64(position+1), top+stripRow)
}

func (s *Strip) draw(c paint.Canvas, t paint.Theme) {
	for n, p := range s.plans {
		first := s.cell(n, 0)
		paint.Label(c, p.Title, paint.Box(8, first.Top, first.Left-8, first.Bottom), paint.Right, paint.Regular(11, t.Ink))
		if first.Width() < leastCell {
			s.drawShades(c, n)
		} else {
			s.drawJobs(c, t, n)
		}
	}
	s.mark(c, s.selected, t.Accent)
	if s.lit != s.selected {
		s.mark(c, s.lit, t.Ink)
	}
}

func (s *Strip) drawJobs(c paint.Canvas, t paint.Theme, plan int) {
	schedule := s.plans[plan].Schedule
	for k, job := range schedule.Sequence {
		cell := s.cell(plan, k)
		cell.Right--
		c.Fill(cell, gantt.JobColor(job))
		paint.Label(c, schedule.Instance.Job(job).Name, cell.Inset(1, 0), paint.Centre, paint.Regular(10, paint.Light.Ink))
		if plan > 0 && s.plans[plan-1].Position(job) != k {
			c.Line(paint.Mix(gantt.JobColor(job), t.Ink, 0.3), 1, s.link(plan, job)...)
		}
	}
}

// drawShades stands in where there are too many jobs for names and lines. The
// first plan runs from light to dark, and every job keeps its shade.
func (s *Strip) drawShades(c paint.Canvas, plan int) {
	order := s.plans[plan].Schedule.Sequence
	for k, job := range order {
		c.Fill(s.cell(plan, k), paint.Mix(paint.Hex(0xf6e58d), paint.Hex(0x2a4d8f), float64(s.plans[0].Position(job))/float64(len(order))))
	}
}

func (s *Strip) mark(c paint.Canvas, job int, ink color.NRGBA) {
	for n, p := range s.plans {
		if job < 0 || job >= len(p.Schedule.Sequence) {
			return
		}
		paint.Frame(c, s.cell(n, p.Position(job)).Inset(-1.5, -1), 2, ink)
		if n > 0 {
			c.Line(ink, 2, s.link(n, job)...)
		}
	}
}

// link joins a job in the row of a plan to itself in the row above.
func (s *Strip) link(plan, job int) []paint.Point {
	above, below := s.cell(plan-1, s.plans[plan-1].Position(job)), s.cell(plan, s.plans[plan].Position(job))
	return []paint.Point{{X: above.Centre().X, Y: above.Bottom}, {X: below.Centre().X, Y: below.Top}}
}

// MouseIn implements desktop.Hoverable.
func (s *Strip) MouseIn(e *desktop.MouseEvent) { s.MouseMoved(e) }

// MouseMoved lights the job under the pointer.
func (s *Strip) MouseMoved(e *desktop.MouseEvent) {
	at, job := surface.Point(e.Position), NoJob
	for n, p := range s.plans {
		first := s.cell(n, 0)
		k := int((at.X - first.Left) / first.Width())
		if k >= 0 && k < len(p.Schedule.Sequence) && s.cell(n, k).Inset(0, -stripLinks/2.0).Contains(at) {
			job = p.Schedule.Sequence[k]
		}
	}
	s.point(job)
}

// MouseOut implements desktop.Hoverable.
func (s *Strip) MouseOut() { s.point(NoJob) }

func (s *Strip) point(job int) {
	if job == s.lit {
		return
	}
	if s.Light(job); s.OnPointed != nil {
		s.OnPointed(job)
	}
}
