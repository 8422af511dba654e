package editor

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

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
}

// NewLine returns the tab, which follows the host's session from then on.
func NewLine(h *host.Host) *Line {
	l := &Line{host: h, calendar: newCalendarForm(h)}
	l.ready, l.changeovers = newReadyTimes(h, l.load), newChangeovers(h, l.load)
	l.shop = newChoice("Between two machines, a job",
		[]engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait},
		[]string{"can wait (unlimited buffers)", "holds its machine until the next is free (blocking)", "must go straight on (no-wait)"},
		func(shop engine.Shop) { l.edit("Change buffers", func(d *draft.Draft) { d.Shop = shop }) })
	l.zero = newChoice("A job with no time on a machine",
		[]engine.Zero{engine.Queue, engine.Bypass},
		[]string{"still passes it in its turn (queue)", "goes round it (bypass)"},
		func(zero engine.Zero) { l.edit("Change meaning of zero", func(d *draft.Draft) { d.Zero = zero }) })
	l.content = container.NewGridWithColumns(2,
		container.NewVScroll(container.NewPadded(container.NewVBox(l.shop.content, l.zero.content, l.calendar.content))),
		container.NewPadded(container.NewBorder(l.ready.content, nil, nil, nil, l.changeovers.content)))

	h.Session.Subscribe(session.Opened, func() { l.ready.wanted, l.changeovers.wanted = false, false })
	h.Session.Subscribe(session.Data, func() {
		if l.shown {
			l.load()
		}
	})
	l.load()
	return l
}

// Content returns what the tab shows.
func (l *Line) Content() fyne.CanvasObject { return l.content }

// Show brings the tab up to date.
func (l *Line) Show() {
	l.shown = true
	l.load()
}

// Hide keeps what is being typed.
func (l *Line) Hide() {
	l.Commit()
	l.shown = false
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
	setVisible(l.zero.content, d.Zero == engine.Bypass || hasZeros(d))
	l.calendar.load(d, faults)
	l.ready.load(d, faults)
	l.changeovers.load(d, faults)
	l.content.Refresh()
}

func hasZeros(d draft.Draft) bool {
	return slices.ContainsFunc(d.Jobs, func(job draft.Job) bool {
		return !job.Blank() && slices.ContainsFunc(job.Times, func(text string) bool {
			time, err := draft.ParseTime(text, d.Unit)
			return err == nil && time == 0
		})
	})
}

// choice is a heading over radio buttons that stand for values.
type choice[T comparable] struct {
	values  []T
	radio   *widget.RadioGroup
	content *fyne.Container
}

func newChoice[T comparable](title string, values []T, labels []string, chosen func(T)) *choice[T] {
	radio := widget.NewRadioGroup(labels, func(label string) { chosen(values[slices.Index(labels, label)]) })
	radio.Required = true
	return &choice[T]{values, radio, container.NewVBox(heading(title), radio)}
}

// set shows a value without reporting it as chosen.
func (c *choice[T]) set(value T) {
	c.radio.Selected = ""
	if k := slices.Index(c.values, value); k >= 0 {
		c.radio.Selected = c.radio.Options[k]
	}
}

func heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}
