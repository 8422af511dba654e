package sheet

import (
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// findNames picks the column that names the jobs. Beside it, a product is the
// job's article, and a second id or name is its note.
func (r *reader) findNames(t *table) {
	candidates := r.nameCandidates(t)
	if len(candidates) > 0 {
		t.mark(Name, r.nameAmong(t, candidates), "it names the jobs")
	}
	for _, c := range candidates {
		t.assignBesideName(c)
	}
	first := t.columns[0]
	switch {
	case t.first(Name) != nil:
	case first.role == Note && !first.isSettled():
		first.set(Name, "it names the jobs")
	case first.role == "" && first.header != "" && !looksLikeMachine(first, noSeries) && t.series() == noSeries:
		t.assume(first, Time, "%s is read as a machine, so the jobs have no names", Name)
	}
}

// assignBesideName gives a role to a column that could have named the jobs.
func (t *table) assignBesideName(c *column) {
	switch {
	case c.role != "" || t.first(Machine) != nil && !t.isPerJob(t.first(Name), c):
	case numbered(t.down(c)):
		c.set(Ignored, "it counts the jobs")
	case c.isNumeric() && t.isAmongTimes(slices.Index(t.columns, c)):
		t.keepAside(c, "%s is kept as text, as an id", Time)
	case t.first(Article) == nil && c.headsNames() && words.IsArticle(c.header) && !words.IsArticle(t.first(Name).header):
		c.set(Article, byHeader)
	case t.first(Note) == nil && (c.headsNames() || c.isNumeric()):
		c.set(Note, "a second name")
	case c.isNumeric():
		t.keepAside(c, "%s is kept as text, as an id", Time)
	}
}

// nameAmong prefers the column of articles if the rows are articles, or if another sheet orders them.
func (r *reader) nameAmong(t *table, candidates []*column) *column {
	for _, c := range candidates {
		ordered := slices.ContainsFunc(r.others, func(s *otherSheet) bool { return s.mentions(c.header) })
		if (r.catalogue || ordered && t.first(Due) == nil) && words.IsArticle(c.header) && !t.repeats(c) {
			return c
		}
	}
	return t.bestName(candidates)
}

// bestName prefers a column that has no repeats, then one that does more than
// count the rows, then one that is headed as names, then text.
func (t *table) bestName(candidates []*column) *column {
	score := func(c *column) (score int) {
		all := t.down(c)
		counts := c.meaning == words.Label || c.meaning == words.Unknown
		counter := counts && numbered(withoutFoot(all)) && !strings.EqualFold(c.header, "id")
		headed := c.headsNames() || c == t.columns[0]
		// An order with several items repeats its number, and still is the better name.
		order := c.headsOrders()
		unique := distinct(all) >= c.filled && 4*c.filled >= 3*len(all)
		for _, good := range []bool{unique || order && 2*distinct(all) > len(all), !counter, headed, order, !c.isNumeric()} {
			score *= 2
			if good {
				score++
			}
		}
		return score
	}
	return slices.MaxFunc(candidates, func(a, b *column) int { return score(a) - score(b) })
}

// nameCandidates returns the columns that are headed as names, and the text
// and ids that stand before the first time.
func (r *reader) nameCandidates(t *table) []*column {
	var found []*column
	series, leading := t.series(), true
	for k, c := range t.columns {
		switch {
		case c.role != "" || c.filled == 0:
		case c.headsNames() && !inSeries(c, series) && (!c.isNumeric() || !t.mayBeStation(c) || k == 0):
			found = append(found, c)
		case !leading:
		case k == 0 && c.headsMachines() && len(t.columns) > 2:
			found = append(found, c) // the corner names the header beside it
		case holdsNames(c, k, series), c.isNumeric() && r.isID(t, k, series, len(found) > 0):
			found = append(found, c)
		default:
			leading = c.meaning == words.Aside || c.meaning == words.Priority || c.meaning == words.Line
		}
	}
	return found
}

// holdsNames reports whether column k holds text that is not there by mistake, under a machine.
func holdsNames(c *column, k int, series string) bool {
	return !c.isNumeric() && !c.holdsDates() && !inSeries(c, series) && (k == 0 || !looksLikeMachine(c, series))
}

// isID decides whether a leading column of numbers tells the jobs apart.
func (r *reader) isID(t *table, k int, series string, named bool) bool {
	c := t.columns[k]
	if k == len(t.columns)-1 || t.first(Name) != nil || isHeadedAsTimes(c, k, series) {
		return false
	}
	all := withoutFoot(t.down(c))
	switch {
	case c.header == "" && len(t.headers) > 0 && (!named || numbered(all)):
		return true
	case k == 0 && (t.columns[1].holdsText() || c.meaning == words.Time && series != noSeries):
		return true
	case numbered(all) && (len(all) > 2 || c.header != "" && !named):
		if c.header != "" && series != noSeries && !named || len(all) > 7 {
			return true
		}
	case !t.looksLikeIDs(all, k, series, named):
		return false
	}
	r.guess("role", answers(t.key(c), Time), "%s is read as the numbers of the jobs, not as a machine", t.describe(c))
	return true
}

// isHeadedAsTimes goes by the header of column k. A unit in the corner is that of the whole table.
func isHeadedAsTimes(c *column, k int, series string) bool {
	return looksLikeMachine(c, series) || c.meaning == words.Setup || c.measure.Kind != words.NoMeasure && k > 0
}

// withoutFoot drops what follows the last number, such as the label of a total.
func withoutFoot(all []cells.Cell) []cells.Cell {
	for len(all) > 1 && all[len(all)-1].Kind != cells.Amount {
		all = all[:len(all)-1]
	}
	return all
}

// looksLikeIDs judges the numbers of column k by themselves.
func (t *table) looksLikeIDs(all []cells.Cell, k int, series string, named bool) bool {
	numbers := integers(all)
	if numbers == nil || distinct(all) < len(all) {
		return false
	}
	large := dwarfs(all, t.longestNumber(t.body, t.columns[k+1:]))
	if named {
		return large && len(all[0].Text) > 4
	}
	enough := len(all) > 4 || len(all) > 3 && t.columns[k].header != ""
	shuffled := enough && slices.Min(numbers) == 1 && slices.Max(numbers) == len(all)
	likeOrders := words.Names(t.columns[k].header) == words.Job && slices.Min(numbers) >= 100
	return series != noSeries || likeOrders || rising(all) && len(all) > 5 || large || shuffled
}

// dwarfs reports whether ids are of one length, and longer than any other number.
func dwarfs(ids []cells.Cell, longest int) bool {
	length := len(ids[0].Text)
	alike := func(c cells.Cell) bool { return len(c.Text) == length && value.IsWhole(c.Text) }
	return length >= 4 && length > longest && every(ids, alike)
}

// longestNumber is the most digits before a decimal point in the columns that have no role yet.
func (t *table) longestNumber(lines []int, columns []*column) int {
	longest := 0
	for _, c := range columns {
		for _, line := range lines {
			if cell := t.at(line, c); c.role == "" && cell.Kind == cells.Amount {
				whole, _, _ := strings.Cut(cell.Text, ".")
				longest = max(longest, len(whole))
			}
		}
	}
	return longest
}
