// Package gantttab is the tab in which the planner reads the selected plan on
// a Gantt chart and adjusts its order.
package gantttab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/text/display"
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

	chart    *ganttview.View
	list     *ganttview.List
	summary  *widget.Label
	search   *host.Entry
	lanes    *host.Select
	critical *widget.Check

	place, freeze, unfreeze, improve *widget.Button

	name     string
	optimal  bool
	schedule *engine.Schedule // of the selected plan; nil while there is none
	job      int              // selected, or NoJob
	carry    *carry           // a move that has not been dropped yet
}

// New returns the tab, which follows the session's selected plan while it is on show.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, chart: ganttview.New(), list: ganttview.NewList(), job: ganttview.NoJob}
	handlers := ganttview.Handlers{
		OnSelected: t.onSelected, OnMenu: t.onMenu, OnKey: t.onKey,
		OnShortcut: t.onShortcut, OnCarried: t.onCarried, OnDropped: t.drop,
	}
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
	t.search = t.newSearch()
	t.lanes = host.NewSelect([]string{byMachine, byJob}, func(choice string) {
		t.chart.SetByJob(choice == byJob)
		t.chart.Select(t.job)
	})
	t.lanes.Selected, t.lanes.PlaceHolder = byMachine, byMachine
	t.critical = widget.NewCheck("Critical path", t.chart.SetCritical)
	search := container.NewGridWrap(fyne.NewSize(130, t.search.MinSize().Height), t.search)
	tools := container.NewHBox(search, t.lanes, t.critical, host.ZoomButtons(t.chart))
	return container.NewBorder(nil, nil, nil, tools, t.summary)
}

func (t *Tab) adjustBar() fyne.CanvasObject {
	// Pressing one of these disables it, so the keyboard goes back to the chart.
	button := func(label string, action func()) *widget.Button {
		return widget.NewButton(label, func() {
			t.focusChart()
			action()
		})
	}
	t.place, t.improve = button("Move to its best place", t.onPlace), button("Improve from here", t.onImprove)
	t.freeze, t.unfreeze = button("Freeze up to here", t.onFreeze), button("Unfreeze", t.onUnfreeze)
	hint := &widget.Label{Text: "Drag a job, or lift it with Space.", Truncation: fyne.TextTruncateEllipsis, Alignment: fyne.TextAlignCenter}
	order := container.NewHBox(widget.NewButton("Type order…", t.onTypeOrder), widget.NewButtonWithIcon("Copy order", theme.ContentCopyIcon(), t.onCopyOrder))
	return container.NewBorder(nil, nil, container.NewHBox(t.place, t.freeze, t.unfreeze, t.improve), order, hint)
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content.Content() }

// Show brings the tab up to date and gives the chart the keyboard.
func (t *Tab) Show() {
	if t.content.Show(); t.schedule != nil {
		t.focusChart()
	}
}

func (t *Tab) focusChart() { t.host.Window.Canvas().Focus(t.chart) }

// MenuItems returns what the tab adds to the Edit menu.
func (t *Tab) MenuItems() []*fyne.MenuItem {
	item := func(label string, key fyne.KeyName, action func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Shortcut: host.Ctrl(key), Disabled: t.host.Session.Instance() == nil, Action: func() {
			if t.schedule != nil && !t.host.InDialog() {
				action()
			}
		}}
	}
	return []*fyne.MenuItem{item("Find a job", fyne.KeyF, t.onFind), item("Type an order…", fyne.KeyT, t.onTypeOrder)}
}

// Hide stops the tab from following the session.
func (t *Tab) Hide() {
	t.putBack()
	t.content.Hide()
}

func (t *Tab) refresh() {
	plan, _ := t.host.Session.Selected()
	if plan.Schedule == t.schedule && t.carry == nil {
		return
	}
	t.name, t.optimal, t.schedule, t.carry = plan.Name, plan.Proven(), plan.Schedule, nil
	if t.schedule == nil || t.job >= len(t.schedule.Sequence) {
		t.job = ganttview.NoJob
	}
	if t.list.SetSchedule(t.schedule); t.schedule == nil {
		t.chart.SetPlans()
		return
	}
	t.chart.SetPlans(ganttview.Plan{Schedule: t.schedule})
	t.chart.SetFound(t.found())
	t.selectJob(t.job)
	t.summarise()
}

func (t *Tab) summarise() {
	goal := display.Figures(t.schedule.Instance)[0]
	text := fmt.Sprintf("%s: %s %s", t.name, strings.ToLower(goal.Name), goal.Value(t.schedule))
	if t.schedule.LateJobs > 0 {
		text += ", " + display.Count(t.schedule.LateJobs, "late job")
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
	t.describe()
}

// describe puts in the status bar what pointing at the selected job would show.
func (t *Tab) describe() {
	if t.job == ganttview.NoJob {
		t.host.Notify("")
		return
	}
	lines := gantt.NewPlan("", t.schedule).DescribeJob(t.job, gantt.None)
	t.host.Notify(strings.Join(lines, "  ·  "))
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
	host.Enable(settled && !t.optimal && !t.host.Session.Status().Running, t.improve)
}
