package sheet

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

var fieldRoles = map[words.Meaning]Role{
	words.Quantity: Quantity, words.Release: Release, words.Due: Due,
	words.Weight: Weight, words.Family: Family, words.Note: Note,
}

func (c *column) set(role Role, reason string) { c.role, c.reason = role, reason }

// leaveOut ignores a column, and says so.
func (r *reader) leaveOut(t *table, c *column, as string, otherwise Role) {
	c.set(Ignored, "left out "+as)
	r.guess("role", t.key(c)+"="+string(otherwise), "%s is left out %s", t.describe(c), as)
}

// assume gives a column a role that may be wrong, and says so.
func (r *reader) assume(t *table, c *column, role Role, as string, otherwise Role) {
	c.set(role, "read as "+as)
	r.guess("role", t.key(c)+"="+string(otherwise), "%s is read as %s", t.describe(c), as)
}

const chosen = "your choice"

// applyRoles sets the roles that the options give.
func (r *reader) applyRoles(t *table) {
	for _, key := range slices.Sorted(maps.Keys(r.options.Roles)) {
		role := r.options.Roles[key]
		k := slices.IndexFunc(t.columns, func(c *column) bool { return t.key(c) == key })
		if k < 0 {
			k = slices.IndexFunc(t.columns, func(c *column) bool { return strings.EqualFold(c.header, key) || strings.EqualFold(t.key(c), key) })
		}
		switch {
		case !slices.Contains(Roles(), role):
			r.fail("there is no role %s: use one of %s", quote(string(role)), list(Roles()))
		case k < 0:
			r.fail("the table in %s has no %s to give a role to", t.area, quote(key))
		default:
			t.columns[k].set(role, chosen)
		}
	}
}

// assignRoles goes from the surest evidence to the weakest.
func (r *reader) assignRoles(t *table, long bool) {
	r.applyRoles(t)
	for _, c := range t.columns {
		if role, ok := fieldRoles[c.meaning]; ok && c.role == "" && t.first(role) == nil && !t.isMisnamed(c) {
			r.assignField(t, c, role)
		}
	}
	r.findNames(t)
	series := t.series()
	for k, c := range t.columns {
		if c.role == "" {
			r.assignOther(t, k, series, long)
		}
	}
	for _, role := range Roles() {
		if all := t.with(role); len(all) > 1 && role != Time && role != Ignored {
			r.fail("%s and %s cannot both be the %s", t.describe(all[0]), t.describe(all[1]), role)
		}
	}
}

// assignOther gives a role to column k, which is neither a field nor a name.
func (r *reader) assignOther(t *table, k int, series string, long bool) {
	c := t.columns[k]
	switch {
	case c.filled == 0 && k > 0 && c.header == t.columns[k-1].header && t.grid.Separator == 0:
		c.set(Ignored, "empty, under a merged header")
	case c.filled+c.dashes == 0 && (c.header == "" || long || !t.isAmongTimes(k) && !looksLikeMachine(c, series)):
		if c.set(Ignored, "empty"); c.header != "" && c.meaning == words.Unknown && !long {
			r.leaveOut(t, c, "as it is empty", Time)
		}
	case words.IsUnitHeader(c.header) && !c.isNumeric():
		c.set(Ignored, "it gives the unit")
	case long:
		r.leaveOut(t, c, "as no part of an operation", Note)
	case c.isNumeric() || c.filled == 0:
		r.assignNumbers(t, c, series)
	default:
		r.assignText(t, k, series)
	}
}

func (r *reader) assignField(t *table, c *column, role Role) {
	if c.byLetter || role == Due && c.isNumeric() && words.MayBeTrade(c.header) {
		r.assume(t, c, role, "the "+map[Role]string{Due: "due date", Release: "release", Weight: "weight", Quantity: "quantity"}[role]+", not as a machine", Time)
		return
	}
	c.set(role, "by its header")
}

// isMisnamed catches the words that are a field only with the right contents:
// a "Colour" or "Material" column of numbers may be a machine.
func (t *table) isMisnamed(c *column) bool {
	if c.meaning == words.Note {
		return c.isNumeric() && 2*c.filled > len(t.body)
	}
	return c.meaning == words.Family && c.isNumeric() && 2*distinct(t.down(c)) > len(t.body) && words.MayBeTrade(c.header)
}

// series returns the stem that most headers share, as in M1, M2, M3, or "?".
func (t *table) series() string {
	votes, numeric, best := map[string]int{}, 0, "?"
	for _, c := range t.columns {
		if c.role != "" && c.role != Time || !c.isNumeric() || c.meaning == words.Aside || c.meaning == words.Setup {
			continue
		}
		numeric++
		if stem, number := words.Stem(c.header); number != "" {
			if votes[stem]++; votes[stem] > votes[best] {
				best = stem
			}
		}
	}
	if votes[best] < 2 || 2*votes[best] < numeric {
		return "?"
	}
	return best
}

// outsiders counts the columns of numbers that nothing marks as machines or as anything else.
func (t *table) outsiders(series string) int {
	n := 0
	for _, c := range t.columns {
		if c.isNumeric() && c.role != Name && c.meaning == words.Unknown && !looksLikeMachine(c, series) {
			n++
		}
	}
	return n
}

