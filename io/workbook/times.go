package workbook

import (
	"math"
	"strconv"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
)

// amount is t as a bare number in the unit, as in the JSON output. All have the
// same decimals, so that their points line up.
func (b *book) amount(t engine.Time) cell {
	return xlsx.Fixed(b.in.Scale().Units(t), display.Decimals(b.in.Scale()), "")
}

// duration reads like "31 h 20 min", and is a time that Excel can add up. Excel
// cannot show a negative time, so that is a number in the unit.
func (b *book) duration(t engine.Time) cell {
	unit := b.in.Scale().Unit
	if unit == engine.NoUnit {
		return b.amount(t)
	}
	if unit == engine.Days || t < 0 {
		return xlsx.Fixed(b.in.Scale().Units(t), display.Decimals(b.in.Scale()), " "+string(unit))
	}
	seconds := b.in.Scale().Units(t) * float64(unit.Seconds())
	format, digits := durationFormat(int64(math.Round(seconds*1000)), unit)
	return xlsx.Number(seconds/xlsx.SecondsPerDay, format, digits)
}

// durationText writes t as its cell shows it, in seconds where the screen has
// decimals of a minute.
func (b *book) durationText(t engine.Time) string {
	scale := b.in.Scale()
	if t == 0 || scale.Unit != engine.Minutes && scale.Unit != engine.Hours {
		return display.Duration(scale, t)
	}
	milliseconds := math.Round(scale.Units(t) * float64(scale.Unit.Seconds()) * 1000)
	return display.Duration(engine.Scale{Unit: engine.Seconds, TicksPerUnit: 1000}, engine.Time(milliseconds))
}

func durationFormat(milliseconds int64, unit engine.Unit) (format string, digits int) {
	const minute, hour = 60_000, 3_600_000
	seconds, secondsDigits := "", 0
	switch {
	case milliseconds%1000 != 0:
		seconds, secondsDigits = ".000", 9
	case milliseconds%minute != 0:
		secondsDigits = 5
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

func (b *book) clock(t time.Time) cell {
	if b.in.Scale().Unit == engine.Seconds {
		return xlsx.Date(t, "ddd d mmm hh:mm:ss")
	}
	return xlsx.Date(t, "ddd d mmm hh:mm")
}

// period is when work starts and ends: on the clock if there is a calendar.
func (b *book) period(start, end engine.Time) (from, to cell) {
	if b.in.Calendar() == nil {
		return b.duration(start), b.duration(end)
	}
	startAt, endAt := display.Clock(b.in, start, end)
	return b.clock(startAt), b.clock(endAt)
}

func (b *book) start(start, end engine.Time) cell {
	from, _ := b.period(start, end)
	return from
}

func (b *book) end(t engine.Time) cell {
	if b.in.Calendar() == nil {
		return b.duration(t)
	}
	return b.clock(b.in.EndAt(t))
}

func (b *book) due(job engine.Job) cell {
	switch {
	case !job.HasDue:
		return xlsx.Blank()
	case job.DueAt.IsZero():
		return b.end(job.Due)
	case job.DueAt.Unix()%xlsx.SecondsPerDay == 0: // the end of a day, which Excel would show as the next
		return xlsx.Date(job.DueAt.Add(-time.Second), `ddd d mmm" 24:00"`)
	default:
		return b.clock(job.DueAt)
	}
}

// ifAny is a duration, or blank for none, so that the exceptions stand out.
func (b *book) ifAny(t engine.Time) cell {
	if t <= 0 {
		return xlsx.Blank()
	}
	return b.duration(t)
}

// inUnit is the title of a column of amounts: "Start (min)".
func inUnit(title string, unit engine.Unit) string {
	if unit != engine.NoUnit {
		return title + " (" + string(unit) + ")"
	}
	return title
}
