package gantttab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
)

func (t *Tab) newSearch() *host.Entry {
	e := host.NewEntry("")
	e.PlaceHolder = "Find a job"
	e.OnChanged, e.OnSubmitted = func(string) { t.find(0) }, func(string) { t.find(1) }
	e.OnEscape = func() { // the job that was found stays selected, ready to be moved
		e.SetText("")
		t.focusChart()
		t.describe()
	}
	return e
}

func (t *Tab) onFind() {
	t.host.Window.Canvas().Focus(t.search)
	t.search.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// found returns the jobs whose name or family holds the search text, or nil without one.
func (t *Tab) found() map[int]bool {
	text := strings.ToLower(strings.TrimSpace(t.search.Text))
	if text == "" || t.schedule == nil {
		return nil
	}
	jobs := map[int]bool{}
	for _, j := range t.schedule.Sequence {
		if job := t.schedule.Instance.Job(j); strings.Contains(strings.ToLower(job.Name+"\n"+job.Family), text) {
			jobs[j] = true
		}
	}
	return jobs
}

// find marks the matches. With a step of 0 it selects the best, and with 1 the next.
func (t *Tab) find(step int) {
	t.putBack()
	jobs := t.found()
	if t.chart.SetFound(jobs); jobs == nil {
		return
	}
	matches := slices.DeleteFunc(slices.Clone(t.schedule.Sequence), func(j int) bool { return !jobs[j] })
	if len(matches) == 0 {
		t.host.Notify(fmt.Sprintf("No job or family has %q in its name.", t.search.Text))
		return
	}
	k := (slices.Index(matches, t.job) + 1) % len(matches)
	if step == 0 {
		k = max(0, slices.IndexFunc(matches, func(j int) bool {
			return strings.EqualFold(t.schedule.Instance.Job(j).Name, strings.TrimSpace(t.search.Text))
		}))
	}
	t.selectJob(matches[k])
	t.host.Notify(fmt.Sprintf("Match %d of %d. Enter goes to the next, and Escape back to the chart.", k+1, len(matches)))
}
