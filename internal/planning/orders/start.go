package orders

import (
	"slices"
	"time"

	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// NextStart proposes a start for orders that belong to a later week: the old one,
// moved on by whole weeks to that of the earliest due date. There is no proposal
// while any order remains under way or is due in the old week.
func NextStart(before draft.Draft, u Update) (start string, ok bool) {
	const week = 7 * 24 * time.Hour
	old, _, err := draft.ParseDate(before.Start)
	if err != nil || len(u.Draft.Progress) > 0 {
		return "", false
	}
	var earliest time.Time
	for _, job := range u.Draft.Jobs {
		due, _, err := draft.ParseDate(job.Due)
		if err == nil && (earliest.IsZero() || due.Before(earliest)) {
			earliest = due
		}
	}
	weeks := int(earliest.Sub(value.Midnight(old)) / week)
	if weeks < 1 {
		return "", false
	}
	return draft.FormatDate(old.AddDate(0, 0, 7*weeks)), true
}

// MoveStart returns d with a new start, and without the dates that lie before
// it: downtime, ready times and, unless there is progress, now. With progress,
// now moves up to the start.
func MoveStart(d draft.Draft, start string) draft.Draft {
	d.Start = start
	begin, _, err := draft.ParseDate(start)
	if err != nil {
		return d
	}
	past := func(text string, timeOfDay time.Duration) bool {
		at, timed, err := draft.ParseDate(text)
		if !timed {
			at = at.Add(timeOfDay)
		}
		return err == nil && !at.After(begin)
	}
	d.Downtime = slices.DeleteFunc(slices.Clone(d.Downtime), func(down draft.Downtime) bool {
		return past(down.To, 24*time.Hour)
	})
	d.Machines, d.Members = slices.Clone(d.Machines), slices.Clone(d.Members)
	for _, machines := range [][]draft.Machine{d.Machines, d.Members} {
		for k := range machines {
			if past(machines[k].Ready, 0) {
				machines[k].Ready = ""
			}
		}
	}
	if past(d.Now, 0) {
		d.Now = ""
		if len(d.Progress) > 0 {
			d.Now = start
		}
	}
	return d
}
