package rowtable

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host/hosttest"
)

var columns = []Column{{Title: "Plan"}, {Title: "Finish", About: "When the last job leaves."}}

func cells(names ...string) (rows [][]Cell) {
	for _, name := range names {
		rows = append(rows, []Cell{{Text: name}, {Text: "7"}})
	}
	return rows
}

func show(t *testing.T) (*Table, fyne.Window) {
	test.NewTempApp(t)
	table := New()
	table.OnChosen = func(row int) { table.Set(columns, table.rows, row) }
	w := test.NewTempWindow(t, hint.Over(table))
	w.Resize(fyne.NewSize(600, 300))
	table.Set(columns, cells("A", "B", "C"), -1)
	return table, w
}

func TestKeysMoveTheChoiceWithinTheRows(t *testing.T) {
	table, _ := show(t)
	var passed []fyne.KeyName
	table.OnKey = func(key fyne.KeyName) { passed = append(passed, key) }
	for k, step := range []struct {
		key  fyne.KeyName
		want int
	}{
		{fyne.KeyDown, 0}, {fyne.KeyUp, 0}, {fyne.KeyEnd, 2}, {fyne.KeyDown, 2},
		{fyne.KeyUp, 1}, {fyne.KeyDelete, 1}, {fyne.KeyHome, 0},
	} {
		table.TypedKey(&fyne.KeyEvent{Name: step.key})
		if table.chosen != step.want {
			t.Errorf("step %d, %s: row %d is chosen, want %d", k, step.key, table.chosen, step.want)
		}
	}
	if !slices.Equal(passed, []fyne.KeyName{fyne.KeyDelete}) {
		t.Errorf("the keys passed on are %v", passed)
	}
}

func TestAHeaderSortsAndExplainsItself(t *testing.T) {
	table, w := show(t)
	var sorted []int
	table.OnSort = func(column int) { sorted = append(sorted, column) }
	headers := hosttest.Find[*header](table)
	finish := headers[slices.IndexFunc(headers, func(h *header) bool { return h.Text == "Finish" })]
	test.Tap(finish)
	for _, r := range "1 039" {
		table.TypedRune(r)
	}
	if !slices.Equal(sorted, []int{1, 0}) {
		t.Errorf("it sorted by %v", sorted)
	}
	finish.MouseIn(nil)
	if shown := hosttest.Shown(w); !strings.Contains(shown, columns[1].About) {
		t.Errorf("on hover it shows:\n%s", shown)
	}
}

func TestATableThatDoesNotSortIgnoresTheRequest(t *testing.T) {
	table, _ := show(t)
	table.TypedRune('1')
	want := [][]string{{"Plan", "Finish"}, {"A", "7"}, {"B", "7"}, {"C", "7"}}
	if got := table.Text(); !reflect.DeepEqual(got, want) {
		t.Errorf("the text is %v", got)
	}
}

func TestColumnsFitTheirTextUpToALimit(t *testing.T) {
	table, _ := show(t)
	widthWith := func(letters int) float32 {
		table.Set(columns, cells(strings.Repeat("m", letters)), 0)
		return table.Width()
	}
	short, long, huge := widthWith(5), widthWith(12), widthWith(500)
	if short >= long || long >= huge || huge != widthWith(1000) || short != widthWith(5) {
		t.Errorf("the widths are %v, %v and %v", short, long, huge)
	}
}
