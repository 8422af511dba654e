package gantttab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/internal/display"
	"flowshop/widgets/ganttview"
)

// carry is a job lifted from one position and held over another.
type carry struct{ from, to int }

// tried returns the schedule with a job moved. Nothing moves among frozen
// jobs, so the order stays valid.
func (t *Tab) tried(from, to int) *engine.Schedule {
	s, err := engine.Timetable(t.schedule.Instance, t.schedule.Sequence.Move(from, to))
	if err != nil {
		return t.schedule
	}
	return s
}

// effect says what a move would do to the goal, and to the other figures that it changes.
func (t *Tab) effect(from, to int) []string {
	in, s := t.schedule.Instance, t.tried(from, to)
	verdict := "no change"
	switch {
	case s.Better(t.schedule):
		verdict = "better"
	case t.schedule.Better(s):
		verdict = "worse"
	}
	lines := []string{fmt.Sprintf("%s to place %d: %s", in.Job(t.schedule.Sequence[from]).Name, to+1, verdict)}
	for k, f := range display.Figures(in) {
		if k == 0 || k < 4 && f.Of(s) != f.Of(t.schedule) {
			lines = append(lines, change(f, t.schedule, s))
		}
	}
	return lines
}

func change(f display.Figure, from, to *engine.Schedule) string {
	return fmt.Sprintf("%s %s (%s)", f.Name, f.Value(to), f.Change(from, to))
}

func (t *Tab) move(from, to int) { t.adopt("Move job", t.schedule.Sequence.Move(from, to)) }

// adopt makes seq a plan of the planner's own and says what came of it.
func (t *Tab) adopt(step string, seq engine.Sequence) {
	before := t.schedule
	if err := t.host.Session.Adjust(step, seq); err != nil {
		t.host.Fail("Cannot change the order", err)
		return
	}
	now, _ := t.host.Session.Selected()
	t.host.Notify(now.Name + ": " + change(display.Figures(before.Instance)[0], before, now.Schedule) + ". Undo takes it back.")
}

// onKey steps through the jobs, or lifts, carries and drops one.
func (t *Tab) onKey(key fyne.KeyName) bool {
	if t.schedule == nil {
		return false
	}
	last := len(t.schedule.Sequence) - 1
	step, moves := map[fyne.KeyName]int{
		fyne.KeyLeft: -1, fyne.KeyUp: -1, fyne.KeyRight: 1, fyne.KeyDown: 1,
		fyne.KeyPageUp: -10, fyne.KeyPageDown: 10, fyne.KeyHome: -last - 1, fyne.KeyEnd: last + 1,
	}[key]
	switch {
	case moves && t.carry != nil:
		t.carry.to = max(t.frozen(), min(t.carry.to+step, last))
		t.draw(t.tried(t.carry.from, t.carry.to))
	case moves:
		t.selectJob(t.schedule.Sequence[max(0, min(t.position()+step, last))])
	case key == fyne.KeySpace || key == fyne.KeyReturn || key == fyne.KeyEnter:
		t.liftOrDrop()
	case key == fyne.KeyEscape && t.carry != nil:
		t.putBack()
	case key == fyne.KeyEscape:
		t.selectJob(ganttview.NoJob)
	default:
		return false
	}
	return true
}

func (t *Tab) liftOrDrop() {
	switch k := t.position(); {
	case t.carry != nil && t.carry.from != t.carry.to:
		t.move(t.carry.from, t.carry.to)
	case t.carry != nil:
		t.putBack()
	case k < 0:
		t.host.Notify("Choose a job with the arrow keys, then press Space to move it.")
	case k < t.frozen():
		t.host.Notify("This job is frozen. Unfreeze it to move it.")
	default:
		t.carry = &carry{k, k}
		t.draw(t.schedule)
		t.host.Notify("The arrow keys move the job, Space drops it, and Escape puts it back.")
	}
}

func (t *Tab) putBack() {
	if t.carry != nil {
		t.carry = nil
		t.draw(t.schedule)
	}
}

func (t *Tab) onPlace() {
	s, from := t.schedule, t.position()
	t.host.Go(func() func() {
		to := search.BestPlace(s, from)
		return func() {
			switch now, _ := t.host.Session.Selected(); {
			case now.Schedule != s: // the plan has changed meanwhile
			case to == from:
				t.host.Notify(s.Instance.Job(s.Sequence[from]).Name + " is in its best place already.")
			default:
				t.move(from, to)
			}
		}
	})
}

func (t *Tab) onFreeze() {
	count := t.position() + 1
	if err := t.host.Session.Freeze(count); err != nil {
		t.host.Fail("Cannot freeze", err)
		return
	}
	t.host.Notify("Frozen: every plan now starts with the same " + display.Count(count, "job") + ".")
}

func (t *Tab) onMenu(at fyne.Position) {
	var items []*fyne.MenuItem
	add := func(label string, enabled bool, action func()) {
		items = append(items, &fyne.MenuItem{Label: label, Disabled: !enabled, Action: action})
	}
	from, first, last := t.position(), t.frozen(), len(t.schedule.Sequence)-1
	s := t.schedule
	moveTo := func(to int) func() { return func() { t.move(from, to) } }
	add("Move to the front", from > first, moveTo(first))
	add("Move to the end", from >= first && from < last, moveTo(last))
	for _, b := range []*widget.Button{t.place, t.freeze, t.unfreeze, t.improve} {
		add(b.Text, !b.Disabled(), b.OnTapped)
	}
	for _, item := range items {
		action := item.Action
		item.Action = func() {
			// A solver may have delivered another plan while the menu was open.
			if t.schedule != nil && t.schedule.Instance == s.Instance && slices.Equal(t.schedule.Sequence, s.Sequence) {
				action()
			}
		}
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), t.host.Window.Canvas(), at)
}
