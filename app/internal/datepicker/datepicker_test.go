package datepicker

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// open returns an entry whose picker is open, for a plan that starts on Monday 4 January.
func open(t *testing.T, text string) (*widget.Entry, fyne.Canvas) {
	window, entry := test.NewTempApp(t).NewWindow(""), &widget.Entry{Text: text}
	typing := func() value.Typing { return Typing(draft.Draft{Start: "2027-01-04 07:00"}) }
	Picker{Window: window, Typing: typing, TimeOfDay: "08:00"}.Attach(entry)
	window.SetContent(entry)
	window.Resize(fyne.NewSize(600, 400))
	test.Tap(entry.ActionItem.(fyne.Tappable))
	return entry, window.Canvas()
}

func TestKeysChangeTheDayAndKeepTheTime(t *testing.T) {
	for _, c := range []struct {
		text string
		keys []fyne.KeyName
		want string
	}{
		{"", []fyne.KeyName{fyne.KeyDown, fyne.KeyReturn}, "2027-01-11 08:00"},
		{"Wed 14:30", []fyne.KeyName{fyne.KeyRight, fyne.KeyReturn}, "2027-01-07 14:30"},
		{"2027-01-31", []fyne.KeyName{fyne.KeyPageDown, fyne.KeyReturn}, "2027-02-28 08:00"},
		{"soon", []fyne.KeyName{fyne.KeyLeft, fyne.KeyEscape}, "soon"},
	} {
		entry, canvas := open(t, c.text)
		for _, key := range c.keys {
			canvas.Focused().TypedKey(&fyne.KeyEvent{Name: key})
		}
		if entry.Text != c.want || canvas.Overlays().Top() != nil {
			t.Errorf("%q with %v becomes %q, under %v", c.text, c.keys, entry.Text, canvas.Overlays().Top())
		}
	}
}

func TestClicksTurnTheMonthAndPickADay(t *testing.T) {
	entry, canvas := open(t, "")
	m, cell := canvas.Focused().(*month), cellSize()
	test.TapAt(m, fyne.NewPos(6.5*cell.Width, 0.5*cell.Height))
	test.TapAt(m, fyne.NewPos(2.5*cell.Width, 3.5*cell.Height))
	if entry.Text != "2027-02-10 08:00" {
		t.Errorf("the second Wednesday of the next month is %q", entry.Text)
	}
}

func TestAtTheFootOfTheWindowItOpensAboveTheField(t *testing.T) {
	window, entry := test.NewTempApp(t).NewWindow(""), &widget.Entry{}
	Picker{Window: window, Typing: func() value.Typing { return Typing(draft.Draft{}) }}.Attach(entry)
	window.SetContent(container.NewBorder(nil, entry, nil, nil))
	window.Resize(fyne.NewSize(600, 500))
	test.Tap(entry.ActionItem.(fyne.Tappable))
	month := window.Canvas().Overlays().Top().(*widget.PopUp).Content
	if bottom := month.Position().Y + month.Size().Height; bottom > entry.Position().Y+theme.InnerPadding() {
		t.Errorf("the month ends at %v, and the field begins at %v", bottom, entry.Position().Y)
	}
}
