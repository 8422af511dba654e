package draft

import (
	"errors"
	"fmt"
	"math/bits"
	"regexp"
	"strings"

	"flowshop/engine"
)

// maxDecimals cuts off the noise of spreadsheet arithmetic, such as 3.3333333333.
const maxDecimals = 6

var errTooLarge = errors.New("is too large: totals must fit 64 bits")

// amount is an exact fraction in lowest terms.
type amount struct{ num, den int64 }

func fraction(num, den int64) amount {
	g := gcd(max(num, -num), den)
	return amount{num / g, den / g}
}

func (a amount) float() float64 { return float64(a.num) / float64(a.den) }

func (a amount) times(b amount) (amount, error) {
	x, y := fraction(a.num, b.den), fraction(b.num, a.den)
	num, err := multiply(x.num, y.num)
	den, errDen := multiply(x.den, y.den)
	if err != nil || errDen != nil {
		return amount{0, 1}, errTooLarge
	}
	return amount{num, den}, nil
}

func multiply(a, b int64) (int64, error) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	if high != 0 || low >= 1<<62 {
		return 0, errTooLarge
	}
	return a * b, nil
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// parseDecimal reads digits with at most one point or comma.
func parseDecimal(text string) (amount, error) {
	a := amount{0, 1}
	digits, decimals := 0, -1
	for _, c := range []byte(text) {
		switch {
		case (c == '.' || c == ',') && decimals < 0:
			decimals = 0
			continue
		case c < '0' || c > '9':
			return a, errors.New("is not a number")
		case decimals >= maxDecimals:
			if decimals == maxDecimals && c >= '5' {
				a.num++
			}
		case a.num > 1<<58:
			return a, errTooLarge
		default:
			a.num = a.num*10 + int64(c-'0')
			if decimals >= 0 {
				a.den *= 10
			}
		}
		if digits++; decimals >= 0 {
			decimals++
		}
	}
	if digits == 0 {
		return a, errors.New("is not a number")
	}
	return fraction(a.num, a.den), nil
}

var (
	clockPattern = regexp.MustCompile(`^(\d{1,9}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$`)
	partPattern  = regexp.MustCompile(`^([\d.,]+) ?([a-z]+)\.? ?`)
	unitWords    = map[string]engine.Unit{
		"s": engine.Seconds, "sec": engine.Seconds, "secs": engine.Seconds, "second": engine.Seconds, "seconds": engine.Seconds,
		"m": engine.Minutes, "min": engine.Minutes, "mins": engine.Minutes, "minute": engine.Minutes, "minutes": engine.Minutes,
		"h": engine.Hours, "hr": engine.Hours, "hrs": engine.Hours, "hour": engine.Hours, "hours": engine.Hours,
		"d": engine.Days, "day": engine.Days, "days": engine.Days,
	}
	errNotTime = errors.New("is not a time: write 7, 7.7, 1:30 or 90 min")
)

// parseTime reads a duration of zero or more, in unit.
func parseTime(text string, unit engine.Unit) (amount, error) {
	text = strings.TrimSpace(text)
	if text == "" || text == "-" {
		return amount{0, 1}, nil
	}
	a, err := parseDecimal(text)
	if err == nil || errors.Is(err, errTooLarge) {
		return a, err
	}
	if strings.HasPrefix(text, "-") {
		if _, err := parseTime(strings.TrimLeft(text, "- "), unit); err == nil {
			return a, errors.New("is negative")
		}
	}
	seconds, err := parseSeconds(strings.ToLower(strings.Join(strings.Fields(text), " ")))
	if err != nil {
		return seconds, err
	}
	if unit.Seconds() == 0 {
		return seconds, errors.New("is a clock duration, but the times have no unit: choose one")
	}
	return seconds.times(amount{1, unit.Seconds()})
}

// parseSeconds reads 1:30, 0:01:30, 90 min or 1 h 30 min.
func parseSeconds(text string) (amount, error) {
	if m := clockPattern.FindStringSubmatch(text); m != nil {
		text = fmt.Sprintf("%sh%smin0%ss", m[1], m[2], m[3])
	}
	const micro = 1_000_000 // holds maxDecimals
	var total int64
	for text != "" {
		m := partPattern.FindStringSubmatch(text)
		if m == nil || unitWords[m[2]] == engine.NoUnit {
			return amount{0, 1}, errNotTime
		}
		a, err := parseDecimal(m[1])
		if err != nil {
			return a, errNotTime
		}
		a, err = a.times(amount{unitWords[m[2]].Seconds() * micro, 1})
		if total += a.num; err != nil || total >= 1<<62 {
			return a, errTooLarge
		}
		text = text[len(m[0]):]
	}
	return fraction(total, micro), nil
}

// parseCount reads a quantity or a weight.
func parseCount(text string) (value amount, given bool, err error) {
	if text = strings.TrimSpace(text); text == "" || text == "-" {
		return amount{1, 1}, false, nil
	}
	if value, err = parseDecimal(text); err != nil {
		if !errors.Is(err, errTooLarge) {
			err = errors.New("is not a number of zero or more")
		}
		return amount{1, 1}, false, quoted(text, err)
	}
	return value, true, nil
}

var groupedPattern = regexp.MustCompile(`^\s*([1-9]\d{0,2}),(\d{3})\s*$`)

// parseQuantity does not take 1,500 pieces for one and a half.
func parseQuantity(text string) (value amount, given bool, err error) {
	if m := groupedPattern.FindStringSubmatch(text); m != nil {
		return amount{1, 1}, false, quoted(text, fmt.Errorf("can be read in two ways: write %[1]s%[2]s or %[1]s.%[2]s", m[1], m[2]))
	}
	return parseCount(text)
}

// ParseTime returns the value in unit of a time as a draft holds it.
func ParseTime(text string, unit engine.Unit) (float64, error) {
	a, err := parseTime(text, unit)
	if err != nil {
		return 0, quoted(text, err)
	}
	return a.float(), nil
}

func quoted(text string, err error) error {
	if runes := []rune(text); len(runes) > 40 {
		text = string(runes[:40]) + "…"
	}
	return fmt.Errorf("%q %w", text, err)
}
