package value

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"flowshop/internal/text/words"
)

var (
	timeOfDay = regexp.MustCompile(`(?i)(?:T|,? (?:at |um |à )?)(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]\.?m\.?|uhr|h)? ?(Z|UTC|[-+]\d\d:?\d\d)?$`)
	yearFirst = regexp.MustCompile(`^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?)$`)
	yearLast  = regexp.MustCompile(`^(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)$`)
	dayMonth  = regexp.MustCompile(`^(\d\d?)(?:st|nd|rd|th|er)?[-./ ]*(?:de )?(\pL{3,})[-./, ]*(?:de )?(\d{4}|\d\d)$`)
	monthDay  = regexp.MustCompile(`^(\pL{3,})[-. ]+(\d\d?)(?:st|nd|rd|th)?[-, ]+(\d{4})$`)
	weekday   = regexp.MustCompile(`^[\pL-]+\.?,? `)
)

// HasZone reports whether a date ends in a time zone, which Date leaves out.
func HasZone(text string) bool {
	m := timeOfDay.FindStringSubmatch(text)
	return m != nil && m[5] != ""
}

// IsDate reports whether text is a date in either order of day and month.
func IsDate(text string) bool {
	if len(text) < 6 || len(text) > 60 {
		return false
	}
	_, ok := Date(text, false)
	if !ok {
		_, ok = Date(text, true)
	}
	return ok
}

// Date respells a date for a draft. monthFirst settles 03/04/2027; with dots
// the day always comes first.
func Date(text string, monthFirst bool) (string, bool) {
	text = ascii(text)
	clock := timeOfDay.FindStringSubmatch(text)
	if clock != nil {
		text = strings.TrimSuffix(text, clock[0])
	}
	year, month, day := calendarDay(text, monthFirst)
	if month == 0 {
		year, month, day = calendarDay(weekday.ReplaceAllString(text, ""), monthFirst)
	}
	if year < 100 {
		year += 2000
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != month || date.Day() != day || year < 1900 {
		return "", false
	}
	if clock == nil {
		return date.Format(time.DateOnly), true
	}
	hour, minute, second := whole(clock[1]), whole(clock[2]), whole(clock[3])
	switch half := strings.ToLower(clock[4]); {
	case hour > 24 || minute > 59 || second > 59:
		return "", false
	case strings.HasPrefix(half, "a"):
		hour %= 12
	case strings.HasPrefix(half, "p"):
		hour = hour%12 + 12
	}
	return FormatDate(date.Add(time.Duration(hour*3600+minute*60+second) * time.Second)), true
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
	n, _ := strconv.Atoi(digits) // the patterns admit a few digits, or nothing for zero
	return n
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
	return t.Format("2006-01-02 15:04")
}
