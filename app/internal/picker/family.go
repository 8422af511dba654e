package picker

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/paramform"
	"flowshop/engine"
	"flowshop/io/project"
)

// family is a group of methods that folds away.
type family struct {
	picker  *Picker
	name    string
	methods []engine.Method
	rows    []methodRow // built on first unfolding, to keep the start quick
	all     *check
	fold    *button
	body    *fyne.Container
	content *fyne.Container
}

type methodRow struct {
	check *check
	form  *paramform.Form
}

func newFamily(p *Picker, name string) *family {
	f := &family{picker: p, name: name, body: container.NewVBox()}
	f.all = p.newCheck("", func(on bool) { p.tick(f.methods, on) })
	f.fold = p.newButton(f.onFold)
	f.body.Hide()
	f.content = container.NewVBox(container.NewBorder(nil, nil, nil, f.all, f.fold), f.body)
	return f
}

func (f *family) onFold() {
	if f.rows == nil {
		for _, m := range f.methods {
			f.addRow(m)
		}
		f.showValues()
	}
	f.body.Hidden = !f.body.Hidden
	f.picker.showTicks()
}

func (f *family) addRow(m engine.Method) {
	const indent = 20
	row := methodRow{form: paramform.New(m.Parameters)}
	row.check = f.picker.newCheck(m.Name, func(on bool) { f.picker.tick([]engine.Method{m}, on) })
	row.form.OnChanged = func(values engine.Values) {
		f.picker.host.Session.Configure(func(s *project.Settings) { s.Values[m.ID] = values })
	}
	summary := &widget.Label{Text: m.Summary, Wrapping: fyne.TextWrapWord, SizeName: theme.SizeNameCaptionText}
	f.rows = append(f.rows, row)
	f.body.Add(row.check)
	f.body.Add(container.New(layout.NewCustomPaddedLayout(-10, -4, indent, 6), container.NewVBox(summary, row.form)))
}

func (f *family) showTicks(ticked []string) {
	count := 0
	for k, m := range f.methods {
		on := slices.Contains(ticked, m.ID)
		if on {
			count++
		}
		if f.rows != nil {
			f.rows[k].check.Checked, f.rows[k].form.Hidden = on, !on || len(m.Parameters) == 0
		}
	}
	f.fold.Icon = theme.MenuDropDownIcon()
	if f.body.Hidden {
		f.fold.Icon = theme.MenuExpandIcon()
	}
	showCount(&f.all.Check, count, len(f.methods))
	f.fold.Text = fmt.Sprintf("%s (%d of %d)", f.name, count, len(f.methods))
}

func (f *family) showValues() {
	values := f.picker.host.Session.Settings().Values
	for k, row := range f.rows {
		row.form.SetValues(values[f.methods[k].ID])
	}
}
