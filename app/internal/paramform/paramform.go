// Package paramform builds a form from a method's parameters.
package paramform

import (
	"maps"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/engine"
)

// Form edits parameter values. A wrong value stays, with the reason under it.
type Form struct {
	widget.BaseWidget
	// OnChanged gets the values that differ from their defaults, wrong ones too.
	OnChanged func(engine.Values)

	parameters []engine.Parameter
	values     engine.Values
	setters    []func(string)
	loading    bool
	fields     *fyne.Container
	hint       *widget.Label
	reset      *widget.Button
}

// New returns a form that shows the defaults.
func New(parameters []engine.Parameter) *Form {
	f := &Form{parameters: parameters, values: engine.Values{}, fields: container.New(layout.NewFormLayout())}
	f.ExtendBaseWidget(f)
	f.hint = &widget.Label{Wrapping: fyne.TextWrapWord, SizeName: theme.SizeNameCaptionText}
	f.reset = widget.NewButtonWithIcon("Back to defaults", theme.ContentUndoIcon(), f.onReset)
	f.reset.Importance = widget.LowImportance
	for _, p := range parameters {
		label := hint.NewLabel(p.Label, p.Help)
		label.SizeName = theme.SizeNameCaptionText
		f.fields.Add(label)
		f.fields.Add(f.newField(p))
	}
	f.SetValues(nil)
	return f
}

func (f *Form) newField(p engine.Parameter) fyne.CanvasObject {
	changed := func(text string) { f.onEdited(p, strings.TrimSpace(text)) }
	if p.Kind == engine.Choice {
		choice := host.NewSelect(p.Choices, changed)
		choice.PlaceHolder = p.Default
		f.setters = append(f.setters, choice.SetSelected)
		return choice
	}
	entry := &field{onFocus: func() { f.explain(p.Help) }}
	entry.ExtendBaseWidget(entry)
	entry.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	entry.PlaceHolder, entry.OnChanged = p.Default, changed
	setText := entry.SetText
	if automatic(p) {
		entry.PlaceHolder = "automatic"
		setText = func(text string) {
			if text == p.Default {
				text = ""
			}
			entry.SetText(text)
		}
	}
	f.setters = append(f.setters, setText)
	return entry
}

// automatic reports whether the method chooses the value itself unless it is
// given one. The catalogue marks such a parameter by a default of 0.
func automatic(p engine.Parameter) bool { return p.Default == "0" }

// field asks for its help to be shown when it gets the keyboard.
type field struct {
	widget.Entry
	onFocus func()
}

func (f *field) FocusGained() {
	f.Entry.FocusGained()
	f.onFocus()
}

// SetValues shows values, and the defaults for those left out.
func (f *Form) SetValues(values engine.Values) {
	f.values, f.loading = engine.Values{}, true
	maps.Copy(f.values, values)
	for k, p := range f.parameters {
		text, ok := values[p.Name]
		if !ok {
			text = p.Default
		}
		f.setters[k](text)
	}
	f.loading = false
	f.explain("")
}

func (f *Form) onEdited(p engine.Parameter, text string) {
	if f.loading {
		return
	}
	f.values[p.Name] = text
	if text == p.Default || text == "" {
		delete(f.values, p.Name)
	}
	f.explain(p.Help)
	f.announce()
}

func (f *Form) onReset() {
	f.SetValues(nil)
	f.announce()
}

func (f *Form) announce() {
	if f.OnChanged != nil {
		f.OnChanged(maps.Clone(f.values))
	}
}

// explain shows the first wrong value, or else help.
func (f *Form) explain(help string) {
	f.hint.Text, f.hint.Importance = help, widget.MediumImportance
	for _, p := range f.parameters {
		if text, ok := f.values[p.Name]; ok && p.Check(text) != nil {
			f.hint.Text, f.hint.Importance = p.Check(text).Error(), widget.DangerImportance
			break
		}
	}
	f.hint.Hidden, f.reset.Hidden = f.hint.Text == "", len(f.values) == 0
	f.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (f *Form) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewVBox(f.fields, f.hint, f.reset))
}
