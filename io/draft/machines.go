package draft

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

func (b *builder) readMachines() {
	for column, m := range b.draft.Machines {
		_, err := parseMachineCount(m.Count)
		b.fail(Fault{Field: Count, Machine: column}, err)
	}
	if len(b.line) > engine.MaxMachines && len(b.line) > len(b.draft.Machines) {
		counts := make([]int, len(b.draft.Machines))
		for _, m := range b.line {
			counts[m.Column]++
		}
		b.fail(Fault{Field: Count, Machine: slices.Index(counts, slices.Max(counts))},
			fmt.Errorf("%d machines in all are more than the limit of %d", len(b.line), engine.MaxMachines))
		b.line = b.line[:engine.MaxMachines]
	}
	b.spec.Machines, b.bases = make([]engine.Machine, len(b.line)), make([]basis, len(b.line))
	seen := map[string]bool{}
	for i, m := range b.line {
		if seen[m.Name] {
			b.fail(Fault{Field: MachineName, Machine: m.Column}, fmt.Errorf("another machine is named %q", m.Name))
		}
		seen[m.Name] = true
		b.readMachine(i)
	}
}

func (b *builder) readMachine(i int) {
	m, machine := b.line[i], &b.spec.Machines[i]
	at := func(f Field) Fault {
		if m.Member >= 0 && strings.TrimSpace(*b.draft.Members[m.Member].Text(f)) != "" {
			return Fault{Field: f, Machine: m.Column, Row: m.Member, Member: true}
		}
		return Fault{Field: f, Machine: m.Column}
	}
	machine.Name, machine.Stage = m.Name, m.Stage
	b.fail(at(Ready), b.readEarliest(&machine.Ready, m.Ready))
	b.fail(at(Setup), b.readTime(&machine.Setup, m.Setup))
	b.fail(at(Wait), b.readTime(&machine.Wait, m.Wait))
	if strings.TrimSpace(m.Shifts) != "" {
		machine.Hours = b.readHours(at(OwnShifts), m.Shifts)
	}
	unattended, ok := words.YesOrNo(m.Unattended)
	if !ok {
		b.fail(at(Unattended), value.Mistake("%q is neither yes nor no", m.Unattended))
	}
	machine.Unattended = unattended && b.hasStart() // without a calendar all hours are alike

	pieces, given, err := parseQuantity(m.Transfer)
	b.fail(at(Transfer), err)
	if given {
		machine.Transfer = pieces.float()
	}
	b.bases[i], err = parseBasis(m.Per, b.draft.Unit)
	b.fail(at(Per), err)
}

// names finds what a table means by a name: the name as written, or else the
// one that differs from it only in case or spacing.
type names struct {
	exact  map[string]bool
	folded map[string]string
}

func newNames() names { return names{map[string]bool{}, map[string]string{}} }

func (n names) add(name string) {
	if name == "" || n.exact[name] {
		return
	}
	n.exact[name] = true
	if key := words.Fold(name); n.folded[key] == "" {
		n.folded[key] = name
	}
}

func (n names) find(text string) (name string, ok bool) {
	text = strings.TrimSpace(text)
	if n.exact[text] {
		return text, true
	}
	name, ok = n.folded[words.Fold(text)]
	return name, ok
}

// machineNames returns a function that gives, for a name in a table, the names
// that the engine knows. The empty one stands for all machines. A column with a
// count stands for each of its machines, unless its name is that of the stage.
func (b *builder) machineNames() func(text string) ([]string, error) {
	known, members := newNames(), map[string][]string{}
	for _, m := range b.line {
		known.add(m.Name)
		known.add(m.Stage)
	}
	for _, m := range b.line {
		if column := columnName(b.draft.Machines[m.Column], m.Column); !known.exact[column] {
			members[column] = append(members[column], m.Name)
		}
	}
	for _, m := range b.line {
		known.add(columnName(b.draft.Machines[m.Column], m.Column))
	}
	return func(text string) ([]string, error) {
		text = strings.TrimSpace(text)
		name, ok := known.find(text)
		switch {
		case text == "" || text == engine.AnyJob:
			return []string{""}, nil
		case !ok:
			return nil, fmt.Errorf("there is no machine named %q", text)
		case members[name] != nil:
			return members[name], nil
		}
		return []string{name}, nil
	}
}
