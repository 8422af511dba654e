package workbook

import (
	"iter"
	"slices"

	"flowshop/internal/storage/xlsx"
)

type cell = xlsx.Cell

// column is one column of a table whose rows are of type T.
type column[T any] struct {
	title string
	shown bool
	cell  func(T) cell
}

// table yields a header and a row for each item, reusing the row. A title is
// aligned like the first cell under it.
func table[T any](items []T, columns []column[T]) iter.Seq[[]cell] {
	columns = slices.DeleteFunc(slices.Clone(columns), func(c column[T]) bool { return !c.shown })
	return func(yield func([]cell) bool) {
		row := make([]cell, len(columns))
		for k, c := range columns {
			row[k] = xlsx.Text(c.title).As(xlsx.Header)
			if len(items) > 0 {
				row[k] = row[k].Aligned(c.cell(items[0]).Side())
			}
		}
		if !yield(row) {
			return
		}
		for _, item := range items {
			for k, c := range columns {
				row[k] = c.cell(item)
			}
			if !yield(row) {
				return
			}
		}
	}
}

// collect copies the rows of a small table.
func collect(rows iter.Seq[[]cell]) (all [][]cell) {
	for row := range rows {
		all = append(all, slices.Clone(row))
	}
	return all
}

// upTo returns 0 to n-1, the items of a table by position or by index.
func upTo(n int) []int {
	all := make([]int, n)
	for k := range all {
		all[k] = k
	}
	return all
}
