package sheet

import (
	"cmp"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// profile sums up the numbers of a column of times.
type profile struct {
	*column
	median   float64 // of those above zero, in the table's unit
	numbers  int
	values   int // different ones
	decimals bool
	clock    bool // written as 1:30 or 90 min
}

func (t *table) profileOf(c *column, unit engine.Unit) profile {
	p := profile{column: c}
	var sizes []float64
	for _, cell := range t.down(c) {
		if v := size(cell); v > 0 {
			sizes = append(sizes, v)
			p.decimals = p.decimals || v != math.Trunc(v)
			p.clock = p.clock || isWrittenAsDuration(cell)
		}
	}
	p.median, p.numbers = median(sizes), len(sizes)
	p.values = len(slices.Compact(sizes))
	if c.measure.Unit != engine.NoUnit && c.measure.Kind != words.Rate {
		p.median *= float64(c.measure.Unit.Seconds()) / float64(unit.Seconds())
	}
	return p
}

func (p profile) saysTime() bool { return words.SaysTime(p.header) }

func (p profile) isSpeed() bool { return p.measure.Kind == words.Rate && p.measure.Goods != "" }

func isWrittenAsDuration(c cells.Cell) bool {
	return slices.ContainsFunc([]byte(c.Text), func(b byte) bool { return b == ':' || b > 'e' })
}

// median sorts its numbers.
func median(numbers []float64) float64 {
	if len(numbers) == 0 {
		return 0
	}
	slices.Sort(numbers)
	return numbers[(len(numbers)-1)/2]
}

// judgeColumns holds the unit, the scale and the values of each column of times against
// those of the others. No word list knows all that a factory writes beside its times.
func (t *table) judgeColumns(judge func(p profile, others []profile)) {
	times, series, unit := t.with(Time), t.series(), engine.NoUnit
	if len(times) < 2 || len(t.headers) == 0 {
		return
	}
	for _, c := range times {
		unit = finer(unit, c.timeUnit())
	}
	var all []profile
	for _, c := range times {
		if p := t.profileOf(c, unit); p.numbers > 0 {
			all = append(all, p)
		}
	}
	for k, p := range all {
		if !p.isSettled() && !inSeries(p.column, series) && p.count == 0 && len(all) > 1 {
			judge(p, slices.Delete(slices.Clone(all), k, k+1))
		}
	}
}

// A factor of ten between machines is common only for ovens and baths, and one
// of a hundred is more often a length or a price than a time.
const (
	oddScale     = 10
	foreignScale = 100
)

func (p profile) isNamedMachine() bool {
	return words.Names(p.header) == words.Machine && p.doubt.Text == ""
}

// dropMisfit keeps as text a column that is hardly a machine.
func (t *table) dropMisfit(p profile, others []profile) {
	measured := share(others, func(o profile) bool { return o.measure.IsTime() || o.clock && !p.decimals })
	switch {
	case p.isNamedMachine():
	case p.isSpeed() && t.first(Quantity) == nil && share(others, profile.isSpeed) == 0:
		t.keepAside(p.column, "%s is kept as text, as it is a speed and the table has no quantity", Time)
	case p.measure.IsTime() || p.clock:
	case len(others) > 1 && measured > 0.6:
		t.keepAside(p.column, "%s is kept as text, as it has no unit of time and the machines have one", Time)
	case scaleBeside(p, others) >= foreignScale:
		t.keepAside(p.column, "%s is kept as text, as its numbers are far larger than the times", Time)
	case t.standsApart(p, others):
		t.keepAside(p.column, "%s is kept as text, as it stands apart from the machines", Time)
	}
}

// standsApart reports whether a field of the job parts a column from the other times, which stand together.
func (t *table) standsApart(p profile, others []profile) bool {
	parted := func(a, b profile) bool {
		return slices.ContainsFunc(t.columns, func(c *column) bool {
			return c.index > a.index && c.index < b.index && (c.role == Quantity || c.role.isMoment() || c.role == Article)
		})
	}
	first, last := others[0], others[len(others)-1]
	return len(others) > 1 && !parted(first, last) && (parted(p, first) || parted(last, p))
}

// questionMisfit asks about a column that may be no machine.
func (t *table) questionMisfit(p profile, others []profile) {
	named, ratio := p.isNamedMachine(), scaleBeside(p, others)
	switch {
	case p.doubt.Text != "":
	case p.measure.IsTime() || p.clock:
		t.questionKindOfTime(p, others)
	case ratio >= foreignScale || !named && ratio >= oddScale:
		t.assume(p.column, Time, "%s is read as a machine, though its numbers are much larger than the others", Text)
	case named || len(others) < 2:
	case lacksBracket(p, others):
		t.assume(p.column, Time, "%s is read as a machine, though it lacks the brackets of the others", Text)
	case ratio > 0 && ratio <= 1.0/oddScale:
		t.assume(p.column, Time, "%s is read as a machine, though its numbers are much smaller than the others", Text)
	case hasOtherValues(p, others) || t.isOddAtEdge(p, others):
		t.assume(p.column, Time, "%s is read as a machine, though its numbers look unlike the other times", Text)
	}
}

// questionKindOfTime asks about a column that surely holds times, which may be set-ups or waits.
func (t *table) questionKindOfTime(p profile, others []profile) {
	switch {
	case p.isNamedMachine() || p.givenUnit != "":
	case p.measure.Kind == words.Duration && t.first(Quantity) != nil && share(others, profile.needsQuantity) == 1:
		t.assume(p.column, Time, "%s is read as a machine with a time for each piece, though only the others say so",
			Setup, Wait)
	case len(others) > 1 && t.holdsMoreThanTimes() && p.saysTime() && share(others, profile.saysTime) == 0:
		t.assume(p.column, Time, "%s is read as a machine, though it alone is headed as a time", Wait, Setup)
	}
}

func (t *table) holdsMoreThanTimes() bool {
	return slices.ContainsFunc(t.columns, func(c *column) bool {
		return c.count > 0 || c.role != Time && c.role != Name && c.role != Ignored
	})
}

// isOddAtEdge is stricter with the first and last of the times, where a table that
// holds more than times has its other figures.
func (t *table) isOddAtEdge(p profile, others []profile) bool {
	const scale = 3
	atEdge := p.index < others[0].index || p.index > others[len(others)-1].index
	ratio := scaleBeside(p, others)
	return t.holdsMoreThanTimes() && atEdge && (ratio >= scale || ratio > 0 && ratio <= 1.0/scale)
}

// lacksBracket reports whether most other headers end in one bracket, which may be a unit that is not known.
func lacksBracket(p profile, others []profile) bool {
	usual := words.Bracket(others[len(others)/2].header)
	same := share(others, func(o profile) bool { return words.Bracket(o.header) == usual })
	return usual != "" && same > 0.6 && words.Bracket(p.header) != usual
}

// scaleBeside compares a column with the middle one of the others that are no rates; 0 if there are none.
func scaleBeside(p profile, others []profile) float64 {
	var medians []float64
	for _, o := range others {
		if o.measure.Kind != words.Rate {
			medians = append(medians, o.median)
		}
	}
	return p.median / cmp.Or(median(medians), math.Inf(1))
}

// hasOtherValues recognises a count or a class: whole numbers among decimals, or
// a few values where the times have many.
func hasOtherValues(p profile, others []profile) bool {
	const enough, few = 5, 3
	if p.decimals {
		return false
	}
	fine := share(others, func(o profile) bool { return o.decimals && p.numbers >= enough })
	varied := share(others, func(o profile) bool { return o.values >= max(2*p.values, enough-1) })
	return fine > 0.8 || p.values <= few && p.numbers >= enough-1 && varied > 0.6
}

func share(all []profile, is func(profile) bool) float64 {
	n := 0
	for _, p := range all {
		if is(p) {
			n++
		}
	}
	return float64(n) / float64(len(all))
}
