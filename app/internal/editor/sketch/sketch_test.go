package sketch

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

// newSketch has a saw, two presses and a packer, and records what it asks for.
func newSketch(t *testing.T) (*Sketch, *string) {
	test.NewTempApp(t)
	stages := []Stage{
		{Machines: []Machine{{Name: "Saw", Note: "own hours"}}},
		{Title: "Press", Machines: []Machine{{Name: "Press 1"}, {Name: "Press 2"}}, After: []string{"wait 2 h"}},
		{Machines: []Machine{{Name: strings.Repeat("Packing ", 20)}}},
	}
	s, asked := New(), new(string)
	s.OnSelected = func(k int) {
		*asked += fmt.Sprint(" ", k)
		s.Set(stages, k)
	}
	s.OnAdd = func(k int) { *asked += fmt.Sprint(" +", k) }
	s.Set(stages, -1)
	test.NewTempWindow(t, s.Scroll).Resize(fyne.NewSize(250, 200))
	return s, asked
}

func TestClicks(t *testing.T) {
	s, asked := newSketch(t)
	cards, stages := s.layout.cards, s.layout.stages
	for _, b := range []box{cards[2].box, cards[2].box, stages[1].add, cards[0].box, stages[1].gap} {
		test.TapAt(s, fyne.NewPos(b.x+b.width/2, b.y+b.height/2))
	}
	if *asked != " 2 -1 +2 0 -1" {
		t.Errorf("it asked for%s", *asked)
	}
}

func TestArrowsKeepTheSelectionInView(t *testing.T) {
	s, asked := newSketch(t)
	for _, key := range []fyne.KeyName{"Right", "Left", "Right", "Down", "Down", "Right"} {
		s.TypedKey(&fyne.KeyEvent{Name: key})
	}
	last := s.layout.cards[3]
	if *asked != " 0 0 1 2 2 3" || s.Scroll.Offset.X+s.Scroll.Size().Width < last.x+last.width {
		t.Errorf("it asked for%s, and is scrolled to %v", *asked, s.Scroll.Offset)
	}
}
