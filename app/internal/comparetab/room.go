package comparetab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/chartbar"
	"flowshop/app/internal/host"
)

// room lays out the charts above the strip of orders. The strip gives way
// while the lanes need its height, unless the planner has said otherwise.
type room struct {
	need   float32 // the height at which the charts can be read
	wanted *bool   // whether the planner wants the strip; nil until they say
	shows  bool
}

func (r *room) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (r *room) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	chart, strip := objects[0], objects[1]
	height := strip.MinSize().Height
	r.shows = size.Height-height >= r.need
	if r.wanted != nil {
		r.shows = *r.wanted
	}
	if r.shows != strip.Visible() {
		host.ShowIf(r.shows, strip)
	}
	if !r.shows {
		height = 0
	}
	chart.Resize(fyne.NewSize(size.Width, size.Height-height))
	strip.Move(fyne.NewPos(0, size.Height-height))
	strip.Resize(fyne.NewSize(size.Width, strip.MinSize().Height))
}

// readableHeight returns about the height at which every lane has room for labels.
func (t *Tab) readableHeight() float32 {
	const axisAndLegend, title, lane = 90, 18, 16
	height := axisAndLegend
	for _, p := range t.plans {
		lanes := p.Schedule.Instance.NumMachines()
		for _, stage := range p.Schedule.Instance.Stages() {
			if stage.Name == t.stage {
				lanes = stage.Count
			}
		}
		height += title + lanes*lane
	}
	return float32(height)
}

func (t *Tab) showOrders(wanted bool) {
	t.room.wanted = &wanted
	t.charts.Refresh()
}

func (t *Tab) showStage(name string) {
	t.stage = name
	t.chart.SetStage(name)
	t.room.need = t.readableHeight()
	t.charts.Refresh()
}

func (t *Tab) setCritical(critical bool) {
	t.critical = critical
	t.chart.SetCritical(critical)
}

// showItems returns the tab's part of the Show menu.
func (t *Tab) showItems() []*fyne.MenuItem {
	stages := []*fyne.MenuItem{chartbar.Check("All", t.stage == "", func(bool) { t.showStage("") })}
	var named []string
	for _, p := range t.plans {
		for k, stage := range p.Schedule.Instance.Stages() {
			if slices.Contains(named, stage.Name) {
				continue
			}
			named = append(named, stage.Name)
			label := stage.Name
			if p.Schedule == t.plans[0].Schedule && k == p.Schedule.BottleneckStage() {
				label = fmt.Sprintf("%s (the baseline's bottleneck)", stage.Name)
			}
			stages = append(stages, chartbar.Check(label, t.stage == stage.Name, func(bool) { t.showStage(stage.Name) }))
		}
	}
	return []*fyne.MenuItem{
		{Label: "Stages", ChildMenu: fyne.NewMenu("", stages...)},
		chartbar.Check("Critical path", t.critical, t.setCritical),
		chartbar.Check("The strip of orders", t.room.shows, t.showOrders),
	}
}
