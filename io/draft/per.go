package draft

import (
	"cmp"
	"errors"
	"regexp"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// basis is what the numbers of a column mean. The zero value is a time for each piece.
type basis struct {
	kind basisKind
	size amount // pieces; for a rate, the seconds in which it counts them
}

type basisKind int

const (
	perPiece basisKind = iota
	perOrder
	perSoMany
	perBatch
	asRate
)

// lot is a job's quantity. Without one, a time is that of the whole job.
type lot struct {
	pieces amount
	given  bool
}

var (
	errNoQuantity = errors.New("the job needs a quantity, as a column gives a rate")
	sizePattern   = regexp.MustCompile(`^(batch ?(?:of )?)?([\d.,]+)(?: ?(?:pieces|pcs))?$`)
	rateSeconds   = map[string]int64{"rate": 3600, "rate/h": 3600, "rate/hour": 3600, "rate/min": 60, "rate/s": 1}
)

func parseBasis(text string, unit engine.Unit) (basis, error) {
	word := strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(text), " ")), "per ")
	seconds := rateSeconds[strings.ReplaceAll(word, " ", "")]
	switch {
	case word == "" || word == "piece" || word == "1":
		return basis{}, nil
	case word == "order":
		return basis{kind: perOrder}, nil
	case seconds > 0 && unit.Seconds() == 0:
		return basis{}, value.Mistake("%q needs to know the unit of the times: choose s, min, h or day", text)
	case seconds > 0:
		return basis{asRate, amount{seconds, 1}}, nil
	}
	if m := sizePattern.FindStringSubmatch(word); m != nil {
		size, _, err := parseQuantity(m[2])
		switch {
		case err != nil:
			return basis{}, err
		case size.num > 0 && m[1] != "":
			return basis{perBatch, size}, nil
		case size.num > 0:
			return basis{perSoMany, size}, nil
		}
	}
	const message = "%q does not say what the times are for: write piece, order, 100, batch 50, rate or rate/min"
	return basis{}, value.Mistake(message, text)
}

// work returns the time that a cell gives for a whole lot, or zero and an error.
func (p basis) work(text string, l lot, unit engine.Unit) (amount, error) {
	if p.kind == asRate {
		return p.workAtRate(text, l, unit)
	}
	each, err := parseTime(text, unit)
	if err != nil {
		return zero, err
	}
	if !l.given || p.kind == perOrder {
		return each, nil
	}
	count := l.pieces
	if p.kind != perPiece {
		count, err = l.pieces.over(p.size)
	}
	if p.kind == perBatch {
		count = count.roundedUp()
	}
	total, errTotal := each.times(count)
	if p.kind == perSoMany && errTotal == nil {
		total, errTotal = upToSecond(total, unit)
	}
	if cmp.Or(err, errTotal) != nil {
		return zero, value.TooLarge(text)
	}
	return total, nil
}

func (p basis) workAtRate(text string, l lot, unit engine.Unit) (amount, error) {
	rate, given, err := parseQuantity(text)
	switch {
	case err != nil || !given || rate.num == 0:
		return zero, err
	case !l.given:
		return zero, errNoQuantity
	}
	periods, err := l.pieces.over(rate)
	seconds, errSeconds := periods.times(p.size)
	if cmp.Or(err, errSeconds) != nil {
		return zero, value.TooLarge(text)
	}
	return fraction(seconds.roundedUp().num, unit.Seconds()), nil
}

// upToSecond keeps a quotient from making the ticks ever finer. Without a unit it stays exact.
func upToSecond(t amount, unit engine.Unit) (amount, error) {
	if unit.Seconds() == 0 {
		return t, nil
	}
	seconds, err := t.times(amount{unit.Seconds(), 1})
	return fraction(seconds.roundedUp().num, unit.Seconds()), err
}
