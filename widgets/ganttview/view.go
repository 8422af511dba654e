// Package ganttview shows schedules as Gantt charts that can be zoomed, panned,
// pointed at and rearranged.
package ganttview

import (
	"slices"
	"time"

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

// NoMachine is given where a machine's index would be.
const NoMachine = -1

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

// Move takes the operation of a job from one machine to a place in the list of
// another, or of the same, as [engine.Schedule.Move] does.
type Move struct{ Job, From, To, Place int }

// View is a Gantt chart of plans stacked on one time axis. The wheel and the
// keys + and - zoom, 0 fits all, and dragging or the arrow keys pan.
type View struct {
	widget.BaseWidget
	Handlers
	// OnPointed is called when the pointer comes to another job, or to NoJob.
	OnPointed func(job int)
	// OnMachineMenu is called for a secondary click on a lane, beside its bars.
	OnMachineMenu func(machine int, absolute fyne.Position)
	// OnOperationDropped lets single operations be dragged on the lanes of
	// machines, where jobs may overtake; whole jobs are dragged elsewhere, and
	// while it is nil. moved is false if the drag was given up or led nowhere.
	OnOperationDropped func(m Move, moved bool)
	// OnOperationCarried is to OnOperationDropped as OnCarried is to OnDropped.
	OnOperationCarried func(m Move)

	scene           *gantt.Scene // nil without plans
	plans           []Plan
	look            gantt.Look
	stage           string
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

// SetPlans shows plans. Those of other instances than the first share its clock,
// and their jobs go by name; the jobs that the view speaks of are those of the
// first. The zoom and the selection stay if its instance is much like the one before.
func (v *View) SetPlans(plans ...Plan) {
	old, refit := v.scene, v.refit
	v.plans, v.scene, v.refit = slices.Clone(plans), nil, false
	v.tip, v.hover, v.drag, v.effect = tip{}, gantt.Nothing, drag{}, nil
	defer v.Refresh()
	if len(plans) == 0 {
		return
	}
	indexed := make([]*gantt.Plan, len(plans))
	for n, p := range plans {
		indexed[n] = gantt.NewPlan(p.Title, p.Schedule).Only(machinesOf(p.Schedule.Instance, v.stage))
	}
	s := gantt.NewScene(indexed...)
	s.ByJob, s.Critical = v.byJob, v.critical
	s.SetLook(v.look)
	v.scene = s
	if old == nil || !alike(old.Instance(), s.Instance()) {
		return
	}
	s.Selected, s.Found, s.Scroll = old.Selected, old.Found, old.Scroll
	if !old.Fits() && !refit {
		s.ShowAs(old)
	}
}

// machinesOf returns the machines of the stage with a name, or nil if there is none.
func machinesOf(in *engine.Instance, name string) (machines []int) {
	for _, stage := range in.Stages() {
		for k := 0; k < stage.Count && stage.Name == name; k++ {
			machines = append(machines, stage.First+k)
		}
	}
	return machines
}

// SetStage shows the lanes of the stage with a name alone. A plan that has no such stage shows all.
func (v *View) SetStage(name string) {
	v.drag.giveUp(&v.tip)
	v.stage = name
	v.SetPlans(v.plans...)
}

// SetLook says what the colour and the text of a bar show. Both take "job",
// "family", or "column:" and the header of a text column. The colour also takes
// "lateness", and the text "quantity", "duration" or "none". Anything else, and
// what the data lacks, leaves the choice to the view.
func (v *View) SetLook(colourBy, barText string) {
	v.look = gantt.Look{ColourBy: colourBy, BarText: barText}
	v.change(func(s *gantt.Scene) { s.SetLook(v.look) })
}

// Try draws s, another plan of the same instance, in place of the first plan,
// with a heading and lines about its effect. With nil the plan comes back, and
// the lines can say why a move does not work.
func (v *View) Try(s *engine.Schedule, effect ...string) {
	v.change(func(scene *gantt.Scene) {
		fitted := scene.Fits()
		scene.Trial, scene.Lit, v.effect, v.tip, v.hover = nil, NoJob, effect, tip{}, gantt.Nothing
		if s != nil && s.Instance == scene.Instance() {
			scene.Trial = gantt.NewPlan(scene.Plans[0].Title, s)
		}
		switch {
		case v.drag.kind == moving: // the axis must keep still under the pointer
			v.refit = v.refit || fitted
		case fitted || v.refit:
			v.refit = false
			scene.Fit()
		case scene.From >= scene.End():
			scene.Show(scene.From, scene.To)
		}
	})
}

func alike(a, b *engine.Instance) bool {
	sameSize := a.NumJobs() == b.NumJobs() && a.NumMachines() == b.NumMachines()
	onCalendars := a.Calendar() != nil && b.Calendar() != nil
	return sameSize && a.Name() == b.Name() && (onCalendars || a.Scale() == b.Scale())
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
	v.drag.giveUp(&v.tip) // what was grabbed lies elsewhere now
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
func (v *View) Select(job int) { v.SelectOperation(job, NoMachine) }

// SelectOperation is like Select, and singles out the job's bar on a machine.
func (v *View) SelectOperation(job, machine int) {
	v.change(func(s *gantt.Scene) {
		mark(s, job, machine)
		if s.Selected != NoJob && v.drag.kind != moving {
			s.Reveal(job)
		}
	})
}

// mark selects a job and its operation, as far as they exist.
func mark(s *gantt.Scene, job, machine int) {
	s.Selected, s.Machine = NoJob, NoMachine
	if job < 0 || job >= s.Instance().NumJobs() {
		return
	}
	s.Selected = job
	if machine >= 0 && machine < s.Instance().NumMachines() {
		s.Machine = machine
	}
}

// SelectedMachine returns the machine of the operation that is singled out, or
// NoMachine. A click singles one out where jobs may overtake or the plan has a now.
func (v *View) SelectedMachine() int {
	if v.scene == nil {
		return NoMachine
	}
	return v.scene.Machine
}

// Step shows one day, or one shift: so many after the one in view, or from a
// wider view the first that shows. It returns the clock times of its ends, which
// are zero without a calendar.
func (v *View) Step(by int, shifts bool) (begin, end time.Time) {
	v.tip = tip{}
	v.change(func(s *gantt.Scene) {
		divide := s.Days
		if shifts {
			divide = s.Shifts
		}
		if stretches := divide(); len(stretches) > 0 {
			shown := s.Step(stretches, by)
			begin, end = shown.Begin, shown.End
		}
	})
	return begin, end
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
