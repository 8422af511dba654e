// Package replandialog asks for the state of the floor: the moment, and what did
// not run as planned until then.
package replandialog

import (
	"errors"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
	"flowshop/io/report"
)

type dialog struct {
	*host.Dialog
	host  *host.Host
	data  draft.Draft
	solve func()

	now        *host.Entry
	followed   *host.Select
	indices    []int // of the plans on offer
	outlook    *widget.Label
	overdue    *widget.Label // the jobs that should be finished
	machines   *machineTable
	exceptions *exceptionList
	workList   *workList
	fault      *widget.Label
	scroll     *container.Scroll
	request    int // counts previews, so that a late one is dropped
}

// Show opens the dialog on data without faults. Once the state is recorded, it calls solve.
func Show(h *host.Host, solve func()) { show(h, solve) }

func show(h *host.Host, solve func()) *dialog {
	d := &dialog{Dialog: h.NewDialog(), host: h, data: h.Session.Draft(), solve: solve}
	d.Topic = "guide.md#wednesday-replan-from-now"
	d.outlook = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	d.overdue = &widget.Label{Truncation: fyne.TextTruncateEllipsis, Importance: widget.WarningImportance}
	d.fault = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance}
	d.fault.Hide()
	d.listPlans()
	d.now = d.newMoment(d.proposal(), "Wed 10:00")
	d.now.OnChanged = func(string) { d.preview() }
	d.machines, d.exceptions, d.workList = newMachineTable(d), newExceptionList(d), newWorkList(d)

	add := d.Button("Add an exception", d.exceptions.add)
	add.Icon = theme.ContentAddIcon()
	top := container.NewVBox(container.NewGridWithColumns(2,
		container.New(layout.NewFormLayout(), host.Heading("Now is"), d.now),
		container.New(layout.NewFormLayout(), host.Heading("The floor worked to"), d.followed)),
		container.New(layout.NewCustomPaddedVBoxLayout(-10), d.outlook, d.overdue))
	d.scroll = container.NewVScroll(container.NewVBox(d.machines.content, d.exceptions.content))
	bottom := container.NewVBox(container.NewBorder(nil, nil, add, nil, d.workList.content), d.fault)
	confirm := d.Button("Replan", d.submit)
	confirm.Importance = widget.HighImportance
	size := fyne.NewSize(860, 240+36*float32(len(d.machines.rows)+2))
	d.Show("Replan from now", host.Stacked(top, d.scroll, bottom), size, d.Button("Cancel", d.Close), confirm)
	h.Window.Canvas().Focus(d.now)
	d.now.TypedShortcut(&fyne.ShortcutSelectAll{})
	d.preview()
	return d
}

func (d *dialog) listPlans() {
	s := d.host.Session
	d.followed = host.NewSelect(nil, nil)
	for k, p := range s.Document().Plans {
		if s.ScheduleOf(k) != nil {
			d.indices, d.followed.Options = append(d.indices, k), append(d.followed.Options, p.Name)
		}
	}
	taken := func(name string) bool { return slices.Contains(d.followed.Options, name) }
	listed := display.Unused(report.ListedName, taken)
	d.indices, d.followed.Options = append(d.indices, -1), append(d.followed.Options, listed)
	d.followed.SetSelectedIndex(slices.Index(d.indices, s.Followed()))
	d.followed.OnChanged = func(string) { d.preview() }
}

func (d *dialog) plan() int { return d.indices[d.followed.SelectedIndex()] }

// proposal is the time on the wall if the plan is running then, and else the
// plan's last now.
func (d *dialog) proposal() string {
	const step, overrun = 5 * time.Minute, 7 * 24 * time.Hour
	s := d.host.Session.ScheduleOf(d.plan())
	in := s.Instance
	if in.Calendar() == nil {
		return d.data.Now
	}
	wall, _, _ := value.Moment(display.Now().Format("2006-01-02 15:04"))
	last, _ := in.Now()
	if wall.Before(in.StartAt(last)) || wall.After(in.EndAt(s.Makespan).Add(overrun)) {
		return draft.FormatDate(in.StartAt(last))
	}
	return draft.FormatDate(wall.Truncate(step))
}

func (d *dialog) newEntry(text, example string) *host.Entry {
	e := host.NewEntry(text)
	e.PlaceHolder, e.OnEscape, e.OnSubmitted = example, d.Close, func(string) { d.submit() }
	return e
}

// newMoment returns an entry for a date or, without a calendar, a time from the start.
func (d *dialog) newMoment(text, example string) *host.Entry {
	if d.data.Start == "" {
		return d.newEntry(text, "time from the start")
	}
	e := d.newEntry(text, example)
	datepicker.Picker{Window: d.host.Window, Typing: d.typing, TimeOfDay: "08:00"}.Attach(&e.Entry)
	return e
}

func (d *dialog) typing() value.Typing { return datepicker.Typing(d.data) }

func (d *dialog) nowTyped() string { return datepicker.Moment(d.data, d.now.Text, d.proposal()) }

// exception is a correction, with where the planner made it.
type exception struct {
	draft.Progress
	place func(draft.Field) string
}

func (d *dialog) submit() {
	floor := session.Floor{Now: d.nowTyped(), Followed: d.plan()}
	all, err := d.gather(floor.Now)
	if err == nil {
		floor.Down = d.machines.downtime(floor.Now)
		for _, e := range all {
			floor.Exceptions = append(floor.Exceptions, e.Progress)
		}
		err = d.host.Session.Replan(floor)
	}
	if err != nil {
		d.showFault(placed(err, all))
		return
	}
	d.Close()
	d.solve()
}

// gather returns the exceptions. What is typed here overrules the work list.
func (d *dialog) gather(now string) ([]exception, error) {
	listed, err := d.exceptions.exceptions()
	typed := slices.Concat(d.machines.exceptions(), listed)
	read := slices.DeleteFunc(d.workList.exceptions(), func(e exception) bool {
		return slices.ContainsFunc(typed, func(t exception) bool { return t.Job == e.Job && t.Machine == e.Machine })
	})
	if now == "" {
		return nil, errors.New("say what moment now is")
	}
	return slices.Concat(read, typed), err
}

// placed names each fault of an exception by where the planner can mend it.
func placed(err error, all []exception) error {
	faults, ok := errors.AsType[draft.Faults](err)
	if !ok {
		return err
	}
	for k, f := range faults {
		if session.InProgress(f) && f.Row >= 0 && f.Row < len(all) {
			faults[k].Place = all[f.Row].place(f.Field)
		}
	}
	return faults
}

func (d *dialog) showFault(err error) {
	const most = 3
	lines := display.FirstFew(strings.Split(err.Error(), "\n"), most)
	d.fault.SetText(host.Sentence(strings.Join(lines, "\n")))
	d.fault.Show()
	d.Refresh()
}

func (d *dialog) instance() *engine.Instance { return d.host.Session.Instance() }
