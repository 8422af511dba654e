package draft

import (
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// ParseDate reads a date as a draft holds it, and says if it has a time of day.
// Only spellings in which day and month cannot be confused are accepted.
func ParseDate(text string) (date time.Time, timed bool, err error) { return value.Moment(text) }

func parseShifts(text string) ([]engine.Shift, error) { return value.Shifts(text) }
