package value

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"flowshop/internal/text/words"
)

var (
	timeOfDay = regexp.MustCompile(`(?i)(?:T|,? (?:at |um |à )?)(\d\d?)` +
		`(?:[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]\.?m\.?|uhr|h)?| ?([ap]\.?m\.?)) ?(Z|UTC|[-+]\d\d:?\d\d)?$`)
	yearFirst = regexp.MustCompile(`^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?)$`)
	yearLast  = regexp.MustCompile(`^(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)$`)
	dayMonth  = regexp.MustCompile(`^(\d\d?)(?:st|nd|rd|th|er)?[-./ ]*(?:de )?(\pL{3,})[-./, ]*(?:de )?(\d{4}|\d\d)$`)
	monthDay  = regexp.MustCompile(`^(\pL{3,})[-. ]+(\d\d?)(?:st|nd|rd|th)?[-, ]+(\d{4})$`)
	weekday   = regexp.MustCompile(`^[\pL-]+\.?,? `)
)

// writtenDate is a date as it was read.
type writtenDate struct {
	at        time.Time
	timed     bool // it has a time of day
	shortYear bool
}

// String returns the date as a draft holds it.
func (d writtenDate) String() string {
	if d.timed {
		return FormatDate(d.at)
	}
	return d.at.Format(time.DateOnly)
}

// readDate is the grammar of dates.
func readDate(text string, monthFirst bool) (writtenDate, bool) {
	text, sinceMidnight, timed, ok := cutTimeOfDay(ascii(text))
	year, month, day := calendarDay(text, monthFirst)
	if month == 0 {
		year, month, day = calendarDay(weekday.ReplaceAllString(text, ""), monthFirst)
	}
	shortYear := year < 100
	if shortYear {
		year += 2000
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	ok = ok && int(date.Month()) == month && date.Day() == day && year >= 1900
	return writtenDate{date.Add(sinceMidnight), timed, shortYear}, ok
}

// cutTimeOfDay takes 14:00 or 2pm off the end. ok is false for one that no clock shows.
func cutTimeOfDay(text string) (rest string, sinceMidnight time.Duration, timed, ok bool) {
	m := timeOfDay.FindStringSubmatch(text)
	if m == nil {
		return text, 0, false, true
	}
	minute, second := whole(m[2]), whole(m[3])
	sinceMidnight = clockTime(m[1], m[2], m[4]+m[5]) + time.Duration(second)*time.Second
	ok = whole(m[1]) <= 24 && sinceMidnight <= 24*time.Hour && minute < 60 && second < 60
	return strings.TrimSuffix(text, m[0]), sinceMidnight, true, ok
}

// clockTime returns the time since midnight; half is am, pm or anything else for 24 hours.
func clockTime(hour, minute, half string) time.Duration {
	h := whole(hour)
	half = strings.ToLower(half)
	switch {
	case h > 12:
	case strings.HasPrefix(half, "a"):
		h %= 12
	case strings.HasPrefix(half, "p"):
		h = h%12 + 12
	}
	return time.Duration(h)*time.Hour + time.Duration(whole(minute))*time.Minute
}

func calendarDay(text string, monthFirst bool) (year, month, day int) {
	if m := yearFirst.FindStringSubmatch(text); m != nil {
		return whole(m[1]), whole(m[2]), whole(m[3])
	}
	if m := yearLast.FindStringSubmatch(text); m != nil {
		if monthFirst && m[2] != "." {
			return whole(m[4]), whole(m[1]), whole(m[3])
		}
		return whole(m[4]), whole(m[3]), whole(m[1])
	}
	if m := dayMonth.FindStringSubmatch(text); m != nil {
		return whole(m[3]), words.Month(m[2]), whole(m[1])
	}
	if m := monthDay.FindStringSubmatch(text); m != nil {
		return whole(m[3]), words.Month(m[1]), whole(m[2])
	}
	return 0, 0, 0
}

func whole(digits string) int {
	n, _ := strconv.Atoi(digits) // The patterns admit a few digits, or nothing for zero.
	return n
}

// HasZone reports whether a date ends in a time zone, which Date leaves out.
func HasZone(text string) bool {
	m := timeOfDay.FindStringSubmatch(text)
	return m != nil && m[6] != ""
}

// IsDate reports whether text is a date in either order of day and month.
func IsDate(text string) bool {
	if len(text) < 6 || len(text) > 60 {
		return false
	}
	_, ok := readDate(text, false)
	if !ok {
		_, ok = readDate(text, true)
	}
	return ok
}

// Date respells a date for a draft. monthFirst settles 03/04/2027; with dots
// the day always comes first.
func Date(text string, monthFirst bool) (string, bool) {
	date, ok := readDate(text, monthFirst)
	if !ok {
		return "", false
	}
	return date.String(), true
}

const toTheMinute = "2006-01-02 15:04"

// Moment reads a date as a draft holds it, and says if it has a time of day. It
// takes no spelling that needs a guess: at the century, at a time zone, or at
// whether the day or the month comes first.
func Moment(text string) (at time.Time, timed bool, err error) {
	for _, layout := range []string{time.DateOnly, toTheMinute} {
		if len(text) != len(layout) {
			continue
		}
		at, err = time.Parse(layout, text)
		if err == nil && at.Year() >= 1900 {
			return at, layout == toTheMinute, nil
		}
	}
	text = strings.Join(strings.Fields(text), " ")
	date, ok := readDate(text, false)
	other, okOther := readDate(text, true)
	if !ok || !okOther || date != other || date.shortYear || HasZone(text) {
		return time.Time{}, false, Mistake("%q is not a date: write 2027-01-08 or 2027-01-08 08:00", text)
	}
	return date.at, date.timed, nil
}

// CompactDate respells 20270108, which is a date only where one is expected.
func CompactDate(text string) (string, bool) {
	if len(text) != 8 || !strings.HasPrefix(text, "20") {
		return "", false
	}
	date, err := time.Parse("20060102", text)
	return date.Format(time.DateOnly), err == nil
}

// FormatDate writes a date and time as a draft holds it.
func FormatDate(t time.Time) string {
	if t.Second() != 0 {
		return t.Format(time.DateTime)
	}
	return t.Format(toTheMinute)
}

// Order says how 03/04/2027 is read.
type Order int

// The orders.
const (
	UnknownOrder Order = iota
	DayFirst
	MonthFirst
)

// Orders gathers what the dates of one table tell of the order of day and month.
// The zero value has seen none.
type Orders struct {
	DayOnly, MonthOnly bool // a date such as 25/03/2027, or 03/25/2027, was seen
}

// Add takes in a date, and reports whether the order decides which day it is.
func (o *Orders) Add(text string) (doubtful bool) {
	byDay, okDay := readDate(text, false)
	byMonth, okMonth := readDate(text, true)
	o.DayOnly = o.DayOnly || okDay && !okMonth
	o.MonthOnly = o.MonthOnly || okMonth && !okDay
	return okDay && okMonth && byDay != byMonth
}

// Settle returns the order that the dates show, or otherwise if they show none.
// Where they show both, it is unknown.
func (o Orders) Settle(otherwise Order) Order {
	switch {
	case o.DayOnly && o.MonthOnly:
		return UnknownOrder
	case o.DayOnly:
		return DayFirst
	case o.MonthOnly:
		return MonthFirst
	}
	return otherwise
}
