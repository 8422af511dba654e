package draft

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"flowshop/engine"
)

// Build returns the instance that d describes. The error is of type Faults.
func (d Draft) Build() (*engine.Instance, error) {
	b := builder{draft: d, ticks: 1, weightDecimals: 1}
	b.spec = engine.Spec{Name: d.Name, Shop: d.Shop, Zero: d.Zero, Objective: d.Objective}
	for _, name := range d.Frozen {
		b.spec.Frozen = append(b.spec.Frozen, strings.TrimSpace(name))
	}
	b.readCalendar()
	b.readMachines()
	b.readJobs()
	b.readChangeovers()
	if len(b.faults) > 0 {
		return nil, b.faults
	}
	if err := b.toTicks(); err != nil {
		return nil, Faults{{Cause: err}}
	}
	in, err := engine.New(b.spec)
	if err != nil {
		return nil, Faults{{Cause: err}}
	}
	return in, nil
}

// builder reads every time as a fraction first, because the size of a tick is
// known only after the last.
type builder struct {
	draft          Draft
	spec           engine.Spec
	faults         Faults
	pending        []pendingTime
	ticks          int64 // the least common multiple of the denominators; 0 after an overflow
	weightDecimals int64
}

type pendingTime struct {
	value amount
	into  *engine.Time
}

func (b *builder) set(into *engine.Time, value amount) {
	if b.ticks%value.den != 0 {
		b.ticks, _ = multiply(b.ticks/gcd(b.ticks, value.den), value.den)
	}
	b.pending = append(b.pending, pendingTime{value, into})
}

func (b *builder) toTicks() error {
	// Finer ticks keep a fractional weight times a lateness whole.
	ticks, _ := multiply(b.ticks, b.weightDecimals)
	if ticks == 0 {
		return errors.New("the times, quantities and weights have too many decimals between them: their totals must fit 64 bits")
	}
	b.spec.Scale = engine.Scale{Unit: b.draft.Unit, TicksPerUnit: ticks}
	for _, p := range b.pending {
		t, err := multiply(p.value.num, ticks/p.value.den)
		if err != nil {
			t = math.MaxInt64 // the engine refuses it, and says where it is
		}
		*p.into = engine.Time(t)
	}
	return nil
}

func (b *builder) fail(f Fault, err error) {
	if err == nil {
		return
	}
	switch f.Cause = err; f.Field {
	case JobTime:
		f.Place = fmt.Sprintf("%s on %s", b.jobName(f.Row), b.spec.Machines[f.Machine].Name)
	case JobName:
		f.Place = fmt.Sprintf("row %d", f.Row+1)
	case Quantity, Release, Due, Weight:
		f.Place = fmt.Sprintf("%s of %s", f.Field, b.jobName(f.Row))
	case MachineName:
		f.Place = fmt.Sprintf("machine %d", f.Machine+1)
	case Ready:
		f.Place = "Ready time of " + b.spec.Machines[f.Machine].Name
	case ChangeoverTime:
		f.Place = fmt.Sprintf("Changeover %d", f.Row+1)
	default:
		f.Place = string(f.Field)
	}
	b.faults = append(b.faults, f)
}

func (b *builder) jobName(row int) string {
	if name := strings.TrimSpace(b.draft.Jobs[row].Name); name != "" {
		return name
	}
	return fmt.Sprint("J", row+1)
}

func (b *builder) hasStart() bool { return strings.TrimSpace(b.draft.Start) != "" }

func (b *builder) readCalendar() {
	d := b.draft
	shifts, err := parseShifts(d.Shifts)
	b.fail(Fault{Field: Shifts}, err)
	var holidays []time.Time
	for _, text := range d.Holidays {
		if strings.TrimSpace(text) == "" {
			continue
		}
		date, err := parseHoliday(text)
		b.fail(Fault{Field: Holidays}, err)
		holidays = append(holidays, date)
	}
	if !b.hasStart() {
		if len(shifts)+len(holidays) > 0 {
			b.fail(Fault{Field: Start}, errors.New("shifts and holidays need the date on which the plan starts"))
		}
		return
	}
	start, _, err := ParseDate(d.Start)
	b.fail(Fault{Field: Start}, err)
	b.spec.Calendar, err = engine.NewCalendar(start, shifts, holidays)
	b.fail(Fault{Field: Shifts}, err)
}

// parseHoliday refuses a time of day, which would otherwise close the whole day.
func parseHoliday(text string) (time.Time, error) {
	date, timed, err := ParseDate(text)
	if err != nil {
		return date, fmt.Errorf("%q is not a date: write 2027-01-11", text)
	}
	midnight := date.Equal(date.Truncate(24*time.Hour)) && !strings.Contains(text, "24:00")
	if timed && !midnight {
		return date, fmt.Errorf("%q has a time of day, but a holiday is a whole day: "+
			"write the date alone, or enter the hours without work as downtime", text)
	}
	return date, nil
}

