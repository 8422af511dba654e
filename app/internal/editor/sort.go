package editor

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// sortKey orders numbers, then dates, then words, with empty cells last.
type sortKey struct {
	empty  bool
	number float64
	words  string
}

var digits = regexp.MustCompile(`\d+`)

func (t *jobTable) sortKey(at grid.Cell) sortKey {
	cell := t.Cell(at)
	text := cmp.Or(cell.Text, cell.Placeholder)
	size, negative := strings.CutPrefix(text, "-")
	if size == "" {
		return sortKey{empty: true, number: math.Inf(1)}
	}
	if amount, err := draft.ParseTime(size, t.draft.Unit); err == nil {
		if negative {
			amount = -amount
		}
		return sortKey{number: amount}
	}
	if date, timed, err := draft.ParseDate(text); err == nil {
		if !timed && t.column(at.Col).field == draft.Due {
			date = date.AddDate(0, 0, 1) // the end of that day
		}
		text = draft.FormatDate(date)
	}
	// Padded, so that J9 comes before J10.
	pad := func(n string) string { return strings.Repeat("0", max(0, 20-len(n))) + n }
	return sortKey{number: math.MaxFloat64, words: digits.ReplaceAllStringFunc(strings.ToLower(text), pad)}
}

// sortJobs lists the jobs by the cursor's column: rising, or falling if they rise already.
func (j *Jobs) sortJobs() {
	t, col := &j.table, j.grid.Current().Col
	keys, order := make([]sortKey, len(t.draft.Jobs)), make([]int, len(t.draft.Jobs))
	for k := range keys {
		keys[k], order[k] = t.sortKey(grid.Cell{Row: k + 1, Col: col}), k
	}
	direction := 1
	compare := func(a, b int) int {
		by := cmp.Or(cmp.Compare(keys[a].number, keys[b].number), cmp.Compare(keys[a].words, keys[b].words))
		if keys[a].empty || keys[b].empty {
			return by
		}
		return direction * by
	}
	if slices.IsSortedFunc(order, compare) {
		direction = -1
	}
	slices.SortStableFunc(order, compare)
	j.reshape("Sort", func(d *draft.Draft) grid.Cell {
		listed := slices.Clone(d.Jobs)
		for k, from := range order {
			d.Jobs[k] = listed[from]
		}
		return grid.Cell{}
	})
}
