package replandialog

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// state is what has become of an operation, by its place among the options.
type state int

const (
	running state = iota
	done
	notStarted
)

func newStateChoice(changed func()) *host.Select {
	choice := host.NewSelect([]string{"is running", "is done", "has not started"}, nil)
	choice.SetSelectedIndex(int(running))
	choice.OnChanged = func(string) { changed() }
	return choice
}

// progress returns the row that says so.
func (s state) progress(job, machine, left string) draft.Progress {
	p := draft.Progress{Job: job, Machine: machine}
	switch s {
	case running:
		p.Left = strings.TrimSpace(left)
	case done:
		p.End = draft.Done
	case notStarted:
	}
	return p
}

// machineTable follows a walk along the line: for each machine what should be
// on it, how that stands, and whether the machine is down.
type machineTable struct {
	dialog  *dialog
	rows    []*machineRow
	content *fyne.Container
}

type machineRow struct {
	machine    string
	planned    draft.Progress // the operation that runs there by the plan, if any
	job        *widget.Label
	state      *host.Select
	left, down *host.Entry
}

const tableColumns = 5

func newMachineTable(d *dialog) *machineTable {
	t := &machineTable{dialog: d, content: container.NewGridWithColumns(tableColumns)}
	cells := []fyne.CanvasObject{
		host.Heading("Machine"), host.Heading("Job, as planned"), host.Heading("In fact it"),
		host.Heading("Time left, or 50%"), host.Heading("Down until"),
	}
	for i := range d.instance().NumMachines() {
		r := &machineRow{machine: d.instance().Machine(i).Name, left: d.newEntry("", ""), down: d.newMoment("", "")}
		r.job = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
		r.state = newStateChoice(r.enable)
		t.rows = append(t.rows, r)
		name := &widget.Label{Text: r.machine, Truncation: fyne.TextTruncateEllipsis}
		// A stack keeps a hidden control's place in the grid.
		cells = append(cells, name, r.job, container.NewStack(r.state), container.NewStack(r.left), r.down)
	}
	t.content.Objects = cells
	return t
}

func (r *machineRow) enable() {
	busy := r.planned.Job != ""
	host.ShowIf(busy, r.state)
	host.ShowIf(busy && state(r.state.SelectedIndex()) == running, r.left)
}

// show puts on each machine the job that runs there. What was typed about
// another job is dropped.
func (t *machineTable) show(progress []draft.Progress) {
	runs := map[string]draft.Progress{}
	for _, p := range progress {
		if p.Started() && value.IsBlank(p.End) {
			runs[p.Machine] = p
		}
	}
	for _, r := range t.rows {
		now := runs[r.machine]
		if now.Job != r.planned.Job {
			r.left.SetText("")
			r.state.SetSelectedIndex(int(running))
		}
		r.planned = now
		r.job.Text, r.job.Importance = now.Job, widget.MediumImportance
		if now.Job == "" {
			r.job.Text, r.job.Importance = "none", widget.LowImportance
		}
		r.left.PlaceHolder, r.down.PlaceHolder = t.dialog.spoken(now.Left), t.downUntil(r.machine)
		r.enable()
	}
	t.content.Refresh()
}

// downUntil returns the end of the downtime that a machine is known to be in now.
func (t *machineTable) downUntil(machine string) string {
	now, _, err := value.Moment(t.dialog.nowTyped())
	for _, down := range t.dialog.data.Downtime {
		from, _, errFrom := value.Moment(down.From)
		to, _, errTo := value.Moment(down.To)
		if cmp.Or(err, errFrom, errTo) == nil && down.Machine == machine && !from.After(now) && to.After(now) {
			return to.Format("Mon 15:04")
		}
	}
	return ""
}

func (t *machineTable) exceptions() []exception {
	var all []exception
	for _, r := range t.rows {
		s := state(r.state.SelectedIndex())
		if r.planned.Job != "" && (s != running || !value.IsBlank(r.left.Text)) {
			place := fmt.Sprintf("%s on %s", r.planned.Job, r.machine)
			all = append(all, exception{
				s.progress(r.planned.Job, r.machine, r.left.Text), func(draft.Field) string { return place },
			})
		}
	}
	return all
}

func (t *machineTable) downtime(now string) []draft.Downtime {
	var all []draft.Downtime
	for _, r := range t.rows {
		if !value.IsBlank(r.down.Text) {
			until := datepicker.Moment(t.dialog.data, r.down.Text, now)
			all = append(all, draft.Downtime{Machine: r.machine, To: until})
		}
	}
	return all
}

// spoken rounds a time of the draft as a person would say it.
func (d *dialog) spoken(text string) string {
	const ticks = 1000
	units, err := draft.ParseTime(text, d.data.Unit)
	if err != nil || text == "" {
		return text
	}
	return display.Duration(engine.Scale{Unit: d.data.Unit, TicksPerUnit: ticks}, engine.Time(units*ticks))
}
