// Package gantttab is the tab in which the planner reads the selected plan on
// a Gantt chart and adjusts its order.
package gantttab

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/chartbar"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/widgets/ganttview"
)

// Tab is the Gantt tab.
type Tab struct {
	host    *host.Host
	content *host.PlanView

	chart   *ganttview.View
	list    *ganttview.List
	summary *widget.Label
	search  *host.Entry
	hint    *widget.Label
	bar     *chartbar.Bar

	byJob, critical bool

	place, freeze, unfreeze, improve *widget.Button

	name     string
	proven   bool
	schedule *engine.Schedule // of the selected plan; nil while there is none
	job      int              // selected, or NoJob
	machine  int              // of its operation that is singled out, or NoMachine
	carry    *carry           // a move that has not been dropped yet
}

// New returns the tab, which follows the session's selected plan while it is on show.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, chart: ganttview.New(), list: ganttview.NewList()}
	t.job, t.machine = ganttview.NoJob, ganttview.NoMachine
	handlers := ganttview.Handlers{
		OnSelected: t.onSelected, OnMenu: t.onMenu, OnKey: t.onKey,
		OnShortcut: t.onShortcut, OnCarried: t.onCarried,
		OnDropped: func(from, to int) { t.drop(from != to) },
	}
	t.chart.Handlers, t.list.Handlers = handlers, handlers
	t.chart.OnMachineMenu, t.chart.OnOperationCarried = t.onMachineMenu, t.onOperationCarried
	t.chart.OnOperationDropped = func(_ ganttview.Move, moved bool) { t.drop(moved) }
	split := container.NewHSplit(t.chart, t.list)
	split.Offset = 0.81
	t.content = host.NewPlanView(h, container.NewBorder(t.viewBar(), t.adjustBar(), nil, nil, split), t.refresh)
	h.Session.Subscribe(session.Solving, t.enable)
	h.Session.Subscribe(session.Opened, func() {
		t.search.SetText("")
		t.selectJob(ganttview.NoJob)
		t.chart.Fit()
		t.list.SetSchedule(nil) // it starts from the top, even if the jobs have the same names
		t.list.SetSchedule(t.schedule)
	})
	return t
}

func (t *Tab) viewBar() fyne.CanvasObject {
	t.summary = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	t.search = t.newSearch()
	t.bar = chartbar.New(t.host, t.chart)
	t.bar.OnColour = t.list.SetColourBy
	t.bar.Items = func() []*fyne.MenuItem {
		return []*fyne.MenuItem{
			chartbar.Check("Critical path", t.critical, t.setCritical),
			chartbar.Check("A lane for each job", t.byJob, t.setByJob),
		}
	}
	search := container.NewGridWrap(fyne.NewSize(130, t.search.MinSize().Height), t.search)
	return container.NewBorder(nil, nil, nil, container.NewHBox(search, t.bar.Content()), t.summary)
}

func (t *Tab) setCritical(critical bool) {
	t.critical = critical
	t.chart.SetCritical(critical)
}

func (t *Tab) setByJob(byJob bool) {
	t.putBack()
	t.byJob = byJob
	t.chart.SetByJob(byJob)
	t.selectOperation(t.job, t.machine)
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
	t.hint = &widget.Label{Truncation: fyne.TextTruncateEllipsis, Alignment: fyne.TextAlignCenter}
	order := container.NewHBox(
		widget.NewButton("Type order…", t.onTypeOrder),
		widget.NewButtonWithIcon("Copy order", theme.ContentCopyIcon(), t.onCopyOrder))
	return container.NewBorder(nil, nil, container.NewHBox(t.place, t.freeze, t.unfreeze, t.improve), order, t.hint)
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content.Content() }

// Show brings the tab up to date and gives the chart the keyboard.
func (t *Tab) Show() {
	t.bar.Refresh()
	t.content.Show()
	if t.schedule != nil {
		t.focusChart()
	}
}

func (t *Tab) focusChart() { t.host.Window.Canvas().Focus(t.chart) }

