package workbook

import (
	"image/color"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
)

// onColor puts a cell on a colour of the chart.
func onColor(c cell, fill color.NRGBA) cell {
	return c.Filled(xlsx.Hex(fill)).Inked(xlsx.Hex(gantt.InkOn(fill)))
}

// styleJob puts a row's number on the colour of its job, and wraps long text.
func (b *book) styleJob(id tables.ID, job int, c cell) cell {
	switch id {
	case tables.Place:
		return onColor(c.Aligned(xlsx.Centre), b.palette.Color(b.plan.Schedule, job))
	case tables.Job:
		return rowName(c.Text)
	case tables.Note, tables.OwnText:
		return c.Wrapped()
	default:
		return c
	}
}

func fadeIfDone(c cell, status engine.Status) cell {
	if status == engine.Done {
		return c.As(xlsx.Faded)
	}
	return c
}

func (b *book) sequence() sheet {
	s := b.plan.Schedule
	style := func(id tables.ID, t engine.JobTiming, c cell) cell {
		return fadeIfDone(b.styleJob(id, t.Job, c), tables.JobStatus(s, t.Job))
	}
	rows := table(s.Jobs, columnsOf(tables.Jobs(s), style))
	return listed("The jobs in order, with when each starts and finishes.", xlsx.Sheet{
		Name: sequenceSheet, Length: len(s.Jobs), Header: xlsx.TitledRows + 1, Keys: 2, Tight: true,
		Rows: xlsx.Titled("Jobs in order", b.planTitle()+". "+tables.TimesNote(b.in), rows),
	})
}

// operations is for filters, pivot tables and other programs, so it starts at
// A1 and its times are bare numbers in the unit.
func (b *book) operations() sheet {
	s := b.plan.Schedule
	all := tables.OperationColumns(s)
	first := []tables.ID{tables.Place, tables.Job, tables.Stage, tables.Machine, tables.StartAt, tables.EndAt}
	shown := append(tables.Only(all, first...), tables.Without(all, first...)...)
	if !display.Changeovers.Applies(b.in) {
		shown = tables.Without(shown, tables.Changeover)
	}
	if b.in.Shop() != engine.Blocking {
		shown = tables.Without(shown, tables.Blocked)
	}
	operations := slices.Collect(tables.Operations(s))
	return listed("Every visit of a job to a machine, as one table to filter and sort.", xlsx.Sheet{
		Name: operationsSheet, Rows: table(operations, columnsOf(shown, nil)), Length: len(operations),
		Header: 1, AsTable: true, Dense: true,
	})
}
