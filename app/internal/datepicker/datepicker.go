// Package datepicker offers a month to pick a day from, wherever a date is typed.
package datepicker

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// Typing returns the reader of dates typed into d, such as "Wed 14:00". A
// weekday counts from the plan's now or else its start, and "tomorrow" from its
// now or else the real one.
func Typing(d draft.Draft) value.Typing {
	t := value.Typing{Near: display.Now(), Today: display.Now()}
	if start, _, err := value.Moment(d.Start); err == nil {
		t.Near = start
	}
	if now, _, err := value.Moment(d.Now); err == nil {
		t.Near, t.Today = now, now
	}
	return t
}

// Picker changes the day of a date that is being typed, and keeps its time of day.
type Picker struct {
	Window fyne.Window
	// Typing reads the text as it stands, and says which month to open on if that is no date.
	Typing func() value.Typing
	// TimeOfDay, such as "08:00", follows a picked day if the text has no time of its own.
	TimeOfDay string
	// OnPicked is given the new text.
	OnPicked func(text string)
}

// Attach puts a button that opens the picker inside an entry that has not been
// shown yet. The entry takes the picked date before OnPicked, if any, is called.
func (p Picker) Attach(entry *widget.Entry) {
	then := p.OnPicked
	p.OnPicked = func(text string) {
		entry.SetText(text)
		if then != nil {
			then(text)
		}
	}
	entry.ActionItem = p.Button(func() string { return entry.Text })
}

// Button returns an icon that opens the picker beneath itself, on the date that text returns.
func (p Picker) Button(text func() string) fyne.CanvasObject {
	b := &button{}
	b.Resource = theme.CalendarIcon()
	b.ExtendBaseWidget(b)
	b.onTapped = func() {
		corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(b).Add(b.Size())
		p.Show(text(), corner.SubtractXY(monthSize().Width, 0))
	}
	return b
}

// Show opens the picker below a field, with its top left corner at a place in the window.
func (p Picker) Show(text string, at fyne.Position) {
	typing := p.Typing()
	date, timed, err := value.Moment(typing.Date(text))
	timeOfDay := p.TimeOfDay
	if err != nil {
		date = typing.Near
	}
	if timed {
		_, timeOfDay, _ = strings.Cut(value.FormatDate(date), " ")
	}
	canvas := p.Window.Canvas()
	m := newMonth(value.Midnight(date), value.Midnight(typing.Today))
	popUp := widget.NewPopUp(m, canvas)
	m.onEscape = popUp.Hide
	m.onPicked = func(day time.Time) {
		popUp.Hide()
		p.OnPicked(strings.TrimSpace(day.Format(time.DateOnly) + " " + timeOfDay))
	}
	if height := popUp.MinSize().Height; at.Y+height > canvas.Size().Height { // above the field, not over it
		at.Y -= height + theme.IconInlineSize() + 2*theme.InnerPadding()
	}
	popUp.ShowAtPosition(at)
	canvas.Focus(m)
}

// button is an icon that takes clicks and leaves the keyboard where it is.
type button struct {
	widget.Icon
	onTapped func()
}

func (b *button) Tapped(*fyne.PointEvent) { b.onTapped() }

func (b *button) Cursor() desktop.Cursor { return desktop.PointerCursor }
