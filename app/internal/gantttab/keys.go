package gantttab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/widgets/ganttview"
)

// byOperation reports whether the keys choose and move single operations, as the pointer does there.
func (t *Tab) byOperation() bool {
	return t.schedule.Instance.Overtaking() && !t.byJob && t.host.Window.Canvas().Focused() == t.chart
}

// onKey steps through the jobs, and moves or acts on the selected one.
func (t *Tab) onKey(key fyne.KeyName) bool {
	switch {
	case t.schedule == nil:
		return false
	case t.carry != nil:
		return t.onKeyWhileCarrying(key)
	case t.step(key):
		t.describe()
		return true
	}
	switch key {
	case fyne.KeyEscape:
		t.search.SetText("")
		t.selectJob(ganttview.NoJob)
		t.describe()
	case fyne.KeySpace:
		t.lift()
	case fyne.KeyB:
		if t.canMove(ganttview.NoMachine) {
			t.onPlace()
		}
	case fyne.KeyF:
		t.freeze.Tapped(nil)
	case fyne.KeyReturn, fyne.KeyEnter:
		t.onMenu(t.host.App.Driver().AbsolutePositionForObject(t.chart).AddXY(t.chart.Size().Width*2/3, 0))
	case fyne.KeyC:
		t.setCritical(!t.critical)
	case fyne.KeyL:
		t.setByJob(!t.byJob)
	default:
		return t.bar.OnKey(key)
	}
	return true
}

// upright returns -1 for Up, 1 for Down and 0 for any other key.
func upright(key fyne.KeyName) int { return map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[key] }

// step chooses another job or operation, and reports whether the key is one that does.
func (t *Tab) step(key fyne.KeyName) bool {
	s := t.schedule
	to, steps := host.Step(key, t.position(), len(s.Sequence))
	switch {
	case !steps:
	case !t.byOperation():
		t.selectJob(s.Sequence[to])
	case t.job == ganttview.NoJob:
		t.selectOperation(s.Sequence[to], t.nextMachine(s.Sequence[to]))
	case t.machine == ganttview.NoMachine:
		t.selectOperation(t.job, t.nextMachine(t.job))
	case upright(key) != 0:
		for i := t.machine + upright(key); i >= 0 && i < len(s.Lists); i += upright(key) {
			if !s.Operation(t.job, i).Skipped {
				t.selectOperation(t.job, i)
				break
			}
		}
	default:
		list := s.Lists[t.machine]
		place, _ := host.Step(key, slices.Index(list, t.job), len(list))
		t.selectOperation(list[place], t.machine)
	}
	return steps
}

func (t *Tab) lift() {
	if !t.byOperation() || t.machine == ganttview.NoMachine {
		if t.canMove(ganttview.NoMachine) {
			t.onCarried(t.position(), t.position())
		}
		return
	}
	if t.canMove(t.machine) {
		t.onOperationCarried(t.moveTo(t.machine, t.machine))
	}
}

// moveTo returns the move of the selected job from one machine to another, at about the same time.
func (t *Tab) moveTo(from, to int) ganttview.Move {
	place := slices.Index(t.schedule.Lists[from], t.job)
	if to != from {
		place = gantt.PlaceAt(t.schedule, to, float64(t.schedule.Operation(t.job, from).Start))
	}
	return ganttview.Move{Job: t.job, From: from, To: to, Place: place}
}

func (t *Tab) onKeyWhileCarrying(key fyne.KeyName) bool {
	c := t.carry
	switch to, steps := host.Step(key, c.to, len(t.schedule.Sequence)); {
	case steps && c.operation != nil:
		t.onOperationCarried(t.stepped(*c.operation, key))
	case steps:
		t.onCarried(c.from, max(to, gantt.Fixed(t.schedule)))
	case key == fyne.KeySpace || key == fyne.KeyReturn || key == fyne.KeyEnter:
		t.drop(c.from != c.to || c.operation != nil && *c.operation != t.moveTo(c.operation.From, c.operation.From))
	case key == fyne.KeyEscape:
		t.putBack()
	default:
		return false
	}
	return true
}

// stepped returns a move after a key: Up and Down choose the machine within its stage, and the others the place.
func (t *Tab) stepped(m ganttview.Move, key fyne.KeyName) ganttview.Move {
	s, in := t.schedule, t.schedule.Instance
	if by := upright(key); by != 0 {
		if to := m.To + by; to >= 0 && to < in.NumMachines() && in.StageOf(to) == in.StageOf(m.From) {
			return t.moveTo(m.From, to)
		}
		return m
	}
	places := len(s.Lists[m.To])
	if m.To != m.From {
		places++
	}
	place, _ := host.Step(key, m.Place, places)
	m.Place = max(place, gantt.Begun(s, m.To))
	return m
}

// canMove says in the status bar why the selected job, or its operation on a machine, cannot be moved, if so.
func (t *Tab) canMove(machine int) bool {
	if t.job == ganttview.NoJob {
		t.host.Notify("Choose a job first, with the arrow keys or a click.")
		return false
	}
	why := gantt.Immovable(t.schedule, t.job, machine)
	if why != nil {
		t.host.Notify(fmt.Sprintf("%s. %s", why[0], why[1]))
	}
	return why == nil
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

// nextMachine returns the machine of a job's first operation that is not done, or else of its last.
func (t *Tab) nextMachine(job int) int {
	machine := ganttview.NoMachine
	for _, op := range t.schedule.Operations[t.schedule.Position(job)] {
		if op.Skipped {
			continue
		}
		machine = op.Machine
		if op.Status != engine.Done {
			break
		}
	}
	return machine
}
