// Package ganttview shows schedules as Gantt charts that can be zoomed, panned,
// pointed at and rearranged.
package ganttview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/gantt"
	"flowshop/internal/paint"
	"flowshop/widgets/internal/surface"
)

// NoJob is given where a job's index in its instance would be.
const NoJob = gantt.None

var _ interface {
	fyne.Widget
	fyne.Draggable
	fyne.Focusable
	fyne.Scrollable
	fyne.SecondaryTappable
	desktop.Cursorable
	desktop.Hoverable
	desktop.Mouseable
} = (*View)(nil)

// Plan is a schedule to show, under a title if it has one.
type Plan struct {
	Title    string
	Schedule *engine.Schedule
}

// View is a Gantt chart of plans stacked on one time axis. The wheel and the
// keys + and - zoom, 0 fits all, and dragging or the arrow keys pan.
type View struct {
	widget.BaseWidget
	Handlers
	// OnPointed is called when the pointer comes to another job, or to NoJob.
	OnPointed func(job int)

	scene           *gantt.Scene // nil without plans
	byJob, critical bool
	focused         bool
	hover           gantt.Hit
	tip             tip
	drag            drag
}

// New returns a view with no plans.
func New() *View {
	v := &View{}
	v.ExtendBaseWidget(v)
	return v
}

// SetPlans shows plans, which must be of one instance. The zoom and the
// selection stay if the instance is much like the one before.
func (v *View) SetPlans(plans ...Plan) {
	old := v.scene
	v.scene, v.tip, v.hover, v.drag = nil, tip{}, gantt.Hit{}, drag{}
	if len(plans) > 0 {
		indexed := make([]*gantt.Plan, len(plans))
		for n, p := range plans {
			indexed[n] = gantt.NewPlan(p.Title, p.Schedule)
		}
		v.scene = gantt.NewScene(indexed...)
		v.scene.ByJob, v.scene.Critical = v.byJob, v.critical
		if old != nil && alike(old.Instance(), v.scene.Instance()) {
			v.scene.Selected, v.scene.Found, v.scene.Scroll = old.Selected, old.Found, old.Scroll
			if !old.Fits() {
				v.scene.Show(old.From, old.To)
			}
		}
	}
	v.Refresh()
}

func alike(a, b *engine.Instance) bool {
	return a.NumJobs() == b.NumJobs() && a.NumMachines() == b.NumMachines() && a.Scale() == b.Scale() && a.Name() == b.Name()
}

// change applies f to the scene, if there is one, and asks for a frame.
func (v *View) change(f func(s *gantt.Scene)) {
	if s := v.sized(); s != nil {
		f(s)
		v.Refresh()
	}
}

// sized returns the scene at the size of the widget, less room for the scroll bar.
func (v *View) sized() *gantt.Scene {
	if v.scene != nil {
		v.scene.Width, v.scene.Height = float64(v.Size().Width), float64(v.Size().Height)-barWidth
	}
	return v.scene
}

// SetByJob chooses a lane for each job, or else for each machine.
func (v *View) SetByJob(byJob bool) {
	v.byJob = byJob
	v.change(func(s *gantt.Scene) { s.ByJob, s.Scroll = byJob, 0 })
}

// SetCritical says whether to mark the critical path.
func (v *View) SetCritical(critical bool) {
	v.critical = critical
	v.change(func(s *gantt.Scene) { s.Critical = critical })
}

// SetFound fades all jobs but those in the set. With nil, none is faded.
func (v *View) SetFound(jobs map[int]bool) { v.change(func(s *gantt.Scene) { s.Found = jobs }) }

// Light marks a job in every plan, as pointing at it does.
func (v *View) Light(job int) { v.change(func(s *gantt.Scene) { s.Lit = job }) }

// Select marks a job and brings it into view.
func (v *View) Select(job int) {
	v.change(func(s *gantt.Scene) {
		if s.Selected = job; job != NoJob {
			s.Reveal(job)
		}
	})
}

// Zoom magnifies time by factor, about the selected job if it is in view and
// else about the middle.
func (v *View) Zoom(factor float64) {
	v.tip = tip{}
	v.change(func(s *gantt.Scene) {
		plot := s.Plot()
		x := plot.Centre().X
		if p := s.Plans[0]; s.Selected != NoJob {
			timing := p.Schedule.Jobs[p.Position(s.Selected)]
			if share := (float64(timing.Start+timing.Finish)/2 - s.From) / (s.To - s.From); share >= 0 && share <= 1 {
				x = plot.Left + share*plot.Width()
			}
		}
		s.Zoom(factor, x)
	})
}

// Fit brings all of the time into view.
func (v *View) Fit() { v.change((*gantt.Scene).Fit) }

// MinSize implements fyne.Widget.
func (v *View) MinSize() fyne.Size { return fyne.NewSize(240, 110) }

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer { return surface.Renderer(v, v.draw) }

func (v *View) draw(c paint.Canvas, t paint.Theme) {
	bounds, s := surface.Bounds(v), v.sized()
	if s == nil {
		return
	}
	s.Theme = t
	s.Draw(c)
	c.Fill(paint.Box(0, s.Height, bounds.Right, bounds.Bottom+1), t.Paper)
	for _, bar := range scrollBars(s) {
		bar.draw(c, t)
	}
	drawOverlay(c, t, bounds, v.focused, v.drag, v.tip)
}
