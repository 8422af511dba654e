package importdialog

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/io/sheet"
)

// correct changes the options and reads the source again.
func (p *preview) correct(change func(*sheet.Options)) {
	change(&p.options)
	o := p.options
	p.work(func(ctx context.Context) func() {
		o.Progress = progressOf(ctx, p.host, p.bar)
		result := read(ctx, p.source, o)
		return func() {
			p.present(result)
			if p.host.Window.Canvas().Focused() == nil {
				p.focusNextStep()
			}
		}
	})
}

func (p *preview) isCorrected() bool { return !reflect.DeepEqual(p.options, p.uncorrected) }

// set makes a correction as a notice spells it.
func (p *preview) set(option, value string) {
	taken := p.shown.Reading.Taken
	p.correct(func(o *sheet.Options) {
		// Corrections that name cells hold for one table, so choosing another drops them.
		switch option {
		case "sheet":
			o.Range, o.JobsIn, o.Roles, o.Rows, o.ColumnUnits = "", "", nil, nil, nil
			if !slices.Contains(o.Join, sheet.JoinNone) {
				o.Join = []string{sheet.JoinAll}
			}
		case "range":
			o.Sheet, o.Roles, o.Rows = taken.Sheet, nil, nil
			if len(taken.Join) > 0 {
				o.Join = taken.Join
			}
		case "jobs-in":
			o.Roles, o.Rows, o.ColumnUnits = nil, nil, nil
		}
		p.host.Fail("Cannot correct the reading", o.Set(option, value))
	})
}

// setRole takes a role that only one column can have from any other of its sheet that was given it.
func (p *preview) setRole(key string, role sheet.Role) {
	p.options.Roles = maps.Clone(p.options.Roles) // a reading in the background may still hold the old map
	maps.DeleteFunc(p.options.Roles, func(other string, given sheet.Role) bool {
		return given == role && !role.Repeats() && sheetOf(other) == sheetOf(key)
	})
	p.set("role", key+"="+string(role))
}

func (p *preview) setJoin(sheets []string) {
	if len(sheets) == 0 {
		sheets = []string{sheet.JoinNone}
	}
	p.correct(func(o *sheet.Options) { o.Join = sheets })
}

func (p *preview) roleMenu(key string, current sheet.Role, roles []sheet.Role) (items []*fyne.MenuItem) {
	for _, role := range roles {
		item := fyne.NewMenuItem(roleLabels[role], func() { p.setRole(key, role) })
		item.Checked = role == current
		items = append(items, item)
	}
	return items
}
