package ganttview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/widgets/internal/surface"
)

// MouseIn implements desktop.Hoverable.
func (v *View) MouseIn(e *desktop.MouseEvent) { v.MouseMoved(e) }

// MouseMoved shows the details of what is under the pointer.
func (v *View) MouseMoved(e *desktop.MouseEvent) {
	if s := v.sized(); s != nil && s.Trial == nil && v.drag.kind < moving {
		at := surface.Point(e.Position)
		v.point(s.At(at), at)
	}
}

// MouseOut implements desktop.Hoverable.
func (v *View) MouseOut() {
	if v.scene != nil && v.drag.kind < moving {
		v.point(gantt.Nothing, paint.Point{})
	}
}

func (v *View) point(hit gantt.Hit, at paint.Point) {
	job := v.scene.Common(hit)
	if hit == v.hover && job == v.scene.Lit {
		return
	}
	v.hover, v.tip = hit, tip{lines: v.scene.Describe(hit), at: at}
	if len(v.scene.Plans) > 1 && hit.Job != NoJob && !hit.Due {
		// Beside the pointer, or any longer, it would hide the job in the next plan.
		lines, s := v.tip.lines[:2:2], v.scene.Plans[hit.Plan].Schedule
		if s.Jobs[s.Position(hit.Job)].Lateness > 0 {
			lines = append(lines, gantt.WhyLate(s, hit.Job))
		}
		v.tip = tipAwayFrom(at.X, v.scene.Plot(), lines)
	}
	if job != v.scene.Lit && v.OnPointed != nil {
		v.OnPointed(job)
	}
	v.Light(job)
}

