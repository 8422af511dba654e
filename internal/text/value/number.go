// Package value is the one reading of numbers, durations, dates and shifts, for
// text that is typed, pasted or imported.
//
// Reading takes two steps. Text from outside may need its neighbours to be
// understood: [Marks] settles the decimal mark, [Orders] the order of day and
// month, and [Typing] a date such as "tomorrow". It is then respelt, by [Amount],
// [Respell] or [Date], as text that stands alone. A draft holds that text, and
// [Duration], [Count], [Moment] and [Shifts] give its value. Saved documents hold
// it too, so these four may learn new spellings but never change the value of one:
// to them a lone comma is always the decimal mark.
package value

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Clean trims a cell and evens out the spaces and dashes that look alike.
func Clean(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return text
	}
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case r == '\u200b' || r == '\ufeff' || r == '\u00ad' || unicode.Is(unicode.Bidi_Control, r):
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, text)), " ")
}

var lookalikes = strings.NewReplacer("−", "-", "–", "-", "—", "-", "’", "'")

// ascii undoes typographic dashes, full-width digits and the guards that keep a
// spreadsheet from converting a value: '12 and ="12".
func ascii(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		text = lookalikes.Replace(width.Narrow.String(text))
	}
	if inner, ok := strings.CutPrefix(text, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimPrefix(text, "'")
}

// IsDash reports whether text is a dash that stands for nothing.
func IsDash(text string) bool {
	return text != "" && len(text) <= 6 && strings.Trim(text, "-−–—") == ""
}

// IsWhole reports whether text is nothing but digits.
func IsWhole(text string) bool {
	return text != "" && !strings.ContainsFunc(text, notDigit)
}

var (
	withPoint = numberPattern(`\.`, ",")
	withComma = numberPattern(",", `\.`)
	ungroup   = strings.NewReplacer(",", "", ".", "", " ", "", "'", "")
)

func numberPattern(mark, thousands string) *regexp.Regexp {
	whole := `\d*|[1-9]\d{0,2}(?:` + thousands + `\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+`
	return regexp.MustCompile(`^([-+]?)(` + whole + `)(?:` + mark + `(\d+))?([eE][-+]\d{1,2})?$`)
}

// Number respells a number whose decimal mark is mark, '.' or ',', with a point
// and no thousands separators.
func Number(text string, mark byte) (string, bool) {
	if IsWhole(text) {
		return text, true
	}
	pattern := withPoint
	if mark == ',' {
		pattern = withComma
	}
	m := pattern.FindStringSubmatch(ascii(text))
	if m == nil || m[2]+m[3] == "" {
		return "", false
	}
	number := ungroup.Replace(m[2])
	if number == "" {
		number = "0"
	}
	if decimals := strings.TrimRight(m[3], "0"); decimals != "" {
		number += "." + decimals
	}
	if m[4] != "" {
		f, _ := strconv.ParseFloat(number+m[4], 64) // infinite if too large, which no draft accepts
		number = strconv.FormatFloat(f, 'f', -1, 64)
	}
	if m[1] == "-" && strings.Trim(number, "0.") != "" {
		number = "-" + number
	}
	return number, true
}

// Other returns the decimal mark that mark is not.
func Other(mark byte) byte { return '.' + ',' - mark }

// IsAmount reports whether text is a number or a duration with either decimal mark.
func IsAmount(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	if unicode.IsLetter(first) || !strings.ContainsFunc(text, unicode.IsDigit) {
		return false
	}
	_, ok := Amount(text, '.')
	if !ok {
		_, ok = Amount(text, ',')
	}
	return ok
}

var several = regexp.MustCompile(`^[\[({]?\d[\d.,]*(?: ?[;/|+&] ?\d[\d.,]*|,? \d[\d.,]*)+[\])}]?$`)

// IsSeveral reports whether text is a list of numbers, such as "15; 10".
func IsSeveral(text string) bool { return several.MatchString(text) && !IsAmount(text) }
