package ganttview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"flowshop/internal/draw/paint"
	"flowshop/widgets/internal/surface"
)

// pick selects the job at a point, and reports whether there is one.
func (l *List) pick(at paint.Point) bool {
	position := l.positionAt(at.Y)
	if at.Y < listRow || position >= len(l.order()) {
		return false
	}
	job := l.order()[position]
	l.Select(job)
	l.selectedJob(job)
	return l.selected == job
}

// MouseDown takes the focus, and takes hold of a job or the scroll bar.
func (l *List) MouseDown(e *desktop.MouseEvent) {
	at, pointedAt := surface.Point(e.Position), l.schedule // OnSelected may set another
	focus(l)
	l.drag.giveUp(&l.tip)
	if bar, needed := l.scrollBar(); needed && bar.track.Contains(at) {
		l.scrollBy(-bar.jump(at).Y)
		l.drag = drag{kind: panning, last: at, gear: bar.gear}
		l.Refresh()
		return
	}
	picked := l.pick(at)
	if picked && l.OnDropped != nil && l.schedule == pointedAt && e.Button != desktop.MouseButtonSecondary {
		l.drag = l.holdJob(l.schedule, l.selected, NoMachine, at)
	}
}

// MouseUp implements desktop.Mouseable.
func (l *List) MouseUp(*desktop.MouseEvent) {}

// TappedSecondary implements fyne.SecondaryTappable.
func (l *List) TappedSecondary(e *fyne.PointEvent) {
	picked := l.pick(surface.Point(e.Position))
	if picked && l.OnMenu != nil {
		l.OnMenu(e.AbsolutePosition)
	}
}

// Dragged moves the job that is held, or scrolls.
func (l *List) Dragged(e *fyne.DragEvent) {
	at, d := surface.Point(e.Position), &l.drag
	switch {
	case d.kind == panning:
		l.scrollBy(-(at.Y - d.last.Y) * d.gear.Y)
		d.last = at
	case d.carries(at, &l.tip):
		y := max(listRow, min(at.Y, float64(l.Size().Height)-1))
		l.scrollBy(at.Y - y) // past an edge, the list follows the pointer
		d.hold(slot{NoMachine, max(l.fixed, min(l.positionAt(y), len(l.order())-1))})
	}
	l.Refresh()
}

// DragEnd drops the job that is held.
func (l *List) DragEnd() {
	l.drag.drop(&l.tip)
	l.Refresh()
}

// Scrolled implements fyne.Scrollable.
func (l *List) Scrolled(e *fyne.ScrollEvent) {
	l.scrollBy(-2 * float64(e.Scrolled.DY))
	l.Refresh()
}

// FocusGained implements fyne.Focusable.
func (l *List) FocusGained() { l.focused = true; l.Refresh() }

// FocusLost implements fyne.Focusable.
func (l *List) FocusLost() { l.focused = false; l.Refresh() }

// TypedRune implements fyne.Focusable.
func (l *List) TypedRune(rune) {}

// TypedShortcut implements fyne.Shortcutable.
func (l *List) TypedShortcut(s fyne.Shortcut) { l.shortcut(s, l.drag) }

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(e *fyne.KeyEvent) {
	l.key(e.Name, &l.drag, &l.tip)
	l.Refresh()
}
