package draft

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
)

var errNotDate = errors.New("is not a date: write 2027-01-08 or 2027-01-08 08:00")

// ParseDate reads a date as a draft holds it, and says if it has a time of day.
// Only spellings in which day and month cannot be confused are accepted.
func ParseDate(text string) (date time.Time, timed bool, err error) {
	text = strings.Join(strings.Fields(text), " ")
	rest, midnight := strings.CutSuffix(text, " 24:00")
	for _, layout := range []string{"2006-1-2", "2006/1/2", "2.1.2006", "2 Jan 2006", "2 January 2006", "Mon 2 Jan 2006"} {
		for _, clock := range []string{"", " 15:04", " 15:04:05", "T15:04", "T15:04:05"} {
			switch date, err = time.Parse(layout+clock, rest); {
			case err != nil || date.Year() < 1900:
			case !midnight:
				return date, clock != "", nil
			case clock == "":
				return date.AddDate(0, 0, 1), true, nil
			}
		}
	}
	return time.Time{}, false, quoted(text, errNotDate)
}

var (
	shiftPattern = regexp.MustCompile(`^([A-Za-z][A-Za-z ,-]*?)?\s*:?\s*(\d.*)$`)
	hoursPattern = regexp.MustCompile(`^\s*(\d\d?)(?::([0-5]\d))?\s*-\s*(\d\d?)(?::([0-5]\d))?\s*$`)
	nextDays     = regexp.MustCompile(`(\d)\s*,\s*([A-Za-z])`) // a comma where a semicolon belongs
	errNotShift  = errors.New("is not a shift with working hours: write Mon-Fri 08:00-12:00,13:00-16:00")
)

// parseShifts reads "Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00".
func parseShifts(text string) ([]engine.Shift, error) {
	var shifts []engine.Shift
	tidy := nextDays.ReplaceAllString(strings.ReplaceAll(text, "–", "-"), "$1;$2")
	for _, part := range strings.FieldsFunc(tidy, func(r rune) bool { return r == ';' || r == '\n' }) {
		if part = strings.TrimSpace(part); part == "" {
			continue
		}
		m := shiftPattern.FindStringSubmatch(part)
		if m == nil {
			return nil, quoted(part, errNotShift)
		}
		days, err := parseDays(m[1])
		if err != nil {
			return nil, err
		}
		hours, err := parseHours(m[2])
		if err != nil {
			return nil, err
		}
		for _, day := range days {
			for _, shift := range hours {
				shift.Day = day
				shifts = append(shifts, shift)
			}
		}
	}
	if len(shifts) == 0 && strings.TrimSpace(text) != "" {
		return nil, quoted(text, errNotShift)
	}
	return shifts, nil
}

func parseDays(text string) ([]time.Weekday, error) {
	if text = strings.TrimSpace(text); text == "" || strings.EqualFold(text, "daily") {
		text = "Mon-Sun"
	}
	var days []time.Weekday
	for part := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(part, "-")
		if !isRange {
			last = first
		}
		from, errFrom := parseDay(first)
		to, errTo := parseDay(last)
		if errFrom != nil || errTo != nil {
			return nil, quoted(part, errors.New("is not a day or a range of days: write Sat or Mon-Fri"))
		}
		for days = append(days, from); from != to; days = append(days, from) {
			from = (from + 1) % 7
		}
	}
	return days, nil
}

func parseDay(text string) (time.Weekday, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	for day := range time.Weekday(7) {
		if len(text) >= 2 && strings.HasPrefix(strings.ToLower(day.String()), text) {
			return day, nil
		}
	}
	return 0, errors.New("no such day")
}

// parseHours reads one day's spans. Those after an evening span that would lie
// before it belong to the next morning, as in 22:00-02:00,02:30-06:00.
func parseHours(text string) ([]engine.Shift, error) {
	const day = 24 * time.Hour
	var hours []engine.Shift
	for part := range strings.SplitSeq(text, ",") {
		m := hoursPattern.FindStringSubmatch(part)
		if m == nil {
			return nil, quoted(part, errNotShift)
		}
		s := engine.Shift{From: clockTime(m[1], m[2]), To: clockTime(m[3], m[4])}
		if s.From >= day || s.To > day {
			return nil, quoted(part, errors.New("has an hour past 24:00"))
		}
		if s.From == s.To {
			return nil, fmt.Errorf("%q has no working hours; a whole day is 00:00-24:00", part)
		}
		if s.To < s.From && s.From <= day/2 && s.To > 0 && m[2]+m[4] == "" {
			return nil, quoted(part, fmt.Errorf("would run through the night: write %02d:00-%02d:00 for a day shift", s.From/time.Hour, s.To/time.Hour+12))
		}
		if s.To < s.From {
			s.To += day
		}
		if k := len(hours) - 1; k >= 0 && hours[k].To >= 20*time.Hour && s.To <= hours[0].From && s.From+day-hours[k].To <= 4*time.Hour {
			s.From, s.To = s.From+day, s.To+day
		}
		hours = append(hours, s)
	}
	return hours, nil
}

func clockTime(hour, minute string) time.Duration {
	h, _ := strconv.Atoi(hour) // the pattern admits only digits, or nothing for zero
	m, _ := strconv.Atoi(minute)
	return time.Duration(h)*time.Hour + time.Duration(m)*time.Minute
}
