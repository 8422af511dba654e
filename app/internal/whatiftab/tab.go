// Package whatiftab is the tab that asks two questions of the open plan: which
// other plans are as good in another way, and which change to the line would help.
package whatiftab

import (
	"context"
	"reflect"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/io/draft"
)

// Tab is the tab. Its searches go on while another is on show.
type Tab struct {
	*host.PlanView
	// OnOpened is called when the planner has opened a plan, which is then selected.
	OnOpened func()

	alternatives *alternatives
	changes      *changes
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{OnOpened: func() {}}
	t.alternatives = newAlternatives(h, func() { t.OnOpened() })
	t.changes = newChanges(h)
	body := container.NewHSplit(t.alternatives.content, t.changes.content)
	t.PlanView = host.NewPlanView(h, body, t.alternatives.showChosen)
	return t
}

// Show gives the tab the keyboard.
func (t *Tab) Show() {
	t.PlanView.Show()
	if t.alternatives.host.Session.Instance() != nil {
		t.alternatives.host.Window.Canvas().Focus(t.alternatives.ask)
	}
}

// ShowAlternatives starts the search for alternatives, unless it is under way.
func (t *Tab) ShowAlternatives() { t.alternatives.start() }

// FindHelp starts trying changes to the line, unless that is under way.
func (t *Tab) FindHelp() { t.changes.start() }

// Stop ends both searches.
func (t *Tab) Stop() {
	t.alternatives.cancel()
	t.changes.cancel()
}

// Running reports whether either search is under way.
func (t *Tab) Running() bool { return t.alternatives.running() || t.changes.running() }

// question is the frame of one half of the tab: the button that asks, the
// progress with Stop, and a line about the answer. An answer holds only for the
// data that it was asked about.
type question struct {
	host      *host.Host
	ask, stop *widget.Button
	progress  *widget.ProgressBar
	note      *widget.Label
	content   *fyne.Container

	about  string        // the note while there is no answer
	holds  []draft.Draft // the data that the answer holds for
	forget func()        // takes the answer away
	cancel context.CancelFunc
	serial int // tells the posts of an abandoned search from those of the present one
}

func newQuestion(h *host.Host, label, about string, answer fyne.CanvasObject, start, forget func()) *question {
	q := &question{host: h, about: about, forget: forget, cancel: func() {}, progress: widget.NewProgressBar()}
	q.ask = widget.NewButtonWithIcon(label, theme.MediaPlayIcon(), start)
	q.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), func() { q.cancel() })
	q.note = &widget.Label{Text: about, Wrapping: fyne.TextWrapWord}
	bar := container.NewBorder(nil, nil, container.NewHBox(q.ask, q.stop), nil, q.progress)
	q.content = host.Stacked(container.NewVBox(bar, q.note), answer, nil)
	q.setRunning(false)
	h.Session.Subscribe(session.Data, q.onData)
	return q
}

func (q *question) running() bool { return q.stop.Visible() }

func (q *question) setRunning(running bool) {
	q.stop.Hidden, q.progress.Hidden, q.progress.Value = !running, !running, 0
	c := q.host.Window.Canvas()
	hadKeyboard := c.Focused() == q.ask || c.Focused() == q.stop
	host.Enable(!running, q.ask)
	q.content.Refresh()
	switch {
	case hadKeyboard && running:
		c.Focus(q.stop)
	case hadKeyboard:
		c.Focus(q.ask)
	}
}

func (q *question) say(text string) {
	q.note.SetText(text)
	q.content.Refresh()
}

func (q *question) onData() {
	for _, d := range q.holds {
		if reflect.DeepEqual(d, q.host.Session.Draft()) {
			return
		}
	}
	if q.holds != nil {
		q.cancel()
		q.serial++
		q.holds = nil
		q.forget()
		q.setRunning(false)
		q.say(q.about)
	}
}

// search runs work in the background, and then the function that it returns
// unless the data has changed. work may report its share done from any goroutine.
func (q *question) search(doing string, work func(ctx context.Context, progress func(share float64)) func()) {
	if q.running() || q.host.Session.Instance() == nil {
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	q.serial++
	serial := q.serial
	q.cancel, q.holds = cancel, []draft.Draft{q.host.Session.Draft()}
	q.forget()
	q.setRunning(true)
	q.say(doing)
	present := func(f func()) {
		q.host.Post(func() {
			if q.serial == serial {
				f()
			}
		})
	}
	q.host.Go(func() func() {
		defer cancel()
		defer present(func() { q.setRunning(false) }) // after a panic too
		present(work(ctx, func(share float64) { present(func() { q.progress.SetValue(share) }) }))
		return nil
	})
}
