// Package comparetab is the tab that sets plans side by side: their Gantt
// charts on one time axis, their orders, their figures and their gaps.
package comparetab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/internal/text/display"
	"flowshop/internal/text/tabular"
	"flowshop/io/chart"
	"flowshop/io/report"
	"flowshop/widgets/figureview"
	"flowshop/widgets/ganttview"
)

const (
	mostPlans = 4
	noPlan    = "(no plan)"
)

// Tab is the Compare tab.
type Tab struct {
	host    *host.Host
	content *host.PlanView

	pickers [mostPlans]*host.Select // the first holds the baseline
	chart   *ganttview.View
	strip   *ganttview.Strip
	hint    *widget.Label
	table   *fyne.Container
	gaps    *figureview.View
	side    *container.Scroll
	body    *fyne.Container

	picked []string // by the planner, for each picker; nil while the tab chooses
	plans  []report.Plan
	job    int // selected, or NoJob
}

// New returns the tab, which follows the session's plans while it is on show.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, chart: ganttview.New(), strip: ganttview.NewStrip(), gaps: figureview.New()}
	t.table = container.New(layout.NewCustomPaddedVBoxLayout(-3)) // its cells have more padding than a table needs
	t.job = ganttview.NoJob
	t.chart.Handlers = ganttview.Handlers{OnSelected: t.onClicked, OnKey: t.onKey, OnShortcut: t.onShortcut}
	t.chart.OnPointed, t.strip.OnPointed, t.strip.OnSelected = t.onPointed, t.onPointed, t.selectJob
	t.hint = &widget.Label{Text: "Press Solve, or move a job in the Gantt tab, to get a plan to compare.", Truncation: fyne.TextTruncateEllipsis}

	pickers := container.NewGridWithColumns(mostPlans)
	for n := range t.pickers {
		t.pickers[n] = host.NewSelect(nil, func(string) { t.onPicked() })
		t.pickers[n].PlaceHolder = noPlan
		pickers.Add(t.pickers[n])
	}
	copyTable := widget.NewButtonWithIcon("Copy table", theme.ContentCopyIcon(), t.onCopy)
	bar := container.NewBorder(nil, nil, widget.NewLabel("Baseline"), container.NewHBox(host.ZoomButtons(t.chart), copyTable), pickers)
	t.side = container.NewVScroll(container.NewVBox(t.table, widget.NewSeparator(), t.gaps))
	split := container.NewHSplit(container.NewBorder(t.hint, t.strip, nil, nil, t.chart), t.side)
	split.Offset = 0.68
	t.body = container.NewBorder(bar, nil, nil, nil, split)
	t.content = host.NewPlanView(h, t.body, t.refresh)
	h.Session.Subscribe(session.Opened, func() {
		t.picked, t.job = nil, ganttview.NoJob
		t.chart.Fit()
		t.content.Refresh()
	})
	return t
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content.Content() }

// Show brings the tab up to date and gives the chart the keyboard.
func (t *Tab) Show() {
	if t.content.Show(); len(t.plans) > 0 {
		t.host.Window.Canvas().Focus(t.chart)
	}
}

// Hide stops the tab from following the session.
func (t *Tab) Hide() { t.content.Hide() }

func (t *Tab) onPicked() {
	t.picked = nil
	for _, p := range t.pickers {
		t.picked = append(t.picked, p.Selected)
	}
	t.refresh()
}

func (t *Tab) refresh() {
	r := t.host.Session.Report()
	if t.plans = nil; r == nil {
		return
	}
	selected, _ := t.host.Session.Selected()
	all := candidates(r)
	names := make([]string, len(all))
	for k, p := range all {
		names[k] = p.Name
	}
	choice := choose(all, t.picked, selected)
	for n, picker := range t.pickers {
		picker.Options, picker.Selected = names, ""
		if n > 0 {
			picker.Options = append(slices.Clone(names), noPlan)
		}
		if k := choice[n]; k >= 0 {
			picker.Selected, t.plans = names[k], append(t.plans, all[k])
		}
	}
	t.draw(r)
}

func (t *Tab) draw(r *report.Report) {
	var stacked, orders []ganttview.Plan
	goal, baseline := display.Figures(r.Instance)[0], t.plans[0].Schedule
	for n, p := range t.plans {
		title := p.Name + ": " + strings.ToLower(goal.Name) + " " + goal.Value(p.Schedule)
		if n > 0 {
			title += " (" + goal.Change(baseline, p.Schedule) + ")"
		}
		if p.HandOut {
			title += ", to hand out"
		}
		stacked = append(stacked, ganttview.Plan{Title: title, Schedule: p.Schedule})
		orders = append(orders, ganttview.Plan{Title: p.Name, Schedule: p.Schedule})
	}
	t.chart.SetPlans(stacked...)
	t.strip.SetPlans(orders...)
	if t.job >= r.Instance.NumJobs() {
		t.job = ganttview.NoJob
	}
	t.chart.Select(t.job)
	t.strip.Select(t.job)
	t.table.Objects = differenceRows(t.plans)
	t.hint.Hidden = len(r.WithBaseline()) > 1

	figure := chart.Gaps(r)
	_, height := figure.Size()
	t.gaps.MinHeight = float32(height)
	t.gaps.SetFigure(figure)
	t.body.Refresh()
}

func (t *Tab) onCopy() {
	t.host.App.Clipboard().SetContent(tabular.Clipboard(differenceCells(t.plans)))
	t.host.Notify("Copied the table of differences.")
}
