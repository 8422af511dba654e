package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// Physical is one machine on the floor. A column with a count stands for several.
type Physical struct {
	// Machine holds the settings in force: those of the column, overlaid with
	// the member's own. Name and Stage are as in the instance.
	Machine
	Column int // index in the draft's Machines
	Member int // index in the draft's Members, or -1
}

// Line returns the physical machines, in the order and under the names that
// the instance has. A count that cannot be read is taken for one.
func (d Draft) Line() []Physical {
	var line []Physical
	for column, m := range d.Machines {
		name := columnName(m, column)
		m.Name, m.Stage = name, strings.TrimSpace(m.Stage)
		count, _ := parseMachineCount(m.Count)
		if count == 1 {
			line = append(line, Physical{Machine: m, Column: column, Member: -1})
			continue
		}
		m.Stage = cmp.Or(m.Stage, name)
		for k := range count {
			m.Name = fmt.Sprint(name, " ", k+1)
			line = append(line, d.member(m, column))
		}
	}
	return line
}

func columnName(m Machine, column int) string {
	return cmp.Or(strings.TrimSpace(m.Name), fmt.Sprint("M", column+1))
}

// memberFields are those in which one machine of a count may differ from the others.
var memberFields = []Field{Ready, OwnShifts, Unattended, Wait, Transfer, Setup, Per}

func (d Draft) member(m Machine, column int) Physical {
	k := slices.IndexFunc(d.Members, func(own Machine) bool { return strings.TrimSpace(own.Name) == m.Name })
	if k >= 0 {
		for _, f := range memberFields {
			*m.Text(f) = cmp.Or(strings.TrimSpace(*d.Members[k].Text(f)), *m.Text(f))
		}
	}
	return Physical{Machine: m, Column: column, Member: k}
}

func parseMachineCount(text string) (int, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return 1, nil
	}
	count, err := strconv.Atoi(strings.Trim(text, "xX× "))
	if err != nil || count < 1 || count > engine.MaxMachines {
		return 1, value.Mistake("%q is not a number of machines from 1 to %d", text, engine.MaxMachines)
	}
	return count, nil
}
