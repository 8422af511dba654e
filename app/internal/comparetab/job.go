package comparetab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/text/display"
	"flowshop/widgets/ganttview"
)

// onKey steps through the jobs in the order of the baseline, or turns from the
// table to the gap chart and back.
func (t *Tab) onKey(key fyne.KeyName) bool {
	if len(t.plans) == 0 {
		return false
	}
	if key == fyne.KeyG { // a scroller takes no focus
		if t.side.Offset.Y > 0 {
			t.side.ScrollToTop()
		} else {
			t.side.ScrollToBottom()
		}
		return true
	}
	if key == fyne.KeyC {
		t.setCritical(!t.critical)
		return true
	}
	if key == fyne.KeyO {
		t.showOrders(!t.room.shows)
		return true
	}
	order := t.plans[0].Schedule.Sequence
	to, ok := host.Step(key, slices.Index(order, t.job), len(order))
	if ok {
		t.selectJob(order[to])
	}
	return ok || t.bar.OnKey(key)
}

func (t *Tab) onShortcut(s fyne.Shortcut) {
	if _, ok := s.(*fyne.ShortcutCopy); ok && len(t.plans) > 0 {
		t.onCopy()
	}
}

func (t *Tab) selectJob(job int) {
	t.chart.Select(job)
	t.onClicked(job)
}

// onClicked follows the chart, which has marked the job and must stay where it is.
func (t *Tab) onClicked(job int) {
	t.job = job
	t.strip.Select(job)
	t.describe(job)
}

func (t *Tab) onPointed(job int) {
	t.chart.Light(job)
	t.strip.Light(job)
	if job == ganttview.NoJob {
		job = t.job
	}
	t.describe(job)
}

// describe says in the status bar how a job fares in each plan, from the top.
// The names of four plans would not fit.
func (t *Tab) describe(job int) {
	if job == ganttview.NoJob || len(t.plans) == 0 {
		t.host.Notify("")
		return
	}
	first := t.plans[0].Schedule.Instance
	var parts []string
	for _, p := range t.plans {
		in := p.Schedule.Instance
		own := job
		if in != first {
			own = gantt.Twins(first, in)[job]
		}
		if own == gantt.None {
			parts = append(parts, "not in it")
			continue
		}
		k := p.Schedule.Position(own)
		timing := p.Schedule.Jobs[k]
		part := fmt.Sprintf("place %d, ends %s", k+1, display.End(in, timing.Finish))
		if timing.Lateness > 0 {
			part = fmt.Sprintf("place %d, %s", k+1, display.Punctuality(in, timing))
		}
		parts = append(parts, part)
	}
	t.host.Notify(fmt.Sprintf("%s in each plan: %s", first.Job(job).Name, strings.Join(parts, " · ")))
}
