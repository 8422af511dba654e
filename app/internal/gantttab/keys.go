package gantttab

import (
	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
	"flowshop/widgets/ganttview"
)

// onKey steps through the jobs, and moves or acts on the selected one.
func (t *Tab) onKey(key fyne.KeyName) bool {
	if t.schedule == nil {
		return false
	}
	if t.carry != nil {
		return t.onKeyWhileCarrying(key)
	}
	if to, ok := host.Step(key, t.position(), len(t.schedule.Sequence)); ok {
		t.selectJob(t.schedule.Sequence[to])
		t.describe()
		return true
	}
	switch key {
	case fyne.KeyEscape:
		t.search.SetText("")
		t.selectJob(ganttview.NoJob)
		t.describe()
	case fyne.KeySpace:
		if t.canMove() {
			t.onCarried(t.position(), t.position())
		}
	case fyne.KeyB:
		if t.canMove() {
			t.onPlace()
		}
	case fyne.KeyF:
		t.freeze.Tapped(nil)
	case fyne.KeyReturn, fyne.KeyEnter:
		t.onMenu(t.host.App.Driver().AbsolutePositionForObject(t.chart).AddXY(t.chart.Size().Width*2/3, 0))
	case fyne.KeyC:
		t.critical.SetChecked(!t.critical.Checked)
	case fyne.KeyL:
		t.lanes.SetSelectedIndex(1 - t.lanes.SelectedIndex())
	default:
		return false
	}
	return true
}

func (t *Tab) onKeyWhileCarrying(key fyne.KeyName) bool {
	switch to, steps := host.Step(key, t.carry.to, len(t.schedule.Sequence)); {
	case steps:
		t.onCarried(t.carry.from, max(to, t.frozen()))
	case key == fyne.KeySpace || key == fyne.KeyReturn || key == fyne.KeyEnter:
		t.drop(t.carry.from, t.carry.to)
	case key == fyne.KeyEscape:
		t.putBack()
	default:
		return false
	}
	return true
}

// canMove says in the status bar why the selected job cannot be moved, if so.
func (t *Tab) canMove() bool {
	switch k := t.position(); {
	case k < 0:
		t.host.Notify("Choose a job first, with the arrow keys or a click.")
	case k < t.frozen():
		t.host.Notify("This job is frozen. Unfreeze it to move it.")
	default:
		return true
	}
	return false
}

func (t *Tab) onShortcut(s fyne.Shortcut) {
	if t.schedule == nil {
		return
	}
	switch s.(type) {
	case *fyne.ShortcutCopy:
		t.onCopyOrder()
	case *fyne.ShortcutPaste:
		t.askOrder(t.host.App.Clipboard().Content())
	}
}
