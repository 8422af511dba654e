package gantttab

import (
	"fmt"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// carry is a job lifted from one position and held over another.
type carry struct{ from, to int }

// onCarried shows the plan as it would be with the job dropped here.
func (t *Tab) onCarried(from, to int) {
	if t.carry == nil {
		t.host.Notify("Move the job with the pointer or the arrow keys. Letting go, or Space, drops it; Escape puts it back.")
	}
	t.carry = &carry{from, to}
	s := t.tried(from, to)
	t.chart.Try(s, effect(t.schedule, s, to)...)
	t.list.Try(s)
	t.selectJob(t.job)
	t.summary.SetText(fmt.Sprintf("At place %d: %s", to+1, change(display.Figures(s.Instance)[0], t.schedule, s)))
}

func (t *Tab) drop(from, to int) {
	if from != to {
		t.move(from, to)
	}
	t.putBack()
}

func (t *Tab) putBack() {
	if t.carry == nil {
		return
	}
	t.carry = nil
	t.chart.Try(nil)
	t.list.Try(t.schedule)
	t.selectJob(t.job)
	t.summarise()
	t.describe()
}

// tried returns the schedule with a job moved. Nothing moves among frozen
// jobs, so the order stays valid.
func (t *Tab) tried(from, to int) *engine.Schedule {
	s, err := engine.Timetable(t.schedule.Instance, t.schedule.Sequence.Move(from, to))
	if err != nil {
		return t.schedule
	}
	return s
}

// effect says what moving a job to a position does to the goal, and to the
// next few figures if it changes them.
func effect(before, after *engine.Schedule, position int) []string {
	in, verdict := before.Instance, "no better, no worse"
	switch {
	case after.Better(before):
		verdict = "better"
	case before.Better(after):
		verdict = "worse"
	}
	lines := []string{fmt.Sprintf("%s to place %d: %s", in.Job(after.Sequence[position]).Name, position+1, verdict)}
	for k, f := range display.Figures(in) {
		if k == 0 || k < 4 && f.Of(after) != f.Of(before) {
			lines = append(lines, change(f, before, after))
		}
	}
	return lines
}
