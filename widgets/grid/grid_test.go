package grid

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
)

// sheet is a model whose cells hold their own place, as "2.1", until edited.
type sheet struct {
	*Grid
	rows, cols int
	typed      map[Cell]string
	window     fyne.Window
	held       fyne.KeyModifier
}

type sheetModel struct{ *sheet }

func (s sheetModel) Size() (int, int) { return s.rows, s.cols }

func (s sheetModel) Cell(c Cell) Content {
	text, ok := s.typed[c]
	if !ok {
		text = fmt.Sprint(c.Row, ".", c.Col)
	}
	return Content{Text: text, ReadOnly: c == Cell{}}
}

// newSheet has totals after the given rows and columns.
func newSheet(t *testing.T, rows, cols int) *sheet {
	test.NewTempApp(t)
	s := &sheet{rows: rows + 1, cols: cols + 1, typed: map[Cell]string{}}
	s.Grid = New(sheetModel{s})
	s.Totals, s.Numbered, s.modifiers = true, true, func() fyne.KeyModifier { return s.held }
	s.OnEdited = func(_ Change, at Cell, block [][]string) {
		for r, row := range block {
			for c, text := range row {
				s.typed[Cell{at.Row + r, at.Col + c}] = text
			}
		}
		s.Refresh()
	}
	s.window = test.NewTempWindow(t, s.Grid)
	s.window.Resize(fyne.NewSize(600, 400))
	s.Focus()
	return s
}

// press takes keys by their names, with shift+ or ctrl+, and 'text to type (_ is a space).
func (s *sheet) press(keys string) {
	for key := range strings.FieldsSeq(keys) {
		key, shift := strings.CutPrefix(key, "shift+")
		key, control := strings.CutPrefix(key, "ctrl+")
		s.held = 0
		if shift {
			s.held = fyne.KeyModifierShift
		}
		edits := map[string]fyne.Shortcut{
			"A": &fyne.ShortcutSelectAll{}, "C": &fyne.ShortcutCopy{}, "X": &fyne.ShortcutCut{},
			"V": &fyne.ShortcutPaste{Clipboard: clipboard()},
		}
		switch focused := s.window.Canvas().Focused; {
		case key[0] == '\'':
			for _, r := range key[1:] {
				focused().TypedRune(cmp.Or(map[rune]rune{'_': ' '}[r], r))
			}
		case control && edits[key] != nil:
			focused().(fyne.Shortcutable).TypedShortcut(edits[key])
		case control:
			shortcut := &desktop.CustomShortcut{KeyName: fyne.KeyName(key), Modifier: fyne.KeyModifierShortcutDefault | s.held}
			focused().(fyne.Shortcutable).TypedShortcut(shortcut)
		default:
			focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyName(key)})
		}
	}
}

func (s *sheet) middle(c Cell) fyne.Position {
	at, size := s.bounds(Range{c, c})
	return at.AddXY(size.Width/2, size.Height/2)
}

func (s *sheet) click(p fyne.Position) {
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: p}, Button: desktop.MouseButtonPrimary}
	s.MouseDown(event)
	s.MouseUp(event)
}

func (s *sheet) dragTo(p fyne.Position) {
	s.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: p}})
}

func (s *sheet) drawn() (texts []string) {
	for _, o := range test.WidgetRenderer(s.Grid).Objects() {
		if text, ok := o.(*canvas.Text); ok {
			texts = append(texts, text.Text)
		}
	}
	return texts
}

func TestKeysMove(t *testing.T) {
	for keys, want := range map[string]Range{
		"Down Right":                        {Cell{2, 1}, Cell{2, 1}},
		"Up Up Left":                        {},
		"End":                               {Cell{1, 29}, Cell{1, 29}},
		"ctrl+End Down Right Home":          {Cell{99, 0}, Cell{99, 0}},
		"ctrl+End ctrl+Home":                {Cell{1, 0}, Cell{1, 0}},
		"Next Next Prior Prior":             {Cell{1, 0}, Cell{1, 0}},
		"Right Tab Tab Return":              {Cell{2, 1}, Cell{2, 1}},
		"End Tab":                           {Cell{2, 0}, Cell{2, 0}},
		"shift+Tab":                         {Cell{0, 29}, Cell{0, 29}},
		"Return Return shift+Return":        {Cell{2, 0}, Cell{2, 0}},
		"Right shift+Down shift+Right":      {Cell{1, 1}, Cell{2, 2}},
		"Right shift+ctrl+Down":             {Cell{1, 1}, Cell{99, 1}},
		"Right shift+Down shift+End Escape": {Cell{1, 1}, Cell{1, 1}},
		"Right shift+Down ctrl+Space":       {Cell{0, 1}, Cell{99, 1}},
		"Right shift+Down shift+'_":         {Cell{1, 0}, Cell{2, 29}},
		"ctrl+A":                            {Cell{}, Cell{99, 29}},
	} {
		s := newSheet(t, 100, 30)
		s.press(keys)
		if s.Selection() != want {
			t.Errorf("%s selects %v, want %v", keys, s.Selection(), want)
		}
	}
}

