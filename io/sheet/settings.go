package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// numberRow is the role of a line that numbers the machines of each stage.
const numberRow RowRole = "numbers"

var settingSentences = map[RowRole]string{
	CountRow:    "%s is read as the number of machines at each stage, not as a job",
	SetupRow:    "%s is read as the set-up of each machine, not as a job",
	WaitRow:     "%s is read as the wait after each machine, not as a job",
	TransferRow: "%s is read as the transfer batch of each machine, not as a job",
	numberRow:   "%s is read as the number of each machine within its stage, not as a job",
}

// takeSettings takes out of the body the lines that give a value for each machine.
func (r *reader) takeSettings(t *table) {
	t.body = slices.DeleteFunc(slices.Clone(t.body), func(line int) bool {
		role := t.given[line]
		if role == "" {
			role = t.settingOf(line)
		}
		_, taken := t.settings[role]
		if taken || settingSentences[role] == "" {
			return false
		}
		t.settings[role] = line
		switch {
		case t.given[line] != "":
		case role == numberRow:
			r.guess("row", answers(t.lineKey(line), CountRow, JobRow), settingSentences[role], t.describeLine(line))
		case role != CountRow || t.wholeLabel(line) == words.Unknown:
			r.guess("row", answers(t.lineKey(line), IgnoredRow, JobRow), settingSentences[role], t.describeLine(line))
		}
		return true
	})
	if line, ok := t.settings[numberRow]; ok {
		t.nameByNumbers(line)
	}
	t.countCells()
}

// isAtEdge reports whether a line is among the first or the last few, where those that are no jobs stand.
func (t *table) isAtEdge(line int) bool {
	const few = 10
	return len(t.body) <= 2*few || line < t.body[few] || line >= t.body[len(t.body)-few]
}

// settingOf knows a line of settings by its whole label, if its cells fit that.
func (t *table) settingOf(line int) RowRole {
	label := t.label(line)
	if t.jobsIn == JobsInRows && !t.isAtEdge(line) {
		return "" // looking up thousands of labels takes long
	}
	name, _ := words.CutMeasure(label)
	meaning := words.Whole(name)
	// A word alone at the side of the table, such as "Machines", is the title of all its rows.
	if meaning == words.Unknown || t.columns[0].filled == 1 && len(t.body) > 1 {
		return ""
	}
	if !slices.ContainsFunc(t.line(line)[1:], isAmount) {
		return ""
	}
	switch meaning {
	case words.Setup:
		return SetupRow
	case words.Wait:
		return WaitRow
	case words.Transfer:
		return TransferRow
	case words.Machine, words.Label:
		if t.numbersMachines(line) {
			return numberRow
		}
	}
	counts := meaning == words.Machine || meaning == words.Count || words.IsCount(label)
	if counts && t.holdsCounts(line) {
		return CountRow
	}
	return ""
}

func (t *table) holdsCounts(line int) bool {
	return every(t.line(line)[1:], func(c cells.Cell) bool {
		_, ok := machineCount(c.Text)
		return ok || !isAmount(c) || c.Text == "0"
	})
}

// numbersMachines reports whether a line counts 1, 2 under a header that stands over several columns.
func (t *table) numbersMachines(line int) bool {
	rises := false
	for k, c := range t.columns[1:] {
		before := t.columns[k]
		if k == 0 || c.header != before.header && c.header != "" {
			continue
		}
		if !rising([]cells.Cell{t.at(line, before), t.at(line, c)}) {
			return false
		}
		rises = true
	}
	return rises && len(t.headers) > 0
}

// nameByNumbers makes "Oven 1" and "Oven 2" under the group "Oven".
func (t *table) nameByNumbers(line int) {
	uses := map[string]int{}
	for k, c := range t.columns {
		if k > 0 && c.header == "" {
			c.heading = t.columns[k-1].heading
		}
		uses[c.header]++
	}
	for _, c := range t.columns {
		if number := t.at(line, c); uses[c.header] > 1 && isAmount(number) {
			c.groups, c.header = []string{c.header}, c.header+" "+number.Text
		}
	}
}

// machineCount also reads 2.0, as a column of decimals has it.
func machineCount(text string) (int, bool) {
	if k := strings.IndexAny(text, ".,"); k >= 0 && (text[k+1:] == "0" || text[k+1:] == "00") {
		text = text[:k]
	}
	n, err := strconv.Atoi(text)
	return n, err == nil && n >= 1 && n <= engine.MaxMachines
}

// spellCount returns a number of machines as a draft holds it: nothing for one.
func (s *speller) spellCount(line int, c *column) string {
	cell := s.t.at(line, c)
	n, ok := machineCount(cell.Text)
	if !ok && !isEmpty(cell) && cell.Kind != cells.Dash {
		s.failAt(s.t.ref(line, c), "%s is not a number of machines from 1 to %d", quote(cell.Text), engine.MaxMachines)
	}
	return countText(n)
}

func countText(n int) string {
	if n < 2 {
		return ""
	}
	return strconv.Itoa(n)
}

// countInHeader returns the number of machines that the header of a column gives, and tells of any doubt.
func (s *speller) countInHeader(c *column) int {
	if name := words.MayCount(c.header); name != "" && !s.t.numbersNames(c, name) {
		s.notice(`%s is read as one machine: for several, write its header as in "Oven (x2)"`, s.t.describe(c))
	}
	if c.count == 0 || c.sureCount {
		return c.count
	}
	s.Taken.Stages = cmp.Or(s.options.Stages, StatedStages)
	switch s.options.Stages {
	case NoStages:
		return 0
	case "":
		s.guess("stages", string(NoStages), "%s is read as %d machines, not as one that holds as many pieces",
			quote(c.written), c.count)
	}
	return c.count
}

// numbersNames reports whether a number in a header tells it from another of
// that name, or is that of its step, as in "Cut (1)", "Oven (2)", "Pack (3)".
func (t *table) numbersNames(own *column, name string) bool {
	var steps []cells.Cell
	for _, c := range t.with(Time) {
		if c != own && words.Mentions(c.header, name) {
			return true
		}
		steps = append(steps, cells.NewCell(words.Bracket(c.header)))
	}
	return numbered(steps)
}

// applySettings gives a machine what the lines of settings say in its column.
func (s *speller) applySettings(m *draft.Machine, c *column) {
	m.Count = countText(s.countInHeader(c))
	if line, ok := s.t.settings[CountRow]; ok && !isEmpty(s.t.at(line, c)) {
		m.Count = s.spellCount(line, c)
	}
	for _, setting := range []struct {
		row    RowRole
		role   Role
		target *string
	}{{SetupRow, Setup, &m.Setup}, {WaitRow, Wait, &m.Wait}, {TransferRow, Transfer, &m.Transfer}} {
		line, ok := s.t.settings[setting.row]
		if !ok {
			continue
		}
		like := column{index: c.index, role: setting.role}
		_, like.measure = words.CutMeasure(s.t.label(line))
		if like.measure.Unit == engine.NoUnit {
			like.measure.Unit = c.timeUnit()
		}
		*setting.target = nonZero(s.spell(line, &like))
	}
}

func nonZero(text string) string {
	if text == "0" {
		return ""
	}
	return text
}