func (b *builder) readMachines() {
	b.spec.Machines = make([]engine.Machine, len(b.draft.Machines))
	seen := map[string]bool{}
	for i, m := range b.draft.Machines {
		machine := &b.spec.Machines[i]
		machine.Name = cmp.Or(strings.TrimSpace(m.Name), fmt.Sprint("M", i+1))
		if seen[machine.Name] {
			b.fail(Fault{Field: MachineName, Machine: i}, fmt.Errorf("another machine is named %q", machine.Name))
		}
		seen[machine.Name] = true
		b.fail(Fault{Field: Ready, Machine: i}, b.earliest(&machine.Ready, m.Ready))
	}
}

func (b *builder) readJobs() {
	b.spec.Jobs = make([]engine.Job, 0, len(b.draft.Jobs)) // never grown: pending points into it
	b.pending = append(make([]pendingTime, 0, len(b.draft.Jobs)*(len(b.draft.Machines)+2)), b.pending...)
	seen := make(map[string]bool, len(b.draft.Jobs))
	for row := range b.draft.Jobs {
		text := &b.draft.Jobs[row]
		if text.Blank() {
			continue
		}
		b.spec.Jobs = append(b.spec.Jobs,
			engine.Job{Name: b.jobName(row), Family: strings.TrimSpace(text.Family), Note: text.Note})
		job := &b.spec.Jobs[len(b.spec.Jobs)-1]
		if seen[job.Name] {
			b.fail(Fault{Field: JobName, Row: row}, fmt.Errorf("another job is named %q", job.Name))
		}
		seen[job.Name] = true
		b.readTimes(row, job)
		b.fail(Fault{Field: Release, Row: row}, b.earliest(&job.Release, text.Release))
		b.fail(Fault{Field: Due, Row: row}, b.readDue(job, text.Due))
		b.fail(Fault{Field: Weight, Row: row}, b.readWeight(job, text.Weight))
	}
}

func (b *builder) readTimes(row int, job *engine.Job) {
	text := b.draft.Jobs[row]
	if len(text.Times) != len(b.spec.Machines) {
		b.fail(Fault{Field: JobName, Row: row}, fmt.Errorf("%d times for %d machines", len(text.Times), len(b.spec.Machines)))
		return
	}
	quantity, given, err := parseQuantity(text.Quantity)
	b.fail(Fault{Field: Quantity, Row: row}, err)
	if given {
		job.Quantity = quantity.float()
	}
	job.Times = make([]engine.Time, len(text.Times))
	for i, cell := range text.Times {
		value, err := parseTime(cell, b.draft.Unit)
		if err == nil && given {
			value, err = value.times(quantity)
		}
		if err != nil {
			b.fail(Fault{Field: JobTime, Row: row, Machine: i}, quoted(cell, err))
			continue
		}
		b.set(&job.Times[i], value)
	}
}

func (b *builder) readWeight(job *engine.Job, text string) error {
	weight, given, err := parseCount(text)
	if given {
		job.Weight, job.HasWeight = math.Round(weight.float()*1000)/1000, true
		den := fraction(int64(math.Round(math.Mod(job.Weight, 1)*1000)), 1000).den
		b.weightDecimals *= den / gcd(b.weightDecimals, den)
	}
	return err
}

func (b *builder) readDue(job *engine.Job, text string) error {
	if text = strings.TrimSpace(text); text == "" || text == "-" {
		return nil
	}
	value, date, err := b.moment(text, 24*time.Hour)
	if err == nil {
		job.HasDue, job.DueAt = true, date
		b.set(&job.Due, value)
	}
	return err
}

// earliest reads a release or ready time. One in the past is no restriction.
func (b *builder) earliest(into *engine.Time, text string) error {
	value, date, err := b.moment(strings.TrimSpace(text), 0)
	if err == nil && value.num < 0 && date.IsZero() {
		return quoted(text, errors.New("is negative"))
	}
	if err == nil && value.num > 0 {
		b.set(into, value)
	}
	return err
}

// moment reads an offset or a date; a date alone stands for timeOfDay.
func (b *builder) moment(text string, timeOfDay time.Duration) (amount, time.Time, error) {
	size, negative := strings.CutPrefix(strings.Replace(text, "−", "-", 1), "-")
	value, err := parseTime(size, b.draft.Unit)
	if err == nil {
		if negative {
			value.num = -value.num
		}
		return value, time.Time{}, nil
	}
	date, timed, errDate := ParseDate(text)
	switch {
	case errDate != nil && errors.Is(err, errNotTime):
		return value, date, quoted(text,
			errors.New("is neither a time from the start (90, 1:30) nor a date (2027-01-08 16:00)"))
	case errDate != nil:
		return value, date, quoted(text, err)
	case !b.hasStart():
		return value, date, quoted(text, ErrNoStart)
	case !timed:
		date = date.Add(timeOfDay)
	}
	if b.spec.Calendar == nil || b.draft.Unit.Seconds() == 0 {
		return amount{0, 1}, date, nil // the calendar's own fault is reported
	}
	return fraction(b.spec.Calendar.Worked(date), b.draft.Unit.Seconds()), date, nil
}
