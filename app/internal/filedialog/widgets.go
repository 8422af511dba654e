package filedialog

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/text/display"
)

// nameEntry offers each key to the dialog first, so that the list can be
// worked without leaving the field.
type nameEntry struct {
	widget.Entry
	onKey func(fyne.KeyName) (taken bool)
}

func newNameEntry(onKey func(fyne.KeyName) bool) *nameEntry {
	e := &nameEntry{onKey: onKey}
	e.ExtendBaseWidget(e)
	return e
}

func (e *nameEntry) TypedKey(event *fyne.KeyEvent) {
	if !e.onKey(event.Name) {
		e.Entry.TypedKey(event)
	}
}

// row is a file or folder in the list.
type row struct {
	widget.BaseWidget
	icon           *widget.Icon
	label, changed *widget.Label
	index          int
	entry          entry
	lastTap        time.Time
	openable       bool // the last single click was on a file
	onTapped       func(index int)
	onOpened       func()
}

func newRow(onTapped func(int), onOpened func()) *row {
	r := &row{icon: widget.NewIcon(nil), onTapped: onTapped, onOpened: onOpened}
	r.label = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	r.changed = widget.NewLabel("")
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, r.icon, r.changed, r.label))
}

func (r *row) show(index int, e entry) {
	r.index, r.entry = index, e
	r.label.Text, r.changed.Text, r.icon.Resource = e.name, "", theme.FolderIcon()
	if !e.isFolder {
		r.changed.Text, r.icon.Resource = display.Moment(e.changed), theme.FileIcon()
	}
	r.Refresh()
}

// Tapped tells a double click by the clock, because Fyne delays the single
// clicks of a DoubleTappable. The first click has already opened a folder.
func (r *row) Tapped(*fyne.PointEvent) {
	double := time.Since(r.lastTap) < fyne.CurrentApp().Driver().DoubleTapDelay()
	r.lastTap = time.Now()
	switch {
	case !double:
		r.openable = !r.entry.isFolder
		r.onTapped(r.index)
	case r.openable:
		r.onOpened()
	}
}
