package draft

import (
	"math/bits"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// amount is an exact fraction in lowest terms.
type amount struct{ num, den int64 }

var zero = amount{0, 1}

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
		return zero, value.ErrTooLarge
	}
	return amount{num, den}, nil
}

// over divides by an amount above zero.
func (a amount) over(b amount) (amount, error) { return a.times(amount{b.den, b.num}) }

// roundedUp is for an amount of zero or more.
func (a amount) roundedUp() amount { return amount{(a.num + a.den - 1) / a.den, 1} }

// lcm returns 0 after an overflow, and from then on.
func lcm(a, b int64) int64 {
	if a%b == 0 {
		return a
	}
	product, _ := multiply(a/gcd(a, b), b)
	return product
}

func multiply(a, b int64) (int64, error) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	if high != 0 || low >= 1<<62 {
		return 0, value.ErrTooLarge
	}
	return a * b, nil
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// parseTime reads a duration of zero or more, in unit.
func parseTime(text string, unit engine.Unit) (amount, error) {
	f, err := value.Duration(text, unit)
	return fraction(f.Num, f.Den), err
}

// parseCount reads a weight or another plain number. One that is not given is 1.
func parseCount(text string) (count amount, given bool, err error) {
	return optional(text, value.Count)
}

// parseQuantity reads a number of pieces. One that is not given is 1.
func parseQuantity(text string) (pieces amount, given bool, err error) {
	return optional(text, value.Pieces)
}

func optional(text string, read func(string) (value.Fraction, error)) (a amount, given bool, err error) {
	if value.IsBlank(text) {
		return amount{1, 1}, false, nil
	}
	f, err := read(text)
	if err != nil {
		return amount{1, 1}, false, err
	}
	return fraction(f.Num, f.Den), true, nil
}

// ParseTime returns the value in unit of a time as a draft holds it.
func ParseTime(text string, unit engine.Unit) (float64, error) {
	f, err := value.Duration(text, unit)
	return f.Float(), err
}
