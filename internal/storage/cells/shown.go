package cells

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/nfp"

	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// Shown returns a cell as a spreadsheet shows it, which is what a name is: the
// number 7 with the format "WO-"0000 is the order WO-0007.
func (g *Grid) Shown(row, column int) string {
	c := g.At(row, column)
	if c.style == 0 || int(c.style) > len(g.formats) {
		return c.Text
	}
	tokens := g.formats[c.style-1].tokens
	text, ok := "", false
	if c.Kind == Date {
		text, ok = showDate(c.Text, tokens)
	} else if v, err := strconv.ParseFloat(c.Text, 64); err == nil && v >= 0 && v < 1<<53 {
		text, ok = showNumber(v, tokens)
	}
	if !ok {
		return c.Text
	}
	return strings.TrimSpace(text)
}

// digitMask is a number format with its literals in place. A rune of the private
// use area stands for each digit, as a literal may hold a 0 or a #.
type digitMask struct {
	whole    []rune
	decimals string // its zeros and hashes
	suffix   string
	grouped  bool
	point    bool
}

const needed, optional = '\ue000', '\ue001'

func newDigitMask(tokens []nfp.Token) (m digitMask, ok bool) {
	for _, token := range tokens {
		switch token.TType {
		case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
			ok = true
			m.addDigits(token.TValue)
		case nfp.TokenTypeGeneral:
			ok = true
			m.whole, m.decimals, m.point = append(m.whole, needed), "#########", true
		case nfp.TokenTypeDecimalPoint:
			m.point = true
		case nfp.TokenTypeThousandsSeparator:
			m.grouped = true
		case nfp.TokenTypeLiteral:
			if m.point {
				m.suffix += token.TValue
			} else {
				m.whole = append(m.whole, []rune(token.TValue)...)
			}
		case nfp.TokenTypeFraction, nfp.TokenTypeExponential, nfp.TokenTypeDateTimes, nfp.TokenTypeUnknown:
			return m, false
		}
	}
	return m, ok
}

func (m *digitMask) addDigits(holders string) {
	if m.point {
		m.decimals += holders
		return
	}
	for _, holder := range holders {
		if holder == '0' {
			m.whole = append(m.whole, needed)
		} else {
			m.whole = append(m.whole, optional)
		}
	}
}

func showNumber(v float64, tokens []nfp.Token) (string, bool) {
	m, ok := newDigitMask(tokens)
	if !ok {
		return "", false
	}
	scale := math.Pow10(min(len(m.decimals), 15))
	digits, decimals, _ := strings.Cut(strconv.FormatFloat(math.Round(v*scale)/scale, 'f', len(m.decimals), 64), ".")
	for len(decimals) > strings.Count(m.decimals, "0") && strings.HasSuffix(decimals, "0") {
		decimals = decimals[:len(decimals)-1]
	}
	if decimals != "" {
		decimals = "." + decimals
	}
	return m.fill(digits) + decimals + m.suffix, true
}

// fill sets the digits from the right. The first placeholder takes all that are left over.
func (m digitMask) fill(digits string) string {
	mask := string(m.whole)
	first := len([]rune(mask[:max(strings.IndexAny(mask, string([]rune{needed, optional})), 0)]))
	digits = strings.Repeat("0", max(strings.Count(mask, string(needed))-len(digits), 0)) + digits
	text, placed := "", 0
	for k := len(m.whole) - 1; k >= 0; k-- {
		if m.whole[k] != needed && m.whole[k] != optional {
			text = string(m.whole[k]) + text
			continue
		}
		for more := true; more && placed < len(digits); more = k == first {
			if m.grouped && placed > 0 && placed%3 == 0 {
				text = "," + text
			}
			placed++
			text = string(digits[len(digits)-placed]) + text
		}
	}
	return text
}

var dateLayouts = map[string]string{
	"yyyy": "2006", "yy": "06", "mmmm": "January", "mmm": "Jan", "mm": "01", "m": "1",
	"dddd": "Monday", "ddd": "Mon", "dd": "02", "d": "2",
}

// showDate follows a format that has no time of day.
func showDate(date string, tokens []nfp.Token) (string, bool) {
	day, err := time.Parse(time.DateOnly, date)
	if err != nil {
		return "", false
	}
	text := ""
	for _, token := range tokens {
		switch token.TType {
		case nfp.TokenTypeDateTimes:
			layout, known := dateLayouts[strings.ToLower(token.TValue)]
			if !known {
				return "", false
			}
			text += day.Format(layout)
		case nfp.TokenTypeLiteral, nfp.TokenTypeDecimalPoint, nfp.TokenTypeThousandsSeparator:
			text += token.TValue
		}
	}
	return text, text != ""
}

// look is what surrounds the digits of a number that is shown, and how many there are at least.
type look struct {
	prefix, suffix string
	digits         int
}

var shownWhole = regexp.MustCompile(`^(\D*)(\d+)(\D*)$`)

// asShown returns a stored number with the unit or the look of its text, for
// the formats that give the text in place of the number format.
func (s *styles) asShown(stored, shown Cell) Cell {
	const most = 1 << 12
	if !stored.Stored || shown.Text == stored.Text {
		return stored
	}
	if amount, unit, _ := strings.Cut(shown.Text, " "); value.IsAmount(amount) && unit != "m" && words.Unit(unit) != "" {
		stored.Text += " " + string(words.Unit(unit))
		return stored
	}
	m := shownWhole.FindStringSubmatch(shown.Text)
	if m == nil || !value.IsWhole(stored.Text) || !strings.HasSuffix(m[2], stored.Text) {
		return stored
	}
	l := look{prefix: m[1], suffix: m[3]}
	if len(m[2]) > len(stored.Text) {
		l.digits = len(m[2])
	}
	if s.byLook[l] == 0 && len(s.formats) < most {
		if s.byLook == nil {
			s.byLook = map[look]int{}
		}
		s.formats = append(s.formats, format{tokens: []nfp.Token{
			{TType: nfp.TokenTypeLiteral, TValue: l.prefix},
			{TType: nfp.TokenTypeZeroPlaceHolder, TValue: strings.Repeat("0", bounded(l.digits, 30))},
			{TType: nfp.TokenTypeLiteral, TValue: l.suffix},
		}})
		s.byLook[l] = len(s.formats)
	}
	stored.style = uint16(s.byLook[l])
	return stored
}
