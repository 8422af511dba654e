package sheet

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// A helper is a column that says more about a column of times: its set-ups, the
// waits after it, its transfer batch, the pieces that its times are for.

// helperRole returns the role of a column whose header makes it a helper, or nothing.
func (t *table) helperRole(c *column, long bool) Role {
	if c.holdsText() {
		return ""
	}
	perBatch := slices.ContainsFunc(t.columns, func(o *column) bool {
		return o.measure.Kind == words.PerBatch && o.measure.Count == 0 && o.meaning != words.Setup
	})
	switch {
	case c.meaning == words.Setup && !words.IsPrice(c.written):
		return Setup
	case c.meaning == words.Wait, !long && t.isTimeOfWaiting(c):
		return Wait
	case c.meaning == words.Transfer && t.first(Quantity) != nil:
		return Transfer
	case t.first(Base) == nil && (c.meaning == words.Base || t.holdsBases(c) || perBatch && words.IsBatchSize(c.header)):
		return Base
	case long && c.meaning == words.Count && t.first(Count) == nil:
		return Count
	}
	return ""
}

// holdsBases tells a "Base" of 1, 100 or 1000 pieces from a base coat.
func (t *table) holdsBases(c *column) bool {
	isRound := func(cell cells.Cell) bool { return isEmpty(cell) || strings.TrimRight(cell.Text, "0") == "1" }
	return words.MayBeBase(c.header) && !c.measure.IsTime() && t.first(Quantity) != nil && every(t.down(c), isRound)
}

// isTimeOfWaiting tells "Cooling time" between "Cast" and "Fettle" from the same between "Cast time" and "Fettle time".
func (t *table) isTimeOfWaiting(c *column) bool {
	k := slices.Index(t.columns, c)
	return words.MayBeWait(c.header) && words.SaysTime(c.header) &&
		t.isAmongTimes(k) && !words.SaysTime(t.columns[k-1].header)
}

var helperSentences = map[Role]string{
	Setup:    "%s is read as the set-up before %s",
	Wait:     "%s is read as a wait after %s, which holds no machine",
	Transfer: "%s is read as the transfer batch after %s",
	Base:     "%s is read as the pieces that a time of %s is for",
}

// attachHelpers gives each helper to the columns of times that it belongs to.
func (t *table) attachHelpers(long bool) {
	for _, c := range t.columns {
		if helperSentences[c.role] == "" && c.role != Kind && c.role != Count {
			continue
		}
		owners, sure := t.with(Time), true
		if !long {
			owners, sure = t.ownersOf(c)
		}
		owners = slices.DeleteFunc(owners, func(o *column) bool { return o.helpers[c.role] != nil })
		var names []string
		for _, o := range owners {
			o.helpers[c.role] = c
			names = append(names, quote(o.header))
		}
		switch {
		case len(owners) == 0 || !long && c.role == Count:
			t.keepAside(c, "%s is kept as text, as it belongs to no machine", Time)
		case c.reason == byHeader && (!sure || c.role == Wait && !long):
			t.setInDoubt(c, c.role, fmt.Sprintf(helperSentences[c.role], t.describe(c), list(names)), Time, Ignored)
		}
	}
}

// ownersOf returns the columns of times that a helper names or, less surely, stands beside.
func (t *table) ownersOf(c *column) (owners []*column, sure bool) {
	times := t.with(Time)
	if named := namedBy(c, times); len(named) > 0 {
		return named, true
	}
	after, _ := slices.BinarySearchFunc(times, c.index, func(o *column, index int) int { return o.index - index })
	outside := after == 0 || after == len(times)
	switch {
	case c.role == Base:
		return slices.DeleteFunc(times, func(o *column) bool {
			return words.IsBatchSize(c.header) && o.measure.Kind != words.PerBatch
		}), false
	case c.role == Transfer && outside && len(t.with(Transfer)) == 1:
		return times[:max(len(times)-1, 0)], false
	case c.role == Wait && outside:
		return nil, false
	case after == len(times) || c.role == Wait || c.role == Transfer || c.role == Setup && t.setupsFollow():
		return neighbours(times, after-1), false
	}
	return neighbours(times, after), false
}

// namedBy returns the columns whose header, or else whose group, a helper's header mentions.
func namedBy(c *column, times []*column) (named []*column) {
	text, longest := strings.Join(append(slices.Clip(c.groups), c.header), " "), 0
	for _, o := range times {
		if words.Mentions(text, o.header) && len(o.header) > longest {
			named, longest = []*column{o}, len(o.header)
		}
	}
	if named != nil {
		return named
	}
	// A name over all the machines is a title.
	titled := len(times) > 1 && every(times, func(o *column) bool { return o.group() == times[0].group() })
	for _, o := range times {
		if !titled && words.Mentions(text, o.group()) || words.Mentions(c.header, withoutTimeWords(o.header)) {
			named = append(named, o)
		}
	}
	return named
}

// withoutTimeWords makes "Saw" of "Saw run time".
func withoutTimeWords(header string) string {
	kept := slices.DeleteFunc(words.Split(header), func(word string) bool { return words.Exact(word) == words.Time })
	return strings.Join(kept, " ")
}

// setupsFollow reports whether the set-ups stand after their machines:
// none is before the first, and one is after the last.
func (t *table) setupsFollow() bool {
	times, setups := t.with(Time), t.with(Setup)
	return setups[0].index > times[0].index && setups[len(setups)-1].index > times[len(times)-1].index
}

// neighbours returns column k, with the others of its stage.
func neighbours(times []*column, k int) (found []*column) {
	if k < 0 || k >= len(times) {
		return nil
	}
	stages := statedStages(times)
	for i, c := range times {
		if i == k || stages[k] != "" && stages[i] == stages[k] {
			found = append(found, c)
		}
	}
	return found
}
