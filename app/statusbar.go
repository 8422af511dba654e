package app

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

type statusBar struct {
	window        *window
	size, message *widget.Label
	run           *widget.Label
	progress      *widget.ProgressBar
	running       *fyne.Container
	content       *fyne.Container
}

func newStatusBar(w *window) *statusBar {
	b := &statusBar{window: w, size: widget.NewLabel(""), run: widget.NewLabel(""), progress: widget.NewProgressBar()}
	b.message = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	b.progress.TextFormatter = func() string {
		status := w.Session.Status()
		return fmt.Sprintf("%d of %d done", status.Done, status.Total)
	}
	b.running = container.NewHBox(b.run, container.NewGridWrap(fyne.NewSize(200, b.size.MinSize().Height), b.progress))
	b.running.Hide()
	b.content = container.NewBorder(widget.NewSeparator(), nil, b.size, b.running, b.message)
	w.Session.Subscribe(session.Data|session.Setup, b.showData)
	w.Session.Subscribe(session.Solving, b.showRun)
	return b
}

// notify shows text until the data next changes.
func (b *statusBar) notify(text string) { b.say(text, widget.MediumImportance) }

func (b *statusBar) say(text string, importance widget.Importance) {
	if b.message.Text != text {
		b.message.Importance = importance
		b.message.SetText(text)
	}
}

func (b *statusBar) showData() {
	s := b.window.Session
	d, faults := s.Draft(), s.Faults()
	jobs := len(slices.DeleteFunc(slices.Clone(d.Jobs), func(j draft.Job) bool { return j.Blank() }))
	text := describeSize(d, jobs)
	if in := s.Instance(); in != nil && in.NumJobs() < jobs {
		text = fmt.Sprintf("%s; %s left out", describeSize(d, in.NumJobs()), display.Count(jobs-in.NumJobs(), "order"))
	}
	if text != b.size.Text {
		b.size.SetText(text)
		b.content.Refresh()
	}
	switch {
	case jobs == 0:
		b.notify("Type each job's time on each machine, or paste them from a spreadsheet.")
	case len(faults) == 1:
		b.say(host.Sentence(faults[0].Error()), widget.DangerImportance)
	case len(faults) > 1:
		b.say(fmt.Sprintf("%d things to mend. %s", len(faults), host.Sentence(faults[0].Error())), widget.DangerImportance)
	case len(s.Settings().Methods) == 0:
		b.say("Tick a method to solve with. Best is the usual choice.", widget.WarningImportance)
	default:
		b.notify("")
	}
}

func describeSize(d draft.Draft, jobs int) string {
	size := display.Size(jobs, len(d.Line()), d.Unit)
	switch d.Shop {
	case engine.Blocking:
		return fmt.Sprintf("%s, no room between machines", size)
	case engine.NoWait:
		return fmt.Sprintf("%s, no pause between machines", size)
	default:
		return size
	}
}

func (b *statusBar) showRun() {
	status := b.window.Session.Status()
	b.run.Text = ""
	if len(status.Trace) > 0 {
		in, best := status.Instance, status.Trace[len(status.Trace)-1].Best
		goal := display.FigureOf(in.Objective())
		b.run.Text = fmt.Sprintf("%s so far: %s", goal.Name, goal.Amount(in, best))
	}
	if !status.Running {
		b.showEnd(status)
	}
	b.progress.Value, b.running.Hidden = status.Fraction, !status.Running
	b.content.Refresh()
}

func (b *statusBar) showEnd(status session.Status) {
	plan, ok := b.window.Session.Selected()
	switch left := status.Total - status.Done; {
	case status.Aside != "":
		b.notify(fmt.Sprintf("You made changes during the search, so its result stands beside them as %q.", status.Aside))
	case status.Stopped && left > 0:
		b.notify(fmt.Sprintf("Stopped, and the best so far kept. %s had not started.", display.Count(left, "method")))
	case status.Stopped:
		b.notify("Stopped, and the best so far kept.")
	case ok && status.Done > 0 && plan.Schedule.LateJobs > 0 && !putsDueDatesFirst(plan.Schedule.Instance):
		b.notify(fmt.Sprintf("%s late. To put due dates first, solve with the goal %q.",
			display.Count(plan.Schedule.LateJobs, "job"), display.Goal(engine.Tardiness)))
	case ok && status.Done > 0 && plan.Schedule.LateJobs > 0 && queuesBehindTheFloor(plan.Schedule.Instance):
		b.notify(`No job can pass those that are under way. To let it, tick "Jobs may overtake" on the Line tab.`)
	}
}

// queuesBehindTheFloor reports whether a rush order has to wait for every job that has begun.
func queuesBehindTheFloor(in *engine.Instance) bool {
	_, replanned := in.Now()
	return replanned && !in.Overtaking() && in.NumMachines() > 1
}

func putsDueDatesFirst(in *engine.Instance) bool {
	return in.Objective() == engine.Tardiness || in.Objective() == engine.LateJobs
}
