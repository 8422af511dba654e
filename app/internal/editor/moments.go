package editor

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// comesTo says which moment a text stands for, or nothing if it stands for none.
// With ending, a date alone is the end of that day, as it is for a due date.
func (s *speller) comesTo(text string, ending bool) string {
	d := s.host.Session.Draft()
	typing := s.typing(d)
	date, timed, err := value.Moment(typing.Date(text))
	switch {
	case value.IsBlank(text):
		return ""
	case err != nil:
		if days := meanings(typing, text); len(days) == 2 {
			return fmt.Sprintf("%s or %s?", days[0], days[1])
		}
		return fromTheStart(d, text, ending)
	case timed:
		return display.Moment(date)
	case ending:
		return fmt.Sprintf("The end of %s", display.Day(date))
	}
	return fmt.Sprintf("The start of %s", display.Day(date))
}

// fromTheStart has a job of its own built on the line of d, because the line's
// rules decide whether 14:00 is so many hours of work or of the clock.
func fromTheStart(d draft.Draft, text string, ending bool) string {
	if d.Start == "" || !isTime(text) {
		return ""
	}
	trial := draft.Draft{
		Unit: d.Unit, Start: d.Start, Shifts: d.Shifts, Holidays: d.Holidays, Now: d.Now,
		Machines: d.Machines, Members: d.Members, Downtime: d.Downtime,
		Jobs: []draft.Job{{Times: slices.Repeat([]string{"1"}, len(d.Machines)), Release: text}},
	}
	if k := slices.IndexFunc(d.Jobs, func(job draft.Job) bool { return len(job.Waits) > 0 }); k >= 0 {
		trial.Jobs[0].Waits = d.Jobs[k].Waits
	}
	in, err := trial.Build()
	if err != nil {
		return ""
	}
	offset := in.Job(0).Release
	at := display.Start(in, offset)
	if ending {
		at = display.End(in, offset)
	}
	length := display.Exact(in.Scale(), offset)
	if in.OnClock() {
		return fmt.Sprintf("%s, after %s", at, length)
	}
	return fmt.Sprintf("%s, after %s of work", at, length)
}

// picker returns a date picker that reads dates as the speller does.
func (s *speller) picker(picked func(text string)) datepicker.Picker {
	typing := func() value.Typing { return s.typing(s.host.Session.Draft()) }
	return datepicker.Picker{Window: s.host.Window, Typing: typing, OnPicked: picked}
}

// helpWithMoments gives the cells of a grid that hold moments a date picker, and
// shows what they come to as they are typed.
func (s *speller) helpWithMoments(g *grid.Grid, model grid.Model, holds func(grid.Cell) (isMoment, ending bool)) {
	g.Preview = func(at grid.Cell, text string) string {
		isMoment, ending := holds(at)
		if !isMoment || at.Row == 0 {
			return ""
		}
		return s.comesTo(text, ending)
	}
	g.OnIcon = func(at grid.Cell, below fyne.Position) {
		s.picker(func(text string) {
			g.OnEdited(grid.Typing, at, [][]string{{text}})
			g.Focus()
		}).Show(model.Cell(at).Text, below)
	}
}

// dateIcon is that of a cell that holds a moment. Without a calendar there is no day to pick.
func dateIcon(d draft.Draft) fyne.Resource {
	if d.Start == "" {
		return nil
	}
	return theme.CalendarIcon()
}

// keepMoments turns times from the start into dates when an edit puts the line on
// the clock, where 14:00 would no longer be fourteen hours of work.
func keepMoments(h *host.Host, d *draft.Draft) {
	before := h.Session.Draft()
	sameShape := len(before.Jobs) == len(d.Jobs) && len(before.Machines) == len(d.Machines)
	if d.Start == "" || !sameShape || !needsClock(*d) || needsClock(before) {
		return
	}
	pinned, count := replan.PinDates(before), 0
	keep := func(cell *string, was, date string) {
		if *cell == was && date != was {
			*cell = date
			count++
		}
	}
	for j := range d.Jobs {
		keep(&d.Jobs[j].Release, before.Jobs[j].Release, pinned.Jobs[j].Release)
		keep(&d.Jobs[j].Due, before.Jobs[j].Due, pinned.Jobs[j].Due)
	}
	for i := range d.Machines {
		keep(&d.Machines[i].Ready, before.Machines[i].Ready, pinned.Machines[i].Ready)
	}
	for k := range min(len(d.Members), len(before.Members)) {
		keep(&d.Members[k].Ready, before.Members[k].Ready, pinned.Members[k].Ready)
	}
	if count > 0 {
		h.Notify("Release, due and ready times that counted hours of work are now dates, so that they stay where they were.")
	}
}

// needsClock reports whether a line has begun to use a rule that runs by the clock, rightly typed or not.
func needsClock(d draft.Draft) bool {
	byClock := func(m draft.Physical) bool { return m.Shifts+m.Wait != "" || isYes(m.Unattended) }
	return len(d.Downtime) > 0 || slices.ContainsFunc(d.Line(), byClock) ||
		slices.ContainsFunc(d.Jobs, func(job draft.Job) bool { return len(job.Waits) > 0 })
}
