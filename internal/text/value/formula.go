package value

import (
	"errors"
	"math/big"
	"strings"
)

// longestFormula bounds the depth of the brackets and the size of the fractions.
const longestFormula = 200

var (
	errFormula = errors.New("the formula cannot be worked out")
	operators  = strings.NewReplacer("x", "*", "X", "*", "×", "*", "÷", "/", "−", "-")
)

// formula works out "=5*3+2", and rounds the result like any other number.
func formula(text string) (Fraction, error) {
	if len(text) > longestFormula {
		return zero, errFormula
	}
	p := formulaParser{rest: operators.Replace(text[1:])}
	result := p.sum()
	if p.failed || strings.TrimSpace(p.rest) != "" {
		return zero, errFormula
	}
	result.SetString(result.FloatString(maxDecimals))
	return fractionOf(result)
}

// formulaParser is a recursive descent over sums, products and factors.
type formulaParser struct {
	rest   string
	failed bool
}

// take steps over the sign, if it comes next.
func (p *formulaParser) take(sign string) (found bool) {
	p.rest, found = strings.CutPrefix(strings.TrimLeft(p.rest, " "), sign)
	return found
}

func (p *formulaParser) sum() *big.Rat {
	result := p.product()
	for {
		switch {
		case p.take("+"):
			result.Add(result, p.product())
		case p.take("-"):
			result.Sub(result, p.product())
		default:
			return result
		}
	}
}

func (p *formulaParser) product() *big.Rat {
	result := p.factor()
	for {
		switch {
		case p.take("*"):
			result.Mul(result, p.factor())
		case p.take("/"):
			divisor := p.factor()
			if divisor.Sign() == 0 {
				p.failed = true
				return result
			}
			result.Quo(result, divisor)
		default:
			return result
		}
	}
}

func (p *formulaParser) factor() *big.Rat {
	if p.take("-") {
		result := p.factor()
		return result.Neg(result)
	}
	if p.take("(") {
		result := p.sum()
		closed := p.take(")")
		p.failed = p.failed || !closed
		return result
	}
	after := strings.TrimLeft(p.rest, "0123456789.,")
	number, err := Pieces(p.rest[:len(p.rest)-len(after)])
	p.rest, p.failed = after, p.failed || err != nil
	return number.rat()
}
