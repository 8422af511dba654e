package workbook

import (
	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
)

// needsMatrix reports whether a row for each changeover would be too many to
// read again, or even for Excel: those between 1,025 jobs fill all its rows.
func needsMatrix(all []draft.Changeover) bool { return len(all) > mostChangeoverRows }

var mostChangeoverRows = 350_000 // Tests lower it.

// changeoverMatrix has a row for each machine and job before, and a column for each job after.
func changeoverMatrix(all []draft.Changeover) sheet {
	type row struct {
		machine, from string
		times         map[string]string // by the job after
	}
	columns := []column[*row]{
		{"Machine", func(r *row) cell { return xlsx.Name(r.machine) }},
		{matrixCorner, func(r *row) cell { return rowName(r.from) }},
	}
	var rows []*row
	rowOf, hasColumn := map[[2]string]*row{}, map[string]bool{}
	for _, c := range all {
		key := [2]string{c.Machine, c.From}
		if rowOf[key] == nil {
			rowOf[key] = &row{c.Machine, c.From, map[string]string{}}
			rows = append(rows, rowOf[key])
		}
		rowOf[key].times[c.To] = c.Time
		if c.Time == "" && c != (draft.Changeover{}) {
			rowOf[key].times[c.To] = "0" // An empty cell is no rule.
		}
		if !hasColumn[c.To] {
			hasColumn[c.To] = true
			columns = append(columns, column[*row]{c.To, func(r *row) cell { return typed(r.times[c.To]) }})
		}
	}
	return listed("The time from the job or family of a row to that of a column. No machine means all.", xlsx.Sheet{
		Name: changeoversSheet, Length: len(rows), Header: 1, Keys: 2, Rows: table(rows, columns),
	})
}

func (r *reader) readChangeovers(g grid) {
	all := &r.doc.Draft.Changeovers
	if g.label(0, 1) != matrixCorner {
		changeoverRecords.readInto(r, all)(g)
		return
	}
	var places [][2]int
	for row := 1; row < len(g.Rows); row++ {
		for column := 2; column < len(g.Rows[row]); column++ {
			time := g.value(row, column)
			if time == "" {
				continue
			}
			c := draft.Changeover{Machine: g.label(row, 0), From: g.label(row, 1), To: g.label(0, column), Time: time}
			*all, places = append(*all, c), append(places, [2]int{row, column})
		}
	}
	r.places[draft.ChangeoverTime] = func(f draft.Fault) string { return g.place(places[f.Row][0], places[f.Row][1]) }
}
