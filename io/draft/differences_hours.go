package draft

import (
	"fmt"
	"strings"
	"time"

	"flowshop/internal/text/value"
)

// workWeek is the working time of each day of the week.
type workWeek [7]time.Duration

func weekOf(text string) (w workWeek) {
	shifts, _ := value.Shifts(text) // what cannot be read has no hours to compare
	for _, s := range shifts {
		w[s.Day] += s.To - s.From
	}
	if strings.TrimSpace(text) == "" {
		for day := range w {
			w[day] = 24 * time.Hour
		}
	}
	return w
}

func (w workWeek) total() (sum time.Duration) {
	for _, hours := range w {
		sum += hours
	}
	return sum
}

func hourDifferences(shifts, base string) (words []string) {
	if shifts == base {
		return nil
	}
	ours, theirs := weekOf(shifts), weekOf(base)
	var more time.Duration // on the days that both work
	for k := range time.Weekday(7) {
		switch day := (k + time.Monday) % 7; {
		case ours[day] > 0 && theirs[day] == 0:
			words = append(words, day.String())
		case ours[day] == 0 && theirs[day] > 0:
			words = append(words, fmt.Sprintf("no %s", day))
		default:
			more += ours[day] - theirs[day]
		}
	}
	switch {
	case more > 0:
		words = append(words, "longer hours")
	case more < 0:
		words = append(words, "shorter hours")
	case len(words) == 0:
		words = append(words, "other hours")
	}
	return words
}
