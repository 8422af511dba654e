package editor

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/sketch"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// Line is the tab with a sketch of the line. Under the sketch stand the rules of
// the whole line or, after a click on a machine, those of that machine.
type Line struct {
	host    *host.Host
	speller *speller
	sketch  *sketch.Sketch
	machine *machineForm

	rules       *rulesForm
	calendar    *calendarForm
	ready       *readyTimes
	changeovers *changeovers
	downtime    *downtimeTable
	articles    *articleTable
	tables      *container.AppTabs
	whole       *container.Scroll // the rules of the whole line

	content *fyne.Container
	shown   bool
	narrow  bool           // there is no room for two columns
	typedIn fyne.Focusable // the table or field that last had the keyboard
}

// The tables, in the order of their tabs.
const (
	changeoverTab = iota
	downtimeTab
	articleTab
)

// NewLine returns the tab, which follows the host's session from then on.
func NewLine(h *host.Host) *Line {
	l := &Line{host: h, speller: newSpeller(h), sketch: sketch.New()}
	l.machine, l.rules, l.calendar, l.ready = newMachineForm(l), newRulesForm(l), newCalendarForm(l), newReadyTimes(l)
	l.changeovers, l.downtime, l.articles = newChangeovers(l), newDowntimeTable(l), newArticleTable(l)
	l.sketch.OnSelected, l.sketch.OnAdd, l.sketch.Menu = l.machine.open, l.machine.addBeside, l.machine.items
	l.tables = container.NewAppTabs(
		container.NewTabItem("Changeovers", l.changeovers.content),
		container.NewTabItem("Downtime", l.downtime.body),
		container.NewTabItem("Articles", l.articles.content))
	l.tables.OnUnselected = func(*container.TabItem) {
		l.Commit()
		l.focus(l.sketch)
	}
	forms := container.NewVBox(l.rules.content, l.calendar.content, l.ready.content)
	l.whole = l.pair(container.NewPadded(forms), l.tables)
	l.content = container.New(sketchAbove{l},
		l.sketch.Scroll, widget.NewSeparator(), container.NewStack(l.whole, l.machine.content))

	h.Session.Subscribe(session.Opened, func() {
		l.ready.wanted, l.changeovers.wanted, l.articles.setups, l.machine.shown = false, false, false, false
		l.tables.SelectIndex(changeoverTab)
	})
	h.Session.Subscribe(session.Data, func() {
		if l.shown {
			l.load()
		}
	})
	l.load()
	return l
}

// newField returns a field of this tab. change writes its text, which has been trimmed.
func (l *Line) newField(label, placeholder, undo string, change func(*draft.Draft, *written, string)) *textField {
	f := newTextField(l.host, label, placeholder, func(text string) {
		before := l.host.Session.Revision()
		l.speller.edit(undo, grid.Typing, func(d *draft.Draft, cells *written) { change(d, cells, text) })
		if l.host.Session.Revision() == before {
			l.load() // The text was respelt to what the document held already.
		}
	})
	f.onFocus = func() {
		if l.typedIn != f { // It is not just coming back from another window.
			f.TypedShortcut(&fyne.ShortcutSelectAll{})
		}
		l.typedIn = f
		l.machine.explain(f)
	}
	return f
}

// Content returns what the tab shows.
func (l *Line) Content() fyne.CanvasObject { return l.content }

// Show brings the tab up to date, and gives it the keyboard.
func (l *Line) Show() {
	l.shown = true
	l.load()
	l.focus(l.sketch)
}

func (l *Line) focus(target fyne.Focusable) {
	if l.shown {
		l.host.Window.Canvas().Focus(target)
		l.typedIn = target
	}
}

// Refocus gives back the keyboard that a click on the menu bar took away.
func (l *Line) Refocus() { l.focus(l.typedIn) }

// Hide keeps what is being typed, and gives up the keyboard.
func (l *Line) Hide() {
	l.Commit()
	l.shown = false
	l.host.Window.Canvas().Unfocus()
}

// Commit keeps what is being typed.
func (l *Line) Commit() {
	for _, fields := range []map[draft.Field]*textField{l.calendar.fields, l.machine.fields} {
		for _, field := range fields {
			field.commit()
		}
	}
	for _, t := range []*table{l.ready.table, l.changeovers.table, l.downtime.table, l.articles.table} {
		t.grid.Commit()
	}
	l.machine.downtime.grid.Commit()
}

var (
	machineFields = []draft.Field{
		draft.MachineName, draft.Stage, draft.Count, draft.Per, draft.Setup, draft.Wait, draft.Transfer,
		draft.OwnShifts, draft.Unattended, draft.Ready,
	}
	calendarFields = []draft.Field{draft.Start, draft.Shifts, draft.Holidays}
	downtimeFields = []draft.Field{draft.DowntimeMachine, draft.DowntimeFrom, draft.DowntimeTo}
	articleFields  = []draft.Field{draft.ArticleName, draft.ArticleTime, draft.ArticleSetup}
	lineFields     = slices.Concat(machineFields, calendarFields, downtimeFields, articleFields,
		[]draft.Field{draft.ChangeoverTime, draft.ChangeoverStart})
)

// OnLine reports whether a fault is mended on the Line tab. A machine's name is
// there too, but is quicker to mend above its times.
func OnLine(f draft.Fault) bool {
	return f.Field != draft.MachineName && slices.Contains(lineFields, f.Field)
}

// Reveal moves to the place of a fault, if it has one here.
func (l *Line) Reveal(f draft.Fault) {
	if !slices.Contains(lineFields, f.Field) {
		return
	}
	if slices.Contains(machineFields, f.Field) {
		l.machine.reveal(f)
		return
	}
	l.machine.open(-1)
	switch {
	case f.Field == draft.ChangeoverStart:
		l.focus(l.rules.changeoverStart.list)
	case f.Field == draft.ChangeoverTime:
		l.tables.SelectIndex(changeoverTab)
		l.changeovers.reveal(f)
	case slices.Contains(downtimeFields, f.Field):
		l.tables.SelectIndex(downtimeTab)
		l.downtime.reveal(f)
	case slices.Contains(articleFields, f.Field):
		l.tables.SelectIndex(articleTab)
		l.articles.reveal(f)
	default:
		l.focus(l.calendar.fields[f.Field])
		l.scrollTo(l.calendar.fields[f.Field].row)
	}
}

// edit is one step of undo.
func (l *Line) edit(name string, change func(*draft.Draft)) {
	l.Commit()
	l.speller.edit(name, grid.Typing, func(d *draft.Draft, _ *written) { change(d) })
}

func (l *Line) load() {
	d, faults := l.host.Session.Draft(), l.host.Session.Faults()
	notices := d.Notices()
	l.machine.load(d, faults)
	l.sketch.Set(sketchOf(d, faults), l.machine.index(d))
	l.rules.load(d, faults)
	l.calendar.load(d, faults, l.host.Session.Instance())
	l.ready.load(d, faults)
	l.changeovers.load(d, faults, notices)
	l.downtime.load(d, faults)
	l.articles.load(d, faults, notices)
	for k, t := range []*table{l.changeovers.table, l.downtime.table, l.articles.table} {
		l.tables.Items[k].Icon = t.icon()
	}
	host.ShowIf(!l.machine.shown, l.whole)
	l.machine.content.Hidden = !l.machine.shown
	l.content.Refresh()
}
