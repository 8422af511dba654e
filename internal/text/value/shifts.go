package value

import (
	"regexp"
	"strings"
	"time"

	"flowshop/engine"
)

const (
	fullDay    = 24 * time.Hour
	clockFace  = `(\d\d?)(?:[:.]([0-5]\d))?\s*(?:([ap])\.?m\.?)?`
	notAShift  = "%q is not a shift with working hours: write Mon-Fri 08:00-12:00,13:00-16:00"
	lateEnough = 20 * time.Hour // A span that ends later than this may go on after a break past midnight.
	longBreak  = 4 * time.Hour
)

var (
	shiftPattern = regexp.MustCompile(`^([A-Za-z][A-Za-z ,-]*?)?\s*:?\s*(\d.*)$`)
	hoursPattern = regexp.MustCompile(`(?i)^\s*` + clockFace + `\s*-\s*` + clockFace + `\s*$`)
	// nextDays finds a comma where a semicolon belongs.
	nextDays = regexp.MustCompile(`(?i)(\d\s*(?:[ap]\.?m\.?)?)\s*,\s*([a-z])`)
	dashes   = strings.NewReplacer("–", "-", " to ", "-")
)

// Shifts reads "Mon-Fri 08:00-12:00,13:00-16:00; Sat 7am-12pm".
func Shifts(text string) ([]engine.Shift, error) {
	var shifts []engine.Shift
	tidy := nextDays.ReplaceAllString(dashes.Replace(text), "$1;$2")
	for _, part := range strings.FieldsFunc(tidy, func(r rune) bool { return r == ';' || r == '\n' }) {
		part = strings.TrimSpace(part)
		if part == "" {
			continue
		}
		m := shiftPattern.FindStringSubmatch(part)
		if m == nil {
			return nil, Mistake(notAShift, part)
		}
		days, err := weekdays(m[1])
		if err != nil {
			return nil, err
		}
		hours, err := hoursOfDay(m[2])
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
		return nil, Mistake(notAShift, text)
	}
	return shifts, nil
}

func weekdays(text string) ([]time.Weekday, error) {
	text = strings.TrimSpace(text)
	if text == "" || strings.EqualFold(text, "daily") {
		text = "Mon-Sun"
	}
	var days []time.Weekday
	for part := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(part, "-")
		if !isRange {
			last = first
		}
		from, okFrom := weekdayNamed(first)
		to, okTo := weekdayNamed(last)
		if !okFrom || !okTo {
			return nil, Mistake("%q is not a day or a range of days: write Sat or Mon-Fri", part)
		}
		days = append(days, from)
		for from != to {
			from = (from + 1) % 7
			days = append(days, from)
		}
	}
	return days, nil
}

func weekdayNamed(text string) (time.Weekday, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	for day := range time.Weekday(7) {
		if len(text) >= 2 && strings.HasPrefix(strings.ToLower(day.String()), text) {
			return day, true
		}
	}
	return 0, false
}

// hoursOfDay reads one day's spans. Those after an evening span that would lie
// before it belong to the next morning, as in 22:00-02:00,02:30-06:00.
func hoursOfDay(text string) ([]engine.Shift, error) {
	var hours []engine.Shift
	for part := range strings.SplitSeq(text, ",") {
		s, err := span(part)
		if err != nil {
			return nil, err
		}
		if len(hours) > 0 {
			before := hours[len(hours)-1].To
			if before >= lateEnough && s.To <= hours[0].From && s.From+fullDay-before <= longBreak {
				s.From, s.To = s.From+fullDay, s.To+fullDay
			}
		}
		hours = append(hours, s)
	}
	return hours, nil
}

// span reads 08:00-16:00, 8-16 or 8am-4pm.
func span(text string) (engine.Shift, error) {
	m := hoursPattern.FindStringSubmatch(text)
	if m == nil {
		return engine.Shift{}, Mistake(notAShift, text)
	}
	s := engine.Shift{From: clockTime(m[1], m[2], m[3]), To: clockTime(m[4], m[5], m[6])}
	// In 1-5pm the start is in the afternoon too; in 9-5pm it cannot be.
	if from := clockTime(m[1], m[2], m[6]); m[3] == "" && from < s.To {
		s.From = from
	}
	vague := m[6] == "" && (m[3] != "" || m[2]+m[5] == "") // 9-5 and 9am-5 leave the end in doubt
	switch {
	case s.From >= fullDay || s.To > fullDay:
		return s, Mistake("%q has an hour past 24:00", text)
	case s.From == s.To:
		return s, Mistake("%q has no working hours; a whole day is 00:00-24:00", text)
	case vague && s.To < s.From && s.From <= fullDay/2 && s.To > 0:
		return s, Mistake("%q would run through the night: write %02d:00-%02d:00 for a day shift",
			text, s.From/time.Hour, s.To/time.Hour+12)
	case s.To < s.From:
		s.To += fullDay
	}
	return s, nil
}
