package sheet

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

var fieldRoles = map[words.Meaning]Role{
	words.Quantity: Quantity, words.Release: Release, words.Due: Due,
	words.Weight: Weight, words.Family: Family, words.Note: Note,
}

func isFieldMeaning(m words.Meaning) bool { return fieldRoles[m] != "" }

// The reasons that no evidence overrules.
const (
	chosen = "your choice"
	onLine = "the line has a machine of that name"
)

const byHeader = "by its header"

func (c *column) set(role Role, reason string) { c.role, c.reason, c.doubt = role, reason, Notice{} }

func (c *column) isSettled() bool { return c.reason == chosen || c.reason == onLine }

// assume gives a column a role that may be wrong. The sentence says so, with the column for its argument.
func (t *table) assume(c *column, role Role, sentence string, otherwise ...Role) {
	t.setInDoubt(c, role, fmt.Sprintf(sentence, t.describe(c)), otherwise...)
}

func (t *table) setInDoubt(c *column, role Role, reason string, otherwise ...Role) {
	c.set(role, reason)
	c.doubt = Notice{Text: c.reason, Option: "role", Value: answers(t.key(c), otherwise...)}
}

// keepAside keeps a column that is no machine as text, if it has a header and belongs to the jobs.
func (t *table) keepAside(c *column, sentence string, otherwise ...Role) {
	const manyJobs = 20
	if c.header == "" || len(t.body) > manyJobs && c.filled < len(t.body)/10 {
		t.assume(c, Ignored, "%s is left out as no processing time", otherwise...)
		return
	}
	t.assume(c, Text, sentence, otherwise...)
}

// mayBeMachine reports whether it is in doubt that the column is a machine, or that it is none.
func (c *column) mayBeMachine() bool {
	offersTime := slices.ContainsFunc(c.doubt.Values(), func(v string) bool { return strings.HasSuffix(v, "=time") })
	return c.doubt.Text != "" && c.role != Name && (c.role == Time || offersTime)
}

// findColumn returns the column that a key of the options names, or nil.
func (r *reader) findColumn(t *table, key string) *column {
	byPlace := func(c *column) bool { return t.key(c) == key }
	byName := func(c *column) bool { return strings.EqualFold(c.header, key) || strings.EqualFold(c.written, key) }
	tests := []func(*column) bool{byPlace, byName, func(c *column) bool { return strings.EqualFold(t.key(c), key) }}
	for _, test := range tests {
		if k := slices.IndexFunc(t.columns, test); k >= 0 {
			return t.columns[k]
		}
	}
	return nil
}

var placeKey = regexp.MustCompile(`^([A-Z]{1,3}|\d+)$`)

// inTurn sorts the keys of an option so that a place comes last, and so overrules a header that was remembered.
func inTurn[V comparable](option map[string]V) []string {
	keys := slices.Sorted(maps.Keys(option))
	places := slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return !placeKey.MatchString(key) })
	return append(slices.DeleteFunc(keys, placeKey.MatchString), places...)
}

// applyRoles sets the roles and units that the options give. In the long form, a key may name a machine.
func (r *reader) applyRoles(t *table, long bool) {
	for _, key := range inTurn(r.options.Roles) {
		role, c := r.options.Roles[key], r.findColumn(t, key)
		switch {
		case !slices.Contains(Roles(), role):
			r.fail("there is no role %s: use one of %s", quote(string(role)), listAll(Roles()))
		case c != nil:
			c.set(role, chosen)
		case long && (role == Ignored || role == Wait || role == Time):
			t.machineRoles = with(t.machineRoles, key, role)
		default:
			r.misfit("the table in %s has no %s to give a role to", t.area, quote(key))
		}
	}
	for _, key := range inTurn(r.options.ColumnUnits) {
		c := r.findColumn(t, key)
		if c == nil {
			r.misfit("the table in %s has no %s to give a unit to", t.area, quote(key))
			continue
		}
		c.givenUnit = r.options.ColumnUnits[key]
		c.measure, c.serialDates = words.MeasureOf(c.givenUnit), c.givenUnit == dateUnit
	}
}

// assignRoles goes from the surest evidence to the weakest.
func (r *reader) assignRoles(t *table, long bool) {
	if !long {
		r.applyRoles(t, false)
		r.markLineMachines(t)
		r.markKinds(t)
	}
	t.assignFields()
	r.findNames(t)
	series := t.series()
	for k, c := range t.columns {
		if c.role == "" {
			t.assignOther(k, series, long)
		}
	}
	if !long {
		r.weighEvidence(t)
	}
	if !r.catalogue && len(r.others) == 0 && slices.ContainsFunc(t.with(Time), (*column).needsQuantity) {
		t.guessQuantity()
	}
	t.doubtQuantity()
	t.attachHelpers(long)
	r.reportRoles(t)
}

// weighEvidence holds the rows and columns that still count as times against
// each other. What is no time spoils a sum, so it goes before the totals are sought.
func (r *reader) weighEvidence(t *table) {
	t.dropTotalColumns()
	times := len(t.with(Time))
	t.judgeColumns(t.dropMisfit)
	if len(t.with(Time)) < times {
		t.dropTotalColumns()
	}
	t.dropUnsummed()
	r.dropTotalLines(t)
	r.dropBareLines(t)
	t.judgeColumns(t.questionMisfit)
	r.questionLines(t)
}

