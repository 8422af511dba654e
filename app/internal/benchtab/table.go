package benchtab

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/rowtable"
	"flowshop/internal/front/experiment"
)

// mostRows keeps the window quick: every cell shown is measured.
const mostRows = 2000

// table shows an experiment.Table, sorted by the header that was clicked.
type table struct {
	widget.BaseWidget
	onChosen func(row int)                                         // of the source
	style    func(row []experiment.Cell, column int) rowtable.Cell // all but the text

	rows       *rowtable.Table
	source     experiment.Table
	keep       func(row int) bool
	order      []int // the source's rows, as shown
	hidden     int   // rows beyond mostRows
	chosen     int   // in the source
	sortBy     int
	descending bool
}

func newTable() *table {
	t := &table{rows: rowtable.New(), chosen: -1, sortBy: -1, keep: func(int) bool { return true }, onChosen: func(int) {}}
	t.style = func([]experiment.Cell, int) rowtable.Cell { return rowtable.Cell{} }
	t.rows.OnSort = func(column int) {
		t.sortBy, t.descending = column, column == t.sortBy && !t.descending
		t.show(t.source)
	}
	t.rows.OnChosen = func(row int) {
		t.chosen = t.order[row]
		t.show(t.source)
		t.onChosen(t.chosen)
	}
	t.ExtendBaseWidget(t)
	return t
}

// CreateRenderer implements fyne.Widget.
func (t *table) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(t.rows))
}

func (t *table) show(source experiment.Table) {
	t.source = source
	t.arrange()
	columns := make([]rowtable.Column, len(source.Header))
	for k, title := range source.Header {
		columns[k].Title = title
		if len(source.Rows) > 0 && source.Rows[0][k].IsNumber {
			columns[k].Align = fyne.TextAlignTrailing
		}
		if k == t.sortBy {
			columns[k].Title += map[bool]string{false: " ▲", true: " ▼"}[t.descending]
		}
	}
	rows := make([][]rowtable.Cell, len(t.order))
	for at, row := range t.order {
		for column, value := range source.Rows[row] {
			cell := t.style(source.Rows[row], column)
			cell.Text = value.String()
			rows[at] = append(rows[at], cell)
		}
	}
	t.rows.Set(columns, rows, slices.Index(t.order, t.chosen))
}

func (t *table) arrange() {
	t.order = t.order[:0]
	for row := range t.source.Rows {
		if t.keep(row) {
			t.order = append(t.order, row)
		}
	}
	if t.sortBy >= 0 && t.sortBy < len(t.source.Header) {
		slices.SortStableFunc(t.order, func(a, b int) int {
			if t.descending {
				a, b = b, a
			}
			x, y := t.source.Rows[a][t.sortBy], t.source.Rows[b][t.sortBy]
			return cmp.Or(cmp.Compare(x.Number, y.Number), cmp.Compare(x.Text, y.Text))
		})
	}
	t.hidden = max(0, len(t.order)-mostRows)
	t.order = t.order[:len(t.order)-t.hidden]
}

// leastInBold marks the smallest number of each row.
func leastInBold(row []experiment.Cell, column int) rowtable.Cell {
	value := row[column]
	beaten := slices.ContainsFunc(row, func(other experiment.Cell) bool {
		return other.IsNumber && other.Number < value.Number
	})
	return rowtable.Cell{Bold: value.IsNumber && !math.IsNaN(value.Number) && !beaten}
}
