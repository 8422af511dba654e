package ganttview

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/engine"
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
	// keeps Up and Down for itself while some machines are out of view and no
	// operation is singled out.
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
	idle    dragKind = iota // no button is down, or the drag was given up
	panning                 // the chart or a scroll bar is held
	holding                 // a job is held, and the pointer has hardly moved
	moving
	refused // a job that cannot move is being pulled at
)

// slot is where something is held: a position in the order, or a place in the list of a machine.
type slot struct{ machine, place int }

type drag struct {
	kind dragKind
	last paint.Point
	gear paint.Point // that of the scroll bar that is held, if one is

	grabbed          gantt.Hit
	from, to         slot
	refusal          []string // why what is held cannot move, if so
	carried, dropped func(from, to slot)
}

// holdJob returns the drag that begins with a press on a job. machine is that of the bar, if one was pressed.
func (h *Handlers) holdJob(s *engine.Schedule, job, machine int, at paint.Point) drag {
	tell := func(handler func(from, to int)) func(from, to slot) {
		return func(from, to slot) {
			if handler != nil {
				handler(from.place, to.place)
			}
		}
	}
	if s.Instance.Overtaking() {
		machine = NoMachine
	}
	from := slot{NoMachine, s.Position(job)}
	return drag{
		kind: holding, last: at, from: from, to: from, refusal: gantt.Immovable(s, job, machine),
		carried: tell(h.OnCarried), dropped: tell(h.OnDropped),
	}
}

// holdOperation is like holdJob for one operation.
func (v *View) holdOperation(s *engine.Schedule, job, machine int, at paint.Point) drag {
	from := slot{machine, slices.Index(s.Lists[machine], job)}
	carried, dropped := v.OnOperationCarried, v.OnOperationDropped
	return drag{
		kind: holding, last: at, from: from, to: from, refusal: gantt.Immovable(s, job, machine),
		carried: func(_, to slot) {
			if carried != nil {
				carried(Move{job, machine, to.machine, to.place})
			}
		},
		dropped: func(from, to slot) { dropped(Move{job, machine, to.machine, to.place}, from != to) },
	}
}

// carries reports whether a job is being moved, with the pointer now at a
// point. If the job cannot move, the note says why.
func (d *drag) carries(at paint.Point, note *tip) bool {
	const slip = 4 // points that a click may wander
	pulled := d.kind >= moving || d.kind == holding && math.Hypot(at.X-d.last.X, at.Y-d.last.Y) > slip
	if pulled && d.refusal != nil {
		d.kind, *note = refused, tip{lines: d.refusal, at: at}
		return false
	}
	return pulled
}

// hold puts what is dragged over a slot, and tells the owner once of each.
func (d *drag) hold(to slot) {
	if to != d.to || d.kind != moving {
		d.kind, d.to = moving, to
		d.carried(d.from, to)
	}
}

func (d *drag) drop(note *tip) {
	ended := *d
	*d, *note = drag{}, tip{}
	if ended.kind == moving {
		ended.dropped(ended.from, ended.to)
	}
}

// giveUp ends a drag with the job back in its place.
func (d *drag) giveUp(note *tip) {
	d.to = d.from
	d.drop(note)
}

func (h *Handlers) selectedJob(job int) {
	if h.OnSelected != nil {
		h.OnSelected(job)
	}
}

// key reports whether a key was taken by a drag, which Escape gives up, or by OnKey.
func (h *Handlers) key(name fyne.KeyName, d *drag, note *tip) bool {
	if d.kind == moving {
		if name == fyne.KeyEscape {
			d.giveUp(note)
		}
		return true
	}
	if d.kind != panning { // the key may change what the pointer holds
		*d = drag{}
	}
	*note = tip{}
	return h.OnKey != nil && h.OnKey(name)
}

func (h *Handlers) shortcut(s fyne.Shortcut, d drag) {
	if h.OnShortcut != nil && d.kind != moving {
		h.OnShortcut(s)
	}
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
