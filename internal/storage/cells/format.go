package cells

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/xuri/nfp"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// format is what a number format says about the meaning of a stored number.
type format struct {
	date, clock, percent bool
	unit                 engine.Unit // as in 0" min"
	tokens               []nfp.Token // how the number is shown; nil for as it is
}

// styles turns a workbook's stored numbers into cells.
type styles struct {
	from1904 bool           // its dates count from that year, not from 1900
	custom   map[int]format // by format number
	formats  []format       // by style number
	byLook   map[look]int   // the styles that asShown has made
}

func (s *styles) define(id int, code string) {
	if s.custom == nil {
		s.custom = map[int]format{}
	}
	s.custom[id] = parseFormat(code)
}

func (s *styles) addStyle(formatID int) {
	f, ok := s.custom[formatID]
	if !ok {
		f = builtInFormat(formatID)
	}
	s.formats = append(s.formats, f)
}

func (s *styles) format(style int) format {
	if style < 0 || style >= len(s.formats) {
		return format{}
	}
	return s.formats[style]
}

// builtInFormat knows the formats of ECMA-376 part 1, 18.8.30.
func builtInFormat(id int) format {
	within := func(first, last int) bool { return id >= first && id <= last }
	if within(1, 4) {
		return parseFormat([]string{"0", "0.00", "#,##0", "#,##0.00"}[id-1])
	}
	return format{
		date:    within(14, 17) || id == 22 || within(27, 31) || id == 36 || within(50, 54) || within(57, 58),
		clock:   within(18, 22) || within(32, 35) || within(45, 47) || within(55, 56),
		percent: within(9, 10),
	}
}

func parseFormat(code string) (f format) {
	const longest = 255 // as in Excel
	if len(code) > longest {
		return f
	}
	defer func() { _ = recover() }() // a code that breaks the library says nothing
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(literals.ReplaceAllStringFunc(code, disguise))
	if len(sections) == 0 {
		return f
	}
	said := ""
	for k, token := range sections[0].Items {
		sections[0].Items[k].TValue = strings.Map(undisguise, token.TValue)
		text := strings.ToLower(sections[0].Items[k].TValue)
		switch token.TType {
		case nfp.TokenTypeLiteral:
			said += text
		case nfp.TokenTypePercent:
			f.percent = true
		case nfp.TokenTypeElapsedDateTimes:
			f.clock = true
		case nfp.TokenTypeDateTimes:
			f.date = f.date || strings.ContainsAny(text, "dy") || strings.Contains(text, "mmm")
			f.clock = f.clock || strings.ContainsAny(text, "hs")
		}
	}
	if !f.date && !f.clock && strings.TrimSpace(said) != "m" && !startsWithLiteral(sections[0].Items) {
		f.unit = words.Unit(said)
	}
	f.tokens = sections[0].Items
	return f
}

var literals = regexp.MustCompile(`"[^"]*"|\\.`)

const privateUse = 0xf000

// disguise moves a literal's ASCII to the private use area, since nfp takes the 0 of "2027-"000 for a placeholder.
func disguise(literal string) string {
	text, escaped := strings.CutPrefix(literal, `\`)
	if !escaped {
		text = strings.Trim(literal, `"`)
	}
	return `"` + strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf {
			return privateUse + r
		}
		return r
	}, text) + `"`
}

func undisguise(r rune) rune {
	if r >= privateUse && r < privateUse+utf8.RuneSelf {
		return r - privateUse
	}
	return r
}

// startsWithLiteral tells the code "S-"000 from 0" s".
func startsWithLiteral(tokens []nfp.Token) bool {
	return len(tokens) > 0 && tokens[0].TType == nfp.TokenTypeLiteral && strings.TrimSpace(tokens[0].TValue) != ""
}

const secondsPerDay = 86400

func (s *styles) epoch() time.Time {
	if s.from1904 {
		return time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
}

// number makes the cell for a stored number with a style.
func (s *styles) number(stored string, style int) Cell {
	stored = strings.TrimSpace(stored)
	v, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return NewCell(stored)
	}
	c := s.float(v, style)
	if v >= 1<<53 && value.IsWhole(stored) && value.IsWhole(c.Text) {
		c.Text = stored // it is longer than a float holds
	}
	return c
}

