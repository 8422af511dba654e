package draft

import (
	"errors"
	"math"

	"flowshop/engine"
)

// ticker finds the longest tick that measures all the times exactly.
type ticker struct {
	perUnit int64 // the least common multiple of the denominators; 0 after an overflow
	weights int64 // likewise of the weights
	pending []pendingTime
	dates   []pendingDate
	wishes  map[int64]bool // denominators that are welcome if they come cheap
}

type pendingTime struct {
	value amount
	into  *engine.Time
}

func newTicker() ticker { return ticker{perUnit: 1, weights: 1, wishes: map[int64]bool{}} }

func (t *ticker) set(into *engine.Time, value amount) {
	t.perUnit = lcm(t.perUnit, value.den)
	t.pending = append(t.pending, pendingTime{value, into})
}

// refineFor asks for ticks that measure one piece of a lot, so that its transfer batches come out even.
func (t *ticker) refineFor(work, pieces amount) {
	if pieces.num == 0 {
		return
	}
	if piece, err := work.over(pieces); err == nil {
		t.wishes[piece.den] = true
	}
}

// finestWish bounds the ticks that transfer batches may ask for. Quantities with
// no common factor would soon overflow; the engine then rounds a batch to a tick.
const finestWish = 360_000

// grantWishes gives all of them or, failing that, ticks of a second or a thousandth of the unit.
func (t *ticker) grantWishes(unit engine.Unit) {
	all := t.perUnit
	for den := range t.wishes {
		all = lcm(all, den)
	}
	switch {
	case all == t.perUnit || all != 0 && all <= finestWish:
		t.perUnit = all
	case unit.Seconds() > 1:
		t.perUnit = lcm(t.perUnit, unit.Seconds())
	default:
		t.perUnit = lcm(t.perUnit, 1000)
	}
}

// toTicks sets the scale, and every time of the spec.
func (b *builder) toTicks() error {
	t := &b.ticks
	if b.spec.Calendar != nil && b.draft.Unit.Seconds() > 0 {
		b.placeDates()
	}
	t.grantWishes(b.draft.Unit)
	// Finer ticks keep a fractional weight times a lateness whole.
	perUnit, _ := multiply(t.perUnit, t.weights)
	if perUnit == 0 {
		return errors.New("the times, quantities and weights have too many decimals between them: " +
			"their totals must fit 64 bits")
	}
	b.spec.Scale = engine.Scale{Unit: b.draft.Unit, TicksPerUnit: perUnit}
	for _, p := range t.pending {
		ticks, err := multiply(p.value.num, perUnit/p.value.den)
		if err != nil {
			ticks = math.MaxInt64 // the engine refuses it, and says where it is
		}
		*p.into = engine.Time(ticks)
	}
	return nil
}

// placeDates turns dates into times. Whether those are working time or elapsed
// time is known only once the whole line has been read.
func (b *builder) placeDates() {
	t, unit, calendar := &b.ticks, b.draft.Unit.Seconds(), b.spec.Calendar
	for _, p := range t.pending {
		*p.into = engine.Time(min(p.value.num, 1)) // OnClock needs only to see which waits are above zero
	}
	onClock := b.spec.OnClock()
	for _, p := range t.dates {
		seconds := calendar.Worked(p.date)
		if onClock {
			seconds = p.date.Unix() - calendar.Start().Unix()
		}
		if seconds > 0 || !p.earliest {
			t.set(p.into, fraction(seconds, unit))
		}
	}
	if !onClock {
		return
	}
	t.perUnit = lcm(t.perUnit, fraction(calendar.Grain(), unit).den)
	for _, machine := range b.spec.Machines {
		if machine.Hours != nil {
			t.perUnit = lcm(t.perUnit, fraction(machine.Hours.Grain(), unit).den)
		}
	}
}
