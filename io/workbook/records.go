package workbook

import (
	"slices"

	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
)

// records is an input sheet with a row for each T, described once for writing and
// reading. Its headers are those of the command line's tables.
type records[T comparable] struct {
	name, about string
	fields      []recordField[T]
	required    int // of the first fields, whose headers must be there
}

type recordField[T any] struct {
	header string
	field  draft.Field // by which Build names a fault in it
	isText bool        // it is no number, duration or date
	of     func(*T) *string
}

func machineField(header string, field draft.Field, isText bool) recordField[draft.Machine] {
	return recordField[draft.Machine]{header, field, isText, func(m *draft.Machine) *string { return m.Text(field) }}
}

var (
	lineRecords = records[draft.Machine]{
		name: lineSheet, required: 1,
		about: "A row for each column of times, then for any single machine of a count that has its own settings.",
		fields: []recordField[draft.Machine]{
			machineField("Machine", draft.MachineName, true),
			machineField("Stage", draft.Stage, true),
			machineField("Count", draft.Count, false),
			machineField("Shifts", draft.OwnShifts, true),
			machineField("Unattended", draft.Unattended, true),
			machineField("Wait", draft.Wait, false),
			machineField("Transfer", draft.Transfer, false),
			machineField("Setup", draft.Setup, false),
			machineField("Per", draft.Per, true),
			machineField("Ready", draft.Ready, false),
		},
	}
	changeoverRecords = records[draft.Changeover]{
		name: changeoversSheet, required: 4,
		about: "The time between two jobs or families. * is any other change; no machine means all.",
		fields: []recordField[draft.Changeover]{
			{"Machine", "", true, func(c *draft.Changeover) *string { return &c.Machine }},
			{"From", "", true, func(c *draft.Changeover) *string { return &c.From }},
			{"To", "", true, func(c *draft.Changeover) *string { return &c.To }},
			{"Time", draft.ChangeoverTime, false, func(c *draft.Changeover) *string { return &c.Time }},
		},
	}
	downtimeRecords = records[draft.Downtime]{
		name: downtimeSheet, required: 3,
		about: "When a machine stands still; no machine means all.",
		fields: []recordField[draft.Downtime]{
			{"Machine", draft.DowntimeMachine, true, func(d *draft.Downtime) *string { return &d.Machine }},
			{"From", draft.DowntimeFrom, false, func(d *draft.Downtime) *string { return &d.From }},
			{"To", draft.DowntimeTo, false, func(d *draft.Downtime) *string { return &d.To }},
		},
	}
	progressRecords = records[draft.Progress]{
		name: progressSheet, required: 2,
		about: "The work that is done or, where it has no end, running.",
		fields: []recordField[draft.Progress]{
			{"Job", draft.ProgressJob, true, func(p *draft.Progress) *string { return &p.Job }},
			{"Machine", draft.ProgressMachine, true, func(p *draft.Progress) *string { return &p.Machine }},
			{"Start", draft.ProgressStart, false, func(p *draft.Progress) *string { return &p.Start }},
			{"End", draft.ProgressEnd, false, func(p *draft.Progress) *string { return &p.End }},
			{"Left", draft.ProgressLeft, false, func(p *draft.Progress) *string { return &p.Left }},
		},
	}
)

// hasLineSheet reports whether the machines have more than a name and a ready
// time, which the settings sheet can hold.
func hasLineSheet(d draft.Draft) bool {
	return draft.Draft{Machines: d.Machines, Members: d.Members}.Extended()
}

func (s records[T]) write(all []T) sheet {
	var blank T
	all = slices.DeleteFunc(slices.Clone(all), func(record T) bool { return record == blank })
	var columns []column[T]
	for _, f := range s.fields {
		write := typed
		if f.isText {
			write = wrappedName
		}
		columns = append(columns, column[T]{f.header, func(record T) cell { return write(*f.of(&record)) }})
	}
	return listed(s.about, xlsx.Sheet{Name: s.name, Length: len(all), Header: 1, MinWidth: 12, Rows: table(all, columns)})
}

// read returns the records of a sheet, and a function that tells where a field of the kth came from.
func (s records[T]) read(g grid) (all []T, place func(k int, field draft.Field) string) {
	columns := make([]int, len(s.fields))
	for k, f := range s.fields {
		columns[k] = g.column(f.header)
		if columns[k] < 0 && k < s.required && len(g.Rows) > 0 {
			g.fail(0, k, "the header %s is missing", f.header)
			return nil, nil
		}
	}
	var rows []int
	for row := 1; row < len(g.Rows); row++ {
		var record, blank T
		for k, f := range s.fields {
			if f.isText {
				*f.of(&record) = g.label(row, columns[k])
			} else {
				*f.of(&record) = g.value(row, columns[k])
			}
		}
		if record != blank {
			all, rows = append(all, record), append(rows, row)
		}
	}
	return all, func(k int, field draft.Field) string {
		column := slices.IndexFunc(s.fields, func(f recordField[T]) bool { return f.field == field })
		return g.place(rows[k], max(columns[max(column, 0)], 0))
	}
}

// readInto reads a table of the draft whose faults are known by their row.
func (s records[T]) readInto(r *reader, table *[]T) func(grid) {
	return func(g grid) {
		all, place := s.read(g)
		*table = all
		for _, f := range s.fields {
			if f.field != "" && len(all) > 0 {
				r.places[f.field] = func(fault draft.Fault) string { return place(fault.Row, fault.Field) }
			}
		}
	}
}

func (r *reader) readLine(g grid) {
	machines, place := lineRecords.read(g)
	for k, machine := range machines {
		r.machines = append(r.machines, listedMachine{machine, func(f draft.Field) string { return place(k, f) }})
	}
}
