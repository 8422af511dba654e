package workbook

import (
	"iter"
	"slices"
	"unicode/utf8"

	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
)

type cell = xlsx.Cell

// column is one column of a sheet whose rows are of type T.
type column[T any] struct {
	title string
	cell  func(T) cell
}

// columnsOf turns shared columns into those of a sheet. style, unless it is nil,
// has the last word on each cell.
func columnsOf[T any](shared []tables.Column[T], style func(tables.ID, T, cell) cell) []column[T] {
	columns := make([]column[T], len(shared))
	for k, c := range shared {
		columns[k] = column[T]{c.Title, func(row T) cell {
			out := cellOf(c.Cell(row))
			if c.Numeric {
				out = out.Aligned(xlsx.Right)
			} else {
				out = xlsx.Name(out.Text)
			}
			if style != nil {
				out = style(c.ID, row, out)
			}
			return out
		}}
	}
	return columns
}

// table yields a header and a row for each item, reusing the row. A title is
// aligned like the first cell under it.
func table[T any](items []T, columns []column[T]) iter.Seq[[]cell] {
	return func(yield func([]cell) bool) {
		row := make([]cell, len(columns))
		for k, c := range columns {
			row[k] = xlsx.Text(c.title).As(xlsx.Header).Wrapped()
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

// rowName wraps a long name, because its column stays in view.
func rowName(name string) cell {
	const longest = 40
	c := xlsx.Name(name).As(xlsx.Strong)
	if utf8.RuneCountInString(name) > longest {
		return c.Wrapped()
	}
	return c
}
