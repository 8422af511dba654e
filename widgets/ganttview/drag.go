package ganttview

import (
	"math"

	"fyne.io/fyne/v2"

	"flowshop/internal/gantt"
	"flowshop/internal/paint"
)

// Handlers let the owner of a View or List act on its jobs. Any may be nil.
type Handlers struct {
	// OnSelected is called when a job is clicked, or with NoJob for Escape.
	OnSelected func(job int)
	// OnMenu is called for a secondary click on a job, which is selected first.
	OnMenu func(absolute fyne.Position)
	// OnKey sees each key first, and returns whether it has dealt with it.
	OnKey func(fyne.KeyName) bool
	// OnMoved lets jobs be dragged from one position in the order to another.
	// The widget changes nothing itself.
	OnMoved func(from, to int)
	// Effect returns a heading and lines that say what such a move would do.
	Effect func(from, to int) []string
}

type dragKind int

const (
	idle    dragKind = iota // no button is down, or Escape has ended the drag
	panning                 // the chart or a scroll bar is held
	holding                 // a job is held, and the pointer has hardly moved
	moving
)

type drag struct {
	kind     dragKind
	last     paint.Point
	gear     paint.Point // how far the content moves as the pointer moves one point
	grabbed  gantt.Hit
	from, to int
	line     paint.Rect // marks where the job would go
}

// carries reports whether a job is being moved, with the pointer now at a point.
func (d *drag) carries(at paint.Point) bool {
	const slip = 4 // points that a click may wander
	return d.kind == moving || d.kind == holding && math.Hypot(at.X-d.last.X, at.Y-d.last.Y) > slip
}

func (h *Handlers) selectedJob(job int) {
	if h.OnSelected != nil {
		h.OnSelected(job)
	}
}

// hold puts the dragged job over a position. The effect is worked out once for each.
func (h *Handlers) hold(d *drag, note *tip, at paint.Point, to int, line paint.Rect) {
	if (to != d.to || d.kind == holding) && h.Effect != nil {
		note.lines = h.Effect(d.from, to)
	}
	d.kind, d.to, d.line, note.at = moving, to, line, at
}

func (h *Handlers) drop(d *drag, note *tip) {
	ended := *d
	*d, *note = drag{}, tip{}
	if ended.kind == moving && ended.from != ended.to {
		h.OnMoved(ended.from, ended.to)
	}
}

// key reports whether a key has ended a drag or was taken by OnKey.
func (h *Handlers) key(name fyne.KeyName, d *drag, note *tip) bool {
	if d.kind == moving {
		if name == fyne.KeyEscape {
			*d, *note = drag{}, tip{}
		}
		return true
	}
	*note = tip{}
	return h.OnKey != nil && h.OnKey(name)
}

func frozenTip(at paint.Point) tip {
	return tip{[]string{"This job is frozen", "Unfreeze it to move it."}, at}
}

type focusable interface {
	fyne.CanvasObject
	fyne.Focusable
}

func focus(w focusable) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(w); c != nil {
		c.Focus(w)
	}
}
