package draft

import (
	"errors"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// ParseDate reads a date as a draft holds it, and says if it has a time of day.
// Only spellings in which day and month cannot be confused are accepted.
func ParseDate(text string) (date time.Time, timed bool, err error) { return value.Moment(text) }

func (b *builder) hasStart() bool { return strings.TrimSpace(b.draft.Start) != "" }

func (b *builder) readCalendar() {
	if b.hasStart() {
		_, _, err := ParseDate(b.draft.Start)
		b.fail(Fault{Field: Start}, err)
	}
	b.spec.Calendar = b.readHours(Fault{Field: Shifts}, b.draft.Shifts)
}

// readHours returns the calendar of the line or of one machine, or nil without a start.
func (b *builder) readHours(at Fault, text string) *engine.Calendar {
	shifts, err := value.Shifts(text)
	b.fail(at, err)
	var holidays []time.Time
	for row, text := range b.draft.Holidays {
		if strings.TrimSpace(text) == "" {
			continue
		}
		date, err := parseHoliday(text)
		b.fail(Fault{Field: Holidays, Row: row}, err)
		holidays = append(holidays, date)
	}
	if !b.hasStart() {
		if len(shifts)+len(holidays) > 0 {
			b.fail(Fault{Field: Start}, errors.New("shifts and holidays need the date on which the plan starts"))
		}
		return nil
	}
	start, _, _ := ParseDate(b.draft.Start) // readCalendar reports the error
	calendar, err := engine.NewCalendar(start, shifts, holidays)
	b.fail(at, err)
	return calendar
}

// parseHoliday refuses a time of day, which would otherwise close the whole day.
func parseHoliday(text string) (time.Time, error) {
	date, timed, err := ParseDate(text)
	if err != nil {
		return date, value.Mistake("%q is not a date: write 2027-01-11", text)
	}
	midnight := date.Equal(value.Midnight(date)) && !strings.Contains(text, "24:00")
	if timed && !midnight {
		return date, value.Mistake("%q has a time of day, but a holiday is a whole day: "+
			"write the date alone, or enter the hours without work as downtime", text)
	}
	return date, nil
}

// moment is a date or, if that is zero, a time from the start.
type moment struct {
	offset amount
	date   time.Time
}

type pendingDate struct {
	date     time.Time
	into     *engine.Time
	earliest bool // it is no restriction if it lies before the start
}

// parseMoment reads an offset or a date; a date alone stands for timeOfDay.
func (b *builder) parseMoment(text string, timeOfDay time.Duration) (moment, error) {
	text = strings.TrimSpace(text)
	size, negative := strings.CutPrefix(strings.Replace(text, "−", "-", 1), "-")
	offset, err := parseTime(size, b.draft.Unit)
	if err == nil {
		if negative {
			offset.num = -offset.num
		}
		return moment{offset: offset}, nil
	}
	date, timed, errDate := ParseDate(text)
	switch {
	case errDate != nil && errors.Is(err, value.ErrNotTime):
		const message = "%q is neither a time from the start (90, 1:30) nor a date (2027-01-08 16:00)"
		return moment{}, value.Mistake(message, text)
	case errDate != nil:
		return moment{}, err
	case !b.hasStart():
		return moment{}, noStartError{text}
	case !timed:
		date = date.Add(timeOfDay)
	}
	return moment{date: date}, nil
}

// noStartError is ErrNoStart as a whole sentence.
type noStartError struct{ text string }

func (e noStartError) Error() string {
	return value.Mistake("%q is a date, but the plan has no start date", e.text).Error()
}

func (noStartError) Unwrap() error { return ErrNoStart }

func (b *builder) setMoment(into *engine.Time, m moment) {
	if m.date.IsZero() {
		b.ticks.set(into, m.offset)
	} else {
		b.ticks.dates = append(b.ticks.dates, pendingDate{date: m.date, into: into})
	}
}

func (b *builder) readMoment(into *engine.Time, text string, timeOfDay time.Duration) error {
	m, err := b.parseMoment(text, timeOfDay)
	if err == nil {
		b.setMoment(into, m)
	}
	return err
}

// readEarliest reads a release or ready time. One in the past is no restriction.
func (b *builder) readEarliest(into *engine.Time, text string) error {
	m, err := b.parseMoment(text, 0)
	switch {
	case err != nil:
		return err
	case !m.date.IsZero():
		b.ticks.dates = append(b.ticks.dates, pendingDate{date: m.date, into: into, earliest: true})
	case m.offset.num < 0:
		return value.Mistake("%q is negative", strings.TrimSpace(text))
	case m.offset.num > 0:
		b.ticks.set(into, m.offset)
	}
	return nil
}