func (s *styles) float(v float64, style int) Cell {
	c := s.format(style).cell(v, s.epoch())
	if style >= 0 && style < min(len(s.formats), math.MaxUint16) {
		c.style = uint16(style + 1)
	}
	return c
}

func (f format) cell(v float64, epoch time.Time) Cell {
	const year, lastDay = 366, 2_958_465
	switch {
	case (f.date || f.clock) && math.Abs(v) > lastDay:
	case f.date && v > year, f.clock && v > 50*year: // the second is a moment, shown without its date
		seconds := int64(math.Round(v * secondsPerDay))
		day, rest := int(seconds/secondsPerDay), time.Duration(seconds%secondsPerDay)*time.Second
		moment := epoch.AddDate(0, 0, day).Add(rest)
		if rest == 0 && !f.clock {
			return Cell{Text: moment.Format(time.DateOnly), Kind: Date, Stored: true}
		}
		return Cell{Text: value.FormatDate(moment), Kind: Date, Stored: true}
	case f.clock:
		return Cell{Text: clockText(v * secondsPerDay), Kind: Amount, Stored: true}
	case f.percent:
		return Cell{Text: decimalText(v*100) + "%", Kind: Text}
	case f.unit != engine.NoUnit:
		return Cell{Text: decimalText(v) + " " + string(f.unit), Kind: Amount, Stored: true}
	}
	return Cell{Text: decimalText(v), Kind: Amount, Stored: true}
}

// isoCell makes the cell for a date or a duration that is stored as ISO 8601
// text. Its format, not its spelling, says whether the time of day counts.
func (s *styles) isoCell(stored string, style int) Cell {
	days, isDuration, ok := isoDays(stored, s.epoch())
	if !ok {
		return NewCell(stored)
	}
	if f := s.format(style); f.date || f.clock {
		return s.float(days, style)
	}
	return format{date: !isDuration, clock: isDuration}.cell(days, s.epoch())
}

var isoDuration = regexp.MustCompile(`^(-?)P(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$`)

// isoDays returns a duration in days, or a date in days since the epoch.
func isoDays(text string, epoch time.Time) (days float64, isDuration, ok bool) {
	text = strings.TrimSuffix(strings.TrimSpace(text), "Z")
	if m := isoDuration.FindStringSubmatch(text); m != nil {
		for k, perDay := range []float64{1, 24, 24 * 60, secondsPerDay} {
			part, _ := strconv.ParseFloat(m[k+2], 64) // absent means 0
			days += part / perDay
		}
		if m[1] == "-" {
			days = -days
		}
		return days, true, true
	}
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly, time.TimeOnly} {
		t, err := time.Parse(layout, strings.TrimPrefix(text, "T"))
		if err != nil {
			continue
		}
		if layout == time.TimeOnly {
			epoch = time.Date(0, 1, 1, 0, 0, 0, 0, time.UTC)
		}
		return float64(t.UnixMilli()-epoch.UnixMilli()) / 1000 / secondsPerDay, layout == time.TimeOnly, true
	}
	return 0, false, false
}

// SerialDate returns the date that a spreadsheet counts as so many days, for a
// cell that has lost its format.
func SerialDate(days float64) string {
	return format{date: true}.cell(days, new(styles).epoch()).Text
}

// decimalText drops the binary noise past the 15 digits that a spreadsheet keeps.
func decimalText(v float64) string {
	if v != math.Trunc(v) {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

func clockText(seconds float64) string {
	if seconds <= -0.0005 {
		return "-" + clockText(-seconds)
	}
	ms := int64(math.Round(seconds * 1000))
	text := fmt.Sprintf("%d:%02d:%02d", ms/3_600_000, ms/60_000%60, ms/1000%60)
	if ms%1000 != 0 {
		text += fmt.Sprintf(".%03d", ms%1000)
	}
	return text
}
