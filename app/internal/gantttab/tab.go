// Package gantttab is the tab in which the planner reads the selected plan on
// a Gantt chart and adjusts its order.
package gantttab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/widgets/ganttview"
)

const (
	byMachine = "Lane per machine"
	byJob     = "Lane per job"
)

// Tab is the Gantt tab.
type Tab struct {
	host    *host.Host
	content *host.PlanView

	chart   *ganttview.View
	list    *ganttview.List
	summary *widget.Label
	search  *widget.Entry
	lanes   *widget.Select

	place, freeze, unfreeze, improve *widget.Button

	name     string
	schedule *engine.Schedule // of the selected plan; nil while there is none
	job      int              // selected, or NoJob
	carry    *carry           // a move by keyboard that has not been dropped yet
}

// New returns the tab, which follows the session's selected plan while it is on show.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, chart: ganttview.New(), list: ganttview.NewList(), job: ganttview.NoJob}
	handlers := ganttview.Handlers{OnSelected: t.onSelected, OnMenu: t.onMenu, OnKey: t.onKey, OnMoved: t.move, Effect: t.effect}
	t.chart.Handlers, t.list.Handlers = handlers, handlers
	split := container.NewHSplit(t.chart, t.list)
	split.Offset = 0.79
	t.content = host.NewPlanView(h, container.NewBorder(t.viewBar(), t.adjustBar(), nil, nil, split), t.refresh)
	h.Session.Subscribe(session.Solving, t.enable)
	h.Session.Subscribe(session.Opened, func() {
		t.search.SetText("")
		t.selectJob(ganttview.NoJob)
		t.chart.Fit()
	})
	return t
}

func (t *Tab) viewBar() fyne.CanvasObject {
	t.summary = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	t.search = &widget.Entry{PlaceHolder: "Find a job", OnChanged: func(string) { t.find(0) }, OnSubmitted: func(string) { t.find(1) }}
	t.search.Scroll = container.ScrollHorizontalOnly
	t.search.ExtendBaseWidget(t.search)
	t.lanes = widget.NewSelect([]string{byMachine, byJob}, func(choice string) {
		t.chart.SetByJob(choice == byJob)
		t.chart.Select(t.job)
	})
	t.lanes.Selected, t.lanes.PlaceHolder = byMachine, byMachine
	search := container.NewGridWrap(fyne.NewSize(130, t.search.MinSize().Height), t.search)
	tools := container.NewHBox(search, t.lanes, widget.NewCheck("Critical path", t.chart.SetCritical), host.ZoomButtons(t.chart))
	return container.NewBorder(nil, nil, nil, tools, t.summary)
}

func (t *Tab) adjustBar() fyne.CanvasObject {
	t.place = widget.NewButton("Move to its best place", t.onPlace)
	t.freeze = widget.NewButton("Freeze up to here", t.onFreeze)
	t.unfreeze = widget.NewButton("Unfreeze", func() { t.host.Fail("Cannot unfreeze", t.host.Session.Freeze(0)) })
	t.improve = widget.NewButton("Improve from here", func() { t.host.Fail("Cannot improve the plan", t.host.Session.Improve()) })
	return container.NewHBox(t.place, t.freeze, t.unfreeze, t.improve, layout.NewSpacer(),
		widget.NewButton("Type order…", t.onTypeOrder),
		widget.NewButtonWithIcon("Copy order", theme.ContentCopyIcon(), t.onCopyOrder))
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content.Content() }

// Show brings the tab up to date and gives the chart the keyboard.
func (t *Tab) Show() {
	if t.content.Show(); t.schedule != nil {
		t.host.Window.Canvas().Focus(t.chart)
	}
}

// Hide stops the tab from following the session.
func (t *Tab) Hide() { t.content.Hide() }

func (t *Tab) refresh() {
	plan, _ := t.host.Session.Selected()
	if plan.Schedule == t.schedule && t.carry == nil {
		return
	}
	t.name, t.schedule, t.carry = plan.Name, plan.Schedule, nil
	if t.schedule == nil || t.job >= len(t.schedule.Sequence) {
		t.job = ganttview.NoJob
	}
	t.draw(t.schedule)
	t.chart.SetFound(t.found())
}

// draw shows s, which is the selected plan or a move that is being tried on it.
func (t *Tab) draw(s *engine.Schedule) {
	t.list.SetSchedule(s)
	if s == nil {
		t.chart.SetPlans()
		return
	}
	t.chart.SetPlans(ganttview.Plan{Schedule: s})
	t.selectJob(t.job)
	goal := display.Figures(s.Instance)[0]
	text := fmt.Sprintf("%s: %s %s", t.name, strings.ToLower(goal.Name), goal.Value(s))
	t.summary.TextStyle.Bold = t.carry != nil
	switch {
	case t.carry != nil:
		text = fmt.Sprintf("At place %d: %s", t.carry.to+1, change(goal, t.schedule, s))
	case s.LateJobs > 0:
		text += ", " + display.Count(s.LateJobs, "late job")
	}
	t.summary.SetText(text)
}

func (t *Tab) position() int {
	if t.schedule == nil {
		return -1
	}
	return slices.Index(t.schedule.Sequence, t.job)
}

func (t *Tab) frozen() int { return len(t.schedule.Instance.Frozen()) }

// onSelected follows a click. The chart has marked the job if the click was
// there, and must then stay where it is.
func (t *Tab) onSelected(job int) {
	t.putBack()
	t.job = job
	if t.host.Window.Canvas().Focused() != t.chart {
		t.chart.Select(job)
	}
	t.list.Select(job)
	t.enable()
}

func (t *Tab) selectJob(job int) {
	t.job = job
	t.chart.Select(job)
	t.list.Select(job)
	t.enable()
}

func (t *Tab) enable() {
	if t.schedule == nil {
		return
	}
	settled := t.carry == nil
	host.Enable(settled && t.position() >= t.frozen(), t.place)
	host.Enable(settled && t.position() >= 0 && t.position()+1 != t.frozen(), t.freeze)
	host.Enable(settled && t.frozen() > 0, t.unfreeze)
	host.Enable(settled && !t.host.Session.Status().Running, t.improve)
}

// found returns the jobs whose name or family holds the search text, or nil without one.
func (t *Tab) found() map[int]bool {
	text := strings.ToLower(strings.TrimSpace(t.search.Text))
	if text == "" || t.schedule == nil {
		return nil
	}
	jobs := map[int]bool{}
	for _, j := range t.schedule.Sequence {
		if job := t.schedule.Instance.Job(j); strings.Contains(strings.ToLower(job.Name+"\n"+job.Family), text) {
			jobs[j] = true
		}
	}
	return jobs
}

// find marks the matches. With a step of 0 it selects the best, and with 1 the next.
func (t *Tab) find(step int) {
	t.putBack()
	jobs := t.found()
	if t.chart.SetFound(jobs); jobs == nil {
		return
	}
	matches := slices.DeleteFunc(slices.Clone(t.schedule.Sequence), func(j int) bool { return !jobs[j] })
	if len(matches) == 0 {
		t.host.Notify(fmt.Sprintf("No job or family has %q in its name.", t.search.Text))
		return
	}
	k := (slices.Index(matches, t.job) + 1) % len(matches)
	if step == 0 {
		k = max(0, slices.IndexFunc(matches, func(j int) bool {
			return strings.EqualFold(t.schedule.Instance.Job(j).Name, strings.TrimSpace(t.search.Text))
		}))
	}
	t.selectJob(matches[k])
	t.host.Notify(fmt.Sprintf("Match %d of %d. Enter goes to the next.", k+1, len(matches)))
}
