// Package replan records how far a plan has come, so that the rest can be
// planned afresh, and says how the new plan differs from the one handed out.
package replan

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// AsPlanned returns d at the moment now, with the plan s having run as planned
// until then. s may have been made for other data: jobs and machines go by name.
// What d records as done stays so, unless it ends after now.
func AsPlanned(d draft.Draft, s *engine.Schedule, now string) (draft.Draft, error) {
	in := s.Instance
	until, err := timeOf(in, now)
	if err != nil {
		return d, err
	}
	d = PinDates(d)
	f := newFloor(d)
	d.Now = strings.TrimSpace(now)
	recorded := map[step]bool{}
	d.Progress = slices.DeleteFunc(slices.Clone(d.Progress), func(p draft.Progress) bool {
		return value.IsBlank(p.End) || later(d, p.End, d.Now)
	})
	for _, p := range d.Progress {
		if at, ok := f.stepOf(p); ok {
			recorded[at] = true
		}
	}
	for _, ops := range s.Operations {
		for _, op := range ops {
			p, started := recordOf(s, op, until)
			p.Machine = f.machineNamed(p.Machine)
			at, known := f.stepOf(p)
			if started && known && !f.passed(at, recorded) {
				d.Progress = append(d.Progress, p)
			}
		}
	}
	return d, nil
}

// recordOf returns what an operation has come to at a time, in ticks that need not be whole.
func recordOf(s *engine.Schedule, op engine.Operation, until float64) (p draft.Progress, started bool) {
	in := s.Instance
	if op.Skipped || float64(op.Start) >= until && float64(op.End) > until {
		return p, false
	}
	p = draft.Progress{Job: in.Job(op.Job).Name, Machine: in.Machine(op.Machine).Name}
	p.Start, p.End = spell(in, op.Start, in.StartAt), spell(in, op.End, in.EndAt)
	if op.End == op.Start {
		p.Start = p.End // work of no length at a break happens before it
	}
	if float64(op.End) <= until {
		return p, true
	}
	var left float64
	for _, piece := range s.Pieces(op) {
		left += max(0, float64(piece.To)-max(float64(piece.From), until))
	}
	p.End, p.Left = "", value.FormatTime(left/float64(in.Scale().TicksPerUnit), in.Scale().Unit)
	return p, true
}

// spell writes a moment as a date if there is a calendar, since a date means the same on and off the clock.
func spell(in *engine.Instance, t engine.Time, clock func(engine.Time) time.Time) string {
	if in.Calendar() == nil {
		return value.FormatTime(in.Scale().Units(t), in.Scale().Unit)
	}
	return draft.FormatDate(clock(t))
}

// timeOf returns a moment in the ticks of in. Beside a calendar, a time from the start counts every hour.
func timeOf(in *engine.Instance, text string) (float64, error) {
	if value.IsBlank(text) {
		return 0, errors.New("the moment that is now is missing")
	}
	scale, calendar := in.Scale(), in.Calendar()
	units, err := draft.ParseTime(text, scale.Unit)
	date, _, errDate := draft.ParseDate(text)
	switch {
	case calendar == nil && errDate == nil:
		return 0, fmt.Errorf("%q %w", text, draft.ErrNoStart)
	case calendar == nil:
		return snap(units * float64(scale.TicksPerUnit)), err
	case err == nil:
		date = after(calendar.Start(), units, scale.Unit)
	case errDate != nil:
		return 0, errDate
	}
	if date.Before(calendar.Start()) {
		return 0, fmt.Errorf("%s lies before the start of the plan, %s", text, draft.FormatDate(calendar.Start()))
	}
	return float64(calendar.Worked(date)) * float64(scale.TicksPerUnit) / float64(scale.Unit.Seconds()), nil
}

// snap removes the error of a decimal fraction, by which an end at now might lie after it.
func snap(ticks float64) float64 { return math.Round(ticks*1e6) / 1e6 }

func after(start time.Time, units float64, unit engine.Unit) time.Time {
	return time.Unix(start.Unix()+int64(math.Round(units*float64(unit.Seconds()))), 0).UTC()
}

// later reports whether moment a of d is after moment b. Text that is no moment is not.
func later(d draft.Draft, a, b string) bool {
	start, _, _ := draft.ParseDate(d.Start)
	units := func(text string) float64 {
		if t, err := draft.ParseTime(text, d.Unit); err == nil && !value.IsBlank(text) {
			return t
		}
		if date, _, err := draft.ParseDate(text); err == nil {
			return date.Sub(start).Seconds() / float64(d.Unit.Seconds())
		}
		return math.NaN()
	}
	return units(a) > units(b)
}

// PinDates returns d with dates for the release, due and ready times that count
// working time from the start. They then keep their meaning when the line goes
// on the clock, where such a time counts every hour.
func PinDates(d draft.Draft) draft.Draft {
	in, err := d.Build()
	if err != nil || in.Calendar() == nil || in.OnClock() {
		return d
	}
	pin := func(text *string, clock func(int64) time.Time) {
		if units, err := draft.ParseTime(*text, d.Unit); err == nil && units > 0 {
			*text = draft.FormatDate(clock(int64(math.Round(units * float64(d.Unit.Seconds())))))
		}
	}
	d.Jobs, d.Machines, d.Members = slices.Clone(d.Jobs), slices.Clone(d.Machines), slices.Clone(d.Members)
	for k := range d.Jobs {
		pin(&d.Jobs[k].Release, in.Calendar().StartAt)
		pin(&d.Jobs[k].Due, in.Calendar().EndAt)
	}
	for _, machines := range [][]draft.Machine{d.Machines, d.Members} {
		for k := range machines {
			pin(&machines[k].Ready, in.Calendar().StartAt)
		}
	}
	return d
}
