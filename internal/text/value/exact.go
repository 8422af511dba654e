package value

import (
	"errors"
	"math/big"
	"regexp"
	"strings"
	"time"

	"flowshop/engine"
)

// Numbers are rounded to six decimals, which cuts off the noise of spreadsheet
// arithmetic, such as 3.3333333333.
const (
	maxDecimals = 6
	million     = 1_000_000
)

// Fraction is an exact value. It need not be in lowest terms; Den is above zero.
type Fraction struct{ Num, Den int64 }

var zero = Fraction{0, 1}

// Float returns the nearest float64.
func (f Fraction) Float() float64 { return float64(f.Num) / float64(f.Den) }

func (f Fraction) rat() *big.Rat { return big.NewRat(f.Num, f.Den) }

func fractionOf(r *big.Rat) (Fraction, error) {
	if r.Num().BitLen() > 62 || r.Denom().BitLen() > 62 {
		return zero, ErrTooLarge
	}
	return Fraction{r.Num().Int64(), r.Denom().Int64()}, nil
}

// decimal reads digits with at most one point or comma, which is the decimal
// mark. It is the whole of the work for nearly every cell, and does not allocate.
func decimal(text string) (Fraction, error) {
	f := zero
	digits, decimals := 0, -1
	for _, c := range []byte(text) {
		switch {
		case (c == '.' || c == ',') && decimals < 0:
			decimals = 0
			continue
		case c < '0' || c > '9':
			return zero, ErrNotTime
		case decimals >= maxDecimals:
			if decimals == maxDecimals && c >= '5' {
				f.Num++
			}
		case f.Num > 1<<58:
			return zero, ErrTooLarge
		default:
			f.Num = f.Num*10 + int64(c-'0')
			if decimals >= 0 {
				f.Den *= 10
			}
		}
		digits++
		if decimals >= 0 {
			decimals++
		}
	}
	if digits == 0 {
		return zero, ErrNotTime
	}
	return f, nil
}

// plain reads a number or a formula.
func plain(text string) (Fraction, error) {
	if strings.HasPrefix(text, "=") {
		return formula(text)
	}
	return decimal(text)
}

// IsBlank reports whether a draft's text stands for nothing.
func IsBlank(text string) bool {
	text = strings.TrimSpace(text)
	return text == "" || text == "-"
}

// Duration reads a time of zero or more, as a draft holds it, in unit.
func Duration(text string, unit engine.Unit) (Fraction, error) {
	if IsBlank(text) {
		return zero, nil
	}
	text = strings.TrimSpace(text)
	size := strings.TrimLeft(text, "- ")
	f, err := plain(size)
	if errors.Is(err, ErrNotTime) {
		f, err = inUnit(size, unit)
	}
	switch {
	case err == nil && (size != text || f.Num < 0):
		return zero, Mistake("%q is negative", text)
	case err == nil:
		return f, nil
	case errors.Is(err, ErrTooLarge):
		return zero, TooLarge(text)
	case errors.Is(err, errNoUnit):
		return zero, Mistake("%q is a clock duration, but the times have no unit: choose one", text)
	case errors.Is(err, errFormula):
		return zero, Mistake("%q cannot be worked out: use numbers, + - * / and brackets, as in =5*3", text)
	}
	return zero, Mistake("%q is not a time: write 7, 7.7, 1:30 or 90 min", text).of(ErrNotTime)
}

var errNoUnit = errors.New("the times have no unit")

// inUnit reads a time that names its own units.
func inUnit(text string, unit engine.Unit) (Fraction, error) {
	terms := splitTerms(strings.ToLower(strings.Join(strings.Fields(text), " ")))
	if terms == nil {
		return zero, ErrNotTime
	}
	seconds := new(big.Rat)
	for _, t := range terms {
		number, err := decimal(t.number)
		if err != nil {
			return zero, err
		}
		seconds.Add(seconds, new(big.Rat).Mul(number.rat(), big.NewRat(t.unit.Seconds(), 1)))
	}
	if seconds.Cmp(big.NewRat(1<<62, million)) >= 0 {
		return zero, ErrTooLarge
	}
	if unit.Seconds() == 0 {
		return zero, errNoUnit
	}
	return fractionOf(seconds.Quo(seconds, big.NewRat(unit.Seconds(), 1)))
}

// Count reads a number of zero or more, such as a weight, as a draft holds it.
func Count(text string) (Fraction, error) {
	text = strings.TrimSpace(text)
	f, err := plain(text)
	switch {
	case errors.Is(err, ErrTooLarge):
		return zero, TooLarge(text)
	case err != nil || f.Num < 0:
		return zero, Mistake("%q is not a number of zero or more", text)
	}
	return f, nil
}

var thousands = regexp.MustCompile(`^\s*([1-9]\d{0,2}),(\d{3})\s*$`)

// Pieces is [Count], but does not take 1,500 pieces for one and a half.
func Pieces(text string) (Fraction, error) {
	if m := thousands.FindStringSubmatch(text); m != nil {
		return zero, Mistake("%q can be read in two ways: write %[2]s%[3]s or %[2]s.%[3]s", text, m[1], m[2])
	}
	return Count(text)
}

// Limit reads how long a search may run: a duration in which a bare number means
// seconds, or one in Go's notation, such as 500ms.
func Limit(text string) (time.Duration, bool) {
	seconds, err := Duration(text, engine.Seconds)
	if err == nil && seconds.Num > 0 && !thousands.MatchString(text) {
		nanoseconds := seconds.Float()*float64(time.Second) + 0.5
		return time.Duration(nanoseconds), nanoseconds < 1<<63
	}
	text = strings.NewReplacer(" ", "", "min", "m").Replace(text)
	d, err := time.ParseDuration(text)
	if err != nil {
		d, err = time.ParseDuration(text + "s")
	}
	return d, err == nil && d > 0
}