// reportRoles tells of the doubts that remain, and of roles that clash.
func (r *reader) reportRoles(t *table) {
	for _, c := range t.columns {
		if c.doubt.Text != "" {
			r.Notices = append(r.Notices, c.doubt)
		}
	}
	for _, role := range Roles() {
		if all := t.with(role); len(all) > 1 && !role.Repeats() {
			r.fail("%s and %s cannot both have the role %s", t.describe(all[0]), t.describe(all[1]), quote(string(role)))
		}
	}
}

// markLineMachines knows the columns that the standing line has.
func (r *reader) markLineMachines(t *table) {
	if r.options.Standing == nil {
		return
	}
	names := machineNames(r.options.Standing.Machines)
	for _, c := range t.columns {
		if c.role == "" && c.header != "" && c.meaning != words.Setup && findName(names, c.header) >= 0 {
			c.set(Time, onLine)
		}
	}
}

func machineNames(machines []draft.Machine) []string {
	names := make([]string, len(machines))
	for i, m := range machines {
		names[i] = m.Name
	}
	return names
}

var fieldDoubts = map[Role]string{
	Due:      "%s is read as the due date, not as a machine",
	Release:  "%s is read as the release, not as a machine",
	Weight:   "%s is read as the weight, not as a machine",
	Quantity: "%s is read as the quantity, not as a machine",
	Family:   "%s is read as the family, not as a machine",
}

// assignFields finds the quantity, the dates and the other fields of a job.
func (t *table) assignFields() {
	t.findQuantity()
	for _, c := range t.columns {
		role, isField := fieldRoles[c.meaning]
		switch {
		case !isField || c.role != "" || t.first(role) != nil || t.isMisnamed(c):
		case c.byLetter || role == Due && c.isNumeric() && words.MayBeTrade(c.header), role != Note && c.namesTrade():
			t.assume(c, role, fieldDoubts[role], Time)
		default:
			c.set(role, byHeader)
		}
	}
}

// isMisnamed catches the words that are a field only with the right contents:
// a "Colour" or "Material" column of numbers may be a machine.
func (t *table) isMisnamed(c *column) bool {
	if t.jobsIn == JobsInColumns && c == t.columns[0] && !t.repeats(c) && c.meaning == words.Family {
		return true // the corner, "Group", heads the machines below it
	}
	if c.meaning == words.Note {
		return c.isNumeric() && 2*c.filled > len(t.body)
	}
	if c.namesTrade() && t.isAmongTimes(slices.Index(t.columns, c)) {
		return true
	}
	return c.meaning == words.Family && c.isNumeric() && words.MayBeTrade(c.header) && 2*distinct(t.down(c)) > len(t.body)
}

// namesTrade reports whether numbers stand under a header such as "Release coating", which is half a field.
func (c *column) namesTrade() bool {
	return c.isNumeric() && words.Exact(c.header) == words.Unknown && words.Has(c.header, words.Trade)
}

// assignOther gives a role to column k, which is neither a field nor a name.
func (t *table) assignOther(k int, series string, long bool) {
	c := t.columns[k]
	helper := t.helperRole(c, long)
	switch {
	case c.filled == 0 && k > 0 && c.header == t.columns[k-1].header && t.grid.Separator == 0:
		c.set(Ignored, "empty, under a merged header")
	case c.filled+c.dashes == 0 && (c.header == "" || long || helper != "" || !t.mayBeUnusedMachine(k, series)):
		c.set(Ignored, "empty")
		if c.header != "" && c.meaning == words.Unknown && !long {
			t.assume(c, Ignored, "%s is left out as it is empty", Time)
		}
	case t.givesUnits(c):
		c.set(Ignored, "it gives the unit")
	case helper != "":
		c.set(helper, byHeader)
	case long:
		t.assignBesideOperation(c)
	case c.isNumeric() || c.filled == 0:
		t.assignNumbers(c, series)
	default:
		t.assignText(k, series)
	}
}

func (t *table) mayBeUnusedMachine(k int, series string) bool {
	c := t.columns[k]
	if c.headsMachines() {
		return false // the bare word heads names, not times
	}
	return t.isAmongTimes(k) || looksLikeMachine(c, series) || c.measure.IsTime() && c.meaning == words.Unknown
}

func (t *table) givesUnits(c *column) bool {
	isUnit := func(cell cells.Cell) bool { return words.MeasureOf(cell.Text).IsTime() }
	if c.isNumeric() || c.role != "" && c.role != Ignored {
		return false
	}
	if words.IsUnitHeader(c.header) {
		return slices.ContainsFunc(t.down(c), isUnit)
	}
	// Without such a header, S and M are more likely sizes, and "60 pcs/h" is a rate.
	return every(t.down(c), func(cell cells.Cell) bool {
		return len(cell.Text) > 2 && !startsWithDigit(cell.Text) && isUnit(cell)
	})
}
