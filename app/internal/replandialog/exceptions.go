package replandialog

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// exceptionList has a row for each other operation that is ahead of the plan or behind it.
type exceptionList struct {
	dialog  *dialog
	jobs    []string
	rows    []*exceptionRow
	content *fyne.Container
}

type exceptionRow struct {
	machine, state *host.Select
	job            *widget.SelectEntry
	left           *host.Entry
}

func newExceptionList(d *dialog) *exceptionList {
	in := d.instance()
	return &exceptionList{dialog: d, jobs: in.Names(in.Listed()), content: container.NewVBox()}
}

// matching returns the jobs whose names hold text, or the one that is called so.
func (l *exceptionList) matching(text string) []string {
	const most = 15 // a longer list would not fit the screen
	text = strings.ToLower(strings.TrimSpace(text))
	var found []string
	for _, name := range l.jobs {
		switch lower := strings.ToLower(name); {
		case lower == text:
			return []string{name}
		case len(found) < most && strings.Contains(lower, text):
			found = append(found, name)
		}
	}
	return found
}

func (l *exceptionList) add() {
	d := l.dialog
	r := &exceptionRow{machine: host.NewSelect(nil, nil), left: d.newEntry("", "20 min or 50%")}
	for _, m := range d.machines.rows {
		r.machine.Options = append(r.machine.Options, m.machine)
	}
	r.machine.PlaceHolder = "Machine"
	r.job = widget.NewSelectEntry(l.matching(""))
	r.job.PlaceHolder = "Job"
	r.job.OnChanged = func(text string) { r.job.SetOptions(l.matching(text)) }
	r.state = newStateChoice(func() { host.ShowIf(state(r.state.SelectedIndex()) == running, r.left) })

	var line *fyne.Container
	remove := d.Button("Remove", func() {
		l.rows = slices.DeleteFunc(l.rows, func(other *exceptionRow) bool { return other == r })
		l.content.Remove(line)
		d.host.Window.Canvas().Focus(d.now)
	})
	remove.Icon, remove.Importance = theme.ContentClearIcon(), widget.LowImportance
	line = container.NewGridWithColumns(tableColumns, r.machine, r.job, r.state, container.NewStack(r.left), remove)
	l.rows = append(l.rows, r)
	l.content.Add(line)
	d.scroll.Refresh()
	d.scroll.ScrollToBottom()
	d.host.Window.Canvas().Focus(r.machine)
}

func (l *exceptionList) exceptions() ([]exception, error) {
	var all []exception
	var errs []error
	for k, r := range l.rows {
		place := fmt.Sprintf("Exception %d", k+1)
		s, jobs := state(r.state.SelectedIndex()), l.matching(r.job.Text)
		var err error
		switch {
		case r.machine.Selected == "" && value.IsBlank(r.job.Text):
		case r.machine.Selected == "" || value.IsBlank(r.job.Text):
			err = errors.New("it needs a machine and a job")
		case len(jobs) == 0:
			err = fmt.Errorf("there is no job named %q", r.job.Text)
		case len(jobs) > 1:
			err = fmt.Errorf("%q could be %s or %s", r.job.Text, jobs[0], jobs[1])
		case s == running && value.IsBlank(r.left.Text):
			err = errors.New("say how much is left, such as 20 min or 50%")
		default:
			p := s.progress(jobs[0], r.machine.Selected, r.left.Text)
			all = append(all, exception{p, func(draft.Field) string { return place }})
		}
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", place, err))
		}
	}
	return all, errors.Join(errs...)
}
