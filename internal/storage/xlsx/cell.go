package xlsx

import (
	"math"
	"strconv"
	"strings"
	"sync"
	"time"

	"flowshop/internal/draw/typeface"
	"flowshop/internal/text/display"
)

// SecondsPerDay converts to Excel's times, which are numbers of days.
const SecondsPerDay = 24 * 60 * 60

// Cell is text, a number or nothing, and never a formula. The zero value is
// left unwritten.
type Cell struct {
	style
	Text     string
	Number   float64
	isNumber bool
	digits   int  // about how many characters a number shows as
	wide     bool // it covers the rest of its row
	clipped  bool // it widens no column
	target   string
	choices  string
	figure   *Figure
}

// Text returns a cell of our own words.
func Text(s string) Cell { return Cell{Text: s, style: style{align: Left}} }

// Name returns a cell that stays text even when it is edited in Excel, be it 007 or =1+1.
func Name(s string) Cell { return Cell{Text: s, style: style{align: Left, format: textFormat}} }

// Blank returns an empty cell in a column of numbers.
func Blank() Cell { return Cell{style: style{align: Right}} }

// Number returns v in an Excel number format, in which it is about so many digits wide.
func Number(v float64, format string, digits int) Cell {
	return Cell{Number: v, isNumber: true, digits: digits, style: style{format: format, align: Right}}
}

// Fixed shows v with grouped thousands, so many decimals and a suffix. It is blank for NaN.
func Fixed(v float64, decimals int, suffix string) Cell {
	if math.IsNaN(v) {
		return Blank()
	}
	const whole, longest = "#,##0", "#,##0.000000000000000" // as many digits as Excel keeps
	format := whole
	if decimals > 0 {
		format = longest[:min(len(whole)+1+decimals, len(longest))]
	}
	digits := groupedLength(v) + len(format) - len(whole) + len(suffix)
	if suffix != "" {
		format += `"` + suffix + `"`
	}
	return Number(v, format, digits)
}

// groupedLength counts the characters of v as a whole number. Writing it out is slow for a million cells.
func groupedLength(v float64) int {
	digits := 1
	for limit := 9.5; math.Abs(v) >= limit && digits < 300; limit = 10*limit + 4.5 {
		digits++
	}
	if v < 0 {
		return digits + (digits-1)/3 + 1
	}
	return digits + (digits-1)/3
}

// Decimal shows the decimals that v needs, up to most. Excel's own 0.## would
// leave a point after a whole number.
func Decimal(v float64, most int) Cell {
	if v == math.Trunc(v) {
		return Fixed(v, 0, "")
	}
	_, decimals, _ := strings.Cut(display.Number(v, most), ".")
	return Fixed(v, len(decimals), "")
}

// Count returns a whole number.
func Count(n int) Cell { return Number(float64(n), "0", len(strconv.Itoa(n))) }

// Percent takes 12.5 for 12.5%, and is blank for NaN.
func Percent(v float64, decimals int) Cell {
	if math.IsNaN(v) {
		return Blank()
	}
	return Number(v/100, "0."+strings.Repeat("0", decimals)+"%", len(display.Percent(v, decimals))+1)
}

// Date holds a wall-clock time as Excel does: in days since the end of 1899.
func Date(t time.Time, format string) Cell {
	const daysTo1970 = 25569
	seconds := float64(t.Unix() + daysTo1970*SecondsPerDay)
	if t.Unix()%SecondsPerDay != 0 {
		seconds += 2e-5 // LibreOffice shows a float just under 07:00 as 06:59
	}
	return Number(seconds/SecondsPerDay, format, len(format)+1)
}

// As gives the cell a role.
func (c Cell) As(r Role) Cell {
	c.role = r
	return c
}

// Aligned moves the content to a side.
func (c Cell) Aligned(side Side) Cell {
	c.align = side
	return c
}

// Side returns the cell's alignment.
func (c Cell) Side() Side { return c.align }

// Filled sets the background, as RRGGBB.
func (c Cell) Filled(color string) Cell {
	c.fill = color
	return c
}

// Inked sets the colour of the text, as RRGGBB.
func (c Cell) Inked(color string) Cell {
	c.ink = color
	return c
}

// Wrapped lets long text run on to more lines.
func (c Cell) Wrapped() Cell {
	c.wrap = true
	return c
}

// Wide wraps the text over the rest of the row, and widens no column for it.
func (c Cell) Wide() Cell {
	c.wrap, c.wide = true, true
	return c
}

// Clipped keeps long text within its cell, which it neither widens nor heightens.
func (c Cell) Clipped() Cell {
	c.clipped, c.wrap = true, true
	return c
}

// Boxed frames a cell that a person is to fill in.
func (c Cell) Boxed() Cell {
	c.boxed = true
	return c
}

// Formatted gives an empty cell the number format of what will be typed there,
// and room for so many digits.
func (c Cell) Formatted(format string, digits int) Cell {
	c.format, c.digits = format, digits
	return c
}

// Ruled draws a line above the cell. In the first column it also starts a
// section, which is printed on one page if it can be.
func (c Cell) Ruled() Cell {
	c.ruled = true
	return c
}

// LinkedTo makes the cell a link to a sheet.
func (c Cell) LinkedTo(sheet string) Cell {
	c.role, c.target = link, sheet
	return c
}

// OneOf gives the cell a list to choose from. No choice may hold a comma.
func (c Cell) OneOf(choices ...string) Cell {
	c.choices = strings.Join(choices, ",")
	return c
}

// width is in Excel's measure: the width of a digit.
func (c Cell) width() float64 {
	switch {
	case c.digits > 0 || c.clipped:
		return float64(c.digits)
	case c.wrap && c.role == Header:
		return Width(strings.ReplaceAll(c.Text, " ", "\n"))
	case c.wrap:
		return min(Width(c.Text), widestWrapped)
	default:
		return Width(c.Text)
	}
}

var (
	measuringFont = typeface.Font{Size: 11}
	digitWidth    = sync.OnceValue(func() float64 { return measuringFont.Width("0") })
)

// Width returns that of the widest line of text, in digits. It errs on the wide
// side, for bold text and for the reader's own fonts.
func Width(text string) (widest float64) {
	for line := range strings.SplitSeq(text, "\n") {
		widest = max(widest, 1.1*measuringFont.Width(line)/digitWidth())
	}
	return widest
}
