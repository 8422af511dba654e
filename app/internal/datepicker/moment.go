package datepicker

import (
	"strings"
	"time"

	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// Moment returns what was typed as d holds it. On a calendar, a time of day
// alone lies on the day of the moment from, and a weekday counts from there.
func Moment(d draft.Draft, text, from string) string {
	text = strings.TrimSpace(text)
	if d.Start == "" {
		return text
	}
	d.Now = from
	day, _, errDay := value.Moment(from)
	_, errTime := time.Parse("15:04", text)
	if errDay == nil && errTime == nil {
		text = day.Format(time.DateOnly) + " " + text
	}
	return Typing(d).Date(text)
}
