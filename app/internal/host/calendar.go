package host

import "time"

// DayShift is the working week that a new calendar is offered.
const DayShift = "Mon-Fri 08:00-16:00"

// NextMorning is the start that a new calendar is offered.
func NextMorning() string { return time.Now().AddDate(0, 0, 1).Format(time.DateOnly) + " 08:00" }
