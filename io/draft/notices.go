package draft

import (
	"errors"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// Notices lists, by cell, what does not stop a plan but may be a slip: orders
// that are left out for an unknown article, and rules that lie dormant.
func (d Draft) Notices() Faults {
	return slices.Concat(d.unknownArticles(), d.repeatedArticles(), d.dormantRules(), d.elapsedOffsets())
}

// elapsedOffsets tells of the first release or due time whose meaning changed
// when the line went on the clock.
func (d Draft) elapsedOffsets() Faults {
	if d.Start == "" || d.Shifts == "" || !d.onClock() {
		return nil
	}
	for row := range d.Jobs {
		for _, field := range []Field{Release, Due} {
			offset, err := parseTime(*d.Jobs[row].Text(field), d.Unit)
			if err != nil || offset.num == 0 {
				continue
			}
			f := Fault{Field: field, Row: row}
			f.Place = d.place(f)
			f.Cause = errors.New("on this line a time from the start counts every hour, not only working hours; " +
				"a date leaves no doubt")
			return Faults{f}
		}
	}
	return nil
}

// onClock asks the engine about the line alone, which is quick to read.
func (d Draft) onClock() bool {
	b := newBuilder(d)
	b.readCalendar()
	b.readMachines()
	b.readDowntime()
	b.spec.HasNow = !value.IsBlank(d.Now)
	if slices.ContainsFunc(d.Jobs, func(job Job) bool { return anyText(job.Waits) }) {
		b.spec.Jobs = []engine.Job{{Waits: []engine.Time{1}}}
	}
	return b.toTicks() == nil && b.spec.OnClock()
}
