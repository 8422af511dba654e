package exportdialog

import (
	"errors"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/text/display"
	"flowshop/io/chart"
	"flowshop/io/report"
)

var sections = []struct {
	id    chart.Section
	label string
}{
	{chart.ChartSection, "Gantt chart"},
	{chart.OrderSection, "Jobs in order"},
	{chart.WorkListSection, "Work lists"},
}

// printForm is the open Print dialog.
type printForm struct {
	panel
	days []time.Time // of the chosen plan

	sections      []*tick
	dayTicks      *tickList
	machineTicks  *tickList
	preview       *preview
	view, printer *host.Button
	daysOf        int // the index in plans for which the days are listed
}

// ShowPrint opens the dialog that prints a plan, or some of its days and machines.
func ShowPrint(h *host.Host) {
	r := h.Session.Report()
	if r == nil {
		h.Fail("Nothing to print", errors.New("fill in the Jobs tab and press Solve first"))
		return
	}
	newPrintForm(h, r).show()
}

func newPrintForm(h *host.Host, r *report.Report) *printForm {
	f := &printForm{daysOf: -1}
	f.setUp(h, r, f.update, func() { f.finish(false) })
	for _, s := range sections {
		f.sections = append(f.sections, f.newTick(s.label, true))
	}
	var machines []string
	for i := range r.Instance.NumMachines() {
		machines = append(machines, shorten(r.Instance.Machine(i).Name, 18))
	}
	f.dayTicks, f.machineTicks = f.newTickList("All days"), f.newTickList("All machines")
	f.machineTicks.set(machines)
	f.preview = newPreview(h, f.handOut, func(ready bool) { host.Enable(ready, f.view, f.printer) })
	f.view = f.dialog.Button("Open to print…", func() { f.finish(false) })
	f.view.Importance = widget.HighImportance
	f.printer = f.dialog.Button("Send to default printer", func() { f.finish(true) })
	return f
}

func (f *printForm) show() {
	f.update()
	items := widget.NewForm(
		widget.NewFormItem("Plan", f.handOut),
		widget.NewFormItem("Paper", f.paper),
		widget.NewFormItem("Sections", tickGrid(f.sections)),
	)
	if f.report.Instance.Calendar() != nil {
		items.Append("Days", f.dayTicks.content)
	}
	items.Append("Machines", f.machineTicks.content)
	choices := container.NewVScroll(items)
	choices.SetMinSize(fyne.NewSize(540, 0))
	body := container.NewBorder(nil, nil, choices, nil, f.preview.content)
	f.dialog.Show("Print", body, fyne.NewSize(1280, 700), f.dialog.Button("Cancel", f.dialog.Close), f.printer, f.view)
	f.host.Window.Canvas().Focus(f.handOut)
}

// update lists the days of the chosen plan, and lays its pages out again.
func (f *printForm) update() {
	if f.daysOf != f.handOut.SelectedIndex() {
		f.daysOf = f.handOut.SelectedIndex()
		f.listDays()
	}
	opts := f.options()
	switch {
	case len(opts.Sections) == 0:
		f.preview.refuse("Tick a section to print.")
	case f.dayTicks.isEmpty():
		f.preview.refuse("Tick a day to print.")
	case f.machineTicks.isEmpty():
		f.preview.refuse("Tick a machine to print.")
	default:
		f.preview.show(f.report, f.chosen(), opts)
	}
}

func (f *printForm) listDays() {
	const mostDays = 93 // Nobody picks from more.
	f.days = nil
	var labels []string
	for _, day := range gantt.NewScene(gantt.NewPlan("", f.chosen().Schedule)).Days() {
		if len(f.days) < mostDays {
			f.days, labels = append(f.days, display.DayOf(day.Begin)), append(labels, display.Day(day.Begin))
		}
	}
	f.dayTicks.set(labels)
}

func (f *printForm) options() chart.PrintOptions {
	opts := chart.PrintOptions{PageSize: f.pageSize()}
	for k, s := range sections {
		if f.sections[k].Checked {
			opts.Sections = append(opts.Sections, s.id)
		}
	}
	for _, k := range f.dayTicks.narrowedTo() {
		opts.Days = append(opts.Days, f.days[k])
	}
	for _, i := range f.machineTicks.narrowedTo() {
		opts.Machines = append(opts.Machines, f.report.Instance.Machine(i).Name)
	}
	return opts
}

func (f *printForm) finish(toPrinter bool) {
	if f.view.Disabled() {
		return
	}
	f.rememberPaper()
	f.dialog.Close()
	printJob{f.host, f.report, f.chosen(), f.options(), toPrinter}.start()
}

// tickList is ticks under one that sets or clears them all.
type tickList struct {
	panel   *panel
	all     *tick
	ticks   []*tick
	grid    *fyne.Container
	scroll  *container.Scroll
	content fyne.CanvasObject
}

func (p *panel) newTickList(all string) *tickList {
	l := &tickList{panel: p, all: p.newTick(all, true), grid: tickGrid(nil)}
	l.all.OnChanged = func(on bool) {
		for _, t := range l.ticks {
			t.mark(on)
		}
		p.changed()
	}
	l.scroll = container.NewVScroll(l.grid)
	l.content = container.NewVBox(l.all, l.scroll)
	return l
}

// set lists labels, all ticked.
func (l *tickList) set(labels []string) {
	const tallest = 115
	l.ticks, l.grid.Objects = nil, nil
	for _, label := range labels {
		t := l.panel.newTick(label, true)
		t.OnChanged = func(bool) {
			l.all.mark(len(l.ticked()) == len(l.ticks))
			l.panel.changed()
		}
		l.ticks, l.grid.Objects = append(l.ticks, t), append(l.grid.Objects, t)
	}
	l.all.mark(true)
	l.scroll.SetMinSize(fyne.NewSize(0, min(l.grid.MinSize().Height, tallest)))
	l.grid.Refresh()
}

func (l *tickList) ticked() (indices []int) {
	for k, t := range l.ticks {
		if t.Checked {
			indices = append(indices, k)
		}
	}
	return indices
}

func (l *tickList) isEmpty() bool {
	return len(l.ticks) > 0 && !slices.ContainsFunc(l.ticks, func(t *tick) bool { return t.Checked })
}

// narrowedTo returns the indices of the ticked ones, or none if all are.
func (l *tickList) narrowedTo() []int {
	if l.all.Checked {
		return nil
	}
	return l.ticked()
}
