package hint

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
)

func TestAHintStaysInTheWindowAndOffItsTarget(t *testing.T) {
	test.NewTempApp(t)
	long := strings.Repeat("It explains at length. ", 8)
	top, bottom := NewLabel("Top", long), NewLabel("Bottom", "It is short.")
	layer := Over(container.NewBorder(top, container.NewBorder(nil, nil, nil, bottom), nil, nil))
	w := test.NewTempWindow(t, layer)
	w.Resize(fyne.NewSize(500, 400))
	for _, l := range []*Label{top, bottom} {
		at := fyne.CurrentApp().Driver().AbsolutePositionForObject(l)
		test.MoveMouse(w.Canvas(), at.AddXY(5, 5))
		from, size := layer.bubble.Position(), layer.bubble.Size()
		if !layer.bubble.Visible() || !slices.Equal(strings.Fields(layer.text.Text), strings.Fields(l.About)) {
			t.Fatalf("on %s the hint is %q", l.Text, layer.text.Text)
		}
		inside := from.X >= 0 && from.Y >= 0 && from.X+size.Width <= 500 && from.Y+size.Height <= 400
		covers := from.Y < at.Y+5 && from.Y+size.Height > at.Y+5
		if !inside || covers {
			t.Errorf("the hint for %s at %v is %v at %v", l.Text, at, size, from)
		}
		test.MoveMouse(w.Canvas(), fyne.NewPos(250, 200))
		if layer.bubble.Visible() {
			t.Errorf("the hint for %s outstays the pointer", l.Text)
		}
	}
}