func inSeries(c *column, series string) bool {
	stem, number := words.Stem(c.header)
	return stem == series && number != ""
}

func looksLikeMachine(c *column, series string) bool {
	return inSeries(c, series) || words.Names(c.header) == words.Machine
}

// isAmongTimes reports whether columns of times stand on both sides.
func (t *table) isAmongTimes(k int) bool {
	times := func(c *column) bool {
		return c.role == Time || c.role == "" && c.isNumeric() && (c.meaning == words.Unknown || c.meaning == words.Trade)
	}
	return slices.ContainsFunc(t.columns[:k], times) && slices.ContainsFunc(t.columns[k+1:], times)
}

func (r *reader) assignNumbers(t *table, c *column, series string) {
	_, isField := fieldRoles[c.meaning]
	switch {
	case inSeries(c, series) && c.meaning != words.Setup:
		c.set(Time, "by its header")
	case c.meaning == words.Total:
		r.leaveOut(t, c, "as a total", Time)
	case c.meaning == words.Priority && t.first(Weight) == nil:
		r.assume(t, c, Weight, "the weight: lateness counts more where it is higher", Ignored)
	case isField && t.isMisnamed(c):
		r.assume(t, c, Time, "a machine, as it holds numbers", fieldRoles[c.meaning])
	case c.meaning == words.Setup && len(words.Split(c.header)) == 1 && series == "?":
		r.assume(t, c, Time, "a machine, not as changeovers", Ignored)
	case isField || slices.Contains(notTimes, c.meaning):
		r.leaveOut(t, c, "as no processing time", Time)
	case c.header == "" && len(t.headers) > 0 && 2*c.filled < len(t.body):
		r.leaveOut(t, c, "as it has no header and few numbers", Time)
	case c.header == "" && len(t.headers) > 0:
		r.assume(t, c, Time, "a machine, though it has no header", Ignored)
	default:
		r.assignMachine(t, c, series)
	}
}

// assignMachine takes a headed column of numbers for a machine, and tells of any doubt.
func (r *reader) assignMachine(t *table, c *column, series string) {
	switch hints := words.Hints(c.header); {
	case len(hints) > 0 && t.first(fieldRoles[hints[0]]) == nil:
		r.assume(t, c, Time, "a machine, though its header hints at something else", fieldRoles[hints[0]])
	case series != "?" && !looksLikeMachine(c, series) && t.outsiders(series) < 3, words.Exact(c.header) == words.Time && t.headed(words.Trade) != nil:
		r.assume(t, c, Time, "a machine, though it is not named like the others", Ignored)
	default:
		c.set(Time, "it holds numbers")
	}
}

var severalMachines = regexp.MustCompile(`(?i)\b([2-9]|[1-9]\d) (parallel |identical )?(machines|maschinen|m[aá]quinas|macchine|maszyny?)\b`)

// checkHeaders refuses the columns of times whose headers say that they are something else.
func (r *reader) checkHeaders(t *table) {
	for _, c := range t.with(Time) {
		switch {
		case c.reason == chosen:
		case words.IsRate(c.header):
			r.fail("%s is a rate, not a time: give the time for one piece", t.describe(c))
		case severalMachines.MatchString(c.header):
			r.fail("%s has several machines: %s", t.describe(c), notPlain)
		}
	}
}

var notTimes = []words.Meaning{words.Statistic, words.Aside, words.Setup, words.Job, words.Label, words.Priority, words.Line, words.Capacity}

// assignText leaves text out, unless it stands where times should: then each
// cell is a fault, as a machine must never go missing.
func (r *reader) assignText(t *table, k int, series string) {
	c := t.columns[k]
	unknown := c.meaning == words.Unknown
	switch {
	case unknown && !looksLikeMachine(c, series) && !slices.ContainsFunc(t.down(c), func(cell cells.Cell) bool { return !isEmpty(cell) && !strings.HasSuffix(cell.Text, "%") }):
		r.leaveOut(t, c, "as percentages", Note)
	case 2*c.dates > c.filled && (unknown || c.meaning == words.Aside) && !looksLikeMachine(c, series):
		r.leaveOut(t, c, "as its dates may be due dates, releases or neither", Due)
	case looksLikeMachine(c, series) && c.meaning != words.Machine && c.meaning != words.Step,
		unknown && (3*c.values >= c.filled || c.values > 0 && distinct(t.down(c)) <= c.values+2 || t.isAmongTimes(k) || mostlyNumberLike(t.down(c))):
		c.set(Time, "it stands among the times")
	default:
		r.leaveOut(t, c, "as text", Note)
	}
}

// mostlyNumberLike reports whether text cells are failed numbers, such as "12 mtr" or "~15".
func mostlyNumberLike(all []cells.Cell) bool {
	n := 0
	for _, c := range all {
		if text := strings.TrimLeft(c.Text, "~<>(-≈ "); text != "" && text[0] >= '0' && text[0] <= '9' && c.Kind != cells.Date {
			n++
		}
	}
	return 2*n > len(all)
}
