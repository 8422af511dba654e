package importdialog

import (
	"cmp"
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// unitWithDates stands in for a unit that the file does not give: a calendar needs one.
const unitWithDates = engine.Minutes

// startForm asks for the calendar that a table's dates stand in.
type startForm struct {
	question      *widget.Label
	start, shifts *host.Entry
	content       *fyne.Container
}

func newStartForm(p *preview) *startForm {
	f := &startForm{
		question: &widget.Label{TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis},
		start:    host.NewEntry(host.NextMorning()),
		shifts:   host.NewEntry(host.DayShift),
	}
	f.shifts.PlaceHolder = "Round the clock"
	typing := func() value.Typing { return datepicker.Typing(draft.Draft{}) }
	datepicker.Picker{Window: p.host.Window, Typing: typing, TimeOfDay: "08:00"}.Attach(&f.start.Entry)
	row := container.NewGridWithColumns(2)
	for k, entry := range []*host.Entry{f.start, f.shifts} {
		entry.OnEscape, entry.OnSubmitted = p.onCancel, func(string) { p.onConfirm() }
		row.Add(container.NewBorder(nil, nil, widget.NewLabel([]string{"Start", "Shifts"}[k]), nil, entry))
	}
	f.content = container.NewVBox(f.question, row)
	return f
}

func (f *startForm) show(needed bool) {
	f.question.Importance = widget.MediumImportance
	f.question.SetText("The table has dates. When does the plan start, and when is the line at work?")
	f.content.Hidden = !needed
}

func (f *startForm) fill(d *draft.Draft) {
	d.Start = datepicker.Typing(draft.Draft{}).Date(strings.TrimSpace(f.start.Text))
	d.Shifts, d.Unit = strings.TrimSpace(f.shifts.Text), cmp.Or(d.Unit, unitWithDates)
}

func (f *startForm) refuse(err error) {
	f.question.Importance = widget.DangerImportance
	f.question.SetText(host.Sentence(err.Error()))
}

// checkStart returns the first fault of a draft whose calendar was just filled in.
func checkStart(d draft.Draft) error {
	if d.Start == "" {
		return errors.New("give the date on which the plan starts, such as 2027-01-08 08:00")
	}
	_, err := d.Build()
	if faults, ok := errors.AsType[draft.Faults](err); ok {
		return faults[0]
	}
	return err
}
