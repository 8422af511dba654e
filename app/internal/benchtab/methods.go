package benchtab

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/experiment"
	"flowshop/widgets/paramform"
)

// methodList has a tick for each method, under the id that tables and charts
// use, and the parameters of those that are ticked.
type methodList struct {
	rows       []*methodRow
	heading    *widget.Label
	parameters *fyne.Container
	content    *fyne.Container
}

type methodRow struct {
	engine.Method
	check  *widget.Check
	values engine.Values
	form   fyne.CanvasObject // made when it is first needed
}

func newMethodList() *methodList {
	l := &methodList{heading: bold(""), parameters: container.NewVBox()}
	none := host.NewButton("Clear", func() { l.choose("", nil) })
	none.Importance = widget.LowImportance
	l.content = container.NewVBox(container.NewBorder(nil, nil, nil, none, l.heading))
	var ticks *fyne.Container
	for k, m := range methods.All() {
		if k == 0 || m.Family != l.rows[k-1].Family {
			ticks = container.New(flow{})
			l.content.Add(widget.NewSeparator())
			l.content.Add(ticks)
		}
		row := &methodRow{Method: m, check: widget.NewCheck(m.ID, func(bool) { l.showTicked() })}
		l.rows = append(l.rows, row)
		ticks.Add(row.check)
	}
	l.content.Add(l.parameters)
	l.choose("palmer cds gupta-chauhan neh neh2", nil)
	return l
}

func bold(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}

// choose ticks the methods named and no others, with the values given and else the defaults.
func (l *methodList) choose(ids string, values map[string]engine.Values) {
	for _, row := range l.rows {
		row.check.Checked, row.values, row.form = slices.Contains(strings.Fields(ids), row.ID), values[row.ID], nil
		row.check.Refresh()
	}
	l.showTicked()
}

func (l *methodList) showTicked() {
	ticked := 0
	l.parameters.Objects = nil
	for _, row := range l.rows {
		if !row.check.Checked {
			continue
		}
		if ticked++; len(row.Parameters) == 0 {
			continue
		}
		if row.form == nil {
			form := paramform.New(row.Parameters)
			form.SetValues(row.values)
			form.OnChanged = func(values engine.Values) { row.values = values }
			row.form = container.NewVBox(bold("Parameters of "+row.ID), form)
		}
		l.parameters.Objects = append(l.parameters.Objects, row.form)
	}
	l.heading.SetText(fmt.Sprintf("Methods (%d)", ticked))
	l.parameters.Refresh()
}

func (l *methodList) contenders() (chosen []experiment.Contender, err error) {
	for _, row := range l.rows {
		if !row.check.Checked {
			continue
		}
		chosen = append(chosen, experiment.Contender{Method: row.Method, Values: maps.Clone(row.values)})
		for _, p := range row.Parameters {
			if value, set := row.values[p.Name]; set && p.Check(value) != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", row.ID, p.Check(value)))
			}
		}
	}
	if len(chosen) == 0 {
		return nil, errors.New("tick at least one method")
	}
	return chosen, err
}

// flow is a grid in which a long name takes two columns, so that all the
// methods fit on a small screen.
type flow struct{}

const flowColumns, flowColumn = 4, 92

func (flow) arrange(objects []fyne.CanvasObject, place func(fyne.CanvasObject, fyne.Position)) (height float32) {
	column, row := 0, float32(0)
	for _, o := range objects {
		size := o.MinSize()
		span := 1 + int(size.Width/flowColumn)
		if column+span > flowColumns {
			column, row = 0, height
		}
		place(o, fyne.NewPos(float32(column*flowColumn), row))
		column, height = column+span, row+size.Height-4
	}
	return height + 2
}

func (f flow) Layout(objects []fyne.CanvasObject, _ fyne.Size) {
	f.arrange(objects, func(o fyne.CanvasObject, at fyne.Position) {
		o.Resize(o.MinSize())
		o.Move(at)
	})
}

func (f flow) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(flowColumns*flowColumn, f.arrange(objects, func(fyne.CanvasObject, fyne.Position) {}))
}