// MenuItems returns what the tab adds to the Edit menu.
func (t *Tab) MenuItems() []*fyne.MenuItem {
	command := func(label string, key fyne.KeyName, action func()) *fyne.MenuItem {
		made := item(label, t.host.Session.Instance() != nil, func() {
			if t.schedule != nil && !t.host.InDialog() {
				action()
			}
		})
		made.Shortcut = host.Ctrl(key)
		return made
	}
	return []*fyne.MenuItem{
		command("Find a job", fyne.KeyF, t.onFind),
		command("Type an order…", fyne.KeyT, t.onTypeOrder),
	}
}

// Hide stops the tab from following the session.
func (t *Tab) Hide() {
	t.putBack()
	t.content.Hide()
}

func (t *Tab) refresh() {
	plan, _ := t.host.Session.Selected()
	old := t.schedule
	t.name, t.proven, t.schedule = plan.Name, plan.Proven(), plan.Schedule
	if t.schedule == nil {
		t.job, t.machine, t.carry = ganttview.NoJob, ganttview.NoMachine, nil
		t.list.SetSchedule(nil)
		t.chart.SetPlans()
		return
	}
	if t.schedule != old {
		t.show(old)
	}
	if t.carry == nil {
		t.summarise()
	}
	t.enable()
}

// show draws a new schedule, and keeps the job of the same name selected.
func (t *Tab) show(old *engine.Schedule) {
	s := t.schedule
	if t.job != ganttview.NoJob && old.Instance != s.Instance {
		t.job = gantt.Twins(old.Instance, s.Instance)[t.job]
	}
	t.carry = nil
	t.list.SetSchedule(s)
	t.chart.SetPlans(ganttview.Plan{Schedule: s})
	t.chart.SetFound(t.found())
	t.selectOperation(t.job, t.machine)
	switch _, hasNow := s.Instance.Now(); {
	case hasNow:
		t.hint.SetText("Right-click a bar to correct its progress.")
	case s.Instance.Overtaking():
		t.hint.SetText("Drag a bar, or a whole job in the list.")
	default:
		t.hint.SetText("Drag a job, or lift it with Space.")
	}
}

func (t *Tab) summarise() { t.summary.SetText(chartbar.Headline(t.name, t.schedule)) }

func (t *Tab) position() int {
	if t.job == ganttview.NoJob {
		return -1
	}
	return t.schedule.Position(t.job)
}

func (t *Tab) jobName() string { return t.schedule.Instance.Job(t.job).Name }

func (t *Tab) machineName(machine int) string { return t.schedule.Instance.Machine(machine).Name }

// onSelected follows a click. The chart has marked the job if the click was
// there, and must then stay where it is.
func (t *Tab) onSelected(job int) {
	machine := t.chart.SelectedMachine()
	if t.carry != nil || t.host.Window.Canvas().Focused() != t.chart {
		t.putBack()
		t.selectJob(job)
	} else {
		t.job, t.machine = job, machine
		t.list.Select(job)
		t.enable()
	}
	t.describe()
}

// describe puts in the status bar what pointing at the selected job would show.
func (t *Tab) describe() {
	if t.job == ganttview.NoJob {
		t.host.Notify("")
		return
	}
	lines := gantt.NewPlan("", t.schedule).DescribeJob(t.job, t.machine)
	t.host.Notify(strings.Join(lines, "  ·  "))
}

func (t *Tab) selectJob(job int) { t.selectOperation(job, ganttview.NoMachine) }

// selectOperation selects a job and, if the plan on show has it there, its operation on a machine.
func (t *Tab) selectOperation(job, machine int) {
	shown := t.schedule
	if t.carry != nil && t.carry.result != nil {
		shown = t.carry.result
	}
	exists := job != ganttview.NoJob && machine != ganttview.NoMachine && machine < len(shown.Lists)
	if !exists || shown.Operation(job, machine).Skipped {
		machine = ganttview.NoMachine
	}
	t.job, t.machine = job, machine
	t.chart.SelectOperation(job, machine)
	t.list.Select(job)
	t.enable()
}

func (t *Tab) enable() {
	if t.schedule == nil {
		return
	}
	settled, fixed := t.carry == nil, gantt.Fixed(t.schedule)
	frozen := len(t.host.Session.Draft().Frozen)
	host.Enable(settled && t.position() >= fixed, t.place)
	host.Enable(settled && t.position() >= 0 && t.position()+1 != frozen, t.freeze)
	host.Enable(settled && frozen > 0, t.unfreeze)
	host.Enable(settled && !t.proven && !t.host.Session.Status().Running, t.improve)
}
