package value

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"time"

	"flowshop/engine"
)

// Typing respells dates that lean on when they were typed, such as "tomorrow",
// "Wed 14:00" and "8 Jan". A draft holds the date itself, which means the same
// next week.
type Typing struct {
	Near  time.Time // where the plan stands: a weekday is the first from here on, and a year the nearest
	Today time.Time // the present moment
	Order Order
}

var daysFromToday = map[string]int{"yesterday": -1, "today": 0, "tomorrow": 1}

// Readings returns a date as a draft holds it, taking the day first and taking
// the month first. Each is empty if it makes no date.
func (t Typing) Readings(text string) (byDay, byMonth string) {
	text = strings.Join(strings.Fields(text), " ")
	if _, err := Duration(strings.TrimPrefix(text, "-"), engine.Seconds); err == nil {
		return "", ""
	}
	byDay, _ = Date(text, false)
	byMonth, _ = Date(text, true)
	if byDay+byMonth != "" {
		return byDay, byMonth
	}
	if strings.EqualFold(text, "now") {
		byDay = t.Today.Format(toTheMinute)
		return byDay, byDay
	}
	words, sinceMidnight, timed, ok := cutTimeOfDay(" " + text)
	day, found := t.day(strings.ToLower(strings.TrimSpace(words)))
	if !ok || !found {
		return "", ""
	}
	byDay = writtenDate{at: day.Add(sinceMidnight), timed: timed}.String()
	return byDay, byDay
}

// day finds the midnight that starts a day named without its year.
func (t Typing) day(words string) (time.Time, bool) {
	if words == "" { // A time of day stands alone, as in 2pm.
		return Midnight(t.Near), true
	}
	if days, ok := daysFromToday[words]; ok {
		return Midnight(t.Today).AddDate(0, 0, days), true
	}
	name, next := strings.CutPrefix(words, "next ")
	if wanted, ok := weekdayNamed(strings.TrimSuffix(name, ".")); ok {
		from := Midnight(t.Near)
		if next {
			from = from.AddDate(0, 0, 1)
		}
		return from.AddDate(0, 0, int(wanted-from.Weekday()+7)%7), true
	}
	const halfYear = 183 * 24 * time.Hour
	for year := t.Near.Year() - 1; year <= t.Near.Year()+1; year++ {
		date, ok := readDate(fmt.Sprint(words, " ", year), false)
		if ok && date.at.Sub(t.Near).Abs() <= halfYear {
			return date.at, true
		}
	}
	return time.Time{}, false
}

// Midnight returns the start of the day that the clock face of t shows, in UTC.
func Midnight(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
}

// Date rewrites a date as a draft holds it. Any other text stays as it is, and
// so does a date that could be either of two.
func (t Typing) Date(text string) string {
	byDay, byMonth := t.Readings(text)
	switch {
	case byDay == "" || byMonth == "":
		return cmp.Or(byDay, byMonth, text)
	case byDay == byMonth || t.Order == DayFirst:
		return byDay
	case t.Order == MonthFirst:
		return byMonth
	}
	return text
}

// IsMoment reports whether text is a date as a draft holds it.
func IsMoment(text string) bool {
	_, _, err := Moment(text)
	return err == nil
}

var (
	dateRange = regexp.MustCompile(`^(.+?) (?:to|-|–) (.+)$`)
	yearAfter = regexp.MustCompile(`(\pL{3}\.? \d\d?), (\d{4})($|[^-/\d])`) // Jan 8, 2027 is one date.
)

// Days parts a list at commas and semicolons, and at spaces between dates, and
// writes out each day of "24 Dec to 2 Jan". A mistake is kept whole.
func (t Typing) Days(text string) (dates []string) {
	text = yearAfter.ReplaceAllString(text, "$1 $2$3")
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		dates = append(dates, t.daysOf(strings.Fields(part))...)
	}
	return dates
}

func (t Typing) daysOf(words []string) []string {
	all := strings.Join(words, " ")
	if days := t.daysBetween(all); days != nil || all == "" {
		return days
	}
	if one := t.Date(all); IsMoment(one) {
		return []string{one}
	}
	for k, word := range words {
		words[k] = t.Date(word)
		if !IsMoment(words[k]) {
			return []string{all}
		}
	}
	return words
}

func (t Typing) daysBetween(text string) (days []string) {
	ends := dateRange.FindStringSubmatch(text)
	if ends == nil {
		return nil
	}
	first, timedFirst, errFirst := Moment(t.Date(ends[1]))
	t.Near = first
	last, timedLast, errLast := Moment(t.Date(ends[2]))
	if errFirst != nil || errLast != nil || timedFirst || timedLast || last.After(first.AddDate(1, 0, 0)) {
		return nil
	}
	for day := first; !day.After(last); day = day.AddDate(0, 0, 1) {
		days = append(days, day.Format(time.DateOnly))
	}
	return days
}
