package editor

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/io/draft"
)

// Line is the tab with the rules of the line. Each rule is one choice until it is used.
type Line struct {
	host        *host.Host
	shop        *choice[engine.Shop]
	zero        *choice[engine.Zero]
	calendar    *calendarForm
	ready       *readyTimes
	changeovers *changeovers
	content     *fyne.Container
	shown       bool
	typedIn     fyne.Focusable // the table or field that last had the keyboard
}

// NewLine returns the tab, which follows the host's session from then on.
func NewLine(h *host.Host) *Line {
	l := &Line{host: h, calendar: newCalendarForm(h)}
	l.ready, l.changeovers = newReadyTimes(h, l.load), newChangeovers(h, l.load)
	l.shop = newChoice("Buffers",
		[]engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait},
		[]string{"Unlimited: jobs can wait between machines", "Blocking: a job holds its machine until the next is free", "No-wait: a job must go straight on"},
		func(shop engine.Shop) { l.edit("Change buffers", func(d *draft.Draft) { d.Shop = shop }) })
	l.zero = newChoice("Zero times",
		[]engine.Zero{engine.Queue, engine.Bypass},
		[]string{"Queue: the job passes that machine in its turn", "Bypass: the job goes round that machine"},
		func(zero engine.Zero) { l.edit("Change meaning of zero", func(d *draft.Draft) { d.Zero = zero }) })
	l.content = container.NewGridWithColumns(2,
		container.NewVScroll(container.NewPadded(container.NewVBox(l.shop.content, l.zero.content, l.calendar.content, l.ready.content))),
		container.NewPadded(l.changeovers.content))
	l.followKeyboard()

	h.Session.Subscribe(session.Opened, func() { l.ready.wanted, l.changeovers.wanted = false, false })
	h.Session.Subscribe(session.Data, func() {
		if l.shown {
			l.load()
		}
	})
	l.load()
	return l
}

func (l *Line) followKeyboard() {
	l.ready.grid.OnSelected = func() { l.typedIn = l.ready.grid }
	l.changeovers.grid.OnSelected = func() {
		l.typedIn = l.changeovers.grid
		l.changeovers.explain()
	}
	for _, field := range l.calendar.fields {
		field.onFocus = func() {
			if l.typedIn != field { // and not on coming back from another window
				field.TypedShortcut(&fyne.ShortcutSelectAll{})
			}
			l.typedIn = field
		}
	}
}

// Content returns what the tab shows.
func (l *Line) Content() fyne.CanvasObject { return l.content }

// Show brings the tab up to date, and gives it the keyboard.
func (l *Line) Show() {
	l.shown, l.typedIn = true, l.shop.list
	l.load()
	l.Refocus()
}

// Refocus gives back the keyboard that a click on the menu bar took away.
func (l *Line) Refocus() { l.host.Window.Canvas().Focus(l.typedIn) }

// Hide keeps what is being typed, and gives up the keyboard.
func (l *Line) Hide() {
	l.Commit()
	l.shown = false
	l.host.Window.Canvas().Unfocus()
}

// Commit keeps what is being typed.
func (l *Line) Commit() {
	l.calendar.commit()
	l.ready.grid.Commit()
	l.changeovers.grid.Commit()
}

// Reveal moves to the place of a fault, if it has one here.
func (l *Line) Reveal(f draft.Fault) {
	switch f.Field {
	case draft.Ready:
		l.ready.reveal(f)
	case draft.ChangeoverTime:
		l.changeovers.reveal(f)
	case draft.Start, draft.Shifts, draft.Holidays:
		l.host.Window.Canvas().Focus(l.calendar.fields[f.Field])
	}
}

func (l *Line) edit(name string, change func(*draft.Draft)) {
	l.Commit()
	l.host.Session.Edit(name, change)
}

func (l *Line) load() {
	d, faults := l.host.Session.Draft(), l.host.Session.Faults()
	l.shop.set(cmp.Or(d.Shop, engine.Permutation))
	l.zero.set(cmp.Or(d.Zero, engine.Queue))
	host.ShowIf(d.Zero == engine.Bypass || hasZeros(d), l.zero.content)
	l.calendar.load(d, faults, l.host.Session.Instance())
	l.ready.load(d, faults)
	l.changeovers.load(d, faults)
	l.content.Refresh()
}

func hasZeros(d draft.Draft) bool {
	return slices.ContainsFunc(d.Jobs, func(job draft.Job) bool {
		return !job.Blank() && slices.ContainsFunc(job.Times, isZero)
	})
}

func isZero(text string) bool {
	time, err := draft.ParseTime(text, engine.Minutes)
	return err == nil && time == 0
}

// choice is a drop-down list whose lines stand for values.
type choice[T comparable] struct {
	values  []T
	list    *host.Select
	content *fyne.Container
}

func newChoice[T comparable](title string, values []T, labels []string, chosen func(T)) *choice[T] {
	list := host.NewSelect(labels, func(label string) { chosen(values[slices.Index(labels, label)]) })
	return &choice[T]{values, list, labelled(host.Heading(title), list)}
}

// set shows a value without reporting it as chosen.
func (c *choice[T]) set(value T) {
	c.list.Selected = ""
	if k := slices.Index(c.values, value); k >= 0 {
		c.list.Selected = c.list.Options[k]
	}
}
