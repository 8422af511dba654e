package gantttab

import (
	"fmt"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// adopt makes s a plan of the planner's own and says what came of it.
func (t *Tab) adopt(step string, s *engine.Schedule) {
	outcome := change(display.Figures(s.Instance)[0], t.schedule, s)
	err := t.host.Session.Adjust(step, s)
	if err != nil {
		t.host.Fail("Cannot change the plan", err)
		return
	}
	kept, _ := t.host.Session.Selected()
	t.host.Notify(fmt.Sprintf("%s. The plan is kept as %q; Undo takes it back.", outcome, kept.Name))
}

func (t *Tab) onPlace() {
	s, from, name := t.schedule, t.position(), t.jobName()
	t.host.Go(func() func() {
		best := bestPlace(s, from)
		return func() {
			switch now, _ := t.host.Session.Selected(); {
			case now.Schedule != s: // the plan has changed meanwhile
			case best == s:
				t.host.Notify(fmt.Sprintf("%s is in its best place already.", name))
			default:
				t.adopt("Move job", best)
			}
		}
	})
}

func (t *Tab) onFreeze() {
	count := t.position() + 1
	err := t.host.Session.Freeze(count)
	if err != nil {
		t.host.Fail("Cannot freeze", err)
		return
	}
	const message = "The order is frozen up to place %d. Add or change the other jobs, then Solve."
	t.host.Notify(fmt.Sprintf(message, count))
}

func (t *Tab) onUnfreeze() {
	err := t.host.Session.Freeze(0)
	if err != nil {
		t.host.Fail("Cannot unfreeze", err)
		return
	}
	t.host.Notify("No job is frozen now.")
}

func (t *Tab) onImprove() {
	t.host.Notify("")
	t.host.Fail("Cannot improve the plan", t.host.Session.Improve())
}
