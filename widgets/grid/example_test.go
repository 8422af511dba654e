package grid_test

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/widgets/grid"
)

// sheet is the least model: rows of text, the first of them the headings.
type sheet [][]string

func (s sheet) Size() (rows, cols int)         { return len(s), len(s[0]) }
func (s sheet) Cell(at grid.Cell) grid.Content { return grid.Content{Text: s[at.Row][at.Col]} }

func Example() {
	times := sheet{{"Job", "Saw"}, {"Door", "12"}}
	g := grid.New(times)
	g.OnEdited = func(_ grid.Change, at grid.Cell, block [][]string) {
		times[at.Row][at.Col] = block[0][0]
		g.Refresh()
	}
	w := test.NewApp().NewWindow("Times")
	w.SetContent(g)

	g.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	test.Type(g, "15")
	g.Commit()
	fmt.Println(times[1])
	// Output: [Door 15]
}
