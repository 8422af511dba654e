// Package reshape inserts, moves, renames and removes the jobs and machines of a
// draft, and keeps all that names them or is listed by them right. It knows no widgets.
package reshape

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

// JobName is the name under which a job is planned, typed or not.
func JobName(d draft.Draft, j int) string {
	if name := strings.TrimSpace(d.Jobs[j].Name); name != "" {
		return name
	}
	return fmt.Sprint("J", j+1)
}

// ColumnName is the name of a column of times, typed or not.
func ColumnName(d draft.Draft, i int) string {
	return cmp.Or(strings.TrimSpace(d.Machines[i].Name), fmt.Sprint("M", i+1))
}

// JobNames has an element for each job.
func JobNames(d draft.Draft) []string {
	return listOf(len(d.Jobs), func(j int) string { return JobName(d, j) })
}

// ColumnNames has an element for each column of times.
func ColumnNames(d draft.Draft) []string {
	return listOf(len(d.Machines), func(i int) string { return ColumnName(d, i) })
}

// Families has an element for each job, empty if it has no family of its own.
func Families(d draft.Draft) []string {
	return listOf(len(d.Jobs), func(j int) string { return strings.TrimSpace(d.Jobs[j].Family) })
}

// LineNames lists once each name that a rule may give a part of the line: the
// stages, the columns and the machines of a count.
func LineNames(d draft.Draft) []string {
	var names []string
	for _, m := range d.Line() {
		for _, name := range []string{m.Stage, ColumnName(d, m.Column), m.Name} {
			if name != "" && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func listOf(n int, name func(int) string) []string {
	names := make([]string, n)
	for k := range names {
		names[k] = name(k)
	}
	return names
}

// Set tells which names are among names. The empty name is in no set.
func Set(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = name != ""
	}
	return set
}

// FreeName returns prefix with the first free number from number on, and marks it taken.
func FreeName(taken map[string]bool, prefix string, number int) string {
	numbered := func(n int) string { return fmt.Sprint(prefix, n) }
	name := display.FreeName(number, numbered, func(name string) bool { return taken[name] })
	taken[name] = true
	return name
}

// PinNames writes out the default names, which would change with their places.
func PinNames(d *draft.Draft) {
	for j := range d.Jobs {
		if !d.Jobs[j].Blank() {
			d.Jobs[j].Name = JobName(*d, j)
		}
	}
	for i := range d.Machines {
		d.Machines[i].Name = ColumnName(*d, i)
	}
}

// Run is a stretch of jobs or columns, counted from 0. To is not included.
type Run struct{ From, To int }

// One returns the run of a single job or column.
func One(k int) Run { return Run{k, k + 1} }

// Count returns the length of the run.
func (r Run) Count() int { return max(r.To-r.From, 0) }

// shift moves a run by so many places, past its neighbours.
func shift[T any](s []T, r Run, by int) {
	moved := slices.Clone(s[r.From:r.To])
	if by < 0 {
		copy(s[r.To+by:], s[r.From+by:r.From])
	} else {
		copy(s[r.From:], s[r.To:r.To+by])
	}
	copy(s[r.From+by:], moved)
}

// Tidy drops what holds no text, so that a draft which uses nothing new is
// saved in the oldest format.
func Tidy(d *draft.Draft) {
	for j := range d.Jobs {
		job := &d.Jobs[j]
		dropIfEmpty(&job.Setups)
		dropIfEmpty(&job.Waits)
		dropIfEmpty(&job.Texts)
	}
	for k := range d.Articles {
		dropIfEmpty(&d.Articles[k].Setups)
	}
	d.Members = slices.DeleteFunc(d.Members, func(m draft.Machine) bool { return m == draft.Machine{Name: m.Name} })
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool { return c == draft.Changeover{} })
	d.Downtime = slices.DeleteFunc(d.Downtime, func(down draft.Downtime) bool { return down == draft.Downtime{} })
	d.Articles = slices.DeleteFunc(d.Articles, func(a draft.Article) bool {
		return a.Name+a.Family == "" && !anyText(a.Times) && a.Setups == nil
	})
}

func dropIfEmpty(cells *[]string) {
	if !anyText(*cells) {
		*cells = nil
	}
}

func anyText(cells []string) bool {
	return slices.ContainsFunc(cells, func(text string) bool { return text != "" })
}

// Cell returns one of a list of cells that may be nil, to set. It makes the list so long.
func Cell(cells *[]string, k, length int) *string {
	*cells = append(*cells, make([]string, max(length-len(*cells), 0))...)
	return &(*cells)[k]
}
