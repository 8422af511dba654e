package editor

import (
	"slices"
	"strings"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/ordersdialog"
	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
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
	empty, field := t.empty(), t.column(at.Col).field
	if len(block) > 1 && (!empty || len(t.draft.Articles) > 0) {
		taken = j.pasteByHeadings(text, block, at)
	}
	switch {
	case taken:
		return true
	case field != draft.JobName && field != draft.JobTime:
		return false
	case j.OnPasteTable != nil && isWholeTable(block, at, empty):
		j.OnPasteTable(text)
		return true
	case at.Row > 0 && namesThenTimes(block):
		at.Col = 0
	case !empty:
		return false
	}
	j.write(grid.Paste, func(w *writing, d *draft.Draft) {
		_, cols := filledSize(block)
		if empty && len(block) > 1 && cols > 1 && at.Row > 0 {
			dropUnusedMachines(d, at.Col+cols-1)
		}
		gone := func(c column) bool { return c.field != textColumn && c.index >= len(d.Machines) }
		w.putBlock(d, slices.DeleteFunc(slices.Clone(t.columns), gone), at, block)
	})
	j.grid.Select(at, grid.Cell{Row: at.Row + len(block) - 1, Col: at.Col + len(block[0]) - 1})
	return true
}

func namesThenTimes(block [][]string) bool {
	other := func(row []string) bool { return isTime(row[0]) || !isTime(row[1]) }
	return len(block[0]) > 1 && !slices.ContainsFunc(block, other)
}

// pasteByHeadings takes a block whose first row names columns of this table.
// Headings as an order system writes them go the way of a file.
func (j *Jobs) pasteByHeadings(text string, block [][]string, at grid.Cell) (taken bool) {
	d, top, rows := j.table.draft, block[0], block[1:]
	if !slices.ContainsFunc(top, isWords) { // Machines named 1, 2, 3 look like times.
		return false
	}
	columns := columnsHeaded(d, top)
	if rest := columnsHeaded(d, top[1:]); columns == nil && rest != nil && headsNames(top[0], rows, rest) {
		columns = slices.Insert(rest, 0, column{field: draft.JobName})
	}
	switch {
	case columns != nil:
		j.pasteColumns(columns, rows, max(at.Row, 1)-1)
	case !headsOrders(d, top):
		return false
	case 2*len(rows) < len(d.Jobs) || at.Row > len(d.Jobs):
		ordersdialog.Add(j.host, text, j.grid.Focus)
	default:
		ordersdialog.Text(j.host, text)
	}
	return true
}

// headsNames reports whether the first column, whose heading is none of this table's, holds the jobs' names.
func headsNames(heading string, rows [][]string, others []column) bool {
	meaning := words.Of(heading)
	called := heading == "" || meaning == words.Job || meaning == words.Label
	return !slices.Contains(others, column{field: draft.JobName}) &&
		(called || meaning == words.Unknown && isWords(rows[0][0]))
}

// headsOrders reports whether headings are those of orders for the line of d:
// they name most of its machines, or an article or a due date and no other machine.
func headsOrders(d draft.Draft, headings []string) bool {
	if slices.ContainsFunc(headings, func(text string) bool { return text != "" && isTime(text) }) {
		return false
	}
	machines, fields, strangers := 0, 0, 0
	for _, heading := range headings {
		name, _ := words.CutMeasure(heading)
		known, meaning := columnsHeaded(d, []string{name}), words.Of(heading)
		switch {
		case known != nil && known[0].field == draft.JobTime:
			machines++
		case known != nil && known[0].field != draft.JobName, meaning == words.Quantity, meaning == words.Due:
			fields++
		case meaning == words.Unknown, meaning == words.Trade, meaning == words.Machine:
			strangers++
		}
	}
	return 2*machines > len(stagesOf(d)) || fields > 0 && (strangers == 0 || len(d.Articles) > 0)
}

// pasteColumns writes rows under their headings. With names among them, each goes
// to the job of that name or to a new one; otherwise they go from row first on.
func (j *Jobs) pasteColumns(columns []column, rows [][]string, first int) {
	filled, _ := filledSize(rows)
	names := slices.Index(columns, column{field: draft.JobName})
	var last int
	j.write(grid.Paste, func(w *writing, d *draft.Draft) {
		w.block = true
		places := rowsFor(d, rows[:filled], names, first)
		for r, k := range places {
			if k >= len(d.Jobs) {
				w.lost += len(columns)
				continue
			}
			for c, col := range columns {
				if c != names || rows[r][c] != "" {
					w.put(d, k, col, rows[r][c])
				}
			}
		}
		if filled > 0 {
			first, last = slices.Min(places), slices.Max(places)
		}
	})
	col := max(slices.Index(j.table.columns, columns[0]), 0)
	j.grid.Select(grid.Cell{Row: first + 1, Col: col}, grid.Cell{Row: last + 1, Col: col})
}

// rowsFor returns the job that each row goes to, and adds those that d lacks.
func rowsFor(d *draft.Draft, rows [][]string, names, first int) []int {
	listed := map[string]int{}
	for k, name := range reshape.JobNames(*d) {
		listed[name] = k
	}
	places, end := make([]int, len(rows)), len(d.Jobs)
	for r, row := range rows {
		places[r] = first + r
		if names >= 0 {
			k, known := listed[row[names]]
			delete(listed, row[names]) // A name that comes twice is two rows, for the planner to tell apart.
			if !known {
				k = end
			}
			places[r] = k
		}
		end = max(end, places[r]+1)
	}
	reshape.InsertJobs(d, len(d.Jobs), end-len(d.Jobs))
	return places
}

// isWholeTable reports whether a block is a new problem and not an edit of this one.
func isWholeTable(block [][]string, at grid.Cell, empty bool) bool {
	if len(block) < 2 {
		return false
	}
	if len(block[0]) == 1 { // It is a list of names or times, unless its lines hold cells of their own.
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

// isTime reports whether text is a time, with either decimal mark.
func isTime(text string) bool {
	_, err := value.Duration(value.Respell(text, '.'), engine.Minutes)
	return err == nil
}

// dropUnusedMachines removes the columns of an empty grid that a pasted block
// does not reach, unless they were given names or settings. Left there, they would be planned.
func dropUnusedMachines(d *draft.Draft, used int) {
	for i := len(d.Machines) - 1; i >= max(used, 1); i-- {
		plain := d.Machines[i] == draft.Machine{Name: d.Machines[i].Name}
		if strings.TrimRight(reshape.ColumnName(*d, i), "0123456789") != "M" || !plain {
			return
		}
		reshape.RemoveColumns(d, reshape.One(i))
	}
}
