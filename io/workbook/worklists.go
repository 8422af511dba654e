package workbook

import (
	"slices"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
)

func (b *book) workLists() []sheet {
	taken := []string{summarySheet, ganttSheet, ganttDataSheet, sequenceSheet, operationsSheet}
	names := xlsx.NewSheetNames(append(taken, inputSheets(b.format)...)...)
	sheets := make([]sheet, b.in.NumMachines())
	for i := range sheets {
		sheets[i].Sheet = b.workList(i, names.Take(b.in.Machine(i).Name))
	}
	sheets[0].listedAs = "Work lists"
	sheets[0].about = "A sheet for each machine, under its name, to print or to fill in and bring back as progress."
	return sheets
}

func (b *book) workList(i int, sheetName string) xlsx.Sheet {
	s, machine := b.plan.Schedule, b.in.Machine(i).Name
	tasks := tables.WorkList(s, i)
	shared := tables.WorkListColumns(s, tasks)
	keys := 1 + slices.IndexFunc(shared, func(c tables.Column[tables.Task]) bool { return c.ID == tables.Job })
	columns := append(columnsOf(shared, b.styleTask), b.floorColumns()...)
	// A tab's name may be cut or changed, so each row says whose it is.
	hidden := []column[tables.Task]{{machineHeader, func(tables.Task) cell { return xlsx.Name(machine) }}}
	if b.in.Rules()&engine.RuleProgress != 0 {
		status := func(t tables.Task) cell { return xlsx.Text(string(t.Status)) }
		hidden = append(hidden, column[tables.Task]{onRecordHeader, status})
	}
	columns = append(columns, hidden...)
	for k, c := range columns {
		columns[k].cell = func(t tables.Task) cell {
			if t.Place > 1 && t.Day.Equal(tasks[t.Place-2].Day) || t.Day.IsZero() {
				return c.cell(t)
			}
			return c.cell(t).Ruled()
		}
	}
	explanation := b.planTitle() + ". " + tables.WorkListNote(s, tasks) + " " + tables.TimesNote(b.in)
	return xlsx.Sheet{
		Name: sheetName, Rows: xlsx.Titled(machine, explanation, table(tasks, columns)), Length: len(tasks),
		Header: xlsx.TitledRows + 1, Keys: keys, Unseen: len(hidden), Tight: true,
		TabColor: workListTab,
	}
}

func (b *book) styleTask(id tables.ID, t tables.Task, c cell) cell {
	if id == tables.Start || id == tables.State {
		c = c.As(xlsx.Strong)
	}
	return fadeIfDone(b.styleJob(id, t.Job, c), t.Status)
}

// floorColumns are for the floor to fill in. They already hold what is on record,
// so that a list which comes back loses none of it.
func (b *book) floorColumns() []column[tables.Task] {
	const digits = 7
	box := func(recorded bool, c tables.Cell, t tables.Task) cell {
		if !recorded {
			return xlsx.Blank().Formatted("", digits).Boxed()
		}
		return fadeIfDone(cellOf(t.Short(c)), t.Status).Boxed()
	}
	return []column[tables.Task]{
		{actualStartHeader, func(t tables.Task) cell {
			return box(t.Status != engine.Planned, tables.StartCell(b.in, t.Start, t.End), t)
		}},
		{actualEndHeader, func(t tables.Task) cell { return box(t.Status == engine.Done, tables.EndCell(b.in, t.End), t) }},
		{timeLeftHeader, func(t tables.Task) cell { return box(false, tables.Cell{}, t) }},
		{doneHeader, func(t tables.Task) cell {
			return fadeIfDone(xlsx.Text(yesOrBlank(t.Status == engine.Done)), t.Status).Aligned(xlsx.Centre).Boxed()
		}},
	}
}

// noteFilledInLists tells of progress on the work lists, which Read does not take in.
func (r *reader) noteFilledInLists(in *engine.Instance) {
	const mostOperations = 50_000 // Past that, reading the lists would slow down every opening.
	if in.NumJobs()*len(in.Stages()) > mostOperations {
		return
	}
	others := append(inputSheets(seriesFormat), summarySheet, ganttSheet, ganttDataSheet, sequenceSheet, operationsSheet)
	for _, tab := range r.book.Sheets {
		if slices.Contains(others, tab.Name) {
			continue
		}
		g, err := r.sheet(tab.Name)
		if err != nil {
			continue // It may be a sheet of the planner's own.
		}
		place := g.firstFilledIn(in.Rules()&engine.RuleProgress != 0)
		if place != "" {
			r.note("%s: the work lists are filled in, but opening a workbook restores the plan as it was exported. "+
				"Take them in with Replan from now, or with --progress.", place)
			return
		}
	}
}

// firstFilledIn returns the place of the first cell that the floor has added to a work list, if any.
func (g grid) firstFilledIn(replanned bool) string {
	column := func(title string) int { return g.columnIn(xlsx.TitledRows, title) }
	start, onRecord := column(actualStartHeader), column(onRecordHeader)
	if start < 0 || replanned && onRecord < 0 {
		return "" // It is no work list, or what was exported cannot be told from what was added.
	}
	floor := []int{start, column(actualEndHeader), column(timeLeftHeader), column(doneHeader)}
	for row := xlsx.TitledRows + 1; row < len(g.Rows); row++ {
		status := engine.Status(g.At(row, onRecord).Text)
		for _, c := range floor {
			exported := status == engine.Done || status == engine.Running && c == start
			if g.At(row, c).Text != "" && !exported {
				return g.place(row, c)
			}
		}
	}
	return ""
}
