package draft

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// Done may stand for the End of an operation that ended at some time before now.
const Done = "done"

// Started reports whether the row records any work. One with only names does not.
func (p Progress) Started() bool {
	return !value.IsBlank(p.Start) || !value.IsBlank(p.End) || !value.IsBlank(p.Left)
}

func (b *builder) readDowntime() {
	if len(b.draft.Downtime) == 0 {
		return
	}
	machinesNamed := b.machineNames()
	for row, text := range b.draft.Downtime {
		if text == (Downtime{}) {
			continue
		}
		machines, err := machinesNamed(text.Machine)
		b.fail(Fault{Field: DowntimeMachine, Row: row}, err)
		if value.IsBlank(text.From) {
			b.fail(Fault{Field: DowntimeFrom, Row: row}, errors.New("the downtime needs a start"))
		}
		if value.IsBlank(text.To) {
			b.fail(Fault{Field: DowntimeTo, Row: row}, errors.New("the downtime needs an end"))
		}
		for _, machine := range machines {
			b.spec.Downtime = append(b.spec.Downtime, engine.Downtime{Machine: machine})
			b.downtimeRows = append(b.downtimeRows, row)
		}
	}
	for k, row := range b.downtimeRows {
		down, text := &b.spec.Downtime[k], b.draft.Downtime[row]
		b.fail(Fault{Field: DowntimeFrom, Row: row}, b.readMoment(&down.From, text.From, 0))
		b.fail(Fault{Field: DowntimeTo, Row: row}, b.readMoment(&down.To, text.To, 24*time.Hour))
	}
}

// checkDowntime comes after toTicks, as one end may be a date and the other a time.
func (b *builder) checkDowntime() {
	for k, row := range b.downtimeRows {
		if down, text := b.spec.Downtime[k], b.draft.Downtime[row]; down.To < down.From {
			b.fail(Fault{Field: DowntimeTo, Row: row},
				fmt.Errorf("the downtime ends (%s) before it starts (%s)", text.To, text.From))
		}
	}
}

func (b *builder) readProgress() {
	d := b.draft
	b.spec.HasNow = !value.IsBlank(d.Now)
	if b.spec.HasNow {
		b.fail(Fault{Field: Now}, b.readMoment(&b.spec.Now, d.Now, 0))
	}
	if len(d.Progress) == 0 {
		return
	}
	jobs, machinesNamed := newNames(), b.machineNames()
	for _, job := range b.spec.Jobs {
		jobs.add(job.Name)
	}
	b.spec.Records = make([]engine.Record, 0, len(d.Progress))
	for row, text := range d.Progress {
		if text == (Progress{}) {
			continue
		}
		job, ok := jobs.find(text.Job)
		if !ok {
			b.fail(Fault{Field: ProgressJob, Row: row}, fmt.Errorf("there is no job named %q", text.Job))
		}
		machine, err := oneMachine(machinesNamed, text.Machine)
		b.fail(Fault{Field: ProgressMachine, Row: row}, err)
		if !text.Started() {
			continue
		}
		if !b.spec.HasNow {
			b.fail(Fault{Field: Now}, errors.New("progress needs the moment that is now"))
		}
		b.spec.Records = append(b.spec.Records, engine.Record{Job: job, Machine: machine})
		b.progressRows = append(b.progressRows, row)
		b.readRecord(row, &b.spec.Records[len(b.spec.Records)-1])
	}
}

func oneMachine(machinesNamed func(string) ([]string, error), text string) (string, error) {
	machines, err := machinesNamed(text)
	switch {
	case err != nil:
		return "", err
	case machines[0] == "":
		return "", errors.New("the machine is missing")
	case len(machines) > 1:
		return "", fmt.Errorf("%q has several machines: name one, such as %q", text, machines[0])
	}
	return machines[0], nil
}

func (b *builder) readRecord(row int, r *engine.Record) {
	text := b.draft.Progress[row]
	r.HasStart, r.HasEnd, r.HasLeft = !value.IsBlank(text.Start), !value.IsBlank(text.End), !value.IsBlank(text.Left)
	if r.HasStart {
		b.fail(Fault{Field: ProgressStart, Row: row}, b.readMoment(&r.Start, text.Start, 0))
	}
	if strings.EqualFold(strings.TrimSpace(text.End), Done) {
		b.fail(Fault{Field: Now}, b.readMoment(&r.End, b.draft.Now, 0))
	} else if r.HasEnd {
		b.fail(Fault{Field: ProgressEnd, Row: row}, b.readEnd(&r.End, text.End))
	}
	b.fail(Fault{Field: ProgressLeft, Row: row}, b.readTime(&r.Left, text.Left))
}

// readEnd takes a date alone for the end of that day, or for now if that is sooner on the same day.
func (b *builder) readEnd(into *engine.Time, text string) error {
	timeOfDay := 24 * time.Hour
	day, _, errDay := ParseDate(text)
	now, _, errNow := ParseDate(b.draft.Now)
	if errDay == nil && errNow == nil && day.Equal(value.Midnight(now)) {
		timeOfDay = now.Sub(day)
	}
	return b.readMoment(into, text, timeOfDay)
}

// suspect returns the cell to mend in a record that the engine refused.
func (b *builder) suspect(r engine.Record) Field {
	switch now := b.spec.Now; {
	case r.HasEnd && (r.End > now || r.HasStart && r.End < r.Start):
		return ProgressEnd
	case r.HasStart && r.Start > now:
		return ProgressStart
	case r.HasEnd && r.Left > 0:
		return ProgressLeft
	default:
		return ProgressMachine // it contradicts another row
	}
}
