package workbook

import (
	"math"
	"strconv"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
)

// cellOf holds a value as a number wherever Excel can, in a format that reads like the screen.
func cellOf(c tables.Cell) cell {
	out := valueOf(c)
	if c.Alarm {
		return out.As(xlsx.Alarm)
	}
	return out
}

func valueOf(c tables.Cell) cell {
	switch c.Kind {
	case tables.Text:
		return xlsx.Name(c.Text)
	case tables.Number:
		return xlsx.Decimal(c.Number, 6)
	case tables.Percent:
		return xlsx.Percent(c.Number, 1)
	case tables.Seconds:
		return xlsx.Number(c.Number, `[<0.001]"< 1 ms";#,##0.000" s"`, 9)
	case tables.Amount:
		return amount(c.Scale, c.Time)
	case tables.Duration:
		return duration(c.Scale, c.Time, true)
	case tables.Elapsed:
		return duration(c.Scale, c.Time, false)
	case tables.Moment:
		return xlsx.Date(c.At, dayFormat(c.At)+" "+clockFormat(c.Scale.Unit))
	case tables.DayEnd: // Excel would show midnight as the next day.
		last := c.At.Add(-time.Second)
		return xlsx.Date(last, dayFormat(last)+`" 24:00"`)
	case tables.Date:
		return xlsx.Date(c.At, dayFormat(c.At))
	case tables.Clock:
		return xlsx.Date(c.At, clockFormat(c.Scale.Unit))
	case tables.Weekday:
		return xlsx.Date(c.At, "ddd "+clockFormat(c.Scale.Unit))
	default:
		return xlsx.Blank()
	}
}

func dayFormat(t time.Time) string {
	if display.ThisYear(t) {
		return "ddd d mmm"
	}
	return "ddd d mmm yyyy"
}

func clockFormat(unit engine.Unit) string {
	if unit == engine.Seconds {
		return "hh:mm:ss"
	}
	return "hh:mm"
}

// amount is t as a bare number in the unit, as in the JSON output. All have the
// same decimals, so that their points line up.
func amount(s engine.Scale, t engine.Time) cell {
	return xlsx.Fixed(s.Units(t), display.Decimals(s), "")
}

// duration reads like "31 h 20 min", and is a time that Excel can add up. Excel
// cannot show a negative time, so that is a number in the unit. A spoken one hides
// the seconds of a long time, but its value is exact.
func duration(s engine.Scale, t engine.Time, spoken bool) cell {
	switch {
	case s.Unit == engine.NoUnit:
		return amount(s, t)
	case s.Unit == engine.Days && s.Units(t) != 1:
		return xlsx.Fixed(s.Units(t), display.Decimals(s), " days")
	case s.Unit == engine.Days || t < 0:
		return xlsx.Fixed(s.Units(t), display.Decimals(s), " "+string(s.Unit))
	}
	format, digits := durationFormat(shownLength(s, t, spoken), s.Unit)
	return xlsx.Number(s.Units(t)*float64(s.Unit.Seconds())/xlsx.SecondsPerDay, format, digits)
}

// shownLength returns the milliseconds that the cell of a duration shows. A format
// cuts off what it hides and cannot round, so no more than the seconds are hidden.
func shownLength(s engine.Scale, t engine.Time, spoken bool) int64 {
	length := int64(math.Round(s.Units(t) * float64(s.Unit.Seconds()) * 1000))
	switch {
	case spoken && length >= hour:
		return length - length%minute
	case spoken && length >= minute:
		return length - length%1000
	default:
		return length
	}
}

// shownText writes a value as its cell shows it.
func shownText(c tables.Cell) string {
	if c.Kind != tables.Duration || c.Time == 0 || c.Scale.Unit == engine.NoUnit || c.Scale.Unit == engine.Days {
		return c.String()
	}
	milliseconds := engine.Scale{Unit: engine.Seconds, TicksPerUnit: 1000}
	return display.Exact(milliseconds, engine.Time(shownLength(c.Scale, c.Time, true)))
}

// Lengths in milliseconds.
const minute, hour = 60_000, 3_600_000

func durationFormat(milliseconds int64, unit engine.Unit) (format string, digits int) {
	seconds, secondsDigits := "", 0
	switch {
	case milliseconds%1000 != 0:
		seconds, secondsDigits = ".000", 9
	case milliseconds%minute != 0:
		secondsDigits = 4
	}
	hoursDigits := len(strconv.FormatInt(milliseconds/hour, 10)) + 2
	switch {
	case milliseconds < minute && (secondsDigits > 0 || unit == engine.Seconds):
		return `[s]` + seconds + `" s"`, max(secondsDigits, 3)
	case milliseconds < hour && secondsDigits > 0:
		return `[m]" min "s` + seconds + `" s"`, 6 + secondsDigits
	case milliseconds < hour:
		return `[m]" min"`, 6
	case secondsDigits > 0:
		return `[h]" h "m" min "s` + seconds + `" s"`, hoursDigits + 7 + secondsDigits
	case milliseconds%hour != 0:
		return `[h]" h "m" min"`, hoursDigits + 7
	default:
		return `[h]" h"`, hoursDigits
	}
}
