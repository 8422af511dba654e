package workbook

import (
	"iter"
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
		hidden = append(hidden, column[tables.Task]{onRecordHeader, status}, b.timeLeft(leftOnRecord))
	}
	columns = append(columns, hidden...)
	rows := table(tasks, columns)
	if b.in.Calendar() != nil {
		rows = ruledByDay(rows, tasks)
	}
	explanation := b.planTitle() + ". " + tables.WorkListNote(s, tasks) + " " + tables.TimesNote(b.in)
	return xlsx.Sheet{
		Name: sheetName, Rows: xlsx.Titled(machine, explanation, rows), Length: len(tasks),
		Header: xlsx.TitledRows + 1, Keys: keys, Unseen: len(hidden), Tight: true,
		TabColor: workListTab,
	}
}

// ruledByDay draws a line above the first task of each day, in rows that begin with a header.
func ruledByDay(rows iter.Seq[[]cell], tasks []tables.Task) iter.Seq[[]cell] {
	return func(yield func([]cell) bool) {
		task := -1
		for row := range rows {
			if task == 0 || task > 0 && !tasks[task].Day.Equal(tasks[task-1].Day) {
				for k := range row {
					row[k] = row[k].Ruled()
				}
			}
			task++
			if !yield(row) {
				return
			}
		}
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
	start := func(t tables.Task) tables.Cell { return tables.StartCell(b.in, t.Start, t.End) }
	return []column[tables.Task]{
		box(actualStartHeader, start, engine.Running, engine.Done),
		box(actualEndHeader, func(t tables.Task) tables.Cell { return tables.EndCell(b.in, t.End) }, engine.Done),
		b.timeLeft(timeLeftHeader),
		{doneHeader, func(t tables.Task) cell {
			return fadeIfDone(xlsx.Text(yesOrBlank(t.Status == engine.Done)), t.Status).Aligned(xlsx.Centre).Boxed()
		}},
	}
}

func (b *book) timeLeft(title string) column[tables.Task] {
	return box(title, func(t tables.Task) tables.Cell { return t.Left(b.plan.Schedule) }, engine.Running)
}

// box is a column to fill in, which holds the record of the tasks that have some status.
func box(title string, record func(tables.Task) tables.Cell, when ...engine.Status) column[tables.Task] {
	const digits = 7
	empty := xlsx.Blank().Formatted("", digits).Boxed()
	return column[tables.Task]{title, func(t tables.Task) cell {
		if !slices.Contains(when, t.Status) {
			return empty
		}
		return fadeIfDone(cellOf(t.Short(record(t))), t.Status).Boxed()
	}}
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
	left, leftBefore := column(timeLeftHeader), column(leftOnRecord)
	floor := []int{start, column(actualEndHeader), left, column(doneHeader)}
	for row := xlsx.TitledRows + 1; row < len(g.Rows); row++ {
		status := engine.Status(g.At(row, onRecord).Text)
		sameLeft := g.At(row, left).Text == g.At(row, leftBefore).Text
		for _, c := range floor {
			exported := status == engine.Done || status == engine.Running && (c == start || c == left && sameLeft)
			if g.At(row, c).Text != "" && !exported {
				return g.place(row, c)
			}
		}
	}
	return ""
}
