package datepicker

import (
	"image/color"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A month is a row with its name, a row of weekdays and six weeks.
const (
	headRows = 2
	weeks    = 6
)

var (
	_ fyne.Focusable = (*month)(nil)
	_ fyne.Tappable  = (*month)(nil)
)

// month shows the weeks around one day. Fyne's own calendar marks no day and takes no keys.
type month struct {
	widget.BaseWidget
	day, today time.Time
	onPicked   func(time.Time)
	onEscape   func()
	page       *fyne.Container
}

func newMonth(day, today time.Time) *month {
	m := &month{day: day, today: today, page: container.NewWithoutLayout()}
	m.ExtendBaseWidget(m)
	m.goTo(day)
	return m
}

func cellSize() fyne.Size { return fyne.NewSize(2.6*theme.TextSize(), 2.1*theme.TextSize()) }

func monthSize() fyne.Size {
	return fyne.NewSize(7*cellSize().Width, (headRows+weeks)*cellSize().Height)
}

func (m *month) MinSize() fyne.Size { return monthSize() }

func (m *month) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(m.page) }

// firstShown returns the Monday on or before the first of the month.
func (m *month) firstShown() time.Time {
	first := m.day.AddDate(0, 0, 1-m.day.Day())
	return first.AddDate(0, 0, -int(first.Weekday()+6)%7)
}

func (m *month) goTo(day time.Time) {
	m.day, m.page.Objects = day, nil
	m.place(container.NewPadded(widget.NewIcon(theme.NavigateBackIcon())), 0, 0, 1)
	m.place(text(day.Format("January 2006"), theme.ColorNameForeground, true), 0, 1, 5)
	m.place(container.NewPadded(widget.NewIcon(theme.NavigateNextIcon())), 0, 6, 1)
	first := m.firstShown()
	for col := range 7 {
		m.place(text(first.AddDate(0, 0, col).Format("Mon"), theme.ColorNamePlaceHolder, false), 1, col, 1)
	}
	for k := range 7 * weeks {
		m.placeDay(first.AddDate(0, 0, k), headRows+k/7, k%7)
	}
	m.page.Refresh()
}

func (m *month) placeDay(day time.Time, row, col int) {
	ink := theme.ColorNameForeground
	mark := &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: theme.InputRadiusSize()}
	switch {
	case day.Equal(m.day):
		ink, mark.FillColor = theme.ColorNameForegroundOnPrimary, theme.Color(theme.ColorNamePrimary)
	case day.Equal(m.today):
		mark.StrokeColor, mark.StrokeWidth = theme.Color(theme.ColorNamePrimary), 1
	case day.Month() != m.day.Month():
		ink = theme.ColorNamePlaceHolder
	}
	m.place(mark, row, col, 1)
	m.place(text(strconv.Itoa(day.Day()), ink, false), row, col, 1)
}

func text(content string, ink fyne.ThemeColorName, bold bool) *canvas.Text {
	t := canvas.NewText(content, theme.Color(ink))
	t.Alignment, t.TextStyle.Bold = fyne.TextAlignCenter, bold
	return t
}

func (m *month) place(o fyne.CanvasObject, row, col, width int) {
	cell := cellSize()
	o.Move(fyne.NewPos(float32(col)*cell.Width, float32(row)*cell.Height))
	o.Resize(fyne.NewSize(float32(width)*cell.Width, cell.Height))
	m.page.Objects = append(m.page.Objects, o)
}

// turn goes on by so many months, to the same day or to the month's last.
func (m *month) turn(months int) {
	last := time.Date(m.day.Year(), m.day.Month()+time.Month(months)+1, 0, 0, 0, 0, 0, time.UTC)
	m.goTo(last.AddDate(0, 0, min(m.day.Day()-last.Day(), 0)))
}

func (m *month) Tapped(e *fyne.PointEvent) {
	row, col := int(e.Position.Y/cellSize().Height), min(int(e.Position.X/cellSize().Width), 6)
	switch {
	case row >= headRows:
		m.onPicked(m.firstShown().AddDate(0, 0, 7*min(row-headRows, weeks-1)+col))
	case row == 0 && col == 0:
		m.turn(-1)
	case row == 0 && col == 6:
		m.turn(1)
	}
}

var dayKeys = map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1, fyne.KeyUp: -7, fyne.KeyDown: 7}

func (m *month) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		m.onPicked(m.day)
	case fyne.KeyEscape:
		m.onEscape()
	case fyne.KeyPageUp:
		m.turn(-1)
	case fyne.KeyPageDown:
		m.turn(1)
	case fyne.KeyHome:
		m.goTo(m.today)
	default:
		m.goTo(m.day.AddDate(0, 0, dayKeys[e.Name]))
	}
}

func (m *month) TypedRune(rune) {}
func (m *month) FocusGained()   {}
func (m *month) FocusLost()     {}
