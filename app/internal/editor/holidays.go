package editor

import (
	"regexp"
	"strings"
	"time"

	"flowshop/io/draft"
)

var (
	dateRange = regexp.MustCompile(`^(.+?) (?:to|-|–) (.+)$`)
	yearAfter = regexp.MustCompile(`(\pL{3}\.? \d\d?), (\d{4})($|[^-/\d])`) // Jan 8, 2027 is one date
)

// readHolidays parts a list at commas and semicolons, and at spaces between
// dates, and writes out each day of "24 Dec to 2 Jan". A mistake is kept whole.
func readHolidays(text string, near time.Time) (dates []string) {
	text = yearAfter.ReplaceAllString(text, "$1 $2$3")
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		words := strings.Fields(part)
		whole := strings.Join(words, " ")
		if days := daysBetween(whole, near); days != nil || whole == "" {
			dates = append(dates, days...)
			continue
		}
		for k, word := range words {
			if words[k] = unknownOrder.spell(word, near); !isDate(words[k]) {
				words = []string{unknownOrder.spell(whole, near)}
				break
			}
		}
		dates = append(dates, words...)
	}
	return dates
}

func isDate(text string) bool {
	_, _, err := draft.ParseDate(text)
	return err == nil
}

func daysBetween(text string, near time.Time) (days []string) {
	ends := dateRange.FindStringSubmatch(text)
	if ends == nil {
		return nil
	}
	first, _, errFirst := draft.ParseDate(unknownOrder.spell(ends[1], near))
	last, _, errLast := draft.ParseDate(unknownOrder.spell(ends[2], first))
	if errFirst != nil || errLast != nil || last.After(first.AddDate(1, 0, 0)) {
		return nil
	}
	for day := first; !day.After(last); day = day.AddDate(0, 0, 1) {
		days = append(days, day.Format(time.DateOnly))
	}
	return days
}
