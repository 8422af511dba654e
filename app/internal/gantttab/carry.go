package gantttab

import (
	"fmt"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/widgets/ganttview"
)

// carry is a job, or one of its operations, that is lifted and held over another place.
type carry struct {
	from, to  int             // positions in the order, for a whole job
	operation *ganttview.Move // or else this
	result    *engine.Schedule
	refusal   error // why there is no result
}

// onCarried shows the plan as it would be with the job dropped here.
func (t *Tab) onCarried(from, to int) {
	c := &carry{from: from, to: to}
	c.result, c.refusal = moveJob(t.schedule, from, to)
	t.job = t.schedule.Sequence[from]
	t.try(c, ganttview.NoMachine, fmt.Sprintf("%s to place %d", t.jobName(), to+1))
}

// onOperationCarried is like onCarried for one operation.
func (t *Tab) onOperationCarried(m ganttview.Move) {
	c := &carry{operation: &m}
	c.result, c.refusal = t.schedule.Move(m.Job, m.From, m.To, m.Place)
	t.job = m.Job
	machine := m.To
	if c.refusal != nil {
		machine = m.From
	}
	t.try(c, machine, fmt.Sprintf("%s to place %d on %s", t.jobName(), m.Place+1, t.machineName(m.To)))
}

// try shows the outcome of a carry, with the job's operation on a machine singled out.
func (t *Tab) try(c *carry, machine int, heading string) {
	if t.carry == nil {
		t.host.Notify("Move it with the pointer or the arrow keys. Letting go, or Space, drops it; Escape puts it back.")
	}
	t.carry = c
	if c.refusal != nil {
		reason := host.Sentence(c.refusal.Error()) + "."
		t.chart.Try(nil, "This move cannot work", reason)
		t.list.Try(t.schedule)
		t.summary.SetText(reason)
	} else {
		lines := effect(t.schedule, c.result, heading)
		t.chart.Try(c.result, lines...)
		t.list.Try(c.result)
		t.summary.SetText(fmt.Sprintf("%s: %s", heading, lines[1]))
	}
	t.selectOperation(t.job, machine)
}

// drop keeps the outcome of the carry, if it moved anything.
func (t *Tab) drop(moved bool) {
	c := t.carry
	t.putBack()
	switch {
	case c == nil || !moved:
	case c.refusal != nil:
		t.host.Notify(fmt.Sprintf("Nothing was moved: %s.", c.refusal))
	case c.operation != nil:
		t.machine = c.operation.To
		t.adopt("Move operation", c.result)
	default:
		t.adopt("Move job", c.result)
	}
}

func (t *Tab) putBack() {
	c := t.carry
	if c == nil {
		return
	}
	t.carry = nil
	if c.operation != nil {
		t.machine = c.operation.From
	}
	t.chart.Try(nil)
	t.list.Try(t.schedule)
	t.selectOperation(t.job, t.machine)
	t.summarise()
	t.describe()
}

// effect says what a move does to the goal, and to the next few figures if it changes them.
func effect(before, after *engine.Schedule, heading string) []string {
	const mostFigures = 4
	format := "%s: no better, no worse"
	switch verdict := after.Compare(before); {
	case verdict < 0:
		format = "%s: better"
	case verdict > 0:
		format = "%s: worse"
	}
	lines := []string{fmt.Sprintf(format, heading)}
	for k, f := range display.Figures(before.Instance) {
		if k == 0 || k < mostFigures && f.Of(after) != f.Of(before) {
			lines = append(lines, change(f, before, after))
		}
	}
	return lines
}

func change(f display.Figure, from, to *engine.Schedule) string {
	return fmt.Sprintf("%s %s (%s)", f.Name, f.Value(to), f.Change(from, to))
}
