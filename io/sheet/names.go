package sheet

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// findNames picks the column that names the jobs. Of an id and a name, the
// other is kept as the note.
func (r *reader) findNames(t *table) {
	candidates := r.nameCandidates(t)
	if t.first(Name) == nil && len(candidates) > 0 {
		best := slices.MaxFunc(candidates, func(a, b *column) int { return t.rankAsName(a) - t.rankAsName(b) })
		best.set(Name, "it names the jobs")
	}
	for _, c := range candidates {
		switch {
		case c.role != "":
		case numbered(t.down(c)):
			c.set(Ignored, "it counts the jobs")
		case c.isNumeric() && t.isAmongTimes(slices.Index(t.columns, c)):
			r.leaveOut(t, c, "as an id", Time)
		case t.first(Note) == nil && (c.meaning == words.Job || c.meaning == words.Label || c.isNumeric()):
			c.set(Note, "a second name")
		case c.isNumeric():
			r.leaveOut(t, c, "as an id", Time)
		}
	}
	if first := t.columns[0]; t.first(Name) == nil && first.role == Note {
		first.set(Name, "it names the jobs")
	} else if t.first(Name) == nil && first.role == "" && first.header != "" && !looksLikeMachine(first, t.series()) && t.series() == "?" {
		r.assume(t, first, Time, "a machine, so the jobs have no names", Name)
	}
}

// rankAsName prefers a column that has no repeats, then one that is headed as names, then text.
func (t *table) rankAsName(c *column) int {
	score := 0
	for _, good := range []bool{distinct(t.down(c)) == len(t.body), c.meaning == words.Job || c.meaning == words.Label || c == t.columns[0], !c.isNumeric()} {
		if score *= 2; good {
			score++
		}
	}
	return score
}

// nameCandidates returns the columns that are headed as names, and the text
// and ids that stand before the first time.
func (r *reader) nameCandidates(t *table) []*column {
	var found []*column
	series, leading := t.series(), true
	for k, c := range t.columns {
		headed := c.meaning == words.Job || c.meaning == words.Label
		switch {
		case c.role != "" || c.filled == 0:
		case headed && !inSeries(c, series):
			found = append(found, c)
		case !leading:
		case k == 0 && (c.meaning == words.Machine || c.meaning == words.Step) && len(t.columns) > 2:
			found = append(found, c) // the corner names the header beside it
		case !c.isNumeric() && 2*c.dates <= c.filled && !inSeries(c, series) && (k == 0 || !looksLikeMachine(c, series)):
			found = append(found, c)
		case c.isNumeric() && r.isID(t, k, series, len(found) > 0):
			found = append(found, c)
		default:
			leading = c.meaning == words.Aside || c.meaning == words.Priority
		}
	}
	return found
}

// isID decides whether a leading column of numbers tells the jobs apart.
func (r *reader) isID(t *table, k int, series string, named bool) bool {
	c := t.columns[k]
	if k == len(t.columns)-1 || looksLikeMachine(c, series) || t.first(Name) != nil || c.meaning == words.Setup {
		return false
	}
	all := withoutFoot(t.down(c))
	beforeText := k == 0 && !t.columns[1].isNumeric() && t.columns[1].filled > 0
	switch {
	case c.header == "" && len(t.headers) > 0 && (!named || numbered(all)), beforeText, k == 0 && c.meaning == words.Time && series != "?":
		return true
	case numbered(all) && (len(all) > 2 || c.header != ""):
		if c.header != "" && series != "?" && !named || len(all) > 7 {
			return true
		}
	case !t.looksLikeIDs(all, k, series, named):
		return false
	}
	r.guess("role", t.key(c)+"=time", "%s is read as the numbers of the jobs, not as a machine", t.describe(c))
	return true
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
	shuffled := slices.Min(numbers) == 1 && slices.Max(numbers) == len(all) && (len(all) > 4 || len(all) > 3 && t.columns[k].header != "")
	likeOrders := words.Names(t.columns[k].header) == words.Job && slices.Min(numbers) >= 100
	return series != "?" || likeOrders || rising(all) && len(all) > 5 || large || shuffled
}

// dwarfs reports whether ids are of one length, and longer than any other number.
func dwarfs(ids []cells.Cell, longest int) bool {
	length := len(ids[0].Text)
	return length >= 4 && length > longest && !slices.ContainsFunc(ids, func(c cells.Cell) bool { return len(c.Text) != length || !value.IsWhole(c.Text) })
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

// keepApart fills in missing names and numbers those that repeat.
func (r *reader) keepApart(names []*string, kind, prefix string) {
	taken := map[string]bool{}
	for _, name := range names {
		taken[*name] = true
	}
	seen, next := map[string]bool{}, map[string]int{}
	var renamed []string
	for k, name := range names {
		given := *name != ""
		if !given {
			*name = fmt.Sprint(prefix, k+1)
		}
		if base := *name; seen[base] || !given && taken[base] {
			for taken[*name] || seen[*name] {
				next[base]++
				*name = fmt.Sprintf("%s (%d)", base, next[base]+1)
			}
			if given {
				renamed = append(renamed, quote(*name))
			}
		}
		seen[*name] = true
	}
	if len(renamed) > 0 {
		r.notice("repeated %s names are kept apart as %s", kind, list(renamed))
	}
}