func TestKeysEdit(t *testing.T) {
	for keys, want := range map[string]map[Cell]string{
		"'12 Tab '7,7 Return '3 Up":     {{1, 0}: "12", {1, 1}: "7,7", {2, 0}: "3"},
		"'1 Right '2 Left":              {{1, 0}: "1", {1, 1}: "2"},
		"F2 Left '5 Return":             {{1, 0}: "1.50"},
		"'12 BackSpace Return":          {{1, 0}: "1"},
		"'12 Escape":                    {},
		"F2 Return":                     {},
		"Up 'x Return":                  {},
		"shift+Right Delete":            {{1, 0}: "", {1, 1}: ""},
		"Down ctrl+D":                   {{2, 0}: "1.0"},
		"shift+Right ctrl+X End ctrl+V": {{1, 0}: "", {1, 1}: "", {1, 2}: "1.0", {1, 3}: "1.1"},
		"ctrl+C Down shift+Down ctrl+V": {{2, 0}: "1.0", {3, 0}: "1.0"},

		"shift+Down '8 ctrl+Return": {{1, 0}: "8", {2, 0}: "8"},
		"shift+Down '8 Return":      {{1, 0}: "8"},
		"Right ctrl+Space Delete":   {{0, 1}: "0.1", {1, 1}: "", {2, 1}: "", {3, 1}: "", {4, 1}: ""},
		"Right ctrl+Space ctrl+D": {
			{0, 1}: "0.1", {1, 1}: "1.1", {2, 1}: "1.1", {3, 1}: "1.1", {4, 1}: "1.1",
		},
		"shift+Down ctrl+C Right shift+ctrl+Down ctrl+V": {{1, 1}: "1.0", {2, 1}: "2.0", {3, 1}: "1.0", {4, 1}: "2.0"},
		"shift+Down ctrl+C Right 'x ctrl+V":              {{1, 1}: "1.0", {2, 1}: "2.0"},
	} {
		s := newSheet(t, 5, 3)
		s.press(keys)
		if !reflect.DeepEqual(s.typed, want) {
			t.Errorf("%s writes %v, want %v", keys, s.typed, want)
		}
		if s.window.Canvas().Focused() != s.Grid {
			t.Errorf("after %s the grid lacks the keyboard", keys)
		}
	}
}

func TestJumpsStopShortOfTheSpareRow(t *testing.T) {
	s := newSheet(t, 4, 2)
	s.Spare = true
	s.press("ctrl+Down")
	if s.Current().Row != 2 {
		t.Errorf("the cursor is at %v", s.Current())
	}
	s.press("shift+Down ctrl+C")
	if clipboard().Content() != "2.0" {
		t.Errorf("copied %q", clipboard().Content())
	}
}

func TestCancelledRenameLeavesNoSelection(t *testing.T) {
	s := newSheet(t, 5, 3)
	s.Rename()
	s.press("Escape 'Rush Return")
	if s.typed[Cell{1, 0}] != "Rush" {
		t.Errorf("wrote %v", s.typed)
	}
}

func TestLeavingKeepsWhatWasTyped(t *testing.T) {
	s := newSheet(t, 5, 3)
	s.press("'4")
	s.entry.FocusLost() // as when another window comes to the front
	s.entry.FocusGained()
	s.press("Down '5")
	s.click(s.middle(Cell{3, 2}))
	want := map[Cell]string{{1, 0}: "4", {2, 0}: "5"}
	if !reflect.DeepEqual(s.typed, want) || s.Current() != (Cell{3, 2}) {
		t.Errorf("wrote %v, and is at %v", s.typed, s.Current())
	}
}

func TestMouse(t *testing.T) {
	s := newSheet(t, 100, 3)
	s.click(s.middle(Cell{2, 1}))
	s.dragTo(s.middle(Cell{4, 2}))
	if want := (Range{Cell{2, 1}, Cell{4, 2}}); s.Selection() != want {
		t.Errorf("a drag selects %v", s.Selection())
	}
	s.click(fyne.NewPos(2, s.middle(Cell{5, 0}).Y))
	if want := (Range{Cell{5, 0}, Cell{5, 2}}); s.Selection() != want {
		t.Errorf("a row's number selects %v", s.Selection())
	}
	for range 30 {
		s.dragTo(fyne.NewPos(2, 1000))
	}
	if s.Selection().Last.Row < 35 {
		t.Errorf("dragging past the edge reaches only %v", s.Selection())
	}
	s.click(fyne.NewPos(s.Size().Width-2, 5))
	s.dragTo(fyne.NewPos(0, 1000))
	if !slices.Contains(s.drawn(), "99.0") {
		t.Error("the scroll bar does not reach the last row")
	}
}

func TestDrawsOnlyWhatIsVisible(t *testing.T) {
	s := newSheet(t, 5000, 200)
	s.press("ctrl+End")
	drawn := s.drawn()
	for _, text := range []string{"0.0", "0.199", "4999.0", "4999.199", "5000.199", "4999.200"} {
		if !slices.Contains(drawn, text) {
			t.Errorf("%s is not drawn", text)
		}
	}
	if len(drawn) > 150 {
		t.Errorf("%d texts are drawn", len(drawn))
	}
}

func TestSplitCells(t *testing.T) {
	for text, want := range map[string][][]string{
		"":                         nil,
		"1\t2\r\n3\t4\r\n":         {{"1", "2"}, {"3", "4"}},
		"1\n\n3":                   {{"1"}, {""}, {"3"}},
		"1\n2\t3":                  {{"1", ""}, {"2", "3"}},
		"\"two\nlines\"\t5":        {{"two\nlines", "5"}},
		"6\" pipe\t\"A\" side\t\"": {{`6" pipe`, `"A" side`, `"`}},
	} {
		if got := splitCells(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

func TestCellsSurviveTheClipboard(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"", "7,7", `"`, `""`, "a\tb", "a\nb", "é"}
	for range 2000 {
		block := make([][]string, 1+random.IntN(3))
		for r := range block {
			for range 2 {
				block[r] = append(block[r], pieces[random.IntN(len(pieces))]+pieces[random.IntN(len(pieces))])
			}
		}
		if got := splitCells(joinCells(block)); !reflect.DeepEqual(got, block) {
			t.Fatalf("%q comes back as %q", block, got)
		}
	}
}
