package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

var shiftPatterns = []preset{
	{"Day shift", host.DayShift},
	{"Day shift with a break", "Mon-Fri 08:00-12:00,13:00-17:00"},
	{"Day shift and Saturday morning", "Mon-Fri 08:00-16:00; Sat 08:00-12:00"},
	{"Two shifts", "Mon-Fri 06:00-22:00"},
	{"Three shifts", "Mon-Fri 06:00-14:00,14:00-22:00,22:00-06:00"},
	{"Night shift", "Mon-Fri 22:00-06:00"},
}

const morning = "08:00"

// calendarForm edits the start, the shifts and the holidays.
type calendarForm struct {
	line    *Line
	on      *widget.Check
	fields  map[draft.Field]*textField
	form    *fyne.Container
	message *widget.Label
	content *fyne.Container
}

func newCalendarForm(l *Line) *calendarForm {
	c := &calendarForm{line: l, message: &widget.Label{Wrapping: fyne.TextWrapWord}}
	c.on = widget.NewCheck("Plan by the clock, with shifts and holidays", c.onToggled)
	start := l.newField("Start", "2027-01-08 08:00", "Change start", func(d *draft.Draft, _ *written, text string) {
		d.Start = l.speller.typing(*d).Date(text)
	})
	shifts := l.newField("Shifts", "Round the clock", "Change shifts", func(d *draft.Draft, _ *written, text string) {
		d.Shifts = text
	})
	holidays := l.newField("Holidays", "2027-03-26, 24 Dec to 2 Jan", "Change holidays",
		func(d *draft.Draft, _ *written, text string) { d.Holidays = l.speller.typing(*d).Days(text) })
	start.holdMoments(l.speller, morning)
	shifts.offer(append(slices.Clip(shiftPatterns), preset{"Round the clock", ""}))
	oneMore := l.speller.picker(func(day string) { holidays.enter(holidays.Text + "," + day) })
	holidays.pickWith(oneMore.Button(func() string { return holidays.Text[strings.LastIndex(holidays.Text, ",")+1:] }))
	c.fields = map[draft.Field]*textField{draft.Start: start, draft.Shifts: shifts, draft.Holidays: holidays}
	c.form = container.NewVBox(start.row, shifts.row, holidays.row, c.message)
	c.content = container.NewVBox(labelled(host.Heading("Calendar"), c.on), c.form)
	return c
}

func (c *calendarForm) load(d draft.Draft, faults draft.Faults, in *engine.Instance) {
	c.on.Checked = d.Start != "" || d.Shifts != "" || len(d.Holidays) > 0
	c.form.Hidden = !c.on.Checked && !slices.ContainsFunc(faults, ofField(calendarFields...))
	c.fields[draft.Start].show(d.Start)
	c.fields[draft.Shifts].show(d.Shifts)
	c.fields[draft.Holidays].show(strings.Join(d.Holidays, ", "))
	for field, control := range c.fields {
		control.fault.show(faults, ofField(field))
	}
	c.message.Text = "In the shifts, put a comma at a break and a semicolon before other days."
	if hours, ok := firstWeek(d); ok && in != nil {
		c.message.Text = fmt.Sprintf("%s working hours in the first week.", display.Number(hours, 2))
	}
}

// firstWeek counts the line's own hours, which the instance's calendar does not
// hold once it runs round the clock.
func firstWeek(d draft.Draft) (hours float64, ok bool) {
	in, err := calendarAlone(d.Start, d.Shifts, d.Holidays).Build()
	if err != nil || in.Calendar() == nil {
		return 0, false
	}
	return float64(in.Calendar().Worked(in.Calendar().Start().AddDate(0, 0, 7))) / 3600, true
}

func calendarAlone(start, shifts string, holidays []string) draft.Draft {
	return draft.Draft{
		Unit: engine.Minutes, Start: start, Shifts: shifts, Holidays: holidays,
		Machines: []draft.Machine{{}}, Jobs: []draft.Job{{Times: []string{"1"}}},
	}
}

func (c *calendarForm) onToggled(on bool) {
	c.line.Commit()
	if on {
		startCalendar(c.line.host, host.NextMorning(), host.DayShift)
		return
	}
	c.line.host.Notify("The calendar was removed. Undo brings it back.")
	c.line.edit("Remove calendar", func(d *draft.Draft) { d.Start, d.Shifts, d.Holidays = "", "", nil })
}

func startCalendar(h *host.Host, start, shifts string) {
	if h.Session.Draft().Unit == engine.NoUnit {
		h.Notify("A calendar needs a unit, so the times are now minutes. You can change that on the Jobs tab.")
	}
	h.Session.Edit("Add calendar", func(d *draft.Draft) {
		d.Start, d.Shifts, d.Unit = start, shifts, cmp.Or(d.Unit, engine.Minutes)
	})
}

// askStart asks for the date that the jobs' dates are counted from.
func askStart(s *speller, done func()) {
	h, d := s.host, s.host.Session.Draft()
	start, shifts := host.NewEntry(host.NextMorning()), host.NewEntry(cmp.Or(d.Shifts, host.DayShift))
	shifts.PlaceHolder = "Round the clock"
	picker := s.picker(nil)
	picker.TimeOfDay = morning
	picker.Attach(&start.Entry)
	items := []*widget.FormItem{widget.NewFormItem("Start", start), widget.NewFormItem("Shifts", shifts)}
	h.Form("When does the plan start?", "Set", items, func() error {
		trial := calendarAlone(s.typing(d).Date(strings.TrimSpace(start.Text)), strings.TrimSpace(shifts.Text), nil)
		if _, _, err := value.Moment(trial.Start); err != nil {
			return err
		}
		if _, err := trial.Build(); err != nil {
			return err
		}
		startCalendar(h, trial.Start, trial.Shifts)
		done()
		return nil
	})
}
