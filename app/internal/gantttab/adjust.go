package gantttab

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/internal/text/display"
)

func change(f display.Figure, from, to *engine.Schedule) string {
	return fmt.Sprintf("%s %s (%s)", f.Name, f.Value(to), f.Change(from, to))
}

func (t *Tab) move(from, to int) { t.adopt("Move job", t.schedule.Sequence.Move(from, to)) }

// adopt makes seq a plan of the planner's own and says what came of it.
func (t *Tab) adopt(step string, seq engine.Sequence) {
	before := t.schedule
	after, err := engine.Timetable(before.Instance, seq)
	if err == nil {
		err = t.host.Session.Adjust(step, after)
	}
	if err != nil {
		t.host.Fail("Cannot change the order", err)
		return
	}
	now, _ := t.host.Session.Selected()
	t.host.Notify(fmt.Sprintf("%s. The order is kept as %q; Undo takes it back.", change(display.Figures(before.Instance)[0], before, now.Schedule), now.Name))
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
	t.host.Notify(display.Count(count, "job") + " frozen at the front. Add or change the others, then Solve.")
}

func (t *Tab) onUnfreeze() {
	if err := t.host.Session.Freeze(0); err != nil {
		t.host.Fail("Cannot unfreeze", err)
		return
	}
	t.host.Notify("No job is frozen now.")
}

func (t *Tab) onImprove() {
	t.host.Notify("")
	t.host.Fail("Cannot improve the plan", t.host.Session.Improve())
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
