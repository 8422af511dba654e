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
	switch first := t.headingsAt(block[0]); {
	case first >= 0 && len(block) > 1 && !empty:
		block, at = block[1:], grid.Cell{Row: max(at.Row, 1), Col: first}
	case len(block) > 1 && !empty && !slices.ContainsFunc(block[0], func(text string) bool { return optionalField(text) == "" }):
		j.pasteColumns(block, max(at.Row, 1))
		return true
	case t.field(at.Col) != draft.JobName && t.field(at.Col) != draft.JobTime:
		return false
	case j.OnPasteTable != nil && t.isWholeTable(block, at, empty):
		j.OnPasteTable(text)
		return true
	case at.Row > 0 && len(block[0]) > 1 && !slices.ContainsFunc(block, func(row []string) bool { return isTime(row[0]) || !isTime(row[1]) }):
		at.Col = 0 // names, then times
	case !empty:
		return false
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

// headingsAt returns the column from which a row repeats this table's
// headings, or -1. The column of names may have any heading.
func (t *jobTable) headingsAt(row []string) int {
	if !slices.ContainsFunc(row, isWords) { // machines named 1, 2, 3 look like times
		return -1
	}
	for first := t.width() - len(row); first >= 0; first-- {
		same := first > 0 || len(row) > 1
		for k, text := range row {
			same = same && (first+k == 0 || text != "" && strings.EqualFold(text, t.Cell(grid.Cell{Col: first + k}).Text))
		}
		if same {
			return first
		}
	}
	return -1
}

func optionalField(heading string) draft.Field {
	for _, f := range draft.Optional() {
		if strings.EqualFold(heading, string(f)) {
			return f
		}
	}
	return ""
}

// pasteColumns takes columns headed Due, Family and so on, whether shown or not.
func (j *Jobs) pasteColumns(block [][]string, row int) {
	t := &j.table
	for _, heading := range block[0] {
		if f := optionalField(heading); !t.shows(f) {
			t.optional = append(t.optional, f)
		}
	}
	j.load()
	j.edit(string(grid.Paste), func(d *draft.Draft) {
		column := make([][]string, len(block)-1)
		for c, heading := range block[0] {
			for r := range column {
				column[r] = block[r+1][c : c+1]
			}
			j.write(d, grid.Cell{Row: row, Col: t.column(optionalField(heading))}, column)
		}
	})
	col := t.column(optionalField(block[0][0]))
	j.grid.Select(grid.Cell{Row: row, Col: col}, grid.Cell{Row: row + len(block) - 2, Col: col})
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
	return hasHeadings && at.Col <= 1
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
