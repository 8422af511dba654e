package sheet

import (
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
)

// findQuantity prefers the metres or kilograms that the times are for, and any other quantity to a batch size.
func (t *table) findQuantity() {
	for _, c := range t.columns {
		if c.role == "" && t.largestShare(c) == 1 {
			t.mark(Quantity, c, "the times are for its unit")
		}
	}
	for _, c := range t.columns {
		// A width in millimetres is no quantity for metres a minute, but kilometres are.
		name, _, _ := strings.Cut(c.header, "(")
		if share := t.largestShare(c); c.role == "" && (share > 1 || share > 0 && words.Of(name) == words.Quantity) {
			t.mark(Quantity, c, "the times are for a unit of its kind")
		}
	}
	for _, c := range t.columns {
		if c.role == "" && t.first(Quantity) == nil && c.meaning == words.Quantity && !words.IsBatchSize(c.header) {
			c.set(Quantity, byHeader)
		}
		if c.byLetter && c.role == Quantity && !c.isSettled() {
			t.assume(c, Quantity, fieldDoubts[Quantity], Time)
		}
	}
}

// largestShare returns how many of the goods that any times are for make one of a column's; 0 if none fit.
func (t *table) largestShare(c *column) (share float64) {
	for _, times := range t.columns {
		if times.measure.IsTime() && !c.measure.IsTime() {
			share = max(share, times.measure.GoodsIn(c.measure))
		}
	}
	return share
}

func (c *column) needsQuantity() bool {
	return c.measure.Kind == words.Rate || c.measure.Kind == words.PerPiece
}

// guessQuantity finds the quantity that the times need under a header that is
// not known: of the numbers that nothing explains, the times name it, or else it has the largest.
func (t *table) guessQuantity() {
	var best *column
	most := 0
	for _, c := range t.with(Text) {
		if c.meaning != words.Unknown || c.measure.Kind != words.NoMeasure || !c.isNumeric() || c.isSettled() {
			continue
		}
		digits := 0
		for _, cell := range t.down(c) {
			digits += countDigits(cell.Text)
		}
		if t.timesAreFor(c) {
			digits = math.MaxInt
		}
		if digits > most {
			best, most = c, digits
		}
	}
	if best != nil && t.first(Quantity) == nil {
		t.assume(best, Quantity, "%s is read as the quantity, which the times need", Text)
	}
}

// timesAreFor reports whether a header names the goods in the unit of a machine: "Pairs" beside "Sew (min/pair)".
func (t *table) timesAreFor(c *column) bool {
	names := func(word string) bool { return len(word) > 2 && strings.Contains(words.Plain(c.header), word) }
	return slices.ContainsFunc(t.with(Time), func(times *column) bool {
		return slices.ContainsFunc(strings.Fields(words.Bracket(times.written)), names)
	})
}

// doubtQuantity asks about hours that may already be those of the whole order. They stay
// those of a piece, as scripts rely on that.
func (t *table) doubtQuantity() {
	const weeksOfWork = 100 // hours
	quantity, times := t.first(Quantity), t.with(Time)
	inPlainHours := func(c *column) bool {
		return c.measure == words.Measure{Kind: words.Duration, Unit: engine.Hours} && c.reason != onLine && c.givenUnit == ""
	}
	if quantity == nil || quantity.isSettled() || !every(times, inPlainHours) || t.first(Base) != nil ||
		slices.ContainsFunc(t.columns, t.givesUnits) {
		return
	}
	var hours []float64
	for _, c := range times {
		for _, line := range t.body {
			if cell := t.at(line, c); size(cell) > 0 && !isWrittenAsDuration(cell) {
				hours = append(hours, size(cell)*size(t.at(line, quantity)))
			}
		}
	}
	if median(hours) > weeksOfWork {
		t.assume(quantity, Quantity, "%s multiplies the hours, which makes most operations last for weeks: "+
			"they may be those of the whole order", Text)
	}
}
