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

// found returns the jobs whose name, family or other texts hold the search text, or nil without one.
func (t *Tab) found() map[int]bool {
	text := strings.ToLower(strings.TrimSpace(t.search.Text))
	if text == "" || t.schedule == nil {
		return nil
	}
	jobs := map[int]bool{}
	for _, j := range t.schedule.Sequence {
		job := t.schedule.Instance.Job(j)
		texts := strings.Join(append([]string{job.Name, job.Family}, job.Texts...), "\n")
		if strings.Contains(strings.ToLower(texts), text) {
			jobs[j] = true
		}
	}
	return jobs
}

// find marks the matches. With a step of 0 it selects the best, and with 1 the next.
func (t *Tab) find(step int) {
	t.putBack()
	jobs := t.found()
	t.chart.SetFound(jobs)
	if jobs == nil {
		return
	}
	matches := slices.DeleteFunc(slices.Clone(t.schedule.Sequence), func(j int) bool { return !jobs[j] })
	if len(matches) == 0 {
		t.host.Notify(fmt.Sprintf("No job has %q in its name, family or other texts.", t.search.Text))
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
