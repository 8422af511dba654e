package grid

import (
	"fmt"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
)

// datedModel has a caption over column 1, and an icon in its cells.
type datedModel struct{ sheetModel }

func (m datedModel) Cell(c Cell) Content {
	content := m.sheetModel.Cell(c)
	switch {
	case c == Cell{0, 1}:
		content.Caption = "A caption wider than its heading"
	case c.Col == 1:
		content.Icon = theme.CalendarIcon()
	}
	return content
}

func newDated(t *testing.T) *sheet {
	s := newSheet(t, 3, 3)
	s.model = datedModel{sheetModel{s}}
	s.Refresh()
	return s
}

func (s *sheet) shows(text string) bool {
	return slices.ContainsFunc(test.WidgetRenderer(s.Grid).Objects(), func(o fyne.CanvasObject) bool {
		shown, ok := o.(*canvas.Text)
		return ok && shown.Text == text
	})
}

func TestCaptionAndPreviewAreShownWhole(t *testing.T) {
	s := newDated(t)
	s.Preview = func(_ Cell, text string) string { return text + " comes to this" }
	s.press("'14")
	if !s.shows("A caption wider than its heading") || !s.shows("14 comes to this") {
		t.Error("the caption or the preview is missing")
	}
	s.press("Escape")
	if s.shows("14 comes to this") {
		t.Error("the preview outlives the edit")
	}
}

func TestOnlyTheCurrentCellsIconIsPressed(t *testing.T) {
	s := newDated(t)
	var pressed []Cell
	s.OnIcon = func(at Cell, _ fyne.Position) { pressed = append(pressed, at) }
	corner, _ := s.bounds(Range{Cell{1, 1}, Cell{1, 1}})
	s.press("F4")
	s.click(corner.AddXY(8, 8))
	s.click(corner.AddXY(8, 8))
	s.press("Down F4")
	if !slices.Equal(pressed, []Cell{{1, 1}, {2, 1}}) {
		t.Errorf("pressed %v", pressed)
	}
}

func TestNoRowInViewLooksEmptyAndTheCursorStaysInView(t *testing.T) {
	s := newSheet(t, 40, 3)
	s.press("Down Down Down Down Down Down Down Down Down Down")
	for height := float32(400); height > 150; height -= 3 {
		s.window.Resize(fyne.NewSize(600, height))
		for _, row := range s.Grid.rows.spans() {
			if !s.shows(fmt.Sprint(row.index, ".1")) || row.index == s.cursor.Row && row.cut {
				t.Fatalf("at %v, row %+v is blank, or cut under the cursor", height, row)
			}
		}
		if !s.shows(fmt.Sprint(s.cursor.Row, ".1")) {
			t.Fatalf("at %v, the cursor is out of view", height)
		}
	}
}
