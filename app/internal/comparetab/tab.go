// Package comparetab is the tab that sets plans side by side: their Gantt
// charts on one time axis, their orders, their figures and their gaps.
package comparetab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/chartbar"
	"flowshop/app/internal/hint"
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
	bar     *chartbar.Bar
	room    room
	charts  *fyne.Container
	body    *fyne.Container

	picked   []string // by the planner, for each picker; nil while the tab chooses
	plans    []report.Plan
	critical bool
	stage    string // the one whose lanes are shown, or empty for all
	job      int    // selected, or NoJob
}

// New returns the tab, which follows the session's plans while it is on show.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, chart: ganttview.New(), strip: ganttview.NewStrip(), gaps: figureview.New()}
	t.table, t.job = container.New(tableLayout{}), ganttview.NoJob
	t.chart.Handlers = ganttview.Handlers{OnSelected: t.onClicked, OnKey: t.onKey, OnShortcut: t.onShortcut}
	t.chart.OnPointed, t.strip.OnPointed, t.strip.OnSelected = t.onPointed, t.onPointed, t.selectJob
	t.hint = widget.NewLabel("Press Solve, or move a job in the Gantt tab, to get a plan to compare.")
	t.hint.Truncation = fyne.TextTruncateEllipsis
	t.bar = chartbar.New(h, t.chart)
	t.bar.Items, t.bar.OnColour = t.showItems, t.strip.SetColourBy

	pickers := container.NewGridWithColumns(mostPlans)
	for n := range t.pickers {
		t.pickers[n] = host.NewSelect(nil, func(string) { t.onPicked() })
		t.pickers[n].PlaceHolder = noPlan
		pickers.Add(t.pickers[n])
	}
	baseline := hint.NewLabel("Baseline", "The other plans are measured against the first.")
	top := container.NewBorder(nil, nil, baseline, t.bar.Content(), pickers)
	copyTable := widget.NewButtonWithIcon("Copy table", theme.ContentCopyIcon(), t.onCopy)
	t.side = container.NewVScroll(container.NewVBox(t.table, container.NewCenter(copyTable), t.gaps))
	t.charts = container.New(&t.room, t.chart, t.strip)
	split := container.NewHSplit(container.NewBorder(t.hint, nil, nil, nil, t.charts), t.side)
	split.Offset = 0.76
	t.body = container.NewBorder(top, nil, nil, nil, split)
	t.content = host.NewPlanView(h, t.body, t.refresh)
	h.Session.Subscribe(session.Opened, func() {
		t.picked, t.job = nil, ganttview.NoJob
		t.showStage("")
		t.chart.Fit()
		t.content.Refresh()
	})
	return t
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content.Content() }

// Show brings the tab up to date and gives the chart the keyboard.
func (t *Tab) Show() {
	t.bar.Refresh()
	t.content.Show()
	if len(t.plans) > 0 {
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
	t.plans = nil
	if r == nil {
		t.chart.SetPlans()
		t.strip.SetPlans()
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
	for _, p := range t.plans {
		title := chartbar.Headline(p.Name, p.Schedule)
		if p.HandOut && !p.OutOfDate {
			title = chartbar.Headline(fmt.Sprintf("%s (to hand out)", p.Name), p.Schedule)
		}
		stacked = append(stacked, ganttview.Plan{Title: title, Schedule: p.Schedule})
		orders = append(orders, ganttview.Plan{Title: p.Name, Schedule: p.Schedule})
	}
	t.chart.SetPlans(stacked...)
	t.strip.SetPlans(orders...)
	t.room.need = t.readableHeight()
	if t.job >= t.plans[0].Schedule.Instance.NumJobs() {
		t.job = ganttview.NoJob
	}
	t.chart.Select(t.job)
	t.strip.Select(t.job)
	t.table.Objects = differenceRows(t.plans)
	t.hint.Hidden = len(r.WithBaseline())+len(r.Others) > 1

	// The gaps are those of the present data, and say nothing if the bound is zero or far off.
	t.gaps.Hidden = r.Target == 0 || !display.GapInforms(r.HandOut().Gap)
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
