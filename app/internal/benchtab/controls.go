package benchtab

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
)

// field is an entry for a number within a range.
type field struct {
	widget.Entry
	rule     engine.Parameter
	optional bool // empty means 0
}

func newField(label string, kind engine.Kind, text string, least, most float64) *field {
	f := &field{rule: engine.Parameter{Name: label, Kind: kind, Min: least, Max: most}}
	f.ExtendBaseWidget(f)
	f.Text, f.Wrapping = text, fyne.TextWrap(fyne.TextTruncateClip)
	return f
}

func (f *field) check() error {
	if f.optional && strings.TrimSpace(f.Text) == "" {
		return nil
	}
	return f.rule.Check(f.Text)
}

func (f *field) value() float64 { return engine.Values{"": f.Text}.Number("") }

// fieldRow sets fields side by side under their labels.
func fieldRow(fields ...*field) *fyne.Container {
	row := container.NewGridWithColumns(len(fields))
	for _, f := range fields {
		label := &widget.Label{Text: f.rule.Name, SizeName: theme.SizeNameCaptionText}
		row.Add(container.New(layout.NewCustomPaddedVBoxLayout(-4), label, f))
	}
	return row
}

func newSelect(options ...string) *host.Select {
	s := host.NewSelect(options, nil)
	s.Selected = options[0]
	return s
}

func note(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, SizeName: theme.SizeNameCaptionText}
}

// reveal scrolls up or down just enough to show an object.
func reveal(scroll *container.Scroll, o fyne.CanvasObject) {
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(o).Y - driver.AbsolutePositionForObject(scroll).Y
	if by := min(top, 0) + max(top+o.Size().Height-scroll.Size().Height, 0); by != 0 {
		scroll.ScrollToOffset(scroll.Offset.AddXY(0, by))
	}
}
