package ganttview

import (
	"math"

	"fyne.io/fyne/v2"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
)

// Handlers let the owner of a View or List act on its jobs. Any may be nil.
type Handlers struct {
	// OnSelected is called when a job is clicked, or with NoJob for Escape.
	OnSelected func(job int)
	// OnMenu is called for a secondary click on a job, which is selected first.
	OnMenu func(absolute fyne.Position)
	// OnKey sees each key first, and returns whether it has dealt with it. A View
	// keeps Up and Down for itself while some machines are out of view.
	OnKey func(fyne.KeyName) bool
	// OnShortcut is given the shortcuts, such as copy, that reach the widget.
	OnShortcut func(fyne.Shortcut)
	// OnDropped lets jobs be dragged from one position in the order to another.
	// The two are equal if the drag was given up. The widget changes nothing itself.
	OnDropped func(from, to int)
	// OnCarried is called as a dragged job comes over each position, so that the
	// owner can show the effect with [View.Try] and [List.Try].
	OnCarried func(from, to int)
}

type dragKind int

const (
	idle    dragKind = iota // no button is down, or Escape has ended the drag
	panning                 // the chart or a scroll bar is held
	holding                 // a job is held, and the pointer has hardly moved
	moving
	refused // a frozen job is being pulled at
)

type drag struct {
	kind     dragKind
	last     paint.Point
	gear     paint.Point // that of the scroll bar that is held, if one is
	grabbed  gantt.Hit
	from, to int
}

// carries reports whether a job is being moved, with the pointer now at a point.
func (d *drag) carries(at paint.Point) bool {
	const slip = 4 // points that a click may wander
	return d.kind >= moving || d.kind == holding && math.Hypot(at.X-d.last.X, at.Y-d.last.Y) > slip
}

func (h *Handlers) selectedJob(job int) {
	if h.OnSelected != nil {
		h.OnSelected(job)
	}
}

// hold puts the dragged job over a position, and tells the owner once of each.
func (h *Handlers) hold(d *drag, to int) {
	if to == d.to && d.kind == moving {
		return
	}
	if d.kind, d.to = moving, to; h.OnCarried != nil {
		h.OnCarried(d.from, to)
	}
}

func (h *Handlers) drop(d *drag, note *tip) {
	ended := *d
	*d, *note = drag{}, tip{}
	if ended.kind == moving {
		h.OnDropped(ended.from, ended.to)
	}
}

// giveUp ends a drag with the job back in its place.
func (h *Handlers) giveUp(d *drag, note *tip) {
	d.to = d.from
	h.drop(d, note)
}

// key reports whether a key was taken by a drag, which Escape gives up, or by OnKey.
func (h *Handlers) key(name fyne.KeyName, d *drag, note *tip) bool {
	if d.kind == moving {
		if name == fyne.KeyEscape {
			h.giveUp(d, note)
		}
		return true
	}
	*note = tip{}
	return h.OnKey != nil && h.OnKey(name)
}

func (h *Handlers) shortcut(s fyne.Shortcut, d drag) {
	if h.OnShortcut != nil && d.kind != moving {
		h.OnShortcut(s)
	}
}

func frozenTip(at paint.Point) tip {
	return tip{lines: []string{"This job is frozen", "Unfreeze it to move it."}, at: at}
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
