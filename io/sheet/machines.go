package sheet

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

var machineFields = []listField{
	{words.StageHeading, draft.Stage, Step},
	{words.CountHeading, draft.Count, Count},
	{words.MachineHeading, draft.Count, Count}, // "Stations", once another column has the names
	{words.ShiftsHeading, draft.OwnShifts, Text},
	{words.UnattendedHeading, draft.Unattended, Text},
	{words.WaitHeading, draft.Wait, Wait},
	{words.TransferHeading, draft.Transfer, Transfer},
	{words.SetupHeading, draft.Setup, Setup},
	{words.PerHeading, draft.Per, Text},
	{words.ReadyHeading, draft.Ready, Release},
}

// findMachines finds a list with a row, or else a column, for each machine.
// The names of any machines that are known show their column, whatever its header.
func findMachines(g *cells.Grid, known ...draft.Machine) *fieldList {
	t := listTable(g)
	l := machinesIn(t, known)
	if t != nil && len(l.fields) < 2 && len(t.body) < len(machineFields) && len(t.columns) > 1 {
		if turned := machinesIn(t.turned(), nil); len(turned.fields) > 1 {
			return turned
		}
	}
	return l
}

func machinesIn(t *table, known []draft.Machine) *fieldList {
	if t == nil {
		return findFields(nil)
	}
	key := t.keyColumn(index(known, func(m draft.Machine) string { return m.Name }))
	// Each test is less sure than the one before that a column has the names.
	for _, names := range []func(*column) bool{
		func(c *column) bool { return c.meaning == words.Machine && !c.isNumeric() },
		func(c *column) bool { return (c.meaning == words.Label || c.meaning == words.Step) && !c.isNumeric() },
		func(c *column) bool { return c == t.columns[0] && c.header == "" && !c.isNumeric() },
		func(c *column) bool { return c == key },
		func(c *column) bool { return c.meaning == words.Machine },
	} {
		k := slices.IndexFunc(t.columns, names)
		if k < 0 {
			continue
		}
		t.columns[k].set(Machine, byHeader)
		l := findFields(t, machineFields...)
		l.fields[draft.MachineName] = t.columns[k]
		if c := l.fields[draft.Count]; c != nil && c.meaning == words.Machine && !c.isNumeric() {
			l.drop(draft.Count)
		}
		return l
	}
	return findFields(nil)
}

func (l *fieldList) drop(f draft.Field) {
	if c := l.fields[f]; c != nil {
		c.set("", "")
		delete(l.fields, f)
	}
}

// isMachineList tells a list of machines from times whose rows are machines or operations.
func (l *fieldList) isMachineList() bool {
	if len(l.fields) < 2 {
		return false
	}
	repeats := l.t.repeats(l.fields[draft.MachineName])
	return !slices.ContainsFunc(l.t.columns, func(c *column) bool {
		isTime := c.meaning == words.Time || c.role == "" && c.measure.IsTime()
		return repeats && isTime || c.role == "" && (c.meaning == words.Job || words.Names(c.header) == words.Job)
	})
}

// ReadLine reads a table with a row for each machine: its name, and any of
// stage, count, shifts, unattended, wait, transfer, setup, per and ready.
func ReadLine(ctx context.Context, data []byte, o Options) (Listing[draft.Machine], error) {
	judge := func(_ string, g *cells.Grid) rank {
		l := findMachines(g)
		if l.isMachineList() {
			return clearTable
		}
		return min(l.rank(draft.MachineName), otherTable)
	}
	return readListing(ctx, data, o, judge, func(r *reader) Listing[draft.Machine] {
		l := findMachines(r.grid)
		if !l.has(draft.MachineName) {
			r.fail("a table of the line needs the column machine, and any of " +
				"stage, count, shifts, unattended, wait, transfer, setup and per")
			return Listing[draft.Machine]{}
		}
		return r.readMachines(l)
	})
}

func (r *reader) readMachines(l *fieldList) (all Listing[draft.Machine]) {
	s := r.startList(l)
	for _, line := range l.t.body {
		var m draft.Machine
		for _, f := range slices.Sorted(maps.Keys(l.fields)) {
			*m.Text(f) = s.field(l, line, f)
		}
		if m.Count != "" {
			m.Count = cmp.Or(s.spellCount(line, l.fields[draft.Count]), "1")
		}
		if m == (draft.Machine{}) {
			continue
		}
		if m.Name == "" {
			r.failAt(l.t.ref(line, l.fields[draft.MachineName]), "the row names no machine")
		}
		all.add(m, rowPlace{list: l, line: line})
	}
	return all
}

// joinMachines gives the machines the counts and settings that another sheet lists for them.
func (r *reader) joinMachines() {
	for _, other := range r.others {
		l, sub := findMachines(other.grid, r.Draft.Machines...), r.on(other)
		if !l.isMachineList() {
			continue
		}
		// Nobody said that this sheet is meant for us: its "Hours" and "Available" may be anything.
		l.drop(draft.Ready)
		if c := l.fields[draft.OwnShifts]; c != nil && !every(l.t.down(c), isShifts) {
			l.drop(draft.OwnShifts)
		}
		if c := l.fields[draft.Stage]; c != nil && (c.meaning != words.Step || c.isNumeric()) {
			l.drop(draft.Stage)
		}
		rows := sub.readMachines(l).Rows
		merged := slices.Clone(r.Draft.Machines)
		strays := mergeMachines(merged, rows)
		if len(l.fields) < 2 || 2*len(strays) > len(rows) {
			continue
		}
		r.Draft.Machines = merged
		sub.noteAll("these machines have no times, and are left out: %s", strays)
		sub.record(l.t)
		r.adopt(other, sub, "sheet %s gives the machines their numbers and settings, joined by their names")
	}
}

func isShifts(c cells.Cell) bool {
	_, err := value.Shifts(c.Text)
	return isEmpty(c) || err == nil
}

// mergeMachines lays rows over the machines that they name. Rows that name a
// column of times as their stage count its machines. It returns the other names.
func mergeMachines(machines, rows []draft.Machine) (strays []string) {
	find := func(name string) int {
		return slices.IndexFunc(machines, func(m draft.Machine) bool { return words.Plain(m.Name) == words.Plain(name) })
	}
	counts := make([]int, len(machines))
	for _, row := range rows {
		i, stage := find(row.Name), find(row.Stage)
		switch {
		case i >= 0:
			for _, w := range machineFields {
				*machines[i].Text(w.field) = cmp.Or(*row.Text(w.field), *machines[i].Text(w.field))
			}
			n, _ := machineCount(machines[i].Count)
			machines[i].Count = countText(n)
		case stage >= 0:
			n, _ := machineCount(row.Count)
			counts[stage] += max(n, 1)
			machines[stage].Count = countText(counts[stage])
		default:
			strays = append(strays, quote(row.Name))
		}
	}
	var stages []string
	for _, m := range machines {
		stages = append(stages, m.Stage)
	}
	for i, stage := range withoutLoners(stages) {
		machines[i].Stage = stage
	}
	return strays
}
