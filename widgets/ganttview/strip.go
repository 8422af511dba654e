package ganttview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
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

	rows          []stripPlan
	palette       *gantt.Palette
	colourBy      string
	titles        float64 // the width of the longest
	lit, selected int
}

// stripPlan is a row of a strip.
type stripPlan struct {
	Plan
	names       *gantt.Labels
	own, common []int // the job here for each of the first plan, and the reverse; NoJob where there is none
}

// position returns the place here of a job of the first plan, or None.
func (p stripPlan) position(job int) int {
	if job < 0 || job >= len(p.own) || p.own[job] == NoJob {
		return gantt.None
	}
	return p.Schedule.Position(p.own[job])
}

// NewStrip returns a strip with no plans.
func NewStrip() *Strip {
	s := &Strip{lit: NoJob, selected: NoJob}
	s.ExtendBaseWidget(s)
	return s
}

// SetPlans shows the orders of plans. Jobs go by name, as in [View.SetPlans].
func (s *Strip) SetPlans(plans ...Plan) {
	s.rows, s.titles, s.lit = nil, 0, NoJob
	for _, p := range plans {
		in := p.Schedule.Instance
		first := plans[0].Schedule.Instance
		s.rows = append(s.rows, stripPlan{p, gantt.NewLabels(in), gantt.Twins(first, in), gantt.Twins(in, first)})
		s.titles = max(s.titles, paint.Regular(11, paint.Light.Ink).Width(p.Title))
	}
	s.SetColourBy(s.colourBy)
}

// SetColourBy says what the colour of a job shows, as [View.SetLook] does.
func (s *Strip) SetColourBy(colourBy string) {
	s.colourBy = colourBy
	var schedules []*engine.Schedule
	for _, row := range s.rows {
		schedules = append(schedules, row.Schedule)
	}
	if len(schedules) > 0 {
		s.palette = gantt.NewPalette(colourBy, schedules...)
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
	return fyne.NewSize(240, float32(max(len(s.rows), 1)*(stripRow+stripLinks)-stripLinks+4))
}

// CreateRenderer implements fyne.Widget.
func (s *Strip) CreateRenderer() fyne.WidgetRenderer { return surface.Renderer(s, s.draw) }

// cell returns the area of a position in the row of a plan.
func (s *Strip) cell(plan, position int) paint.Rect {
	width := float64(s.Size().Width)
	left := min(s.titles, width/5) + 17
	each := (width - 8 - left) / float64(len(s.rows[plan].Schedule.Sequence))
	top := float64(2 + plan*(stripRow+stripLinks))
	return paint.Box(left+each*float64(position), top, left+each*float64(position+1), top+stripRow)
}

func (s *Strip) draw(c paint.Canvas, t paint.Theme) {
	for n, row := range s.rows {
		first := s.cell(n, 0)
		title := paint.Box(8, first.Top, first.Left-8, first.Bottom)
		paint.Label(c, row.Title, title, paint.Right, paint.Regular(11, t.Ink))
		if first.Width() < leastCell {
			s.drawShades(c, t, n)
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
	row := s.rows[plan]
	for k, job := range row.Schedule.Sequence {
		cell, fill := s.cell(plan, k), s.palette.Color(row.Schedule, job)
		cell.Right--
		gantt.Swatch(c, cell, fill, t)
		style := paint.Regular(10, gantt.InkOn(fill))
		paint.Label(c, row.names.Fit(job, style.Font, cell.Width()-2), cell, paint.Centre, style)
		if plan > 0 && s.rows[plan-1].position(row.common[job]) != k {
			c.Line(paint.Mix(fill, t.Faint, 0.5), 1, s.link(plan, row.common[job])...)
		}
	}
}

// drawShades stands in where there are too many jobs for names and lines. The
// first plan runs from light to dark, and every job keeps its shade.
func (s *Strip) drawShades(c paint.Canvas, t paint.Theme, plan int) {
	light, dark, first := paint.Hex(0xf6e58d), paint.Hex(0x2a4d8f), s.rows[0]
	for k, job := range s.rows[plan].Schedule.Sequence {
		fill := t.Rule
		if position := first.position(s.rows[plan].common[job]); position != gantt.None {
			fill = paint.Mix(light, dark, float64(position)/float64(len(first.own)))
		}
		c.Fill(s.cell(plan, k), fill)
	}
}

func (s *Strip) mark(c paint.Canvas, job int, ink color.NRGBA) {
	for n, row := range s.rows {
		if position := row.position(job); position != gantt.None {
			paint.Frame(c, s.cell(n, position).Inset(-1.5, -1), 2, ink)
			c.Line(ink, 2, s.link(n, job)...)
		}
	}
}

// link joins a job in the row of a plan to itself in the row above, if it is in both.
func (s *Strip) link(plan, job int) []paint.Point {
	if plan == 0 || s.rows[plan-1].position(job) == gantt.None {
		return nil
	}
	above, below := s.cell(plan-1, s.rows[plan-1].position(job)), s.cell(plan, s.rows[plan].position(job))
	return []paint.Point{{X: above.Centre().X, Y: above.Bottom}, {X: below.Centre().X, Y: below.Top}}
}

// MouseIn implements desktop.Hoverable.
func (s *Strip) MouseIn(e *desktop.MouseEvent) { s.MouseMoved(e) }

// MouseMoved lights the job under the pointer.
func (s *Strip) MouseMoved(e *desktop.MouseEvent) {
	at, job := surface.Point(e.Position), NoJob
	for n, p := range s.rows {
		first := s.cell(n, 0)
		k := int((at.X - first.Left) / first.Width())
		if k >= 0 && k < len(p.Schedule.Sequence) && s.cell(n, k).Inset(0, -stripLinks/2.0).Contains(at) {
			job = p.common[p.Schedule.Sequence[k]]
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
	s.Light(job)
	if s.OnPointed != nil {
		s.OnPointed(job)
	}
}
