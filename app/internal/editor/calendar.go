package editor

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

var shiftPatterns = []struct{ label, shifts string }{
	{"Day shift", host.DayShift},
	{"Day shift with a break", "Mon-Fri 08:00-12:00,13:00-17:00"},
	{"Day shift and Saturday morning", "Mon-Fri 08:00-16:00; Sat 08:00-12:00"},
	{"Two shifts", "Mon-Fri 06:00-22:00"},
	{"Night shift", "Mon-Fri 22:00-06:00"},
	{"Round the clock", ""},
}

// calendarForm edits the start, the shifts and the holidays.
type calendarForm struct {
	host    *host.Host
	on      *widget.Check
	fields  map[draft.Field]*textField
	form    *fyne.Container
	message *widget.Label
	content *fyne.Container
}

func newCalendarForm(h *host.Host) *calendarForm {
	c := &calendarForm{host: h, message: &widget.Label{Wrapping: fyne.TextWrapWord}}
	c.on = widget.NewCheck("Plan by the clock, with shifts and holidays", c.onToggled)
	c.fields = map[draft.Field]*textField{
		draft.Start:    newTextField("2027-01-08 08:00", func(text string) { c.set(draft.Start, text) }),
		draft.Shifts:   newTextField("Round the clock", func(text string) { c.set(draft.Shifts, text) }),
		draft.Holidays: newTextField("2027-03-26, 24 Dec to 2 Jan", func(text string) { c.set(draft.Holidays, text) }),
	}
	patterns := menuButton(h.Window, "", func() (items []*fyne.MenuItem) {
		for _, p := range shiftPatterns {
			items = append(items, fyne.NewMenuItem(p.label, func() {
				c.commit()
				c.set(draft.Shifts, p.shifts)
			}))
		}
		return items
	})
	c.form = container.NewVBox(
		labelled(widget.NewLabel("Start"), c.fields[draft.Start]),
		labelled(widget.NewLabel("Shifts"), container.NewBorder(nil, nil, nil, patterns, c.fields[draft.Shifts])),
		labelled(widget.NewLabel("Holidays"), c.fields[draft.Holidays]),
		c.message)
	c.content = container.NewVBox(labelled(host.Heading("Calendar"), c.on), c.form)
	return c
}

func (c *calendarForm) load(d draft.Draft, faults draft.Faults, in *engine.Instance) {
	c.on.Checked = d.Start != "" || d.Shifts != "" || len(d.Holidays) > 0
	host.ShowIf(c.on.Checked, c.form)
	c.fields[draft.Start].show(d.Start)
	c.fields[draft.Shifts].show(d.Shifts)
	c.fields[draft.Holidays].show(strings.Join(d.Holidays, ", "))
	c.message.Text, c.message.Importance = "In the shifts, put a comma at a break and a semicolon before other days.", widget.MediumImportance
	if in != nil && in.Calendar() != nil {
		hours := float64(in.Calendar().Worked(startOf(d).AddDate(0, 0, 7))) / 3600
		c.message.Text = fmt.Sprintf("%s working hours in the first week. %s", display.Number(hours, 2), c.message.Text)
	}
	for _, f := range faults {
		if c.fields[f.Field] != nil {
			c.message.Text, c.message.Importance = f.Error(), widget.DangerImportance
			break
		}
	}
}

func (c *calendarForm) commit() {
	for _, field := range c.fields {
		field.commit()
	}
}

func (c *calendarForm) set(field draft.Field, text string) {
	c.host.Session.Edit("Change "+strings.ToLower(string(field)), func(d *draft.Draft) {
		switch field {
		case draft.Start:
			d.Start = unknownOrder.spell(text, time.Now())
		case draft.Shifts:
			d.Shifts = text
		default:
			d.Holidays = readHolidays(text, startOf(*d))
		}
	})
}

func (c *calendarForm) onToggled(on bool) {
	if c.commit(); on {
		startCalendar(c.host, host.NextMorning(), host.DayShift)
		return
	}
	c.host.Notify("The calendar was removed. Undo brings it back.")
	c.host.Session.Edit("Remove calendar", func(d *draft.Draft) { d.Start, d.Shifts, d.Holidays = "", "", nil })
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
func askStart(h *host.Host, done func()) {
	start, shifts := host.NewEntry(host.NextMorning()), host.NewEntry(cmp.Or(h.Session.Draft().Shifts, host.DayShift))
	shifts.PlaceHolder = "Round the clock"
	items := []*widget.FormItem{widget.NewFormItem("Start", start), widget.NewFormItem("Shifts", shifts)}
	h.Form("When does the plan start?", "Set", items, func() error {
		trial := draft.Draft{
			Unit: engine.Minutes, Start: unknownOrder.spell(strings.TrimSpace(start.Text), time.Now()), Shifts: strings.TrimSpace(shifts.Text),
			Machines: []draft.Machine{{}}, Jobs: []draft.Job{{Times: []string{"1"}}},
		}
		if _, _, err := draft.ParseDate(trial.Start); err != nil {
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
