// Package ganttview shows schedules as Gantt charts that can be zoomed, panned,
// pointed at and rearranged.
package ganttview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/widgets/internal/surface"
)

// NoJob is given where a job's index in its instance would be.
const NoJob = -1

// zoomStep is the factor by which one key press zooms.
const zoomStep = 1.5

var _ interface {
	fyne.Widget
	fyne.Draggable
	fyne.Focusable
	fyne.Scrollable
	fyne.SecondaryTappable
	fyne.Shortcutable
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
	refit           bool // all of the time was in view when the drag began
	hover           gantt.Hit
	tip             tip
	drag            drag
	effect          []string // of the order that is being tried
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
	v.scene, v.tip, v.hover, v.drag, v.effect = nil, tip{}, gantt.Hit{}, drag{}, nil
	if len(plans) > 0 {
		indexed := make([]*gantt.Plan, len(plans))
		for n, p := range plans {
			indexed[n] = gantt.NewPlan(p.Title, p.Schedule)
		}
		v.scene = gantt.NewScene(indexed...)
		v.scene.ByJob, v.scene.Critical = v.byJob, v.critical
		if old != nil && alike(old.Instance(), v.scene.Instance()) {
			v.scene.Selected, v.scene.Found, v.scene.Scroll = old.Selected, old.Found, old.Scroll
			if !old.Fits() && !v.refit {
				v.scene.Show(old.From, old.To)
			}
		}
	}
	v.refit = false
	v.Refresh()
}

// Try draws s, another order of the same jobs, in place of the first plan, with
// a heading and lines about its effect. With nil the plan comes back.
func (v *View) Try(s *engine.Schedule, effect ...string) {
	v.change(func(scene *gantt.Scene) {
		fitted := scene.Fits()
		scene.Trial, scene.Lit, v.effect, v.tip, v.hover = nil, NoJob, effect, tip{}, gantt.Hit{}
		if s != nil {
			scene.Trial = gantt.NewPlan(scene.Plans[0].Title, s)
		}
		switch {
		case v.drag.kind == moving: // the axis must keep still under the pointer
			v.refit = v.refit || fitted
		case fitted || v.refit:
			v.refit = false
			scene.Fit()
		default:
			scene.Show(scene.From, scene.To)
		}
	})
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
	v.giveUp(&v.drag, &v.tip) // what was grabbed lies elsewhere now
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

// Select marks a job and, unless it is being dragged here, brings it into view.
func (v *View) Select(job int) {
	v.change(func(s *gantt.Scene) {
		if s.Selected = job; job != NoJob && v.drag.kind != moving {
			s.Reveal(job)
		}
	})
}

// ZoomIn magnifies time by a step, about the selected job if it is in view.
func (v *View) ZoomIn() { v.zoom(zoomStep) }

// ZoomOut is the reverse of ZoomIn.
func (v *View) ZoomOut() { v.zoom(1 / zoomStep) }

func (v *View) zoom(factor float64) {
	v.tip = tip{}
	v.change(func(s *gantt.Scene) {
		s.Zoom(factor, s.Focus())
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
	if !v.refit {
		for _, bar := range scrollBars(s) {
			bar.draw(c, t)
		}
	}
	drawFocus(c, t, bounds, v.focused)
	if len(v.effect) > 0 && s.Selected != NoJob {
		tipAwayFrom(s.Middle(s.Selected), s.Plot(), v.effect).draw(c, bounds, t)
	}
	v.tip.draw(c, bounds, t)
}