// Cursor implements desktop.Cursorable.
func (v *View) Cursor() desktop.Cursor {
	if v.scene != nil && v.scene.Lit != NoJob && (v.OnDropped != nil || v.OnOperationDropped != nil) {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// MouseDown takes the focus, selects the job under the pointer and decides
// what a drag from here does.
func (v *View) MouseDown(e *desktop.MouseEvent) {
	s, at := v.sized(), surface.Point(e.Position)
	if s == nil {
		return
	}
	if v.drag.kind == moving { // a second button
		v.drag.giveUp(&v.tip)
		return
	}
	focus(v)
	defer v.Refresh()
	v.tip, v.drag = tip{}, drag{kind: panning, last: at}
	for _, bar := range scrollBars(s) {
		if bar.track.Contains(at) {
			scroll(s, bar.jump(at))
			v.drag.gear = bar.gear
			return
		}
	}
	hit := s.At(at)
	if hit.Job == NoJob || e.Button == desktop.MouseButtonTertiary || e.Modifier&fyne.KeyModifierShift != 0 {
		return
	}
	v.choose(hit)
	if hit.Due || s != v.scene || e.Button == desktop.MouseButtonSecondary {
		return
	}
	switch plan := s.Plans[hit.Plan].Schedule; {
	case v.OnOperationDropped != nil && hit.Plan == 0 && !s.ByJob && plan.Instance.Overtaking():
		v.drag = v.holdOperation(plan, hit.Job, hit.Machine, at)
	case v.OnDropped != nil:
		v.drag = v.holdJob(plan, hit.Job, hit.Machine, at)
	}
	v.drag.grabbed = hit
}

// choose selects the job of a hit, and its operation where one can be acted on alone.
func (v *View) choose(hit gantt.Hit) {
	job := NoJob
	v.change(func(s *gantt.Scene) {
		_, hasNow := s.Instance().Now()
		if len(s.Plans) > 1 || !hasNow && !s.Instance().Overtaking() {
			hit.Machine = NoMachine
		}
		job = s.Common(hit)
		mark(s, job, hit.Machine)
	})
	v.selectedJob(job)
}

// MouseUp implements desktop.Mouseable.
func (v *View) MouseUp(*desktop.MouseEvent) {}

// TappedSecondary implements fyne.SecondaryTappable.
func (v *View) TappedSecondary(e *fyne.PointEvent) {
	s := v.sized()
	if s == nil {
		return
	}
	v.tip = tip{}
	switch hit := s.At(surface.Point(e.Position)); {
	case s.Common(hit) != NoJob && v.OnMenu != nil:
		v.choose(hit)
		v.OnMenu(e.AbsolutePosition)
	case hit.Plan == 0 && hit.Machine != NoMachine && v.OnMachineMenu != nil:
		v.OnMachineMenu(hit.Machine, e.AbsolutePosition)
	}
}

// Dragged moves the job that is held, or pans.
func (v *View) Dragged(e *fyne.DragEvent) {
	at, d := surface.Point(e.Position), &v.drag
	v.change(func(s *gantt.Scene) {
		switch {
		case d.kind == panning && d.gear == (paint.Point{}):
			s.Pan(at.X-d.last.X, at.Y-d.last.Y)
			d.last, v.tip = at, tip{}
		case d.kind == panning:
			scroll(s, paint.Pt((at.X-d.last.X)*d.gear.X, (at.Y-d.last.Y)*d.gear.Y))
			d.last, v.tip = at, tip{}
		case d.carries(at, &v.tip):
			v.carry(s, at)
		}
	})
}

func scroll(s *gantt.Scene, by paint.Point) {
	s.Pan(by.X, 0)
	s.ScrollLanes(by.Y)
}

func (v *View) carry(s *gantt.Scene, at paint.Point) {
	d, plot := &v.drag, s.Plot()
	inside := paint.Pt(max(plot.Left, min(at.X, plot.Right)), max(plot.Top, min(at.Y, plot.Bottom-1)))
	// Past an edge, the chart follows the pointer.
	switch {
	case d.from.machine != NoMachine:
		s.Pan(inside.X-at.X, inside.Y-at.Y)
		machine, place := s.DropOperation(d.grabbed, inside)
		d.hold(slot{machine, place})
		return
	case s.ByJob:
		s.Pan(0, inside.Y-at.Y)
	default:
		s.Pan(inside.X-at.X, 0)
	}
	d.hold(slot{NoMachine, s.Drop(d.grabbed, inside)})
}

// DragEnd drops the job that is held.
func (v *View) DragEnd() {
	v.drag.drop(&v.tip)
	v.Refresh()
}

// Scrolled zooms about the pointer. Beside the bars, or over a long list of
// job lanes, it scrolls the lanes. A sideways wheel pans.
func (v *View) Scrolled(e *fyne.ScrollEvent) {
	const doubling = 80 // points of the wheel
	dx, dy, x := float64(e.Scrolled.DX), float64(e.Scrolled.DY), float64(e.Position.X)
	v.tip, v.hover = tip{}, gantt.Nothing
	v.change(func(s *gantt.Scene) {
		switch plot := s.Plot(); {
		case math.Abs(dx) > math.Abs(dy):
			s.Pan(2*dx, 0)
		case x < plot.Left || x > plot.Right, s.ByJob && s.Overflow() > 0 && float64(e.Position.Y) > plot.Top:
			s.ScrollLanes(2 * dy)
		default:
			s.Zoom(math.Exp2(max(-1, min(dy/doubling, 1))), x)
		}
	})
}

// FocusGained implements fyne.Focusable.
func (v *View) FocusGained() { v.focused = true; v.Refresh() }

// FocusLost implements fyne.Focusable.
func (v *View) FocusLost() { v.focused = false; v.Refresh() }

// TypedRune implements fyne.Focusable.
func (v *View) TypedRune(r rune) {
	switch r {
	case '+', '=':
		v.ZoomIn()
	case '-':
		v.ZoomOut()
	case '0':
		v.Fit()
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (v *View) TypedShortcut(s fyne.Shortcut) { v.shortcut(s, v.drag) }

// TypedKey pans. Escape ends a drag, or else the selection.
func (v *View) TypedKey(e *fyne.KeyEvent) {
	// Up and Down are the only keys that can reach machines out of view.
	s := v.sized()
	upright := e.Name == fyne.KeyUp || e.Name == fyne.KeyDown
	scrolls := upright && s != nil && !s.ByJob && s.Trial == nil && s.Machine == NoMachine && s.Overflow() > 0
	if !scrolls && v.key(e.Name, &v.drag, &v.tip) {
		v.Refresh()
		return
	}
	if e.Name == fyne.KeyEscape {
		v.choose(gantt.Nothing)
	}
	// Each key pans by a share of the plot.
	shares := map[fyne.KeyName]paint.Point{
		fyne.KeyLeft: {X: 0.1}, fyne.KeyRight: {X: -0.1}, fyne.KeyUp: {Y: 0.15}, fyne.KeyDown: {Y: -0.15},
		fyne.KeyPageUp: {X: 0.9}, fyne.KeyPageDown: {X: -0.9}, fyne.KeyHome: {X: 1e12}, fyne.KeyEnd: {X: -1e12},
	}
	v.change(func(s *gantt.Scene) {
		s.Pan(shares[e.Name].X*s.Plot().Width(), shares[e.Name].Y*s.Plot().Height())
	})
}
