package gantttab

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/widgets/ganttview"
)

// replanItem stands in for the corrections while the plan has no now.
func (t *Tab) replanItem() []*fyne.MenuItem {
	return []*fyne.MenuItem{item("Replan from now…", true, func() { t.host.Replan() })}
}

// progressItems offers to correct how far the selected operation has come.
func (t *Tab) progressItems() []*fyne.MenuItem {
	if _, hasNow := t.schedule.Instance.Now(); !hasNow {
		return t.replanItem()
	}
	job, machine := t.job, t.machine
	if job != ganttview.NoJob && machine == ganttview.NoMachine {
		machine = t.nextMachine(job)
	}
	if machine == ganttview.NoMachine {
		return nil
	}
	op, name := t.schedule.Operation(job, machine), t.machineName(machine)
	state := func(label string, status engine.Status, action func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: fmt.Sprintf(label, name), Checked: op.Status == status, Action: action}
	}
	mark := func(record func(job, machine int) error, outcome string) func() {
		return func() {
			outcome = fmt.Sprintf(outcome, t.jobName(), name)
			t.host.Fail("Cannot record the progress", t.recorded(record(job, machine), outcome))
		}
	}
	return []*fyne.MenuItem{
		state("Done on %s", engine.Done, mark(t.host.Session.MarkDone, "%s is done on %s.")),
		state("Running on %s…", engine.Running, func() { t.askLeft(op) }),
		state("Not started on %s", engine.Planned, mark(t.host.Session.MarkNotStarted, "%s has not started on %s.")),
		t.downItem(machine),
	}
}

func (t *Tab) downItem(machine int) *fyne.MenuItem {
	return item(fmt.Sprintf("%s is down until…", t.machineName(machine)), true, func() { t.askDown(machine) })
}

func (t *Tab) onMachineMenu(machine int, at fyne.Position) {
	if _, hasNow := t.schedule.Instance.Now(); hasNow {
		t.showMenu(at, []*fyne.MenuItem{t.downItem(machine)})
	} else {
		t.showMenu(at, t.replanItem())
	}
}

// recorded says in the status bar that a correction was made, unless it failed.
func (t *Tab) recorded(err error, outcome string) error {
	if err == nil {
		t.host.Notify(outcome + " Solve to plan around it; Undo takes it back.")
	}
	return err
}

func (t *Tab) askLeft(op engine.Operation) {
	in := t.schedule.Instance
	job, machine, left := in.Job(op.Job).Name, t.machineName(op.Machine), op.Work
	if op.Status == engine.Running {
		left = gantt.Left(t.schedule, op)
	}
	entry := host.NewEntry(display.Exact(in.Scale(), left))
	field := widget.NewFormItem("Time left", entry)
	whole := display.Duration(in.Scale(), in.Job(op.Job).Times[op.Machine])
	field.HintText = fmt.Sprintf("A time, or a share such as 50%%. All of it takes %s.", whole)
	t.host.Form(fmt.Sprintf("%s is running on %s", job, machine), "Record", []*widget.FormItem{field}, func() error {
		err := t.host.Session.MarkRunning(op.Job, op.Machine, entry.Text)
		return t.recorded(err, fmt.Sprintf("%s is running on %s.", job, machine))
	})
}

func (t *Tab) askDown(machine int) {
	entry, name := host.NewEntry(""), t.machineName(machine)
	field := widget.NewFormItem("Until", entry)
	field.HintText = "A time from the start of the plan."
	if t.schedule.Instance.Calendar() != nil {
		field.HintText = "Such as 14:00, Thu 07:00 or a date."
		typing := func() value.Typing { return datepicker.Typing(t.host.Session.Draft()) }
		datepicker.Picker{Window: t.host.Window, Typing: typing}.Attach(&entry.Entry)
	}
	t.host.Form(fmt.Sprintf("%s is down", name), "Record", []*widget.FormItem{field}, func() error {
		d := t.host.Session.Draft()
		until := datepicker.Moment(d, entry.Text, d.Now)
		return t.recorded(t.host.Session.MarkDown(machine, until), fmt.Sprintf("%s is down until %s.", name, until))
	})
}
