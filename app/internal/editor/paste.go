package editor

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// onPaste looks at what a block is before it goes where the cursor is: people
// copy the names and headings along with the times.
func (j *Jobs) onPaste(text string, block [][]string) (taken bool) {
	t, at := &j.table, j.grid.Selection().First
	if len(block) == 1 && len(block[0]) == 1 {
		return false
	}
	empty := t.empty()
	switch {
	case t.field(at.Col) != draft.JobName && t.field(at.Col) != draft.JobTime:
		return false
	case at.Row > 0 && len(block) > 1 && t.isHeading(block[0]) && !empty:
		block, at.Col = block[1:], 0
	case j.OnPasteTable != nil && t.isWholeTable(block, at, empty):
		j.OnPasteTable(text)
		return true
	case at.Row > 0 && len(block[0]) > 1 && !slices.ContainsFunc(block, func(row []string) bool { return isTime(row[0]) || !isTime(row[1]) }):
		at.Col = 0 // names, then times
	}
	j.edit(string(grid.Paste), func(d *draft.Draft) {
		j.write(d, at, block)
		if _, cols := filledSize(block); empty && len(block) > 1 && cols > 1 && at.Row > 0 {
			dropUnusedMachines(d, at.Col+cols-1)
		}
	})
	j.grid.Select(at, grid.Cell{Row: at.Row + len(block) - 1, Col: at.Col + len(block[0]) - 1})
	return true
}

// isHeading reports whether a row repeats this table's headings.
func (t *jobTable) isHeading(row []string) bool {
	if len(row) < 2 || len(row) > t.width() {
		return false
	}
	for col := 1; col < len(row); col++ {
		if heading := t.Cell(grid.Cell{Col: col}); !strings.EqualFold(row[col], heading.Text) || row[col] == "" {
			return false
		}
	}
	return true
}

// isWholeTable reports whether a block is a new problem and not an edit of this one.
func (t *jobTable) isWholeTable(block [][]string, at grid.Cell, empty bool) bool {
	if len(block) < 2 {
		return false
	}
	if len(block[0]) == 1 { // a list of names or times, unless its lines hold cells of their own
		last := block[len(block)-1][0]
		return empty && !isTime(last) && (at.Col > 0 || strings.Count(last, ",")+strings.Count(last, ";") > 1)
	}
	if empty {
		return slices.ContainsFunc(block, func(row []string) bool { return slices.ContainsFunc(row, isWords) })
	}
	hasHeadings := !slices.ContainsFunc(block[0], func(text string) bool { return text != "" && isTime(text) }) &&
		slices.ContainsFunc(block[0][1:], isWords)
	return hasHeadings && at.Col <= 1 && !t.isHeading(block[0])
}

func isWords(text string) bool { return !isTime(text) }

func isTime(text string) bool {
	_, err := draft.ParseTime(text, engine.Minutes)
	return err == nil
}

// dropUnusedMachines removes the columns of an empty grid that a pasted block
// did not reach, unless they were given names. Left there, they would be planned.
func dropUnusedMachines(d *draft.Draft, used int) {
	for i := len(d.Machines) - 1; i >= max(used, 1); i-- {
		if strings.TrimRight(machineName(*d, i), "0123456789") != "M" || d.Machines[i].Ready != "" {
			return
		}
		removeMachines(d, run{i, i + 1})
	}
}
