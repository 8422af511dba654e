package gantttab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/widgets/ganttview"
)

func item(label string, enabled bool, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Disabled: !enabled, Action: action}
}

// onMenu offers what can be done with the selected job.
func (t *Tab) onMenu(at fyne.Position) {
	from, first, last := t.position(), gantt.Fixed(t.schedule), len(t.schedule.Sequence)-1
	moveTo := func(to int) func() {
		return func() {
			t.onCarried(from, to)
			t.drop(true)
		}
	}
	order := append(t.machineItems(),
		item("Move to the front", from > first, moveTo(first)),
		item("Move to the end", from >= first && from < last, moveTo(last)))
	for _, b := range []*widget.Button{t.place, t.freeze, t.unfreeze, t.improve} {
		order = append(order, item(b.Text, !b.Disabled(), b.OnTapped))
	}
	t.showMenu(at, t.progressItems(), order)
}

// machineItems offers the other machines of its stage to the selected operation.
func (t *Tab) machineItems() (items []*fyne.MenuItem) {
	if t.machine == ganttview.NoMachine || gantt.Immovable(t.schedule, t.job, t.machine) != nil {
		return nil
	}
	in := t.schedule.Instance
	stage := in.Stages()[in.StageOf(t.machine)]
	for i := stage.First; i < stage.First+stage.Count; i++ {
		if i == t.machine {
			continue
		}
		move := t.moveTo(t.machine, i)
		items = append(items, item(fmt.Sprintf("Move to %s", t.machineName(i)), in.CanRun(t.job, i), func() {
			t.onOperationCarried(move)
			t.drop(true)
		}))
	}
	return items
}

// showMenu shows groups of items, which act only while the plan is the one that they were made for.
func (t *Tab) showMenu(at fyne.Position, groups ...[]*fyne.MenuItem) {
	var items []*fyne.MenuItem
	s := t.schedule
	for _, group := range groups {
		if len(items) > 0 && len(group) > 0 {
			items = append(items, fyne.NewMenuItemSeparator())
		}
		for _, item := range group {
			action := item.Action
			item.Action = func() {
				if samePlan(t.schedule, s) { // a solver may have delivered another while the menu was open
					action()
				}
			}
			items = append(items, item)
		}
	}
	if len(items) > 0 {
		widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), t.host.Window.Canvas(), at)
	}
}

func samePlan(a, b *engine.Schedule) bool {
	return a != nil && a.Instance == b.Instance && slices.EqualFunc(a.Lists, b.Lists, slices.Equal)
}
