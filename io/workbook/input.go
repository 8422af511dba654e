package workbook

import (
	"cmp"
	"fmt"
	"strings"

	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

// input returns the sheets from which Read restores the document. They hold the
// data as typed, so that nothing is lost: times per piece, dates as dates.
func (b *book) input() ([]sheet, error) {
	d := b.draft
	sheets := []sheet{b.jobsInput(), b.settings()}
	if hasLineSheet(d) {
		sheets = append(sheets, lineRecords.write(append(d.Machines[:len(d.Machines):len(d.Machines)], d.Members...)))
	}
	if len(d.Articles) > 0 {
		sheets = append(sheets, b.articles())
	}
	if needsMatrix(d.Changeovers) {
		sheets = append(sheets, changeoverMatrix(d.Changeovers))
	} else if len(d.Changeovers) > 0 {
		sheets = append(sheets, changeoverRecords.write(d.Changeovers))
	}
	if len(d.Downtime) > 0 {
		sheets = append(sheets, downtimeRecords.write(d.Downtime))
	}
	if len(d.Progress) > 0 {
		sheets = append(sheets, progressRecords.write(d.Progress))
	}
	plans, err := b.planSheets()
	sheets = append(sheets, plans...)
	for k := range sheets {
		sheets[k].TabColor, sheets[k].Dense = inputTab, true
	}
	return sheets, err
}

// named returns d with the names that Build gives to jobs and machines that have none.
func named(d draft.Draft) draft.Draft {
	d = d.Clone()
	for i := range d.Machines {
		d.Machines[i].Name = cmp.Or(strings.TrimSpace(d.Machines[i].Name), fmt.Sprint("M", i+1))
	}
	for j := range d.Jobs {
		d.Jobs[j].Name = cmp.Or(strings.TrimSpace(d.Jobs[j].Name), fmt.Sprint("J", j+1))
	}
	return d
}

// jobsInput writes the machines first, then the text columns, then the fields.
// Read matches headers in the same order, so any of them may share a name.
func (b *book) jobsInput() sheet {
	type row = *draft.Job
	d := b.draft
	var jobs []row
	for j := range d.Jobs {
		if !d.Jobs[j].Blank() {
			jobs = append(jobs, &d.Jobs[j])
		}
	}
	columns := []column[row]{{string(draft.JobName), func(j row) cell { return rowName(j.Name) }}}
	columns = append(columns, byMachine(d, "", jobs, func(j row) []string { return j.Times })...)
	for k, title := range d.Columns {
		columns = append(columns, column[row]{title, func(j row) cell { return wrappedName(at(j.Texts, k)) }})
	}
	for _, field := range jobFields() {
		write := typed
		if isText(field) {
			write = wrappedName
		}
		if d.Uses(field) {
			columns = append(columns, column[row]{string(field), func(j row) cell { return write(*j.Text(field)) }})
		}
	}
	columns = append(columns, byMachine(d, setupHeader, jobs, func(j row) []string { return j.Setups })...)
	columns = append(columns, byMachine(d, waitHeader, jobs, func(j row) []string { return j.Waits })...)
	about := fmt.Sprintf("The jobs and their times in %s, as typed. Change them, open this file in Flowshop "+
		"and solve again.", display.UnitName(d.Unit))
	return listed(about, xlsx.Sheet{
		Name: inputSheet, Rows: table(jobs, columns), Length: len(jobs), Header: 1, Keys: 1, MinWidth: 8,
	})
}

func (b *book) articles() sheet {
	type row = draft.Article
	d := b.draft
	columns := []column[row]{{string(draft.JobArticle), func(a row) cell { return rowName(a.Name) }}}
	columns = append(columns, byMachine(d, "", d.Articles, func(a row) []string { return a.Times })...)
	columns = append(columns, column[row]{string(draft.Family), func(a row) cell { return xlsx.Name(a.Family) }})
	columns = append(columns, byMachine(d, setupHeader, d.Articles, func(a row) []string { return a.Setups })...)
	return listed("The times of each article, for the jobs that have none of their own.", xlsx.Sheet{
		Name: articlesSheet, Rows: table(d.Articles, columns), Length: len(d.Articles), Header: 1, Keys: 1, MinWidth: 8,
	})
}

// byMachine returns a column for each of the draft's machines. With a prefix to
// their headers, those that are empty in every row are left out.
func byMachine[T any](d draft.Draft, prefix string, rows []T, of func(T) []string) []column[T] {
	var columns []column[T]
	for i, machine := range d.Machines {
		used := prefix == ""
		for k := 0; k < len(rows) && !used; k++ {
			used = at(of(rows[k]), i) != ""
		}
		if used {
			columns = append(columns, column[T]{prefix + machine.Name, func(row T) cell { return typed(at(of(row), i)) }})
		}
	}
	return columns
}

// at reads from a list that is either whole or absent.
func at(texts []string, k int) string {
	if k >= len(texts) {
		return ""
	}
	return texts[k]
}

func jobFields() []draft.Field { return append(draft.Optional(), draft.JobArticle) }

func isText(f draft.Field) bool {
	return f == draft.JobName || f == draft.Family || f == draft.Note || f == draft.JobArticle
}

func wrappedName(s string) cell { return xlsx.Name(s).Wrapped() }
