// Package sketch draws a line as a planner would: its stages from left to right,
// the machines of each one above the other, and what happens between them.
package sketch

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

var (
	_ fyne.Focusable         = (*Sketch)(nil)
	_ fyne.Tappable          = (*Sketch)(nil)
	_ fyne.SecondaryTappable = (*Sketch)(nil)
	_ desktop.Hoverable      = (*Sketch)(nil)
	_ desktop.Cursorable     = (*Sketch)(nil)
)

// Stage is a step of the line.
type Stage struct {
	Title    string // empty for a single machine
	Machines []Machine
	After    []string // a few short lines on the way to the next stage, such as a wait
	Full     bool     // no machine can be added
}

// Machine is a box of the sketch.
type Machine struct {
	Name   string
	Note   string // what sets it apart, in a few words
	Faulty bool
}

// Sketch is the drawing. Machines are counted through all the stages, from 0.
type Sketch struct {
	widget.BaseWidget

	// Scroll holds the sketch, and is what goes into a window.
	Scroll *container.Scroll
	// OnSelected asks for a machine to be selected, or with -1 for none.
	OnSelected func(machine int)
	// OnAdd asks for another machine like this one.
	OnAdd func(machine int)
	// Menu returns what can be done with the selected machine.
	Menu func() []*fyne.MenuItem

	layout   layout
	selected int
	hovered  target
	focused  bool
}

// New returns an empty sketch.
func New() *Sketch {
	s := &Sketch{selected: -1, hovered: nothing}
	s.ExtendBaseWidget(s)
	s.Scroll = container.NewScroll(s)
	return s
}

// Set draws the stages with one machine selected, or with -1 none.
func (s *Sketch) Set(stages []Stage, selected int) {
	moved := selected != s.selected
	s.layout, s.selected = arrange(stages), selected
	s.Refresh()
	s.Scroll.Refresh()
	if moved && selected >= 0 {
		s.reveal(s.layout.cards[selected].box)
	}
}

func (s *Sketch) reveal(b box) {
	view, offset := s.Scroll.Size(), s.Scroll.Offset
	offset.X = max(0, min(max(offset.X, b.x+b.width+margin-view.Width), b.x-margin))
	offset.Y = max(0, min(max(offset.Y, b.y+b.height+margin-view.Height), b.y-margin-smallLine()))
	s.Scroll.ScrollToOffset(offset)
}

// MinSize implements fyne.Widget.
func (s *Sketch) MinSize() fyne.Size { return s.layout.size }

// Tapped selects a machine or adds one. A second click, or one beside the machines, selects none.
func (s *Sketch) Tapped(e *fyne.PointEvent) {
	switch t := s.layout.at(e.Position); {
	case t.add:
		s.OnAdd(t.machine)
	case t.machine == s.selected:
		s.OnSelected(-1)
	default:
		s.OnSelected(t.machine)
	}
}

// TappedSecondary shows the menu of a machine.
func (s *Sketch) TappedSecondary(e *fyne.PointEvent) {
	if t := s.layout.at(e.Position); t.machine >= 0 {
		s.OnSelected(t.machine)
		s.showMenu(e.Position)
	}
}

func (s *Sketch) showMenu(at fyne.Position) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(s); c != nil {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", s.Menu()...), c, at, s)
	}
}

// MouseIn implements desktop.Hoverable.
func (s *Sketch) MouseIn(e *desktop.MouseEvent) { s.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (s *Sketch) MouseMoved(e *desktop.MouseEvent) { s.hover(s.layout.at(e.Position)) }

// MouseOut implements desktop.Hoverable.
func (s *Sketch) MouseOut() { s.hover(nothing) }

func (s *Sketch) hover(t target) {
	if t != s.hovered {
		s.hovered = t
		s.Refresh()
	}
}

// Cursor implements desktop.Cursorable.
func (s *Sketch) Cursor() desktop.Cursor {
	if s.hovered == nothing {
		return desktop.DefaultCursor
	}
	return desktop.PointerCursor
}

// FocusGained implements fyne.Focusable.
func (s *Sketch) FocusGained() {
	s.focused = true
	s.Refresh()
}

// FocusLost implements fyne.Focusable.
func (s *Sketch) FocusLost() {
	s.focused = false
	s.Refresh()
}

// TypedRune adds a machine beside the selected one on a plus.
func (s *Sketch) TypedRune(r rune) {
	if r == '+' && s.selected >= 0 {
		s.OnAdd(s.selected)
	}
}

// TypedKey steps from machine to machine on the arrows, and selects none on Escape.
func (s *Sketch) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyLeft, fyne.KeyRight, fyne.KeyUp, fyne.KeyDown:
		s.OnSelected(s.layout.neighbour(s.selected, e.Name))
	case fyne.KeyEscape:
		s.OnSelected(-1)
	case desktop.KeyMenu, fyne.KeyF10:
		if s.selected >= 0 {
			b := s.layout.cards[s.selected].box
			s.showMenu(fyne.NewPos(b.x, b.y+b.height))
		}
	}
}
