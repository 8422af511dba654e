package workbook

import (
	"math"
	"strconv"
	"strings"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/internal/typeface"
)

const (
	secondsPerDay = 24 * 60 * 60
	textFormat    = "@"
)

// cell is text, a number or nothing. The zero value is left unwritten.
type cell struct {
	style
	text     string
	number   float64
	isNumber bool
	digits   int    // about how many characters a number shows as
	span     int    // columns it covers, if more than one
	target   string // the sheet it links to
}

func text(s string) cell { return cell{text: s, style: style{align: "left"}} }

// name stays text even when it is edited in Excel, be it 007 or =1+1.
func name(s string) cell { return cell{text: s, style: style{align: "left", format: textFormat}} }

func blank() cell { return cell{style: style{align: "right"}} }

func number(v float64, format string, digits int) cell {
	return cell{number: v, isNumber: true, digits: digits, style: style{format: format, align: "right"}}
}

// decimal shows the decimals that v needs, up to most. Excel's own 0.## would
// leave a point after a whole number.
func decimal(v float64, most int) cell {
	shown := display.Number(v, most)
	_, decimals, _ := strings.Cut(shown, ".")
	return number(v, "#,##0.000000000"[:len("#,##0")+min(len(decimals), 1)+len(decimals)], len(shown))
}

func count(n int) cell { return number(float64(n), "0", len(strconv.Itoa(n))) }

// percent takes 12.5 for 12.5%, and is blank for NaN.
func percent(v float64, decimals int) cell {
	if math.IsNaN(v) {
		return blank()
	}
	return number(v/100, "0."+strings.Repeat("0", decimals)+"%", len(display.Percent(v, decimals))+1)
}

func (c cell) as(r role) cell {
	c.role = r
	return c
}

func (c cell) across(columns int) cell {
	c.span = columns
	return c
}

func (c cell) wrapped() cell {
	c.wrap = true
	return c
}

func (c cell) aligned(side string) cell {
	c.align = side
	return c
}

// width is in Excel's measure: the width of a digit.
func (c cell) width() float64 {
	switch {
	case c.isNumber:
		return float64(c.digits)
	case c.wrap:
		return min(widestLine(c.text), widestWrapped)
	default:
		return textWidth(c.text)
	}
}

func widestLine(text string) (widest float64) {
	for line := range strings.SplitSeq(text, "\n") {
		widest = max(widest, textWidth(line))
	}
	return widest
}

var (
	measuringFont = typeface.Font{Size: 11}
	digitWidth    = sync.OnceValue(func() float64 { return measuringFont.Width("0") })
)

// textWidth errs on the wide side, for bold text and for the reader's own fonts.
func textWidth(s string) float64 { return 1.1 * measuringFont.Width(s) / digitWidth() }

// date holds a wall-clock time as Excel does: in days since the end of 1899.
func date(t time.Time, format string) cell {
	const daysTo1970 = 25569
	seconds := float64(t.Unix() + daysTo1970*secondsPerDay)
	if t.Unix()%secondsPerDay != 0 {
		seconds += 2e-5 // LibreOffice shows a float just under 07:00 as 06:59
	}
	return number(seconds/secondsPerDay, format, len(format))
}

// amount is t as a bare number in the unit, as in the JSON output.
func (b *book) amount(t engine.Time) cell {
	scale := b.in.Scale()
	c, decimals := decimal(scale.Units(t), 0), display.Decimals(scale)
	if decimals > 0 { // the same for all, so that points line up
		c.format, c.digits = c.format+"."+strings.Repeat("0", decimals), c.digits+1+decimals
	}
	return c
}

// duration reads like "31 h 20 min", and is a time that Excel can add up. Excel
// cannot show a negative time, so that is a number in the unit.
func (b *book) duration(t engine.Time) cell {
	unit := b.in.Scale().Unit
	if unit == engine.NoUnit {
		return b.amount(t)
	}
	if unit == engine.Days || t < 0 {
		c := b.amount(t)
		c.format, c.digits = c.format+`" `+string(unit)+`"`, c.digits+1+len(unit)
		return c
	}
	seconds := b.in.Scale().Units(t) * float64(unit.Seconds())
	format, digits := durationFormat(int64(math.Round(seconds*1000)), unit)
	return number(seconds/secondsPerDay, format, digits)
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
		return date(t, "ddd d mmm hh:mm:ss")
	}
	return date(t, "ddd d mmm hh:mm")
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
		return blank()
	case job.DueAt.IsZero():
		return b.end(job.Due)
	case job.DueAt.Unix()%secondsPerDay == 0: // the end of a day, which Excel would show as the next
		return date(job.DueAt.Add(-time.Second), `ddd d mmm" 24:00"`)
	default:
		return b.clock(job.DueAt)
	}
}

// ifAny is a duration, or blank for none, so that the exceptions stand out.
func (b *book) ifAny(t engine.Time) cell {
	if t <= 0 {
		return blank()
	}
	return b.duration(t)
}

// inUnit is the title of a column of amounts: "Start (min)".
func (b *book) inUnit(title string) string {
	if unit := b.in.Scale().Unit; unit != engine.NoUnit {
		return title + " (" + string(unit) + ")"
	}
	return title
}
